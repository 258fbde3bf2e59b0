import pytest
from PySide6.QtCore import QMimeData, QPoint, Qt, QUrl
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from tests.exchange.files import SAMPLES, two_profiles
from tests.ui.user import press_button
from zuglauf.model.edits.project import new_project
from zuglauf.workspace import open_files


def test_a_dropped_file_is_previewed_and_imported_as_one_step(start, data):
    user, mime = start(blank := new_project("Blank")), QMimeData()
    mime.setUrls([QUrl.fromLocalFile(str(data / "cases" / "single-line.csv"))])

    def look(dialog):
        assert "18 km" in dialog.verdict.text()
        assert dialog.table.choices[5].currentText() == "Gradient [‰]"
        press_button(dialog, "Import")

    with user.answering(look):
        user.drop(user.window, mime)
    assert [len(line.stations) for line in user.document.project.lines] == [4]
    user.activate()
    user.keys("Ctrl+Z")
    assert user.document.project is blank


def test_columns_with_unknown_heads_are_mapped_by_hand(user, tmp_path):
    path = tmp_path / "survey.csv"
    path.write_text("Peg;Reading;Remark\n0;100,5;a\n2500;125,5;b\n", encoding="utf-8")

    def map_columns(dialog):
        assert not dialog.ok.isEnabled()
        user.choose(dialog.kind, "Line")
        dialog.head_row.setValue(1)
        user.choose(dialog.table.choices[0], "Chainage [m]")
        user.choose(dialog.table.choices[1], "Height [m]")
        assert "Remark" in dialog.notes.toPlainText()
        press_button(dialog, "Import")

    with user.answering(path, map_columns):
        user.menu("File", "Import")
    assert (user.line.end_m, user.line.gradient_permille(0)) == (2500, pytest.approx(10))
    assert len(user.document.project.lines) == 2


def test_trains_come_from_the_clipboard(user):
    QGuiApplication.clipboard().setText(
        "Zug\tBahnhof\tAnkunft\tAbfahrt\n7\tAhlden\t\t10:00\n7\tDornau\t10:40\t\n"
    )
    with user.answering(lambda dialog: press_button(dialog, "Import")):
        user.menu("File", "Import from the clipboard")
    assert (user.cell(0, 5).text, user.cell(3, 4).text) == ("10:00:00", "10:40:00")


def test_a_failed_import_names_its_place_and_changes_nothing(user, single_line, tmp_path):
    path = tmp_path / "bad.csv"
    path.write_text("km,gradient_permille\n0,5\n2,NaN\n4,\n")

    def look(dialog):
        assert "row 3" in dialog.verdict.text()
        assert not dialog.ok.isEnabled()
        dialog.reject()

    with user.answering(look):
        user.window.files.take_in(path)
    assert user.document.project is single_line


def test_an_alignment_is_chosen_among_several(user, public):
    def choose_another(dialog):
        chosen.append(dialog.alignment.itemText(1))
        user.choose(dialog.alignment, chosen[0])
        press_button(dialog, "Import")

    chosen = []
    with user.answering(choose_another):
        user.window.files.open(next((public / "landxml").glob("BC001*")))
    assert user.line.name == chosen[0]
    assert user.document.is_modified


def test_a_column_is_mapped_to_the_brake_percentage(user):
    QGuiApplication.clipboard().setText(
        "Zug\tBahnhof\tAbfahrt\tB\n7\tAhlden\t10:00\t45\n7\tDornau\t10:40\t\n"
    )

    def map_column(dialog):
        user.choose(dialog.table.choices[3], "Brake percentage [%]")
        press_button(dialog, "Import")

    with user.answering(map_column):
        user.menu("File", "Import from the clipboard")
    assert user.document.project.trains[-1].load.brake_percent == 45


def test_the_graph_of_the_new_trains_is_shown(user, qtbot):
    QGuiApplication.clipboard().setText(
        "Zug\tBahnhof\tAnkunft\tAbfahrt\n7\tAhlden\t\t14:00\n7\tDornau\t14:40\t\n"
    )

    def look(dialog):
        assert (dialog.graph.isVisible(), dialog.chart.isVisible()) == (True, False)
        qtbot.waitUntil(lambda: dialog.graph.result is not None, timeout=60_000)
        first_s, last_s = dialog.graph.plot.xs
        assert 13.5 < first_s / 3600 < 14 < 14.67 < last_s / 3600 < 15
        dialog.graph.grab()
        dialog.reject()

    with user.answering(look):
        user.menu("File", "Import from the clipboard")


@pytest.mark.parametrize("way", ["take_in", "open"])
def test_a_warning_stands_out_and_is_told_again(user, data, way):
    def look(dialog):
        assert dialog.banner.isVisible()
        assert dialog.notes.toPlainText().startswith("• Warning: The hidden sheet")
        press_button(dialog, "Import")

    told = []
    user.document.told.connect(told.append)
    with user.answering(look):
        getattr(user.window.files, way)(data / "workbooks" / "hidden-sheet.xlsx")
    assert told[-1].startswith("Warning: The hidden sheet")


def test_a_profile_is_chosen_among_several(user, tmp_path):
    (path := tmp_path / "a.xml").write_text(two_profiles(), encoding="utf-8")

    def choose(dialog):
        user.choose(dialog.profile, "Level")
        press_button(dialog, "Import")

    with user.answering(choose):
        user.window.files.take_in(path)
    assert {point.elevation_m for point in user.line.profile} == {50}


def test_a_branch_is_joined_with_a_tick_and_the_network_exported(start, tmp_path):
    user = start(alone := open_files([SAMPLES / "network/single-line.csv"], []))

    def tick(dialog):
        assert dialog.join.isVisible()
        assert not dialog.outcome.project.junctions
        QTest.mouseClick(dialog.join, Qt.MouseButton.LeftButton, pos=QPoint(8, 8))
        assert "Junctions: Böhmte" in dialog.verdict.text()
        press_button(dialog, "Import")

    def take_trains(dialog):
        assert not dialog.join.isVisible()
        press_button(dialog, "Import")

    for name, answer in (("branch", tick), ("network-trains", take_trains)):
        with user.answering(SAMPLES / f"network/{name}.csv", answer):
            user.menu("File", "Import")
    with user.answering(path := tmp_path / "all.xlsx", lambda box: press_button(box, "OK")):
        user.menu("File", "Export network")
    with user.answering(railml := tmp_path / "all.railml", lambda box: press_button(box, "OK")):
        user.menu("File", "Export railML")
    for again in (open_files([each], []) for each in (path, railml)):
        assert (len(again.lines), len(again.junctions), len(again.trains)) == (2, 1, 2)
    user.activate()
    user.keys("Ctrl+Z")
    user.keys("Ctrl+Z")
    assert user.document.project is alone
