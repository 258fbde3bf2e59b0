"""Which of a station's tracks a train may use: by direction, line, platform and turnout speed."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

from zuglauf.model.line import Line
from zuglauf.model.network.path import visited
from zuglauf.model.project import Project
from zuglauf.model.station import Direction, Station, StationTrack

ANY_TRACK = -1  # as `UsableTracks.bits`


class Bar(Enum):
    """Why a train may not use a track."""

    DIRECTION = auto()
    LINE = auto()
    PLATFORM = auto()
    SPEED = auto()  # it passes faster than the turnouts allow; booked there, it is slowed instead


@dataclass(frozen=True)
class UsableTracks:
    """For each track of a station, what keeps one train off it, if anything."""

    bars: tuple[Bar | None, ...]

    @property
    def is_none(self) -> bool:
        return None not in self.bars

    @cached_property
    def indices(self) -> tuple[int, ...]:
        """The tracks that it may be given. A train that may use none is a finding, and yet has to
        be somewhere: on those that it can reach, or else on any."""
        free, reached = (
            tuple(index for index, bar in enumerate(self.bars) if bar is allowed)
            for allowed in (None, Bar.PLATFORM)
        )
        return free or reached or tuple(range(len(self.bars)))

    @cached_property
    def bits(self) -> int:
        """The same, a bit for each."""
        return sum(1 << index for index in self.indices)


@dataclass(frozen=True)
class TrackAccess:
    """The tracks that one train may use at one station, if it stops and if it passes."""

    tracks: tuple[StationTrack, ...]
    stopping: UsableTracks
    passing: UsableTracks  # at any speed

    def usable(self, *, stops: bool) -> tuple[StationTrack, ...]:
        """Those that it may be booked on; never none."""
        return tuple(self.tracks[i] for i in (self.stopping if stops else self.passing).indices)

    def passing_at(self, speed_ms: float = math.inf) -> UsableTracks:
        """For a train that is not booked, and so is timed for the fastest of them: the tracks
        that are as fast as that, or as the train could be there anyway."""
        speeds_ms = [track.turnout_speed_ms or math.inf for track in self.tracks]
        least_ms = min(speed_ms, max(speeds_ms[index] for index in self.passing.indices))
        pairs = zip(self.passing.bars, speeds_ms, strict=True)
        return UsableTracks(
            tuple(bar or (Bar.SPEED if own < least_ms - 1e-9 else None) for bar, own in pairs)
        )


def track_access(
    project: Project,
    line: Line,
    stations: Sequence[Station],
    *,
    goods: bool,
    no_platform_at: Collection[str] = (),
) -> dict[str, TrackAccess]:
    """For a train that runs through these stations of its way, in this order: its access to each
    one whose tracks have limits, by the station's id. At the others it may use any track.

    Where a station has no platform at all, a passenger train's stop is taken to be operational.
    So is one at the stations of `no_platform_at`.
    """
    found = {}
    for index, station in enumerate(stations):
        if station.has_track_limits:
            places = [line.station_index[s.id] for s in stations[max(index - 1, 0) : index + 2]]
            is_public = not goods and station.id not in no_platform_at
            found[station.id] = _access(project, line, station, places, is_public=is_public)
    return found


def _access(
    project: Project, line: Line, station: Station, places: Sequence[int], *, is_public: bool
) -> TrackAccess:
    place, directions, line_ids = line.station_index[station.id], set[Direction](), set[str]()
    along = Direction.FORWARD if places[0] < places[-1] else Direction.REVERSE
    for gap in range(min(places), max(places)):
        # A station lies as the line behind it does, so beyond a turn the train runs against it.
        directions.add(along.opposite if gap == place and place in line.turns else along)
        line_ids.add(next(part.line.id for part in line.parts if gap < part.last))
    junction = project.network.junction_at(min(line_ids), visited(station.id))
    there = junction.line_ids if junction else line_ids
    bars = tuple(_bar(track, directions, line_ids, there) for track in station.tracks)
    needs_platform = is_public and any(track.platform for track in station.tracks)
    stopping = tuple(
        bar or (Bar.PLATFORM if needs_platform and not track.platform else None)
        for bar, track in zip(bars, station.tracks, strict=True)
    )
    return TrackAccess(station.tracks, UsableTracks(stopping), UsableTracks(bars))


def _bar(
    track: StationTrack, directions: set[Direction], line_ids: set[str], there: Collection[str]
) -> Bar | None:
    leading = set(track.line_ids).intersection(there)
    if leading and not line_ids <= leading:
        return Bar.LINE
    return Bar.DIRECTION if track.direction and directions != {track.direction} else None
