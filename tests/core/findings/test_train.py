from dataclasses import replace

import pytest

from tests.core.timetables import ENGINE, analysed, kinds, level_line, station, train
from tests.model.samples import line_of, place, project_of, shipped, steady_engine
from zuglauf.common.units import HOUR, TONNE
from zuglauf.core.analysis import analyse
from zuglauf.core.support.problems import Kind, Severity
from zuglauf.model.tabular import Method, TabularRules
from zuglauf.model.train import Call, Load, WagonGroup


def messages(*arguments, **more):
    return [problem.message for problem in analysed(*arguments, **more).problems]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (Call("M", arrival_s=8 * HOUR + 480), "has 8 min from A to M, but needs 9 min."),
        (Call("M", arrival_s=7 * HOUR), "is due at M before it has left A."),
        (
            Call("M", stop=True, arrival_s=9 * HOUR, departure_s=9 * HOUR - 60),
            "is to leave M before it arrives.",
        ),
    ],
)
def test_a_pin_that_cannot_be_met(call, message):
    assert messages(level_line(), train("1", "8:00", "A", call, "Z")) == [f"Train 1 {message}"]


def test_too_heavy_for_its_time_it_is_told_its_slot_load_and_where_a_pilot_helps():
    due = Call("Z", arrival_s=8 * HOUR + 1083)  # 63 s lost in starting: 315 t in all
    analysis = analysed(level_line(), train("1", "8:00", "A", due, load=Load(300 * TONNE)))
    assert kinds(analysis) == [Kind.TIME_TOO_SHORT, Kind.OVERLOAD]
    assert analysis.problems[1].message == (
        "Train 1 hauls 300 t, but its slot load is 202 t, set by the time from A to Z. "
        "Pilot needed from A to Z."
    )


def test_longer_than_the_loop_counts_only_where_it_stops():
    line, load = level_line(station("M", 10, 100, 200)), Load(300 * TONNE)
    assert not messages(line, train("1", "8:00", load=load))
    assert not messages(line, train("1", "8:00", "A", "M", "Z", load=load))
    assert messages(line, train("1", "8:00", "A", Call("M", track="1"), "Z", load=load)) == [
        "Train 1 is 155 m long, but its track at M holds only 100 m."
    ]


@pytest.mark.parametrize(
    ("fall", "percent", "severities"),
    [(25, 40, []), (25, 6, [Severity.ERROR]), (45, 100, [Severity.WARNING])],
)
def test_brakes_too_weak_for_a_fall_or_a_fall_beyond_the_rule(fall, percent, severities):
    line = line_of((9, 0), (1, -fall), (10, 0), id="line")
    line = replace(line, brakes=replace(line.brakes, branch_line=True))
    analysis = analysed(line, train("1", "8:00", load=Load(TONNE, brake_percent=percent)))
    found = [(each.kind, each.severity, each.position_m) for each in analysis.problems]
    assert found == [(Kind.BRAKES, severity, 9500) for severity in severities]
    assert all(f"{fall}" in each.message for each in analysis.lines["line"].on_profile)


def test_the_wrong_gauge():
    assert messages(level_line(gauge_m=1), train("1", "8:00")) == [
        "Train 1 has Steady, built for 1435 mm, on a line of 1000 mm gauge."
    ]


@pytest.mark.parametrize("loaded", [True, False])
def test_a_wagon_is_too_heavy_for_the_track_only_when_loaded(loaded):
    wagon = shipped("Modern bogie wagon")
    analysis = analysed(
        level_line(axle_load_kg=12 * TONNE),
        train("1", "8:00", load=Load(wagons=(WagonGroup(wagon.id, 1, loaded),))),
        engine=replace(ENGINE, axle_load_kg=12 * TONNE),
        wagons=(wagon,),
    )
    assert kinds(analysis) == [Kind.AXLE_LOAD] * loaded


def test_causes_come_before_what_follows_from_them():
    line = line_of((9, 0), (1, -25), (10, 0), gauge_m=1, id="line")
    due, load = Call("Z", arrival_s=8 * HOUR + 1100), Load(TONNE, brake_percent=6)
    found = kinds(analysed(line, train("1", "8:00", "A", due, load=load)))
    assert found == [Kind.BRAKES, Kind.GAUGE, Kind.TIME_TOO_SHORT]


def test_the_stall_that_is_named_is_the_one_that_ends_the_booked_times():
    # Momentum carries the dynamic run up a pitch that the tables refuse; it stalls further on.
    gradients = (4, 0), (0.8, 25), (3, 0), (6, 30)
    line = line_of(*gradients, between=[place("B", 7)], tabular=TabularRules(Method.TABULAR))
    (timed_train,) = analyse(project_of(line, steady_engine(), 500)).timed_trains.values()
    assert timed_train.schedule.stall.distance_m > 7000
    assert timed_train.arrival_s(1) is None
    (stall,) = (each for each in timed_train.pattern.findings if each.kind == Kind.STALL)
    assert (stall.position_m, stall.station_index) == (4000, 1)
