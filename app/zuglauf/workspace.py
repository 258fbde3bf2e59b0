"""Where files meet the rest: any file as a project, any vehicle by its name, and exports."""

import difflib
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.files import read_start, user_folder
from zuglauf.common.i18n import tr
from zuglauf.core.analysis import Analysis
from zuglauf.core.route import route_of
from zuglauf.exchange.imported import merge
from zuglauf.exchange.reading import Choices, read_file
from zuglauf.exchange.writing import write_line, write_timetable
from zuglauf.model.edit_project import new_line, new_project
from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.vehicles import Locomotive, Vehicle
from zuglauf.store.shipped import shipped_vehicles

PROJECT_SUFFIX = ".zuglauf"


def is_project_file(path: Path) -> bool:
    with at_place(path):
        return read_start(path, 6) == b"SQLite" or path.suffix.lower() == PROJECT_SUFFIX


def open_files(paths: Sequence[Path], notes: list[str], choices: Choices | None = None) -> Project:
    """One project from a project file, importable files, or both; `notes` says what was lost."""
    stored = [path for path in paths if is_project_file(path)]
    if len(stored) > 1:
        raise ZuglaufError(tr("{path}: Two projects cannot be merged.", path=stored[1]))
    files = [(path, read_file(path, choices)) for path in paths if path not in stored]
    if stored:
        from zuglauf.store.project_file import read_project  # SQLAlchemy takes a while to load

        project = read_project(stored[0])
    elif any(imported.lines for _, imported in files):
        first = next(imported.lines[0] for _, imported in files if imported.lines)
        project = new_project(first.name, first)
    elif grounds := [imported.ground for _, imported in files if imported.ground]:
        project = new_project(grounds[0].name, new_line(grounds[0].name))
    else:
        cause = tr("It holds no line. Import it together with one, or into a project.")
        if any(imported.trains for _, imported in files):
            cause = tr(
                "It has times but no distances. Import it together with a line that has its "
                "stations."
            )
        raise ZuglaufError(f"{paths[0]}: {cause}")
    for path, imported in sorted(files, key=lambda file: not file[1].lines):
        with at_place(path):
            project = merge(
                project,
                imported,
                project.lines[0].id,
                catalogue() if imported.trains or imported.curve else (),
            )
        notes += (f"{path.name}: {note}" for note in imported.notes)
    return project


def export_line(line: Line, path: Path) -> list[str]:
    """Returns what the format could not carry."""
    route = route_of(line, False)
    sections = [
        (start_m, route.limit.value_at(start_m), route.rise.value_at(start_m))
        for start_m, _, _ in route.rise.combined(route.limit, np.minimum).pieces(
            line.start_m, line.end_m
        )
    ]
    return write_line(line, sections, path)


def export_timetable(analysis: Analysis, line: Line, path: Path) -> None:
    times = {
        each.train.id: [
            (each.arrival_s(i), each.departure_s(i)) for i in range(len(each.schedule.gaps) + 1)
        ]
        for each in analysis.lines[line.id].workings
    }
    write_timetable(analysis.project, line, times, shipped_vehicles(), path)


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
    """By name in any letter case: the project's own first, then the catalogue's."""
    own = project.locomotives if project else ()
    known = [vehicle for vehicle in (*own, *catalogue()) if isinstance(vehicle, Locomotive)]
    for locomotive in known:
        if locomotive.name.casefold() == " ".join(name.split()).casefold():
            return locomotive
    close = difflib.get_close_matches(name, sorted({each.name for each in known}), 3, 0.3)
    hint = tr("Did you mean: {names}?", names=", ".join(close)) if close else ""
    raise ZuglaufError(f"{tr('There is no locomotive “{name}”.', name=name)} {hint}".strip())
