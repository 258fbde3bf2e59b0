"""The roster's bar chart with its controls."""

from dataclasses import replace
from datetime import date
from functools import partial
from typing import Any

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QSizePolicy,
    QWidget,
)

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import tr
from zuglauf.common.measures import measures_in_use
from zuglauf.common.notation import as_typed, format_minutes, parse_duration
from zuglauf.core.analysis import Analysis
from zuglauf.core.rosters import words
from zuglauf.core.rosters.keeping import keep
from zuglauf.core.rosters.rostering import Rostering
from zuglauf.ui.document import Document
from zuglauf.ui.roster.dragging import Shown
from zuglauf.ui.roster.view import RosterView
from zuglauf.ui.scheduler import Urgency
from zuglauf.ui.timetable.filter_bar import FilterBar
from zuglauf.ui.widgets.dialogs import in_background
from zuglauf.ui.widgets.forms.setting import lay_out
from zuglauf.ui.widgets.live import Live, Trailing
from zuglauf.ui.widgets.look import colour_label, plain_label, theme, tooltip
from zuglauf.ui.worker import Worker


def _rostered(analysis: Analysis, on: date | None, weekday: int | None) -> Shown:
    rostering = Rostering(analysis)
    roster = rostering.roster(on, weekday)
    _ = roster.use  # economical runs take a while, so not in the window's thread
    return Shown(rostering, roster)


class RosterPanel(QWidget):
    """The Rosters tab: the diagrams of the filter's day, or else of the day that needs most."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._worker = document, Worker(self)
        self._asked: object = None
        self.view, self.filter = RosterView(document), FilterBar(document)
        self.span, self.turnround = QComboBox(), QLineEdit()
        self.span.setAccessibleName(tr("The roster covers"))
        self.span.addItems([tr("A day"), tr("A week")])
        self.turnround.setAccessibleName(tr("Least turnround, min"))
        self.turnround.setPlaceholderText(tr("reversing time"))
        hint_px = self.fontMetrics().horizontalAdvance(self.turnround.placeholderText())
        self.turnround.setFixedWidth(hint_px + 20)
        self.turnround.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.empty_runs = QCheckBox(tr("Empty runs"))
        self.keep = QPushButton(tr("Keep as links"))
        self.keep.setToolTip(tooltip(tr("Make links and empty runs of all that is proposed")))
        self.count, self.used, self.warnings = (plain_label(wrap=True) for _ in range(3))
        for label in (self.count, self.used, self.warnings):
            label.setContentsMargins(6, 1, 6, 2)
        body = QWidget()
        row = QHBoxLayout(body)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        row.addWidget(self.view)
        row.addWidget(self.view.scroll_bar)
        body.setFocusProxy(self.view)
        rules = self.span, self.turnround.accessibleName(), self.turnround, self.empty_runs
        lay_out(self, [*rules, self.keep, self.filter], body, self.count, self.used, self.warnings)
        self.span.activated.connect(lambda index: self._set_rules(week=bool(index)))
        self.empty_runs.clicked.connect(lambda on: self._set_rules(empty_runs=on))
        self.turnround.editingFinished.connect(self._take_turnround)
        self.keep.clicked.connect(self._keep)
        self._worker.finished.connect(self._show)
        document.replaced.connect(lambda: self._show(None))
        signals = document.changed, document.analysed, document.filtered
        Trailing(self, self._refresh, *signals, urgency=Urgency.AFTER_DRAG)
        Live(self, self.view.follow_selection, document.selected, urgency=Urgency.AFTER_DRAG)

    def _refresh(self) -> None:
        document = self._document
        self._show_rules()
        self.view.redraw()
        if document.is_dragging or not document.is_current:
            self.keep.setEnabled(False)
            return
        wanted = document.current_analysis(), document.filter.on, document.filter.day
        if wanted != self._asked:
            self._asked = wanted
            self._worker.request(partial(_rostered, *wanted))
        elif not self._worker.is_busy:
            self._show(self.view.shown)

    def _show_rules(self) -> None:
        rules = self._document.project.roster
        self.span.setCurrentIndex(int(rules.week))
        self.empty_runs.setChecked(rules.empty_runs)
        if not self.turnround.isModified():
            least_s = rules.turnround_s
            self.turnround.setText("" if least_s is None else format_minutes(least_s))

    def _show(self, shown: Shown | None) -> None:
        self.view.show_roster(shown)
        roster = shown.roster if shown else None
        texts = [words.count_text(roster), *words.notes_of(roster)] if roster else []
        self.count.setText(" ".join(texts))
        self.used.setText(words.use_text(roster, measures_in_use()) if roster else "")
        self.used.setVisible(bool(self.used.text()))
        self.warnings.setText(" ".join(words.warnings_of(roster)) if roster else "")
        self.warnings.setVisible(bool(self.warnings.text()))
        colour_label(self.warnings, theme().warning)
        self.keep.setEnabled(bool(roster and roster.proposed and self.view.is_current))

    def _set_rules(self, **changes: Any) -> None:
        project = self._document.project
        rules = replace(project.roster, **changes)
        self._document.edit(tr("Change the roster's rules"), replace(project, roster=rules))

    def _take_turnround(self) -> None:
        if not self.turnround.isModified():
            return
        self.turnround.setModified(False)
        text = self.turnround.text().strip()
        with self._document.reporting(), at_place(self.turnround.accessibleName()), as_typed():
            self._set_rules(turnround_s=parse_duration(text) if text else None)
        self._show_rules()

    def _keep(self) -> None:
        label = tr("Keep as links")
        if (shown := self.view.shown) and self.view.is_current:
            with self._document.reporting():
                kept = in_background(self, label, lambda _: keep(*shown), may_cancel=False)
                assert kept is not None
                notes = kept.notes + kept.problems
                self._document.edit(label, kept.project, notes=notes, alone=True)
