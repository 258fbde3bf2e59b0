"""Small inputs of our own, and ways to read and compare what they hold."""

import io
import re
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest

from zuglauf.common.errors import ZuglaufError
from zuglauf.exchange.merging.imported import merge
from zuglauf.exchange.reading import read_source, text_source
from zuglauf.model.edits.project import new_project
from zuglauf.store.shipped import shipped_vehicles

SAMPLES = Path(__file__).parent / "samples"


def sample(name, *changes):
    """Its text, with each pair of old and new text exchanged."""
    text = (SAMPLES / name).read_text(encoding="utf-8")
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return text


def two_profiles():
    """The LandXML sample, with a second profile that is level at 50 m."""
    level = '<ProfAlign name="Level"><PVI>{} 50</PVI><PVI>{} 50</PVI></ProfAlign>'
    text = sample("valley.landxml.xml")
    stations = re.findall(r"<PVI>(\S+)", text.partition("</ProfAlign>")[0])
    return text.replace("</ProfAlign>", "</ProfAlign>" + level.format(stations[0], stations[-1]), 1)


def read(text, alignment=None):
    return read_source(text_source("line", text), alignment)


def line_in(text):
    return read(text).lines[0]


def merged(imported, project=None):
    project = project or new_project("test", imported.lines[0])
    return merge(project, imported, project.lines[0].id, shipped_vehicles())


def refusal(text):
    with pytest.raises(ZuglaufError) as caught:
        read(text)
    return str(caught.value)


def is_noted(imported, words):
    return any(words in note for note in imported.notes)


def heights(points):
    return [(round(point.position_m, 4), round(point.elevation_m, 4)) for point in points]


def curves(line):
    return [(c.start_m, c.end_m, -c.radius_m if c.left_hand else c.radius_m) for c in line.curves]


def limits(stretches):
    return [(each.start_m, each.end_m, round(each.speed_ms * 3.6, 6)) for each in stretches]


def stations(line):
    return [(station.name, station.position_m) for station in line.stations]


def without_ids(line):
    return replace(line, id="", stations=tuple(replace(s, id=s.name) for s in line.stations))


def calls(project, train):
    line = project.way(train)
    return [(line.station(c.station_id).name, c.arrival_s, c.departure_s) for c in train.calls]


def clock(hours, minutes, seconds=0):
    return 3600 * hours + 60 * minutes + seconds


def workbook(**sheets):
    """A cell is a value, or a pair of a value and its number format."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for number, row in enumerate(rows, 1):
            for column, given in enumerate(row, 1):
                value, *shown = given if isinstance(given, tuple) else (given,)
                cell = sheet.cell(number, column, value)
                cell.number_format = shown[0] if shown else cell.number_format
    book.save(data := io.BytesIO())
    return data.getvalue()
