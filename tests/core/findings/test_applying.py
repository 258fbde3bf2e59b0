from dataclasses import replace

import pytest

from tests.core.timetables import PLAIN, analysed, level_line, train
from tests.model.samples import line_of, shipped
from zuglauf.common.units import HOUR, KMH, TONNE
from zuglauf.core.findings.applying import burns_coal, has_brake_figures, has_slot_load
from zuglauf.core.support.problems import Kind, Severity
from zuglauf.core.timetable.slot_loads import Reason
from zuglauf.model.rules import BrakeCell, BrakeRules
from zuglauf.model.train import Call, Load, WagonGroup

DIESEL, STEAM, UNIT = "Generic diesel", "Prussian G 8.1", "Generic diesel multiple unit"
OLD, NEW = shipped("Open wagon, braked"), shipped("Modern coach")
PLAIN_LOAD = Load(100 * TONNE)


def worked(name, load=PLAIN_LOAD, line=None, *, flag=False):
    engine = shipped(name)
    made = train(
        "1", "8:00", "A", Call("Z", arrival_s=9 * HOUR), load=load, locomotive_id=engine.id
    )
    return analysed(
        line or level_line(),
        made,
        engine=engine,
        wagons=(OLD, NEW),
        categories=(replace(PLAIN, goods=True),),
        old_rules_for_all=flag,
    )


def journey(*given, **more):
    return worked(*given, **more).timed_trains["1"].schedule.journey


@pytest.mark.parametrize(
    ("name", "load", "flag", "applies"),
    [
        (DIESEL, PLAIN_LOAD, False, False),
        (DIESEL, Load(wagons=(WagonGroup(NEW.id, 3),)), False, False),
        (DIESEL, PLAIN_LOAD, True, True),
        (DIESEL, Load(wagons=(WagonGroup(OLD.id, 3),)), False, True),
        (STEAM, PLAIN_LOAD, False, True),
    ],
)
def test_the_old_rules_are_for_old_trains_unless_the_project_asks(name, load, flag, applies):
    timed_train = worked(name, load, flag=flag).timed_trains["1"]
    assert (timed_train.pattern.least_slot.bound.reason == Reason.AXLES) == applies
    assert has_brake_figures(timed_train.schedule.journey) == applies


def test_a_lines_own_rules_and_an_entered_percentage_hold_for_a_modern_train():
    slot = worked(DIESEL, line=level_line(max_axles=40)).timed_trains["1"].pattern.least_slot
    assert slot.slot_load_kg == pytest.approx(400 * TONNE)
    table = BrakeRules(table=(BrakeCell(fall_permille=5, speed_ms=30, percent=50),))
    assert has_brake_figures(journey(DIESEL, line=level_line(brakes=table)))
    assert has_brake_figures(journey(DIESEL, replace(PLAIN_LOAD, brake_percent=80)))


def test_a_multiple_unit_has_no_coal_and_a_slot_load_only_with_a_load():
    alone = journey(UNIT, Load())
    assert (has_slot_load(alone), burns_coal(alone)) == (False, False)
    assert has_slot_load(journey(UNIT))
    assert has_slot_load(journey(DIESEL, Load()))
    assert burns_coal(journey(STEAM))


@pytest.mark.parametrize(
    ("fall", "kmh", "severities"),
    [(70, 50, [Severity.ERROR]), (42, 20, [Severity.WARNING]), (30, 100, [])],
)
def test_a_dangerous_fall_stays_a_problem_for_a_modern_train(fall, kmh, severities):
    problems = worked(DIESEL, line=line_of((10, -fall), speed_ms=kmh * KMH, id="line")).problems
    assert [each.severity for each in problems if each.kind == Kind.BRAKES] == severities
