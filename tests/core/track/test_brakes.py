import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.model.samples import journey_on, line_of, place, printed, steady_engine
from zuglauf.common.units import KMH, TONNE
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.track.brakes import (
    Footing,
    brake_need,
    formula_percent,
    highest_speed_ms,
    section_need,
    speed_limits,
    table_cells,
)
from zuglauf.core.track.directed_line import directed_line
from zuglauf.core.track.sections import brake_sections
from zuglauf.model.rules import BrakeCell, BrakeRules
from zuglauf.model.train import Load

MAIN, BRANCH = BrakeRules(), BrakeRules(branch_line=True)


def percent(kmh, gradient, rules=MAIN):
    return brake_need(rules, kmh * KMH, gradient).percent


def section_on(gradient):
    return brake_sections(directed_line(line_of((3, gradient)), reverse=False))[0]


@pytest.fixture(scope="module")
def cells(data):
    return [
        (row["line_class"] == "branch", *map(float, list(row.values())[1:]))
        for row in printed(data, "brake-percentages-1901.csv")
    ]


def test_all_365_printed_cells_are_met_exactly(cells):
    assert len(cells) == len(table_cells(MAIN) + table_cells(BRANCH)) == 365
    for branch, fall, kmh, expected in cells:
        assert brake_need(BRANCH if branch else MAIN, kmh * KMH, -fall) == (expected, Footing.TABLE)


def test_the_formula_is_within_1_2_of_every_cell(cells):
    for branch, fall, kmh, expected in cells:
        assert formula_percent(kmh, fall, branch_line=branch) == pytest.approx(expected, abs=1.2)


@pytest.mark.parametrize(
    ("kmh", "fall", "expected"),
    [(65, 10, 44), (64.9, 10, 43), (60, 9, 37), (60, 8.9, 36), (75, 11, 58), (42, 27, 48)],
)
def test_between_the_cells_it_is_interpolated_and_rounded_half_up(kmh, fall, expected):
    assert percent(kmh, -fall) == expected


def test_below_the_table_its_first_row_and_column_hold():
    assert percent(60, 0) == percent(60, -0.4) == 23
    assert (percent(3, -20), percent(3, -20, BRANCH)) == (19, 18)


@pytest.mark.parametrize(
    ("kmh", "rise", "rules", "expected"),
    [(60, 10, MAIN, 20), (80, 5, MAIN, 43), (40, 20, MAIN, 19), (30, 20, BRANCH, 18)],
)
def test_uphill_it_drops_but_not_below_the_lowest_column(kmh, rise, rules, expected):
    assert percent(kmh, rise, rules) == expected


@pytest.mark.parametrize(
    ("kmh", "fall", "footing"),
    [
        (100, 10, Footing.TABLE),
        (101, 10, Footing.FORMULA),
        (95, 12, Footing.FORMULA),
        (20, 40, Footing.TABLE),
        (20, 40.1, Footing.NO_RULE),
    ],
)
def test_a_case_outside_the_table_is_said_to_be(kmh, fall, footing):
    assert brake_need(MAIN, kmh * KMH, -fall).footing == footing


@given(st.sampled_from([MAIN, BRANCH]), st.integers(-600, 600))
def test_a_higher_speed_never_needs_less(rules, tenths):
    needs = [percent(kmh, tenths / 10, rules) for kmh in range(161)]
    assert needs == sorted(needs)


@given(st.sampled_from([MAIN, BRANCH]), st.integers(-45, 45), st.integers(0, 100))
def test_the_highest_speed_is_the_inverse(rules, gradient, has):
    speed_ms = highest_speed_ms(rules, has, section_on(gradient))
    if speed_ms is None:
        assert percent(0, gradient, rules) > has
    else:
        kmh = round(speed_ms / KMH)
        assert percent(kmh, gradient, rules) <= has < percent(kmh + 1, gradient, rules)


def test_a_section_needs_the_more_of_what_its_rise_and_its_fall_ask():
    assert section_need(MAIN, 20 * KMH, 25, 2).percent == 25
    assert section_need(MAIN, 80 * KMH, 10, 2).percent == 46
    assert section_need(MAIN, 60 * KMH, 41, 30) == (74, Footing.NO_RULE)


def test_the_users_own_table_takes_the_place_of_the_printed_one():
    figures = (0, 40, 10), (0, 80, 50), (10, 40, 20), (10, 80, 70)
    rules = BrakeRules(table=tuple(BrakeCell(fall, kmh * KMH, b) for fall, kmh, b in figures))
    assert percent(60, -5, rules) == 38
    assert highest_speed_ms(rules, 20, section_on(-10)) == 40 * KMH


def test_the_speed_that_the_brakes_allow_limits_the_run():
    line = line_of((4, 0), (4, -10), between=[place("M", 4)])
    limits = speed_limits(directed_line(line, reverse=False), 23)
    assert (limits.values / KMH).round().tolist() == [60, 43]
    run = RunCache().journey(journey_on(line, steady_engine(), load=Load(TONNE, brake_percent=23)))
    assert (run.speed_at(2000), run.speed_at(6000)) == pytest.approx((60 * KMH, 43 * KMH))
