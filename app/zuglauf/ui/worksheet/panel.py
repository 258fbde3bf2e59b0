"""The worksheet of the tabular method, with standard timings and the dynamic cross-check."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QSizePolicy, QTabWidget, QWidget

from zuglauf.common.i18n import tr
from zuglauf.common.notation import as_typed, parse_duration
from zuglauf.core.running.journey import Journey
from zuglauf.model.edits.tabular import with_supplement
from zuglauf.sheets.worksheet.rows import LEADING_COLUMNS, FormRow
from zuglauf.ui.document import Document
from zuglauf.ui.pointing import point_out
from zuglauf.ui.widgets.forms.setting import lay_out, speeds_setting
from zuglauf.ui.widgets.live import Trailing
from zuglauf.ui.widgets.look import plain_label, tooltip
from zuglauf.ui.widgets.text_table import Table, TextRows, TextTable
from zuglauf.ui.worksheet.tables import FormRows, comparison_table, form_table, standard_table


class FormTable(TextTable):
    """The worksheet's form, in which the times of the supplements can be overwritten."""

    def __init__(self, document: Document) -> None:
        super().__init__(tr("Worksheet"))
        self._document = document
        self.selectionModel().currentRowChanged.connect(self._locate)

    @property
    def form(self) -> list[FormRow]:
        return self.table.rows.form if isinstance(self.table.rows, FormRows) else []

    def _locate(self, index: QModelIndex) -> None:
        timed_train = self._document.timed_train
        if timed_train and 0 <= index.row() < len(self.form) and self.hasFocus():
            way = timed_train.schedule.journey.directed.line
            point_out(self._document, way, self.form[index.row()].spans_m)

    def can_edit(self, row: int, column: int) -> bool:
        is_time = column >= LEADING_COLUMNS and bool(self.form[row].entries[column].text)
        return is_time and self.form[row].allowance is not None

    def enter(self, row: int, column: int, block: TextRows) -> None:
        allowance, train, text = self.form[row].allowance, self._document.train, block[0][0].strip()
        with self._document.reporting(), as_typed():
            if allowance and train:
                time_s = parse_duration(text) if text else None
                changed = with_supplement(train, allowance.station.id, allowance.occasion, time_s)
                self._document.edit_trains(tr("Change supplement"), changed)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Delete and self.currentIndex().isValid():
            self.enter(self.currentIndex().row(), 0, [[""]])
        else:
            super().keyPressEvent(event)


class WorksheetPanel(QTabWidget):
    """The Worksheet panel: the selected train worked out by the tabular method."""

    def __init__(self, document: Document) -> None:
        super().__init__(documentMode=True)
        self._document = document
        self.form, self.basis = FormTable(document), plain_label()
        self.basis.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.form.shown.connect(self._show_basis)
        self.standard = TextTable(tr("Standard timings"))
        self.comparison = TextTable(tr("Comparison"))
        self.speeds = speeds_setting(document, tr("Base speeds"))
        self.speeds.setPlaceholderText(tr("such as {example}", example="40; 50; 60"))
        pages: list[tuple[TextTable, list[QWidget | str | None], Callable[[Journey], Table]]] = [
            (self.form, [self.basis], form_table),
            (
                self.standard,
                [tr("Base speeds"), self.speeds, None],
                lambda journey: standard_table(journey, self.speeds.value),
            ),
            (self.comparison, [], comparison_table),
        ]
        for table, controls, make in pages:
            lay_out(page := QWidget(), controls, table)
            self.addTab(page, table.accessibleName())
            signals = document.analysed, document.selected, self.speeds.accepted
            Trailing(page, partial(self._refresh, table, make), *signals)

    def _refresh(self, table: TextTable, make: Callable[[Journey], Table]) -> None:
        timed_train = self._document.timed_train
        if timed_train and (journey := timed_train.schedule.journey.as_timed).makeups:
            table.work_out(partial(make, journey), stale=self._document.looks_stale)
        else:
            table.work_out(lambda: ([tr("Select a train with a locomotive.")], []))

    def _show_basis(self) -> None:
        rows = self.form.table.rows
        self.basis.setText(rows.basis if isinstance(rows, FormRows) else "")
        self.basis.setToolTip(tooltip(self.basis.text()))
