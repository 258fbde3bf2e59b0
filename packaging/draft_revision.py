"""Draft the next Alembic revision from what store/schema.py has that the revisions lack.

python packaging/draft_revision.py "What changes, in a few words"
"""

import re
import sys
from pathlib import Path

from alembic.autogenerate import produce_migrations, render_python_code
from alembic.migration import MigrationContext
from sqlalchemy import NullPool, create_engine

from zuglauf.store import database, schema

VERSIONS = Path(database.__file__).parent / "migrations" / "versions"
TEMPLATE = '''"""{summary}."""

import sqlalchemy as sa
from alembic import op

revision = "{number:04}"
down_revision = {before}


def upgrade() -> None:
{steps}
'''


def steps_to_schema() -> str:
    """The body of an upgrade(), which is empty if there is nothing to do."""
    with create_engine("sqlite://", poolclass=NullPool).connect() as connection:
        database.upgrade(connection)
        context = MigrationContext.configure(connection)
        steps = produce_migrations(context, schema.metadata).upgrade_ops
    if steps is None or steps.is_empty():
        return ""
    code = render_python_code(steps, render_as_batch=True)
    return "\n".join(line for line in code.splitlines() if "# ###" not in line)


def main(summary: str) -> None:
    steps = steps_to_schema() or "    pass  # the tables stay as they are"
    number = len(list(VERSIONS.glob("r*.py"))) + 1
    before = f'"{number - 1:04}"' if number > 1 else None
    path = VERSIONS / f"r{number:04}_{re.sub('[^a-z0-9]+', '_', summary.lower())}.py"
    text = TEMPLATE.format(summary=summary, number=number, before=before, steps=steps)
    path.write_text(text, encoding="utf-8")
    print(path)


if __name__ == "__main__":
    if len(sys.argv) != 2 or sys.argv[1].startswith("-"):
        sys.exit(__doc__)
    main(sys.argv[1])
