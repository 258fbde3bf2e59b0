"""Finding where trains are in each other's way, as arrays: a busy line may have very many."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from zuglauf.common.units import DAY
from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.support.problems import Kind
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
_USUAL_OVERLAPS, _MOST_PAIRS = 2048, 131_072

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


class Spans(NamedTuple):
    """The times for which trains hold places, folded into one day: a column of each field."""

    row: Ints
    place: Ints
    start: Floats
    end: Floats
    days: Ints
    fold: Ints  # by how many days each was moved back


class _TooMany(Exception):
    """More trains are in each other's way than anyone could read of."""


_SPAN_COLUMNS = len(Spans._fields)


def _as_spans(figures: Floats) -> Spans:
    row, place, _, _, on_days, fold = figures.astype(np.int64)
    _, _, start, end, _, _ = figures
    return Spans(row, place, start, end, on_days, fold)


def overlapping(
    intervals: Floats,
    days: Ints,
    lanes: Ints | None = None,
    *,
    head_on: bool = False,
    most: int | None = None,
) -> tuple[Spans, Ints, Ints]:
    """The spans that overlap another, and every pair that does so on some day, the earlier first.

    Only trains on the same `lanes` do; or with `head_on`, only those on different ones. With
    `most`, a pair is left out where both its spans are in so many already.
    """
    if not _may_meet(intervals):
        return _as_spans(np.empty((_SPAN_COLUMNS, 0))), np.empty(0, np.int64), np.empty(0, np.int64)
    from zuglauf.core.traffic.overlaps import overlaps

    intervals, room = np.ascontiguousarray(intervals), _USUAL_OVERLAPS
    lanes = 0 * days if lanes is None else lanes
    while True:
        spans, pairs = np.empty((_SPAN_COLUMNS, 2 * room)), np.empty((2, room), np.int64)
        kept, count = overlaps(intervals, days, lanes, head_on, most or _MOST_PAIRS, spans, pairs)
        if count <= room:
            return _as_spans(spans[:, :kept]), pairs[0, :count], pairs[1, :count]
        if room >= _MOST_PAIRS and most is None:
            raise _TooMany
        room *= 4


def _may_meet(intervals: Floats) -> bool:
    """Whether any overlap is possible. One train's is only if it stays until the next day's."""
    return len(intervals) > 1 or bool((intervals[:, 1] - intervals[:, 0] > DAY).any())


def _records(kind: int | Ints, spans: Spans, first: Ints, second: Ints) -> Conflicts:
    found = np.zeros(len(first), CONFLICT)
    found["kind"], found["place"] = kind, spans.place[first]
    found["earlier"], found["later"] = spans.row[first], spans.row[second]
    found["time_s"], found["days"] = spans.start[second], spans.days[first] & spans.days[second]
    found["overlap_s"] = spans.end[first] - spans.start[second]
    found["lead_s"] = spans.end[second] - spans.start[first]
    return found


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
    is_whole, in_stations = True, _in_stations(traffic)
    try:
        parts = [find(traffic) for find in _ON_THE_MOVE]
    except _TooMany:
        is_whole, parts = False, [find(traffic, most=1) for find in _ON_THE_MOVE]
    elsewhere = [fork.place for fork in traffic.layout.forks if not fork.is_home]
    for found in in_stations:
        if elsewhere:
            found = found[~np.isin(found["place"], elsewhere) | _of_a_tail(traffic, found)]
        if len(found) > _MOST_PAIRS // 4:
            firsts = [np.unique(found[who], return_index=True)[1] for who in ("earlier", "later")]
            is_whole, found = False, found[np.union1d(*firsts)]
        parts.append(found)
    found = np.frombuffer(b"".join(part.tobytes() for part in parts), CONFLICT)  # quickest
    return found[np.argsort(found["time_s"], kind="stable")], is_whole


def _of_a_tail(traffic: Traffic, found: Conflicts) -> NDArray[np.bool_]:
    """Those at junctions that only this trunk sees: the others have no row for a mere tail."""
    one, other = (
        traffic.has_only_its_tail_at(found[who], found["place"]) for who in ("earlier", "later")
    )
    return one | other


def _opposing(traffic: Traffic, most: int | None = None) -> Conflicts:
    lanes = traffic.reverse.astype(np.int64)
    met = overlapping(traffic.occupancy.single, traffic.days, lanes, head_on=True, most=most)
    return _once_a_pair(_records(OPPOSING, *met), traffic)


def passing_times_s(traffic: Traffic, rows: Ints, blocks: Ints) -> tuple[Floats, Floats]:
    """When these trains enter and leave these blocks."""
    layout, times, reverse = traffic.layout, traffic.occupancy.times, traffic.reverse[rows]
    behind, ahead = layout.ends[blocks + reverse], layout.ends[blocks + ~reverse]
    # At a block post a train cannot be passed, so it has not left until it goes on.
    return times[rows, 1, behind], times[rows, 1 - layout.has_tracks[ahead], ahead]


def _following(traffic: Traffic, most: int | None = None) -> Conflicts:
    lanes = traffic.reverse.astype(np.int64)
    spans, first, second = overlapping(traffic.occupancy.blocked, traffic.days, lanes, most=most)
    enters, leaves = np.array(passing_times_s(traffic, spans.row, spans.place)) - spans.fold * DAY
    swap = (enters[second] - enters[first]) * (leaves[second] - leaves[first]) < 0
    return _once_a_pair(
        _records(np.where(swap, OVERTAKING, HEADWAY), spans, first, second), traffic
    )


def _at_junctions(traffic: Traffic, most: int | None = None) -> Conflicts:
    """Moves that cross or merge: the gravest of each pair of trains, at each junction."""
    parts = [np.empty(0, CONFLICT)]
    for nth, fork in enumerate(traffic.layout.forks):
        rows, columns = np.nonzero(traffic.moves[:, 2 * nth : 2 * nth + 2] != NO_MOVE)
        if fork.is_home or traffic.has_only_its_tail_at(rows, fork.place).any():
            moves = traffic.moves[rows, 2 * nth + columns]
            intervals = traffic.occupancy.throat[rows, :, 2 * nth + columns][:, :, None]
            spans, first, second = overlapping(intervals, traffic.days[rows], most=most)
            clash = np.array(fork.throat.clashes)[moves[spans.row[first]], moves[spans.row[second]]]
            spans = spans._replace(row=rows[spans.row], place=spans.place + fork.place)
            found = _records(JUNCTION, spans, first[clash], second[clash])
            found = found if fork.is_home else found[_of_a_tail(traffic, found)]
            parts.append(_once_a_pair(found[found["earlier"] != found["later"]], traffic))
    return np.concatenate(parts) if parts[1:] else parts[0]


_ON_THE_MOVE = _opposing, _following, _at_junctions


def _once_a_pair(found: Conflicts, traffic: Traffic) -> Conflicts:
    """The gravest conflict of each pair: two that hinder each other all along are one problem."""
    if traffic.on_open_line and len(found):
        found = found[~_of_one_stand(found, traffic)]
    one, other = traffic.owners[found["earlier"]], traffic.owners[found["later"]]
    # A train that comes back is not in its own way.
    if (is_own := (one == other) & (found["earlier"] != found["later"])).any():
        found, one, other = found[~is_own], one[~is_own], other[~is_own]
    pair = np.minimum(one, other) * len(traffic.days) + np.maximum(one, other)
    order = np.argsort(
        (pair * 8 + found["kind"]) * 8192.0 - np.minimum(found["overlap_s"], 8191), kind="stable"
    )
    return found[order[_first_of_each(pair[order])]]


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

    arguments = np.ascontiguousarray(present), traffic.days, traffic.tracks, layout.track_counts
    room, count = 0, _USUAL_OVERLAPS
    while count > room:
        room, kept, turned_away = (
            count,
            np.empty((_SPAN_COLUMNS, count)),
            np.zeros((2, count), np.int64),
        )
        count = crowding(*arguments, kept, turned_away)
    on_days, in_the_way = turned_away
    spans, arrivals = _as_spans(kept[:, :count]), np.flatnonzero(on_days)
    full = _records(STATION_FULL, spans, in_the_way[arrivals], arrivals)
    full["days"] = on_days[arrivals]

    # Where every train may take every track, to count them is enough.
    stays = spans.row, spans.place
    choosy = traffic.occupancy.standing_m[stays] > layout.shortest_tracks_m[spans.place]
    choosy |= traffic.tracks[stays] >= 0
    if layout.limited:
        choosy |= np.isin(spans.place, list(layout.limited))
    unplaced = []
    for place in sorted(set(spans.place[choosy].tolist())):
        told = set(full["later"][full["place"] == place].tolist())
        rows = np.unique(spans.row[spans.place == place])
        for lack in lacks_of_track(traffic, place, rows):
            if lack.later.row not in told:
                unplaced.append(_record_of(lack, place))
    return full, np.array(unplaced, CONFLICT)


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
