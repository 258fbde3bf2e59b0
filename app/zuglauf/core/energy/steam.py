"""The work of a run, how engines share it, and the coal and water of those that are steam."""

from typing import NamedTuple

from zuglauf.common.units import HOUR, PS
from zuglauf.core.running.run import DynamicRun
from zuglauf.core.vehicles.available_effort import Supply, available_effort, working_share
from zuglauf.core.vehicles.makeup import Engines, Makeup
from zuglauf.core.vehicles.resistance import motion_friction_n
from zuglauf.core.vehicles.steam import PREHEATER_GAIN
from zuglauf.model.vehicles import Locomotive, Power, SteamDimensions

# For a steam engine known only by its curve. The G 8.1's C₁/4 comes to 0.93 at its best speed.
_MECHANICAL_EFFICIENCY = 0.93


class Consumption(NamedTuple):
    """The work that a run takes at the rim, and the coal and water for it."""

    work_j: float
    coal_kg: float  # for running only: none for lighting up or standing
    water_kg: float


def working_shares(engines: Engines) -> list[float]:
    """The share of its motors that each locomotive has left."""
    own = working_share(engines.locomotives[0], engines.units, engines.conditions.motors_out)
    return [own if nth < engines.units else 1.0 for nth in range(len(engines.locomotives))]


def work_shares(makeup: Makeup, supply: Supply = Supply.LIVE) -> list[tuple[Locomotive, float]]:
    """Engines that work together share the work as their efforts at half the top speed."""
    team, adhesion = makeup.engines.locomotives, makeup.engines.conditions.adhesion
    if len(team) == 1:
        return [(team[0], 1.0)]
    efforts_n = [
        available_effort(each, adhesion, working, supply).at(makeup.top_speed_ms / 2) + 1
        for each, working in zip(team, working_shares(makeup.engines), strict=True)
    ]
    return [(each, own_n / sum(efforts_n)) for each, own_n in zip(team, efforts_n, strict=True)]


def consumption(run: DynamicRun) -> Consumption:
    coal_kg = water_kg = 0.0
    for makeup, work_j, powered_m in run.efforts:
        for locomotive, share in work_shares(makeup):
            share_j, traction = work_j * share, locomotive.traction
            if isinstance(traction, SteamDimensions):
                indicated_j = share_j + motion_friction_n(traction) * powered_m
                rate = traction.coal_kg_per_psh / (PREHEATER_GAIN if traction.preheater else 1)
            elif locomotive.power == Power.STEAM:
                indicated_j, rate = share_j / _MECHANICAL_EFFICIENCY, locomotive.coal_kg_per_psh
            else:
                continue
            fired_kg = rate * indicated_j / (PS * HOUR)
            coal_kg += fired_kg
            water_kg += fired_kg * locomotive.water_per_coal
    return Consumption(sum(effort.work_j for effort in run.efforts), coal_kg, water_kg)
