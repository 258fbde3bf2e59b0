"""Where lines meet, and where the schematic plan shows their stations."""

from dataclasses import dataclass
from enum import StrEnum

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.units import KMH
from zuglauf.model.support.checks import check_range


class Side(StrEnum):
    """Which way a line parts from the others, looking out of the junction.

    Of two on the same side, the one that is listed later lies to the right.
    """

    LEFT = "left"
    STRAIGHT = "straight"
    RIGHT = "right"


@dataclass(frozen=True)
class JunctionLine:
    """How one line lies in a junction."""

    line_id: str
    turned: bool = False  # its later stations lie beyond the junction's near end, not its far end
    side: Side = Side.STRAIGHT
    turnout_speed_ms: float | None = None  # onto it and off it

    def __post_init__(self) -> None:
        check_range(mark("The turnout speed"), self.turnout_speed_ms, 1, 600, "km/h", KMH)


@dataclass(frozen=True)
class Junction:
    """One station that several lines share. It has a near end and a far end."""

    station_id: str
    lines: tuple[JunctionLine, ...]
    flying: bool = False  # moves in opposite directions do not cross
    left_hand_running: bool = False

    def __post_init__(self) -> None:
        if not 2 <= len(self.lines) == len(self.line_ids):
            raise ZuglaufError(tr("A junction joins two lines or more, and each only once."))

    @property
    def line_ids(self) -> frozenset[str]:
        return frozenset(each.line_id for each in self.lines)

    def of_line(self, line_id: str) -> JunctionLine:
        return next(each for each in self.lines if each.line_id == line_id)


@dataclass(frozen=True)
class PlanPoint:
    """Where the user has put a station on the network plan. Without its station it is ignored."""

    line_id: str
    station_id: str
    x: float
    y: float

    def __post_init__(self) -> None:
        for figure in (self.x, self.y):
            check_range(mark("The figure"), figure, -1e6, 1e6)
