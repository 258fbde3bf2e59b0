"""What a poor rail, failed motors and the want of a live wire leave of an engine's effort."""

from enum import Enum, auto

import numpy as np

from zuglauf.common.units import KMH, G
from zuglauf.core.vehicles.traction import EffortTable, effort_table
from zuglauf.model.vehicles import Locomotive, Power

_SAMPLE_MS = 0.25 * KMH


class Supply(Enum):
    """What is overhead, as far as it bears on effort."""

    LIVE = auto()
    NONE = auto()  # a purely electric engine is timed as if it had a wire
    NEUTRAL = auto()
    UNKNOWN = auto()  # taken for a wire, except by a battery vehicle


def is_dead(locomotive: Locomotive, supply: Supply) -> bool:
    return locomotive.power == Power.ELECTRIC and supply == Supply.NEUTRAL


def own_power_w(locomotive: Locomotive, supply: Supply) -> float | None:
    """The power that its battery or diesel limits it to there, if any."""
    away = supply in (Supply.NONE, Supply.NEUTRAL)
    if (locomotive.power == Power.BI_MODE and away) or (
        locomotive.power == Power.BATTERY and supply != Supply.LIVE
    ):
        return locomotive.drive.off_wire_power_w
    return None


def working_share(locomotive: Locomotive, units: int, motors_out: int) -> float:
    """The share of their motors that these units have left; all, if the number is not stated."""
    motors = locomotive.drive.motors
    return max(1 - motors_out / (motors * units), 0) if motors else 1.0


def available_effort(
    locomotive: Locomotive, adhesion: float | None, share: float, supply: Supply
) -> EffortTable:
    """Its effort with `share` of its motors. A failed motor's axle adds no adhesion either."""
    table = effort_table(locomotive)
    if is_dead(locomotive, supply):
        return EffortTable(table.speeds_ms[[0, -1]], np.zeros(2))
    if adhesion is not None:
        table = _capped(table, adhesion * locomotive.adhesive_mass_kg * G)
    if share != 1:
        table = EffortTable(table.speeds_ms, table.efforts_n * share)
    if power_w := own_power_w(locomotive, supply):
        top_ms = table.speeds_ms[-1]
        corner_ms = min(power_w / max(table.efforts_n.max(), 1), top_ms)
        samples = np.append(np.arange(0, top_ms, _SAMPLE_MS), corner_ms)
        speeds = np.union1d(table.speeds_ms.round(9), samples.round(9))
        by_power = power_w / np.maximum(speeds, 1e-9)
        table = EffortTable(speeds, np.minimum(np.interp(speeds, *table), by_power))
    return table


def _capped(table: EffortTable, most_n: float) -> EffortTable:
    """No higher than `most_n`, with a point wherever it crosses that."""
    speeds, over = table.speeds_ms, table.efforts_n - most_n
    left = np.flatnonzero(over[:-1] * over[1:] < 0)
    crossings = speeds[left] + np.diff(speeds)[left] * over[left] / (over[left] - over[left + 1])
    speeds = np.union1d(speeds.round(9), crossings.round(9))
    return EffortTable(speeds, np.minimum(np.interp(speeds, *table), most_n))
