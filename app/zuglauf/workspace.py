"""Where files meet the rest: any file as a project, any vehicle by its name, and exports."""

from __future__ import annotations

import logging
from collections.abc import Sequence
from dataclasses import replace
from os.path import isfile
from pathlib import Path
from typing import TYPE_CHECKING

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.files import read_start, user_folder
from zuglauf.common.i18n import tr
from zuglauf.exchange.merging.imported import Imported, merge
from zuglauf.exchange.merging.vehicles import vehicle_named
from zuglauf.exchange.reading import Choices, read_file
from zuglauf.exchange.syntax.notes import Loss, losses_first, placed, some_of
from zuglauf.model.edits.project import new_line, new_project, put_trains
from zuglauf.model.edits.trains import reverse
from zuglauf.model.line import Line
from zuglauf.model.network.path import Corridor
from zuglauf.model.project import Project
from zuglauf.model.vehicles import Locomotive, Vehicle
from zuglauf.store.shipped import shipped_vehicles

if TYPE_CHECKING:
    from zuglauf.core.analysis import Analysis

_log = logging.getLogger(__name__)

# SQLAlchemy and the calculations take a while to load, so each function imports what it needs.

PROJECT_SUFFIX = ".zuglauf"


def is_project_file(path: Path) -> bool:
    if path.suffix.lower() == PROJECT_SUFFIX:
        return True
    with at_place(path):
        # A pipe can be read only once. Path.is_file would raise where reading says why.
        start = read_start(path, 70) if isfile(path) else b""  # noqa: PTH113
    return start.startswith(b"SQLite format 3") and start[68:] != b"GP"  # a GeoPackage


def open_files(
    paths: Sequence[Path],
    notes: list[str],
    choices: Choices | None = None,
    line_name: str | None = None,
) -> Project:
    """One project from a project file, importable files, or both; `notes` says what was lost.

    Trains and ground go on the line named, or else the first imported, or else the project's first.
    """
    _log.info("Opening %s", ", ".join(map(str, paths)))
    stored = [path for path in paths if is_project_file(path)]
    if len(stored) > 1:
        raise ZuglaufError(tr("{path}: Two projects cannot be merged.", path=stored[1]))
    files = [(path, read_file(path, choices)) for path in paths if path not in stored]
    lines = [line for _, imported in files for line in imported.lines]
    if stored:
        from zuglauf.store.project_file import read_project

        project = read_project(stored[0])
    else:
        project = new_project(lines[0].name, lines[0]) if lines else _project_for(files)
    for path, imported in sorted(files, key=lambda file: not file[1].lines):
        line = (lines or project.lines)[0]
        if line_name is not None and not imported.lines:
            line = find_line(line_name, project)
        with at_place(path):
            project = merge(project, imported, line.id, catalogue() if imported.trains else ())
        notes += placed(path.name, imported.notes)
    notes[:] = losses_first(notes)
    return project


def _project_for(files: Sequence[tuple[Path, Imported]]) -> Project:
    """The project to import into, for files that bring no line of their own."""
    for path, imported in files:
        if imported.trains:
            cause = tr(
                "It has times but no distances. Import it together with a line that has its "
                "stations: {names}.",
                names=some_of(call.names[0] for train in imported.trains for call in train.calls),
            )
            raise ZuglaufError(f"{path}: {cause}")
    for _, imported in files:
        if imported.ground:
            note = tr("It is only the ground, so the line runs straight from one end to the other.")
            imported.notes.append(Loss(note))
            return new_project(imported.ground.name, new_line(imported.ground.name))
    files[0][1].notes.append(tr("It holds no line, so the project has a blank one."))
    return new_project(tr("Untitled"))


def find_line(name: str | None, project: Project) -> Line:
    """The project's line or corridor of this name; without a name, the first line."""
    known: tuple[Line | Corridor, ...] = project.lines + project.corridors
    for each in known:
        if name in (None, each.name):
            return project.line(each.id)
    names = some_of(each.name for each in known)
    raise ZuglaufError(
        tr("There is no line “{name}”. Choose from: {names}.", name=name, names=names)
    )


def trial_project(
    project: Project, line: Line, stock: Imported, *, reversed_: bool, all_stops: bool
) -> Project:
    """The project with just one train: the first formation of `stock`, over the whole line."""
    project = merge(replace(project, trains=()), stock, line.id, ())
    train = project.trains[0]
    if not all_stops:
        train = replace(train, calls=(train.calls[0], train.calls[-1]))
    return put_trains(replace(project, trains=()), reverse(train, line) if reversed_ else train)


def export_line(line: Line, path: Path) -> list[str]:
    """Write a line to a file. Returns what the format could not carry."""
    import numpy as np

    from zuglauf.core.track.directed_line import directed_line
    from zuglauf.exchange.writing import write_line

    directed = directed_line(line, reverse=False)
    pieces = directed.rise.combined(directed.limit, np.minimum).pieces(line.start_m, line.end_m)
    sections = [(m, directed.limit.value_at(m), directed.rise.value_at(m)) for m, _, _ in pieces]
    return write_line(line, sections, path)


def export_timetable(analysis: Analysis, line: Line, path: Path) -> None:
    """Write a line's timetable to a file.

    A pinned time is written as it was given, even where the train cannot keep it.
    """
    from zuglauf.exchange.writing import write_timetable

    times: dict[str, list[tuple[int | None, int | None]]] = {}
    for timed_train in analysis.lines[line.id].timed_trains:
        calls = (
            timed_train.train.call_at(each.id) for each in timed_train.schedule.journey.stations
        )
        times[timed_train.train.id] = [
            (
                timed_train.arrival_s(index) if call.arrival_s is None else call.arrival_s,
                timed_train.departure_s(index) if call.departure_s is None else call.departure_s,
            )
            for index, call in enumerate(calls)
        ]
    write_timetable(analysis.project, line, times, path)


def catalogue() -> tuple[Vehicle, ...]:
    return own_vehicles() + shipped_vehicles()


def own_vehicles() -> tuple[Vehicle, ...]:
    """The user's catalogue, which lasts across projects."""
    if not catalogue_path().exists():
        return ()
    from zuglauf.store.catalogue_file import read_catalogue

    return read_catalogue(catalogue_path())


def catalogue_path() -> Path:
    return user_folder() / "catalogue.sqlite"


def find_locomotive(name: str, project: Project | None = None) -> Locomotive:
    """A locomotive by name, in any letter case: the project's own first, then the catalogue's."""
    own = project.locomotives if project else ()
    known = [vehicle for vehicle in (*own, *catalogue()) if isinstance(vehicle, Locomotive)]
    return vehicle_named(name, known)
