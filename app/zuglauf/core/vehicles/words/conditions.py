"""Saying under which conditions a train was timed, and why some cannot be met."""

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import tr
from zuglauf.common.measures import measures_in_use
from zuglauf.common.notation import format_number
from zuglauf.common.units import PERCENT
from zuglauf.core.vehicles.makeup import Makeup
from zuglauf.model.vehicles import Locomotive


def motors_fault(locomotive: Locomotive, units: int, motors_out: int) -> str:
    """Why so many motors cannot be out, as a sentence that lacks the train; empty if they can."""
    motors = locomotive.drive.motors
    if motors_out and motors is None:
        return tr(
            "cannot be timed with motors out, as {name} does not state its number of motors.",
            name=vehicle_text(locomotive.name),
        )
    if motors and motors_out > motors * units:
        return tr(
            "cannot have {out} motors out, as it has only {motors}.",
            out=motors_out,
            motors=motors * units,
        )
    return ""


def percentage_text(makeup: Makeup) -> str:
    """The whole train's brake percentage and the rate from it; empty if it does not brake so."""
    if makeup.by_gradient is None or (percent := makeup.by_gradient.percent) is None:
        return ""
    return tr(
        "{percent} %, for an estimated {rate} on the level",
        percent=int(percent + 1e-9),
        rate=measures_in_use().deceleration.rounded(2).text(makeup.braking_ms2),
    )


def condition_texts(makeups: tuple[Makeup, ...]) -> list[str]:
    """Those of a train's conditions that are not the usual ones, and that its times rest on."""
    if not makeups:
        return []
    team, texts = makeups[0].engines, []
    conditions, own = team.conditions, team.locomotives[0]
    if conditions.adhesion is not None:
        texts.append(tr("adhesion {adhesion}", adhesion=format_number(conditions.adhesion, 3)))
    if conditions.motors_out and own.drive.motors:
        motors = own.drive.motors * team.units
        out = min(conditions.motors_out, motors)
        texts.append(tr("{out} of {motors} motors out", out=out, motors=motors))
    if conditions.payload_share != 1 and own.payload_kg:
        share = format_number(conditions.payload_share / PERCENT, 1)
        texts.append(tr("{share} % of its payload", share=share))
    brakes = filter(None, dict.fromkeys(map(percentage_text, makeups)))
    return texts + [tr("brakes at {percentage}", percentage=each) for each in brakes]
