"""Projects, their running times and their timetables."""

import datetime
import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path

from zuglauf.common.options import options_as_keywords
from zuglauf.common.units import KM
from zuglauf.core.analysis import analyse
from zuglauf.core.running.journey import Journey, journey_of
from zuglauf.core.running.run import DynamicRun, MassModel, joined, run_leg
from zuglauf.core.running.trace_along import line_and_chainage_m
from zuglauf.core.track.directed_line import directed_line
from zuglauf.exchange.merging.imported import plain_stock
from zuglauf.exchange.reading import Choices
from zuglauf.model import project as model
from zuglauf.model.operation.calendar import check_date
from zuglauf.model.train import Train
from zuglauf.workspace import find_line, find_locomotive, open_files, trial_project


@dataclass(frozen=True, kw_only=True)
class Project:
    """What `open_project` gives. `notes` says what its files left out or had to be assumed."""

    name: str
    line_names: tuple[str, ...]
    notes: tuple[str, ...]
    _model: model.Project = field(repr=False)


@dataclass(frozen=True, kw_only=True)
class CallTimes:
    """A train's times at one station.

    Seconds from midnight, None where there is none. A passing time is a departure.
    """

    station: str
    km: float
    arrival_s: int | None
    departure_s: int | None
    # The one that `km` is of: at a junction, that by which the train comes.
    line: str = field(default="", compare=False)


@dataclass(frozen=True, kw_only=True)
class TrainTimes:
    """One train of the timetable: its number, the load that its slot allows, and its times."""

    number: str
    slot_load_t: float | None
    calls: tuple[CallTimes, ...]
    line: str = ""  # where it starts; a line and its variants share their trains' numbers


@options_as_keywords()
def open_project(
    path: str | PathLike[str], /, *more: str | PathLike[str], crs: str = ""
) -> Project:
    """Open a project from a project file, importable files, or both.

    `crs` is the coordinate system of maps and terrains that name none, like "EPSG:2056".
    """
    notes: list[str] = []
    opened = open_files([Path(each) for each in (path, *more)], notes, Choices(crs=crs))
    return for_scripts(opened, notes)


def for_scripts(project: model.Project, notes: Iterable[str]) -> Project:
    names = tuple(line.name for line in project.lines)
    return Project(name=project.name, line_names=names, notes=tuple(notes), _model=project)


def save_project(project: Project, path: str | PathLike[str]) -> None:
    """Save a project to a file. A failed save leaves an older file of that name as it was."""
    from zuglauf.store import project_file

    project_file.save_project(project._model, Path(path))


def running_time_s(
    project: Project,
    *,
    locomotive: str,
    load_t: float,
    line: str | None = None,
    reverse: bool = False,
    all_stops: bool = True,
) -> float | None:
    """The shortest time over a line, with no margin or dwell. None if the train stalls."""
    chosen = find_line(line, project._model)
    stock = plain_stock(find_locomotive(locomotive, project._model), load_t)
    trial = trial_project(project._model, chosen, stock, reversed_=reverse, all_stops=all_stops)
    journey = journey_on_its_way(trial, trial.trains[0])
    run = shortest_run(journey)
    return None if run.stall else float(run.times_at(journey.distances_m)[-1])


def timetable(project: Project, date: datetime.date | None = None) -> tuple[TrainTimes, ...]:
    """The booked times of every train, at every station that it calls at or passes.

    With a date, of those that start on it.
    """
    check_date(date)
    found = []
    for timed_train in analyse(project._model, date).starting:
        journey, least = timed_train.schedule.journey, timed_train.pattern.least_slot
        posts = [line_and_chainage_m(journey, index) for index in range(len(journey.stations))]
        calls = tuple(
            CallTimes(
                station=station.name,
                km=round(posts[index][1] / KM, 6),
                arrival_s=timed_train.arrival_s(index),
                departure_s=timed_train.departure_s(index),
                line=posts[index][0].name,
            )
            for index, station in enumerate(journey.stations)
        )
        slot_load_t = slot_tonnes(least.slot_load_kg) if least else None
        found.append(
            TrainTimes(
                number=timed_train.train.number,
                slot_load_t=slot_load_t,
                calls=calls,
                line=posts[0][0].name,
            )
        )
    return tuple(found)


def journey_on_its_way(project: model.Project, train: Train) -> Journey:
    directed = directed_line(project.way(train), reverse=project.runs_reversed(train))
    return journey_of(project, train, directed)


def shortest_run(journey: Journey, mass_model: MassModel = MassModel.STRIP) -> DynamicRun:
    return joined([run_leg(journey.directed, leg, mass_model) for leg in journey.legs])


def slot_tonnes(slot_load_kg: float) -> float:
    """The slot's load, rounded down to a tenth so that a train of this load keeps its slot."""
    return math.floor(slot_load_kg / 100 + 1e-6) / 10
