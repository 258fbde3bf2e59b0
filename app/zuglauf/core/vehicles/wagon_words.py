"""Saying for which wagons a heaviest load holds, as it differs with their running resistance."""

from zuglauf.common.catalogue_words import vehicle_text
from zuglauf.common.i18n import tr
from zuglauf.core.vehicles.resistance import FORMULA_NAMES
from zuglauf.model.project import Project
from zuglauf.model.train import Load, WagonGroup
from zuglauf.model.vehicles import Locomotive, Resistance


def usual_wagons_text(locomotive: Locomotive) -> str:
    """The wagons of a locomotive's load table, as words that can follow "for"."""
    formula = _formula(locomotive.wagon_resistance)
    return tr("the locomotive's usual wagons (resistance: {formula})", formula=formula)


def wagons_text(project: Project, load: Load, locomotive: Locomotive | None = None) -> str:
    """The wagons of a train's load, as words that can follow "for"."""
    if load.resistance:
        formula = _formula(load.resistance)
        return tr("the train's own wagons (resistance: {formula})", formula=formula)
    if load.wagons:
        mix = " + ".join(_group(project, group) for group in load.wagons)
        return tr("wagons like the train's own ({wagons})", wagons=mix)
    return usual_wagons_text(locomotive) if locomotive else tr("each locomotive's usual wagons")


def _group(project: Project, group: WagonGroup) -> str:
    wagon = project.wagon(group.wagon_id)
    name = vehicle_text(wagon.name)
    if group.loaded:
        return tr("{count} × {wagon}, loaded", count=group.count, wagon=name)
    return tr("{count} × {wagon}, empty", count=group.count, wagon=name)


def _formula(resistance: Resistance) -> str:
    return tr(FORMULA_NAMES[resistance.formula])
