"""Clashes that follow only from the guess that trains stand where they cannot be put away."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from functools import partial
from itertools import product

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.common.units import DAY
from zuglauf.core.operation.train_problems import TrainProblem
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.problems import Kind, Severity
from zuglauf.core.traffic.conflict_words import conflict_text
from zuglauf.core.traffic.conflicts import STATION_FULL, TOO_LONG, Conflicts, find_conflicts
from zuglauf.core.traffic.occupancy import Traffic
from zuglauf.core.traffic.projection import TimedTraffic
from zuglauf.core.traffic.stands import with_stands
from zuglauf.core.traffic.stations.stand import Stand
from zuglauf.core.traffic.throats import NO_MOVE
from zuglauf.model.operation.dates import NEVER, Dates

_OPEN_LINE = -1


def _only_at(traffic: Traffic, places: set[int], in_block: list[int]) -> Traffic:
    """Nothing but some stations, and the blocks in which some rows stand."""
    old, is_there = traffic.occupancy, np.isin(range(len(traffic.layout.positions_m)), list(places))
    present = np.where(is_there, old.present, np.nan)

    def kept(figures: Floats) -> Floats:
        return np.where(np.isnan(figures[in_block, 0]).all(axis=0), np.nan, figures)

    return replace(
        traffic,
        moves=np.full_like(traffic.moves, NO_MOVE),
        occupancy=old._replace(blocked=kept(old.blocked), single=kept(old.single), present=present),
        by_rows=True,  # a train may stand for another one on each day, and all days count
    )


def _dates_there(traffic: Traffic, row: int, held_s: Floats, time_s: float) -> Dates:
    """The dates on which a row holds something at a time of day."""
    start_s, end_s = np.fmin.reduce(held_s[row, 0], None), np.fmax.reduce(held_s[row, 1], None)
    dates = NEVER
    for later in range(int(-((time_s + 1 - start_s) // DAY)), int((end_s - time_s) // DAY) + 1):
        dates = dates.either(traffic.dates[row].later(later))
    return dates


def _said(timed: TimedTraffic, conflict: np.void, station: str) -> str:
    traffic, trains = timed.traffic, timed.timed_trains
    return tr(
        "{problem} This is a guess: {station} has no sidings, so a train that ends there is taken "
        "to stand until the next one starts. Link the trains, or give it sidings.",
        problem=conflict_text(traffic, conflict, lambda i: trains[traffic.row_of[i]].train.number),
        station=station,
    )


def guessed_clashes(
    plain: TimedTraffic,
    stands: Sequence[Stand],
    certain: tuple[Sequence[str], Conflicts],
    on: date | None,
) -> Iterator[TrainProblem]:
    """On a trunk whose `certain` conflicts are known, with the trains of their rows."""
    timed = with_stands(plain, stands)
    traffic, layout, occupancy = timed.traffic, timed.traffic.layout, timed.traffic.occupancy
    cells = [cell for cell, stand in traffic.stands.items() if stand.is_guess]
    if not cells:
        return
    places, in_blocks = {p for _, p in cells}, {r: p for r, p in cells if not layout.has_tracks[p]}
    told = set[tuple[int, str, str]]()
    for kind, earlier, later, place, *_ in certain[1].tolist():
        one, other = certain[0][earlier], certain[0][later]
        where = place if kind in (STATION_FULL, TOO_LONG) else _OPEN_LINE
        told.update(((where, one, other), (where, other, one)))
    found: dict[tuple[int, frozenset[str]], TrainProblem] = {}
    for conflict in find_conflicts(_only_at(traffic, places, list(in_blocks)), on)[0]:
        kind, earlier, later, at, time_s, overlap_s, lead_s, days, day = conflict.item()
        rows, in_station = (earlier, later), kind in (STATION_FULL, TOO_LONG)
        place = at if in_station else in_blocks.get(earlier, in_blocks.get(later))
        if place not in places:
            continue
        ids = traffic.train_ids[earlier], traffic.train_ids[later]
        sharing = [
            traffic.stands[row, place].train_ids if (row, place) in traffic.stands else [own]
            for row, own in zip(rows, ids, strict=True)
        ]
        if not told.isdisjoint(product([place if in_station else _OPEN_LINE], *sharing)):
            continue
        held_s = occupancy.present[:, :, place] if in_station else occupancy.blocked
        dates = _dates_there(traffic, earlier, held_s, time_s)
        dates = dates.both(_dates_there(traffic, later, held_s, time_s))
        if on is not None:
            dates = Dates.of([on])
        elif not day:
            dates = dates.both(Dates.weekly(days))
        if dates.is_empty:
            continue
        station, extent = layout.line.stations[place], min(overlap_s, lead_s)
        if twin := found.get((place, frozenset(ids))):
            extent, dates = max(extent, twin.extent), dates.either(twin.dates)
            found[place, frozenset(ids)] = twin._replace(extent=extent, dates=dates)
            continue
        line, position_m = layout.line.locate(station.position_m)
        words = partial(_said, timed, conflict, station.name)
        found[place, frozenset(ids)] = TrainProblem(
            Kind.STANDING,
            Severity.WARNING,
            ids,
            line.id,
            position_m,
            station.id,
            words,
            time_s,
            extent,
            dates,
        )
    yield from found.values()
