import pytest

from tests.core.rosters.samples import numbers, rostering
from tests.core.timetables import level_line, timetable, train
from zuglauf.common.errors import ZuglaufError
from zuglauf.core.rosters.moves import Move
from zuglauf.model.operation.links import Link


def moved(project, number, beside, **rules):
    planner = rostering(project, **rules)
    roster = planner.roster()
    found = {e.trip.train.number: (each, e) for each in roster.diagrams for e in each.duties}
    return Move(planner, roster, *found[number], with_rest=False).to(found[beside][0])


def test_a_train_that_starts_elsewhere_is_reached_by_an_empty_run_if_those_are_allowed():
    trains = train("1", "9:00"), train("2", "9:10", "Z", "A"), train("3", "12:00")
    project = timetable(level_line(double=True), *trains)
    with pytest.raises(ZuglaufError, match="it ends at Z, and 3 starts at A"):
        moved(project, "3", "1")
    after = moved(project, "3", "1", empty_runs=True)
    assert numbers(rostering(after).roster()) == [["1", "1E", "3"], ["2"]]


def test_a_link_into_the_next_day_gives_way():
    first = train("1", "9:00", forms=(Link("0"),))
    trains = train("0", "6:00", "Z", "A"), first, train("2", "12:00", "Z", "A")
    after = moved(timetable(level_line(), *trains), "2", "1")
    assert after.train("1").forms == (Link("2", put_away=True),)
