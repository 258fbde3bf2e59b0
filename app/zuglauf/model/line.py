"""A railway line. Positions are metres along it; chainage is only how they are shown."""

from bisect import bisect_right
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.measures import IMPERIAL, METRIC, Measures
from zuglauf.common.units import KM, KMH, MINUTE, MM, TONNE
from zuglauf.model.chainage import Chainage
from zuglauf.model.land.plan import Plan
from zuglauf.model.operation.restriction import Restriction
from zuglauf.model.rules import (
    BrakeRules,
    CrossSection,
    CurveFormula,
    DesignRules,
    Signalling,
    TrackForm,
)
from zuglauf.model.scan import Scan
from zuglauf.model.station import Station, StationKind
from zuglauf.model.support.arrays import Corners, corners_of
from zuglauf.model.support.checks import check_name, check_position, check_range, new_id, too_steep
from zuglauf.model.tabular import TabularRules

MAX_GRADIENT_PERMILLE = 250.0
MAX_CROSS_SLOPE = 10.0
MIN_SPACING_M = 0.001
NEW_LENGTH_M = 10_000  # of a line that is yet to be drawn
RAIL_HEAD_M = 0.065  # what the distance between the rails' centres adds to the gauge


@dataclass(frozen=True)
class GradientPoint:
    """A place and its height, between two gradients. Fitting to the ground leaves a `fixed` one."""

    position_m: float
    elevation_m: float
    fixed: bool = False  # fitting to the ground leaves it where it is
    vertical_radius_m: float | None = None  # of the curve that rounds it off, in a profile
    cross_slope: float = 0.0  # the rise to the right for a metre across, in a ground line

    def __post_init__(self) -> None:
        check_position(self.position_m)
        check_range(mark("A height"), self.elevation_m, -20_000, 20_000, "m")
        if self.vertical_radius_m is not None:
            check_range(mark("A radius"), self.vertical_radius_m, 10, 10_000_000, "m")
        if not -MAX_CROSS_SLOPE <= self.cross_slope <= MAX_CROSS_SLOPE:
            check_range(mark("A side slope"), self.cross_slope, -MAX_CROSS_SLOPE, MAX_CROSS_SLOPE)

    def mirrored(self) -> "GradientPoint":
        """As it is on a line that is drawn in the opposite sense."""
        return replace(self, cross_slope=-self.cross_slope) if self.cross_slope else self


@dataclass(frozen=True)
class TimingPoint:
    """A place where the passing time is wanted. Trains do not stop there."""

    name: str
    position_m: float
    train_share: float = 0.0  # which part of the train counts: 0 its head, 1 its tail

    def __post_init__(self) -> None:
        check_name(self.name)
        check_position(self.position_m)
        check_range(mark("The measuring point"), self.train_share, 0, 1)


@dataclass(frozen=True)
class Stretch:
    """A part of the line between two positions, to which something applies."""

    start_m: float
    end_m: float

    def __post_init__(self) -> None:
        check_position(self.start_m)
        check_position(self.end_m)
        if self.end_m <= self.start_m:
            raise ZuglaufError(tr("A stretch must end after it begins."))


@dataclass(frozen=True)
class Curve(Stretch):
    """A stretch of one radius."""

    radius_m: float
    left_hand: bool = False

    def __post_init__(self) -> None:
        super().__post_init__()
        check_range(mark("A radius"), self.radius_m, 10, 1_000_000, "m")


@dataclass(frozen=True)
class SpeedLimit(Stretch):
    """A stretch with a permitted speed of its own."""

    speed_ms: float

    def __post_init__(self) -> None:
        super().__post_init__()
        check_range(mark("A speed limit"), self.speed_ms, 1, 600, "km/h", KMH)


@dataclass(frozen=True)
class Tunnel(Stretch):
    """A stretch in which the air resists more, by `air_factor`."""

    air_factor: float = 2.0

    def __post_init__(self) -> None:
        super().__post_init__()
        check_range(mark("The tunnel factor"), self.air_factor, 1, 10)


@dataclass(frozen=True)
class Allowance(Stretch):
    """A stretch over which every train is given more time. As a rate, it can be cut anywhere."""

    s_per_m: float

    def __post_init__(self) -> None:
        super().__post_init__()
        check_range(mark("An allowance"), self.s_per_m, 0, 600, "min/km", MINUTE / KM)

    @property
    def time_s(self) -> float:
        return self.s_per_m * (self.end_m - self.start_m)


class Band(StrEnum):
    """The kinds of stretch that a line carries; each value is the line's field for them."""

    CURVES = "curves"
    LIMITS = "limits"
    FORWARD_LIMITS = "forward_limits"  # only for trains that run in the order of the stations
    REVERSE_LIMITS = "reverse_limits"
    TUNNELS = "tunnels"
    BRIDGES = "bridges"
    DOUBLE_TRACK = "double_track"
    ELECTRIFIED = "electrified"
    NEUTRAL_SECTIONS = "neutral_sections"  # where the wire is dead
    ALLOWANCES = "allowances"


LIMIT_BANDS = (Band.LIMITS, Band.FORWARD_LIMITS, Band.REVERSE_LIMITS)


class Part(NamedTuple):
    """A piece of a stored line, as it lies on an axis that may run over several."""

    line: "Line"
    start_m: float
    end_m: float
    first: int  # the indices of its stations among those of the whole axis
    last: int
    reverse: bool = False
    shift_m: float = 0.0  # where its line's position 0 would lie
    lift_m: float = 0.0  # added to its heights, so that they meet those of the part before
    against_trunk: bool = False

    @property
    def sense(self) -> int:
        return -1 if self.reverse else 1

    @property
    def own_span_m(self) -> tuple[float, float]:
        low_m, high_m = sorted((self.own_m(self.start_m), self.own_m(self.end_m)))
        return low_m, high_m

    def own_m(self, position_m: float) -> float:
        """A position on the axis as one on its line."""
        return self.sense * (position_m - self.shift_m) + 0.0

    def joined_m(self, own_m: float) -> float:
        return self.shift_m + self.sense * own_m

    def height_m(self, position_m: float) -> float:
        return self.line.elevation_m(self.own_m(position_m)) + self.lift_m


@dataclass(frozen=True)
class Line:
    """A railway from one end to the other: its profile, stations, stretches and rules."""

    name: str
    profile: tuple[GradientPoint, ...]
    stations: tuple[Station, ...]
    curves: tuple[Curve, ...] = ()
    limits: tuple[SpeedLimit, ...] = ()
    forward_limits: tuple[SpeedLimit, ...] = ()
    reverse_limits: tuple[SpeedLimit, ...] = ()
    tunnels: tuple[Tunnel, ...] = ()
    bridges: tuple[Stretch, ...] = ()
    double_track: tuple[Stretch, ...] = ()
    timing_points: tuple[TimingPoint, ...] = ()
    ground: tuple[GradientPoint, ...] = ()
    chainage: Chainage = field(default_factory=Chainage)
    imperial: bool = False  # shown in miles and chains, feet and mph
    speed_ms: float | None = None  # holds wherever no limit is set
    gauge_m: float = 1.435
    curve_formula: CurveFormula = field(default_factory=CurveFormula)
    axle_load_kg: float | None = None
    track_form: TrackForm | None = None  # gives the axle load where none is entered
    coupler_limit_n: float | None = None
    max_axles: int | None = None
    brakes: BrakeRules = field(default_factory=BrakeRules)
    signalling: Signalling = field(default_factory=Signalling)
    design: DesignRules = field(default_factory=DesignRules)
    cross_section: CrossSection = field(default_factory=CrossSection)
    tabular: TabularRules = field(default_factory=TabularRules)
    scans: tuple[Scan, ...] = ()
    ghost_id: str | None = None  # another line that is drawn faintly behind this one
    variant_of: str | None = None  # the line that it is a rival of, and is compared with
    id: str = field(default_factory=new_id)
    restrictions: tuple[Restriction, ...] = ()
    electrified: tuple[Stretch, ...] = ()
    neutral_sections: tuple[Stretch, ...] = ()
    wires_stated: bool = False  # it is known to have no wire where none is drawn
    allowances: tuple[Allowance, ...] = ()
    plan: Plan | None = None  # its coordinates, from which its curves then come

    def __post_init__(self) -> None:
        check_name(self.name)
        check_range(mark("The line speed"), self.speed_ms, 1, 600, "km/h", KMH)
        check_range(mark("The gauge"), self.gauge_m, 300, 2200, "mm", MM)
        check_range(mark("The axle load"), self.axle_load_kg, 1, 50, "t", TONNE)
        check_range(mark("The coupler limit"), self.coupler_limit_n, 1, 5000, "kN", 1000)
        check_range(mark("The number of axles"), self.max_axles, 2, 2000)
        self._check_profile()
        self._check_stations()
        for here, ahead in pairwise(self.ground):
            if ahead.position_m - here.position_m < MIN_SPACING_M:
                cause = tr("A ground point must lie beyond the one before it.")
                raise self._refusal(ahead.position_m, cause)
        for band in Band:
            self._check_band(self.band(band))
        for curve in self.curves:
            try:
                self.curve_formula.check_radius(curve.radius_m)
            except ZuglaufError as error:
                raise self._refusal(curve.start_m, str(error)) from None

    @property
    def start_m(self) -> float:
        return self.profile[0].position_m

    @property
    def end_m(self) -> float:
        return self.profile[-1].position_m

    @property
    def is_blank(self) -> bool:
        """Whether nothing has been laid out on it yet."""
        return len(self.profile) == len(self.stations) == 2 and not any(map(self.band, Band))

    @property
    def is_untouched(self) -> bool:
        """Whether it is blank, and nothing has given it a length of its own either."""
        places_m = [self.start_m, self.end_m, *(each.position_m for each in self.stations[:3])]
        return self.is_blank and not self.ground and places_m == [0, NEW_LENGTH_M] * 2

    @cached_property
    def corners(self) -> Corners:
        return corners_of(self.profile)

    @cached_property
    def station_index(self) -> dict[str, int]:
        return {station.id: index for index, station in enumerate(self.stations)}

    @cached_property
    def station_ids(self) -> tuple[str, ...]:
        return tuple(self.station_index)

    @property
    def parts(self) -> tuple[Part, ...]:
        """The stored lines that it is made of: only itself, unless it is a `JoinedLine`."""
        return (Part(self, self.start_m, self.end_m, 0, len(self.stations) - 1),)

    @property
    def turns(self) -> tuple[int, ...]:
        """The stations at which a train that follows it has to reverse."""
        return ()

    def part_at(self, position_m: float, *, behind: bool = False) -> Part:
        """The part at a position. Where two meet it is the later, or the one `behind`."""
        return self.parts[0]

    def line_at(self, position_m: float, *, behind: bool = False) -> "Line":
        """The stored line whose rules hold at a position."""
        return self

    def locate(self, position_m: float) -> tuple["Line", float]:
        """A position as one on a stored line."""
        part = self.part_at(position_m)
        return part.line, part.own_m(position_m)

    def position_of(self, line_id: str, own_m: float) -> float | None:
        """Where a position on a stored line lies on this one, if it does."""
        for part in self.parts:
            if part.line.id == line_id:
                position_m = part.joined_m(own_m)
                if part.line is self or part.start_m - 1e-6 <= position_m <= part.end_m + 1e-6:
                    return position_m
        return None

    @cached_property
    def block_ends(self) -> tuple[Station, ...]:
        """The places with signals, between which the block sections lie. A halt has none."""
        first, *between, last = self.stations
        return first, *(each for each in between if each.kind != StationKind.HALT), last

    def station(self, station_id: str) -> Station:
        return self.stations[self.station_index[station_id]]

    def band(self, band: Band) -> tuple[Stretch, ...]:
        stretches: tuple[Stretch, ...] = getattr(self, band.value)
        return stretches

    @property
    def measures(self) -> Measures:
        return IMPERIAL if self.imperial else METRIC

    def post(self, position_m: float) -> str:
        """The chainage as a bare figure, for a column."""
        return self.measures.chainage(self.chainage.at(position_m))

    def place(self, position_m: float) -> str:
        """The chainage with its unit, for a sentence."""
        return self.measures.place(self.chainage.at(position_m))

    def parse_place(self, text: str, near_m: float = 0.0) -> float:
        return self.chainage.position_of(self.measures.parse_chainage(text), near_m)

    def gradient_index(self, position_m: float) -> int:
        """The gradient that a position lies on, named by the point where it begins."""
        after = bisect_right(self.profile, position_m, key=lambda point: point.position_m)
        return min(max(after, 1), len(self.profile) - 1) - 1

    def gradient_permille(self, index: int) -> float:
        here, ahead = self.profile[index], self.profile[index + 1]
        return 1000 * (ahead.elevation_m - here.elevation_m) / (ahead.position_m - here.position_m)

    def elevation_m(self, position_m: float) -> float:
        index = self.gradient_index(position_m)
        point = self.profile[index]
        rise_m = self.gradient_permille(index) / 1000 * (position_m - point.position_m)
        return point.elevation_m + rise_m

    def _refusal(self, position_m: float, cause: str) -> ZuglaufError:
        return ZuglaufError(f"{self.place(position_m)}: {cause}")

    def _check_profile(self) -> None:
        if len(self.profile) < 2:
            raise ZuglaufError(tr("A line needs at least two gradient points."))
        at_m, heights_m = self.corners
        runs_m, rises_m = at_m[1:] - at_m[:-1], heights_m[1:] - heights_m[:-1]
        steepness = 1000 * abs(rises_m) / runs_m.clip(MIN_SPACING_M)
        faulty = (runs_m < MIN_SPACING_M) | (steepness > MAX_GRADIENT_PERMILLE + 1e-6)
        if not faulty[first := int(faulty.argmax())]:
            return
        if runs_m[first] < MIN_SPACING_M:
            cause = tr("A gradient point must lie beyond the one before it.")
            raise self._refusal(at_m.item(first + 1), cause)
        cause = too_steep(steepness.item(first), MAX_GRADIENT_PERMILLE, imperial=self.imperial)
        raise self._refusal(at_m.item(first), cause)

    def _check_stations(self) -> None:
        if len(self.stations) < 2:
            raise ZuglaufError(tr("A line needs at least two stations."))
        if len(self.station_index) < len(self.stations):
            raise ZuglaufError(tr("Two stations have the same id."))
        for here, ahead in pairwise(self.stations):
            if ahead.position_m - here.position_m < MIN_SPACING_M:
                cause = tr("{b} must lie beyond {a}.", a=here.name, b=ahead.name)
                raise self._refusal(ahead.position_m, cause)
        for station in (self.stations[0], self.stations[-1]):
            if not self.start_m <= station.position_m <= self.end_m:
                cause = tr("{station} would lie beyond the end of the line.", station=station.name)
                raise self._refusal(station.position_m, cause)

    def _check_band(self, stretches: tuple[Stretch, ...]) -> None:
        for here, ahead in pairwise(stretches):
            if ahead.start_m < here.end_m:
                raise self._refusal(ahead.start_m, tr("Two stretches of one kind overlap."))
