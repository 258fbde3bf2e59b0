"""What the grid shows of one train at each station."""

from enum import IntEnum
from functools import lru_cache

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_day_time, format_minutes
from zuglauf.common.units import DAY
from zuglauf.core.support.problems import Kind, Severity
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.network.path import visited
from zuglauf.model.operation.dates import rotate_days
from zuglauf.model.train import Train
from zuglauf.ui.document import Document
from zuglauf.ui.timetable.stop_kinds import SIGNS
from zuglauf.ui.widgets.cell_table import Cell
from zuglauf.ui.widgets.look import theme, theme_for

PASSES = "|"
_EMPTY = Cell()


class Field(IntEnum):
    """The columns that a train has in the grid."""

    ARRIVAL = 0
    DEPARTURE = 1
    DWELL = 2
    TRACK = 3


_ARRIVAL, _DEPARTURE, _DWELL, _TRACK = map(int, Field)  # a member of an enum is slow to look up


def field_names() -> tuple[str, ...]:
    return tr("arr"), tr("dep"), tr("dwell"), tr("track")


def first_midnight_s(train: Train, timed_train: TimedTrain | None) -> int:
    """The start of the day on which the train sets out, from which later days are counted."""
    if train.calls[0].departure_s is not None or timed_train is None:
        return 0
    return (timed_train.departure_s(0) or 0) // DAY * DAY


def leaving_days(train: Train, timed_train: TimedTrain | None) -> int:
    """The days on which the train sets out. Its own are those of its first pin."""
    return rotate_days(train.days, first_midnight_s(train, timed_train) // DAY)


def mark_cell(mark: str, field: int) -> Cell:
    """A cell beside a portion. "to Dornau" is written across the two columns of times."""
    if not mark or field >= _DWELL:
        return _EMPTY
    word, _, name = mark.partition(" ")
    is_word = field == _ARRIVAL
    return Cell(word if is_word else name, italic=True, colour=theme().accent, left=not is_word)


class TrainCells:
    """One train's cells by visit, made when asked for, with the newest results' times."""

    def __init__(self, document: Document, train: Train, before: "TrainCells | None") -> None:
        timed_train = document.analysis.timed_trains.get(train.id) if document.analysis else None
        self._timed_train, self._stale, self._colours = timed_train, document.is_stale, theme()
        self._train, self._calls = train, {call.station_id: call for call in train.calls}
        self._last_id = train.calls[-1].station_id
        run = document.project.network.exactly(train.path) if train.changes else None
        self._turns = [run.visits[index] for index in run.turns] if run else []
        self._seconds = document.project.time_step_s % 60 > 0 or None
        findings = []
        if timed_train and document.analysis and not self._stale:
            findings = [each for each in timed_train.pattern.findings if each.kind == Kind.STALL]
            findings += document.analysis.open_findings(train.id)  # what is accepted is not red
        self._faults = {
            (each.station_index, each.kind, each.severity == Severity.ERROR) for each in findings
        }
        timed = timed_train and (timed_train.train, timed_train.pattern.station_index)
        self._line, self._midnight_s = document.line, first_midnight_s(train, timed_train)
        shown = self._stale, self._seconds, self._colours, self._midnight_s
        self._basis: object = train, timed, self._turns, self._faults, shown, document.line.stations
        self.made: dict[tuple[str, int], Cell] = {}
        if before and before._basis == self._basis:
            self.made = before._unchanged_in(timed_train)

    def hold_for(self, document: Document, train: Train) -> bool:
        """Whether they are still right, where nothing but trains can have been edited."""
        timed_train = document.analysis.timed_trains.get(train.id) if document.analysis else None
        is_same = train is self._train and timed_train == self._timed_train
        return is_same and document.line is self._line and document.is_stale == self._stale

    def _unchanged_in(self, timed_train: TimedTrain | None) -> dict[tuple[str, int], Cell]:
        """The cells that new results leave as they are, which after a drag's step is most."""
        if timed_train is None or self._timed_train is None:
            return self.made
        old, new = self._timed_train.schedule.booked_times, timed_train.schedule.booked_times
        if (old.arrivals_s, old.departures_s) == (new.arrivals_s, new.departures_s):
            return self.made
        moved = {
            station_id
            for station_id, i in timed_train.pattern.station_index.items()
            if old.arrivals_s[i] != new.arrivals_s[i] or old.departures_s[i] != new.departures_s[i]
        }
        return {key: cell for key, cell in self.made.items() if key[0] not in moved}

    def at(self, station_id: str, field: int) -> Cell:
        if (cell := self.made.get((station_id, field))) is None:
            cell = self._marked(self._cell(station_id, field), station_id, field)
            self.made[station_id, field] = cell
        return cell

    def _marked(self, cell: Cell, station_id: str, field: int) -> Cell:
        """The kind of stop and a note are shown with the departure, or else the arrival."""
        call = self._calls.get(station_id)
        if call is None or field != (_ARRIVAL if station_id == self._last_id else _DEPARTURE):
            return cell
        sign = SIGNS[call.kind] * call.stop
        return cell._replace(sign=sign, noted=bool(call.note)) if sign or call.note else cell

    def _cell(self, station_id: str, field: int) -> Cell:
        colours, timed_train, call = self._colours, self._timed_train, self._calls.get(station_id)
        index = timed_train.pattern.station_index.get(station_id) if timed_train else None
        arrival, stops = field == _ARRIVAL, call is not None and call.stop
        stops = stops or station_id in self._turns
        if field == _TRACK:
            if not (call and call.track):
                return _EMPTY
            tracks = self._line.station(visited(station_id)).tracks
            known = any(each.name == call.track for each in tracks)
            return Cell(call.track, colour=None if known else colours.error)
        if call and field != _DWELL:
            pinned_s = call.arrival_s if arrival else call.departure_s
            if pinned_s is not None:
                short = (
                    colours.error if is_error else colours.warning
                    for is_error in (True, False)
                    if (index, Kind.TIME_TOO_SHORT, is_error) in self._faults
                )
                colour = next(short, None)
                text = format_day_time(pinned_s, self._midnight_s, seconds=self._seconds)
                return Cell(text, bold=True, colour=colour, shade=colour or colours.accent)
        if timed_train is None or index is None:
            return _EMPTY
        if field == _DWELL:
            arrival_s, departure_s = timed_train.arrival_s(index), timed_train.departure_s(index)
            if call and call.dwell_s is not None and index in (0, timed_train.schedule.last):
                return Cell(format_minutes(call.dwell_s), bold=True)
            if not stops or arrival_s is None or departure_s is None:
                return _EMPTY
            is_typed = call is not None and call.dwell_s is not None
            return Cell(format_minutes(departure_s - arrival_s), bold=is_typed)
        if arrival and any((index, Kind.STALL, each) in self._faults for each in (True, False)):
            return Cell(tr("stalls"), bold=True, colour=colours.error, shade=colours.error)
        if arrival and not stops:
            return Cell(PASSES, colour=colours.faint)
        if (
            time_s := timed_train.arrival_s(index) if arrival else timed_train.departure_s(index)
        ) is None:
            has_none = index == (0 if arrival else timed_train.schedule.last)
            return Cell("" if has_none else "–", colour=colours.faint)
        if self._stale:
            return Cell("…", colour=colours.faint)
        return _time_cell(
            time_s - self._midnight_s, seconds=self._seconds, stops=stops, dark=colours.dark
        )


@lru_cache(maxsize=1024)
def _time_cell(time_s: int, *, seconds: bool | None, stops: bool, dark: bool) -> Cell:
    text = format_day_time(time_s, 0, seconds=seconds)
    return Cell(text) if stops else Cell(text, italic=True, colour=theme_for(dark=dark).faint)
