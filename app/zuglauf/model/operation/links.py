"""What ties one train to another: its stock, its passengers, or the service that both are of."""

from dataclasses import dataclass, field

from zuglauf.common.i18n import mark
from zuglauf.common.units import HOUR, MINUTE
from zuglauf.model.support.checks import check_name, check_range, new_id


@dataclass(frozen=True)
class Link:
    """A train that the stock of another forms, from where that one ends.

    It holds on the dates on which both run. One that leaves earlier in the day than the train that
    forms it has left is that of the next day. Units couple where two trains form the same one, and
    divide where one forms two.
    """

    train_id: str
    least_s: int | None = None  # the least turnround; None: the reversing time
    put_away: bool = False  # it waits in the sidings, and holds no track

    def __post_init__(self) -> None:
        check_range(mark("The turnround"), self.least_s, 0, 1440, "min", MINUTE)


@dataclass(frozen=True)
class Connection:
    """A train that passengers change to, at one of their own train's calls."""

    station_id: str
    train_id: str
    least_s: int = 180

    def __post_init__(self) -> None:
        check_range(mark("The time to change"), self.least_s, 0, 1440, "min", MINUTE)


@dataclass(frozen=True)
class Service:
    """A train that repeats at an interval. Its trains are in the project, each as a `Member`."""

    first_number: str
    from_s: int  # the first pinned time of the first train, and the latest of any
    until_s: int
    every_s: int
    number_step: int = 2
    dropped: tuple[int, ...] = ()  # which of its trains do not run, counted from 0
    id: str = field(default_factory=new_id)

    def __post_init__(self) -> None:
        check_name(self.first_number)
        check_range(mark("The interval"), self.every_s, 1, 1440, "min", MINUTE)
        check_range(mark("A time"), self.from_s, 0, 24, "h", HOUR)
        check_range(mark("The service's span"), self.until_s - self.from_s, 0, 24, "h", HOUR)
        check_range(mark("The step of the numbers"), self.number_step, 0, 10_000)

    @property
    def count(self) -> int:
        """How many trains it has, the dropped ones too."""
        return (self.until_s - self.from_s) // self.every_s + 1


@dataclass(frozen=True)
class Member:
    """A train's place in a service. One that `differs` no longer follows edits of the others."""

    service_id: str
    nth: int
    differs: bool = False

    def __post_init__(self) -> None:
        check_range(mark("The number of trains"), self.nth, 0, 1440)
