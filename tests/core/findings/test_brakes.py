from dataclasses import replace

import pytest

from tests.core.timetables import analysed, train
from tests.model.samples import line_of, shipped
from zuglauf.common.units import HOUR, KMH, TONNE
from zuglauf.core.support.problems import Kind, Severity
from zuglauf.model.rules import BrakeCell, BrakeRules
from zuglauf.model.train import Call, Load, WagonGroup

ERROR, WARNING = Severity.ERROR, Severity.WARNING


def on_a_fall(fall, kmh, engine, load, *calls, **more):
    line = line_of((10, -fall), speed_ms=kmh * KMH, id="line", **more)
    made = train("1", "8:00", *calls, load=load, locomotive_id=engine and shipped(engine).id)
    settings = {"engine": shipped(engine or "Generic diesel"), "wagons": (shipped("Modern coach"),)}
    return [each for each in analysed(line, made, **settings).problems if each.kind == Kind.BRAKES]


def test_more_than_every_wagon_cannot_be_braked():
    (problem,) = on_a_fall(70, 50, "Prussian G 8.1", Load(900 * TONNE))
    assert problem.severity == ERROR
    assert "at 50 km/h, 141 % must be braked" in problem.message


@pytest.mark.parametrize(
    ("engine", "load_t", "fall", "kmh", "severities"),
    [
        ("Prussian G 8.1", 900, 40, 50, []),  # 80 in the printed table
        ("Prussian G 8.1", 900, 45, 30, [WARNING]),
        ("Prussian P 8", 200, 25, 70, []),  # 78
        ("Prussian P 8", 200, 25, 90, [ERROR]),
        ("Generic electric", 400, 10, 160, []),  # 91 in the last column
        ("Generic electric", 400, 25, 160, [WARNING]),
        ("Generic diesel", 900, 70, 50, [ERROR]),
        ("Generic electric multiple unit", 0, 0, 160, []),
        ("Generic electric multiple unit", 0, 40, 160, []),
        ("Generic electric multiple unit", 0, 45, 160, [WARNING]),
    ],
)
def test_a_train_that_gives_no_percentage(engine, load_t, fall, kmh, severities):
    found = on_a_fall(fall, kmh, engine, Load(load_t * TONNE))
    assert [each.severity for each in found] == severities


def test_modern_wagons_may_outrun_the_table():
    coaches = Load(wagons=(WagonGroup(shipped("Modern coach").id, 6),))
    assert not on_a_fall(25, 160, "Generic electric", coaches)


def test_an_own_table_may_reckon_with_more_than_100():
    table = tuple(BrakeCell(80, kmh * KMH, percent) for kmh, percent in ((20, 110), (60, 150)))
    assert not on_a_fall(70, 50, "Generic diesel", Load(TONNE), brakes=BrakeRules(table=table))


@pytest.mark.parametrize(
    ("fall", "minutes", "percent", "severities"),
    [
        (0, 3, None, []),
        (70, 12, None, [ERROR]),
        (70, 60, None, [WARNING]),
        (25, 12, 53, []),  # the printed figure for 50 km/h
        (25, 12, 52, [ERROR]),
    ],
)
def test_a_train_with_no_locomotive_goes_by_its_times(fall, minutes, percent, severities):
    due = Call("Z", arrival_s=8 * HOUR + 60 * minutes)
    found = on_a_fall(fall, 200, None, Load(brake_percent=percent), "A", due)
    assert [each.severity for each in found] == severities


@pytest.mark.parametrize(("distance_m", "count"), [(1410, 1), (1412, 0)])
def test_distant_signals_too_near_are_one_warning(distance_m, count):
    line = line_of(*[(1, 0)] * 30, speed_ms=160 * KMH, id="line")
    line = replace(line, signalling=replace(line.signalling, distant_signal_m=distance_m))
    problems = analysed(line).problems
    assert [(each.kind, each.severity) for each in problems] == [
        (Kind.DISTANT_SIGNAL, WARNING)
    ] * count
    assert all("160 km/h" in each.message and "0.7 m/s²" in each.message for each in problems)
