"""The page on which many days with random delays are run."""

from dataclasses import fields
from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import QComboBox, QPushButton, QWidget

from zuglauf.common.i18n import tr
from zuglauf.core.delays import words
from zuglauf.core.delays.building import event_graph
from zuglauf.core.delays.figures import Punctuality
from zuglauf.core.delays.random_days import random_days
from zuglauf.model.project import Project
from zuglauf.ui import showing
from zuglauf.ui.delays.chart import DelayChart
from zuglauf.ui.delays.findings import FigureTable, Notes, below, side_by_side, summary_label
from zuglauf.ui.delays.places import show_place
from zuglauf.ui.delays.rules_dialog import RulesDialog
from zuglauf.ui.document import Document
from zuglauf.ui.train_filter import TrainFilter
from zuglauf.ui.widgets.dialogs import in_background
from zuglauf.ui.widgets.forms.setting import lay_out
from zuglauf.ui.widgets.live import Live
from zuglauf.ui.widgets.look import colour_label, theme
from zuglauf.ui.widgets.own_process import in_own_process

_TABLES = words.train_table, words.station_table, words.place_table
_TRAINS, _STATIONS, _PLACES = range(3)


class Days(NamedTuple):
    """The figures of many days, and what they were run on."""

    figures: Punctuality
    project: Project
    shown: TrainFilter
    counted: str  # which trains, in words, if not all

    def hold_for(self, project: Project, shown: TrainFilter) -> bool:
        names = (each.name for each in fields(project) if each.name not in ("study", "sheets"))
        return (
            (shown.day, shown.on) == (self.shown.day, self.shown.on)
            and project.study.delays == self.project.study.delays
            and all(getattr(project, name) == getattr(self.project, name) for name in names)
        )


class DaysPage(QWidget):
    """Runs the days on request. Their figures stay, greyed, once the project has changed."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.days: Days | None = None
        self._shown: object = None
        self.run, self.export = QPushButton(tr("Run many days…")), QPushButton(tr("Export…"))
        self.choice = QComboBox()
        self.choice.setAccessibleName(tr("Table"))
        self.choice.addItems([tr("Trains"), tr("Stations"), tr("Places that breed delay")])
        self.summary, self.chart, self.notes = summary_label(), DelayChart(document), Notes()
        self.table = FigureTable(document, tr("Punctuality"))
        self._body = side_by_side((self.table, 11), (self.chart, 5), (self.notes, 4))
        lay_out(self, [self.run, self.choice, self.export, None], below(self.summary, self._body))
        self.setFocusProxy(self.run)
        self.run.clicked.connect(self.ask)
        self.export.clicked.connect(self.table.export)
        self.table.chosen.connect(self._show_row)
        document.replaced.connect(lambda: setattr(self, "days", None))
        signals = document.changed, document.selected, document.filtered
        self._live = Live(self, self._refresh, *signals)
        self.choice.currentIndexChanged.connect(self._live.invalidate)

    def ask(self) -> None:
        RulesDialog(self.window(), self._document, self._run)

    def _run(self, line_id: str | None) -> None:
        document, window, label = self._document, self.window(), tr("Running the days…")
        analysis, shown = document.current_analysis(), document.filter
        project = analysis.project
        graph = in_background(
            window,
            label,
            lambda _: event_graph(analysis, shown.on, weekday=shown.day, line_id=line_id),
            may_cancel=False,
        )
        assert graph is not None
        work = partial(random_days, graph, project.study.delays)
        if figures := in_own_process(window, label, work):
            counted = ""
            if line_id:
                counted = tr("Only the trains on {line} count.", line=project.line(line_id).name)
            self.days = Days(figures, project, shown, counted)
            self._live.now()
            self.table.setFocus()

    def _refresh(self) -> None:
        document, days = self._document, self.days
        self.run.setEnabled(bool(document.project.trains))
        for part in (self.choice, self.export, self._body):
            part.setVisible(bool(days and days.figures.trains))
        stale = days is not None and not days.hold_for(document.project, document.filter)
        colour_label(self.summary, theme().warning if stale else None)
        if days is None:
            self._shown = None
            self.summary.setText(
                tr("Run many days with random delays, to see how punctual the timetable is.")
            )
            return
        figures, nth = days.figures, self.choice.currentIndex()
        outdated = tr("Out of date: the project or the day has changed. Run the days again.")
        summary = f"{words.summary_text(figures)} {days.counted}".strip()
        self.summary.setText(outdated if stale else summary)
        self.chart.show_figures(figures, losses=nth == _PLACES, stale=stale)
        if (shown := (figures, nth, stale, theme())) != self._shown:
            self._shown = shown
            warnings, assumptions = words.warnings(figures.basis), words.assumptions(figures)
            self.notes.show_notes(warnings, assumptions)
            remarks = [*[outdated] * stale, summary, *warnings, *assumptions]
            self.table.show_figures(_TABLES[nth](figures), remarks, stale=stale)

    def _show_row(self, row: int) -> None:
        if self.days is None:
            return
        document, figures, nth = self._document, self.days.figures, self.choice.currentIndex()
        if nth != _TRAINS:
            places = figures.stations if nth == _STATIONS else figures.places
            show_place(document, places[row].place)
        elif (train_id := figures.trains[row].run.train_id) in document.project.by_id:
            showing.show_train(document, document.project.train(train_id))
