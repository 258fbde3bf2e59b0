"""What follows if one train is late, answered anew whenever the timetable comes to rest."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, Signal

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_minutes
from zuglauf.core.analysis import Analysis
from zuglauf.ui.document import Document
from zuglauf.ui.scheduler import Job, Urgency
from zuglauf.ui.worker import Worker

if TYPE_CHECKING:
    from zuglauf.core.delays.days import Day
    from zuglauf.core.delays.graph import EventGraph


class Lateness(NamedTuple):
    """One train that leaves a station late."""

    train_id: str
    visit: str | None  # None: its origin, wherever that is
    late_s: float


class Answer(NamedTuple):
    """A day with one late train, and what it was worked out from."""

    asked: Lateness
    analysis: Analysis
    weekday: int | None
    graph: EventGraph | None = None
    day: Day | None = None
    station_index: int = 0  # in the late train's journey
    refusal: str = ""  # why there is no day


def lateness_text(answer: Answer) -> str:
    timed = answer.analysis.timed_trains[answer.asked.train_id]
    return tr(
        "{train} is made {minutes} min late from {station}.",
        train=timed.train.number,
        minutes=format_minutes(answer.asked.late_s),
        station=timed.schedule.journey.stations[answer.station_index].name,
    )


def _answer(asked: Lateness, analysis: Analysis, weekday: int | None, old: Answer | None) -> Answer:
    from zuglauf.core.delays.building import event_graph  # on use, for a quicker start
    from zuglauf.core.delays.days import with_late

    graph = None
    if old and old.analysis is analysis and old.weekday == weekday:
        graph = old.graph if old.asked.train_id == asked.train_id else None
    try:
        journey = analysis.timed_trains[asked.train_id].schedule.journey
        index = journey.station_index.get(asked.visit) if asked.visit else 0
        if index is None:
            raise ZuglaufError(tr("The train no longer comes to that station. Choose another."))
        graph = graph or event_graph(analysis, weekday=weekday, including=(asked.train_id,))
        late = {(asked.train_id, index): asked.late_s}
        day = with_late(graph, late, analysis.project.study.delays.punctual_s)
    except ZuglaufError as error:
        return Answer(asked, analysis, weekday, graph, refusal=str(error))
    return Answer(asked, analysis, weekday, graph, day, index)


class LateQuestion(QObject):
    """Holds the question, and its newest answer. While none is asked it does nothing."""

    changed = Signal()  # the question, the answer, or whether that is stale

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document, self._worker = document, Worker(self)
        self.asked: Lateness | None = None
        self.answer: Answer | None = None
        self.is_stale = False
        self._after_edits = Job(self, self._work_out, Urgency.AT_LEISURE)
        self._worker.finished.connect(self._receive)
        document.replaced.connect(self.clear)
        for signal in (document.changed, document.analysed, document.filtered):
            signal.connect(self._follow)

    def ask(self, asked: Lateness) -> None:
        if self.answer and self.answer.asked.train_id != asked.train_id:
            self.answer = None
        self.asked = asked
        self._work_out()
        self.changed.emit()

    def clear(self) -> None:
        if self.asked:
            self.asked, self.answer, self.is_stale = None, None, False
            self._after_edits.cancel()
            self.changed.emit()

    def _is_outdated(self) -> bool:
        answer, document = self.answer, self._document
        return answer is None or not (
            document.is_current
            and answer.analysis is document.analysis
            and answer.weekday == document.filter.day
        )

    def _follow(self) -> None:
        if self.asked is None:
            return
        if self.asked.train_id not in self._document.project.by_id:
            self.clear()
        elif self._is_outdated():
            self._after_edits.request()
            if not self.is_stale:
                self.is_stale = True
                self.changed.emit()

    def _work_out(self) -> None:
        document = self._document
        if self.asked and document.analysis and document.is_current:
            basis = self.asked, document.analysis, document.filter.day
            self._worker.request(partial(_answer, *basis, self.answer))

    def _receive(self, answer: Answer) -> None:
        if self.asked and self.asked.train_id == answer.asked.train_id:
            self.answer = answer
            self.is_stale = self._is_outdated()
            self.changed.emit()
