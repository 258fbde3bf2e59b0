"""Nested plain data into the schema's tables, and out again."""

from collections import defaultdict
from typing import Any

from sqlalchemy import Connection, Table

from zuglauf.store.schema import metadata

Plain = dict[str, Any]


def _children(parent: str) -> list[Table]:
    return [table for table in metadata.tables.values() if table.info.get("parent") == parent]


def write_tree(connection: Connection, root: Plain) -> None:
    """Insert the lists of a project or catalogue. What is left in `root` is its own row."""

    def write(parent: str, owners: list[Plain]) -> None:
        for table in _children(parent):
            rows = [
                {**item, "ordinal": ordinal}
                | ({f"{parent}_id": owner["id"]} if "id" in owner else {})
                for owner in owners
                for ordinal, item in enumerate(owner.pop(table.info["field"], ()))
            ]
            write(table.name, rows)
            if rows:
                # A field without a column would be lost in silence.
                assert rows[0].keys() == set(table.columns.keys()), table.name
                connection.execute(table.insert(), rows)

    write("project", [root])


def read_tree(connection: Connection, root: Plain) -> Plain:
    """`root` with the lists of a project or catalogue added."""

    def read(parent: str, owners: list[Plain]) -> None:
        for table in _children(parent):
            result = connection.execute(table.select().order_by(table.c.ordinal))
            names = list(result.keys())
            rows = [dict(zip(names, row, strict=True)) for row in result]
            read(table.name, rows)
            by_owner = defaultdict(list)
            for row in rows:
                by_owner[row.get(f"{parent}_id")].append(row)
            for owner in owners:
                owner[table.info["field"]] = by_owner[owner.get("id")]

    read("project", [root])
    return root
