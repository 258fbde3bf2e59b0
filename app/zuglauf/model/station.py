"""A place on a line where trains stop or signals stand, and its tracks."""

import math
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.units import KMH, KW
from zuglauf.model.support.checks import check_name, check_position, check_range, new_id


class StationKind(StrEnum):
    """What a place on the line is, which decides whether trains can stop or cross there."""

    STATION = "station"
    HALT = "halt"
    BLOCK_POST = "block post"


class Direction(StrEnum):
    """Which way a train runs: in the order of the line's stations, or against it."""

    FORWARD = "forward"
    REVERSE = "reverse"

    @property
    def opposite(self) -> "Direction":
        return Direction.REVERSE if self == Direction.FORWARD else Direction.FORWARD


@dataclass(frozen=True)
class StationTrack:
    """A track of a station, on which one train can stand."""

    name: str
    length_m: float | None = None
    direction: Direction | None = None  # the only one in which it is used
    line_ids: tuple[str, ...] = ()  # at a junction, the only lines that lead to it; () is all
    platform: bool = True
    turnout_speed_ms: float | None = None  # into it and out of it

    def __post_init__(self) -> None:
        check_name(self.name)
        check_range(mark("A track's length"), self.length_m, 10, 10_000, "m")
        check_range(mark("The turnout speed"), self.turnout_speed_ms, 1, 600, "km/h", KMH)

    @property
    def room_m(self) -> float:
        """The longest train that it holds. With no length given, it holds any."""
        return self.length_m or math.inf

    @property
    def has_limits(self) -> bool:
        """Whether anything but its length may keep a train off it."""
        return bool(self.direction or self.line_ids or not self.platform or self.turnout_speed_ms)


def numbered_tracks(count: int) -> tuple[StationTrack, ...]:
    check_range(mark("The number of tracks"), count, 1, 99)
    return tuple(StationTrack(str(number + 1)) for number in range(count))


@dataclass(frozen=True)
class Station:
    """A station, halt or block post. Only a station's `tracks` count."""

    name: str
    position_m: float
    kind: StationKind = StationKind.STATION
    tracks: tuple[StationTrack, ...] = numbered_tracks(2)
    id: str = field(default_factory=new_id)
    sidings: bool | None = None  # whether trains can be put away; None: see `has_sidings`
    latitude: float | None = None  # degrees, WGS 84
    longitude: float | None = None
    charger_w: float | None = None  # for each battery train that stands there

    def __post_init__(self) -> None:
        check_name(self.name)
        check_position(self.position_m)
        check_range(mark("The number of tracks"), len(self.tracks), 1, 99)
        check_range(mark("The latitude"), self.latitude, -90, 90, "°")
        check_range(mark("The longitude"), self.longitude, -180, 180, "°")
        check_range(mark("The charging power"), self.charger_w, 1, 50_000, "kW", KW)
        if len({track.name for track in self.tracks}) < len(self.tracks):
            raise ZuglaufError(tr("Two tracks of a station cannot have the same name."))

    @property
    def has_sidings(self) -> bool:
        usual = self.kind == StationKind.STATION and len(self.tracks) > 1
        return usual if self.sidings is None else self.sidings

    @cached_property
    def has_track_limits(self) -> bool:
        return self.kind == StationKind.STATION and any(each.has_limits for each in self.tracks)

    def room_m(self, track: str | None = None) -> float:
        """The length of this track, or else of the longest. Infinite where none is given."""
        return self._rooms_m.get(track) or self._rooms_m[None]

    @cached_property
    def _rooms_m(self) -> dict[str | None, float]:
        rooms_m: dict[str | None, float] = {each.name: each.room_m for each in self.tracks}
        return rooms_m | {None: max(rooms_m.values())}

    def mirrored(self) -> "Station":
        """As it is on a line that is drawn in the opposite sense."""
        if not any(track.direction for track in self.tracks):
            return self
        tracks = (replace(t, direction=t.direction and t.direction.opposite) for t in self.tracks)
        return replace(self, tracks=tuple(tracks))
