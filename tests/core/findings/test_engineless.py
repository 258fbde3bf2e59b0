from tests.core.timetables import analysed, level_line, train
from zuglauf.common.units import KMH
from zuglauf.core.support.problems import Kind, Severity
from zuglauf.model.train import Call


def test_a_stretch_without_times_is_not_passed_in_silence():
    calls = "A", Call("M", arrival_s=9 * 3600), "Z"
    (problem,) = analysed(level_line(), train("1", "8:00", *calls, locomotive_id=None)).problems
    assert (problem.kind, problem.severity) == (Kind.UNCHECKED, Severity.WARNING)
    assert "no times from M to Z" in problem.message


def test_a_time_that_the_speed_limits_do_not_allow_is_too_short():
    def severities(taken_s, **more):
        timed = train("1", "0:00", "A", Call("Z", arrival_s=taken_s), locomotive_id=None)
        found = analysed(level_line(speed_ms=72 * KMH), timed, **more).problems
        return [(each.kind, each.severity) for each in found]

    assert severities(1000) == []
    assert severities(999) == severities(0) == [(Kind.TIME_TOO_SHORT, Severity.ERROR)]
    assert severities(970, tolerance_s=30) == [(Kind.TIME_TOO_SHORT, Severity.WARNING)]
