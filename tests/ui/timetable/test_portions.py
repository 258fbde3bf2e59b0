import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt

from tests.core.generated_networks import generated_network
from tests.core.networks import running
from tests.ui.networks import busy_fork, showing
from tests.ui.user import LEFT, SHIFT, press_button
from zuglauf.common.notation import parse_time
from zuglauf.common.units import DAY
from zuglauf.model.network.path import visited
from zuglauf.ui.train_filter import TrainFilter


@pytest.fixture
def user(start):
    return start(busy_fork())


def columns(user):
    return [(g.train.number, g.shown.portion.reverse) for g in user.grid.timetable.groups]


def texts(user, row, column):
    return [user.cell(row, column + field).text for field in (0, 1)]


def tip(user, row, column):
    return user.grid.timetable.index(row, column).data(Qt.ItemDataRole.ToolTipRole)


def visits(user, train):
    return [each.id for each in user.document.project.stations_of(train)]


def type_in(user, row, column, text):
    user.click_cell(user.grid, row, column)
    user.type(text)


def click_head(user, column):
    at = QPoint(user.grid.heads.sectionViewportPosition(column) + 5, 20)
    user.qtbot.mouseClick(user.grid.heads.viewport(), LEFT, pos=at)
    user.grid.setFocus()


def test_each_portion_has_its_columns_and_marks(user):
    model = user.grid.timetable
    assert columns(user) == [("1", False), ("2", True), ("3", True), ("4", False), ("4", True)]
    assert texts(user, 2, 0) == ["to", "Q"]
    assert texts(user, 2, 2) == ["from", "Q"]
    assert "leaves this line at M" in tip(user, 2, 0)
    assert all(":" in text for text in texts(user, 1, 0) + texts(user, 1, 4))
    assert [user.cell(1, column).icon for column in (0, 4)] == ["", "reversal"]
    assert "It reverses here." in tip(user, 1, 4)
    assert "Branch, to Q" in model.headerData(
        1, Qt.Orientation.Vertical, Qt.ItemDataRole.ToolTipRole
    )
    showing(user, "branch")
    assert columns(user) == [("1", False), ("2", True), ("3", False), ("5", False)]
    assert [model.ends_text(each) for each in model.groups[:2]] == [("from A", ""), ("", "to A")]
    showing(user, "corridor")
    assert [each.name for each in model.stations] == list("AMPQ")
    assert [number for number, _ in columns(user)] == list("123445")
    assert model.ends_text(model.groups[0]) == ("", "")
    assert [model.ends_text(each) for each in model.groups[3:5]] == [("", "to Z"), ("from Z", "")]


def test_a_second_visit_is_edited_by_itself(user):
    press_button(user.window.timetable, "Dwell and track")
    user.click_cell(user.grid, 1, 17)
    assert user.document.subject.id == "M#2"
    user.type("12:30")
    assert user.grid.currentIndex().row() == 0  # Enter goes on in the portion's direction
    type_in(user, 1, 19, "2")
    type_in(user, 1, 14, "5")
    first, second = map(user.document.train.call_at, ("M", "M#2"))
    assert (first.departure_s, first.track, first.dwell_s) == (None, None, 300)
    assert (second.departure_s, second.track, second.dwell_s) == (parse_time("12:30"), "2", None)
    user.click_cell(user.grid, 1, 12)
    user.keys("Space")
    assert [user.document.train.call_at(each).stop for each in ("M", "M#2")] == [False, True]
    assert user.steps == 4


def test_what_cannot_be_is_refused(user):
    type_in(user, 2, 0, "8:40")
    assert "1, Z: It leaves this line at M, and goes on to Q." in user.notice
    user.click_cell(user.grid, 1, 4)
    user.keys("Space")
    assert "It reverses at M, and so has to stop." in user.notice
    assert user.steps == 0


def test_a_typed_time_extends_a_run_along_the_corridor(start):
    user = showing(start(running(busy_fork("5"), ("6", "15:00", "A", "M"))), "corridor")
    type_in(user, 0, 0, "12:30")
    type_in(user, 3, 3, "15:40")
    five, six = user.document.project.trains
    assert visits(user, five) == visits(user, six) == list("AMPQ")
    assert [call.departure_s for call in five.calls[:2]] == [
        parse_time("12:30"),
        parse_time("13:00"),
    ]
    assert (six.calls[-1].arrival_s, user.steps) == (parse_time("15:40"), 2)


def test_a_shuttle_is_extended_at_the_end_that_is_meant(start):
    user = start(running(busy_fork("5"), ("6", "15:00", "M", "Z", "M")))
    type_in(user, 0, 1, "14:30")
    assert visits(user, user.document.train) == ["A", "M", "Z", "M#2"]
    user.keys("Ctrl+Z")
    type_in(user, 0, 2, "16:30")
    assert visits(user, user.document.train) == ["M", "Z", "M#2", "A"]


def test_cells_are_pasted_with_their_marks_and_released(user):
    before = user.document.project.train("1")
    user.click_cell(user.grid, 0, 1)
    user.click_cell(user.grid, 2, 1, SHIFT)
    user.keys("Ctrl+C", "Ctrl+V")
    assert user.document.train.call_at("M").departure_s is not None
    user.keys("Delete")
    assert user.document.train == before
    click_head(user, 8)
    assert (user.grid.has_whole_trains, user.document.selection.train_ids) == (True, ("4",))
    user.menu("Trains", "Pin all times")
    user.keys("Delete")
    assert [pin for call in user.document.train.calls for pin in call.pins] == [parse_time("11:00")]


def test_order_and_direction_are_those_along_the_line(start):
    user = start(running(busy_fork("3", "4"), ("6", "11:20", "A", "M"), ("7", "10:58", "Q", "A")))
    press_button(user.window.timetable, "By time")
    assert [number for number, _ in columns(user)] == list("34764")
    user.document.select(train_ids=())
    user.document.set_filter(TrainFilter(reverse=True))
    assert columns(user) == [("3", True), ("7", True), ("4", True)]
    assert columns(showing(user, "branch")) == [("7", True)]
    user.document.set_filter(TrainFilter(text="z q"))
    assert columns(user) == [("3", False)]


def test_the_trains_menu_on_a_corridor(start):
    user = showing(start(busy_fork("3")), "corridor")
    document = user.document
    user.menu("Trains", "Stop everywhere")
    assert document.train.call_at("P").stop
    user.menu("Trains", "Run through")
    assert not document.train.call_at("P").stop
    user.menu("Trains", "Add return working")
    assert visits(user, document.train) == list("QPMZ")
    user.menu("Trains", "New train")
    assert (document.train.line_id, visits(user, document.train)) == ("line", list("AMPQ"))
    user.menu("Trains", "New train, return")
    assert (document.train.line_id, visits(user, document.train)) == ("branch", list("QPMA"))
    for command, answers in (
        ("Repeat", ("120", "12:00", "14:00")),
        ("Shift", ("5",)),
        ("Find a slot", ("18:00",)),
    ):
        user.menu("Trains", command)
        assert not user.fill_in(*answers)
    assert [visits(user, each) for each in document.project.trains[3:]] == [list("QPMA")] * 3
    assert (document.train.anchor_s, user.steps) == (parse_time("18:00"), 8)


def test_a_through_train_is_copied_whole(user):
    showing(user, "branch")
    click_head(user, 4)
    user.keys("Ctrl+C", "Ctrl+V")
    assert len(user.document.project.trains) == 6
    assert visits(user, user.document.train) == list("ZMPQ")


def test_a_stations_menu_means_every_visit(user):
    click_head(user, 6)
    at = QPointF(5, user.grid.rowViewportPosition(1) + 3)
    user.context_menu(user.grid.stations, at, "Selected trains pass here")
    assert user.document.train.station_ids == ("A", "Z", "A#2")
    user.context_menu(user.grid.stations, at, "Select the trains that call here")
    assert user.document.selection.train_ids == ("1", "3")


def test_grid_and_graph_have_the_booked_times_of_generated_networks(start):
    user = start(generated_network(1))
    graph, model, compared = user.show(user.window.graph).graph, user.grid.timetable, 0
    for line in user.document.project.lines:
        showing(user, line.id).window.grab()
        traffic = user.document.result.traffic
        rows = np.flatnonzero(traffic.runs_along).tolist()
        in_graph = [(traffic.train_ids[row], traffic.portion(row)) for row in rows]
        assert sorted(in_graph) == sorted((g.train.id, g.shown.portion) for g in model.groups)
        assert not rows or len(graph.paths.shown[0])
        for nth, (train, shown) in enumerate(model.groups):
            timed_train = model.timed_train(train)
            for index, (row, visit) in enumerate(shown.visits.items(), shown.portion.first):
                assert visited(visit) == line.stations[row].id
                if (leaves_s := timed_train.departure_s(index)) is not None:
                    text = user.cell(row, 2 * nth + 1).text
                    assert parse_time(text.split()[0]) == leaves_s % DAY
                    compared += 1
    assert compared > 10
