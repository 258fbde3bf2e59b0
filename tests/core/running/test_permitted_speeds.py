import numpy as np
import pytest

from tests.core.timetables import analysed, level_line, train
from tests.model.samples import limit
from zuglauf.core.running.permitted_speeds import permitted_speeds
from zuglauf.model.train import Load


def speeds(calls, *limits):
    """From which km and how fast, for a train of 420 m. M is at km 10."""
    made = train("1", "8:00", *calls, load=Load(1, length_m=400))
    journey = analysed(level_line(limits=limits), made).timed_trains["1"].schedule.journey
    pieces = [(abs(p.start_m) / 1000, p.speed_ms * 3.6) for p in permitted_speeds(journey)]
    changes = [p for i, p in enumerate(pieces) if not i or p[1] != pieces[i - 1][1]]
    return [tuple(each) for each in np.round(changes, 3).tolist()]


@pytest.mark.parametrize(
    ("calls", "limits", "expected"),
    [
        ("MZ", [(9, 9.9, 10)], [(10, 10), (10.32, 72)]),
        ("MZ", [(9, 10, 10)], [(10, 10), (10.42, 72)]),
        ("MZ", [(9, 9.58, 10)], [(10, 72)]),
        ("MA", [(10.1, 11, 10)], [(10, 10), (9.68, 72)]),
        ("MA", [(9, 9.9, 10)], [(10, 72), (9.9, 10), (9, 72)]),
        ("AZ", [(9, 9.9, 10)], [(0, 72), (9, 10), (9.9, 72)]),
        ("AMZ", [(9, 9.9, 10)], [(0, 72), (9, 10), (9.9, 72), (10, 10), (10.32, 72)]),
        ("MZ", [(9, 9.9, 10), (9.9, 10.2, 40)], [(10, 10), (10.32, 40), (10.62, 72)]),
        ("MZ", [(9, 9.9, 40), (10.1, 11, 10)], [(10, 40), (10.1, 10), (11, 72)]),
    ],
)
def test_a_limit_under_a_starting_train_holds_until_its_tail_is_clear(calls, limits, expected):
    assert speeds(calls, *(limit(*each) for each in limits)) == expected
