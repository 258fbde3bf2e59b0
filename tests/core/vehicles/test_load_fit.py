import runpy
from dataclasses import replace
from pathlib import Path

import pytest

from tests.model.samples import own_resistance, printed, shipped
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.units import KMH, TONNE
from zuglauf.core.vehicles.load_fit import PrintedLoad, fit_load_table
from zuglauf.core.vehicles.loads import load_table
from zuglauf.core.vehicles.traction import effort_table
from zuglauf.model.vehicles import Locomotive
from zuglauf.store.shipped import shipped_vehicles

PACKAGING = Path(__file__).parents[3] / "packaging"
with pytest.MonkeyPatch.context() as patch:
    patch.syspath_prepend(PACKAGING)
    BUILD = runpy.run_path(str(PACKAGING / "build_catalogue.py"))
TRUTH = replace(
    shipped("Prussian G 8.1 (no preheater)"), wagon_resistance=own_resistance(2, 0, 0.0005)
)
GUESS = replace(TRUTH, mass_kg=80 * TONNE)
SPEEDS_MS = [kmh * KMH for kmh in (25, 35, 45, 55)]
CELLS = [
    PrintedLoad(cell.gradient_permille, cell.speed_ms, cell.load_kg)
    for row in load_table(TRUTH, (0, 2, 5, 10, 15, 25), SPEEDS_MS)
    for cell in row
]


def test_the_fit_finds_the_engine_that_a_table_was_made_from():
    found = fit_load_table(CELLS, GUESS).locomotive
    assert found.mass_kg == pytest.approx(TRUTH.mass_kg, rel=0.01)
    wagons = found.wagon_resistance
    assert (wagons.a, wagons.c) == pytest.approx((2, 0.0005), rel=0.01)
    for speed_ms in SPEEDS_MS:
        truth_n = effort_table(TRUTH).at(speed_ms)
        assert effort_table(found).at(speed_ms) == pytest.approx(truth_n, rel=0.01)


def test_a_misprint_is_an_outlier_and_drags_nothing_along():
    misprint = CELLS[9]._replace(load_kg=CELLS[9].load_kg + 300 * TONNE)
    fit = fit_load_table([*CELLS[:9], misprint, *CELLS[10:]], GUESS)
    assert [each.printed for each in fit.residuals if each.is_outlier] == [misprint]
    assert fit.residuals[9].computed_kg == pytest.approx(CELLS[9].load_kg, rel=0.01)


def test_a_known_mass_is_kept():
    assert fit_load_table(CELLS, GUESS, fit_mass=False).locomotive.mass_kg == GUESS.mass_kg


def test_two_cells_are_enough():
    assert not any(each.is_outlier for each in fit_load_table(CELLS[8:10], GUESS).residuals)


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ([], "two speeds"),
        (CELLS[::4], "two speeds"),
        ([*CELLS, PrintedLoad(5, 10, -1000)], "The load must be"),
        ([*CELLS, PrintedLoad(float("nan"), 10, 1000)], "A gradient must be"),
        ([*CELLS, PrintedLoad(5, 0, 1000)], "A speed must be"),
    ],
)
def test_a_table_that_cannot_be_fitted_is_refused(cells, cause):
    with pytest.raises(ZuglaufError, match=cause):
        fit_load_table(cells, GUESS)


def test_the_shipped_prussian_classes_are_what_the_fit_gives(data):
    tables = BUILD["printed_tables"]()
    assert sum(map(len, tables.values())) == len(printed(data, "prussian-load-tables.csv"))
    for name, cells in tables.items():
        fitted, kept = BUILD["prussian_class"](name, cells), shipped(f"Prussian {name}")
        assert kept.mass_kg == pytest.approx(fitted.mass_kg, abs=200)
        assert effort_table(kept).efforts_n == pytest.approx(
            effort_table(fitted).efforts_n, rel=0.002
        )


def test_the_other_shipped_vehicles_are_as_the_script_has_them():
    for vehicle in (*BUILD["from_dimensions"](), *BUILD["modern"](), *BUILD["wagons"]()):
        kept = shipped(vehicle.name)
        assert kept == replace(vehicle, id=kept.id)


def test_every_shipped_vehicle_says_which_of_its_figures_are_estimates():
    assert all("estimate" in vehicle.source.lower() for vehicle in shipped_vehicles())
    engines = [each for each in shipped_vehicles() if isinstance(each, Locomotive)]
    assert {each.gauge_m for each in engines} == {1.435, 1.0, 0.75}
