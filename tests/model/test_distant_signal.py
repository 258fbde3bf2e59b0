from dataclasses import replace

import pytest

from tests.model.samples import limit
from zuglauf.common.units import KMH
from zuglauf.model.distant_signal import is_too_near, with_line_speed, with_suitable_distant_signal
from zuglauf.model.edits.project import new_line


@pytest.mark.parametrize(
    ("kmh", "distance_m"), [(30, 700), (112, 700), (120, 800), (160, 1500), (599, 19_800)]
)
def test_the_first_speed_of_a_new_line_places_its_signals(kmh, distance_m):
    line = with_line_speed(new_line("L"), kmh * KMH, has_trains=False)
    assert (line.signalling.distant_signal_m, is_too_near(line)) == (distance_m, False)


def test_no_other_change_of_speed_moves_them():
    slow = with_line_speed(new_line("L"), 80 * KMH, has_trains=False)
    for line, has_trains in ((slow, False), (new_line("L"), True)):
        faster = with_line_speed(line, 160 * KMH, has_trains=has_trains)
        assert (faster.signalling, is_too_near(faster)) == (line.signalling, True)


def test_a_limit_for_one_direction_counts():
    line = replace(new_line("L"), speed_ms=80 * KMH, reverse_limits=(limit(1, 2, 140),))
    assert with_suitable_distant_signal(line).signalling.distant_signal_m == 1100
