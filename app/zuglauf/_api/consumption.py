"""The energy and fuel of one train, or of a day's trains."""

import datetime
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from zuglauf._api.arguments import find_trains
from zuglauf._api.projects import Project
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.options import options_as_keywords
from zuglauf.core.analysis import analyse
from zuglauf.core.energy.use import use_of
from zuglauf.core.energy.words import whole_json
from zuglauf.core.rosters.day_use import DayUse, day_use
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model import project as model
from zuglauf.model.operation.calendar import check_date
from zuglauf.workspace import find_line


@dataclass(frozen=True, kw_only=True)
class Energy:
    """What trains use. A figure that applies to none of their vehicles is None."""

    energy_kwh: float | None = None  # the work at the rim
    supply_kwh: float | None = None  # net of what is recovered
    recovered_kwh: float | None = None
    diesel_l: float | None = None
    hydrogen_kg: float | None = None
    coal_kg: float | None = None
    water_kg: float | None = None
    left_out: tuple[str, ...] = ()  # trains that have no locomotive, or stall
    assumptions: tuple[str, ...] = ()


@options_as_keywords()
def energy(
    project: Project,
    date: datetime.date | None = None,
    *,
    train: str | None = None,
    line: str | None = None,
) -> Energy:
    """What one train uses, or else all that set out on the date, or on the day on which most do.

    With `line`, only the trains that run over that line count.
    """
    check_date(date)
    stored, notes = project._model, list[str]()
    starting = analyse(stored, date).starting
    if train is not None:
        (named,) = find_trains(stored, [train], line, notes)
        timed_train = next((each for each in starting if each.train.id == named.id), None)
        if timed_train is None:
            cause = tr(
                "Train {train} does not set out on that day, or has no times.", train=named.number
            )
            raise ZuglaufError(cause)
        if (use := use_of(stored, timed_train.schedule)) is None:
            return Energy(left_out=(named.number,), assumptions=tuple(notes))
        left_out: tuple[str, ...] = ()
    else:
        if line is None:
            day = network_use(stored, starting, date)
        else:
            ids = {each.id for each in stored.trains_on(find_line(line, stored).id)}
            day = day_use(stored, (each for each in starting if each.train.id in ids), date)
        use, left_out = day.use, tuple(day.left_out)
    figures: dict[str, Any] = whole_json(use) | {"assumptions": (*notes, *use.assumptions)}
    return Energy(**figures, left_out=left_out)


def network_use(
    project: model.Project, timed_trains: Iterable[TimedTrain], on: datetime.date | None
) -> DayUse:
    """A day's sum, without the trains on variants."""
    line_ids = {line.id for line in project.network_lines}
    return day_use(project, (each for each in timed_trains if each.train.line_id in line_ids), on)
