"""At 72 km/h on the level, with 0.5 m/s² each way: A to Z takes 1,040 s without a stop."""

from dataclasses import replace
from datetime import date

import pytest

from tests.core.networks import forked, level_branch, running
from tests.core.timetables import ENGINE, PLAIN, kinds, level_line, timetable, train, with_method
from zuglauf.common.units import HOUR, KM
from zuglauf.core.analysis import Analyser, analyse
from zuglauf.core.operation.restrictions import restrictions_met
from zuglauf.core.planning.accepting import accept
from zuglauf.core.planning.pathing import find_slot, for_one_date, why_no_slot
from zuglauf.core.planning.problem_groups import grouped
from zuglauf.model.operation.calendar import Period
from zuglauf.model.operation.dates import Dates
from zuglauf.model.operation.restriction import Restriction
from zuglauf.model.station import Direction
from zuglauf.model.tabular import Method
from zuglauf.model.train import Call

MARCH = [date(2031, 3, day) for day in range(1, 10)]
EIGHT = 8 * 3600


def works(start_km, end_km, speed_ms=None, **more):
    more = {"period": Period(MARCH[1], MARCH[3])} | more
    return Restriction("Works", start_km * KM, end_km * KM, speed_ms, **more)


def under(restrictions, *trains, **more):
    line = level_line(restrictions=tuple(restrictions), speed_ms=20, double=True)
    return timetable(line, *(trains or [train("1", "8:00")]), **more)


def dates_met(restriction, *trains):
    analysis = analyse(under([restriction], *trains))
    met = restrictions_met(analysis.project, analysis.timed_trains["1"])
    assert kinds(analysis) == ["closure"] * len(met)
    return met[0].dates if met else None


def test_a_closure_holds_from_the_head_s_coming_until_the_tail_has_left():
    comes_s, goes_s = EIGHT + 20 + 4000 / 20, EIGHT + 20 + (6000 + ENGINE.length_m) / 20
    assert not dates_met(works(4, 6, until_s=comes_s))
    assert dates_met(works(4, 6, until_s=comes_s + 1)) == Dates.of(MARCH[1:4])
    assert dates_met(works(4, 6, from_s=goes_s - 0.1))
    assert not dates_met(works(4, 6, from_s=goes_s + 0.1))


def test_a_closure_counts_over_midnight_and_in_its_own_direction():
    night = works(4, 6, from_s=22 * HOUR, until_s=5 * HOUR)
    assert dates_met(night, train("1", "4:00")) == Dates.of(MARCH[2:5])
    assert dates_met(replace(night, continuous=True)) == Dates.of(MARCH[2:3])
    back = works(4, 6, direction=Direction.REVERSE)
    assert not dates_met(back)
    assert dates_met(back, train("1", "8:00", "Z", "A"))


def test_a_station_is_closed_only_within_the_stretch():
    for calls in ("MZ", "ZM"):
        assert not dates_met(works(0, 10), train("1", "8:00", *calls))
    waiting = train("1", "8:00", "A", Call("M", dwell_s=7200), "Z")
    hour = {"from_s": 9 * HOUR, "until_s": 10 * HOUR}
    assert dates_met(works(9, 11, **hour), waiting)
    assert not dates_met(works(0, 10, **hour), waiting)


def test_a_limit_costs_braking_the_stretch_with_the_tail_and_starting():
    # To 10 m/s and back takes 40 s over 600 m, which is 10 s lost.
    lost_s = 10 + (2000 + ENGINE.length_m) / 20
    project = under([works(4, 6, 10)])
    (problem,) = analyse(project).problems
    assert (problem.kind, problem.severity) == ("temporary-limit", "error")
    assert problem.extent == pytest.approx(lost_s, abs=0.1)
    assert [bool(analyse(project, day).problems) for day in MARCH[:2]] == [False, True]
    eased = replace(project, categories=(replace(PLAIN, margin=0.15),))
    assert [each.severity for each in analyse(eased).problems] == ["warning"]
    # The margin of 156 s will do for either of two, but not on their common date.
    later = works(14, 16, 10, period=Period(MARCH[3], MARCH[5]))
    both = under([works(4, 6, 10), later], categories=eased.categories)
    error, *warnings = analyse(both).problems
    assert error.extent == pytest.approx(2 * lost_s - 156, abs=0.2)
    assert "4 Mar 2031" in error.message
    assert [each.severity for each in warnings] == ["warning"] * 2


def test_an_edit_keeps_the_runs_and_further_dates_are_not_accepted():
    analyser = Analyser()
    before = analyser.analyse(under([works(4, 6)]))
    (group,) = grouped(before)
    project = accept(group, "Works train")
    assert not analyser.analyse(project).problems
    line = replace(project.lines[0], restrictions=(works(4, 6, period=Period(MARCH[1], None)),))
    after = analyser.analyse(replace(project, lines=(line,)))
    assert kinds(after) == ["closure"]
    assert after.timed_trains["1"].schedule.runs[0] is before.timed_trains["1"].schedule.runs[0]


@pytest.mark.parametrize("speed_ms", [None, 10])
def test_a_slot_comes_to_the_stretch_as_the_works_end(speed_ms):
    project = under([works(4, 6, speed_ms, until_s=12 * HOUR)], train("1", "15:00"))
    assert find_slot(analyse(project), project.train("1"), EIGHT).anchor_s == 12 * HOUR - 220
    project, like = for_one_date(project, project.train("1"), MARCH[0])
    assert find_slot(analyse(project), like, EIGHT).anchor_s == EIGHT


def test_a_closure_that_leaves_no_slot_is_named():
    analysis = analyse(under([works(4, 6)]))
    assert find_slot(analysis, analysis.project.train("1"), EIGHT) is None
    assert why_no_slot(analysis, analysis.project.train("1")).endswith("Works.")


def test_a_limit_slows_a_train_that_is_timed_by_the_tables_or_has_no_locomotive():
    tabled = with_method(under([works(4, 6, 2)]), Method.TABULAR)
    bare = train("1", "8:00", "A", Call("Z", arrival_s=EIGHT + 1200), locomotive_id=None)
    (problem,) = analyse(tabled).problems
    assert problem.extent > 2000 / 2 - 1040 / 2
    (problem,) = analyse(under([works(4, 6, 1)], bare)).problems
    assert problem.extent == 2000 - 1200


def test_a_through_train_meets_a_closure_on_a_branch_in_that_one_s_direction():
    analyser, found = Analyser(), []
    project = running(forked(), ("1", "8:00", "A", "Q"), ("2", "9:00", "Q", "A"))
    for direction in Direction:
        branch = level_branch(restrictions=(works(2, 3, direction=direction),))
        (problem,) = analyser.analyse(replace(project, lines=(project.lines[0], branch))).problems
        found.append(
            (project.train(problem.train_ids[0]).number, problem.line_id, problem.position_m)
        )
    assert found == [("1", branch.id, 2000), ("2", branch.id, 3000)]
