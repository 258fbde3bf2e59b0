"""Running legs and finding their heaviest loads, each remembered by what it depends on."""

from collections.abc import Hashable

import numpy as np

from zuglauf.core.cache import Cache
from zuglauf.core.journey import Journey
from zuglauf.core.makeup import Makeup
from zuglauf.core.route import Route
from zuglauf.core.run import Leg, Run, joined, run_over, stage_table, track_under

# No slot load is sought beyond a train of this length.
LONGEST_TRAIN_M = 2000.0
_HEAVIEST_KG = 5e7


def ceiling_kg(makeup: Makeup) -> float:
    room_m = LONGEST_TRAIN_M - makeup.engines.length_m
    by_length_kg = min(room_m / max(makeup.load.length_m_per_kg, 1e-12), _HEAVIEST_KG)
    return max(by_length_kg, makeup.load.mass_kg)


def _behind_m(leg: Leg) -> float:
    return max(LONGEST_TRAIN_M, *(stage.makeup.length_m for stage in leg))


def _leg_key(route: Route, leg: Leg) -> Hashable:
    """Equal for legs that run alike, so that an edit elsewhere on the line leaves it unchanged."""
    behind_m = _behind_m(leg)
    place = ("key", leg[0].start_m - behind_m, leg[-1].end_m, leg[0].makeup.load.brake_percent)
    if place not in route.memo:
        route.memo[place] = tuple(array.tobytes() for array in track_under(route, leg, behind_m))
    return leg, route.memo[place]


class Runner:
    def __init__(self) -> None:
        self._runs: Cache[Run] = Cache(20_000)
        self._loads: Cache[float] = Cache(40_000)

    def leg(self, route: Route, leg: Leg) -> Run:
        return self._runs.get(
            _leg_key(route, leg), lambda: run_over(track_under(route, leg, _behind_m(leg)), leg)
        )

    def legs(self, journey: Journey) -> tuple[Run, ...]:
        return tuple(self.leg(journey.route, leg) for leg in journey.legs)

    def journey(self, journey: Journey) -> Run:
        return joined(self.legs(journey))

    def heaviest_kg(
        self,
        route: Route,
        leg: Leg,
        run: Run,
        marks_m: tuple[float, ...],
        allowed_s: tuple[float, ...],
    ) -> float:
        """The most that keeps the time from each mark to the next; negative if nothing does."""

        def search() -> float:
            from zuglauf.core.haulage import heaviest_in_time

            return heaviest_in_time(
                track_under(route, leg, _behind_m(leg)),
                *stage_table(leg),
                np.array(marks_m, float),
                np.array(allowed_s, float),
                run.trace,
                run.stall is not None,
                float(leg[0].makeup.load.mass_kg),
                float(min(ceiling_kg(stage.makeup) for stage in leg)),
            )

        # The remembered run stands for the leg and the track under it.
        return self._loads.get((run, marks_m, allowed_s), search)
