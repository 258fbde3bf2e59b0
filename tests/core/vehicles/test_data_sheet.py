from dataclasses import replace

import pytest

from zuglauf.common.units import AT
from zuglauf.core.vehicles.data_sheet import (
    follows_data_sheet,
    is_superheated,
    with_boiler_pressure,
    with_superheat,
)
from zuglauf.core.vehicles.steam import steam_working
from zuglauf.model.vehicles import SteamDimensions

ODD = SteamDimensions(0.6, 0.66, 1.35, 2.63, coal_kg_per_psh=2, mean_pressure_pa=5 * AT)


def test_the_data_sheet_of_the_g_8_1_gives_the_printed_working():
    engine = with_superheat(with_boiler_pressure(ODD, 14 * AT), superheated=True)
    working = steam_working(engine, 67_900)
    assert working.best_effort_n / 9.80665 == pytest.approx(1760 * 3.6, rel=1e-3)
    assert working.best_speed_ms * 3.6 == pytest.approx(46, abs=0.5)
    assert follows_data_sheet(engine)
    assert not follows_data_sheet(replace(engine, mean_pressure_pa=4 * AT))


@pytest.mark.parametrize(("boiler_at", "mean_at"), [(3, 1), (7, 1.8), (35, 9)])
def test_every_boiler_pressure_gives_a_mean_pressure(boiler_at, mean_at):
    assert with_boiler_pressure(ODD, boiler_at * AT).mean_pressure_pa == pytest.approx(mean_at * AT)


def test_an_engine_without_a_boiler_pressure_keeps_its_figures():
    assert with_boiler_pressure(ODD, None) == ODD
    assert not follows_data_sheet(ODD)
    assert not is_superheated(ODD)
