"""Dragging trains, or one of a train's times, in the train graph."""

from collections.abc import Callable

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_day_time, format_minutes, format_time
from zuglauf.common.units import MINUTE
from zuglauf.model.edits import trains as edit_trains
from zuglauf.model.edits.project import put_trains
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Part, Subject
from zuglauf.ui.widgets.canvas import Drag, Modifier, Pointer


class _MoveInTime(Drag):
    """A drag along the time axis: by whole minutes, or with Alt by the timetable's step."""

    def __init__(
        self, document: Document, start: Pointer, label: str, move: Callable[[int], str]
    ) -> None:
        self._step_s, self._start = document.project.time_step_s, start
        self.label, self._move = label, move

    def move(self, pointer: Pointer) -> None:
        step_s = self._step_s if pointer.holds(Modifier.AltModifier) else MINUTE
        by_s = step_s * round((pointer.x - self._start.x) / step_s)
        self.readout = f"{self._move(by_s)}  ({'+' * (by_s >= 0)}{format_minutes(by_s)} min)"


def shift_trains(document: Document, start: Pointer) -> Drag:
    """A drag that moves the selected trains in time."""
    project, trains = document.project, document.trains

    def move(by_s: int) -> str:
        document.drag(put_trains(project, *(edit_trains.shift(train, by_s) for train in trains)))
        return f"{trains[0].number}  {format_time(trains[0].anchor_s + by_s)}" if trains else ""

    return _MoveInTime(document, start, tr("Shift trains"), move)


def move_time(document: Document, start: Pointer, index: int, *, arrival: bool) -> Drag:
    """Pins the selected train's time at the station of this index in its journey."""
    project, timed_train = document.project, document.timed_train
    assert timed_train is not None
    line = project.way(timed_train.train)
    station = timed_train.schedule.journey.stations[index]
    from_s = (timed_train.arrival_s(index) if arrival else timed_train.departure_s(index)) or 0
    document.select(Subject(Part.TRAIN, station.id))

    def move(by_s: int) -> str:
        pinned = edit_trains.pin(
            timed_train.train, line, station.id, from_s + by_s, arrival=arrival
        )
        document.drag(put_trains(project, pinned))
        leaves_s = (timed_train.departure_s(0) or 0) if index else from_s + by_s
        return f"{station.name}  {format_day_time(from_s + by_s, leaves_s)}"

    return _MoveInTime(document, start, tr("Change timetable"), move)
