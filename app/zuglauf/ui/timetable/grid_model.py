"""The timetable as a table: a row a station, and a few columns a train."""

import math
from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QObject, Qt

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_minutes, format_time, parse_duration, parse_time
from zuglauf.core.pattern import Working
from zuglauf.core.problems import Kind
from zuglauf.model import edit_trains
from zuglauf.model.line import Station, StationKind
from zuglauf.model.tabular import Method
from zuglauf.model.train import Train
from zuglauf.ui.document import Document
from zuglauf.ui.timetable.commands import pin_time_of_day
from zuglauf.ui.widgets.cell_table import NO_PARENT, Cell, Index, Role
from zuglauf.ui.widgets.look import theme, tooltip

PASSES = "|"


class Field(IntEnum):
    ARRIVAL = 0
    DEPARTURE = 1
    DWELL = 2
    TRACK = 3


def field_names() -> tuple[str, ...]:
    return tr("arr"), tr("dep"), tr("dwell"), tr("track")


class GridModel(QAbstractTableModel):
    """Its trains and stations are the document's; its times are the newest results."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self.trains: list[Train] = []
        self.stations: Sequence[Station] = ()
        self.width = 2  # columns a train
        self._columns: dict[str, int] = {}
        self.cells: dict[tuple[int, int], Cell] = {}
        self._shape: object = None

    def refresh(self, trains: list[Train], width: int) -> bool:
        """Whether rows or columns have changed, and not only what is in them."""
        stations = self.document.line.stations
        shape = ([train.id for train in trains], [station.id for station in stations], width)
        reshaped = shape != self._shape
        if reshaped:
            self.beginResetModel()
            self._columns = {train.id: index * width for index, train in enumerate(trains)}
        self.trains, self.stations, self.width, self._shape, self.cells = (
            trains,
            stations,
            width,
            shape,
            {},
        )
        if reshaped:
            self.endResetModel()
        return reshaped

    def column_of(self, train_id: str) -> int | None:
        return self._columns.get(train_id)

    def train_at(self, column: int) -> Train:
        return self.trains[column // self.width]

    def working(self, train: Train) -> Working | None:
        analysis = self.document.analysis
        return analysis.workings.get(train.id) if analysis else None

    def rowCount(self, parent: Index = NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.stations)

    def columnCount(self, parent: Index = NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.trains) * self.width

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if index.isValid() else Qt.ItemFlag.NoItemFlags

    def headerData(self, section: int, side: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role != Role.DisplayRole:
            return None
        if side == Qt.Orientation.Vertical:
            return self.stations[section].name
        return f"{self.train_at(section).number} {field_names()[section % self.width]}"

    def cell(self, row: int, column: int) -> Cell:
        if (row, column) not in self.cells:
            self.cells[row, column] = self._cell(
                row, self.train_at(column), Field(column % self.width)
            )
        return self.cells[row, column]

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if not index.isValid():
            return None
        if role == Role.ToolTipRole:
            column = index.column()
            return tooltip(
                self._explain(index.row(), self.train_at(column), Field(column % self.width))
            )
        return self.cell(index.row(), index.column()).data(role)

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        with self.document.reporting():
            self.enter([(index.row(), index.column(), str(value))], tr("Change timetable"))
        return True

    def _cell(self, row: int, train: Train, field: Field) -> Cell:
        colours, station, working = theme(), self.stations[row], self.working(train)
        call, index = (
            train.call_at(station.id),
            working and working.pattern.station_index.get(station.id),
        )
        pinned = {Field.ARRIVAL: call.arrival_s, Field.DEPARTURE: call.departure_s}.get(field)
        seconds = self.document.project.time_step_s % 60 > 0 or None
        findings = working.pattern.findings if working and not self.document.is_stale else ()
        faults = [each.kind for each in findings if each.station_index == index]
        if pinned is not None:
            colour = colours.error if Kind.TIME_TOO_SHORT in faults else None
            return Cell(
                format_time(pinned, seconds=seconds),
                bold=True,
                colour=colour,
                shade=colour or colours.accent,
            )
        if field == Field.TRACK:
            return Cell(call.track or "")
        if working is None or index is None:
            return Cell()
        arrival_s, departure_s = working.arrival_s(index), working.departure_s(index)
        is_end = index in (0, len(working.schedule.gaps))
        if field == Field.DWELL:
            if not call.stop or is_end or arrival_s is None or departure_s is None:
                return Cell()
            return Cell(format_minutes(departure_s - arrival_s), bold=call.dwell_s is not None)
        time_s = arrival_s if field == Field.ARRIVAL else departure_s
        if field == Field.ARRIVAL and Kind.STALL in faults:
            return Cell(tr("stalls"), bold=True, colour=colours.error, shade=colours.error)
        if field == Field.ARRIVAL and not call.stop:
            return Cell(PASSES, colour=colours.faint)
        if time_s is None:
            has_none = index == (0 if field == Field.ARRIVAL else len(working.schedule.gaps))
            return Cell("" if has_none else "–", colour=colours.faint)
        if self.document.is_stale:
            return Cell("…", colour=colours.faint)
        return Cell(
            format_time(time_s, seconds=seconds),
            italic=not call.stop,
            colour=None if call.stop else colours.faint,
        )

    def _explain(self, row: int, train: Train, field: Field) -> str:
        station, working = self.stations[row], self.working(train)
        if working is None or (index := working.pattern.station_index.get(station.id)) is None:
            return tr("Type a time to extend the train to here.")
        schedule, call = working.schedule, train.call_at(station.id)
        texts = [
            f"{train.number} {each.cause()}"
            for each in working.pattern.findings
            if each.station_index == index
        ]
        if {Field.ARRIVAL: call.arrival_s, Field.DEPARTURE: call.departure_s}.get(
            field
        ) is not None:
            texts.append(tr("Pinned. Delete releases it."))
        if field == Field.ARRIVAL or (field == Field.DEPARTURE and not call.stop):
            left_s, due_s = (
                schedule.booking.departures_s[index - 1],
                schedule.booking.arrivals_s[index],
            )
            gap = schedule.gaps[index - 1]
            if index and left_s is not None and due_s is not None and math.isfinite(gap.least_s):
                by_table = schedule.journey.route.line.tabular.method == Method.TABULAR
                texts.append(
                    tr(
                        "{time} min from {station}. The shortest time is {least} min; {basis}.",
                        time=format_minutes(due_s - left_s),
                        station=schedule.journey.stations[index - 1].name,
                        least=format_minutes(gap.least_s),
                        basis=tr("see the worksheet")
                        if by_table
                        else tr(
                            "the margin is {margin} %", margin=f"{100 * schedule.category.margin:g}"
                        ),
                    )
                )
        elif field != Field.TRACK and 0 < index < len(schedule.gaps):
            dwell_s = schedule.category.dwell_s if call.dwell_s is None else call.dwell_s
            texts.append(tr("It stops for at least {time} min.", time=format_minutes(dwell_s)))
        return "\n".join(
            [*texts, tr("Type a time to pin it. Space switches between stop and pass.")]
        )

    def enter(self, entries: Sequence[tuple[int, int, str]], label: str) -> None:
        """Row, column and text of each cell, as one undo step or not at all."""
        changed: dict[str, Train] = {}
        # Pins are set before others are released, so that a train is never without one.
        for row, column, text in sorted(entries, key=lambda entry: not entry[2].strip()):
            shown, station = self.train_at(column), self.stations[row]
            train = changed.get(shown.id) or self.document.project.train(shown.id)
            with at_place(f"{train.number}, {station.name}"):
                changed[train.id] = self._entered(
                    train, station, Field(column % self.width), text.strip()
                )
        self.document.edit_trains(label, *changed.values())

    def _entered(self, train: Train, station: Station, field: Field, text: str) -> Train:
        line, call = self.document.line, train.call_at(station.id)
        if field == Field.TRACK:
            names = (
                [track.name for track in station.tracks]
                if station.kind == StationKind.STATION
                else []
            )
            if text and text not in names:
                raise ZuglaufError(
                    tr("It must be one of: {choices}.", choices=", ".join(names) or "–")
                )
            return edit_trains.put_call(train, line, replace(call, track=text or None))
        if field == Field.DWELL:
            dwell_s = parse_duration(text) if text else None
            return edit_trains.put_call(
                train, line, replace(call, stop=call.stop or bool(text), dwell_s=dwell_s)
            )
        words = {PASSES: False, "pass": False, "stop": True, tr("pass"): False, tr("stop"): True}
        for word, stop in words.items():
            if text and word.casefold().startswith(text.casefold()):
                return edit_trains.set_stop(train, line, station.id, stop)
        arrival = field == Field.ARRIVAL
        if text in ("", "–", "…", tr("stalls")):
            return edit_trains.pin(train, line, station.id, None, arrival=arrival)
        return pin_time_of_day(
            train, line, self.working(train), station.id, parse_time(text), arrival=arrival
        )


_EDITABLE = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable
