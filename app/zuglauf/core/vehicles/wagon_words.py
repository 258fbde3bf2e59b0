"""Saying for which wagons a heaviest load holds, as it differs with their running resistance."""

from collections import Counter

from zuglauf.common.i18n import tr
from zuglauf.core.vehicles.resistance import FORMULA_NAMES
from zuglauf.model.project import Project
from zuglauf.model.train import Load
from zuglauf.model.vehicles import Locomotive, Resistance


def usual_wagons_text(locomotive: Locomotive) -> str:
    """The wagons of a locomotive's load table, as words that can follow "for"."""
    formula = _formula(locomotive.wagon_resistance)
    return tr("the locomotive's usual wagons (resistance: {formula})", formula=formula)


def wagons_text(project: Project, load: Load, locomotive: Locomotive | None = None) -> str:
    """The wagons of a train's load, as words that can follow "for"."""
    counts = Counter[tuple[str, bool]]()
    for group in load.wagons:
        counts[group.wagon_id, group.loaded] += group.count
    mix = " + ".join(
        tr("{count} × {wagon}, loaded", count=count, wagon=project.wagon(key).name)
        if loaded and project.wagon(key).payload_kg
        else tr("{count} × {wagon}, empty", count=count, wagon=project.wagon(key).name)
        for (key, loaded), count in counts.items()
    )
    if load.resistance:
        formula = _formula(load.resistance)
        return tr("the train's own wagons (resistance: {formula})", formula=formula)
    if mix:
        return tr("wagons like the train's own ({wagons})", wagons=mix)
    return usual_wagons_text(locomotive) if locomotive else tr("each locomotive's usual wagons")


def _formula(resistance: Resistance) -> str:
    return tr(FORMULA_NAMES[resistance.formula])
