"""When each train holds each block section and station."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from zuglauf.core.running.access.usable_tracks import ANY_TRACK, UsableTracks
from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.traffic.layout import Layout
from zuglauf.core.traffic.passage import Passage
from zuglauf.core.traffic.stations.stand import Stand
from zuglauf.model.network.course import Portion

TOUCH_S = 1e-3  # blocking times that only touch do not conflict


class Occupancy(NamedTuple):
    """When one train, or with a first axis of many, holds each part of the line.

    Each has a start and an end along its next axis; NaN is where the train does not come.
    """

    blocked: Floats  # a column a block
    occupied: Floats  # first axle in, last axle out
    single: Floats  # a column a run of single track
    present: Floats  # a column a station: when it needs a track there
    times: Floats  # a column a station: arrival and departure; passing times are not rounded
    throat: Floats  # two columns a fork: while it moves in, and while it moves out
    standing_m: Floats  # the length that must fit a track where it stops; 0 elsewhere


class Passages:
    """The passages of some patterns as arrays, for trains that each have one of them."""

    def __init__(self, layout: Layout, passages: list[Passage], rows: Ints) -> None:
        width, moves = len(layout.line.stations), 2 * len(layout.forks)

        def stacked(name: str, kind: type, *shape: int) -> NDArray[Any]:
            own = list(map(attrgetter(name), passages))
            return np.array(own, kind).reshape(len(own), *shape)

        self.each, self._layout, self._rows = passages, layout, rows
        columns = 2 * (len(layout.double) + width) + moves
        self._arrays = stacked("gaps", int, 2 * width), stacked("events", int, 2, columns)
        throats = np.array([fork.place for fork in layout.forks], np.int64).repeat(2)
        self._margins_s = (
            np.ascontiguousarray(layout.block_margins_s),
            np.ascontiguousarray(layout.track_margins_s),
            np.ascontiguousarray(layout.throat_margins_s[:, throats]),
        )
        # These have a row for each train, as in Traffic.
        self._standing_m = stacked("standing_m", float, width)[rows]
        self.tracks, self.moves = (
            stacked("tracks", int, width)[rows],
            stacked("moves", int, moves)[rows],
        )
        self.reverse, self.runs = stacked("reverse", bool)[rows], stacked("run", int, 3)[rows]

    def occupancy(self, head_times: Floats, anchors_s: Floats) -> Occupancy:
        """From each pattern's `HeadTimes.figures`, and the time of each train's first pin."""
        if len(anchors_s):
            from zuglauf.core.traffic.timing.holding_times import holding_times

            held = holding_times(head_times, self._rows, anchors_s, self._arrays, self._margins_s)
        else:  # a line without trains needs no compiled code
            blocks, tracks, moves = (np.empty((0, *each.shape)) for each in self._margins_s)
            held = blocks, blocks, tracks, tracks, moves
        single = over_singles(self._layout, held[0])
        return Occupancy(*held[:2], single, *held[2:], self._standing_m)


def over_singles(layout: Layout, blocked: Floats) -> Floats:
    """The blocking times of each run of single track, from those of its blocks."""
    single = np.empty((len(blocked), 2, len(layout.singles)))
    for index, (first, beyond) in enumerate(layout.singles):
        single[:, :, index] = blocked[:, :, first]
        for block in range(first + 1, beyond):
            single[:, 0, index] = np.fmin(single[:, 0, index], blocked[:, 0, block])
            single[:, 1, index] = np.fmax(single[:, 1, index], blocked[:, 1, block])
    return single


@dataclass(frozen=True, eq=False)
class Traffic:
    """All the trains along a line, in seconds from the midnight of each one's day.

    A train has a row for each portion of its run that lies along the line: two if it comes back,
    and one of no length if it only touches the line at a junction. `with_stands` adds more.
    """

    layout: Layout
    train_ids: Sequence[str]
    days: Ints  # the weekdays on which each runs in any week
    reverse: NDArray[np.bool_]
    tracks: Ints  # a column a station: the index of the booked track, or -1
    occupancy: Occupancy
    moves: Ints  # as the columns of `occupancy.throat`: the number of each move, or NO_MOVE
    runs: Ints  # the `first`, `last` and `start` of each row's portion
    usable: NDArray[np.object_]  # a column each of `layout.limited`: its UsableTracks, or None
    dates: NDArray[np.object_]  # the Dates of each
    is_dated: bool  # whether any of those do not go by the week
    # By row and station: the stand that a row holds, and the row that holds it for a train.
    stands: Mapping[tuple[int, int], Stand] = field(default_factory=dict)
    sharing: Mapping[tuple[int, int], int] = field(default_factory=dict)
    by_rows: bool = False  # whether each pair of rows has its conflict, and not each pair of trains

    @cached_property
    def on_open_line(self) -> dict[int, int]:
        """The rows of stock that stands in a block section, each with its halt or block post."""
        return {row: place for row, place in self.stands if not self.layout.has_tracks[place]}

    def usable_at(self, row: int, place: int) -> UsableTracks | None:
        """The tracks that a row may be given in a station. None where they have no limits."""
        column = self.layout.limited.get(place)
        return None if column is None else self.usable[row, column]

    def usable_bits(self, rows: Ints, place: int) -> list[int]:
        """The same for some rows, with a bit for each track."""
        if (column := self.layout.limited.get(place)) is None:
            return [ANY_TRACK] * len(rows)
        return [each.bits if each else ANY_TRACK for each in self.usable[rows, column]]

    @cached_property
    def runs_along(self) -> NDArray[np.bool_]:
        """For each row, whether it does more than touch the line."""
        is_longer: NDArray[np.bool_] = self.runs[:, 1] > self.runs[:, 0]
        return is_longer

    @cached_property
    def row_of(self) -> dict[str, int]:
        """Each train's first row, of those that run along the line if it has any."""
        rows = {train_id: row for row, train_id in enumerate(self.train_ids)}
        if len(rows) < len(self.train_ids):
            last_first = np.argsort(~self.runs_along, kind="stable")[::-1].tolist()
            rows.update((self.train_ids[row], row) for row in last_first)
        return rows

    @cached_property
    def owners(self) -> Ints:
        """For each row, the `row_of` its train."""
        if not (self.layout.forks or self.stands or self.runs[:, 0].any()):
            return np.arange(len(self.train_ids))
        return np.array([self.row_of[each] for each in self.train_ids], np.int64)

    @property
    def is_first_row(self) -> NDArray[np.bool_]:
        is_first: NDArray[np.bool_] = self.owners == np.arange(len(self.train_ids))
        return is_first

    @property
    def places_at_ends(self) -> tuple[Ints, Ints]:
        """The stations of the line at which each row begins and ends."""
        first, last, start = self.runs.T
        return start, start + np.where(self.reverse, first - last, last - first)

    def has_only_its_tail_at(self, rows: Ints, places: Ints | int) -> NDArray[np.bool_]:
        """For rows that hold these stations, whether those lie behind where their trains start."""
        behind: NDArray[np.bool_] = (self.runs[rows, 2] - places) * (1 - 2 * self.reverse[rows]) > 0
        return behind

    def portion(self, row: int) -> Portion:
        """Which stations of its train's journey a row stands for, and where they are."""
        first, last, start = self.runs[row].tolist()
        return Portion(first, last, start, bool(self.reverse[row]))


def rotated(days: Ints, later: Ints | int) -> Ints:
    """The days, a bit each, that lie so many days later."""
    moved = days << later % 7
    turned: Ints = (moved | moved >> 7) & 0b111_1111
    return turned
