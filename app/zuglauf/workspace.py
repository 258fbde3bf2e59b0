"""Where files meet the rest: any file as a project, any vehicle by its name, and exports."""

from __future__ import annotations

import logging
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import datetime
from os.path import isfile
from pathlib import Path
from typing import TYPE_CHECKING

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.files import read_start, user_folder
from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.notes import Loss, losses_first, placed, some_of
from zuglauf.model.edits.project import new_line, new_project, put_trains
from zuglauf.model.edits.trains import reverse
from zuglauf.model.line import Line
from zuglauf.model.network.path import Corridor
from zuglauf.model.project import Project
from zuglauf.model.train import Train
from zuglauf.model.vehicles import Formula, Locomotive, Vehicle
from zuglauf.store.shipped import shipped_vehicles

if TYPE_CHECKING:
    from zuglauf.core.analysis import Analysis
    from zuglauf.exchange.formats.railml.export.timetable import Times
    from zuglauf.exchange.merging.found import Imported
    from zuglauf.exchange.reading import Choices

_log = logging.getLogger(__name__)

# SQLAlchemy, readers and calculations take a while to load, so each function imports what it needs.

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
    *,
    join: bool = False,
) -> Project:
    """One project from a project file, importable files, or both; `notes` says what was lost.

    Trains and ground go on the line named, or else the first imported, or else the project's first.
    With `join`, stations of the same name on different lines become junctions.
    """
    from zuglauf.exchange.merging.imported import with_lines, with_traffic
    from zuglauf.exchange.merging.network.joining import line_names, with_junctions
    from zuglauf.exchange.merging.operation.ties import with_ties
    from zuglauf.exchange.reading import Choices, read_file

    _log.info("Opening %s", ", ".join(map(str, paths)))
    stored = [path for path in paths if is_project_file(path)]
    if len(stored) > 1:
        raise ZuglaufError(tr("{path}: Two projects cannot be merged.", path=stored[1]))
    choices = choices or Choices()
    maps, terrains, others = _by_kind(
        [path for path in paths if path not in stored], choices, has_project=bool(stored)
    )
    files = [(path, read_file(path, choices)) for path in others]
    if stored:
        from zuglauf.store.project_file import read_project

        project = read_project(stored[0])
    else:
        project = new_project(tr("Untitled"))
    if maps:
        from zuglauf.mapping.siting import chosen_way, line_on_terrain

        project, imported = line_on_terrain(project, *chosen_way(maps, choices), terrains, choices)
        files.insert(0, (maps[0], imported))
    lines = [line for _, imported in files for line in imported.lines]
    if not stored and files:
        fresh = new_project(lines[0].name, lines[0]) if lines else _project_for(files)
        project = replace(fresh, terrains=project.terrains)
    elif not stored:
        notes += placed(paths[0].name, [tr("It holds no line, so the project has a blank one.")])
    files.sort(key=lambda file: not file[1].lines)
    line_id, found = (lines or project.lines)[0].id, [imported for _, imported in files]
    for path, imported in files:
        if line_name is not None and not imported.lines:
            line_id = find_line(line_name, project).id
        with at_place(path):
            project = with_lines(project, imported, line_id)
    joining: list[str] = []
    if terrains and not maps:
        from zuglauf.mapping.siting import with_terrain_of

        project = with_terrain_of(project, terrains, choices, joining)
    with at_place(", ".join(str(path) for path, imported in files if imported.lines) or paths[0]):
        project = with_junctions(project, found, joining, [e.id for e in project.lines if join])
    if join and not project.junctions:
        joining.append(Loss(tr("No two lines have a station of one name, so none were joined.")))
    arrivals = []
    for path, imported in files:
        vehicles = catalogue() if imported.trains else ()
        with at_place(path):
            project, own = with_traffic(project, imported, line_id, vehicles, line_names(found))
        arrivals.append(own)
    for (path, imported), own in zip(files, arrivals, strict=True):  # it may name a later file's
        with at_place(path):
            project = with_ties(project, own, imported.notes)
        notes += placed(path.name, imported.notes)
    notes += joining
    notes[:] = losses_first(notes)
    return project


def _by_kind(
    paths: Sequence[Path], choices: Choices, *, has_project: bool
) -> tuple[list[Path], list[Path], list[Path]]:
    """Maps, terrains and the rest. A GPX track is a ground line, unless a route is asked of it."""
    if not paths and choices.start is None and choices.end is None:
        return [], [], []
    from zuglauf.exchange.formats.maps.files import map_format
    from zuglauf.exchange.formats.terrain import is_terrain_file

    formats = {path: map_format(path) for path in paths}
    terrains = [path for path in paths if not formats[path] and is_terrain_file(path)]
    maps = [path for path in paths if formats[path] not in ("", "gpx")]
    has_ends = choices.start is not None or choices.end is not None
    is_alone = not has_project and all(formats[path] or path in terrains for path in paths)
    if not maps and (has_ends or (terrains and is_alone)):
        maps = [path for path in paths if formats[path]]
    if has_ends and not maps:
        raise ZuglaufError(tr("--from and --to need a map: OpenStreetMap, GeoJSON, KML or GPX."))
    return maps, terrains, [path for path in paths if path not in maps + terrains]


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


def one_train(stock: Imported, name: str | None) -> Imported:
    """A file's stock with only the train of this name, or else with its first.

    Notes that begin with the name of another of its trains go with that.
    """
    numbers = [formation.number for formation in stock.formations]
    if not numbers:
        hint = tr("A table of effort needs the train's mass too, in a column “mass_t”.")
        is_table = stock.curve or any(
            isinstance(each, Locomotive) and each.resistance.formula != Formula.OWN
            for each in stock.vehicles
        )
        raise ZuglaufError(tr("It holds no train.") + (f" {hint}" if is_table else ""))
    alike = [each for each in numbers if name is None or each.casefold() == name.casefold()]
    if not alike:
        cause = tr(
            "There is no train “{name}”. Choose from: {names}.", name=name, names=some_of(numbers)
        )
        raise ZuglaufError(cause)
    number = name if name in alike else alike[0]
    others = tuple(f"{each}: " for each in numbers if each != number)
    notes = [note for note in stock.notes if not note.startswith(others)]
    if name is None and numbers[1:]:
        first = tr(
            "Of {count} trains the first was taken, “{name}”.", count=len(numbers), name=number
        )
        notes.append(f"{first} {tr('--train-name chooses another.')}")
    return replace(stock, formations=[stock.formations[numbers.index(number)]], notes=notes)


def trial_project(
    project: Project, line: Line, stock: Imported, *, reversed_: bool, all_stops: bool
) -> Project:
    """The project with just one train: the first formation of `stock`, over the whole line."""
    from zuglauf.exchange.merging.imported import merge

    project = merge(replace(project, trains=()), stock, line.id, ())
    train = project.trains[0]
    if not all_stops:
        train = replace(train, calls=(train.calls[0], train.calls[-1]))
    return put_trains(replace(project, trains=()), reverse(train, line) if reversed_ else train)


def export_line(line: Line, path: Path, project: Project | None = None) -> list[str]:
    """Write a line to a file, with its junctions in `project`. Returns what was left out."""
    import numpy as np

    from zuglauf.core.track.directed_line import directed_line
    from zuglauf.exchange.writing import write_line

    directed = directed_line(line, reverse=False)
    pieces = directed.rise.combined(directed.limit, np.minimum).pieces(line.start_m, line.end_m)
    sections = [(m, directed.limit.value_at(m), directed.rise.value_at(m)) for m, _, _ in pieces]
    return write_line(line, sections, path, project)


def export_plan(line: Line, path: Path, project: Project | None = None) -> list[str]:
    """Write a line as it lies on the map. Returns what was left out."""
    from zuglauf.exchange.writing import write_plan

    return write_plan(line, path, project)


def export_timetable(analysis: Analysis, line: Line | None, path: Path) -> list[str]:
    """Write the trains that run over a line, or else the network's. Returns what was left out."""
    from zuglauf.exchange.writing import write_timetable

    project = analysis.project
    trains = project.trains_on(line.id) if line else _network_trains(project)
    notes = write_timetable(project, _times(analysis, trains), path)
    if project.junctions and (count := len(project.trains) - len(trains)):
        notes.append(tr("Trains that run only on other lines were left out: {count}.", count=count))
    return notes


def export_network(analysis: Analysis, path: Path) -> list[str]:
    """Write all lines, junctions and trains to a workbook or railML. Returns what was left out."""
    from zuglauf.exchange.writing import write_network

    project = analysis.project
    times = _times(analysis, _network_trains(project))
    return write_network(project, project.network_lines, times, path)


def export_gtfs(analysis: Analysis, path: Path) -> list[str]:
    """Write the public timetable as a GTFS feed. Returns what was left out or assumed."""
    from zuglauf.exchange.formats.gtfs.export.writer import write_gtfs

    project = analysis.project
    today = datetime.now().astimezone().date()
    return write_gtfs(project, _times(analysis, _network_trains(project)), path, today)


def _network_trains(project: Project) -> tuple[Train, ...]:

    line_ids = {line.id for line in project.network_lines}
    return tuple(train for train in project.trains if train.line_id in line_ids)


def _times(analysis: Analysis, trains: Iterable[Train]) -> Times:
    """A pinned time is written as it was given, even where the train cannot keep it."""
    times: dict[str, list[tuple[int | None, int | None]]] = {}
    for train in trains:
        timed_train = analysis.timed_trains[train.id]
        calls = (train.call_at(each.id) for each in timed_train.schedule.journey.stations)
        times[train.id] = [
            (
                timed_train.arrival_s(index) if call.arrival_s is None else call.arrival_s,
                timed_train.departure_s(index) if call.departure_s is None else call.departure_s,
            )
            for index, call in enumerate(calls)
        ]
    return times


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
    from zuglauf.exchange.merging.vehicles import vehicle_named

    own = project.locomotives if project else ()
    known = [vehicle for vehicle in (*own, *catalogue()) if isinstance(vehicle, Locomotive)]
    return vehicle_named(name, known)
