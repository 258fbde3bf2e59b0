from dataclasses import replace

import pytest

from tests.core.generated_networks import generated_network
from tests.core.networks import forked, level_branch, running, through
from tests.core.timetables import kinds, level_line, station, timetable, train
from tests.core.traffic.test_throats import FROM_Q, TO_Z, double
from zuglauf.common.units import HOUR, KMH
from zuglauf.core.analysis import analyse
from zuglauf.core.planning.accepting import accept
from zuglauf.core.planning.group_words import describe
from zuglauf.core.planning.problem_groups import accepted_groups, grouped
from zuglauf.core.planning.remedies import held, remedies
from zuglauf.model.edits.network.cutting import cut_line, turned_round
from zuglauf.model.edits.network.joining import join
from zuglauf.model.edits.project import put_trains
from zuglauf.model.network.path import Change, Corridor
from zuglauf.model.station import StationTrack
from zuglauf.model.train import Call


def offered(project):
    """The remedies of its first problem, each of which cures all."""
    analysis = analyse(project)
    found = remedies(analysis, analysis.problems[0])
    for remedy in found:
        assert kinds(analyse(put_trains(project, remedy.train))) == []
    return {(each.train.id, each.track or each.station) for each in found}


def test_either_train_may_wait_before_the_points():
    assert offered(running(double(), TO_Z, FROM_Q)) == {("1", "M"), ("2", "P")}


def test_a_train_that_comes_back_is_held_on_its_way_back():
    project = running(forked(), ("1", "8:00", "A", "Q", "A"))
    at_m_s = analyse(project).timed_trains["1"].departure_s(5)
    project = running(project, ("2", f"8:{at_m_s // 60 - 480}", "A", "Z"))
    analysis = analyse(project)
    (own,) = (r for r in remedies(analysis, analysis.problems[0]) if r.train.id == "1")
    assert [call.station_id for call in own.train.calls] == ["A", "Q", "M#2", "A#2"]
    assert ("1", "M") in offered(project)


def test_a_hold_at_a_reversal_comes_on_top_of_its_time():
    project = running(forked(), ("1", "8:00", "Z", "Q"))
    before = analyse(project).timed_trains["1"]
    after = analyse(put_trains(project, held(before, 1, 60)))
    assert after.timed_trains["1"].departure_s(1) == before.arrival_s(1) + 12 * 60 + 60
    assert not after.problems


def test_a_train_that_lacks_only_the_fast_track_is_offered_the_loop():
    tracks = StationTrack("1"), StationTrack("2", turnout_speed_ms=40 * KMH)
    line = level_line(replace(station("M", 10, None), tracks=tracks))
    standing = train("1", "8:00", "A", Call("M", dwell_s=HOUR, track="1"), "Z")
    assert ("3", "2") in offered(timetable(line, standing, train("3", "8:20")))


def hurried(project, number, leaves_s, *calls):
    """It has one minute from P to Q."""
    pins = Call("P", departure_s=leaves_s + HOUR), Call("Q", arrival_s=leaves_s + HOUR + 60)
    return through(project, number, f"{leaves_s // HOUR}:00", *calls, *pins)


def test_findings_are_grouped_where_they_lie_and_not_where_their_trains_start():
    project = forked()
    trains = (hurried(project, str(n), 3 * n * HOUR, at) for n, at in enumerate("AZM", 1))
    corridor = Corridor("Back", "branch", "Q", (Change("M", "line"),), "A", "back")
    project = replace(put_trains(project, *trains), corridors=(corridor,))
    (group,) = (g for g in grouped(analyse(project)) if g.cause.kind == "time-too-short")
    assert describe(group) == "3 trains are 3 min short between P and Q."
    assert group.spans == [("branch", 4000, 8000)]
    assert group.span_on(project.line("line")) is None
    ends = [project.line("back").station(each).position_m for each in "QP"]
    assert group.span_on(project.line("back")) == tuple(ends)


def test_junction_conflicts_are_told_together():
    later = ("3", "9:00", "A", "Z"), ("4", "9:01:40", "Q", "A")
    (group,) = grouped(analyse(running(double(), TO_Z, FROM_Q, *later)))
    assert describe(group) == "2 times, two trains need the same points at M."


def all_accepted(project):
    while groups := [each for each in grouped(analyse(project)) if each.remark is None]:
        project = accept(groups[0], "Known")
    return project


@pytest.mark.parametrize("seed", range(3))
def test_each_problem_of_a_network_is_in_one_group_and_can_be_accepted(seed):
    project = generated_network(seed, trains=4)
    analysis = analyse(project)
    told = [problem.message for group in grouped(analysis) for problem in group.problems()]
    assert sorted(told) == sorted(problem.message for problem in analysis.problems)
    assert all(map(describe, grouped(analysis)))
    after = analyse(all_accepted(project))
    assert not after.problems
    assert sum(map(len, accepted_groups(after))) == len(told)


@pytest.mark.parametrize(
    "edit",
    [
        lambda project: cut_line(project, "line", "M"),
        lambda project: turned_round(project, "line"),
        lambda project: turned_round(cut_line(project, "line", "M"), "line"),
        lambda project: join(project, ("line", "M"), ("branch", "M")),
        lambda project: join(project, ("branch", "Q"), ("line", "Z"), turned=True),
    ],
)
def test_acceptances_outlast_changes_that_leave_the_problem_as_it_is(edit):
    late = train("5", "12:00", "M", Call("Z", arrival_s=12 * HOUR + 60))
    project = timetable(level_line(), train("1", "8:00"), train("2", "8:10", "Z", "A"), late)
    project = all_accepted(replace(project, lines=(level_branch(), *project.lines)))
    assert len(project.accepted) > 1
    assert kinds(analyse(edit(project))) == []


def test_reversals_that_are_too_quick_are_told_together():
    def quick(hour):
        stay = Call("M", arrival_s=hour * HOUR + 900, departure_s=hour * HOUR + 1020)
        return str(hour), f"{hour}:00", "Z", stay, "Q"

    (group,) = grouped(analyse(running(forked(), quick(8), quick(9))))
    assert describe(group) == "2 trains are 10 min short of time to reverse at M."
