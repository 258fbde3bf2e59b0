"""The problems, in groups. A click shows the place in every view; some offer their remedies."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QHBoxLayout, QMenu, QPushButton, QWidget

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_weekday_date
from zuglauf.core.analysis import Analysis
from zuglauf.core.planning.accepting import accept, withdraw
from zuglauf.core.planning.charging.proposals import Proposal, Proposer
from zuglauf.core.planning.group_words import describe
from zuglauf.core.planning.problem_groups import Group, grouped, of_trains
from zuglauf.core.planning.remedies import Remedy, remedies
from zuglauf.core.support.problems import Problem
from zuglauf.core.traffic.conflicts import CONFLICT_KINDS
from zuglauf.ui.document import Document
from zuglauf.ui.scheduler import Job, Urgency
from zuglauf.ui.showing import show_problems
from zuglauf.ui.timetable.filter_bar import FilterBar
from zuglauf.ui.timetable.problem_rows import ProblemRows
from zuglauf.ui.timetable.remark_dialog import ask_remark
from zuglauf.ui.widgets.forms.setting import lay_out
from zuglauf.ui.widgets.live import Live, is_on_show
from zuglauf.ui.widgets.look import menu_text, plain_label, tooltip
from zuglauf.ui.widgets.text_table import LazyRows, TextTable
from zuglauf.ui.worker import Worker

_MOST_IN_A_DRAG = 1000  # more problems are grouped anew only when the pointer rests
_OPENS = {Qt.Key.Key_Right: True, Qt.Key.Key_Left: False, Qt.Key.Key_Return: None}


class _Offer(NamedTuple):
    analysis: Analysis
    problem: Problem
    cures: Sequence[Remedy | Proposal]
    lack: str = ""  # what cannot cure it


def _offer_for(analysis: Analysis, problem: Problem) -> _Offer:
    if (proposals := Proposer(analysis).proposals(problem)) is not None:
        return _Offer(analysis, problem, proposals.found, proposals.lack)
    return _Offer(analysis, problem, remedies(analysis, problem))


def _is_open_conflict(group: Group) -> bool:
    return group.remark is None and group.cause.kind in CONFLICT_KINDS


class _GroupTable(TextTable):
    """A table whose rows open as those of a tree do."""

    opened = Signal(object)  # the current row is to open, to close, or with None to change
    menu_wanted = Signal(QMenu)

    def __init__(self) -> None:
        super().__init__(tr("Problems"))
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setSelectionMode(self.SelectionMode.ExtendedSelection)
        self.horizontalHeader().setStretchLastSection(True)

    def scrollTo(
        self,
        index: QModelIndex | QPersistentModelIndex,
        hint: TextTable.ScrollHint = TextTable.ScrollHint.EnsureVisible,
    ) -> None:
        """Only up and down, or a long message would push the groups' arrows out of view."""
        left_px = self.horizontalScrollBar().value()
        super().scrollTo(index, hint)
        self.horizontalScrollBar().setValue(left_px)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        if event.button() == Qt.MouseButton.LeftButton and self._column_at(event) == 0:
            self.opened.emit(None)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self._column_at(event) > 0:
            self.opened.emit(None)

    def _column_at(self, event: QMouseEvent) -> int:
        return self.indexAt(event.position().toPoint()).column()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        for key, state in _OPENS.items():
            if event.key() == key:
                self.opened.emit(state)
                return
        super().keyPressEvent(event)

    def fill_menu(self, menu: QMenu) -> None:
        self.menu_wanted.emit(menu)
        super().fill_menu(menu)


class ProblemsPanel(QWidget):
    """The Problems panel: errors, warnings and what is accepted, and the chosen one's remedies."""

    resolve_wanted = Signal(object)  # the conflicts of these trains; of all, if there are none

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._remedies: Sequence[Remedy | Proposal] = []
        self._groups: list[Group] = []
        self._opened: set[object] = set()
        self._rows, self._refreshing = ProblemRows(), False
        self.table = table = _GroupTable()
        table.selectionModel().currentRowChanged.connect(self._show)
        table.clicked.connect(self._show)
        table.opened.connect(self._open)
        table.menu_wanted.connect(self._fill_menu)
        self.buttons, self.hint = [QPushButton(), QPushButton()], plain_label()
        self.accept_button, self.filter_bar = QPushButton(tr("Accept…")), FilterBar(document)
        self.accept_button.clicked.connect(self._accept_or_withdraw)
        self.resolve_button = QPushButton(tr("Resolve…"))
        self.resolve_button.setToolTip(tr("Clear the selected conflicts together, or all of them"))
        self.resolve_button.clicked.connect(self._resolve)
        controls = self.filter_bar, self.resolve_button, self.accept_button
        lay_out(self, [*controls], table, self._remedy_row())
        self._offering = Job(self, self._offer, Urgency.AT_LEISURE)
        self._grouping = Job(self, self._regroup, Urgency.IN_A_PAUSE)
        self._worker = Worker(self)
        self._worker.finished.connect(self._show_remedies)
        document.changed.connect(self._drop_remedies)
        document.replaced.connect(self._opened.clear)
        document.history.indexChanged.connect(lambda: self._offering.request())
        Live(self, self._refresh, document.analysed, document.filtered, urgency=Urgency.AT_ONCE)

    def _remedy_row(self) -> QWidget:
        row = QHBoxLayout(holder := QWidget())
        row.setContentsMargins(6, 2, 6, 2)
        self.hint.setMinimumSize(1, self.buttons[0].sizeHint().height())
        row.addWidget(self.hint)
        for index, button in enumerate(self.buttons):
            button.clicked.connect(lambda *_, index=index: self._apply(index))
            button.setMinimumWidth(1)  # a long station's name must not widen the window
            row.addWidget(button)
            button.hide()
        row.addStretch()
        return holder

    def _group(self) -> Group | None:
        row = self.table.currentIndex().row()
        return self._rows.at(row)[0] if 0 <= row < len(self._rows) else None

    def _current_group(self) -> Group | None:
        """The chosen group, unless the project has changed since it was found."""
        group = self._group()
        return group if group and group.source.project is self._document.project else None

    def _refresh(self) -> None:
        analysis = self._document.analysis
        many = (
            analysis and len(analysis.problems) + len(analysis.project.accepted) > _MOST_IN_A_DRAG
        )
        if many and self._document.is_dragging:
            self._grouping.request()
            self.table.show_changes(stale=True)
        else:
            self._grouping.cancel()
            self._regroup()

    def _regroup(self) -> None:
        analysis, sieve = self._document.analysis, None
        # A date's results hold just its problems, also those of trains that set out on its eve.
        if analysis and (hidden := self._document.hidden_ids(any_day=bool(analysis.on))):
            sieve = of_trains(analysis.timed_trains.keys() - hidden, and_the_line=True)
        self._groups = grouped(analysis, sieve) if analysis else []
        self._list()
        self._drop_remedies()
        self._offering.request()

    def _list(self) -> None:
        self._rows = rows = ProblemRows(self._groups, frozenset(self._opened))
        heads = "", "", tr("Place"), tr("Time"), tr("Problem")
        self._refreshing = True
        self.table.show_rows(
            heads, LazyRows(len(rows), rows.cells), stale=self._document.looks_stale
        )
        self._refreshing = False
        self.table.fit_columns()
        self._label_button()

    def _label_button(self) -> None:
        group = self._group()
        is_accepted = group is not None and group.remark is not None
        self.accept_button.setText(tr("Withdraw") if is_accepted else tr("Accept…"))
        self.accept_button.setEnabled(group is not None)
        self.resolve_button.setVisible(any(map(_is_open_conflict, self._groups)))

    def _resolve(self) -> None:
        chosen = self.table.selectionModel().selection()
        spans = map(chosen.at, range(chosen.count()))
        rows = (row for each in spans for row in range(each.top(), each.bottom() + 1))
        groups = filter(_is_open_conflict, (self._rows.at(row)[0] for row in rows))
        self.resolve_wanted.emit(tuple(dict.fromkeys(t for e in groups for t in e.train_ids)))

    def _open(self, state: object) -> None:
        if (group := self._group()) and len(group) > 1:
            self._opened.discard(group.key)
            if state or (state is None and not self._rows.is_open(group)):
                self._opened.add(group.key)
            self._list()

    def _show(self, _: QModelIndex) -> None:
        if self._refreshing:
            return
        self._label_button()
        if (group := self._current_group()) is None:
            return
        show_problems(self._document, group)
        self._offer()

    def _fill_menu(self, menu: QMenu) -> None:
        if group := self._current_group():
            if _is_open_conflict(group):
                menu.addAction(tr("Resolve these conflicts…"), self._resolve)
            if group.remark is None:
                menu.addAction(tr("Accept…"), self._accept)
            else:
                menu.addAction(tr("Change remark…"), self._accept)
                menu.addAction(tr("Withdraw"), self._accept_or_withdraw)
            menu.addSeparator()

    def _accept_or_withdraw(self) -> None:
        self.table.setFocus()
        if (group := self._current_group()) and group.remark is not None:
            self._document.edit(tr("Withdraw acceptance"), withdraw(group))
        else:
            self._accept()

    def _accept(self) -> None:
        if (group := self._current_group()) is None:
            return
        remark = ask_remark(self, describe(group), group.remark or "")
        if remark is not None and group.source.project is self._document.project:
            with self._document.reporting():
                self._document.edit(tr("Accept problem"), accept(group, remark))

    def _drop_remedies(self) -> None:
        self._remedies = []
        for button in self.buttons:
            button.hide()
        if self._groups:
            self.hint.setText(tr("Click a problem to see its place."))
        elif analysis := self._document.analysis:
            none = tr("No problems.")
            if analysis.on:
                none = tr("No problems on {date}.", date=format_weekday_date(analysis.on))
            self.hint.setText(tr("The filter hides all problems.") if analysis.problems else none)

    def _offer(self) -> None:
        analysis, group = self._document.whole_analysis, self._current_group()
        if not (analysis and self._document.is_current):
            return
        self._drop_remedies()
        if group and is_on_show(self):
            problem = group.worst
            self._worker.request(lambda: _offer_for(analysis, problem))

    def _show_remedies(self, found: _Offer) -> None:
        (analysis, problem, cures, lack), group = found, self._current_group()
        if not (group and analysis.project is group.source.project and problem == group.worst):
            return
        if cures:
            self._remedies = cures
            for button, remedy in zip(self.buttons, cures, strict=False):
                button.setText(menu_text(remedy.label))
                button.setToolTip(tooltip(remedy.label))
                button.show()
            caption = tr("Remedy:") if len(group) == 1 else tr("Remedy for the worst:")
            self.hint.setText(f"{lack} {caption}".strip())
        elif lack:
            self.hint.setText(lack)

    def _apply(self, index: int) -> None:
        remedy = self._remedies[index]
        self.table.setFocus()  # or the filter's field inherits it from the button, and takes Ctrl+Z
        if isinstance(remedy, Proposal):
            self._document.edit(remedy.label, remedy.project)
        else:
            self._document.edit_trains(remedy.label, remedy.train, alone=True)
