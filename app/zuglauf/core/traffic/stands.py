"""Stock that stands where trains end and start, and what it holds of a line meanwhile."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from zuglauf.common.units import DAY
from zuglauf.core.traffic.occupancy import Occupancy, Traffic, over_singles
from zuglauf.core.traffic.projection import TimedTraffic
from zuglauf.core.traffic.stations.stand import Stand
from zuglauf.core.traffic.throats import NO_MOVE
from zuglauf.model.operation.dates import Dates

_Cell = tuple[int, int]  # a row and a station


class _Held(NamedTuple):
    """A stand on a layout: the station, and the rows of its trains."""

    stand: Stand
    place: int
    rows: list[int]


def _on_the_line(traffic: Traffic, stands: Sequence[Stand]) -> Iterator[_Held]:
    cells = defaultdict[tuple[str, int, bool], dict[int, int]](dict)
    firsts, lasts = traffic.runs[:, :2].T.tolist()
    starts, ends = (each.tolist() for each in traffic.places_at_ends)
    for row, train_id in enumerate(traffic.train_ids):
        cells[train_id, firsts[row], False].setdefault(starts[row], row)
        cells[train_id, lasts[row], True].setdefault(ends[row], row)
    for stand in stands:
        own = [cells.get((e.train_id, e.station_index, e.arrives), {}) for e in stand.ends]
        for place in own[0]:
            if all(place in each for each in own):
                yield _Held(stand, place, [each[place] for each in own])


def with_stands(timed: TimedTraffic, stands: Sequence[Stand]) -> TimedTraffic:
    """Traffic in which each stand is one stay, of the first of its trains, in place of all theirs.

    A stay that holds on only some of its train's dates, or on the open line, gets a further row.
    """
    traffic = timed.traffic
    held = list(_on_the_line(traffic, stands)) if stands else []
    if not held:
        return timed
    has_tracks, count = traffic.layout.has_tracks.tolist(), len(traffic.days)
    own_dates: list[Dates] = traffic.dates.tolist()
    left: dict[_Cell, Dates] = {}  # on which a train's own stay is not part of a stand
    added: list[tuple[int, int, int, Dates]] = []  # like which row, place, its train's index there
    at: list[_Cell] = []
    for stand, place, rows in held:
        if has_tracks[place]:
            for end, row in zip(stand.ends, rows, strict=True):
                dates = left.get((row, place), own_dates[row])
                left[row, place] = dates.without(stand.dates_of(end))
        if has_tracks[place] and stand.dates == own_dates[rows[0]]:
            at.append((rows[0], place))
        else:
            at.append((count + len(added), place))
            added.append((rows[0], place, stand.ends[0].station_index, stand.dates))
    indices = {
        (r, p): e.station_index for s, p, rows in held for e, r in zip(s.ends, rows, strict=True)
    }
    added += [(*cell, indices[cell], dates) for cell, dates in left.items() if not dates.is_empty]
    new = _with_rows(traffic, added)
    for row, place in left:
        new.occupancy.present[row, :, place] = np.nan
    for each, (row, place) in zip(held, at, strict=True):
        (_in_station if has_tracks[place] else _in_block)(traffic, new, each, row)
    if added:
        new.occupancy.single[count:] = over_singles(new.layout, new.occupancy.blocked[count:])
    sharing = {(r, e.place): row for e, (row, _) in zip(held, at, strict=True) for r in e.rows}
    new = replace(new, stands=dict(zip(at, (e.stand for e in held), strict=True)), sharing=sharing)
    trains = timed.timed_trains
    return TimedTraffic([*trains, *(trains[row] for row, *_ in added)], new)


def _with_rows(traffic: Traffic, added: Sequence[tuple[int, int, int, Dates]]) -> Traffic:
    """A copy to be filled in. Each further row has only what its model has at one station."""
    rows, places, indices = np.array([each[:3] for each in added], np.int64).reshape(-1, 3).T
    dates, old = [each[3] for each in added], traffic.occupancy
    weekdays = {each: each.weekdays for each in set(dates)}

    def longer(figures: Any, empty: float | None = None, *, there: bool = False) -> Any:
        more = figures[rows] if empty is None else np.full_like(figures[rows], empty)
        if there:
            more[np.arange(len(rows)), ..., places] = figures[rows, ..., places]
        return np.concatenate((figures, more))

    return replace(
        traffic,
        train_ids=[*traffic.train_ids, *(traffic.train_ids[row] for row in rows.tolist())],
        days=np.concatenate((traffic.days, np.array([weekdays[e] for e in dates], np.int64))),
        reverse=longer(traffic.reverse),
        tracks=longer(traffic.tracks, -1, there=True),
        occupancy=Occupancy(
            blocked=longer(old.blocked, np.nan) if added else old.blocked,
            occupied=longer(old.occupied, np.nan) if added else old.occupied,
            single=longer(old.single, np.nan) if added else old.single,
            present=longer(old.present, np.nan, there=True),
            times=longer(old.times, np.nan, there=True) if added else old.times,
            throat=longer(old.throat, np.nan),
            standing_m=longer(old.standing_m, 0, there=True),
        ),
        moves=longer(traffic.moves, NO_MOVE),
        runs=np.concatenate((traffic.runs, np.stack((indices, indices, places), axis=1))),
        usable=longer(traffic.usable),
        dates=np.concatenate((traffic.dates, np.fromiter(dates, object, len(dates)))),
        is_dated=traffic.is_dated or not all(each.is_weekly for each in weekdays),
    )


def _in_station(old: Traffic, new: Traffic, held: _Held, row: int) -> None:
    (stand, place, rows), layout, present = held, old.layout, old.occupancy.present
    start_s = stand.from_s + layout.track_margins_s.item(0, place)
    end_s = stand.until_s + layout.track_margins_s.item(1, place)
    for end, own in zip(stand.ends, rows, strict=True):
        start_s = min(start_s, present.item(own, 0, place) + end.days_on * DAY)
        end_s = max(end_s, present.item(own, 1, place) + end.days_on * DAY)
    new.occupancy.present[row, :, place] = start_s, end_s
    new.occupancy.standing_m[row, place] = stand.length_m
    new.tracks[row, place] = max([old.tracks.item(own, place) for own in rows])
    if stand.usable and place in layout.limited:
        new.usable[row, layout.limited[place]] = stand.usable


def _in_block(old: Traffic, new: Traffic, held: _Held, row: int) -> None:
    """It stands behind the signal that it came up to, or that it starts from."""
    layout, stand = old.layout, held.stand
    block = int(layout.ends.searchsorted(held.place + old.reverse[held.rows[0]])) - 1
    if old.runs_along[held.rows[0]]:  # at the end of a line there is only the one block
        block = min(max(block, 0), len(layout.double) - 1)
    if 0 <= block < len(layout.double):
        during_s = np.array((stand.from_s, stand.until_s), float)
        new.occupancy.occupied[row, :, block] = during_s
        during_s[1] += layout.block_margins_s[1, block]
        new.occupancy.blocked[row, :, block] = during_s
