"""A journey's train in each of the variants that the tables time it in."""

import math
from collections.abc import Sequence

from zuglauf.core.running.itinerary import Itinerary
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run import Stage
from zuglauf.core.support.derived import derived
from zuglauf.core.tabular.rows import Variant
from zuglauf.core.vehicles.makeup import Makeup
from zuglauf.model.line import Line

VariedStages = Sequence[tuple[Stage, Sequence[Makeup]]]


def shares_of(line: Line) -> tuple[float, float]:
    """The scheduled share of the effort on a line, and the lighter train's of the load."""
    return line.tabular.scheduled_effort, line.tabular.lighter_load


def varied_stages(journey: Journey, variants: tuple[Variant, ...]) -> VariedStages:
    """Its stages from end to end, each with its makeup in each variant."""
    return _varied(journey.itinerary, variants, tuple(journey.by_line(shares_of)))


@derived
def _varied(
    itinerary: Itinerary,
    variants: tuple[Variant, ...],
    shares: tuple[tuple[int, int, tuple[float, float]], ...],
) -> VariedStages:
    base_ms = itinerary.timing.base_speed_ms or math.inf

    def train(makeup: Makeup, variant: Variant, effort_share: float, load_share: float) -> Makeup:
        if variant == Variant.SCHEDULED:
            return makeup.varied(effort_share=effort_share, cap_ms=base_ms)
        if variant == Variant.LIGHTER:
            return makeup.varied(makeup.load.mass_kg * load_share)
        return makeup

    return [
        (stage, [train(stage.makeup, each, *own) for each in variants])
        for first, last, own in shares
        for stage in itinerary.supplied_leg(first, last)
    ]
