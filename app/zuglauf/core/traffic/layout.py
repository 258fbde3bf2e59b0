"""A line's signals, block sections and station tracks."""

from dataclasses import astuple, dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.traffic.throats import Fork
from zuglauf.model.line import Line
from zuglauf.model.station import StationKind


@dataclass(frozen=True, eq=False)
class Layout:
    """A line's block sections, numbered in the order of its stations. No alignment is in it."""

    line: Line
    ends: Ints  # the stations with signals; block b lies between ends[b] and ends[b + 1]
    double: tuple[bool, ...]
    singles: tuple[tuple[int, int], ...]  # runs of blocks that opposing trains cannot share
    forks: tuple[Fork, ...]
    block_margins_s: Floats  # what blocking times add to their start and end; a column a block
    # By direction, entry or exit, and block: which of a train's arrivals and departures that is.
    passing: Ints
    distant_signals_m: Floats  # from each station to the next
    positions_m: Floats  # this and the rest, a station each
    has_tracks: NDArray[np.bool_]
    has_signals: NDArray[np.bool_]
    track_counts: Ints
    shortest_tracks_m: Floats
    track_margins_s: Floats  # what a stay adds to its start and end
    throat_margins_s: Floats  # the same for a move through its points
    limited: dict[int, int]  # the stations whose tracks have limits, each with a number

    def block_span_m(self, first: int, beyond: int) -> tuple[float, float]:
        start_m, end_m = self.positions_m[self.ends[[first, beyond]]].tolist()
        return start_m, end_m

    def blocks_beyond(self, places: Ints) -> Ints:
        """The block that lies between each of these stations and the next."""
        return self.ends.searchsorted(places, "right") - 1


def layout_of(line: Line, forks: tuple[Fork, ...] = ()) -> Layout:
    ends = line.block_ends
    indices = np.array([line.station_index[station.id] for station in ends])
    double = []
    for here, ahead in pairwise(station.position_m for station in ends):
        doubled_m = sum(
            max(min(s.end_m, ahead) - max(s.start_m, here), 0) for s in line.double_track
        )
        double.append(doubled_m >= ahead - here - 1)
    singles: list[tuple[int, int]] = []
    parting = {fork.place for fork in forks}  # there one of two opposing trains may turn off
    for block in (block for block, is_double in enumerate(double) if not is_double):
        is_open_line = ends[block].kind != StationKind.STATION and indices[block] not in parting
        goes_on = singles and singles[-1][1] == block and is_open_line
        singles.append((singles.pop()[0] if goes_on else block, block + 1))
    by_gap = [astuple(p.line.signalling) for p in line.parts for _ in range(p.first, p.last)]
    setting_s, sighting_s, distant_m, release_s = np.array([*by_gap, by_gap[-1]], float).T
    blocking_s = np.array([-setting_s - sighting_s, release_s])
    limited = [place for place, each in enumerate(line.stations) if each.has_track_limits]
    has_tracks = np.array([each.kind == StationKind.STATION for each in line.stations])
    departs = indices + len(line.stations)
    # At a block post a train cannot be passed, so it has not left until it goes on.
    leaves = np.where(has_tracks[indices], indices, departs)
    return Layout(
        line,
        indices,
        tuple(double),
        tuple(singles),
        forks,
        block_margins_s=blocking_s[:, indices[:-1]],
        passing=np.array([[departs[:-1], leaves[1:]], [departs[1:], leaves[:-1]]]),
        distant_signals_m=distant_m[:-1],
        positions_m=np.array([each.position_m for each in line.stations], float),
        has_tracks=has_tracks,
        has_signals=np.bincount(indices) > 0,
        track_counts=np.array([len(each.tracks) for each in line.stations]),
        shortest_tracks_m=np.array([min(t.room_m for t in each.tracks) for each in line.stations]),
        track_margins_s=np.array([-setting_s, release_s]),
        throat_margins_s=blocking_s,
        limited={place: column for column, place in enumerate(limited)},
    )
