from dataclasses import replace

import pytest

from tests.core.networks import forked, running
from tests.core.timetables import level_line, station, timetable, train
from tests.model.samples import curve, limit, line_of, place
from zuglauf.common.errors import ZuglaufError
from zuglauf.model.acceptance import Acceptance
from zuglauf.model.chainage import Chainage, Jump
from zuglauf.model.edits.alignment import variant_of, with_variant
from zuglauf.model.edits.line import put_station
from zuglauf.model.edits.network.corridors import add_corridor
from zuglauf.model.edits.network.cutting import cut_line, turned_round
from zuglauf.model.edits.project import put_line
from zuglauf.model.line import GradientPoint, TimingPoint
from zuglauf.model.network.junction import PlanPoint
from zuglauf.model.network.path import Change, Path
from zuglauf.model.station import Direction, StationTrack
from zuglauf.model.tabular import BlockLimit, OwnSection, TabularRules


def test_everything_on_a_line_goes_to_its_half():
    line = line_of(
        (20, 5),
        between=[place("M", 10)],
        id="line",
        curves=(curve(12, 13, 400),),
        limits=(limit(9, 11, 40),),
        ground=(GradientPoint(0, 0), GradientPoint(20_000, 40)),
        timing_points=(TimingPoint("a", 3000), TimingPoint("b", 15_000)),
        chainage=Chainage(50_000, jumps=(Jump(4000, 60_000), Jump(16_000, 80_000))),
        tabular=TabularRules(
            own_sections=(OwnSection(reverse=False, start_m=8000, end_m=14_000),),
            block_limits=(BlockLimit("A", 10), BlockLimit("M", 12)),
        ),
    )
    project = timetable(
        line,
        train("1", "8:00"),
        train("2", "9:00", "Z", "M"),
        accepted=tuple(Acceptance("radius", "line", at, (), 1, "ok") for at in ("500", "12000")),
        plan=(PlanPoint("line", "Z", 1, 2),),
    )
    project, corridor_id = add_corridor(project, Path("line", "Z", (), "A"))
    cut = cut_line(project, "line", "M")
    first, second = cut.lines
    assert (first.id, first.station_ids, second.station_ids) == ("line", ("A", "M"), ("M", "Z"))
    assert (first.limits, second.limits) == ((limit(9, 10, 40),), (limit(10, 11, 40),))
    assert (first.curves, second.curves) == ((), line.curves)
    assert first.ground[-1] == second.ground[0] == GradientPoint(10_000, 20)
    assert [len(each.timing_points) for each in cut.lines] == [1, 1]
    assert [each.tabular.block_limits[0].speed_ms for each in cut.lines] == [10, 12]
    assert second.tabular.own_sections[0].start_m == 10_000
    assert [second.chainage.at(m) for m in (10_000, 17_000)] == [66_000, 81_000]
    assert second.elevation_m(15_000) == pytest.approx(line.elevation_m(15_000))
    assert [each.path for each in cut.trains] == [
        Path("line", "A", (Change("M", second.id),), "Z"),
        Path(second.id, "Z", (), "M"),
    ]
    assert cut.line(corridor_id).station_ids == ("Z", "M", "A")
    assert [each.line_id for each in cut.accepted + cut.plan] == ["line", second.id, second.id]


def with_tracks(project, *tracks):
    line = project.line("line")
    return put_line(project, put_station(line, replace(line.station("M"), tracks=tracks)))


def test_halves_stay_one_trunk_at_a_junction_and_both_lead_to_the_lines_tracks():
    project = with_tracks(forked(), StationTrack("1", line_ids=("line",)), StationTrack("2"))
    (junction,) = project.junctions
    project = replace(project, junctions=(replace(junction, lines=junction.lines[::-1]),))
    cut = cut_line(project, "line", "M")
    halves = "line", cut.lines[1].id
    assert cut.network.trunk_of["line"].line_ids == set(halves)
    assert {line.station("M").tracks[0].line_ids for line in cut.lines} == {halves}


def test_a_line_turned_round_is_the_same_railway():
    project = with_tracks(forked(), StationTrack("1", direction=Direction.FORWARD))
    project = running(project, ("1", "8:00", "A", "Q"), ("2", "9:00", "Z", "Q"))
    turned = turned_round(project, "branch")
    assert turned.trains == project.trains
    assert [len(turned.way(each).turns) for each in turned.trains] == [0, 1]
    assert turned.line("branch").station("M").tracks[0].direction == Direction.REVERSE
    assert turned.stations_of(turned.trains[0])[1].tracks[0].direction == Direction.FORWARD


def test_neither_an_end_nor_a_variant_is_cut():
    project = timetable(line := level_line(station("M", 10, None)))
    with pytest.raises(ZuglaufError, match="ends at Z"):
        cut_line(project, "line", "Z")
    project = with_variant(project, line, variant := variant_of(line, "Rival"))
    with pytest.raises(ZuglaufError, match="Rival is a variant"):
        cut_line(project, variant.id, variant.station_ids[1])
