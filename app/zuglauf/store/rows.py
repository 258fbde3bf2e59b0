"""Nested plain data into the schema's tables, and out again."""

import re
from collections import defaultdict
from collections.abc import Iterable
from contextlib import closing
from functools import cache
from operator import itemgetter
from typing import Any

import numpy as np
from sqlalchemy import Boolean, Column, Connection, Dialect, Float, Integer, LargeBinary, Table

from zuglauf.store.formats import damaged
from zuglauf.store.schema import metadata

Plain = dict[str, Any]
_AS_THEY_ARE = {int, float, bool, type(None)}
_SURROGATE = re.compile("[\ud800-\udfff]")


def _children(parent: str) -> list[Table]:
    return [table for table in metadata.tables.values() if table.info.get("parent") == parent]


def write_tree(connection: Connection, root: Plain) -> None:
    """Insert the lists of a project or catalogue."""

    def write(parent: str, owners: list[Plain]) -> None:
        for table in _children(parent):
            items = [
                {
                    **item,
                    "ordinal": ordinal,
                    **({f"{parent}_id": owner["id"]} if "id" in owner else {}),
                }
                for owner in owners
                for ordinal, item in enumerate(owner.get(table.info["field"], ()))
            ]
            # Owners first: else SQLite searches all the children for each owner that arrives.
            insert(connection, table, items)
            write(table.name, items)

    write("project", [root])


def insert(connection: Connection, table: Table, items: list[Plain]) -> None:
    """Insert the items' own rows, without their lists."""
    if items:
        names = table.columns.keys()
        lists = (child.info["field"] for child in _children(table.name))
        if unknown := items[0].keys() - {*names, *lists}:
            raise NotImplementedError(f"The table {table.name} has no column for {unknown}.")
        # Column by column and straight to the driver: a feed has tens of thousands of calls.
        columns = [_stored(connection, column, items) for column in table.columns]
        statement = _insertion(table, connection.dialect)
        connection.exec_driver_sql(statement, list(zip(*columns, strict=True)))


@cache
def _insertion(table: Table, dialect: Dialect) -> str:
    return str(table.insert().compile(dialect=dialect))


def _stored(connection: Connection, column: Column[Any], items: list[Plain]) -> list[object]:
    values = [item[column.name] for item in items]
    values = [each if type(each) in _AS_THEY_ARE else _storable(each) for each in values]
    process = column.type.dialect_impl(connection.dialect).bind_processor(connection.dialect)
    return list(map(process, values)) if process else values


def _storable(value: object) -> object:
    if isinstance(value, np.generic):  # SQLite would take its bytes for a blob
        return value.item()
    if isinstance(value, str) and not value.isascii():
        return _SURROGATE.sub("\ufffd", value)  # as from a file name in the wrong encoding
    return value


def read_tree(connection: Connection, root: Plain) -> Plain:
    """`root` with the lists of a project or catalogue added."""

    def read(parent: str, owners: list[Plain]) -> None:
        for table in _children(parent):
            rows = sorted(select(connection, table), key=itemgetter("ordinal"))
            read(table.name, rows)
            by_owner, key = defaultdict(list), f"{parent}_id"
            for row in rows:
                by_owner[row.get(key)].append(row)
            for owner in owners:
                owner[table.info["field"]] = by_owner[owner.get("id")]

    read("project", [root])
    return root


def select(connection: Connection, table: Table) -> list[Plain]:
    """A table's rows. They share equal values of JSON, so those are not to be changed."""
    _check_types(connection, table)
    names, dialect = table.columns.keys(), connection.dialect
    # Straight from the driver and column by column, as in `insert`.
    query = f"SELECT {', '.join(f'[{name}]' for name in names)} FROM [{table.name}]"
    with closing(connection.connection.cursor()) as cursor:
        cursor.execute(query)
        columns: list[Iterable[Any]] = list(zip(*cursor.fetchall(), strict=True))
    for nth, (column, values) in enumerate(zip(table.columns, columns, strict=False)):
        if process := column.type.dialect_impl(dialect).result_processor(dialect, None):
            known = {each: process(each) for each in set(values)}
            columns[nth] = map(known.__getitem__, values)
    return [dict(zip(names, row, strict=True)) for row in zip(*columns, strict=True)]


def _check_types(connection: Connection, table: Table) -> None:
    """Refuse a value of the wrong type.

    SQLite lets any column hold anything, and the model would make some sense of most of it.
    """
    cases = []
    for column in table.columns:
        kinds = "'blob'" if isinstance(column.type, LargeBinary) else "'text'"
        if isinstance(column.type, Boolean | Float | Integer):
            kinds = "'integer', 'real'"
        kinds += ", 'null'" if column.nullable else ""
        cases.append(f"WHEN typeof([{column.name}]) NOT IN ({kinds}) THEN '{column.name}'")
    query = f"SELECT max(CASE {' '.join(cases)} END) FROM [{table.name}]"
    if wrong := connection.exec_driver_sql(query).scalar():
        raise damaged(f"{table.name}.{wrong}")
