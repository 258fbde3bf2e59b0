import json
import shutil
from pathlib import Path

import pytest
from sqlalchemy import create_engine, inspect

from tests.store.freeze import FROZEN
from tests.store.mishaps import query
from tests.store.projects import as_json, rich_project
from zuglauf.store import database, formats
from zuglauf.store.catalogue_file import read_catalogue
from zuglauf.store.formats import REVISIONS
from zuglauf.store.project_file import read_project

MIGRATIONS = Path(database.__file__).with_name("migrations")


def structure(path, *, upgraded=False):
    engine = create_engine(f"sqlite:///{path}")
    with engine.connect() as connection:
        if upgraded:
            database.upgrade(connection)
        look = inspect(connection)
        tables = {
            table: (
                sorted((c["name"], str(c["type"]), c["nullable"]) for c in look.get_columns(table)),
                look.get_pk_constraint(table)["constrained_columns"],
                sorted(map(repr, look.get_foreign_keys(table))),
            )
            for table in look.get_table_names()
        }
    engine.dispose()
    return tables


def kept_in(old, new):
    """`new` without the fields that were added since `old` was written."""
    if isinstance(old, dict) and isinstance(new, dict):
        return {name: kept_in(value, new.get(name)) for name, value in old.items()}
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return [kept_in(*pair) for pair in zip(old, new, strict=True)]
    return new


def test_the_revisions_give_the_schema(saved, tmp_path):
    assert structure(tmp_path / "migrated", upgraded=True) == structure(saved)
    assert query(tmp_path / "migrated", "SELECT * FROM alembic_version") == [(REVISIONS[-1],)]


def test_every_revision_is_listed_and_has_its_frozen_files():
    scripts = sorted(path.name[1:5] for path in (MIGRATIONS / "versions").glob("r*.py"))
    assert scripts == list(REVISIONS) == sorted(path.name for path in FROZEN.iterdir())


def test_the_format_has_not_changed_without_a_new_revision(saved, tmp_path):
    """The groups that are stored as JSON count too: an older Zuglauf would drop a new field."""
    newest = FROZEN / REVISIONS[-1]
    assert structure(shutil.copy(newest / "project.zuglauf", tmp_path)) == structure(saved)
    content = json.loads((newest / "content.json").read_bytes())
    assert as_json(read_project(newest / "project.zuglauf")) == content


@pytest.mark.parametrize("revision", REVISIONS)
def test_the_files_of_every_format_open_whole(revision):
    folder = FROZEN / revision
    content = json.loads((folder / "content.json").read_bytes())
    assert kept_in(content, as_json(read_project(folder / "project.zuglauf"))) == content
    vehicles = content["locomotives"] + content["wagons"]
    assert kept_in(vehicles, as_json(read_catalogue(folder / "catalogue.sqlite"))) == vehicles
    for name in ("project.zuglauf", "catalogue.sqlite"):
        assert f"{int.from_bytes((folder / name).read_bytes()[60:64]):04}" == revision


NEXT_REVISION = """
import sqlalchemy as sa
from alembic import op

revision, down_revision = "9999", "{}"

def upgrade():
    with op.batch_alter_table("line", recreate="always") as line:
        line.add_column(sa.Column("remark", sa.Text()))
    op.execute("UPDATE project SET name = 'Upgraded'")
"""


def test_an_older_file_is_upgraded_in_memory_only(saved, tmp_path, monkeypatch):
    later = shutil.copytree(MIGRATIONS, tmp_path / "100% later" / "migrations")
    (later / "versions" / "r9999_next.py").write_text(NEXT_REVISION.format(REVISIONS[-1]))
    monkeypatch.setattr(database, "__file__", str(later.with_name("database.py")))
    for module in (database, formats):
        monkeypatch.setattr(module, "REVISIONS", (*REVISIONS, "9999"))
    before = saved.read_bytes()
    assert as_json(read_project(saved)) == as_json(rich_project()) | {"name": "Upgraded"}
    assert saved.read_bytes() == before
