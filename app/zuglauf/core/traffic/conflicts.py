"""Finding where trains are in each other's way, as arrays: a busy line may have very many."""

from collections.abc import Sequence
from datetime import date
from functools import partial

import numpy as np
from numpy.typing import NDArray

from zuglauf.common.units import DAY
from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.support.problems import Kind
from zuglauf.core.support.two_cores import side_by_side
from zuglauf.core.traffic.dated import conflicts_by_dates, conflicts_on
from zuglauf.core.traffic.layout import Layout
from zuglauf.core.traffic.occupancy import Traffic
from zuglauf.core.traffic.stations.station_tracks import Lack, lacks_of_track
from zuglauf.core.traffic.throats import NO_MOVE

CONFLICT_KINDS = (
    *(Kind.OPPOSING, Kind.OVERTAKING, Kind.HEADWAY),
    *(Kind.STATION_FULL, Kind.TOO_LONG, Kind.JUNCTION),
)
OPPOSING, OVERTAKING, HEADWAY, STATION_FULL, TOO_LONG, JUNCTION = range(6)
_WORTH_A_THREAD = 500  # trains
_MOST_PAIRS = 131_072

CONFLICT = np.dtype(
    [
        ("kind", np.int64),
        ("earlier", np.int64),  # rows of the traffic: who came first, and who then
        ("later", np.int64),
        ("place", np.int64),  # a run of single track, a block or a station, as the kind has it
        ("time_s", np.float64),  # when it begins, within the day
        ("overlap_s", np.float64),  # how much later the later train would have to come
        ("lead_s", np.float64),  # how much later the earlier train would, to come second
        ("days", np.int64),
        ("date", np.int64),  # an ordinal on which it happens; 0 if it does so every week
    ]
)
Conflicts = NDArray[np.void]
_NONE = np.empty(0, CONFLICT)
_NO_PASSING = np.empty((0, 0)), np.empty((0, 0, 0), np.int64)


class _TooMany(Exception):
    """More trains are in each other's way than anyone could read of."""


def overlapping(
    held: tuple[Floats, Ints, NDArray[np.bool_]],
    kind: int,
    passing: tuple[Floats, Ints] = _NO_PASSING,
    *,
    thinned: bool = False,
) -> Conflicts:
    """The gravest conflict of each pair of rows whose intervals overlap, in the order of the pairs.

    `held` and `passing` are as `overlaps.gravest` takes them. If `thinned`, an overlap is left
    out where both trains have others at that place.
    """
    if not _may_meet(held[0]):
        return _NONE
    from zuglauf.core.traffic.overlaps import gravest

    held, most = (np.ascontiguousarray(held[0]), held[1], held[2]), _MOST_PAIRS
    while True:
        found, pairs, is_all = gravest(
            held, passing, (kind, OVERTAKING), kind == OPPOSING, thinned, most
        )
        if is_all:
            return _records(found.take(pairs.argsort(), axis=0))
        if not thinned:
            raise _TooMany
        most *= 4


def _may_meet(intervals: Floats) -> bool:
    """Whether any overlap is possible. One train's is only if it stays until the next day's."""
    return len(intervals) > 1 or bool((intervals[:, 1] - intervals[:, 0] > DAY).any())


def _records(figures: Floats) -> Conflicts:
    return figures.ravel().view(CONFLICT)


def find_conflicts(traffic: Traffic, on: date | None = None) -> tuple[Conflicts, bool]:
    """A line's conflicts in order of time, and whether they are all. `on`: those of that date.

    Of too many, each train still gets some.
    """
    if on is not None:
        return conflicts_on(traffic, on, _by_the_week)
    found, is_whole = _by_the_week(traffic)
    if traffic.is_dated and len(found):
        return conflicts_by_dates(traffic, found, _by_the_week, (STATION_FULL, TOO_LONG))
    return found, is_whole


def _by_the_week(traffic: Traffic) -> tuple[Conflicts, bool]:
    on_the_move, in_stations = side_by_side(
        partial(_on_the_move, traffic),
        partial(_in_stations, traffic),
        at_once=len(traffic.days) >= _WORTH_A_THREAD,
    )
    parts, is_whole = on_the_move
    elsewhere = [fork.place for fork in traffic.layout.forks if not fork.is_home]
    for found in in_stations:
        if elsewhere:
            found = found[~np.isin(found["place"], elsewhere) | _of_a_tail(traffic, found)]
        if len(found) > _MOST_PAIRS // 4:
            firsts = [np.unique(found[who], return_index=True)[1] for who in ("earlier", "later")]
            is_whole, found = False, found[np.union1d(*firsts)]
        parts.append(found)
    # As plain numbers, which numpy joins several times as quickly as records.
    found = np.concatenate([part.view(np.int64) for part in parts]).view(CONFLICT)
    return found.take(found["time_s"].argsort(kind="stable")), is_whole


def _on_the_move(traffic: Traffic) -> tuple[list[Conflicts], bool]:
    """Those of each kind, and whether they are all."""
    kinds = _opposing, _following, _at_junctions
    try:
        return [find(traffic, thinned=False) for find in kinds], True
    except _TooMany:
        return [find(traffic, thinned=True) for find in kinds], False


def _of_a_tail(traffic: Traffic, found: Conflicts) -> NDArray[np.bool_]:
    """Those at junctions that only this trunk sees: the others have no row for a mere tail."""
    one, other = (
        traffic.has_only_its_tail_at(found[who], found["place"]) for who in ("earlier", "later")
    )
    return one | other


def _opposing(traffic: Traffic, *, thinned: bool) -> Conflicts:
    held = traffic.occupancy.single, traffic.days, traffic.reverse
    return _between_trains(overlapping(held, OPPOSING, thinned=thinned), traffic)


def _passing(traffic: Traffic) -> tuple[Floats, Ints]:
    times = np.ascontiguousarray(traffic.occupancy.times)
    return times.reshape(len(times), 2 * times.shape[2]), traffic.layout.passing


def passing_times_s(traffic: Traffic, rows: Ints, blocks: Ints) -> tuple[Floats, Floats]:
    """When these trains enter and leave these blocks."""
    (times, columns), ways = _passing(traffic), traffic.reverse[rows].astype(np.int64)
    return times[rows, columns[ways, 0, blocks]], times[rows, columns[ways, 1, blocks]]


def _following(traffic: Traffic, *, thinned: bool) -> Conflicts:
    held = traffic.occupancy.blocked, traffic.days, traffic.reverse
    return _between_trains(overlapping(held, HEADWAY, _passing(traffic), thinned=thinned), traffic)


def _at_junctions(traffic: Traffic, *, thinned: bool) -> Conflicts:
    """Moves that cross or merge: the gravest of each pair of trains, at each junction."""
    parts = [_NONE]
    for nth, fork in enumerate(traffic.layout.forks):
        rows, columns = np.nonzero(traffic.moves[:, 2 * nth : 2 * nth + 2] != NO_MOVE)
        if fork.is_home or traffic.has_only_its_tail_at(rows, fork.place).any():
            moves = traffic.moves[rows, 2 * nth + columns]
            intervals = traffic.occupancy.throat[rows, :, 2 * nth + columns][:, :, None]
            held = intervals, traffic.days[rows], np.zeros(len(rows), bool)
            found = overlapping(held, JUNCTION, thinned=thinned)
            clash = np.array(fork.throat.clashes)[moves[found["earlier"]], moves[found["later"]]]
            found = found[clash]
            found["earlier"], found["later"] = rows[found["earlier"]], rows[found["later"]]
            found["place"] = fork.place
            found = found if fork.is_home else found[_of_a_tail(traffic, found)]
            parts.append(_once_a_pair(found[found["earlier"] != found["later"]], traffic))
    return np.concatenate(parts) if parts[1:] else parts[0]


def _between_trains(of_rows: Conflicts, traffic: Traffic) -> Conflicts:
    """The conflicts of pairs of rows, as those of pairs of trains."""
    if traffic.on_open_line or np.count_nonzero(traffic.is_first_row) < len(traffic.days):
        return _once_a_pair(of_rows, traffic)
    return of_rows


def _once_a_pair(found: Conflicts, traffic: Traffic) -> Conflicts:
    """The gravest conflict of each pair: two that hinder each other all along are one problem."""
    if not len(found):
        return found
    from zuglauf.core.traffic.overlaps import rank

    if traffic.on_open_line:
        found = found[~_of_one_stand(found, traffic)]
    one, other = traffic.owners[found["earlier"]], traffic.owners[found["later"]]
    # A train that comes back is not in its own way.
    if (is_own := (one == other) & (found["earlier"] != found["later"])).any():
        found, one, other = found[~is_own], one[~is_own], other[~is_own]
    if traffic.by_rows:
        return found
    pair = np.minimum(one, other) * len(traffic.days) + np.maximum(one, other)
    ranks = rank(pair, found["kind"], found["overlap_s"])
    order = np.lexsort((found["time_s"], found["place"], ranks))
    return found.take(order[_first_of_each(pair[order])])


def _of_one_stand(found: Conflicts, traffic: Traffic) -> NDArray[np.bool_]:
    """Stock that stands on the open line is not in the way of its own trains."""
    count = len(traffic.days)
    own = [
        row * count + traffic.row_of[train_id]
        for row, place in traffic.on_open_line.items()
        for train_id in traffic.stands[row, place].train_ids
    ]
    rows = np.stack((found["earlier"], found["later"]))
    return np.asarray(np.isin(rows * count + traffic.owners[rows[::-1]], own).any(axis=0))


def _first_of_each(in_order: Ints) -> NDArray[np.bool_]:
    is_first = np.ones(len(in_order), bool)
    is_first[1:] = in_order[1:] != in_order[:-1]
    return is_first


def _in_stations(traffic: Traffic) -> Sequence[Conflicts]:
    """One conflict for each arrival that finds no track, paired with the first train to leave."""
    layout, present = traffic.layout, traffic.occupancy.present
    if not _may_meet(present):
        return ()
    from zuglauf.core.traffic.overlaps import crowding

    held = np.ascontiguousarray(present), traffic.days, traffic.tracks, traffic.occupancy.standing_m
    stations, room, count = (layout.track_counts, layout.shortest_tracks_m), 0, 4 * len(present)
    while count > room:
        room = count
        figures, count, meets, is_choosy = crowding(held, stations, STATION_FULL, room)
    full, unplaced = _records(figures), []
    # Where every train may take every track, to count them is enough.
    for place in sorted({*is_choosy.nonzero()[0].tolist(), *layout.limited}):
        if not len(rows := np.flatnonzero(meets[place])):
            continue
        told = set(full["later"][full["place"] == place].tolist())
        for lack in lacks_of_track(traffic, place, rows):
            if lack.later.row not in told:
                unplaced.append(_record_of(lack, place))
    return (full, np.array(unplaced, CONFLICT)) if unplaced else (full,)


def _record_of(lack: Lack, place: int) -> tuple[float, ...]:
    earlier, later = lack.earlier, lack.later
    times_s = later.start_s % DAY, earlier.end_s - later.start_s, later.end_s - earlier.start_s
    kind = TOO_LONG if lack.for_length else STATION_FULL
    return kind, earlier.row, later.row, place, *times_s, lack.days, 0


def conflict_places(layout: Layout, kind: int, place: int) -> tuple[int, int]:
    """The stations between which a conflict lies, or twice the one that it is in."""
    if kind not in (OPPOSING, HEADWAY, OVERTAKING):
        return place, place
    first, beyond = layout.singles[place] if kind == OPPOSING else (place, place + 1)
    return int(layout.ends[first]), int(layout.ends[beyond])


def conflict_span_m(traffic: Traffic, kind: int, place: int) -> tuple[float, float]:
    first, last = conflict_places(traffic.layout, kind, place)
    return traffic.layout.positions_m.item(first), traffic.layout.positions_m.item(last)
