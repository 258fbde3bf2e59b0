"""What each kind of drive draws on: current, or fuel at a stated or a usual efficiency."""

from zuglauf.core.support.arrays import Floats
from zuglauf.core.vehicles.efficiencies import efficiency
from zuglauf.model.vehicles import Locomotive, Power

NEED_WIRES_KNOWN = Power.ELECTRIC, Power.BI_MODE  # or else they are taken to find one everywhere
BURN_DIESEL = Power.DIESEL, Power.BI_MODE

# Round figures for vehicles that state none. Every answer that rests on one says so.
_USUAL_DIESEL_EFFICIENCY = 0.30
_USUAL_HYDROGEN_EFFICIENCY = 0.40

# Lower heating values, from Directive (EU) 2018/2001, Annex III: 36 MJ/l and 120 MJ/kg.
DIESEL_J_PER_M3 = 36e9
HYDROGEN_J_PER_KG = 120e6


def fuel_efficiency(locomotive: Locomotive) -> float:
    """From the tank to the rim."""
    by_cell = locomotive.power == Power.HYDROGEN
    usual = _USUAL_HYDROGEN_EFFICIENCY if by_cell else _USUAL_DIESEL_EFFICIENCY
    return locomotive.drive.fuel_efficiency or usual


def drawn_j(locomotive: Locomotive, work_j: Floats, durations_s: Floats) -> Floats:
    """The electric energy for traction and auxiliaries, before anything is recovered."""
    return work_j / efficiency(locomotive) + locomotive.drive.auxiliaries_w * durations_s
