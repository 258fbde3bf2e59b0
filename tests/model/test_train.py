from dataclasses import replace

import pytest

from tests.model.samples import line_of, place, project_of, steady_engine
from zuglauf.common.errors import ZuglaufError
from zuglauf.model.edits.project import put_trains
from zuglauf.model.edits.trains import copy_of
from zuglauf.model.train import Assistance, Call, Load, Role, WagonGroup

PROJECT = project_of(line_of((9, 0), between=[place("M", 4)]), steady_engine())
TRAIN, START = PROJECT.trains[0], Call("A", departure_s=0)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"calls": (START,)}, "two stations or more"),
        ({"calls": (START, Call("M"), Call("M"))}, "only once"),
        ({"calls": (START, Call("Z", stop=False))}, "stops where it begins"),
        ({"calls": (START, Call("Z", departure_s=9))}, "no departure where it ends"),
        ({"calls": (Call("A"), Call("Z"))}, "one pinned time"),
        ({"calls": (Call("A", departure_s=86_400), Call("Z"))}, "between 00:00 and 23:59"),
        ({"calls": (START, Call("Z"), Call("M"))}, "Train 101 must call .* in running order"),
        ({"calls": (START, Call("Elsewhere"))}, "stations of its line"),
        ({"days": 0}, "at least one day"),
        ({"locomotive_id": "gone"}, "not in the project"),
        ({"load": Load(wagons=(WagonGroup(TRAIN.locomotive_id),))}, "not in the project"),
        (
            {"assistance": (Assistance(TRAIN.locomotive_id, Role.PILOT, "A", "?"),)},
            "not on the line",
        ),
    ],
)
def test_a_project_takes_no_impossible_train(changes, reason):
    with pytest.raises(ZuglaufError, match=reason):
        put_trains(PROJECT, replace(TRAIN, **changes))


def test_trains_are_of_one_pattern_if_only_number_days_and_hour_differ():
    assert replace(copy_of(TRAIN, "103", 3600), days=1).pattern == TRAIN.pattern
    assert replace(TRAIN, load=Load(1000)).pattern != TRAIN.pattern
    assert replace(TRAIN, calls=TRAIN.calls[::2]).pattern != TRAIN.pattern
