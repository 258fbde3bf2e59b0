"""Add drives, batteries, wires, chargers, margins by distance, allowances and recorded runs.

The formula `forces`, and the powers `battery`, `hydrogen` and `bi-mode`, are new values.
"""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def _needed(kind: Any, names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, nullable=False) for name in names.split()]


def _add(table: str, kind: Any, names: str, default: str | None = None) -> None:
    for name in names.split():
        op.add_column(
            table, sa.Column(name, kind, nullable=default is None, server_default=default)
        )


def upgrade() -> None:
    for table, more in (("electrified", ""), ("neutral_section", ""), ("allowance", "s_per_m")):
        op.create_table(
            table,
            *_needed(sa.Text(), "line_id"),
            *_needed(sa.Integer(), "ordinal"),
            *_needed(sa.Float(), f"start_m end_m {more}"),
            sa.ForeignKeyConstraint(
                ["line_id"], ["line.id"], name="fk_line_id", initially="DEFERRED", deferrable=True
            ),
        )
    op.create_table(
        "recording",
        *_needed(sa.Integer(), "ordinal"),
        *_needed(sa.Text(), "id name train_id"),
        *_needed(sa.Float(), "shift_m scale"),
        *_needed(sa.JSON(), "times_s distances_m speeds_ms"),
        sa.PrimaryKeyConstraint("id"),
    )
    _add("line", sa.Boolean(), "wires_stated", "0")
    _add("station", sa.Float(), "charger_w")
    _add("category", sa.Float(), "margin_s_per_m margin_beyond_m", "0")
    _add("category", sa.Boolean(), "economical", "0")
    _add("locomotive", sa.JSON(), "drive", "{}")
    _add("locomotive", sa.JSON(), "battery")
    _add("locomotive", sa.Integer(), "seats")
    _add("locomotive", sa.Float(), "payload_kg", "0")
    _add("locomotive", sa.Float(), "brake_percent")
    _add("train", sa.JSON(), "conditions", "{}")
    _add("train", sa.Boolean(), "economical")
    _add("call", sa.Integer(), "allowance_s", "0")
