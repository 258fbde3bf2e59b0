"""Where to divide a reach so that every section meets its demands. Places go by their index."""

import math
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from zuglauf.core.solving.mending.survey.demands import CROSSING_MODES
from zuglauf.core.solving.mending.survey.reaches import Reach, Work
from zuglauf.core.solving.mending.works import Site
from zuglauf.core.support.arrays import Floats, Ints

_CHOICES = 300  # places on the open line that `cheapest` weighs, beside the given ones
_A_PLACE, _ON_OPEN_LINE = 1e10, 1e7  # each outweighs all that comes after it
_NEAR_ENOUGH_S = 0.1


def _strides(clocks: Floats, allowed_s: Floats, works: Ints) -> list[int] | None:
    """The new places of a walk that always goes as far as it can. None if it gets stuck.

    For one demand no walk needs fewer.
    """
    opening, closing = clocks
    gained, mode, here, built = opening.sum(axis=0), 0, 0, list[int]()
    while True:
        due_s = (opening[:, mode, here] + allowed_s)[:, None, None]
        within = (closing[:, :, here:] <= due_s).all(axis=0)
        if within[:, -1].any():
            return built
        within &= gained[:, here:] > gained[mode, here] + 1e-9
        within[:, 0] = False
        if not within.any():
            return None
        is_free = within & (works[here:] == Work.NOTHING)
        best = np.where(is_free if is_free.any() else within, gained[:, here:], -np.inf).argmax()
        mode, step = divmod(int(best), within.shape[1])
        here += step
        built += [here] * (not is_free.any())


def farthest(reach: Reach, spare_s: float) -> list[int] | None:
    """Few places, each as far on as it can be, that leave each train this much to spare."""
    return _strides(reach.clocks, reach.allowed_s - spare_s, reach.works)


def at_least(reach: Reach, tolerance_s: float) -> float:
    """How many new places any timetable needs. Infinite if the allowed ones cannot be enough."""
    least, span_m = 0.0, reach.positions_m[[0, -1]].tolist()
    for nth, demand in enumerate(reach.demands):
        if reach.is_exact and demand.binds(*span_m):
            clocks = reach.all_clocks[:, nth : nth + 1]
            clocks = clocks[:, :, CROSSING_MODES] if demand.is_crossing else clocks
            built = _strides(clocks, np.array([demand.allowed_s + tolerance_s]), reach.works)
            least = max(least, math.inf if built is None else len(built))
    return least


def may_do(reach: Reach, sites: Iterable[Site], tolerance_s: float) -> bool:
    """Whether the running times leave a chance that these new places are enough."""
    line, is_end = reach.line, reach.works == Work.NOTHING
    for site in sites:
        at_m = line.position_of(site.line_id, site.position_m)
        if site.station_id in line.station_index:  # a junction may be named by another line
            at_m = line.station(site.station_id).position_m
        if at_m is not None:
            is_end |= np.abs(reach.positions_m - at_m) < 0.01
    ends_m = reach.positions_m[is_end]
    divided = replace(reach, positions_m=ends_m, works=np.zeros(len(ends_m), np.int64))
    return at_least(divided, tolerance_s) == 0


def evenest(reach: Reach, count: int, tolerance_s: float) -> tuple[list[int], float] | None:
    """So many places or fewer that leave the most to spare, and how much that is."""
    if not reach.demands:
        return [], math.inf
    low_s, high_s = -tolerance_s, float(reach.allowed_s.min())
    if (best := farthest(reach, low_s)) is None or len(best) > count:
        return None
    while high_s - low_s > _NEAR_ENOUGH_S:
        built = farthest(reach, middle_s := (low_s + high_s) / 2)
        if built is not None and len(built) <= count:
            best, low_s = built, middle_s
        else:
            high_s = middle_s
    return best, low_s


def cheapest(
    reach: Reach, spare_s: float, given: Iterable[int] = (), *, lean: int = 0
) -> list[int] | None:
    """The fewest places; of those the fewest on open line; of those the least time lost.

    With `lean`, in place of the last two they lie as far back (−1) or on (1) as they can.
    """
    if not (walked := farthest(reach, spare_s)):
        return walked
    count = len(reach.works)
    chosen = {*walked, *given, *range(0, count, max(count // _CHOICES, 1))}
    places = np.array(sorted(chosen.union(np.flatnonzero(reach.works != Work.BUILDING).tolist())))
    opening, closing = reach.clocks[..., places]
    works, at_m, allowed_s = reach.works[places], reach.positions_m[places], reach.allowed_s
    # Trains that cross at both ends of a section stand for all that it leaves to spare.
    crosses = np.array(
        [(at_m > d.start_m) & (at_m < d.end_m) & d.is_crossing for d in reach.demands]
    )
    own = (works != Work.NOTHING) * (_A_PLACE - lean * at_m) + np.zeros(opening.shape[1:])
    if not lean:
        own += _ON_OPEN_LINE * (works == Work.BUILDING) + (closing - opening).sum(axis=0)
    costs, before = np.full(own.shape, np.inf), np.zeros(own.shape, np.int64)
    costs[:, 0] = 0
    for here in range(1, len(places)):
        takes_s = closing[:, :, here, None, None] - opening[:, None, :, :here]
        left_s = allowed_s[:, None, None, None] - takes_s
        waits = (crosses[:, :here] & crosses[:, here, None] & (not lean))[:, None, None]
        reached = costs[:, :here] + (left_s * waits).sum(axis=0)
        reached = np.where((left_s >= spare_s - 1e-9).all(axis=0), reached, np.inf)
        reached = reached.reshape(len(own), -1)
        costs[:, here], before[:, here] = reached.min(axis=1) + own[:, here], reached.argmin(axis=1)
    mode, here, built = int(costs[:, -1].argmin()), len(places) - 1, []
    while here:
        mode, here = divmod(int(before[mode, here]), here)
        built += [int(places[here])] * bool(works[here])
    return built[::-1]


def nearest(reach: Reach, position_m: float, within_m: float = 0.0) -> int | None:
    """The place that can be built nearest to a position; a halt, if there is one so near."""
    away_m = np.abs(reach.positions_m - position_m)
    away_m = away_m - within_m * (reach.works == Work.REBUILDING)
    away_m[reach.works == Work.NOTHING] = np.inf
    return int(away_m.argmin()) if np.isfinite(away_m).any() else None
