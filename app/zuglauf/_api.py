"""The functions and types that scripts may rely on. The package exports them."""

from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from zuglauf.common.units import KM, TONNE
from zuglauf.core.analysis import analyse
from zuglauf.model.project import Project
from zuglauf.workspace import open_files


@dataclass(frozen=True, kw_only=True)
class CallTimes:
    """Seconds from midnight, None where there is none. A passing time is a departure."""

    station: str
    km: float
    arrival_s: int | None
    departure_s: int | None


@dataclass(frozen=True, kw_only=True)
class TrainTimes:
    number: str
    slot_load_t: float | None
    calls: tuple[CallTimes, ...]


def open_project(path: str | PathLike[str], *more: str | PathLike[str]) -> Project:
    """From a project file, importable files, or both. Treat the result as opaque."""
    return open_files([Path(each) for each in (path, *more)], [])


def save_project(project: Project, path: str | PathLike[str]) -> None:
    from zuglauf.store import project_file

    project_file.save_project(project, Path(path))


def timetable(project: Project) -> tuple[TrainTimes, ...]:
    workings, found = analyse(project).workings, []
    for working in (workings[train.id] for train in project.trains):
        journey, least = working.schedule.journey, working.pattern.least_slot
        calls = tuple(
            CallTimes(
                station=station.name,
                km=journey.route.line.chainage.at(station.position_m) / KM,
                arrival_s=working.arrival_s(index),
                departure_s=working.departure_s(index),
            )
            for index, station in enumerate(journey.stations)
        )
        slot_load_t = least.slot_load_kg / TONNE if least else None
        found.append(TrainTimes(number=working.train.number, slot_load_t=slot_load_t, calls=calls))
    return tuple(found)
