"""Add the tolerance for booked times that are too short."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.add_column(
        "project", sa.Column("tolerance_s", sa.Float(), nullable=False, server_default="0")
    )
