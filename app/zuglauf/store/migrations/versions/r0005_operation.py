"""Add calendars, links, services, connections, restrictions, kinds of stop, notes and coordinates.

The date of the sheets and the sheet `roster` are new in a JSON group, with defaults.
"""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def _needed(kind: Any, names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, nullable=False) for name in names.split()]


def _add(table: str, kind: Any, names: str, default: str | None = None) -> None:
    for name in names.split():
        op.add_column(
            table, sa.Column(name, kind, nullable=default is None, server_default=default)
        )


def upgrade() -> None:
    op.create_table(
        "calendar",
        *_needed(sa.Integer(), "ordinal days"),
        *_needed(sa.Text(), "id name"),
        *_needed(sa.JSON(), "periods also_on not_on"),
        sa.Column("holidays", sa.JSON(), nullable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "service",
        *_needed(sa.Integer(), "ordinal from_s until_s every_s number_step"),
        *_needed(sa.Text(), "id first_number"),
        *_needed(sa.JSON(), "dropped"),
        sa.PrimaryKeyConstraint("id"),
    )
    _add("project", sa.JSON(), "roster agency", "{}")
    _add("line", sa.JSON(), "restrictions", "[]")
    _add("station", sa.Boolean(), "sidings")
    _add("station", sa.Float(), "latitude longitude")
    _add("train", sa.JSON(), "calendar member")
    _add("train", sa.JSON(), "forms connections", "[]")
    _add("train", sa.Integer(), "units", "1")
    _add("train", sa.Boolean(), "empty", "0")
    _add("train", sa.Text(), "note", "")
    _add("call", sa.Text(), "note", "")
    _add("call", sa.Text(), "kind", "public")
