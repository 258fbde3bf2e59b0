"""Finding where trains are in each other's way, as arrays: a busy line may have very many."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from zuglauf.common.units import DAY
from zuglauf.core.arrays import Floats, Ints
from zuglauf.core.occupancy import Traffic
from zuglauf.core.problems import Kind
from zuglauf.model.line import Station

CONFLICT_KINDS = (Kind.OPPOSING, Kind.OVERTAKING, Kind.HEADWAY, Kind.STATION_FULL, Kind.TOO_LONG)
OPPOSING, OVERTAKING, HEADWAY, STATION_FULL, TOO_LONG = range(5)
_USUAL_OVERLAPS = 2048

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
    ]
)
Conflicts = NDArray[np.void]


class Spans(NamedTuple):
    """Intervals folded into one day."""

    row: Ints
    place: Ints
    start: Floats
    end: Floats
    days: Ints
    fold: Ints  # by how many days each was moved back


def overlapping(
    intervals: Floats, days: Ints, lanes: Ints | None = None
) -> tuple[Spans, Ints, Ints]:
    """The spans that overlap another, and every pair that does so on some day, the earlier first.

    Trains on different `lanes` never do.
    """
    figures, (first, second) = _overlaps(intervals, days, 0 * days if lanes is None else lanes)
    row, place, _, _, on_days, fold = figures.astype(np.int64)
    return Spans(row, place, figures[2], figures[3], on_days, fold), first, second


def _overlaps(intervals: Floats, days: Ints, lanes: Ints) -> tuple[Floats, Ints]:
    if len(days) < 2:  # no need to wait for the compiler
        return np.empty((6, 0)), np.empty((2, 0), np.int64)
    from zuglauf.core.overlaps import overlaps

    room = _USUAL_OVERLAPS
    while True:
        spans, pairs = np.empty((6, room)), np.empty((2, room), np.int64)
        counts = overlaps(np.ascontiguousarray(intervals), days, lanes, spans, pairs)
        if max(counts) <= room:
            return spans[:, : counts[0]], pairs[:, : counts[1]]
        room = max(counts)


def _records(kind: int | Ints, spans: Spans, first: Ints, second: Ints) -> Conflicts:
    found = np.empty(len(first), CONFLICT)
    found["kind"], found["place"] = kind, spans.place[first]
    found["earlier"], found["later"] = spans.row[first], spans.row[second]
    found["time_s"], found["days"] = spans.start[second], spans.days[first] & spans.days[second]
    found["overlap_s"] = spans.end[first] - spans.start[second]
    found["lead_s"] = spans.end[second] - spans.start[first]
    return found


def find_conflicts(traffic: Traffic) -> Conflicts:
    """In order of time."""
    parts = (_opposing(traffic), _following(traffic), *_in_stations(traffic))
    found = np.frombuffer(b"".join(part.tobytes() for part in parts), CONFLICT)  # quickest
    return found[np.argsort(found["time_s"], kind="stable")]


def _opposing(traffic: Traffic) -> Conflicts:
    spans, first, second = overlapping(traffic.occupancy.single, traffic.days)
    head_on = traffic.reverse[spans.row[first]] != traffic.reverse[spans.row[second]]
    return _once_a_pair(_records(OPPOSING, spans, first[head_on], second[head_on]), traffic)


def passing_times_s(traffic: Traffic, rows: Ints, blocks: Ints) -> tuple[Floats, Floats]:
    """When these trains enter and leave these blocks."""
    layout, times, reverse = traffic.layout, traffic.occupancy.times, traffic.reverse[rows]
    behind, ahead = layout.ends[blocks + reverse], layout.ends[blocks + ~reverse]
    # At a block post a train cannot be passed, so it has not left until it goes on.
    return times[rows, 1, behind], times[rows, 1 - layout.has_tracks[ahead], ahead]


def _following(traffic: Traffic) -> Conflicts:
    lanes = traffic.reverse.astype(np.int64)
    spans, first, second = overlapping(traffic.occupancy.blocked, traffic.days, lanes)
    enters, leaves = np.array(passing_times_s(traffic, spans.row, spans.place)) - spans.fold * DAY
    swap = (enters[second] - enters[first]) * (leaves[second] - leaves[first]) < 0
    return _once_a_pair(
        _records(np.where(swap, OVERTAKING, HEADWAY), spans, first, second), traffic
    )


def _once_a_pair(found: Conflicts, traffic: Traffic) -> Conflicts:
    """Two trains that hinder each other all along the line are one problem: the gravest."""
    low, high = (
        np.minimum(found["earlier"], found["later"]),
        np.maximum(found["earlier"], found["later"]),
    )
    pair = low * len(traffic.days) + high
    order = np.argsort(
        (pair * 8 + found["kind"]) * 8192.0 - np.minimum(found["overlap_s"], 8191), kind="stable"
    )
    return found[order[_first_of_each(pair[order])]]


def _first_of_each(in_order: Ints) -> NDArray[np.bool_]:
    is_first = np.ones(len(in_order), bool)
    is_first[1:] = in_order[1:] != in_order[:-1]
    return is_first


def fit_in(station: Station, standing_m: Iterable[float]) -> bool:
    """Whether these trains can each have a track that is long enough."""
    rooms_m = sorted((track.length_m or np.inf for track in station.tracks), reverse=True)
    lengths_m = sorted(standing_m, reverse=True)
    return all(length <= room + 1e-6 for length, room in zip(lengths_m, rooms_m, strict=False))


def _in_stations(traffic: Traffic) -> Sequence[Conflicts]:
    """One conflict for each arrival that finds no track, paired with the first train to leave."""
    layout, standing_m = traffic.layout, traffic.occupancy.standing_m
    spans, first, second = overlapping(traffic.occupancy.present, traffic.days)
    order = np.lexsort((spans.end[first], second))
    first, second = first[order], second[order]
    place, days = spans.place[first], spans.days[first] & spans.days[second]

    room = layout.track_counts[spans.place]
    full_on = np.zeros(len(room), np.int64)
    for day in range(7) if (days != 0b111_1111).any() else (None,):
        present = np.bincount(
            second if day is None else second[days >> day & 1 > 0], minlength=len(room)
        )
        full_on |= (present >= room) * (0b111_1111 if day is None else 1 << day)
    track = traffic.tracks[spans.row, spans.place]
    clash = (track[first] == track[second]) & (track[first] >= 0)
    bad_days = np.where(clash, days, days & full_on[second])
    bad = np.flatnonzero(bad_days)
    bad = bad[_first_of_each(second[bad])]
    full = _records(STATION_FULL, spans, first[bad], second[bad])
    full["days"] = bad_days[bad]

    lengths_m = standing_m[spans.row, spans.place]
    doubtful = np.maximum(lengths_m[first], lengths_m[second]) > layout.shortest_tracks_m[place]
    too_long = []
    for arrival in sorted(set(second[doubtful & (full_on[second] == 0)].tolist())):
        met = np.arange(*second.searchsorted((arrival, arrival + 1)))
        for day in range(7):
            there = met[days[met] >> day & 1 > 0]
            lengths = [lengths_m[arrival], *lengths_m[first[there]]]
            if len(there) and not fit_in(layout.line.stations[spans.place[arrival]], lengths):
                too_long.append(there[lengths_m[first[there]].argmax()])
                break
    chosen = np.array(too_long, np.int64)
    return full, _records(TOO_LONG, spans, first[chosen], second[chosen])


def conflict_span_m(traffic: Traffic, kind: int, place: int) -> tuple[float, float]:
    layout = traffic.layout
    if kind == OPPOSING:
        return layout.block_span_m(*layout.singles[place])
    if kind in (HEADWAY, OVERTAKING):
        return layout.block_span_m(place, place + 1)
    return (float(layout.positions_m[place]),) * 2
