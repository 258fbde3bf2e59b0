"""What an engineer decides in Geibel's tabular method."""

from dataclasses import dataclass
from enum import StrEnum

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.units import KM, KMH, MINUTE, PERCENT
from zuglauf.model.support.checks import check_position, check_range


class Method(StrEnum):
    """How running times are found: by integrating the motion, or by Geibel's tables."""

    DYNAMIC = "dynamic"
    TABULAR = "tabular"


@dataclass(frozen=True)
class OwnSection:
    """A calculation section that the engineer has set, which no rule may touch."""

    reverse: bool
    start_m: float  # positions, so start < end in either direction
    end_m: float

    def __post_init__(self) -> None:
        check_position(self.start_m)
        check_position(self.end_m)
        if self.end_m <= self.start_m:
            raise ZuglaufError(tr("A stretch must end after it begins."))


class BorderKind(StrEnum):
    """Whether a border is that of a weight section or of a brake section."""

    WEIGHT = "weight"
    BRAKE = "brake"


@dataclass(frozen=True)
class Border:
    """Whether a weight or brake section begins at a station, whatever the gradients say."""

    reverse: bool
    kind: BorderKind
    station_id: str
    present: bool


@dataclass(frozen=True)
class BlockLimit:
    """The speed limit of the block section beyond a station, in the place of the proposed one."""

    station_id: str
    speed_ms: float

    def __post_init__(self) -> None:
        check_range(mark("A speed limit"), self.speed_ms, 1, 600, "km/h", KMH)


@dataclass(frozen=True)
class TabularRules:
    """A line's choices for the tabular method.

    Those about a station that is gone have no effect.
    """

    method: Method = Method.DYNAMIC  # where the line's booked times come from
    scheduled_effort: float = 0.9
    lighter_load: float = 0.75
    limit_allowance: float = 0.05  # how much a block section's one limit may delay a fast train
    longest_block_m: float = 12_000.0  # a longer block section is worked in parts
    slight_rise_permille: float = 2.0  # the steepest that a fall may take in
    mostly_level: float = 2 / 3
    own_sections: tuple[OwnSection, ...] = ()
    borders: tuple[Border, ...] = ()
    block_limits: tuple[BlockLimit, ...] = ()

    def __post_init__(self) -> None:
        check_range(mark("The share of the effort"), self.scheduled_effort, 50, 100, "%", PERCENT)
        check_range(mark("The share of the load"), self.lighter_load, 0, 100, "%", PERCENT)
        check_range(mark("The margin"), self.limit_allowance, 0, 100, "%", PERCENT)
        check_range(mark("The length"), self.longest_block_m, 1, 1000, "km", KM)
        check_range(mark("A gradient"), self.slight_rise_permille, 0, 10, "‰")
        check_range(mark("The level share"), self.mostly_level, 50, 100, "%", PERCENT)


class Occasion(StrEnum):
    """What a supplement of time is for."""

    START = "start"
    STOP = "stop"
    LIMITS = "limits"


@dataclass(frozen=True)
class Supplement:
    """The engineer's own figure: for starting or stopping at a station, or for the local limits
    of the block section that the train enters there."""

    station_id: str
    occasion: Occasion
    time_s: float

    def __post_init__(self) -> None:
        check_range(mark("A supplement"), self.time_s, 0, 120, "min", MINUTE)


@dataclass(frozen=True)
class TabularTiming:
    """A train's choices for the tabular method."""

    reference_id: str | None = None  # the locomotive that it is timed for; None: its own
    base_speed_ms: float | None = None  # None: its top speed
    hand_braked: bool = False
    supplements: tuple[Supplement, ...] = ()

    def __post_init__(self) -> None:
        check_range(mark("The base speed"), self.base_speed_ms, 5, 600, "km/h", KMH)
