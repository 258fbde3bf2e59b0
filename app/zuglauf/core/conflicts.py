"""Finding where trains are in each other's way, as arrays: a busy line may have very many."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from zuglauf.common.units import DAY
from zuglauf.core.arrays import Floats, Ints
from zuglauf.core.occupancy import Traffic, rotated
from zuglauf.core.problems import Kind
from zuglauf.model.line import Station

CONFLICT_KINDS = (Kind.OPPOSING, Kind.OVERTAKING, Kind.HEADWAY, Kind.STATION_FULL, Kind.TOO_LONG)
OPPOSING, OVERTAKING, HEADWAY, STATION_FULL, TOO_LONG = range(5)
_TOUCH_S = 1e-3  # blocking times that only touch do not conflict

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
Conflicts = np.typing.NDArray[np.void]


class _Spans(NamedTuple):
    """Intervals folded into one day, in order of place and start."""

    row: Ints
    place: Ints
    start: Floats
    end: Floats
    days: Ints
    fold: Ints  # by how many days each was moved back


def _folded(intervals: Floats, days: Ints, lanes: Ints | None = None) -> tuple[_Spans, Ints, Ints]:
    """The spans, and every pair of them that overlaps on some day, the earlier first."""
    row, place = np.nonzero(intervals[:, 1] > intervals[:, 0])
    start, end = intervals[row, 0, place], intervals[row, 1, place]
    fold = (start // DAY).astype(np.int64)
    # One that lasts over midnight is there again on each following day.
    copies = (end // DAY).astype(np.int64) - fold + 1
    if (copies > 1).any():
        source, nth = _repeated(copies)
        row, place, start, end, fold = (
            row[source],
            place[source],
            start[source],
            end[source],
            fold[source] + nth,
        )
    start, end = start - fold * DAY, end - fold * DAY
    group = (place if lanes is None else 2 * place + lanes[row]) * 32.0 * DAY
    order = np.argsort(group + start, kind="stable")
    spans = _Spans._make(
        each[order] for each in (row, place, start, end, rotated(days[row], fold), fold)
    )
    group = group[order]
    beyond = (group + spans.start).searchsorted(group + spans.end - _TOUCH_S)
    first, nth = _repeated(np.maximum(beyond - np.arange(len(order)) - 1, 0))
    second = first + nth + 1
    # A pair is counted on the day on which it begins.
    real = (spans.start[second] >= 0) & (spans.row[first] != spans.row[second])
    real &= (spans.days[first] & spans.days[second]) != 0
    return spans, first[real], second[real]


def _repeated(counts: Ints) -> tuple[Ints, Ints]:
    """Each index as often as it counts, and which repeat that is."""
    source = np.repeat(np.arange(len(counts)), counts)
    return source, np.arange(len(source)) - (np.cumsum(counts) - counts)[source]


def _records(kind: int | Ints, spans: _Spans, first: Ints, second: Ints) -> Conflicts:
    found = np.empty(len(first), CONFLICT)
    found["kind"], found["place"] = kind, spans.place[first]
    found["earlier"], found["later"] = spans.row[first], spans.row[second]
    found["time_s"], found["days"] = spans.start[second], spans.days[first] & spans.days[second]
    found["overlap_s"] = spans.end[first] - spans.start[second]
    found["lead_s"] = spans.end[second] - spans.start[first]
    return found


def find_conflicts(traffic: Traffic) -> Conflicts:
    """In order of time."""
    found = np.concatenate((_opposing(traffic), _following(traffic), *_in_stations(traffic)))
    return found[np.argsort(found["time_s"], kind="stable")]


def _opposing(traffic: Traffic) -> Conflicts:
    spans, first, second = _folded(traffic.occupancy.single, traffic.days)
    head_on = traffic.reverse[spans.row[first]] != traffic.reverse[spans.row[second]]
    return _once_a_pair(_records(OPPOSING, spans, first[head_on], second[head_on]), traffic)


def _following(traffic: Traffic) -> Conflicts:
    occupancy, ends = traffic.occupancy, traffic.layout.ends
    spans, first, second = _folded(
        occupancy.blocked, traffic.days, traffic.reverse.astype(np.int64)
    )

    def passing(span: Ints, leaving: bool) -> Floats:
        row = spans.row[span]
        station = ends[spans.place[span] + (traffic.reverse[row] != leaving)]
        # At a block post a train cannot be passed, so it has not left until it goes on.
        event = np.where(leaving & traffic.layout.has_tracks[station], 0, 1)
        times: Floats = occupancy.times[row, event, station] - spans.fold[span] * DAY
        return times

    entering, leaving = (passing(second, out) - passing(first, out) for out in (False, True))
    kinds = np.where(entering * leaving < 0, OVERTAKING, HEADWAY)
    return _once_a_pair(_records(kinds, spans, first, second), traffic)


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
    is_first = np.ones(len(order), bool)
    is_first[1:] = pair[order][1:] != pair[order][:-1]
    return found[order[is_first]]


def fit_in(station: Station, standing_m: Iterable[float]) -> bool:
    """Whether these trains can each have a track that is long enough."""
    rooms_m = sorted((track.length_m or np.inf for track in station.tracks), reverse=True)
    lengths_m = sorted(standing_m, reverse=True)
    return all(length <= room + 1e-6 for length, room in zip(lengths_m, rooms_m, strict=False))


def _in_stations(traffic: Traffic) -> Sequence[Conflicts]:
    """One conflict for each arrival that finds no track, paired with the first train to leave."""
    stations, standing_m = traffic.layout.line.stations, traffic.occupancy.standing_m
    spans, first, second = _folded(traffic.occupancy.present, traffic.days)
    order = np.lexsort((spans.end[first], second))
    first, second = first[order], second[order]
    place, days = spans.place[first], spans.days[first] & spans.days[second]

    room = np.array([len(station.tracks) for station in stations])[spans.place]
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
    bad = bad[np.unique(second[bad], return_index=True)[1]]
    full = _records(STATION_FULL, spans, first[bad], second[bad])
    full["days"] = bad_days[bad]

    shortest_m = np.array([min(t.length_m or np.inf for t in s.tracks) for s in stations])
    lengths_m = standing_m[spans.row, spans.place]
    doubtful = np.maximum(lengths_m[first], lengths_m[second]) > shortest_m[place]
    too_long = []
    for arrival in np.unique(second[doubtful & (full_on[second] == 0)]).tolist():
        met = np.arange(*second.searchsorted((arrival, arrival + 1)))
        for day in range(7):
            there = met[days[met] >> day & 1 > 0]
            lengths = [lengths_m[arrival], *lengths_m[first[there]]]
            if len(there) and not fit_in(stations[spans.place[arrival]], lengths):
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
