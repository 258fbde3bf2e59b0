"""Saying for which wagons a heaviest load holds, as it differs with their running resistance."""

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_significant
from zuglauf.core.vehicles.resistance import FORMULA_NAMES, Coefficients
from zuglauf.model.project import Project
from zuglauf.model.train import Load, WagonGroup
from zuglauf.model.vehicles import Formula, Locomotive, Resistance


def usual_wagons_text(locomotive: Locomotive) -> str:
    """The wagons of a locomotive's load table, as words that can follow "for"."""
    formula = _formula(locomotive.wagon_resistance)
    return tr("the locomotive's usual wagons ({formula})", formula=formula)


def wagons_text(project: Project, load: Load, locomotive: Locomotive | None = None) -> str:
    """The wagons of a train's load, as words that can follow "for"."""
    if load.resistance:
        formula = _formula(load.resistance)
        return tr("the train's own wagons ({formula})", formula=formula)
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
    if resistance.formula == Formula.BY_GAUGE:
        return tr("resistance by gauge")
    if resistance.formula == Formula.OWN:
        return polynomial_text(Coefficients(resistance.a, resistance.b, resistance.c)) + " ‰"
    return tr(FORMULA_NAMES[resistance.formula])


def polynomial_text(resistance: Coefficients) -> str:
    a, b, c = (format_significant(each, 3) for each in resistance)
    return f"{a} + {b} V + {c} V²" if resistance.b else f"{a} + {c} V²"
