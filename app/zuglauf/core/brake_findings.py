"""Where a train cannot be braked as the rules ask."""

import math
from collections.abc import Iterator
from functools import partial

from zuglauf.common.i18n import tr
from zuglauf.common.measures import PERMILLE
from zuglauf.core.brakes import BrakeNeed, Footing, section_need
from zuglauf.core.journey import Journey
from zuglauf.core.line_loads import Braking, journey_braking
from zuglauf.core.problems import Finding, Kind, Severity
from zuglauf.core.route import Route
from zuglauf.core.sections import brake_sections, steepest_fall_m


def brake_findings(journey: Journey) -> Iterator[Finding]:
    percents = [leg[0].makeup.load.brake_percent for leg in journey.legs]
    if all(_holds_all_along(journey.route, each) for each in set(percents) if each is not None):
        return
    for braking in journey_braking(journey):
        beyond_rule = braking.need.footing == Footing.NO_RULE
        if braking.percent is not None and (beyond_rule or not braking.holds):
            position_m = steepest_fall_m(journey.route, braking.section)
            yield Finding(
                Kind.BRAKES,
                Severity.WARNING if braking.holds else Severity.ERROR,
                position_m,
                journey.stations.index(braking.section.first) + 1,
                partial(_describe_braking, braking, journey.route.line.place(position_m)),
            )


def _holds_all_along(route: Route, percent: float) -> bool:
    """Within the brake table, too. Most trains do, and this is quick to tell."""
    if "least brakes" not in route.memo:
        sections = brake_sections(route)
        rise = max([section.rise_permille for section in sections])
        fall = max([section.fall_permille for section in sections])
        route.memo["least brakes"] = section_need(route.line.brakes, 0, rise, fall)
    need: BrakeNeed = route.memo["least brakes"]
    return need.percent <= percent and need.footing != Footing.NO_RULE


def _describe_braking(braking: Braking, place: str) -> str:
    section = braking.section
    steepness = PERMILLE.text(max(section.fall_permille, section.rise_permille))
    if braking.holds:
        return tr(
            "meets {steepness} near {place}, for which the brake table has no rule.",
            steepness=steepness,
            place=place,
        )
    return tr(
        "cannot be held on {steepness} near {place}: {has} % is braked, but {needs} % must be.",
        steepness=steepness,
        place=place,
        has=math.floor((braking.percent or 0) + 1e-9),
        needs=braking.need.percent,
    )
