"""Where an edit has changed the track under some legs."""

import math
from functools import partial

from zuglauf.core.running.motion.tables import TrackSteps
from zuglauf.core.support.arrays import Floats, Steps, changed_span
from zuglauf.core.support.cache import Cache

NOWHERE = math.inf, -math.inf  # from and to where a track has changed that is as it was

_Arrays = tuple[Floats, ...]


class TrackChanges:
    """Compares tracks, many of which share their arrays. For one thread at a time."""

    def __init__(self) -> None:
        self._spans: Cache[tuple[tuple[float, float], _Arrays]] = Cache(64)

    def between(self, old: TrackSteps, new: TrackSteps) -> tuple[float, float]:
        """From and to where two tracks differ."""
        from_m, to_m = NOWHERE
        for at in range(0, len(old), 2):  # the edges of each kind, and then its values
            if old[at] is not new[at] or old[at + 1] is not new[at + 1]:
                # The entry holds the arrays, so their ids cannot go to others.
                arrays = old[at], old[at + 1], new[at], new[at + 1]
                span, _ = self._spans.get(tuple(map(id, arrays)), partial(_compared, arrays))
                from_m, to_m = min(from_m, span[0]), max(to_m, span[1])
        return from_m, to_m


def _compared(arrays: _Arrays) -> tuple[tuple[float, float], _Arrays]:
    return changed_span(Steps(*arrays[:2]), Steps(*arrays[2:])) or NOWHERE, arrays
