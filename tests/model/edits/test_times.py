from dataclasses import replace

import pytest

from tests.model.samples import line_of, place
from zuglauf.common.notation import parse_time
from zuglauf.model.edits.times import Event, on_its_day
from zuglauf.model.edits.trains import new_train
from zuglauf.model.train import Call, Category

LINE = line_of((12, 0), between=[place("B", 3)])
TRAIN = new_train(LINE, Category("Local"), "1", 0)


@pytest.mark.parametrize(
    ("arrives", "station", "typed", "meant"),
    [
        ("19:07", "B", "7:30", "7:30 +1"),
        ("19:07", "B", "19:05", "19:05"),
        ("6:00", "B", "22:00", "22:00"),
        ("0:10", "A", "23:50", "23:50 -1"),
        ("22:00", "A", "6:00", "6:00"),
    ],
)
def test_a_typed_departure_finds_its_day(arrives, station, typed, meant):
    train = replace(TRAIN, calls=(Call("A"), Call("B", arrival_s=parse_time(arrives)), Call("Z")))
    assert on_its_day(train, LINE, Event(station, arrival=False), parse_time(typed)) == parse_time(
        meant
    )
