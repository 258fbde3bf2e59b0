from dataclasses import replace

import pytest

from tests.core.networks import forked, level_branch, running
from tests.core.timetables import timetable
from tests.model.samples import line_of, place
from zuglauf.common.errors import ZuglaufError
from zuglauf.model.acceptance import Acceptance
from zuglauf.model.edits.alignment import compared_with, variant_of, with_variant
from zuglauf.model.edits.line import put_station
from zuglauf.model.edits.network.joining import join, new_branch, put_junction
from zuglauf.model.edits.piece import as_line, piece_of
from zuglauf.model.edits.project import put_line
from zuglauf.model.line import Stretch
from zuglauf.model.sheet_settings import SheetSettings
from zuglauf.model.station import Direction, StationKind, StationTrack
from zuglauf.model.train import Call


def test_a_branch_begins_at_the_stations_height_with_its_parents_rules():
    halt = place("M", 10, StationKind.HALT)
    line = line_of((20, 5), between=[halt], id="line", gauge_m=1.0, imperial=True, max_axles=60)
    project = new_branch(timetable(line), "line", "M", "Valley")
    branch = project.lines[-1]
    assert (branch.name, branch.gauge_m, branch.imperial, branch.max_axles) == (
        "Valley",
        1,
        True,
        60,
    )
    assert branch.elevation_m(0) == line.elevation_m(10_000)
    assert {each.station("M").kind for each in project.lines} == {StationKind.STATION}
    assert project.junctions[0].line_ids == {"line", branch.id}
    pasted = as_line(branch, piece_of(line, Stretch(0, 12_000)), {"M"})
    assert pasted.stations[0] == branch.stations[0]


def test_what_names_a_station_follows_it_into_a_junction():
    project = timetable(line_of((20, 0), id="line"), sheets=SheetSettings(station_id="P"))
    project = running(put_line(project, level_branch()), ("1", "8:00", "M", "P", "Q"))
    accepted = Acceptance("too-short", "branch", "P>Q", ("1",), 5, "ok")
    joined = join(replace(project, accepted=(accepted,)), ("line", "Z"), ("branch", "P"))
    assert joined.trains[0].station_ids == ("M", "Z", "Q")
    assert (joined.sheets.station_id, joined.accepted[0].place) == ("Z", "Z>Q")


def test_a_line_that_leaves_by_the_other_end_finds_the_tracks_as_they_were():
    project = running(forked(), ("1", "8:00", "A", "Q"))
    main = project.line("line")
    tracks = (StationTrack("1", direction=Direction.FORWARD),)
    project = put_line(project, put_station(main, replace(main.station("M"), tracks=tracks)))
    own, branch = (junction := project.junctions[0]).lines
    changed = put_junction(project, replace(junction, lines=(own, replace(branch, turned=True))))
    directions = [line.station("M").tracks[0].direction for line in changed.lines]
    assert directions == [Direction.FORWARD, Direction.REVERSE]
    assert changed.way(changed.trains[0]).turns == (1,)


def test_a_junctions_name_and_tracks_change_on_all_its_lines_and_bookings_follow():
    project = running(forked(), ("1", "8:00", "A", Call("M", track="1"), "Z", Call("M", track="1")))
    branch = project.line("branch")
    new = replace(branch.station("M"), name="Mitte", tracks=(StationTrack("1a"), StationTrack("2")))
    changed = put_line(project, put_station(branch, new))
    assert changed.line("line").station("M") == replace(new, position_m=10_000)
    assert [call.track for call in changed.trains[0].calls] == [None, "1a", None, "1a"]


def test_a_variant_is_no_part_of_the_network():
    project = forked()
    main, branch = project.lines
    project = with_variant(project, branch, variant := variant_of(branch, "Rival"))
    with pytest.raises(ZuglaufError, match="Rival is a variant"):
        join(project, ("line", "Z"), (variant.id, variant.station_ids[0]))
    with pytest.raises(ZuglaufError, match="both part of the network"):
        compared_with(project, main, branch, compared=True)
    with pytest.raises(ZuglaufError, match="Branch is a variant"):
        put_line(project, replace(branch, variant_of="line"))
