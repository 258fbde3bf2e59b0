import random
from dataclasses import replace

import numpy as np
import pytest

from tests.core.traffic.oracle import clashes
from tests.core.traffic.tight_timetables import crowded, passing
from zuglauf.common.units import DAY
from zuglauf.core.analysis import Analyser, analyse, trunk_checker
from zuglauf.model.edits.trains import shift, with_calls
from zuglauf.model.operation.links import Link
from zuglauf.model.tabular import Method
from zuglauf.model.train import Call


def shuttling(seed):
    """Some of the trains come back, linked, after up to an hour and not on all days."""
    dice, project = random.Random(seed), crowded(seed, Method.DYNAMIC)
    trains = []
    for out, timed in ((e.train, e) for e in analyse(project).starting[:5]):
        arrives_s = timed.arrival_s(timed.schedule.last)
        if arrives_s is not None:
            origin = Call(out.calls[-1].station_id, departure_s=arrives_s + dice.randint(720, 3600))
            back = replace(out, id=f"{out.id} back", number=f"{out.number}b", assistance=())
            back = replace(back, days=dice.choice((127, out.days, 0b0110101)))
            trains += [
                replace(out, forms=(Link(back.id),)),
                with_calls(back, [origin, Call(out.calls[0].station_id)]),
            ]
    return replace(project, trains=tuple(trains))


@pytest.mark.parametrize("seed", [2, 3])
def test_no_train_meets_stock_that_stands_in_a_timetable_that_passes(seed):
    for analysis in passing(shuttling(seed), seed):
        assert clashes(analysis) == []


def test_without_stands_they_do_meet(monkeypatch):
    monkeypatch.setattr(trunk_checker, "with_stands", lambda timed, _: timed)
    assert any(clashes(each) for seed in range(12) for each in passing(shuttling(seed), seed))


@pytest.mark.parametrize("seed", range(3))
def test_reuse_equals_a_fresh_calculation(seed):
    dice, project = random.Random(seed), shuttling(seed)
    analyser = Analyser()
    for _ in range(6):
        trains = list(project.trains)
        nth = dice.randrange(len(trains))
        moved = shift(trains[nth], dice.choice((-600, 300, DAY // 2)))
        trains[nth] = dice.choice((moved, replace(trains[nth], forms=())))
        project = replace(project, trains=tuple(trains))
        kept, fresh = analyser.analyse(project), analyse(project)
        assert list(kept.problems) == list(fresh.problems)
        for one, other in zip(kept.trunks.values(), fresh.trunks.values(), strict=True):
            for pair in zip(one.traffic.occupancy, other.traffic.occupancy, strict=True):
                np.testing.assert_array_equal(*pair)
        analyser = dice.choice((analyser, Analyser(kept)))
