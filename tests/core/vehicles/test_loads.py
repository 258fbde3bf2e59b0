import math
from dataclasses import replace

import pytest

from tests.model.samples import printed, shipped, steady_engine
from zuglauf.common.units import KMH, MPH, TONNE, G
from zuglauf.core.vehicles.loads import goods_axle_limit, load_table, usual_speeds_ms
from zuglauf.model.vehicles import EffortCurve, SteamDimensions

G81 = shipped("Prussian G 8.1 (no preheater)")


def cell(engine, gradient, kmh):
    return load_table(engine, [float(gradient)], [float(kmh) * KMH])[0][0]


def computed_and_printed_t(engine, row):
    computed_kg = cell(engine, row["gradient_permille"], row["speed_kmh"]).load_kg
    return computed_kg / TONNE, float(row["load_t"])


def test_the_g81_gives_its_worked_loads_from_its_dimensions(data):
    assert G81.traction == SteamDimensions(0.6, 0.66, 1.35, 2.63)
    pairs = [computed_and_printed_t(G81, row) for row in printed(data, "g8.1-worked-loads.csv")]
    assert len(pairs) == 110
    assert sum(abs(found - load_t) <= 0.03 * load_t for found, load_t in pairs) >= 105


def test_the_shipped_curves_give_the_prussian_tables(data):
    rows = [row for row in printed(data, "prussian-load-tables.csv") if not row["note"]]
    engines = {row["class"]: shipped(f"Prussian {row['class']}") for row in rows}
    assert (len(rows), len(engines)) == (922, 19)
    assert all(isinstance(engine.traction, EffortCurve) for engine in engines.values())
    pairs = [computed_and_printed_t(engines[row["class"]], row) for row in rows]
    met = sum(abs(found - load_t) <= max(0.05 * load_t, 10) for found, load_t in pairs)
    assert met >= 0.97 * 922


def test_a_load_is_the_spare_effort_over_the_wagons_resistance():
    load_t = cell(steady_engine(permille=2), 8, 50).load_kg / TONNE
    assert load_t == pytest.approx(100_000 / G / 10 - 100)


def test_a_preheater_adds_about_a_tenth_where_the_boiler_sets_the_load():
    heated = replace(G81, traction=replace(G81.traction, preheater=True))
    assert cell(heated, 5, 40).load_kg / cell(G81, 5, 40).load_kg == pytest.approx(1.1, abs=0.02)
    assert cell(heated, 5, 10).load_kg == cell(G81, 5, 10).load_kg


def test_no_load_is_negative_and_none_is_hauled_above_the_top_speed():
    assert cell(G81, 200, 30).load_kg == cell(G81, 0, 56).load_kg == 0
    assert cell(G81, -10, 30).load_kg == math.inf


def test_cells_are_marked():
    assert [cell(G81, 5, kmh).at_adhesion_limit for kmh in (15, 25)] == [True, False]
    assert [cell(G81, gradient, 30).over_axle_limit for gradient in (0, 5)] == [True, False]
    assert [cell(shipped("Prussian P 8"), 5, kmh).extrapolated for kmh in (30, 40)] == [True, False]


def test_the_axle_limits_of_goods_trains():
    speeds = (45, 46, 50, 55, 60, 61)
    assert [goods_axle_limit(kmh * KMH) for kmh in speeds] == [120, 100, 100, 80, 60, math.inf]


def test_the_usual_speeds_are_round_and_end_at_the_top_speed():
    assert [round(v / KMH) for v in usual_speeds_ms(G81)] == list(range(5, 60, 5))
    assert [round(v / MPH) for v in usual_speeds_ms(G81, MPH)][-3:] == [25, 30, 34]
