"""From what a script or a command names to what the calculations take."""

import math
from collections.abc import Sequence
from typing import Any

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.options import option
from zuglauf.exchange.syntax.notes import some_of
from zuglauf.model.project import Project
from zuglauf.model.train import Train
from zuglauf.workspace import find_line


def whole(value: float) -> Any:
    """A script may give 0.5 * 3600. What is no number stays, for a range check to refuse."""
    return round(value) if isinstance(value, float) and math.isfinite(value) else value


def given(**settings: int | None) -> dict[str, Any]:
    """Those of the settings that overrule the project's own."""
    return {name: whole(value) for name, value in settings.items() if value is not None}


def find_trains(
    project: Project, numbers: Sequence[str], line_name: str | None, notes: list[str]
) -> list[Train]:
    """The trains that the user names. Lines may share numbers: the first with them all is taken."""
    if not numbers:
        return []
    among = project.trains_on(find_line(line_name, project).id) if line_name else project.trains
    matches = [_numbered(number, among) for number in numbers]
    lines = [line for line in project.lines if all(line.id in each for each in matches)]
    if len(lines) > 1:
        note = tr(
            "Several lines have train {train}. That of “{name}” was taken; {option} chooses "
            "another.",
            train=matches[0][lines[0].id].number,
            name=lines[0].name,
            option=option("line"),
        )
        notes.append(note)
    return [each[lines[0].id if lines else next(iter(each))] for each in matches]


def _numbered(number: str, trains: Sequence[Train]) -> dict[str, Train]:
    """Each line's train of this number, given with or without the letters before it."""
    exact = [train for train in trains if train.number == number]
    bare = [train for train in trains if train.number.split()[-1] == number]
    if exact or len({train.number for train in bare}) == 1:
        return {train.line_id: train for train in reversed(exact or bare)}
    names = some_of(dict.fromkeys(train.number for train in trains)) or "–"
    raise ZuglaufError(
        tr("There is no train “{name}”. Choose from: {names}.", name=number, names=names)
    )
