"""A project's choices for its rosters, and for publishing its timetable."""

from dataclasses import dataclass

from zuglauf.common.i18n import mark
from zuglauf.common.units import MINUTE
from zuglauf.model.support.checks import check_name, check_range


@dataclass(frozen=True)
class RosterRules:
    """What a roster may do where no link is given."""

    turnround_s: int | None = None  # the least; None: each train's reversing time
    empty_runs: bool = False
    week: bool = False  # it covers a week, and not a day

    def __post_init__(self) -> None:
        check_range(mark("The turnround"), self.turnround_s, 0, 1440, "min", MINUTE)


@dataclass(frozen=True)
class Agency:
    """Who runs the trains, as a GTFS feed has to say. What is empty is not known."""

    name: str = ""
    url: str = ""
    timezone: str = ""

    def __post_init__(self) -> None:
        for text in filter(None, (self.name, self.url, self.timezone)):
            check_name(text)
