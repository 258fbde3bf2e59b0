"""A train's charge in plain words."""

import math
from collections.abc import Iterator

from zuglauf.common.i18n import mark, tr
from zuglauf.common.listing import few
from zuglauf.common.measures import SHARE, Quantity
from zuglauf.common.notation import format_time
from zuglauf.common.units import KWH
from zuglauf.core.analysis.batteries.charge import Charge
from zuglauf.core.energy.assumptions import WORTH_TELLING_J
from zuglauf.core.energy.battery.discharge import Discharge

_ENERGY = Quantity("kWh", KWH, 1)
_MOST_NAMED = 3
_FALLS = mark("The battery of {train} falls below its reserve at {place}, at {time}: {lack} short.")
_BEGINS = mark(
    "The battery of {train} is below its reserve as it leaves {origin} at {time}: {lack} short."
)


def share_text(share: float) -> str:
    return tr("run flat") if share < 0 else SHARE.rounded(0).text(share)


def _energy_text(energy_j: float) -> str:
    """Rounded up, so that a little is never shown as nothing."""
    return _ENERGY.text(math.ceil(10 * energy_j / KWH - 1e-9) * KWH / 10)


def _formers(charge: Charge) -> str:
    return few([each.timed_train.train.number for each in charge.comes_from], _MOST_NAMED)


def lack_text(charge: Charge) -> str:
    assert charge.shortfall is not None
    lack = _energy_text(charge.shortfall.lacking_j)
    return tr("{energy} a unit", energy=lack) if charge.train.discharge.units > 1 else lack


def shortfall_text(charge: Charge) -> str:
    shortfall = charge.shortfall
    assert shortfall is not None
    text = _BEGINS if charge.start < charge.reserve else _FALLS
    falls = tr(
        text,
        train=charge.train.timed_train.train.number,
        origin=charge.train.discharge.journey.stations[0].name,
        place=shortfall.line.place(shortfall.position_m),
        time=format_time(shortfall.time_s, seconds=False),
        lack=lack_text(charge),
    )
    return " ".join([falls, *origin_texts(charge)])


def origin_texts(charge: Charge) -> Iterator[str]:
    """Where its charge at the start comes from."""
    if not charge.comes_from:
        yield tr("It is taken to begin full, as no link brings it a battery.")
    elif charge.is_guess:
        yield tr(
            "That is a guess, for want of links: with the stock of {trains} it begins at {share}.",
            trains=_formers(charge),
            share=share_text(charge.start),
        )
    else:
        yield tr(
            "With the stock of {trains} it begins at {share}.",
            trains=_formers(charge),
            share=share_text(charge.start),
        )
    if loss_j := charge.carried.daily_loss_j:
        yield tr(
            "Its ring of trains loses {energy} a day; this is the first round that falls short.",
            energy=_energy_text(loss_j),
        )


def spill_texts(discharge: Discharge, start_j: float) -> Iterator[str]:
    """By how much the figures of energy are too good, as they take the battery to have room."""
    if (spilled_j := discharge.spilled_j(start_j) * discharge.units) >= WORTH_TELLING_J:
        yield tr(
            "Its battery is too full to take {energy} of what is recovered, "
            "so it needs that much more from the supply than is shown.",
            energy=_energy_text(spilled_j),
        )


def bare_run_texts(discharge: Discharge) -> Iterator[str]:
    """What goes wrong on a run that begins full, and has no dwell."""
    if (lacking_j := discharge.swing().deepest(0) - discharge.usable_j) > 0:
        yield tr(
            "Even from full, the battery falls below its reserve: {lack} short. "
            "Dwells, and charging in them, are not counted.",
            lack=_energy_text(lacking_j),
        )
    yield from spill_texts(discharge, 0)


def charge_notes(charge: Charge, guess: Charge | None) -> Iterator[str]:
    """What the figures of a train's charge rest on."""
    yield from origin_texts(charge)
    yield from spill_texts(charge.train.discharge, charge.start_depth_j)
    if charge.on is None and len(charge.carried.starts_j) > 1:
        yield tr("Its days differ, and this is the worst.")
    if guess:
        yield tr(
            "With the stock of {trains} it would fall to {share}. Link the trains to say so.",
            trains=_formers(guess),
            share=share_text(max(guess.lowest, 0)),
        )
