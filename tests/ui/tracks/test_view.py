from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF

from tests.core.networks import running
from tests.core.timetables import MONDAY
from tests.core.traffic.test_usable_tracks import BACK, BARE, WAITS, junction_with
from zuglauf.model.edits.project import put_trains
from zuglauf.ui.selection import Part, Subject
from zuglauf.ui.tracks.booking import ANY
from zuglauf.ui.train_filter import TrainFilter


@pytest.fixture
def user(start):
    trains = (
        ("1", "8:00", "A", WAITS, "Q"),
        ("2", "9:00", "Z", WAITS, "A"),
        ("3", "10:00", "Q", "M"),
    )
    user = start(running(junction_with({}, BACK, {}, BARE), *trains))
    user.view = user.show(user.window.tracks).view
    return user


def shown(user):
    return {p.use.label: s.row.track for s in user.view.strips for p in s.row.placed}


def at(user, number, track=None):
    """On a train's bar, or at its time on another track."""
    view = user.view
    strip, placed = next(
        (s, p) for s in view.strips for p in s.row.placed if p[0].train_id == number
    )
    point = strip.box(placed, view.plot.mapping).center()
    for other in (each for each in view.strips if each.row.track == track):
        point = QPointF(point.x(), other.top + other.height / 2)
    return view.viewportTransform().map(view.plot.mapToScene(point))


def booked(user, number):
    return user.document.project.train(number).call_at("M").track


def test_dragging_books_and_releases_a_track_in_one_step_each(user):
    assert shown(user) == {"(1)": 0, "(2)": 0, "(3)": 0}  # 3 only touches this line
    user.drag(at(user, "1"), at(user, "1", 2), view=user.view)
    assert (booked(user, "1"), user.steps, shown(user)["1"]) == ("3", 1, 2)
    assert user.document.selection.train_ids == ("1",)
    user.drag(at(user, "3"), at(user, "3", 1), view=user.view)
    assert booked(user, "3") == "2"
    user.drag(at(user, "1"), at(user, "1", ANY), view=user.view)
    assert (booked(user, "1"), user.steps) == (None, 3)
    user.keys("Ctrl+Z")
    assert booked(user, "1") == "3"


def test_a_track_that_it_may_not_use_is_marked_and_refused(user):
    user.grab(at(user, "1"), at(user, "1", 3), view=user.view)
    assert set(user.view.drag.refusals) == {1, 3}
    assert user.view.readout() == "Track 4 has no platform."
    user.let_go(at(user, "1", 3), view=user.view)
    assert (user.steps, user.notice) == (0, "Track 4 has no platform.")
    user.grab(at(user, "1"), at(user, "1", 2), view=user.view)
    user.keys("Escape")
    user.let_go(at(user, "1", 2), view=user.view)
    assert user.steps == 0


def test_the_keys_do_the_same(user):
    user.click(at(user, "2"), view=user.view)
    user.keys("Left", "Down")
    assert booked(user, "1") == "3"  # 2 is for the other direction
    user.keys("Delete")
    assert (booked(user, "1"), len(user.document.project.trains)) == (None, 3)
    user.keys("Right", "Return")
    assert (booked(user, "2"), user.steps) == ("1", 3)


def test_it_follows_the_station_the_filter_and_the_zoom(user):
    document, panel = user.document, user.window.tracks
    document.edit("", put_trains(document.project, replace(document.train, days=MONDAY)))
    document.set_filter(TrainFilter(day=1))
    assert set(shown(user.settle())) == {"(2)", "(3)"}
    before = user.view.plot.mapping.x_per_pixel
    user.wheel(at(user, "2"), 1, view=user.view)
    user.menu("View", "Zoom in")
    assert user.view.plot.mapping.x_per_pixel == pytest.approx(0.8 * 0.6 * before)
    user.choose(panel.station, "Z")
    assert (document.subject, set(shown(user))) == (Subject(Part.STATION, "Z"), {"(2)"})
    document.select(Subject(Part.STATION, "A"))
    user.settle()
    assert panel.station.currentText() == "A"
