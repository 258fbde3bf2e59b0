"""Adding terrain and map images from files, each as one undo step."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtWidgets import QMessageBox, QWidget

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.progress import Progress
from zuglauf.exchange.formats.terrain import TERRAIN_PATTERNS, is_terrain_file, read_terrain
from zuglauf.exchange.formats.terrain.doubts import UnitInDoubt
from zuglauf.exchange.formats.terrain.map_image import MAP_PATTERNS, is_map_image, read_map_image
from zuglauf.exchange.formats.terrain.rasters import WORLD_ENDINGS
from zuglauf.exchange.formats.terrain.systems import NoSystemError
from zuglauf.exchange.syntax.notes import in_brief
from zuglauf.model.edits.land.site import with_terrain
from zuglauf.model.project import Project
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Part, Subject
from zuglauf.ui.terrain.system_dialog import SystemDialog
from zuglauf.ui.widgets.dialogs import Button, ask, choose_files, in_background

_Outcome = tuple[Project, list[str]]
_MOST_NOTES = 12


class SiteFiles(NamedTuple):
    """Some files, by what they are for."""

    terrain: list[Path]
    maps: list[Path]
    others: list[Path]

    @classmethod
    def among(cls, paths: Sequence[Path]) -> "SiteFiles":
        """World files and the like, which are read with their rasters, are in none of the lists."""
        maps = [path for path in paths if is_map_image(path)]
        terrain = [path for path in paths if path not in maps and is_terrain_file(path)]
        beside = (*WORLD_ENDINGS, ".prj", ".aux.xml", ".ovr") if maps or terrain else ()
        others = (path for path in paths if not path.name.lower().endswith(beside))
        return cls(terrain, maps, [path for path in others if path not in maps + terrain])


class SiteCommands:
    """What the window does with elevation models and maps."""

    def __init__(self, window: QWidget, document: Document) -> None:
        self._window, self._document = window, document

    def choose_terrain(self) -> None:
        filters = f"{tr('Elevation models')} ({TERRAIN_PATTERNS})", f"{tr('All files')} (*)"
        self.add_terrain(choose_files(self._window, tr("Add terrain"), filters))

    def choose_maps(self) -> None:
        filters = f"{tr('Map images')} ({MAP_PATTERNS})", f"{tr('All files')} (*)"
        self.add_maps(choose_files(self._window, tr("Add map image"), filters))

    def add_terrain(self, paths: Sequence[Path]) -> None:
        from zuglauf.mapping.siting import with_first_profiles  # on use, for a quicker start

        project = self._document.project

        def read(crs: str, progress: Progress, *, feet: bool = False) -> _Outcome:
            notes: list[str] = []
            into, onto = project.crs, project.terrain
            terrain = read_terrain(
                paths, notes, crs=crs, into=into, onto=onto, feet=feet, progress=progress
            )
            changed, about_lines = with_terrain(project, terrain)
            changed = with_first_profiles(project, changed, about_lines, progress=progress)
            return changed, notes + about_lines

        label = tr("Reading the terrain…")
        outcome, crs = self._read(label, read) if paths else (None, "")
        if outcome and any(isinstance(note, UnitInDoubt) for note in outcome[1]):
            question = tr("Its places are in feet, but it names no unit of height. Which is it?")
            names = {Button.Yes: tr("Feet"), Button.No: tr("Metres")}
            buttons = Button.Yes | Button.No | Button.Cancel
            answer = ask(self._window, question, buttons, QMessageBox.Icon.Question, names)
            if answer == Button.No:
                outcome = outcome[0], [e for e in outcome[1] if not isinstance(e, UnitInDoubt)]
            elif answer == Button.Yes:
                outcome = self._read(label, partial(read, feet=True), crs)[0]
            else:
                return
        self._take(tr("Add terrain"), outcome)

    def add_maps(self, paths: Sequence[Path]) -> None:
        before = self._document.project

        def read(crs: str, progress: Progress) -> _Outcome:
            project, notes = before, list[str]()
            for path in paths:
                image = read_map_image(path, notes, crs=crs, into=project.crs, progress=progress)
                if image.crs != project.crs and (project.crs or project.terrain):
                    cause = tr("A local grid cannot be joined to one that has a system.")
                    raise ZuglaufError(f"{path}: {cause}")
                project = replace(project, maps=(*project.maps, image))
            return project, notes

        if paths:
            self._take(tr("Add map image"), self._read(tr("Reading the map…"), read)[0])

    def _read(
        self, label: str, read: Callable[[str, Progress], _Outcome], crs: str = ""
    ) -> tuple[_Outcome | None, str]:
        """What was read, unless the user gave up, and the system that they chose for it."""
        try:
            return in_background(self._window, label, partial(read, crs)), crs
        except NoSystemError as question:
            dialog = SystemDialog(self._window, question, self._document.project.crs)
            crs = dialog.crs if dialog.exec() else ""
            dialog.deleteLater()
        except ZuglaufError as error:
            ask(self._window, str(error))
            return None, crs
        return self._read(label, read, crs) if crs else (None, "")

    def _take(self, label: str, outcome: _Outcome | None) -> None:
        if outcome:
            self._document.edit(label, outcome[0], Subject(Part.PROJECT))
            self._document.plan_wanted.emit()
            if notes := in_brief(outcome[1]):
                if (more := len(notes) - _MOST_NOTES) > 0:
                    notes[_MOST_NOTES:] = [tr("Further notes: {count}.", count=more)]
                ask(self._window, "\n\n".join(notes), icon=QMessageBox.Icon.Information)
