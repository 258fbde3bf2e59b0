from dataclasses import replace

import pytest

from tests.core.networks import forked, level_branch, running, through
from tests.core.timetables import kinds, level_line, station
from zuglauf.core.analysis import Analyser, analyse
from zuglauf.model.edits.project import put_line, put_trains
from zuglauf.model.line import GradientPoint
from zuglauf.model.network.junction import Side
from zuglauf.model.network.path import Change, Corridor
from zuglauf.model.station import StationKind
from zuglauf.model.train import Call, Load

ROOMY = station("M", 10, None, None, None)


def double(**junction):
    project = forked(level_line(ROOMY, double=True), level_branch(double=True))
    return replace(project, junctions=(replace(project.junctions[0], **junction),))


# At 20 m/s, with 20 s lost by starting, each of these is at M at 8:08:40.
TO_Z, TO_Q = ("1", "8:00", "A", "Z"), ("1", "8:00", "A", "Q")
FROM_Z, FROM_Q = ("2", "8:00", "Z", "A"), ("2", "8:01:40", "Q", "A")


def test_a_through_train_passes_the_junction_at_speed():
    timed = analyse(running(forked(), TO_Q)).timed_trains["1"]
    assert [each.name for each in timed.schedule.journey.stations] == ["A", "M", "P", "Q"]
    assert timed.duration_s == 18_000 / 20 + 40


@pytest.mark.parametrize(
    ("trains", "junction", "found"),
    [
        ((TO_Z, FROM_Q), {}, ["junction"]),
        ((TO_Q, FROM_Z), {}, []),
        ((TO_Z, FROM_Q), {"left_hand_running": True}, []),
        ((TO_Q, FROM_Z), {"left_hand_running": True}, ["junction"]),
        ((TO_Z, FROM_Q), {"flying": True}, []),
    ],
)
def test_on_double_track_the_move_from_the_running_side_crosses(trains, junction, found):
    assert kinds(analyse(running(double(**junction), *trains))) == found


def test_a_branch_on_the_left_turns_that_round():
    main, branch = double().junctions[0].lines
    project = double(lines=(main, replace(branch, side=Side.LEFT)))
    assert kinds(analyse(running(project, TO_Z, FROM_Q))) == []
    assert kinds(analyse(running(project, TO_Q, FROM_Z))) == ["junction"]


def test_on_single_track_any_two_moves_through_one_end_clash():
    ending = ("2", "8:00", "Z", "M"), ("3", "8:01:40", "Q", "M")
    (problem,) = analyse(running(forked(level_line(ROOMY)), *ending)).problems
    assert (problem.kind, problem.line_id, problem.position_m) == ("junction", "line", 10_000)
    other_end = ("2", "8:00", "A", "M"), ending[1]
    assert kinds(analyse(running(forked(level_line(ROOMY)), *other_end))) == []


def test_the_trains_of_all_lines_share_the_junctions_tracks_and_are_told_of_once():
    def waits(number, leaves, origin, destination):
        return number, leaves, origin, Call("M", dwell_s=3600), destination

    trains = waits("1", "8:00", "A", "Z"), waits("2", "8:10", "Z", "A"), ("3", "8:30", "Q", "M")
    assert kinds(analyse(running(forked(), *trains))) == ["station-full"]


def test_a_train_that_turns_back_is_not_in_its_own_way_but_is_in_anothers():
    shuttle = "1", "8:00", "A", "Q", "A"
    analysis = analyse(running(forked(), shuttle))
    assert not analysis.problems
    assert analysis.lines["line"].traffic.reverse.tolist() == [False, True]
    assert [each.train.id for each in analysis.lines["line"].running] == ["1"]
    back_s = analysis.timed_trains["1"].departure_s(3)
    met = running(forked(), shuttle, ("2", f"8:{back_s // 60 - 480 + 1}", "M", "Q"))
    assert "opposing" in kinds(analyse(met))


def test_a_corridor_has_the_trains_and_conflicts_of_its_parts():
    project = running(forked(), TO_Q, ("2", "8:09", "Q", "M"), ("3", "9:00", "Z", "M"))
    corridor = Corridor("Back", "branch", "Q", (Change("M", "line"),), "A", "back")
    result = analyse(replace(project, corridors=(corridor,))).lines["back"]
    assert {each.train.id for each in result.running} == {"1", "2"}
    assert result.traffic.portion(result.traffic.row_of["1"]) == (0, 3, 3, True)
    assert result.traffic.portion(result.traffic.row_of["3"]).touches_only
    assert len(result.conflicts) == 1


def test_an_edit_of_the_branch_retimes_only_what_runs_there():
    project, analyser = running(forked(), ("1", "8:00", "Q", "A"), FROM_Z), Analyser()
    before = analyser.analyse(project).timed_trains
    uphill = GradientPoint(0, 400), GradientPoint(8000, 0)
    edited = put_line(project, replace(project.line("branch"), profile=uphill))
    after = analyser.analyse(edited).timed_trains
    assert after["2"].pattern is before["2"].pattern
    assert after["1"].arrival_s(3) > before["1"].arrival_s(3)
    assert after["1"].arrival_s(3) == analyse(edited).timed_trains["1"].arrival_s(3)


@pytest.mark.parametrize(("length_m", "found"), [(400, ["junction"]), (100, [])])
def test_a_train_that_starts_just_beyond_a_junction_may_have_its_tail_on_the_points(
    length_m, found
):
    branch = level_branch(double=True)
    first, halt, last = branch.stations
    halt = replace(halt, position_m=200, kind=StationKind.HALT)
    crossing = replace(branch, stations=(first, halt, last))
    project = forked(level_line(ROOMY, double=True), crossing)
    starting = through(project, "2", "8:08:30", "P", "Q", load=Load(1, length_m=length_m))
    assert kinds(analyse(put_trains(running(project, TO_Z), starting))) == found
