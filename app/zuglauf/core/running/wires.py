"""Where a train finds a live wire."""

from collections.abc import Sequence

import numpy as np

from zuglauf.core.running.run import Leg, Stage
from zuglauf.core.support.arrays import Steps
from zuglauf.core.support.derived import derived
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.vehicles.available_effort import Supply
from zuglauf.core.vehicles.makeup import Makeup
from zuglauf.model.project import Project

SupplySpans = tuple[tuple[float, float, Supply], ...]

_NEAR_M = 1e-6


@derived
def supply_spans(directed: DirectedLine, *, knows_wires: bool = True) -> SupplySpans:
    """What is overhead from one end of the line to the other, by run distances."""
    line, bare = directed.line, Supply.NONE if knows_wires else Supply.UNKNOWN
    wired, neutral = (
        Steps.of_stretches(band, [level] * len(band), 0)
        for band, level in ((line.electrified, 1), (line.neutral_sections, 2))
    )
    steps = wired.combined(neutral, np.maximum).merged()
    steps = steps.mirrored() if directed.reverse else steps
    pieces = steps.pieces(float(directed.distances_m[0]), float(directed.distances_m[-1]))
    return tuple((a, b, (bare, Supply.LIVE, Supply.NEUTRAL)[int(level)]) for a, b, level in pieces)


def live_spans(directed: DirectedLine) -> list[tuple[float, float]]:
    """From and to which run distances a wire is drawn, with the neutral sections taken out."""
    return [(a, b) for a, b, supply in supply_spans(directed) if supply == Supply.LIVE]


def is_neutral(directed: DirectedLine, distance_m: float) -> bool:
    spans = supply_spans(directed)
    return any(a <= distance_m <= b and supply == Supply.NEUTRAL for a, b, supply in spans)


def supply_that_counts(
    project: Project, directed: DirectedLine, makeups: Sequence[Makeup]
) -> SupplySpans:
    """What is overhead, if any of these trains has less effort under some of it."""
    kinds = set(makeups)
    worst = Supply.NEUTRAL if directed.line.neutral_sections else Supply.NONE
    if all(each.under(worst) is each for each in kinds):
        return ()
    spans = supply_spans(directed, knows_wires=project.knows_wires)
    counts = any(each.under(supply) is not each for each in kinds for *_, supply in spans)
    return spans if counts else ()


def by_supply(leg: Leg, spans: SupplySpans) -> Leg:
    """A leg with its stages divided wherever what is overhead changes the effort."""
    divided = list[Stage]()
    for start_m, end_m, makeup in leg:
        own = [Stage(start_m, end_m, makeup)]
        for from_m, to_m, supply in spans:
            if to_m <= start_m + _NEAR_M or from_m >= end_m - _NEAR_M:
                continue
            if from_m <= start_m + _NEAR_M:
                own = [Stage(start_m, end_m, makeup.under(supply))]
            elif makeup.under(supply) is not own[-1].makeup:
                own[-1] = own[-1]._replace(end_m=from_m)
                own.append(Stage(from_m, end_m, makeup.under(supply)))
        divided += own
    return tuple(divided)
