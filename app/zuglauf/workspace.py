"""Where the store and the readers meet: any file as a project, any vehicle by its name."""

import difflib
from collections.abc import Sequence
from pathlib import Path

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.files import read_start, user_folder
from zuglauf.common.i18n import tr
from zuglauf.exchange.imported import merge
from zuglauf.exchange.reading import read_file
from zuglauf.model.edit_project import new_project
from zuglauf.model.project import Project
from zuglauf.model.vehicles import Locomotive, Vehicle
from zuglauf.store.shipped import shipped_vehicles

PROJECT_SUFFIX = ".zuglauf"


def is_project_file(path: Path) -> bool:
    with at_place(path):
        return read_start(path, 6) == b"SQLite" or path.suffix.lower() == PROJECT_SUFFIX


def open_files(paths: Sequence[Path], notes: list[str]) -> Project:
    """One project from a project file, importable files, or both; `notes` says what was lost."""
    stored = [path for path in paths if is_project_file(path)]
    if len(stored) > 1:
        raise ZuglaufError(tr("{path}: Two projects cannot be merged.", path=stored[1]))
    files = [(path, read_file(path)) for path in paths if path not in stored]
    if stored:
        from zuglauf.store.project_file import read_project  # SQLAlchemy takes a while to load

        project = read_project(stored[0])
    elif any(imported.lines for _, imported in files):
        first = next(imported.lines[0] for _, imported in files if imported.lines)
        project = new_project(first.name, first)
    else:
        raise ZuglaufError(
            tr(
                "{path}: It holds no line. Import it together with one, or into a project.",
                path=paths[0],
            )
        )
    for path, imported in sorted(files, key=lambda file: not file[1].lines):
        with at_place(path):
            project = merge(project, imported, project.lines[0].id)
        notes += (f"{path.name}: {note}" for note in imported.notes)
    return project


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
