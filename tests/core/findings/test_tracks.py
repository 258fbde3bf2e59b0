import pytest

from tests.core.timetables import analysed, kinds, level_line, station, train
from zuglauf.common.units import TONNE
from zuglauf.core.support.problems import Kind, Severity
from zuglauf.model.train import Call, Load


@pytest.mark.parametrize("calls", ["MZ", "AM", "AMZ"])
def test_a_train_must_fit_where_it_begins_ends_or_stops(calls):
    line, load = level_line(station("M", 10, 100, 150)), Load(300 * TONNE)
    (problem,) = analysed(line, train("1", "8:00", *calls, load=load)).problems
    assert problem.message == "Train 1 is 155 m long, but its track at M holds only 150 m."
    assert kinds(analysed(line, train("1", "8:00", load=load))) == []


def test_a_booking_of_a_track_that_is_gone_is_an_error():
    (problem,) = analysed(level_line(), train("1", "8:00", "A", Call("M", track="3"), "Z")).problems
    assert (problem.kind, problem.severity) == (Kind.UNKNOWN_TRACK, Severity.ERROR)
    assert problem.message == "Train 1 is booked on track 3, which M does not have."
