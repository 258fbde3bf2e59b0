import pytest

from zuglauf.common.steps import multiples, round_step


def test_round_steps():
    found = [round_step(value) for value in (0.03, 1, 1.1, 2, 4.9, 51, 1000)]
    assert found == pytest.approx([0.05, 1, 2, 2, 5, 100, 1000])


def test_multiples_include_both_ends():
    assert multiples(0.1, -0.1, 0.3) == pytest.approx([-0.1, 0, 0.1, 0.2, 0.3])
    assert multiples(5, 1, 4) == []
