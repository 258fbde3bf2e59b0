"""Add junctions, corridors, the network plan, and trains that run over several lines.

A track's direction, lines, platform and turnout speed and the sheet `tracks` are new in JSON
groups, with defaults.
"""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def _needed(kind: Any, names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, nullable=False) for name in names.split()]


def upgrade() -> None:
    op.create_table(
        "junction",
        *_needed(sa.Integer(), "ordinal"),
        *_needed(sa.Text(), "station_id"),
        *_needed(sa.JSON(), "lines"),
        *_needed(sa.Boolean(), "flying left_hand_running"),
    )
    op.create_table(
        "corridor",
        *_needed(sa.Integer(), "ordinal"),
        *_needed(sa.Text(), "id name line_id origin_id destination_id"),
        *_needed(sa.JSON(), "changes"),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "plan_point",
        *_needed(sa.Integer(), "ordinal"),
        *_needed(sa.Text(), "line_id station_id"),
        *_needed(sa.Float(), "x y"),
    )
    op.add_column("train", sa.Column("changes", sa.JSON(), nullable=False, server_default="[]"))
    op.add_column("train", sa.Column("push_pull", sa.Boolean(), nullable=False, server_default="0"))
    op.add_column("train", sa.Column("reversing_s", sa.Integer(), nullable=True))
    op.add_column("call", sa.Column("visit", sa.Integer(), nullable=False, server_default="1"))
    with op.batch_alter_table("assistance") as table:
        table.drop_constraint("fk_from_station_id", type_="foreignkey")
        table.drop_constraint("fk_to_station_id", type_="foreignkey")
        table.drop_column("line_id")
