"""The efficiencies of an electric drive, as stated or else usual ones, and whether it recovers."""

from zuglauf.model.vehicles import Locomotive, Power

TAKE_CURRENT = Power.ELECTRIC, Power.BATTERY, Power.BI_MODE

# A round figure for vehicles that state none. Every answer that rests on it says so.
_USUAL_EFFICIENCY = 0.85


def efficiency(locomotive: Locomotive) -> float:
    """From the wire or the battery to the rim."""
    return locomotive.drive.efficiency or _USUAL_EFFICIENCY


def recovery_efficiency(locomotive: Locomotive) -> float:
    stated = locomotive.drive.recovery_efficiency
    return efficiency(locomotive) if stated is None else stated


def recovers(locomotive: Locomotive) -> bool:
    """Whether it has an electric brake, and a wire or a battery could take that one's work."""
    limits = locomotive.drive.electric_brake_n, locomotive.drive.electric_brake_w
    return locomotive.power in TAKE_CURRENT and limits != (None, None)
