"""Add accepted problems, the choice of the historical rules, and what a line is a variant of.

A steam engine's boiler pressure and the sheet `columns` are new in JSON groups, with defaults.
"""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.add_column("project", sa.Column("accepted", sa.JSON(), nullable=False, server_default="[]"))
    op.add_column(
        "project", sa.Column("old_rules_for_all", sa.Boolean(), nullable=False, server_default="1")
    )
    op.add_column("line", sa.Column("variant_of", sa.Text(), nullable=True))
    # A variant was made with its original as its ghost, which is all that tells of it.
    op.execute("UPDATE line SET variant_of = ghost_id")
