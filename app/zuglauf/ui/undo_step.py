"""What the undo history is made of."""

import logging
from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtGui import QUndoCommand

from zuglauf.model.project import Project
from zuglauf.model.vehicles import Vehicle
from zuglauf.store.shipped import shipped_vehicles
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
