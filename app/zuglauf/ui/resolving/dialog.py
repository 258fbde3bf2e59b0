"""Resolve conflicts: which trains may change and how, and then each train's change."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.listing import few
from zuglauf.common.notation import as_typed, format_minutes, parse_count, parse_duration
from zuglauf.core.solving.resolving.checking import trains_in_conflict
from zuglauf.core.solving.resolving.resolver import Question, Resolution, resolve
from zuglauf.core.solving.resolving.words import meaning, verdict, what, who
from zuglauf.model.edits.operation.members import is_regular
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Part, Subject
from zuglauf.ui.widgets.cell_table import Cell
from zuglauf.ui.widgets.dialogs import without_icons
from zuglauf.ui.widgets.look import colour_label, plain_label, theme
from zuglauf.ui.widgets.own_process import in_own_process
from zuglauf.ui.widgets.text_table import TextTable
from zuglauf.ui.workspaces.desk import Desk

_STEPS_S = 60, 30, 6, 120, 300  # those that suit the project's are offered, the first as usual
_MOST_NAMED, _MOST_ROWS = 5, 7


class ResolveDialog(QDialog):
    """It leaves the window open to use, so that the preview can be looked at."""

    def __init__(
        self, window: QWidget, document: Document, desk: Desk, train_ids: Sequence[str]
    ) -> None:
        """With no trains chosen, it is for all that have a conflict."""
        for other in window.findChildren(ResolveDialog):
            other.reject()
        super().__init__(window)
        self.setWindowTitle(tr("Resolve conflicts"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("n" * 80))
        self._document, self._desk, self._chosen_ids = document, desk, tuple(train_ids)
        self._resolution: Resolution | None = None
        self._asked, usual = document.project, Question(())
        self.trains, self.services, self.step = QComboBox(), QComboBox(), QComboBox()
        self.services.addItems([tr("Move the whole service"), tr("Move only these trains")])
        own_s = document.project.time_step_s
        for step_s in [each for each in _STEPS_S if not each % own_s] or [own_s]:
            self.step.addItem(format_minutes(step_s), step_s)
        self.reach = QLineEdit(format_minutes(usual.reach_s))
        self.limit = QLineEdit(str(usual.time_limit_s))
        self.table = TextTable(tr("Changes"))
        self.about, self.verdict, self.complaint = (plain_label(wrap=True) for _ in range(3))
        self._form = QFormLayout(self)
        self._lay_out()
        self._offer_trains()
        for choice in (self.trains, self.services, self.step):
            choice.activated.connect(self._forget)
        self.reach.textEdited.connect(self._forget)
        self.table.selectionModel().currentRowChanged.connect(self._select)
        document.changed.connect(self._follow)
        document.replaced.connect(self.reject)
        self._forget()
        self.show()
        self.move(window.geometry().topRight() - self.rect().topRight())  # off the graph's middle

    def _lay_out(self) -> None:
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        self._widening, self._resolving, self._applying = (
            buttons.addButton(text, QDialogButtonBox.ButtonRole.ActionRole)
            for text in (tr("Let those move too"), tr("Resolve"), tr("Apply"))
        )
        self._widening.clicked.connect(self._widen)
        self._resolving.clicked.connect(self._resolve)
        self._applying.clicked.connect(self._apply)
        without_icons(buttons.buttons())
        colour_label(self.complaint, theme().error)
        self.table.horizontalHeader().setStretchLastSection(True)
        self.table.setSelectionBehavior(TextTable.SelectionBehavior.SelectRows)
        self.trains.setMinimumContentsLength(20)  # long numbers must not widen the dialog
        self.trains.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        form = self._form
        form.addRow(self.about)
        form.addRow(tr("Trains that may change"), self.trains)
        form.addRow(tr("Trains of a service"), self.services)
        form.addRow(f"{tr('Largest move')} [min]", self.reach)
        form.addRow(f"{tr('In steps of')} [min]", self.step)
        form.addRow(f"{tr('Time limit')} [s]", self.limit)
        for each in (self.verdict, self.table, self.complaint, buttons):
            form.addRow(each)

    def _offer_trains(self) -> None:
        project, row = self._document.project, max(self.trains.currentIndex(), 0)
        self._chosen_ids = tuple(each for each in self._chosen_ids if each in project.by_id)
        self.trains.clear()
        if self._chosen_ids:
            numbers = [project.train(each).number for each in self._chosen_ids]
            self.trains.addItem(few(numbers, _MOST_NAMED))
        self.trains.addItem(tr("All that have a conflict"))
        self.trains.setCurrentIndex(min(row, self.trains.count() - 1))

    @property
    def _is_of_all(self) -> bool:
        return self.trains.currentIndex() == self.trains.count() - 1

    def done(self, result: int) -> None:
        self._show(None)
        super().done(result)

    def _follow(self) -> None:
        if self._document.project is not self._asked:
            self._asked = self._document.project
            self._offer_trains()
            self._forget()

    def _forget(self) -> None:
        """The answer is no longer one to the question."""
        project = self._document.project
        trains = project.trains if self._is_of_all else map(project.train, self._chosen_ids)
        self._form.setRowVisible(self.services, any(map(is_regular, trains)))
        self.about.setText(meaning(project))
        self._show(None)

    def _show(self, resolution: Resolution | None) -> None:
        document, changes = self._document, resolution and resolution.changes
        if self._resolution and self._resolution.changes:
            document.show_preview(None)
        self._resolution = resolution
        if resolution:
            self.verdict.setText("\n".join(verdict(document.project, resolution)))
        if resolution and changes:
            rows = [
                [
                    Cell(who(each), left=True),
                    Cell(format_minutes(each.size_s)),
                    Cell(what(each), what(each), left=True),
                ]
                for each in changes
            ]
            self.table.show_rows((tr("Train"), "min", tr("Change")), rows)
            row_px = self.table.verticalHeader().defaultSectionSize()
            self.table.setFixedHeight(row_px * (min(len(rows), _MOST_ROWS) + 2))
            self.table.fit_columns()
            document.show_preview(resolution.applied(document.project), tr("Resolve conflicts"))
            self._desk.work_in(self._desk.panels["graph"])
        self.verdict.setVisible(resolution is not None)
        self.table.setVisible(bool(changes))
        self.complaint.hide()
        self._widening.setVisible(bool(self._hindering_ids()))
        self._applying.setEnabled(bool(changes))
        (self._applying if changes else self._resolving).setDefault(True)
        self._fit()

    def _fit(self) -> None:
        self._form.activate()
        self.resize(self.width(), self._form.totalHeightForWidth(self.width()))

    def _hindering_ids(self) -> list[str]:
        obstacles = self._resolution.obstacles if self._resolution else ()
        return [other for each in obstacles for other in (*each.in_the_way, *each.tied_to)]

    def _question(self) -> Question:
        with at_place(tr("Largest move")), as_typed():
            reach_s = parse_duration(self.reach.text())
        with at_place(tr("Time limit")), as_typed():
            limit_s = parse_count(self.limit.text())
        ids = self._chosen_ids
        if self._is_of_all:
            ids = tuple(trains_in_conflict(self._document.current_analysis()))
        whole = self.services.currentIndex() == 0
        return Question(ids, whole, reach_s, self.step.currentData(), limit_s)

    def _resolve(self) -> None:
        self._show(None)
        try:
            project = replace(self._document.project, terrains=(), maps=())  # large, and no matter
            work = partial(resolve, project, self._question())
            self._show(in_own_process(self, tr("Seeking the smallest changes…"), work))
        except ZuglaufError as error:
            self.complaint.setText(str(error))
            self.complaint.show()
            self._fit()

    def _widen(self) -> None:
        assert self._resolution
        ids = *self._resolution.question.train_ids, *self._hindering_ids()
        self._chosen_ids = tuple(dict.fromkeys(ids))
        self._offer_trains()
        self.trains.setCurrentIndex(0)
        self._forget()
        self._resolve()

    def _select(self) -> None:
        changes = (self._resolution and self._resolution.changes) or ()
        if 0 <= (row := self.table.currentIndex().row()) < len(changes):
            document, trains = self._document, changes[row].trains
            is_shown = document.project.portions(trains[0], document.selection.line_id)
            line_id = None if is_shown else trains[0].line_id
            document.select(Subject(Part.TRAIN), tuple(each.id for each in trains), line_id)

    def _apply(self) -> None:
        document, resolution = self._document, self._resolution
        assert resolution
        notes = verdict(document.project, resolution)[:1]
        project = resolution.edited(document.project)
        document.edit(tr("Resolve conflicts"), project, notes=notes, alone=True)
        self.accept()
