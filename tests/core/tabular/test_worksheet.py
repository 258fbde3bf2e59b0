import math
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.model.samples import (
    journey_on,
    limit,
    line_of,
    lines,
    place,
    post,
    shipped,
    steady_engine,
)
from zuglauf.common.units import KMH, KN, KW, TONNE, G
from zuglauf.core.tabular.rows import Cause, Variant, unit_time
from zuglauf.core.tabular.worksheet import Worksheet
from zuglauf.model.edits.tabular import with_block_limit
from zuglauf.model.station import StationKind
from zuglauf.model.tabular import Occasion, Supplement, TabularTiming
from zuglauf.model.train import Assistance, Call, Load, Role
from zuglauf.model.vehicles import PowerRating
from zuglauf.workspace import open_files

G81 = shipped("Prussian G 8.1 (no preheater)")
# Without resistance, so that its balancing speed is power over weight times gradient.
CONSTANT_POWER = steady_engine(top_kmh=108, traction=PowerRating(1000 * KW, 300 * KN))
THROUGH = (Call("A", departure_s=0), Call("Z"))


def sheet(*arguments, **changes):
    return Worksheet(journey_on(*arguments, **changes))


def timings(worksheet, variant=Variant.SHORTEST):
    return [row.timings[variant] for block in worksheet.blocks for row in block.timed.rows]


def supplements_s(worksheet, occasion, variant=Variant.SHORTEST):
    allowances = (each for block in worksheet.blocks for each in block.allowances)
    return [each.times_s[variant] for each in allowances if each.occasion == occasion]


@pytest.mark.parametrize(("kmh", "printed"), [(15, 4.0), (33, 1.82), (55, 1.09), (96, 0.625)])
def test_unit_times_are_geibels(kmh, printed):
    assert unit_time(kmh * KMH) == pytest.approx(printed, abs=0.005)


@pytest.mark.parametrize(
    ("variant", "power_kw", "mass_t"),
    [(Variant.SCHEDULED, 900, 900), (Variant.SHORTEST, 1000, 900), (Variant.LIGHTER, 1000, 700)],
)
def test_the_load_allows_the_balancing_speed(variant, power_kw, mass_t):
    (timing,) = timings(sheet(line_of((5, 10)), CONSTANT_POWER, 800), variant)
    speed_ms = power_kw / (mass_t * G * 0.01)
    assert timing.governed_by == Cause.LOAD
    assert timing.speed_ms == pytest.approx(speed_ms, rel=1e-3)
    assert timing.time_s == pytest.approx(5000 / speed_ms, rel=1e-3)


def test_the_base_speed_holds_only_for_scheduled_times():
    worksheet = sheet(line_of((5, -5)), steady_engine(), timing=TabularTiming(base_speed_ms=10))
    assert [timings(worksheet, each)[0].time_s for each in Variant] == [500, 250, 250]
    assert timings(worksheet)[0].governed_by == Cause.SPEED


def test_the_block_sections_limit_governs():
    (timing,) = timings(sheet(line_of((5, 0), speed_ms=12.5), steady_engine()))
    assert (timing.governed_by, timing.time_s) == (Cause.LIMIT, 400)


@pytest.mark.parametrize(("hand_braked", "cause"), [(True, Cause.BRAKES), (False, Cause.LIMIT)])
def test_the_brakes_have_a_column_only_on_form_iv(hand_braked, cause):
    load, timing = Load(300 * TONNE, brake_percent=21), TabularTiming(hand_braked=hand_braked)
    (found,) = timings(sheet(line_of((5, -10)), G81, load=load, timing=timing))
    assert (found.governed_by, found.speed_ms) == (cause, pytest.approx(40 * KMH))


def test_behind_a_crest_the_train_gathers_speed_from_that_of_the_climb():
    climb, level = timings(sheet(line_of((4, 15), (1.5, 0)), CONSTANT_POWER, 800))
    # At constant power v³ grows evenly with distance, and v² with time.
    per_kg = 1000 / (900 * 1.06)
    end_ms = (climb.speed_ms**3 + 3 * per_kg * 1500) ** (1 / 3)
    assert level.governed_by == Cause.CREST
    assert level.time_s == pytest.approx((end_ms**2 - climb.speed_ms**2) / (2 * per_kg), rel=1e-3)


def test_a_crest_is_felt_beyond_a_block_post():
    plain, divided = (
        timings(sheet(line_of((4, 15), (1.5, 0), between=posts), CONSTANT_POWER, 800))
        for posts in ([], [post(4)])
    )
    assert divided == plain


def test_supplements_are_the_time_lost_rounded_up():
    # 100 kN on 530 t reach 20 m/s in 106 s, and half of that is lost; braking loses 20 s.
    worksheet = sheet(line_of((6, 0)), steady_engine(), 400)
    assert [supplements_s(worksheet, each) for each in Occasion] == [[54], [24], [0]]
    assert worksheet.gaps_s[Variant.SHORTEST] == [300 + 54 + 24]


def test_a_local_limit_costs_its_length_the_trains_length_braking_and_accelerating():
    line = line_of((10, 0), limits=(limit(5, 5.3, 36),), speed_ms=20)
    lost_s = (300 + 200) * (1 / 10 - 1 / 20) + 10**2 / (2 * 20) * (1 / 0.5 + 5.3)
    worksheet = sheet(line, steady_engine(), 400)
    assert supplements_s(worksheet, Occasion.LIMITS) == [6 * math.ceil(lost_s / 6)]


def test_a_block_limit_that_is_set_too_high_is_made_good_by_the_supplement():
    line = line_of((6, 0), speed_ms=10)
    proposed, raised = (
        sheet(each, steady_engine(), 400).gaps_s[Variant.SHORTEST][0]
        for each in (line, with_block_limit(line, "A", 20))
    )
    assert raised == pytest.approx(proposed, abs=6)


def test_a_start_is_not_charged_with_momentum_that_the_rows_never_counted_on():
    starts = [
        supplements_s(sheet(line_of((2, -2), (4, rise)), CONSTANT_POWER, 800), Occasion.START)
        for rise in (15, 25)
    ]
    assert starts[0] == starts[1]


def test_the_engineers_supplements_replace_the_computed_ones():
    own = Supplement("A", Occasion.START, 120), Supplement("A", Occasion.LIMITS, 90)
    worksheet = sheet(line_of((30, 0)), steady_engine(), 400, timing=TabularTiming(supplements=own))
    assert sum(supplements_s(worksheet, Occasion.LIMITS)) == pytest.approx(90)
    assert worksheet.gaps_s[Variant.SHORTEST] == [pytest.approx(1500 + 120 + 90 + 24)]


def test_scheduled_times_grow_steadily_up_to_the_heaviest_load():
    sheets = [sheet(line_of((1, 0), (4, 10)), G81, load_t) for load_t in range(600, 790, 10)]
    times_s = [each.gaps_s[Variant.SCHEDULED][0] for each in sheets]
    assert times_s == sorted(times_s)
    assert timings(sheets[-1], Variant.SCHEDULED)[-1].speed_ms >= 15 * KMH
    assert all(supplements_s(each, Occasion.START, Variant.SCHEDULED)[0] > 0 for each in sheets)


def test_a_row_that_cannot_be_climbed_is_a_stall_and_earlier_times_stand():
    line = line_of((4, 0), (3, 25), between=[place("H", 3, StationKind.HALT)])
    worksheet = sheet(line, steady_engine(), 400)
    assert (worksheet.stall.distance_m, worksheet.stall.at_start) == (4000, False)
    assert worksheet.stall.missing_n == pytest.approx(500 * G * 25 - 100 * KN)
    before, after = worksheet.gaps_s[Variant.SHORTEST]
    assert before == pytest.approx(150 + 54 + 24)
    assert math.isnan(after)


def test_a_train_may_work_part_of_a_block_section():
    line = line_of((6, 0), between=[place("H", 2, StationKind.HALT)])
    calls = (Call("H", departure_s=0), Call("Z"))
    assert sheet(line, steady_engine(), 400, calls=calls).gaps_s[Variant.SHORTEST] == [200 + 78]


def test_a_banker_counts_where_it_pushes():
    line = line_of((10, 10), between=[place("M", 5)])
    banker = (Assistance(CONSTANT_POWER.id, Role.BANKER, "M", "Z"),)
    alone, pushed = timings(sheet(line, CONSTANT_POWER, 800, assistance=banker, calls=THROUGH))
    assert pushed.speed_ms / alone.speed_ms == pytest.approx(2 * 900 / 1000, rel=1e-3)


def test_a_reference_locomotive_times_the_train_in_the_place_of_its_own():
    line, timing = line_of((5, 5)), TabularTiming(reference_id=G81.id)
    journey = journey_on(line, CONSTANT_POWER, 600, timing=timing, vehicles=[G81])
    assert Worksheet(journey.as_timed).gaps_s == sheet(line, G81, 600).gaps_s


@given(
    lines(),
    st.sampled_from(["Prussian G 8.1 (no preheater)", "Prussian P 8", "Generic electric"]),
    st.integers(0, 900),
    st.sampled_from([None, 8, 14]),
    st.booleans(),
    st.booleans(),
)
def test_shortest_and_lighter_times_never_exceed_scheduled_ones(
    line, name, load_t, base_ms, hand_braked, reverse
):
    worksheet = sheet(
        line,
        shipped(name),
        reverse=reverse,
        load=Load(load_t * TONNE, brake_percent=30 if hand_braked else None),
        timing=TabularTiming(base_speed_ms=base_ms, hand_braked=hand_braked),
    )
    scheduled = worksheet.gaps_s[Variant.SCHEDULED]
    assert (worksheet.stall is not None) == math.isnan(scheduled[-1])
    for variant in Variant:
        assert not any(
            a > b + 1e-6 for a, b in zip(worksheet.gaps_s[variant], scheduled, strict=True)
        )
        assert not any(time_s <= 0 for time_s in worksheet.gaps_s[variant])
        for fast, slow in zip(
            *(timings(worksheet, v) for v in (variant, Variant.SCHEDULED)), strict=True
        ):
            assert not fast.time_s > slow.time_s * 1.0001
        total_s = sum(block.total_s(variant) for block in worksheet.blocks)
        assert sum(worksheet.gaps_s[variant]) == pytest.approx(total_s, nan_ok=True)


def test_the_shares_of_effort_and_load_are_settings():
    line = line_of((5, 10))
    line = replace(line, tabular=replace(line.tabular, scheduled_effort=1, lighter_load=1))
    assert len({gaps[0] for gaps in sheet(line, G81, 500).gaps_s.values()}) == 1


def test_the_block_section_that_the_manual_works_by_hand(data):
    line = open_files([data / "cases" / "geibel-block-section.csv"], []).lines[0]
    worksheet = sheet(line, G81, 700)
    scheduled = timings(worksheet, Variant.SCHEDULED)
    assert [round(t.speed_ms / KMH, 1) for t in scheduled] == [35.4, 27.0, 35.4, 27.0, 38.3, 55]
    assert [round(t.time_s / 60, 2) for t in scheduled] == [3.26, 0.89, 0.34, 2.00, 2.20, 6.87]
    assert [supplements_s(worksheet, o, Variant.SCHEDULED) for o in Occasion] == [[120], [36], [0]]
    # The first row by hand, in kg, from the printed indicated efforts at 35 and 40 km/h.
    effort = 0.9 * (7820 - (7820 - 7110) * 0.4 / 5 - 440)
    resistance = 112.4 * (2.5 + 35.4**2 / 1500 + 5) + 700 * (2.5 + 35.4**2 / 2500 + 5)
    assert effort == pytest.approx(resistance, rel=0.01)
