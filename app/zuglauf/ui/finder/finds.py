"""What can be found, and which of it a few typed letters mean."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_time
from zuglauf.common.units import DAY
from zuglauf.model.line import Line
from zuglauf.model.operation.date_words import days_of
from zuglauf.model.project import Project
from zuglauf.model.station import Station
from zuglauf.model.train import Train


@dataclass(frozen=True)
class Find:
    """A thing that can be found, and what choosing it does."""

    name: str
    kind: str
    about: str
    choose: Callable[[], None]
    applies: bool = True


def _folded(text: str) -> str:
    """Without case, accents, spaces and marks, so that `rb51` finds RB 5103."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text.casefold())))


def matching(finds: Iterable[Find], typed: str) -> list[Find]:
    """Those that hold every word typed. Whole names come first, then beginnings, then parts."""
    whole, words = _folded(typed), [_folded(word) for word in typed.split()]

    def rank(find: Find) -> tuple[bool, ...]:
        name = _folded(find.name)
        is_word = whole in map(_folded, find.name.split())
        fits = (find.applies, name == whole, is_word, name.startswith(whole), whole in name)
        return tuple(not each for each in fits)

    def holds_all(find: Find) -> bool:
        text = " ".join(map(_folded, (find.name, find.kind, find.about)))
        return all(word in text for word in words)

    return sorted(filter(holds_all, finds), key=rank)


def _on_lines(project: Project, line_ids: Iterable[str]) -> str:
    names = ", ".join(project.line(each).name for each in dict.fromkeys(line_ids))
    return f" · {names}" if project.lines[1:] else ""


def stations(project: Project, show: Callable[[Line, Station], None]) -> Iterator[Find]:
    """Each once: a junction by its first line."""
    for line in project.lines:
        for station in line.stations:
            junction = project.network.junction_at(line.id, station.id)
            line_ids = [each.line_id for each in junction.lines] if junction else [line.id]
            if line_ids[0] == line.id:
                post = f"{line.post(station.position_m)} {line.measures.distance.unit}"
                about = post + _on_lines(project, line_ids)
                yield Find(station.name, tr("Station"), about, partial(show, line, station))


def trains(project: Project, show: Callable[[Train], None]) -> Iterator[Find]:
    for train in project.trains:
        first, *_, last = project.stations_of(train)
        leaves_s = train.calls[0].departure_s
        leaves = "" if leaves_s is None else f"{format_time(leaves_s % DAY, seconds=False)} "
        about = f"{leaves}{first.name} – {last.name}"
        if days := days_of(project, train):
            about += f" · {days}"
        about += _on_lines(project, train.path.line_ids)
        yield Find(train.number, tr("Train"), about, partial(show, train))


def _title(action: QAction) -> str:
    return re.sub("&(.)", r"\1", action.text().partition("\t")[0])


def commands(window: QWidget, offered: Iterable[QAction], path: str = "") -> Iterator[Find]:
    """The commands of these menus, each with the way to it and its keys."""
    menus = {menu.menuAction(): menu for menu in window.findChildren(QMenu)}
    for action in offered:
        if menu := menus.get(action):
            menu.aboutToShow.emit()  # some are filled, or forget where they were opened, only then
            within = f"{path} › {_title(action)}" if path else _title(action)
            yield from commands(window, menu.actions(), within)
        elif action.isVisible() and not action.isSeparator():
            keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            keys = keys or action.text().partition("\t")[2]
            about = f"{path} · {keys}" if keys else path
            yield Find(_title(action), tr("Command"), about, action.trigger, action.isEnabled())
