"""Estimating a steam engine's finer figures from what its data sheet gives.

The printed working has one engine only, the superheated G 8.1. All that goes beyond it is ours.
"""

import math
from dataclasses import replace

from zuglauf.common.units import AT
from zuglauf.model.vehicles import SteamDimensions

_PRINTED_MEAN_PA, _ITS_BOILER_PA = 3.6 * AT, 14 * AT
_LEAST_MEAN_PA = 1 * AT  # that an engine may have
_SUPERHEATED_KG_PER_PSH, _SATURATED_KG_PER_PSH = 1.1, 1.4


def _mean_pressure_pa(boiler_pressure_pa: float) -> float:
    return max(_PRINTED_MEAN_PA * boiler_pressure_pa / _ITS_BOILER_PA, _LEAST_MEAN_PA)


def with_boiler_pressure(engine: SteamDimensions, pressure_pa: float | None) -> SteamDimensions:
    """The engine with this boiler pressure, and a mean pressure in proportion to it."""
    changed = replace(engine, boiler_pressure_pa=pressure_pa)
    if pressure_pa is None:
        return changed
    return replace(changed, mean_pressure_pa=_mean_pressure_pa(pressure_pa))


def with_superheat(engine: SteamDimensions, *, superheated: bool) -> SteamDimensions:
    """The engine with or without a superheater, and the coal rate that goes with that."""
    rate = _SUPERHEATED_KG_PER_PSH if superheated else _SATURATED_KG_PER_PSH
    return replace(engine, superheated=superheated, coal_kg_per_psh=rate)


def is_superheated(engine: SteamDimensions) -> bool:
    """One that was not entered from a data sheet may show only by its coal rate that it is not."""
    return engine.superheated and (
        engine.boiler_pressure_pa is not None or engine.coal_kg_per_psh < _SATURATED_KG_PER_PSH
    )


def follows_data_sheet(engine: SteamDimensions) -> bool:
    """Whether its mean pressure and coal rate are our estimates, and not figures of its own."""
    if engine.boiler_pressure_pa is None:
        return False
    rate = with_superheat(engine, superheated=engine.superheated).coal_kg_per_psh
    return math.isclose(engine.coal_kg_per_psh, rate) and math.isclose(
        engine.mean_pressure_pa, _mean_pressure_pa(engine.boiler_pressure_pa)
    )
