"""When each train holds each block section and station.

The signals stand at the stations and block posts. A train that stops in a station is clear of the
line behind it; one that passes is clear once its tail has passed.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from zuglauf.core.arrays import Floats, Ints
from zuglauf.core.schedule import Schedule
from zuglauf.model.line import Line, StationKind


@dataclass(frozen=True, eq=False)
class Layout:
    """A line's block sections, numbered in the order of its stations."""

    line: Line
    ends: Ints  # the stations with signals; block b lies between ends[b] and ends[b + 1]
    double: tuple[bool, ...]
    singles: tuple[tuple[int, int], ...]  # runs of blocks that opposing trains cannot share

    @cached_property
    def positions_m(self) -> Floats:
        return np.array([station.position_m for station in self.line.stations], float)

    @cached_property
    def has_tracks(self) -> NDArray[np.bool_]:
        return np.array([station.kind == StationKind.STATION for station in self.line.stations])

    def block_span_m(self, first: int, beyond: int) -> tuple[float, float]:
        start_m, end_m = self.positions_m[self.ends[[first, beyond]]].tolist()
        return start_m, end_m


def layout_of(line: Line) -> Layout:
    ends = line.block_ends
    double = []
    for here, ahead in pairwise(station.position_m for station in ends):
        doubled_m = sum(
            max(min(s.end_m, ahead) - max(s.start_m, here), 0) for s in line.double_track
        )
        double.append(doubled_m >= ahead - here - 1)
    singles: list[tuple[int, int]] = []
    for block in (block for block, is_double in enumerate(double) if not is_double):
        goes_on = singles and singles[-1][1] == block and ends[block].kind != StationKind.STATION
        singles.append((singles.pop()[0] if goes_on else block, block + 1))
    indices = np.array([line.station_index[station.id] for station in ends])
    return Layout(line, indices, tuple(double), tuple(singles))


class Occupancy(NamedTuple):
    """Of one train, or with a first axis of many. Each has a start and an end along its first
    axis after that; NaN is where the train does not come."""

    blocked: Floats  # a column a block
    occupied: Floats  # first axle in, last axle out
    single: Floats  # a column a run of single track
    present: Floats  # a column a station: when it needs a track there
    times: Floats  # a column a station: arrival and departure
    standing_m: Floats  # the length that must fit a track where it stops on its way; 0 elsewhere


def occupancy_of(schedule: Schedule, layout: Layout) -> Occupancy:
    """In seconds after the train's first pin."""
    journey, line = schedule.journey, layout.line
    signalling, x, (arrivals, departures) = line.signalling, journey.distances_m, schedule.times_s
    count, sense = len(x), -1 if journey.route.reverse else 1
    on_line = line.station_index[journey.stations[0].id] + sense * np.arange(count)
    stops = np.zeros(count, bool)
    stops[list(journey.stops)] = True
    lengths = np.array([makeup.length_m for makeup in journey.makeups] or [0.0] * (count - 1))
    arriving, leaving = np.append(lengths[0], lengths), np.append(lengths, lengths[-1])

    # The approach begins at the distant signal, or at a stop that is nearer.
    last_stop = np.maximum.accumulate(np.where(stops, np.arange(count), 0))
    distant = x - signalling.distant_signal_m
    refuge = stops & layout.has_tracks[on_line]
    refuge[-1] = True
    next_refuge = np.minimum.accumulate(np.where(refuge, np.arange(count), count)[::-1])[::-1]
    heads = schedule.head_times_s(
        np.concatenate((distant, np.minimum(x + arriving, x[next_refuge])))
    )
    approach = np.where(distant <= x[last_stop], departures[last_stop], heads[:count])
    cleared = np.where(refuge, arrivals, heads[count:])

    signals = np.flatnonzero(np.isin(on_line[1:-1], layout.ends, kind="table")) + 1
    entry, leave = np.append(0, signals), np.append(signals, count - 1)
    blocks = layout.ends.searchsorted(np.minimum(on_line[entry], on_line[leave]), "right") - 1
    occupied = np.full((2, len(layout.double)), np.nan)
    occupied[:, blocks] = departures[entry], cleared[leave]
    blocked = occupied.copy()
    blocked[0, blocks] = approach[entry] - signalling.route_setting_s - signalling.sighting_s
    blocked[1] += signalling.release_s
    blocked[:, np.isnan(blocked).any(axis=0)] = np.nan

    single = np.empty((2, len(layout.singles)))
    if layout.singles:
        borders = np.array(layout.singles).ravel()
        padded = np.append(blocked, [[np.nan], [np.nan]], axis=1)
        single[0], single[1] = (
            np.fmin.reduceat(padded[0], borders)[::2],
            np.fmax.reduceat(padded[1], borders)[::2],
        )

    times, present = np.full((2, 2, len(line.stations)), np.nan)
    times[:, on_line] = arrivals, departures
    gone = np.where(stops, departures, cleared)
    present[:, on_line] = arrivals - signalling.route_setting_s, gone + signalling.release_s
    present[:, ~layout.has_tracks] = np.nan
    standing_m = np.zeros(len(line.stations))
    standing_m[on_line[1:-1]] = (np.maximum(arriving, leaving) * stops)[1:-1]
    return Occupancy(blocked, occupied, single, present, times, standing_m)


@dataclass(frozen=True, eq=False)
class Traffic:
    """All the trains of a line, a row each, in seconds from the midnight of each one's day."""

    layout: Layout
    train_ids: Sequence[str]
    days: Ints
    reverse: NDArray[np.bool_]
    tracks: Ints  # a column a station: the index of the booked track, or -1
    occupancy: Occupancy

    @cached_property
    def row_of(self) -> dict[str, int]:
        return {train_id: row for row, train_id in enumerate(self.train_ids)}


def rotated(days: Ints, later: Ints | int) -> Ints:
    """The days, a bit each, that lie so many days later."""
    turned: Ints = ((days << later % 7) | (days >> 7 - later % 7)) & 0b111_1111
    return turned
