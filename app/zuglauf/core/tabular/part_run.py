"""The gaps of a leg that the dynamic run books, where the tables book the others."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from zuglauf.core.running.journey import Journey
from zuglauf.core.running.known_leg import LONGEST_TRAIN_M
from zuglauf.core.running.run import run_leg, track_under
from zuglauf.core.support.arrays import Steps


class PartRun(NamedTuple):
    """A leg over lines of both methods, as the train's own engine runs it."""

    journey: Journey
    first: int
    last: int
    margin: float

    @property
    def key(self) -> Hashable:
        """All that its times depend on, at any load that is sought."""
        leg = self.journey.leg(self.first, self.last)
        length_m = max(LONGEST_TRAIN_M, *(stage.makeup.length_m for stage in leg))
        track, span_m = (
            track_under(self.journey.directed, leg),
            (leg[0].start_m - length_m - 1, leg[-1].end_m + 1),
        )
        steps = (
            Steps(*each).between(*span_m) for each in zip(track[::2], track[1::2], strict=True)
        )
        return leg, self.margin, tuple(array.tobytes() for each in steps for array in each)

    def mixed_into(
        self, gaps: tuple[Sequence[float], Sequence[float]], origin: int, load_kg: float
    ) -> tuple[list[float], list[float]]:
        """Scheduled and shortest times from station `origin` on, with its own put in."""
        journey, (scheduled_s, shortest_s) = self.journey, map(list, gaps)
        leg = journey.leg(self.first, self.last)
        run = run_leg(
            journey.directed, tuple(s._replace(makeup=s.makeup.varied(load_kg)) for s in leg)
        )
        times_s = np.diff(run.times_at(journey.distances_m[self.first : self.last + 1].copy()))
        for gap, time_s in enumerate(times_s.tolist(), self.first):
            if not journey.by_tables[gap]:
                scheduled_s[gap - origin] = time_s * (1 + self.margin)
                shortest_s[gap - origin] = time_s
        return scheduled_s, shortest_s
