"""Telling a file's format from its content, and reading it."""

import re
from pathlib import Path

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.files import read_start
from zuglauf.common.i18n import tr
from zuglauf.exchange.cells import split_cells
from zuglauf.exchange.imported import Imported
from zuglauf.exchange.limits import MAX_FILE_BYTES, check_size
from zuglauf.exchange.line_table import LINE_COLUMNS, read_line_table
from zuglauf.exchange.railtoolkit_path import read_paths
from zuglauf.exchange.railtoolkit_stock import read_rolling_stock
from zuglauf.exchange.table import Table, find_layout
from zuglauf.exchange.text import decode
from zuglauf.exchange.tree import Node, parse_json, parse_yaml
from zuglauf.exchange.ttobench import read_track
from zuglauf.model.checks import printable_name

_RAILTOOLKIT_VERSIONS = ("2022.05", "2024.07")


def read_file(path: Path) -> Imported:
    name = printable_name(path.stem)
    with at_place(path):
        data = read_start(path, MAX_FILE_BYTES + 1)
        check_size(len(data), MAX_FILE_BYTES)
        notes: list[str] = []
        text = decode(data, notes)
        if not text.strip():
            raise ZuglaufError(tr("The file is empty."))
        if text.lstrip().startswith("{") or path.suffix.lower() == ".json":
            imported = _read_document(parse_json(text), name)
        elif path.suffix.lower() in (".yaml", ".yml") or re.search("^schema:", text, re.M):
            imported = _read_document(parse_yaml(text), name)
        else:
            cells, imported = split_cells(text), Imported()
            table = Table(cells, LINE_COLUMNS, find_layout(cells, LINE_COLUMNS), notes)
            read_line_table(table, name, imported)
    imported.notes[:0] = notes
    return imported


def _read_document(document: Node, name: str) -> Imported:
    if document.get("stops"):
        return read_track(document, name)
    if document.get("paths"):
        imported = read_paths(document)
    elif document.get("vehicles") or document.get("trains"):
        imported = read_rolling_stock(document)
    else:
        raise ZuglaufError(
            tr("It has no “paths” or “vehicles” (railtoolkit), and no “stops” (TTOBench).")
        )
    if (version := document.text_or("schema_version", "?")) not in _RAILTOOLKIT_VERSIONS:
        imported.notes.append(
            tr("Schema version {version} is unknown; it was read like 2024.07.", version=version)
        )
    return imported
