"""The German translation: complete, compiled, on show, and without effect on files."""

import ast
import re
import shutil
from dataclasses import replace
from functools import cache, partial
from string import Formatter

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt, QTranslator
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import (
    QAbstractButton,
    QComboBox,
    QLabel,
    QLineEdit,
    QTabBar,
    QTableView,
    QTabWidget,
    QWidget,
)

from tests.cli.calling import LINE, zuglauf
from tests.packaging import conftest as packaging_fixtures
from tests.sheets.proofs import EVERY_SHEET, Printed, analysed, faults, pages_of
from tests.ui import conftest as window_fixtures
from zuglauf.common.catalogue.words import vehicle_spellings
from zuglauf.common.files import resource
from zuglauf.common.i18n import install_translator, tr, translating
from zuglauf.common.notation import EVERY_DAY, format_days, parse_days, parse_yes
from zuglauf.sheets.job import SHEET_NAMES
from zuglauf.sheets.translation import lookup_for
from zuglauf.store.project_file import read_project, save_project
from zuglauf.store.shipped import example, shipped_vehicles
from zuglauf.ui.appearance import use_language
from zuglauf.ui.selection import Part, Subject
from zuglauf.workspace import export_line, export_timetable, open_files

root, script, start = packaging_fixtures.root, packaging_fixtures.script, window_fixtures.start
TS_FILE = resource("translations", "de.ts")
UNTRANSLATED = {"kwh", "psh", "english", "deutsch", "röckl"}


@pytest.fixture
def tool(script):
    return script("build_translations")


@cache
def _read(tool):
    return tool.read_translations(TS_FILE)


@pytest.fixture
def german(tool):
    return _read(tool)


@pytest.fixture
def in_german(qapp):
    use_language("de")
    yield
    install_translator(str)
    for translator in qapp.findChildren(QTranslator):
        qapp.removeTranslator(translator)


@pytest.fixture(scope="module")
def project():
    whole = example()
    return replace(whole, trains=whole.trains[:4])


def words_of(texts):
    plain = re.sub(r"\{.*?\}|<.*?>|&\w+;|&", "", "\n".join(texts))
    return set(re.findall("[a-zäöüß]{3,}", plain.lower()))


def foreign_words(texts, german, project):
    """Those that are neither in the translation nor in a name, so also any that bypass `tr`."""
    vehicles = (*shipped_vehicles(), *project.locomotives, *project.wagons)
    stations = [station for line in project.lines for station in line.stations]
    named = (project, *project.lines, *project.categories, *stations, *vehicles)
    names = [each.name for each in named] + [each.source for each in vehicles]
    names = [spelling for name in names for spelling in vehicle_spellings(name)]
    text = "\n".join(texts)
    for name in sorted(filter(None, names), key=len, reverse=True):
        text = re.sub(r"\s+".join(map(re.escape, name.split())), " ", text)
    return " ".join(sorted(words_of([text]) - words_of(german.values()) - UNTRANSLATED))


def test_every_string_is_translated_and_none_is_obsolete(tool, german):
    strings = tool.source_strings()
    advice = "run packaging/build_translations.py"
    assert sorted(each for each in strings if not german.get(each)) == [], advice
    assert sorted(german.keys() - strings) == [], advice


def test_no_source_string_is_put_together_before_it_is_translated(tool):
    built = (ast.JoinedStr, ast.BinOp, ast.IfExp)
    assert [place for place, node in tool.source_arguments() if isinstance(node, built)] == []


def test_a_translation_has_the_fields_and_the_ending_of_its_source(german):
    def shape(text):
        fields = {tuple(each[1:]) for each in Formatter().parse(text) if each[1] is not None}
        return fields, text.count("&"), text.count("\n"), text.endswith("…")

    assert [source for source, text in german.items() if shape(source) != shape(text)] == []


def test_quotation_marks_are_german(german):
    assert [
        text for text in german.values() if re.search('["„“”]', re.sub("„.*?“", "", text))
    ] == []


def test_the_compiled_file_matches_the_translations(german):
    lookup = lookup_for("de")
    assert {source: lookup(source) for source in german} == {
        source: text or source for source, text in german.items()
    }


def test_english_and_unknown_strings_pass_unchanged():
    assert lookup_for("de")("Train graph") == "Bildfahrplan"
    assert lookup_for("en")("Train graph") == "Train graph"
    assert lookup_for("de")("Böhmte") == "Böhmte"


def test_updating_keeps_adds_and_drops_strings(tool, tmp_path):
    new = 'A “new” <string> & "its"\nsecond line'
    (tmp_path / "module.py").write_text(
        f"class Panel:\n    title = tr('Train graph')\n    hint = mark({new!r})\n", encoding="utf-8"
    )
    ts_file = tmp_path / "de.ts"
    shutil.copy(TS_FILE, ts_file)
    tool.update(ts_file, tool.source_strings(tmp_path))
    assert tool.read_translations(ts_file) == {"Train graph": "Bildfahrplan", new: ""}
    tool.release(ts_file)
    assert "Bildfahrplan".encode("utf-16-be") in (tmp_path / "de.qm").read_bytes()


def test_what_is_shown_can_be_typed_again(in_german):
    assert format_days(0b1001110) == "Di–Do, So"
    for days in range(1, EVERY_DAY + 1):
        assert parse_days(format_days(days)) == days
    assert parse_days("Tu-Th, Su") == 0b1001110
    assert (parse_yes(tr("yes")), parse_yes(tr("no"))) == (True, False)


def test_what_is_known_by_one_letter_has_its_own(german):
    accelerators = [text.split("&")[1][0].lower() for text in german.values() if "&" in text]
    assert len(set(accelerators)) == len(accelerators) >= 7
    assert german["Weight section"][0] != german["Brake section"][0]
    assert german["pass"][0] != german["stop"][0]


def texts_of(window):
    for widget in window.findChildren(QWidget):
        if widget.objectName().startswith(("qt_dockwidget", "Scroll")):
            continue  # Qt's own buttons, with Qt's own German
        yield from (widget.toolTip(), widget.accessibleName())
        for action in widget.actions():
            yield from (action.text(), action.toolTip())
        match widget:
            case QLabel() | QAbstractButton():
                yield widget.text()
            case QLineEdit():
                yield widget.placeholderText()
            case QComboBox():
                yield from map(widget.itemText, range(widget.count()))
            case QTabBar():
                yield from map(widget.tabText, range(widget.count()))
            case QTableView() if model := widget.model():
                for column in range(model.columnCount()):
                    yield str(model.headerData(column, Qt.Orientation.Horizontal) or "")


def test_the_window_shows_no_english(in_german, start, german, project):
    user = start(project)
    window, texts = user.window, set()
    user.document.select(train_ids=(project.trains[0].id,))
    for panel in window.desk.panels.values():
        user.show(panel)
        for tabs in panel.findChildren(QTabWidget) + [panel] * isinstance(panel, QTabWidget):
            for index in range(tabs.count()):
                tabs.setCurrentIndex(index)
                user.settle()
    station = user.line.stations[2]
    for subject in (
        *(
            Subject(part, station.id, (1,), position_m=1000)
            for part in Part
            if part != Part.VEHICLE
        ),
        *(Subject(Part.VEHICLE, each.id) for each in (*project.locomotives, project.wagons[0])),
    ):
        user.document.select(subject)
        window.properties.live.now()
        texts.update(texts_of(window))
    assert {"Bildfahrplan", "Bremshundertstel", "Rostfläche", "Blockabschnitt"} <= texts
    assert foreign_words(texts, german, project) == ""
    assert QKeySequence("Ctrl+S").toString(QKeySequence.SequenceFormat.NativeText) != "Ctrl+S"
    assert window.minimumSizeHint().width() <= 1366


@pytest.mark.parametrize("name", EVERY_SHEET)
def test_a_sheet_is_german_and_its_words_fit(qapp, german, project, name):
    pages = pages_of(project, name, language="de")
    texts = [text.text for page in pages for text in page.texts]
    assert german[SHEET_NAMES[EVERY_SHEET[name]["sheet"]]] in texts
    assert foreign_words(texts, german, project) == ""
    assert [fault for page in pages for fault in faults(page)] == []


def test_the_print_command_takes_the_language(qapp, project, tmp_path):
    path, pdf = tmp_path / "project.zuglauf", tmp_path / "sheet.pdf"
    save_project(project, path)
    assert zuglauf("print", path, "--sheet", "working", "--language", "de", "-o", pdf).status == 0
    text = Printed(PdfReader(pdf).pages[0]).text
    assert all(word in text for word in ("Buchfahrplan", "Überholung", "täglich", "Seite 1 von"))
    assert tr("Working timetable") == "Working timetable"


def test_files_are_the_same_in_either_language(project, tmp_path):
    project = replace(project, trains=tuple(replace(t, days=0b1001110) for t in project.trains))
    line, written = project.lines[0], {}
    writers = {
        "line.csv": partial(export_line, line),
        "line.yaml": partial(export_line, line),
        "trains.csv": partial(export_timetable, analysed(project), line),
    }
    for language in ("en", "de"):
        (folder := tmp_path / language).mkdir()
        with translating(lookup_for(language)):
            save_project(project, folder / "project.zuglauf")
            for name, write in writers.items():
                write(folder / name)
        assert read_project(folder / "project.zuglauf") == project
        written[language] = [(folder / name).read_bytes() for name in writers]
    assert written["de"] == written["en"]


def test_a_table_is_imported_alike_in_either_language(tmp_path):
    trains = tmp_path / "trains.csv"
    trains.write_text(
        "train,category,locomotive,load_t,days,station,departure\n"
        "61,Goods,Prussian P 8,400,Tu-Th,Ahlden,08:00\n"
        "61,,,,,Dornau,\n"
    )
    read = []
    for language in ("en", "de"):
        with translating(lookup_for(language)):
            project = open_files([LINE, trains], [])
        (train,) = project.trains
        category = project.category(train.category_id)
        read.append((train.days, category.goods, category.margin, category.dwell_s))
    assert read[0][:2] == (0b1110, True)
    assert read[1] == read[0]
