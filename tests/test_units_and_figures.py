"""No metric unit on an imperial line, and no decimal point in German: in sheets and window."""

import ast
import re
from dataclasses import replace

import ezdxf
import pytest
from openpyxl import load_workbook
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QLineEdit,
    QTableView,
    QTabWidget,
)

from tests import test_translations as translations
from tests.sheets.proofs import EVERY_SHEET, analysed, faults, pages_of
from zuglauf.common.catalogue.words import vehicle_spellings
from zuglauf.common.files import resource
from zuglauf.common.i18n import translating
from zuglauf.common.notation import Marks, as_typed
from zuglauf.exchange.syntax.clipboard import pasted_cells
from zuglauf.exchange.tables.pasted_line import with_pasted
from zuglauf.model.edits.project import put_line
from zuglauf.sheets.translation import lookup_for
from zuglauf.store.shipped import example, example_names, shipped_vehicles
from zuglauf.ui.selection import Part, Subject
from zuglauf.workspace import export_line, export_timetable

start, in_german = translations.start, translations.in_german
METRIC_UNIT = re.compile(
    r"(?<![\w/'’.-])(km/h|km|m|mm|t|kN|kW|kg|PS|bar|m[²³]|cm²|m/s²|t/m|kg/\w+)(?![\w/'’-])"
)
FORMULA = re.compile("w = |Röckl|v. Gruenewaldt")  # these keep their published units
DECIMAL_POINT = re.compile(r"(?<![\d.])\d+\.\d+(?![.\d])")


def few_trains(name, **changes):
    project = example(name)
    project = replace(project, trains=project.trains[:: len(project.trains) // 4 or 1])
    return put_line(project, replace(project.lines[0], **changes))


def raised(line):
    """Another profile, so that a paste has to read its figures again."""
    points = (replace(p, elevation_m=p.elevation_m + i % 2) for i, p in enumerate(line.profile))
    return replace(line, profile=tuple(points))


def found(pattern, texts, project):
    """The texts that have the pattern outside of the names of things."""
    vehicles = (*shipped_vehicles(), *project.vehicles)
    names = {n for v in vehicles for text in (v.name, v.source) for n in vehicle_spellings(text)}
    names |= {each.name for line in project.lines for each in (line, *line.stations)}
    names = "|".join(map(re.escape, sorted(filter(None, names), key=len, reverse=True)))
    sources = " ".join(each.source for each in vehicles)
    return sorted(
        text[:140]
        for text in set(texts)
        if pattern.search(re.sub(names, "", text)) and not (len(text) > 30 and text in sources)
    )


def sheet_texts(project, **settings):
    for name in EVERY_SHEET:
        for page in pages_of(project, name, **settings):
            assert faults(page) == [], name
            yield from (f"{name}: {text.text}" for text in page.texts)


def shown_in(widget):
    yield from translations.texts_of(widget)
    yield from (each.text() for each in widget.findChildren(QLineEdit))
    for view in widget.findChildren(QAbstractItemView):
        model = view.model()
        for row in range(min(model.rowCount(view.rootIndex()), 20) if model else 0):
            for column in range(
                min(model.columnCount(), 12) if isinstance(view, QTableView) else 1
            ):
                for role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole):
                    yield str(model.index(row, column).data(role) or "")


def window_texts(user):
    """What every panel shows, and the form of every kind of thing."""
    window, project, texts = user.window, user.document.project, set()
    user.document.select(train_ids=(project.trains[0].id,))
    user.settle()
    for panel in window.desk.panels.values():
        user.show(panel)
        for tabs in panel.findChildren(QTabWidget) + [panel] * isinstance(panel, QTabWidget):
            for index in range(tabs.count()):
                tabs.setCurrentIndex(index)
                user.settle()
    texts.update(shown_in(window))
    station = user.line.stations[2]
    parts = (part for part in Part if part != Part.VEHICLE)
    for subject in (
        *(Subject(part, station.id, (1,), position_m=1000) for part in parts),
        *(Subject(Part.VEHICLE, each.id) for each in project.vehicles),
    ):
        user.document.select(subject)
        window.properties.live.now()
        texts.update(shown_in(window.properties))
    assert len(texts) > 300
    return texts


@pytest.mark.parametrize("name", example_names())
def test_the_sheets_of_an_imperial_line_have_no_metric_unit(qapp, name):
    project = few_trains(name, imperial=True)
    texts = list(sheet_texts(project))
    assert found(METRIC_UNIT, texts, project) == []
    assert any("1 in " in text for text in texts if text.startswith("profile"))


@pytest.mark.parametrize("name", example_names())
def test_german_sheets_have_no_decimal_point(qapp, name):
    project = few_trains(name)
    texts = list(sheet_texts(project, language="de", valid_from="2026-03-01"))
    assert found(DECIMAL_POINT, texts, project) == []
    assert "profile: 01.03.2026" in texts
    assert [text for text in texts if re.search("2026-03|Prussian|Generic", text)] == []


def test_an_english_sheet_keeps_its_points_in_a_german_window(in_german):
    project = few_trains("steam-main-line")
    texts = [t.text for page in pages_of(project, "profile", language="en") for t in page.texts]
    assert any(map(DECIMAL_POINT.search, texts))
    assert not any(re.search(r"\d,\d", text) for text in texts)


@pytest.mark.parametrize("name", ["steam-main-line", "regional-line"])
def test_the_window_of_an_imperial_line_has_no_metric_unit(start, name):
    project = few_trains(name, imperial=True)
    texts = [text for text in window_texts(start(project)) if not FORMULA.match(text)]
    assert found(METRIC_UNIT, texts, project) == []


def test_the_german_window_has_no_decimal_point(in_german, start):
    project = few_trains("steam-main-line")
    texts = window_texts(start(project))
    assert found(DECIMAL_POINT, texts, project) == []
    assert [text for text in texts if "Prussian P 8" in text or "Bogie coach" in text] == []


@pytest.mark.parametrize("marks", [Marks(".", ","), Marks(",", ".")])
@pytest.mark.parametrize("heads", ["", "km\tNeigung [‰]\n"])
def test_pasted_german_kilometres_are_no_thousands(in_german, marks, heads):
    line = few_trains("steam-main-line").lines[0]
    text = f"{heads}1,000\t1:200\n8,900\t2,125\n12,300\t\n"
    with as_typed(marks):
        pasted = with_pasted(line, pasted_cells(text), [])
    for km, permille in ((1.1, 5), (8.8, 5), (9, 2.125), (12.2, 2.125)):
        index = pasted.gradient_index(pasted.chainage.position_of(1000 * km))
        assert pasted.gradient_permille(index) == pytest.approx(permille)


@pytest.mark.parametrize("imperial", [False, True])
def test_german_tables_paste_what_they_copy(in_german, start, imperial):
    user = start(few_trains("steam-main-line", imperial=imperial))
    panel, with_commas = user.show(user.window.tables), 0
    table = panel.table
    for index in range(panel.choice.count()):
        panel.choice.setCurrentIndex(index)
        user.settle()
        if len(table.texts()) < 3:
            continue
        before, heights = table.texts(), [p.elevation_m for p in user.line.profile]
        user.click_cell(table, 0, 0)
        user.keys("Ctrl+A", "Ctrl+C")
        user.document.edit_line("Raise", raised(user.line))
        user.settle()
        user.keys("Ctrl+A", "Ctrl+V")
        user.settle()
        with_commas += bool(re.search(r"\d,\d", QApplication.clipboard().text()))
        assert not re.search(r"\d\.\d", QApplication.clipboard().text())
        # Gradients follow from heights, which are shown to a hundredth of a foot.
        kept = 1 if imperial and index < 2 else None
        assert [row[:kept] for row in table.texts()] == [row[:kept] for row in before], index
        if index < 2:
            assert [p.elevation_m for p in user.line.profile] == pytest.approx(heights, abs=0.02)
    assert with_commas >= 2


def test_workbooks_and_drawings_have_the_same_figures_in_german(tmp_path):
    project = few_trains("steam-main-line")
    line, read = project.lines[0], []
    for language in ("en", "de"):
        paths = [tmp_path / f"{language}{end}" for end in ("-line.xlsx", "-trains.xlsx", ".dxf")]
        with translating(lookup_for(language)):
            export_line(line, paths[0])
            export_timetable(analysed(project), line, paths[1])
            export_line(line, paths[2])
        words = ezdxf.readfile(paths[2]).modelspace().query("TEXT[layer!='NOTES']")
        cells = [list(load_workbook(path).active.values) for path in paths[:2]]
        read.append((cells, [each.dxf.text for each in words]))
    assert read[0] == read[1]
    assert any(map(DECIMAL_POINT.search, read[1][1]))


def test_no_shown_figure_bypasses_the_notation():
    """A format with decimals would keep its point in German."""
    source = resource().parent / "app" / "zuglauf"
    places = [
        f"{path.relative_to(source)}:{node.lineno}"
        for package in ("ui", "sheets", "core", "model")
        for path in (source / package).rglob("*.py")
        if re.search(rb":.*[gfe%]}", code := path.read_bytes())  # parsing them all takes seconds
        for node in ast.walk(ast.parse(code))
        if isinstance(node, ast.FormattedValue)
        and node.format_spec
        and re.search(r"(g|(?<!\.0)[fe%])'$", ast.unparse(node.format_spec))
    ]
    assert places == []
