"""A batch also takes trains whose effort or makeup changes between two stops, or that reverse."""

import random
from dataclasses import replace
from unittest.mock import patch

from hypothesis import given, settings

from tests.core.generated_networks import generated_network
from tests.core.timetables import generated, seeds
from tests.core.traffic.timing.test_batch import assert_as_alone, batches_from, dragged, history
from tests.model.samples import shipped
from tests.sweeps import sweep
from zuglauf.core.analysis import analyse
from zuglauf.core.traffic.timing import pattern_cache
from zuglauf.model.line import Stretch
from zuglauf.model.rules import DesignRules, SpeedRule
from zuglauf.model.train import Assistance, Role

ENGINES = shipped("Generic electric"), shipped("Generic diesel")


def with_stages(seed):
    """Neutral sections, some just beside stations, and bankers that drop off on the move."""
    project, dice = generated(seed, trains=5), random.Random(seed)
    (line,) = project.lines
    beside_m = (each.position_m + dice.uniform(-700, 300) for each in line.stations)
    starts_m = {*beside_m, *(dice.uniform(line.start_m, line.end_m) for _ in range(3))}
    neutral = []
    for start_m in sorted(starts_m):
        if (neutral[-1].end_m if neutral else line.start_m) < start_m < line.end_m - 300:
            neutral.append(Stretch(start_m, start_m + dice.choice((5, 60, 250))))
    wired = (Stretch(line.start_m, line.end_m),)
    trains = []
    for train in project.trains:
        first, *others = project.stations_of(train)
        banker = Assistance(ENGINES[1].id, Role.BANKER, first.id, dice.choice(others).id)
        engine_id = ENGINES[dice.random() < 0.2].id
        assistance = (banker,) * (dice.random() < 0.4)
        trains.append(replace(train, locomotive_id=engine_id, assistance=assistance))
    return replace(
        project,
        lines=(replace(line, electrified=wired, neutral_sections=tuple(neutral)),),
        locomotives=ENGINES,
        trains=tuple(trains),
    )


@settings(max_examples=sweep(8, full=300))
@given(seeds)
def test_each_gets_what_it_would_alone_through_drags_and_undoing(seed):
    assert_as_alone(history(with_stages(seed), random.Random(seed), dragged))


def reversing(seed):
    """Heavy trains that reverse, on gradients whose falls set limits."""
    project, dice = generated_network(seed, trains=12, limits=True), random.Random(seed)
    rules = DesignRules(speed_rule=SpeedRule.HISTORICAL)
    turning = [each for each in project.trains if project.network.exactly(each.path).turns]
    heavy = (
        replace(each, load=replace(each.load, mass_kg=dice.choice((1, 3)) * each.load.mass_kg))
        for each in turning[:4]
    )
    lines = tuple(replace(line, design=rules) for line in project.lines)
    return replace(project, lines=lines, trains=tuple(heavy))


@settings(max_examples=sweep(5, full=200))
@given(seeds)
def test_so_does_each_that_reverses(seed):
    assert_as_alone(history(reversing(seed), random.Random(seed), dragged, steps=6))


def test_none_is_timed_alone():
    with batches_from(1), patch.object(pattern_cache, "running_times_of", None):
        timed_trains = analyse(with_stages(1)).timed_trains.values()
        assert analyse(reversing(1)).timed_trains
    assert max(len(leg) for each in timed_trains for leg in each.schedule.journey.legs) > 3
