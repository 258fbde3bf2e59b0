from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData, QPoint, Qt
from PySide6.QtGui import QContextMenuEvent, QGuiApplication
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.ui.user import CTRL, LEFT, NONE, SHIFT, press_button
from zuglauf.common.units import DAY, HOUR, MINUTE
from zuglauf.model.edits.project import put_line
from zuglauf.model.edits.trains import copy_of
from zuglauf.model.train import Call, Category, Load
from zuglauf.store.shipped import shipped_vehicles
from zuglauf.ui.selection import Part
from zuglauf.ui.timetable.clipboard import TRAINS_MIME
from zuglauf.ui.timetable.commands import VEHICLE_MIME, assign
from zuglauf.ui.timetable.filter_bar import parse_hours
from zuglauf.ui.train_filter import TrainFilter


@pytest.fixture
def busy(free_running):
    """Trains 1, 3, 5 and 7 at 8, 10, 12 and 14 o'clock. 3 and 7 are specials with no engine."""
    special = Category("Special")
    trains = [copy_of(free_running.trains[0], str(2 * n + 1), 2 * n * HOUR) for n in range(4)]
    trains[1::2] = (replace(t, category_id=special.id, locomotive_id=None) for t in trains[1::2])
    categories = (*free_running.categories, special)
    return replace(free_running, categories=categories, trains=tuple(trains))


@pytest.fixture
def user(start, busy):
    yield start(busy)
    QGuiApplication.clipboard().clear()


@pytest.fixture
def bar(user):
    return user.window.timetable.filter


def numbers(trains):
    return " ".join(train.number for train in trains)


def shown(user):
    return numbers(user.grid.timetable.trains)


def head(user, nth):
    return QPoint(user.grid.columnViewportPosition(2 * nth) + 20, 10)


def click_head(user, nth, modifiers=NONE):
    user.grid.setFocus()
    QTest.mouseClick(user.grid.heads.viewport(), LEFT, modifiers, head(user, nth))
    user.settle()


def right_click(user, view, at, name):
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, view.mapToGlobal(at))
    QApplication.sendEvent(view.viewport(), event)
    popup = QApplication.activePopupWidget()
    popup.hide()
    user.menu(name, within=popup)
    popup.close()


def type_hours(user, bar, text):
    if bar.more.isVisible():
        press_button(bar, "Filter")
    assert bar.hours.isVisible()
    bar.hours.selectAll()
    QTest.keyClicks(bar.hours, text)
    QTest.keyClick(bar.hours, Qt.Key.Key_Return)
    if popup := QApplication.activePopupWidget():
        QTest.keyClick(popup, Qt.Key.Key_Escape)
    user.settle()


def engine():
    data, chosen = QMimeData(), next(v for v in shipped_vehicles() if hasattr(v, "traction"))
    data.setData(VEHICLE_MIME, chosen.id.encode())
    return data, chosen.name


def hauled_by(user, name):
    project = user.document.project
    ids = {each.id for each in project.locomotives if each.name.startswith(name)}
    return numbers(train for train in project.trains if train.locomotive_id in ids)


@pytest.mark.parametrize(
    ("text", "hours"),
    [("6-9:30", (6, 9.5)), ("22:00 – 1", (22, 1)), ("16-", (16, 24)), ("7:30", (7.5, 7.5))],
)
def test_hours_are_read(text, hours):
    assert parse_hours(text) == tuple(each * HOUR for each in hours)


def test_a_train_under_way_at_midnight_fits_the_hours_on_both_sides(busy):
    first, *_, last = busy.trains[0].calls
    calls = replace(first, departure_s=DAY - 600), replace(last, arrival_s=DAY + 600)
    night = replace(busy.trains[0], calls=calls)
    spans = (0, 60), (DAY - 60, DAY), (22 * HOUR, HOUR), (601, DAY - 601)
    found = [TrainFilter(hours_s=span).passes(busy, night, None) for span in spans]
    assert found == [True, True, True, False]


def test_grid_and_graph_share_the_filter_and_one_click_clears_it(user, bar):
    user.choose(bar.category, "Special")
    assert (shown(user), bar.count.text()) == ("3 7", "2 of 4 trains")
    user.choose(bar.category, "All")
    type_hours(user, bar, "8:10-10")
    assert shown(user) == "1 3"
    type_hours(user, bar, "soon")
    assert "Time of day" in user.notice
    user.enter(bar.text, "spec")
    assert shown(user) == "3"
    panel = user.show(user.window.graph)
    assert (panel.filter.text.text(), panel.filter.hours.text()) == ("spec", "08:10–10:00")
    assert panel.graph.paths.shown[0].tolist() == [1]
    press_button(panel.filter, "×")
    assert len(user.document.shown_trains) == 4


def test_a_locomotive_dropped_on_all_that_fit_reaches_no_hidden_train(user, bar):
    user.choose(bar.locomotive, "No locomotive")
    assert not user.document.trains
    user.grid.setFocus()
    user.keys("Ctrl+A")
    data, name = engine()
    user.drop(user.grid.heads.viewport(), data, head(user, 1))
    assert (hauled_by(user, name), user.steps) == ("3 7", 1)
    assert (shown(user), bar.count.text()) == ("3 7", "0 + 2 of 4 trains")
    user.keys("Ctrl+A")
    assert (shown(user), user.document.trains) == ("", [])


def test_a_locomotive_is_dropped_on_the_selected_trains_in_the_graph(user):
    click_head(user, 0)
    click_head(user, 2, CTRL)
    graph, (data, name) = user.show(user.window.graph).graph, engine()
    at = graph.pixel_of(graph.plot, 8 * HOUR, user.line.stations[0].position_m).toPoint()
    user.drop(graph.viewport(), data, at)
    assert (hauled_by(user, name), user.steps) == ("1 5", 1)


def test_a_new_train_is_shown_in_spite_of_the_filter(user, bar):
    user.choose(bar.category, "Special")
    user.menu("Trains", "New train")
    assert shown(user) == "3 7 101"
    assert "in spite of the filter: 101" in user.notice
    bar.text.setFocus()
    user.keys("Ctrl+Z")
    assert shown(user) == "3 7"


def test_by_time_goes_by_the_departure_and_not_by_the_first_pin(start, busy):
    one, three = busy.trains[:2]
    calls = Call(one.calls[0].station_id), replace(one.calls[-1], arrival_s=10 * HOUR + MINUTE)
    user = start(replace(busy, trains=(three, replace(one, calls=calls))))
    press_button(user.window.timetable, "By time")
    assert shown(user) == "1 3"


def test_typing_stays_with_its_train_while_the_columns_change_places(user):
    press_button(user.window.timetable, "By time")
    user.click_cell(user.grid, 0, 1)
    user.type("13:00", then="Tab")
    assert (shown(user), user.document.train.number) == ("1 3 5 7", "3")
    user.keys("Escape")
    assert (shown(user), user.document.train.number) == ("3 5 1 7", "3")
    user.click_cell(user.grid, 0, 3)
    user.type("7:00")
    assert shown(user) == "5 3 1 7"
    user.type("7:20")
    assert user.document.project.trains[2].calls[1].departure_s == 7 * HOUR + 20 * MINUTE


def test_half_typed_text_outlasts_a_new_order(user):
    press_button(user.window.timetable, "By time")
    user.click_cell(user.grid, 0, 1)
    user.type("9:", then=None)
    early = replace(copy_of(seven := user.document.project.trains[3], "7", -8 * HOUR), id=seven.id)
    user.document.edit_trains("", early)
    user.settle().type("30")
    assert shown(user) == "7 1 3 5"
    assert user.document.project.trains[0].anchor_s == 9.5 * HOUR


def test_long_names_get_the_room_that_there_is(start, free_running):
    line, name = free_running.lines[0], "Bad Sankt Leonhard im Lavanttal West"
    line = replace(line, stations=(replace(line.stations[0], name=name), *line.stations[1:]))
    train = replace(free_running.trains[0], number="Museumszug 20345 Sonderfahrt")
    user = start(replace(put_line(free_running, line), trains=(train,)))
    user.show(user.window.timetable)
    advance = user.grid.fontMetrics().horizontalAdvance
    assert 2 * user.grid.columnWidth(0) > advance(train.number) + 30
    assert user.grid.stations.width() > advance(f"{name} 0.000")
    assert user.show(user.window.graph).graph.names.size().width() > 0.9 * advance(name)
    assert sum(user.show(user.window.diagram).board.spans()[0]) > 0.85 * advance(name)


def test_the_head_of_a_multiple_unit_has_no_slot_load(user):
    assert user.grid.heads.particulars(user.document.train)[3].startswith("≤")
    unit = next(each for each in shipped_vehicles() if getattr(each, "multiple_unit", False))
    assign(user.document, unit, [replace(user.document.train, load=Load())])
    _, load, duration, slot = user.settle().grid.heads.particulars(user.document.train)
    assert (load, bool(duration), slot) == ("", True, "")


def test_heads_and_station_names_have_menus(user):
    right_click(user, user.grid.heads, head(user, 2), "Delete train")
    assert shown(user) == "1 3 7"
    click_head(user, 0)
    click_head(user, 1, SHIFT)
    at, station = QPoint(9, user.grid.rowViewportPosition(1) + 5), user.line.stations[1]
    right_click(user, user.grid.stations, at, "Selected trains pass")
    assert numbers(t for t in user.document.project.trains if t.call_at(station.id).stop) == "7"
    graph = user.show(user.window.graph).graph
    at = graph.pixel_of(graph.names, 0.5, station.position_m).toPoint()
    right_click(user, graph, at, "Selected trains call")
    assert all(train.call_at(station.id).stop for train in user.document.project.trains)
    right_click(user, graph, at, "Show on the profile")
    assert (user.document.subject.part, user.document.subject.id) == (Part.STATION, station.id)
    assert user.editor.isVisible()


def test_trains_keep_their_numbers_where_those_are_free(user):
    click_head(user, 0)
    user.keys("Ctrl+X")
    assert shown(user) == "3 5 7"
    user.keys("Ctrl+V", "Ctrl+V")
    assert (shown(user), user.steps) == ("3 5 7 1 9", 3)
    assert "1 → 9" in user.notice
    user.show(user.window.graph).graph.setFocus()
    user.keys("Ctrl+A", "Ctrl+C", "Ctrl+V")
    assert len({train.number for train in user.document.project.trains}) == 10


def test_a_train_pasted_on_a_shorter_line_of_another_project_keeps_its_times(user, start, busy):
    leaves_s = user.document.timed_train.departure_s(1)
    click_head(user, 0)
    user.keys("Ctrl+C")
    line = busy.lines[0]
    stations = tuple(replace(each, id=f"other {each.id}") for each in line.stations[1:])
    empty = replace(busy, trains=(), locomotives=(), wagons=(), categories=(Category("Mail"),))
    other = start(replace(empty, lines=(replace(line, id="other", stations=stations),)))
    other.grid.setFocus()
    other.keys("Ctrl+V")
    project, train = other.document.project, other.document.train
    assert (train.number, train.anchor_s) == ("1", leaves_s)
    assert line.stations[0].name in other.notice
    assert project.locomotives[0].name == busy.locomotive(busy.trains[0].locomotive_id).name
    assert (
        project.category(train.category_id).name == busy.category(busy.trains[0].category_id).name
    )


def test_what_cannot_be_pasted_is_refused_with_its_cause(user, busy):
    click_head(user, 0)
    user.keys("Ctrl+C")
    whole = bytes(QGuiApplication.clipboard().mimeData().data(TRAINS_MIME).data())
    line = busy.lines[0]
    stations = tuple(replace(s, id=f"x{n}", name=f"X{n}") for n, s in enumerate(line.stations))
    user.document.load(put_line(replace(busy, trains=()), replace(line, stations=stations)))
    user.keys("Ctrl+V")
    assert line.stations[0].name in user.notice
    for damaged in (whole[:99], b"[]", b"\xff", whole.replace(b'"days": 127', b'"days": 0')):
        data = QMimeData()
        data.setData(TRAINS_MIME, damaged)
        QGuiApplication.clipboard().setMimeData(data)
        user.keys("Ctrl+V")
        assert "Clipboard" in user.notice
    assert user.steps == 0
