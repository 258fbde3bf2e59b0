"""What the undo history is made of."""

import logging
from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtGui import QUndoCommand

from zuglauf.model.edits.land.plan_notes import plan_notes
from zuglauf.model.edits.operation.as_one import as_one
from zuglauf.model.project import Project
from zuglauf.model.vehicles import Vehicle
from zuglauf.store.shipped import shipped_vehicles
from zuglauf.ui.scheduler import scheduler
from zuglauf.ui.selection import Selection

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class State:
    """All that an undo brings back."""

    project: Project
    own_vehicles: tuple[Vehicle, ...]
    selection: Selection

    def vehicle(self, vehicle_id: str) -> Vehicle | None:
        if isinstance(used := self.project.by_id.get(vehicle_id), Vehicle):
            return used
        listed = self.own_vehicles + shipped_vehicles()
        return next((vehicle for vehicle in listed if vehicle.id == vehicle_id), None)


class Step(QUndoCommand):
    """One edit, as the states before and after it."""

    def __init__(
        self, label: str, before: State, after: State, enter: Callable[[State], None]
    ) -> None:
        super().__init__(label)
        self._before, self._after, self._enter = before, after, enter
        self._was_undone = False

    def undo(self) -> None:
        _log.info("Undo: %s", self.text())
        self._was_undone = True
        self._enter(self._before)

    def redo(self) -> None:
        _log.info("%s: %s", "Redo" if self._was_undone else "Edit", self.text())
        self._enter(self._after)


class OpenStep:
    """The step that a drag is making, of which the history knows nothing until it ends."""

    def __init__(self) -> None:
        self.before: State | None = None  # None while there is no drag
        self._notes: list[str] = []

    def follow(self, now: State, project: Project, *, alone: bool) -> Project:
        """Take a drag's next project, and return it with its services in step."""
        if self.before is None:
            _log.info("Drag begun")
            self.before = now
            scheduler().begin_drag()
        project, self._notes = as_one(self.before.project, project, alone=alone)
        return project

    def notes(self, before: Project, after: Project) -> list[str]:
        """What the user is to be told of the last drag."""
        return [*plan_notes(before, after), *self._notes]

    def end(self) -> State | None:
        """End the drag, if there is one, and return what was before it."""
        before, self.before = self.before, None
        scheduler().end_drag()
        return before
