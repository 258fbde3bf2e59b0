"""The timetable as a table: a row a station, and a few columns a train."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QObject, Qt

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.notation import (
    as_typed,
    format_minutes,
    format_number,
    parse_duration,
    parse_time,
)
from zuglauf.core.timetable.retiming import Timer
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.edits import trains as edit_trains
from zuglauf.model.edits.times import Event
from zuglauf.model.station import Station, StationKind
from zuglauf.model.tabular import Method
from zuglauf.model.train import Train
from zuglauf.ui.document import Document
from zuglauf.ui.timetable.commands import pin_typed
from zuglauf.ui.timetable.grid.cells import PASSES, Field, TrainCells, field_names
from zuglauf.ui.widgets.cell_table import NO_PARENT, Cell, Index, Role
from zuglauf.ui.widgets.look import tooltip


class GridModel(QAbstractTableModel):
    """The grid's cells: the document's trains and stations, with the newest results' times."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self.trains: list[Train] = []
        self.stations: Sequence[Station] = ()
        self.width = 2  # columns a train
        self._columns: dict[str, int] = {}
        self._cells: dict[int, TrainCells] = {}  # of the trains that have been looked at
        self._before: dict[int, TrainCells] = {}
        self._shape: object = None

    def _shape_of(self, trains: list[Train], width: int) -> object:
        return [train.id for train in trains], list(self.document.line.station_index), width

    def would_reshape(self, trains: list[Train], width: int) -> bool:
        """Whether rows or columns would change, and not only their content."""
        return self._shape_of(trains, width) != self._shape

    def refresh(self, trains: list[Train], width: int, *, reshaped: bool) -> None:
        stations = self.document.line.stations
        if reshaped:
            self.beginResetModel()
            self._shape = self._shape_of(trains, width)
            self._columns = {train.id: index * width for index, train in enumerate(trains)}
        self.trains, self.stations, self.width = trains, stations, width
        self._before, self._cells = {} if reshaped else self._cells, {}
        if reshaped:
            self.endResetModel()

    def column_of(self, train_id: str) -> int | None:
        return self._columns.get(train_id)

    def train_at(self, column: int) -> Train:
        return self.trains[column // self.width]

    def timed_train(self, train: Train) -> TimedTrain | None:
        analysis = self.document.analysis
        return analysis.timed_trains.get(train.id) if analysis else None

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

    def _cells_of(self, nth: int) -> TrainCells:
        if nth not in self._cells:
            self._cells[nth] = TrainCells(self.document, self.trains[nth], self._before.get(nth))
        return self._cells[nth]

    def cell(self, row: int, column: int) -> Cell:
        nth, field = divmod(column, self.width)
        return self._cells_of(nth).at(self.stations[row].id, field)

    def changed_rows(self, column: int, rows: Sequence[int]) -> Sequence[int]:
        """The rows that differ from what they were before the last refresh."""
        nth, field = divmod(column, self.width)
        now, before = self._cells_of(nth), self._before.get(nth)
        if before is None or before.made is now.made:
            return () if before else rows
        keys = ((row, (self.stations[row].id, field)) for row in rows)
        return [row for row, key in keys if now.at(*key) != before.made.get(key)]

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

    def _explain(self, row: int, train: Train, field: Field) -> str:
        station, timed_train = self.stations[row], self.timed_train(train)
        if (
            timed_train is None
            or (index := timed_train.pattern.station_index.get(station.id)) is None
        ):
            return tr("Type a time to extend the train to here.")
        schedule, call = timed_train.schedule, train.call_at(station.id)
        texts = [
            f"{train.number} {each.cause()}"
            for each in timed_train.pattern.findings
            if each.station_index == index
        ]
        if {Field.ARRIVAL: call.arrival_s, Field.DEPARTURE: call.departure_s}.get(
            field
        ) is not None:
            texts.append(tr("Pinned. Delete releases it."))
        if field == Field.ARRIVAL or (field == Field.DEPARTURE and not call.stop):
            left_s, due_s = (
                schedule.booked_times.departures_s[index - 1],
                schedule.booked_times.arrivals_s[index],
            )
            least_s = schedule.least_s[index - 1]
            if index and left_s is not None and due_s is not None and math.isfinite(least_s):
                by_table = schedule.journey.directed.line.tabular.method == Method.TABULAR
                texts.append(
                    tr(
                        "{time} min from {station}. The shortest time is {least} min; {basis}.",
                        time=format_minutes(due_s - left_s),
                        station=schedule.journey.stations[index - 1].name,
                        least=format_minutes(least_s),
                        basis=tr("see the worksheet")
                        if by_table
                        else tr(
                            "the margin is {margin} %",
                            margin=format_number(100 * schedule.category.margin, 4),
                        ),
                    )
                )
        elif field != Field.TRACK and 0 < index < schedule.last:
            dwell_s = schedule.category.dwell_s if call.dwell_s is None else call.dwell_s
            texts.append(tr("It stops for at least {time} min.", time=format_minutes(dwell_s)))
        return "\n".join(
            [*texts, tr("Type a time to pin it. Space switches between stop and pass.")]
        )

    def enter(self, entries: Sequence[tuple[int, int, str]], label: str) -> None:
        """Enter cells, each by row, column and text, as one undo step or not at all."""
        project, changed = self.document.project, dict[str, Train]()
        entries, passes = self._with_passing_times(entries)
        timer, to_come = Timer(project), defaultdict[str, set[Event]](set)
        for row, column, _ in entries:
            if (field := Field(column % self.width)) in (Field.ARRIVAL, Field.DEPARTURE):
                event = Event(self.stations[row].id, field == Field.ARRIVAL)
                to_come[self.train_at(column).id].add(event)
        alone = {train_id for train_id, events in to_come.items() if len(events) == 1}

        # In running order, so that each time finds its day from the one before. Pins are set
        # before others are released, so that a train is never without one.
        def turn(entry: tuple[int, int, str]) -> tuple[bool, int, int]:
            row, column, text = entry
            backwards = project.runs_reversed(project.train(self.train_at(column).id))
            return not text.strip(), -row if backwards else row, column

        for row, column, text in sorted(entries, key=turn):
            shown, station = self.train_at(column), self.stations[row]
            train = changed.get(shown.id) or project.train(shown.id)
            field = Field(column % self.width)
            pin = partial(
                pin_typed, timer, to_come=None if train.id in alone else to_come[train.id]
            )
            with at_place(f"{train.number}, {station.name}"), as_typed():
                changed[train.id] = self._entered(train, station, field, text.strip(), pin)
            if field in (Field.ARRIVAL, Field.DEPARTURE):
                to_come[train.id].discard(Event(station.id, field == Field.ARRIVAL))
        for row, column in passes:  # last, when the paste has extended the run beyond them
            train, station = changed[self.train_at(column).id], self.stations[row]
            with at_place(f"{train.number}, {station.name}"):
                changed[train.id] = edit_trains.set_stop(
                    train, self.document.line, station.id, stop=False
                )
        self.document.edit_trains(label, *changed.values())

    def _with_passing_times(
        self, entries: Sequence[tuple[int, int, str]]
    ) -> tuple[list[tuple[int, int, str]], list[tuple[int, int]]]:
        """Move typed passing times to where they belong.

        06/12 is a pass, and in either column its time belongs in that of the departure.
        """
        texts, passes = {(row, column): text for row, column, text in entries}, []
        for row, column, text in entries:
            field = Field(column % self.width)
            if field not in (Field.ARRIVAL, Field.DEPARTURE) or "/" not in text:
                continue
            arrival, departure = (row, column - field), (row, column - field + Field.DEPARTURE)
            with at_place(f"{self.train_at(column).number}, {self.stations[row].name}"):
                times = (texts.get(cell, "").strip() for cell in (arrival, departure))
                if (
                    len({parse_time(each) for each in times if each not in ("", PASSES, "–", "…")})
                    > 1
                ):
                    raise ZuglaufError(tr("A train that passes has only one time."))
            texts.pop(arrival, None)
            texts[departure] = text
            passes.append(departure)
        return [(*cell, text) for cell, text in texts.items()], passes

    def _entered(
        self,
        train: Train,
        station: Station,
        field: Field,
        text: str,
        pin: Callable[[Train, Event, str], Train],
    ) -> Train:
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
            if text and text.casefold() in (word.casefold(), word[0].casefold()):
                return edit_trains.set_stop(train, line, station.id, stop=stop)
        arrival = field == Field.ARRIVAL
        if text in ("", "–", "…", tr("stalls")):
            return edit_trains.pin(train, line, station.id, None, arrival=arrival)
        return pin(train, Event(station.id, arrival), text)


_EDITABLE = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable
