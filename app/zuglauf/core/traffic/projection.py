"""The trains of one course, as they appear along another."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.traffic.layout import Layout
from zuglauf.core.traffic.occupancy import Occupancy, Traffic, over_singles
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.core.traffic.throats import NO_MOVE
from zuglauf.model.network.course import Portion


@dataclass(frozen=True, eq=False)
class TimedTraffic:
    """Some traffic, with the train of each row."""

    timed_trains: Sequence[TimedTrain]
    traffic: Traffic


def projected(
    source: TimedTraffic, portions: Sequence[Portion], layout: Layout
) -> Iterator[TimedTraffic]:
    """For each portion of their way that lies along a layout, the trains that come there."""
    for rows, traffic in traffic_along(source.traffic, portions, layout):
        yield TimedTraffic([source.timed_trains[row] for row in rows.tolist()], traffic)


def traffic_along(
    traffic: Traffic, portions: Sequence[Portion], layout: Layout
) -> Iterator[tuple[Ints, Traffic]]:
    """As `projected`: which rows of the traffic come to each portion, and what they hold there."""
    origins, destinations = traffic.places_at_ends
    low, high = np.minimum(origins, destinations), np.maximum(origins, destinations)
    for nth, portion in enumerate(portions):
        if len(rows := np.flatnonzero((low <= portion.last) & (portion.first <= high))):
            # Where a train turns back, its stay belongs to the portion that brought it.
            turns = nth > 0 and portions[nth - 1].last == portion.first
            yield rows, _along(traffic, rows, portion, layout, turns=turns)


def _along(
    traffic: Traffic, rows: Ints, portion: Portion, layout: Layout, *, turns: bool
) -> Traffic:
    own = np.arange(portion.first, portion.last + 1)
    places = portion.start + (own[0] - own if portion.reverse else own - own[0])
    width, occupancy = len(layout.positions_m), traffic.occupancy

    def moved(figures: NDArray[Any], columns: tuple[Ints, Ints], size: int, empty: float) -> Any:
        result = np.full((len(rows), *figures.shape[1:-1], size), empty, figures.dtype)
        result[..., columns[1]] = figures[rows][..., columns[0]]
        return result

    stays = own[int(turns) :], places[int(turns) :]
    throats = _throat_columns(traffic.layout, layout, dict(zip(*stays, strict=True)))
    blocks = traffic.layout.blocks_beyond(own[:-1])
    into = layout.blocks_beyond(np.minimum(places[:-1], places[1:]))
    blocked, occupied = (
        _over_blocks(each[rows], blocks, into, len(layout.double))
        for each in (occupancy.blocked, occupancy.occupied)
    )
    return Traffic(
        layout,
        [traffic.train_ids[row] for row in rows.tolist()],
        traffic.days[rows],
        traffic.reverse[rows] != portion.reverse,
        moved(traffic.tracks, (own, places), width, -1),
        Occupancy(
            blocked,
            occupied,
            over_singles(layout, blocked),
            moved(occupancy.present, stays, width, np.nan),
            moved(occupancy.times, (own, places), width, np.nan),
            moved(occupancy.throat, throats, 2 * len(layout.forks), np.nan),
            moved(occupancy.standing_m, stays, width, 0),
        ),
        moved(traffic.moves, throats, 2 * len(layout.forks), NO_MOVE),
        _runs(traffic, rows, portion),
        _usable(traffic, rows, layout, (own, places)),
        traffic.dates[rows],
        traffic.is_dated,
    )


def _usable(
    traffic: Traffic, rows: Ints, layout: Layout, places: tuple[Ints, Ints]
) -> NDArray[np.object_]:
    usable = np.full((len(rows), len(layout.limited)), None, object)
    for own, place in zip(*(each.tolist() for each in places), strict=True) if usable.size else ():
        if place in layout.limited:
            usable[:, layout.limited[place]] = traffic.usable[rows, traffic.layout.limited[own]]
    return usable


def _throat_columns(source: Layout, target: Layout, places: dict[int, int]) -> tuple[Ints, Ints]:
    numbers = {fork.place: nth for nth, fork in enumerate(target.forks)}
    pairs = [
        (2 * nth + leaving, 2 * numbers[places[fork.place]] + leaving)
        for nth, fork in enumerate(source.forks)
        if fork.place in places
        for leaving in (0, 1)
    ]
    own, into = np.array(pairs, np.int64).reshape(-1, 2).T
    return own, into


def _over_blocks(figures: Floats, blocks: Ints, into: Ints, count: int) -> Floats:
    """Two layouts differ in their signals only at their ends, so a block takes in two at most."""
    result = np.full((len(figures), 2, count), np.nan)
    targets, firsts = np.unique(into, return_index=True)
    lasts = len(into) - 1 - np.unique(into[::-1], return_index=True)[1]
    one, other = figures[..., blocks[firsts]], figures[..., blocks[lasts]]
    result[:, 0, targets] = np.fmin(one[:, 0], other[:, 0])
    result[:, 1, targets] = np.fmax(one[:, 1], other[:, 1])
    return result


def _runs(traffic: Traffic, rows: Ints, portion: Portion) -> Ints:
    ends = list(zip(*(each[rows].tolist() for each in traffic.places_at_ends), strict=True))
    known = {each: portion.of_run(*each) for each in set(ends)}
    return np.array([known[each] for each in ends], np.int64)[:, :3]


def together(parts: Sequence[TimedTraffic]) -> TimedTraffic:
    """The rows of several, which have one layout."""
    if len(parts) == 1:
        return parts[0]
    each = [part.traffic for part in parts]

    def joined(name: str) -> Any:
        return np.concatenate([getattr(traffic, name) for traffic in each])

    traffic = Traffic(
        each[0].layout,
        [train_id for traffic in each for train_id in traffic.train_ids],
        joined("days"),
        joined("reverse"),
        joined("tracks"),
        Occupancy._make(map(np.concatenate, zip(*(t.occupancy for t in each), strict=True))),
        joined("moves"),
        joined("runs"),
        joined("usable"),
        joined("dates"),
        any(traffic.is_dated for traffic in each),
    )
    return TimedTraffic([timed for part in parts for timed in part.timed_trains], traffic)
