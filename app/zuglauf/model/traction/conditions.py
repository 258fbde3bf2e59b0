"""The conditions under which a train runs. The usual ones change nothing."""

from dataclasses import dataclass

from zuglauf.common.i18n import mark
from zuglauf.common.units import PERCENT
from zuglauf.model.support.checks import check_range


@dataclass(frozen=True)
class Conditions:
    """The rail, the state of the train's own locomotive, and how its braking is found."""

    adhesion: float | None = None  # that the rail gives, if less than usual
    motors_out: int = 0  # of all its units together
    payload_share: float = 1.0  # of the payload of its locomotive or unit
    brakes_by_percentage: bool = False  # the rate follows from brake percentage and gradient

    def __post_init__(self) -> None:
        check_range(mark("The adhesion"), self.adhesion, 0.02, 0.6)
        check_range(mark("The number of failed motors"), self.motors_out, 0, 511)
        check_range(mark("The share of the payload"), self.payload_share, 0, 300, "%", PERCENT)
