from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from tests.sheets.networks import valley
from tests.ui.printing.test_dialog import open_sheet, words


def listed(dialog):
    return [dialog.train_list.item(row).text() for row in range(dialog.train_list.count())]


def offered(combo):
    return [combo.itemText(row) for row in range(combo.count())]


def test_the_dialog_offers_the_trains_and_stations_that_a_sheet_can_show(start):
    user = start(valley())
    dialog = open_sheet(user, "Public")
    assert "301   Zell – Quelle" in listed(dialog)
    assert "501   Mitte – Quelle" not in listed(dialog)
    user.choose(dialog.form.editor("Sheet"), "Station timetable")
    assert "501   Mitte – Quelle" in listed(dialog)
    assert offered(dialog.form.editor("Station"))[1:] == ["Aue", "Berg", "Mitte", "Zell"]
    QTest.mouseClick(
        dialog.all_lines, Qt.MouseButton.LeftButton, pos=QPoint(8, dialog.all_lines.height() // 2)
    )
    user.choose(dialog.form.editor("Station"), "Pass")
    assert "Branch · km 35.000" in words(user, dialog)
    assert len(dialog.preview.pages) == 1
    dialog.reject()


def test_the_track_chart_of_a_corridor_has_a_station_and_times(start):
    user = start(valley())
    user.document.select(line_id="hills")
    dialog = open_sheet(user, "Station track chart")
    assert offered(dialog.form.editor("Station"))[1:] == ["Aue", "Berg", "Mitte", "Pass", "Quelle"]
    user.choose(dialog.form.editor("Station"), "Pass")
    user.choose(dialog.form.editor("Day"), "Tu")
    user.enter(dialog.form.editor("From"), "7:00")
    assert "Tu · 07:00" in words(user, dialog)
    dialog.reject()
