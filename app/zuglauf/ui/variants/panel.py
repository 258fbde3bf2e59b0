"""A line and its variants side by side."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import (
    QComboBox,
    QMenu,
    QPushButton,
    QScrollArea,
    QSplitter,
    QStackedWidget,
    QWidget,
)

from zuglauf.common.i18n import tr
from zuglauf.core.design.earthwork import earthwork
from zuglauf.core.design.words import earthwork_doubts, price_doubts
from zuglauf.core.findings.applying import has_slot_load
from zuglauf.core.vehicles.words.wagons import wagons_text
from zuglauf.model.edits.alignment import compared_with, variants_with
from zuglauf.model.edits.network.stations import is_joined
from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.train import Train
from zuglauf.ui.document import Document
from zuglauf.ui.properties.price_fields import price_fields
from zuglauf.ui.scheduler import after_drags
from zuglauf.ui.variants.haul_chart import HaulChart
from zuglauf.ui.variants.rows import compared
from zuglauf.ui.widgets.forms.form import Form
from zuglauf.ui.widgets.forms.setting import lay_out
from zuglauf.ui.widgets.live import Trailing
from zuglauf.ui.widgets.look import plain_label, theme
from zuglauf.ui.widgets.text_table import TextTable


class VariantsPanel(QWidget):
    """The Variants tab, which compares the line on show with its own variants."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.train, self.table = QComboBox(), TextTable(tr("Variants"))
        self.train.setAccessibleName(tr("Train"))
        self.train.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.others, self.menu = QPushButton(tr("Compare with")), QMenu(self)
        self.others.setMenu(self.menu)
        self.menu.aboutToShow.connect(self._list_lines)
        self.note = plain_label(wrap=True)
        self.note.setContentsMargins(6, 3, 6, 3)
        self.chart, self.prices = HaulChart(document, tr("Mass haul")), Form()
        self.pricing = QPushButton(tr("Unit prices"))
        self.pricing.setCheckable(True)
        controls: list[QWidget | str | None] = [tr("Train"), self.train, self.others, self.pricing]
        lay_out(self, [*controls, None], self._body(), self.note)
        self.setFocusProxy(self.table)
        self.prices.committed.connect(self._show_prices)
        self.pricing.toggled.connect(self._show_prices)
        document.replaced.connect(self.prices.abandon)
        document.changed.connect(self.prices.complaint.dismiss)
        after_drags(self, self._show_prices, document.changed)
        Trailing(self, self._refresh, document.analysed, document.selected, self.train.activated)
        self._asked: tuple[object, ...] = ()
        self.table.shown.connect(self._widen_columns)

    def _body(self) -> QWidget:
        """The table, and beside it the chart or the prices."""
        body, scroll = QSplitter(), QScrollArea(widgetResizable=True)
        scroll.setWidget(self.prices)
        self._side = QStackedWidget()
        self._side.addWidget(self.chart)
        self._side.addWidget(scroll)
        self._side.setMinimumWidth(self.fontMetrics().horizontalAdvance("n" * 38))
        body.addWidget(self.table)
        body.addWidget(self._side)
        body.setChildrenCollapsible(False)
        body.setSizes([6000, 4000])
        self._side.hide()
        self.pricing.hide()
        return body

    def _show_prices(self) -> None:
        is_wanted = self.pricing.isChecked() and not self.pricing.isHidden()
        if is_wanted:
            self.prices.show_fields(price_fields(self._document))
        self._side.setCurrentIndex(int(is_wanted))

    def _show_earthwork(self, project: Project, lines: Sequence[Line]) -> list[str]:
        """Show what only lines with ground have. Returns what has to be said of it."""
        works = [(line, earth) for line in lines if (earth := earthwork(line))]
        self._side.setVisible(bool(works))
        self.pricing.setVisible(bool(works))
        self._show_prices()
        measures = self._line.measures
        self.chart.show_lines(lines, measures)
        notes = price_doubts(project.prices) if works else []
        for line, earth in works:
            if doubts := earthwork_doubts(line, earth, project.terrain, measures):
                notes.append(f"{line.name}: {' '.join(doubts)}")
        return notes

    @property
    def _line(self) -> Line:
        """The line on show or, of a corridor, its first."""
        return self._document.line.parts[0].line

    def _widen_columns(self) -> None:
        """Make room for the longest texts, which are in rows that may not be in view yet."""
        table = self.table
        for column in range(len(table.table.heads)):
            cells = (table.cell(row, column) for row in range(len(table.table.rows)))
            table.setColumnWidth(
                column, max(table.columnWidth(column), *map(table.width_of, cells))
            )

    def _list_lines(self) -> None:
        project, line = self._document.project, self._line
        variants = {each.id for each in variants_with(project, line)}
        self.menu.clear()
        for other in (each for each in project.lines if each.id != line.id):
            action = self.menu.addAction(other.name.replace("&", "&&"))
            action.setCheckable(True)
            action.setChecked(other.id in variants)
            action.triggered.connect(partial(self._switch, other.id))

    def _switch(self, other_id: str, _checked: object = None) -> None:
        project, line = self._document.project, self._line
        other = project.line(other_id)
        wanted = other not in variants_with(project, line)
        with self._document.reporting():
            changed = compared_with(project, line, other, compared=wanted)
            self._document.edit(tr("Choose variants"), changed)

    def _chosen_train(self, trains: list[Train]) -> Train | None:
        """List these trains. The choice stays, and goes by number when the line changes."""
        wanted = self.train.currentData() or next(iter(self._document.selection.train_ids), None)
        number = self.train.currentText()
        listed = [
            (self.train.itemText(n), self.train.itemData(n)) for n in range(self.train.count())
        ]
        if listed != [(each.number, each.id) for each in trains]:
            self.train.clear()
            for each in trains:
                self.train.addItem(each.number, each.id)
            found = self.train.findData(wanted)
            self.train.setCurrentIndex(found if found >= 0 else max(self.train.findText(number), 0))
        self.train.setEnabled(bool(trains))
        return trains[self.train.currentIndex()] if trains else None

    def _refresh(self) -> None:
        analysis, line_id = self._document.analysis, self._line.id
        if analysis is None or line_id not in analysis.lines:
            return
        project = analysis.project
        line = project.line(line_id)
        lines = variants_with(project, line)
        hauled = ([t for t in project.trains_on(v.id) if t.locomotive_id] for v in (line, *lines))
        train = self._chosen_train(next(filter(None, hauled), []))
        if (asked := (analysis, line_id, train, theme().dark)) == self._asked:
            return
        self._asked = asked
        self.others.setEnabled(len(project.lines) > 1)
        notes = [
            tr("The better figure is in bold.")
            if len(lines) > 1
            else tr("Line › Copy as a variant adds a column.")
        ]
        if len(lines) > 1 and any(is_joined(project, each.id) for each in lines):
            notes.append(
                tr(
                    "A variant is not joined to other lines: through trains begin and end on it, "
                    "and it has no conflicts with trains that only cross at a junction."
                )
            )
        with_load = False
        if train and train.locomotive_id:
            with_load = has_slot_load(analysis.timed_trains[train.id].schedule.journey)
            wagons = wagons_text(project, train.load, project.locomotive(train.locomotive_id))
            notes += [tr("Heaviest loads are for {wagons}.", wagons=wagons)] * with_load
            notes.append(tr("Energy and fuel rest on assumptions: point at a figure to read them."))
        self.note.setText(" ".join(notes + self._show_earthwork(project, lines)))
        self.table.work_out(
            partial(compared, analysis, lines, train, line.measures, with_load=with_load)
        )
