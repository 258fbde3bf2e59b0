"""With what load a train can start again where it has come to a stand."""

import math
from functools import lru_cache

import numpy as np

from zuglauf.common.units import TONNE
from zuglauf.core.running.itinerary import Itinerary
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.motion.regimes import CRAWL_MS
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.derived import derived
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.vehicles.makeup import Makeup
from zuglauf.model.station import StationKind


def may_be_held(journey: Journey, index: int) -> bool:
    """Whether it may come to a stand there: at a stop or a signal."""
    return journey.calls[index].stop or journey.stations[index].kind != StationKind.HALT


def restart_loads_kg(journey: Journey, most_kg: float) -> list[float]:
    """The heaviest load, up to `most_kg`, that can be started from each station but the last."""
    from zuglauf.core.running.motion.load_search import heaviest_to_start

    loads = list[float]()
    for first, last in journey.spans_within(-math.inf, math.inf):
        edges, rises = journey.directed.at(journey.places_m[first]).rise
        makeup, places_m = journey.makeups[first], journey.distances_m[first:last]
        loads += heaviest_to_start(edges, rises, *_at_rest(makeup), most_kg, places_m).tolist()
    return loads


@lru_cache(maxsize=1024)
def _at_rest(makeup: Makeup) -> tuple[Floats, float, float]:
    effort, stage = makeup.engines.effort, np.array(makeup.figures, float)
    return stage, effort.at(0), effort.at(CRAWL_MS)


def starts_everywhere(journey: Journey) -> bool:
    """Whether it can start with its load wherever it may be held."""
    directed, makeups = journey.directed, journey.makeups
    if starts_on(journey.itinerary, steepest_permille(directed.plain)):
        return True
    most_kg = max([makeup.load.mass_kg for makeup in makeups]) + TONNE
    return not any(
        load_kg < makeups[index].load.mass_kg and may_be_held(journey, index)
        for index, load_kg in enumerate(restart_loads_kg(journey, most_kg))
    )


@derived
def steepest_permille(directed: DirectedLine) -> int:
    """A rise that is surely steeper than any of the line's."""
    tracks = [each.directed for each in directed.stints] or [directed]
    return max(*(math.floor(each.rise.values.max()) for each in tracks), 0) + 2


@derived
def starts_on(itinerary: Itinerary, permille: int) -> bool:
    """Whether it could start anywhere on such a rise, with room to spare."""
    from zuglauf.core.running.motion.load_search import heaviest_to_start

    edges_m, rises, place_m = np.empty(0), np.array([permille], float), np.zeros(1)
    return all(
        heaviest_to_start(edges_m, rises, *_at_rest(makeup), most_kg, place_m)[0] == most_kg
        for makeup in set(itinerary.makeups)
        for most_kg in [1.01 * makeup.load.mass_kg + TONNE]
    )
