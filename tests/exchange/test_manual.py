"""What the manual promises of tables."""

import re
from pathlib import Path

from tests.exchange.files import read
from zuglauf.exchange.tables.kinds import COLUMNS, TableKind
from zuglauf.exchange.tables.table import match_head

MANUAL = (Path(__file__).parents[2] / "docs" / "formats.md").read_text(encoding="utf-8")


def test_every_head_that_it_lists_names_its_column():
    for title, kind in (("A line", TableKind.LINE), ("Trains", TableKind.TRAINS)):
        section = MANUAL.partition(f"### {title}\n")[2].partition("###")[0]
        listed = {"details"}
        for first, others in re.findall(r"(?m)^\| (`.*?) \|(.*?)\|", section):
            keys = re.findall(r"\w+", first)
            listed.update(keys)
            for head in (*keys, *filter(None, others.strip().split(", "))):
                assert match_head(head, COLUMNS[kind])[0].key in keys
        assert listed == {column.key for column in COLUMNS[kind]}


def test_its_examples_are_read():
    line, trains = re.findall(r"(?s)```\n(.*?)```", MANUAL)
    assert (read(line).lines[0].end_m, read(line).notes) == (7000, [])
    assert len(read(trains).trains[0].calls) == 3
