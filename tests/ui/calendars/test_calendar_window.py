from dataclasses import replace
from datetime import date

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from tests.ui.user import LEFT, NONE, press_button
from zuglauf.common.units import HOUR
from zuglauf.model.edits.operation.calendars import by_calendar
from zuglauf.model.edits.trains import copy_of
from zuglauf.model.operation.calendar import Calendar, Period
from zuglauf.ui.calendars.date_stepper import show_date
from zuglauf.ui.calendars.dialog import CalendarDialog
from zuglauf.ui.calendars.restriction_painting import graph_boxes
from zuglauf.ui.widgets.forms.dialog import ValuesDialog


def open_editor(user):
    user.menu("Trains", "Calendars")
    return next(each for each in user.window.findChildren(CalendarDialog) if each.isVisible())


def sweep(year, first, last):
    QTest.mousePress(year, LEFT, NONE, year.box_of(first).center().toPoint())
    QTest.mouseRelease(year, LEFT, NONE, year.box_of(last).center().toPoint())


def test_a_calendar_is_drawn_given_to_trains_and_kept_while_they_use_it(user):
    editor = open_editor(user)
    editor.year.go_to(date(2031, 1, 1))
    user.enter(editor.form.editor("Name"), "Season <b>")
    for box in editor.weekdays:
        press_button(editor, box.text())
    press_button(editor, "OK")
    assert editor.isVisible()
    assert "“Season <b>” has no day at all" in editor.complaint.text()
    press_button(editor, "Sa")
    press_button(editor, "Su")
    user.choose(editor.form.editor("Public holidays"), "runs also")
    user.choose(editor.form.editor("Country"), "United Kingdom")
    user.choose(editor.form.editor("Region"), "England")
    assert "need periods" in editor.complaint.text()
    sweep(editor.year, date(2031, 10, 31), date(2031, 4, 1))
    sweep(editor.year, date(2031, 4, 5), date(2031, 4, 5))
    sweep(editor.year, date(2031, 12, 5), date(2031, 12, 5))
    QTest.keyClick(editor.year, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    QTest.keyClick(editor.year, Qt.Key.Key_Right)
    QTest.keyClick(editor.year, Qt.Key.Key_Space)
    words = "Sa, Su and public holidays, 1 Apr – 31 Oct 2031; also 6 Dec; not 5 Apr"
    assert editor.words.text() == words
    # 30 weekends; Good Friday, Easter Monday, two in May and one in August.
    assert editor.count.text() == "Days in 2031: 65. In all: 65."
    press_button(editor, "OK")
    assert user.steps == 1

    user.activate()
    user.menu("Trains", "Select all trains")
    user.choose("Calendar", "Season")
    project = user.document.project
    assert {project.dates_of(train) for train in project.trains} == {project.calendars[0].dates}
    assert user.steps == 2
    editor = open_editor(user)
    user.click_cell(editor.form.editor("Periods"), 0, 1)
    user.type("31 Feb 2032")
    assert "February 2032 has 29 days" in editor.form.complaint.text()
    user.type("2031-12-31")
    assert date(2031, 12, 25) in editor.draft.holidays.dates
    press_button(editor, "Delete")
    assert "while trains run by it: 101, 102" in editor.complaint.text()
    with user.answering("Discard"):
        press_button(editor, "Cancel")
    assert user.document.project is project


def test_one_date_is_shown_while_commands_heed_all(start, free_running):
    june = Calendar("June", periods=(Period(date(2031, 6, 1), date(2031, 6, 30)),))
    daily = free_running.trains[0]
    extra = by_calendar(copy_of(daily, "2", 60), june.id)
    user = start(replace(free_running, calendars=(june,), trains=(daily, extra)))
    bar, document = user.window.timetable.filter, user.document
    assert not bar.date.isVisible()
    user.choose(bar.day, "On a date")
    user.enter(bar.date.entry, "31.6.2031")
    assert "June 2031 has 30 days" in user.notice
    user.enter(bar.date.entry, "30.6.2031")
    assert (len(document.shown_trains), bool(user.problems())) == (2, True)
    QTest.mouseClick(bar.date.next, LEFT)
    user.settle()
    assert bar.date.entry.text() == "Tu 1 Jul 2031"
    assert (list(user.grid.timetable.trains), user.problems()) == ([daily], [])
    assert document.current_analysis().problems.error_count
    tracks = user.show(user.window.tracks).view
    assert {p.use.train_id for strip in tracks.strips for p in strip.row.placed} == {daily.id}
    diagram = user.show(user.window.diagram)
    assert not diagram.day.isVisible()
    user.enter(diagram.date.entry, "")
    assert user.problems()
    assert (document.filter.day, user.steps) == (None, 0)


def test_a_closure_is_entered_drawn_on_its_dates_and_listed(user):
    assert not user.editor.restrictions.isVisible()
    user.menu("Line", "Closure or temporary limit")
    typed = ["Relaying", "2", "4", "", "2031-02-30", "2031-03-02", "daily", "22:00", "9:00"]
    assert "has 28 days" in user.fill_in(*typed)
    typed[4] = "2031-03-01"
    assert user.fill_in(*typed) == ""
    (closure,) = user.line.restrictions
    assert (closure.start_m, closure.speed_ms, closure.from_s) == (2000, None, 22 * HOUR)
    assert user.steps == 1
    user.show(user.editor)
    user.double_click(user.editor.pixel_of(user.editor.restrictions, 3000, 0.5))
    form = next(each for each in user.window.findChildren(ValuesDialog) if each.isVisible())
    assert form.editors[0].text() == "Relaying"
    assert user.fill_in("Relaying", "2", "4", "30") == ""
    graph = user.show(user.window.graph).graph
    for day, count in ((1, 0), (2, 1), (3, 1), (4, 0)):  # its mornings
        show_date(user.document, date(2031, 3, day))
        assert len(list(graph_boxes(graph.plot.mapping, user.settle().document))) == count
    tables = user.show(user.window.tables)
    user.choose(tables.choice, "Closures")
    user.click_cell(tables.table, 0, 10)
    user.type("return")
    header = tables.table.horizontalHeader()
    assert all(header.sectionSize(n) >= header.sectionSizeHint(n) for n in range(header.count()))
    assert tables.table.texts()[0][3:] == [
        *("30", "2031-03-01", "2031-03-02", "daily", "22:00", "09:00", "no", "Return")
    ]
