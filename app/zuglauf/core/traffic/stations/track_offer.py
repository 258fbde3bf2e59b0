"""The tracks that a train may be given in a station without changing its times."""

import math

from zuglauf.core.running.access.turnouts import reach_m
from zuglauf.core.running.access.usable_tracks import UsableTracks
from zuglauf.core.running.journey import Journey


def tracks_offered(journey: Journey, index: int) -> UsableTracks | None:
    """At the journey's station of this index. None where its tracks have no limits."""
    access = journey.itinerary.access.get(journey.stations[index].id)
    if access is None:
        return None
    if journey.calls[index].stop:
        return access.stopping
    return access.passing_at(_highest_speed_ms(journey, index))


def _highest_speed_ms(journey: Journey, index: int) -> float:
    """The most that the line and the train allow over a station's turnouts."""
    at_m, far_m = journey.places_m[index], reach_m(journey.stations[index])
    pieces = journey.directed.limit.pieces(at_m - far_m, at_m + far_m)
    makeups = journey.makeups[index - 1 : index + 1]
    own_ms = max((each.top_speed_ms for each in makeups), default=math.inf)
    return min(own_ms, max(limit_ms for _, _, limit_ms in pieces))
