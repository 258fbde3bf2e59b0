"""The open project, its undo history, the selection and the newest results."""

import logging
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoStack

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.measures import METRIC, install_measures
from zuglauf.core.analysis import Analyser, Analysis, LineResult
from zuglauf.core.timetable.aftermath import settle
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.edits.land.plan_notes import plan_notes
from zuglauf.model.edits.project import put_line, put_trains
from zuglauf.model.line import Line
from zuglauf.model.network.joined_line import JoinedLine
from zuglauf.model.project import Project
from zuglauf.model.train import Train
from zuglauf.model.vehicles import Vehicle
from zuglauf.ui.freshness import Freshness
from zuglauf.ui.preview import Preview, preview_of
from zuglauf.ui.searches.buffer_search import BufferSearch
from zuglauf.ui.searches.slot_search import SlotSearch, make_ready
from zuglauf.ui.selection import (
    Part,
    Selection,
    Subject,
    after_rerouting,
    first_selection,
    still_valid,
)
from zuglauf.ui.train_filter import Sieve, TrainFilter
from zuglauf.ui.undo_step import OpenStep, State, Step
from zuglauf.ui.worker import Worker

_log = logging.getLogger(__name__)


class Document(QObject):
    """What every view observes, and through which every edit goes."""

    changed = Signal()  # the project or the user's catalogue
    selected = Signal()
    filtered = Signal()  # the filter was set, or a train that it hid has come into view
    analysed = Signal()  # new results, or the old ones have gone stale
    awaited = Signal(object)  # a Future of results that a command cannot do without
    replaced = Signal()  # another project altogether
    file_changed = Signal()  # `path` or `is_modified`
    refused = Signal(str)
    told = Signal(str)
    fit_wanted = Signal(object)  # a locomotive is to be fitted to a load table
    import_wanted = Signal()  # a file is to be chosen and imported
    profile_wanted = Signal()  # the profile is to come to the front
    plan_wanted = Signal()  # likewise the plan
    previewed = Signal()  # `preview` has come, gone or changed
    drafted = Signal(object)  # the project with what a dialog has yet to hand over, or None
    located = Signal(object)  # a Place for every view to show

    def __init__(self, project: Project, own_vehicles: tuple[Vehicle, ...] = ()) -> None:
        super().__init__()
        self.history = QUndoStack(self)
        self.path: Path | None = None
        self.analysis: Analysis | None = None  # what views show: of the filter's date, if any
        self.whole_analysis: Analysis | None = None  # of all dates, for whatever makes an edit
        self.preview: Preview | None = None  # gone with the next change of the project
        self._state = State(project, own_vehicles, Selection(project.lines[0].id))
        self._sieve = Sieve(TrainFilter())
        self._saved: Project | None = project
        self._drag = OpenStep()
        self._asked: list[Project] = []
        self._analyser, self._worker = Analyser(), Worker(self)
        self._worker.finished.connect(self._receive)
        self.slot_search, self.buffer_search = SlotSearch(self), BufferSearch(self)
        self.freshness = Freshness(self, lambda: self.is_current)
        self.freshness.changed.connect(self.analysed)
        self.load(project)

    @property
    def project(self) -> Project:
        return self._state.project

    @property
    def own_vehicles(self) -> tuple[Vehicle, ...]:
        return self._state.own_vehicles

    @property
    def selection(self) -> Selection:
        return self._state.selection

    @property
    def subject(self) -> Subject:
        return self.selection.subject

    @property
    def line(self) -> Line:
        return self.project.line(self.selection.line_id)

    @property
    def shows_corridor(self) -> bool:
        return isinstance(self.line, JoinedLine)

    @property
    def trains(self) -> list[Train]:
        """The selected trains."""
        return [self.project.train(train_id) for train_id in self.selection.train_ids]

    @property
    def train(self) -> Train | None:
        ids = self.selection.train_ids
        return self.project.train(ids[0]) if ids else None

    @property
    def timed_train(self) -> TimedTrain | None:
        """The selected train's results."""
        ids = self.selection.train_ids
        return self.analysis.timed_trains.get(ids[0]) if ids and self.analysis else None

    @property
    def result(self) -> LineResult | None:
        """The current line's results."""
        return self.analysis.lines.get(self.selection.line_id) if self.analysis else None

    @property
    def is_current(self) -> bool:
        shown = self.analysis
        return shown is not None and shown.project is self.project and shown.on == self.filter.on

    @property
    def is_stale(self) -> bool:
        """Whether the results are overdue, so that views must not give their figures."""
        return self.freshness.is_stale

    @property
    def looks_stale(self) -> bool:
        """Whether results are to be pale: they are overdue, or lag behind what is in hand."""
        return self.freshness.is_stale or self.freshness.is_lagging

    @property
    def is_modified(self) -> bool:
        return self.project is not self._saved

    @property
    def is_dragging(self) -> bool:
        return self._drag.before is not None

    @property
    def filter(self) -> TrainFilter:
        return self._sieve.filter

    def hidden_ids(self, *, any_day: bool = False) -> frozenset[str]:
        """The trains of all lines that the filter hides. None of them is ever selected."""
        return self._sieve.hidden(self, any_day=any_day)

    @property
    def shown_trains(self) -> list[Train]:
        """The current line's trains that the filter does not hide."""
        return self._sieve.shown_trains(self)

    @property
    def kept_trains(self) -> list[Train]:
        """Those of the shown trains that do not fit the filter."""
        return self._sieve.kept_trains(self)

    def set_filter(self, wanted: TrainFilter) -> None:
        """Apply a filter. The trains that it hides leave the selection."""
        was_on, self._sieve = self.filter.on, Sieve(wanted.within(self.project))
        if wanted.on != was_on:
            self._ask(keep_preview=True)
        hidden = self.hidden_ids()
        self.select(train_ids=tuple(e for e in self.selection.train_ids if e not in hidden))
        self.filtered.emit()

    def select_all_trains(self) -> None:
        """Select the current line's trains that fit the filter, and no others."""
        self.set_filter(self.filter)
        ids = (*self.selection.train_ids, *(train.id for train in self.shown_trains))
        self.select(Subject(Part.TRAIN), tuple(dict.fromkeys(ids)))

    def vehicle(self, vehicle_id: str) -> Vehicle | None:
        """Find a vehicle in the project, the user's catalogue or the shipped one."""
        return self._state.vehicle(vehicle_id)

    def current_analysis(self) -> Analysis:
        """The results of the project as it is now, on all dates. It waits for them if need be."""
        while not self.is_current:
            coming = self._worker.submit(self._question())
            self.awaited.emit(coming)
            self._receive(coming.result())
        assert self.whole_analysis is not None
        return self.whole_analysis

    def show_preview(self, proposed: Project | None, caption: str = "") -> None:
        """Have a proposal drawn over the present project, or with None no longer."""
        if proposed or self.preview:
            known, on = self.whole_analysis, self.filter.on
            self.preview = (
                preview_of(proposed, self.project, known, on, caption) if proposed else None
            )
            self.previewed.emit()

    def load(self, project: Project, path: Path | None = None, *, modified: bool = False) -> None:
        name, lines = project.name, project.lines
        _log.info("Project %s: %d lines, %d trains", name, len(lines), len(project.trains))
        self._drag.end()
        self.analysis, self.whole_analysis, self._asked = None, None, []
        self._sieve = Sieve(TrainFilter())
        self.history.clear()
        self.path, self._saved = path, None if modified else project
        self._state = State(project, self.own_vehicles, first_selection(project, lines[0].id))
        install_measures(self.line.measures)
        self._ask()
        signals = self.replaced, self.filtered, self.changed, self.selected, self.analysed
        for signal in (*signals, self.file_changed):
            signal.emit()

    def mark_saved(self, project: Project, path: Path) -> None:
        self.path, self._saved = path, project
        self.file_changed.emit()

    def close(self) -> None:
        self._drag.end()
        self.freshness.stop()
        self._worker.stop()
        self.slot_search.stop()
        self.buffer_search.stop()
        install_measures(METRIC)
        # The undo stack would signal from its destructor.
        self.history.blockSignals(True)  # noqa: FBT003 (Qt takes no keyword here)

    def select(
        self,
        subject: Subject | None = None,
        train_ids: tuple[str, ...] | None = None,
        line_id: str | None = None,
    ) -> None:
        """Change the selection. What is not given stays as it is."""
        after = self._with(self.project, subject, train_ids, line_id)
        notes = self._sieve.exceptions_text(self, after)
        self._enter(after)
        self._tell(notes)

    def edit(
        self,
        label: str,
        project: Project,
        subject: Subject | None = None,
        train_ids: tuple[str, ...] | None = None,
        line_id: str | None = None,
        *,
        notes: Sequence[str] = (),
        alone: bool = False,
    ) -> None:
        """One undo step, which may also select what it made. Trains keep their times.

        A service follows the edit of its trains, unless that is meant for them `alone`.
        """
        before = (self._drag.before or self._state).project
        project, of_times = settle(before, project, alone=alone)
        after = self._with(project, subject, train_ids, line_id)
        unfiltered = self._sieve.exceptions_text(self, after)
        notes = [*notes, *plan_notes(before, project), *of_times, *unfiltered]
        self._push(label, after)
        self._tell(notes)

    def accept(self, label: str, project: Project, line_id: str | None = None) -> None:
        """One undo step to a proposal just as it is: no time is kept, and no service follows."""
        self._push(label, self._with(project, line_id=line_id))

    def edit_line(self, label: str, line: Line, subject: Subject | None = None) -> None:
        self.edit(label, put_line(self.project, line), subject)

    def edit_trains(self, label: str, *trains: Train, alone: bool = False) -> None:
        self.edit(label, put_trains(self.project, *trains), alone=alone)

    def edit_catalogue(
        self, label: str, own_vehicles: tuple[Vehicle, ...], subject: Subject | None = None
    ) -> None:
        self._push(label, replace(self._with(self.project, subject), own_vehicles=own_vehicles))

    def drag(
        self, project: Project, subject: Subject | None = None, *, alone: bool = False
    ) -> None:
        """Show a project that is not yet an undo step."""
        self._enter(self._with(self._drag.follow(self._state, project, alone=alone), subject))

    def finish_drag(self, label: str) -> None:
        before = self._drag.end()
        if before and before.project != self.project:
            self.history.push(Step(label, before, self._state, self._restore))
            self._tell(self._drag.notes(before.project, self.project))
        elif before:
            self._enter(replace(self._state, project=before.project))

    def cancel_drag(self) -> None:
        if self._drag.before:
            _log.info("Drag cancelled")
            self._restore(self._drag.before)

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Tell the user of an edit that is refused within. It changes nothing."""
        try:
            yield
        except ZuglaufError as error:
            if not self.is_dragging:
                _log.info("Refused: %s", error)
            self.refused.emit(str(error))

    def _with(
        self,
        project: Project,
        subject: Subject | None = None,
        train_ids: tuple[str, ...] | None = None,
        line_id: str | None = None,
    ) -> State:
        old = self.selection
        if line_id and line_id != old.line_id:
            old = self._sieve.on_other_line(self, project, line_id)
        train_ids = old.train_ids if train_ids is None else train_ids
        selection = Selection(old.line_id, subject or old.subject, train_ids)
        before = self.project
        is_network = project.junctions or before.junctions or before.corridors
        if is_network and project is not before and not self.is_dragging:
            selection = after_rerouting(selection, before, project)
        return State(project, self.own_vehicles, selection)

    def _push(self, label: str, after: State) -> None:
        before = self._drag.before or self._state
        if (after.project, after.own_vehicles) == (before.project, before.own_vehicles):
            self._restore(replace(before, selection=after.selection))
        else:
            self.history.push(Step(label, before, after, self._restore))

    def _restore(self, state: State) -> None:
        self._drag.end()
        self._enter(state)

    def _enter(self, state: State) -> None:
        old, was_modified = self._state, self.is_modified
        self._state = replace(
            state, selection=still_valid(state.selection, state.project, state.vehicle)
        )
        install_measures(self.line.measures)
        revealed = bool(self.filter) and not self.is_dragging and self._sieve.keep_in_view(self)
        if state.project is not old.project:
            self._ask()
        if state.project is not old.project or state.own_vehicles is not old.own_vehicles:
            self.changed.emit()
        if self.selection != old.selection:
            self.selected.emit()
        if self.is_modified != was_modified:
            self.file_changed.emit()
        if revealed:
            self.filtered.emit()

    def _tell(self, notes: Sequence[str]) -> None:
        if notes:
            self.told.emit("\n".join(notes))

    def _ask(self, *, keep_preview: bool = False) -> None:
        if old := self.preview:
            self.show_preview(old.project if keep_preview else None, old.caption)
        self._asked.append(self.project)
        self._worker.request(self._question())
        self.slot_search.give_way()
        self.freshness.asked()

    def _question(self) -> Callable[[], tuple[Analysis, Analysis]]:
        in_view = self.slot_search.in_view(is_dragging=self.is_dragging)
        chosen = self.selection.train_ids[:1]
        return partial(self._analyse, self.project, self.filter.on, in_view, chosen)

    def _analyse(
        self, project: Project, on: date | None, in_view: dict[str, bool], chosen: Iterable[str]
    ) -> tuple[Analysis, Analysis]:
        """In the worker's thread: the results of all dates, and those to show."""
        whole = self._analyser.analyse(project)
        make_ready(whole, in_view, chosen)
        return whole, Analyser(whole).analyse(project, on) if on else whole

    def _receive(self, results: tuple[Analysis, Analysis]) -> None:
        # Results only ever move forward, and never come from a project that was closed.
        for index, project in enumerate(self._asked):
            if project is results[0].project:
                self.whole_analysis, self.analysis = results
                del self._asked[: None if self.is_current else index + 1]
                self.slot_search.start_afresh(is_current=self.is_current)
                self.freshness.received()
                self.analysed.emit()
                return
