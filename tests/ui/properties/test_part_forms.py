from dataclasses import replace

import pytest
from PySide6.QtWidgets import QLabel

from tests.ui.user import press_button
from zuglauf.model.edits.line import put_station
from zuglauf.model.edits.trains import put_call
from zuglauf.model.station import StationTrack
from zuglauf.model.tabular import Border, BorderKind
from zuglauf.ui.selection import Part, Subject


def test_a_point_is_fixed_and_set_free_again(user):
    user.document.select(Subject(Part.POINTS, indices=(1,)))
    for fixed in (True, False):
        user.settle()
        press_button(user.form, "Fixed when fitting")
        assert user.line.profile[1].fixed == fixed


def test_a_border_is_set_for_its_own_kind_and_direction(user):
    station = user.line.stations[1]
    user.document.select(Subject(Part.STATION, station.id))
    user.settle()
    present = not user.form.editor("Brake section, return").isChecked()
    press_button(user.form, "Brake section, return")
    border = Border(reverse=True, kind=BorderKind.BRAKE, station_id=station.id, present=present)
    assert user.line.tabular.borders == (border,)


def test_a_station_turned_into_a_halt_and_back_keeps_tracks_and_bookings(start, single_line):
    (line,), (train, other) = single_line.lines, single_line.trains
    tracks = (StationTrack("Main", 400), StationTrack("Loop", 350), StationTrack("Bay"))
    station = replace(line.stations[1], tracks=tracks)
    train = put_call(train, line, replace(train.call_at(station.id), track="Loop"))
    project = replace(single_line, lines=(put_station(line, station),), trains=(train, other))
    user = start(project)
    user.document.select(Subject(Part.STATION, station.id))
    user.settle().choose("Kind", "Halt")
    assert "unknown-track" not in user.problems()
    user.document.select(Subject(Part.TRAIN, station.id))
    assert user.settle().form.editor("Track").currentText() == "Loop"
    assert not [each for each in user.form.findChildren(QLabel) if "no track" in each.text()]
    user.document.select(Subject(Part.STATION, station.id))
    user.settle().choose("Kind", "Station with tracks")
    assert (user.document.project, user.steps) == (project, 2)


@pytest.mark.parametrize("units", ["Metric", "Miles"])
def test_a_gradient_typed_as_a_ratio_stays_so(user, units):
    user.choose("Units of measure", units)
    user.enter("Ruling gradient", "1 in 264")
    assert user.form.editor("Ruling gradient").text() == "1 in 264"
    user.document.select(Subject(Part.GRADIENT, indices=(1,)))
    user.settle().enter("Gradient", "1 in 264")
    assert user.form.editor("Gradient").text() == "1 in 264"
    assert user.line.gradient_permille(1) == pytest.approx(1000 / 264)


def test_points_are_not_moved_by_less_than_was_typed(user):
    user.document.select(Subject(Part.POINTS, indices=(1, 2)))
    user.settle().enter("Move along by", "90000")
    assert "There is room for" in user.form.complaint.text()
    assert user.steps == 0


def test_tracks_outlast_being_a_halt_in_the_stations_table_too(user):
    station = user.line.stations[1]
    user.document.select(Subject(Part.STATION, station.id))
    user.settle().enter("Tracks", "4")
    before, tables = user.document.project, user.show(user.window.tables)
    user.choose(tables.choice, "Stations")
    for kind in ("Halt", "Station"):
        user.click_cell(tables.table, 1, 2)
        user.type(kind)
        assert user.line.station(station.id).kind == kind.lower()
    assert user.document.project == before
