from dataclasses import replace

import pytest

from tests.core.timetables import ENGINE, analysed, level_line, train
from tests.model.samples import place
from zuglauf.common.units import TONNE
from zuglauf.model.train import Assistance, Call, Load, Role

LINE = level_line(place("B", 5), place("C", 10), place("D", 15))


def schedule_of(made, **more):
    return analysed(LINE, made, **more).timed_trains["1"].schedule


def test_the_load_changes_at_a_stop_and_a_pilot_goes_part_of_the_way():
    made = train(
        "1",
        "8:00",
        *("Z", Call("C", load=Load(50 * TONNE)), "A"),
        load=Load(200 * TONNE),
        assistance=(Assistance(ENGINE.id, Role.PILOT, "B", "D"),),
    )
    journey = schedule_of(made).journey
    assert [makeup.mass_kg / TONNE for makeup in journey.makeups] == [300, 400, 250, 150]
    assert [[stage[:2] for stage in leg] for leg in journey.legs] == [
        [(-20_000, -15_000), (-15_000, -10_000)],
        [(-10_000, -5000), (-5000, 0)],
    ]


def test_a_train_brakes_in_time_for_a_slower_engine_that_joins_it():
    slow = replace(ENGINE, top_speed_ms=10, id="slow")
    made = train("1", "8:00", assistance=(Assistance(slow.id, Role.BANKER, "C", "D"),))
    schedule = schedule_of(made, locomotives=(ENGINE, slow))
    # From 20 to 10 m/s, or back, takes 20 s for 300 m: 5 s more than at full speed.
    assert schedule.least_s == pytest.approx([270, 255, 500, 275])
