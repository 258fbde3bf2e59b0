"""The name under which a project's sheets go out."""

from dataclasses import replace
from pathlib import Path

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import LANGUAGES, mark
from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.sheet_settings import SheetSettings
from zuglauf.model.support.checks import check_name
from zuglauf.sheets.translation import lookup_for

_NO_NAME = mark("Untitled")


def name_of(project: Project, path: Path | None, line: Line) -> str:
    """The project's name. Until it has one, that of its file, or else of the line."""
    if all(project.name != lookup_for(language)(_NO_NAME) for language in LANGUAGES):
        return project.name
    name = path.stem.strip() if path else ""
    try:
        check_name(name)
    except ZuglaufError:
        return line.name
    return name


def titled(settings: SheetSettings, name: str) -> SheetSettings:
    """The settings to print by. They are not stored, so the name follows a renamed file."""
    return replace(settings, railway=settings.railway or name)
