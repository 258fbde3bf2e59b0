"""The list of problems. A click shows the place in every view; a conflict offers its remedy."""

from PySide6.QtCore import QModelIndex
from PySide6.QtWidgets import QPushButton, QWidget

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_time
from zuglauf.core.analysis import Analysis
from zuglauf.core.planning.remedies import Remedy, remedies
from zuglauf.core.support.problems import Problem, Severity
from zuglauf.ui.document import Document
from zuglauf.ui.scheduler import Job, Urgency
from zuglauf.ui.selection import Part, Place, Subject
from zuglauf.ui.widgets.cell_table import Cell
from zuglauf.ui.widgets.forms.setting import lay_out
from zuglauf.ui.widgets.live import Live, is_on_show
from zuglauf.ui.widgets.look import menu_text, plain_label, theme
from zuglauf.ui.widgets.text_table import LazyRows, TextTable
from zuglauf.ui.worker import Worker


class ProblemsPanel(QWidget):
    """The Problems panel: all errors and warnings, and the remedies for the chosen one."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._remedies: list[Remedy] = []
        self.table = table = TextTable(tr("Problems"))
        table.setSelectionBehavior(TextTable.SelectionBehavior.SelectRows)
        table.setSelectionMode(TextTable.SelectionMode.SingleSelection)
        table.horizontalHeader().setStretchLastSection(True)
        table.selectionModel().currentRowChanged.connect(self._show)
        table.clicked.connect(self._show)
        self.buttons, self.hint = [QPushButton(), QPushButton()], plain_label()
        for index, button in enumerate(self.buttons):
            button.clicked.connect(lambda *_, index=index: self._apply(index))
            button.hide()
        self.hint.setMinimumHeight(self.buttons[0].sizeHint().height())
        lay_out(self, [self.hint, *self.buttons, None], table)
        self._offering = Job(self, self._offer, Urgency.AT_LEISURE)
        self._worker = Worker(self)
        self._worker.finished.connect(self._show_remedies)
        self._refreshing = False
        document.changed.connect(self._withdraw)
        document.history.indexChanged.connect(lambda: self._offering.request())
        Live(self, self._refresh, document.analysed, urgency=Urgency.AT_ONCE)

    def _problem(self) -> Problem | None:
        analysis, row = self._document.analysis, self.table.currentIndex().row()
        return analysis.problems[row] if analysis and 0 <= row < len(analysis.problems) else None

    def _refresh(self) -> None:
        analysis = self._document.analysis

        def row(index: int) -> list[Cell]:
            assert analysis is not None
            problem, several = analysis.problems[index], len(analysis.project.lines) > 1
            line, error = analysis.project.line(problem.line_id), problem.severity == Severity.ERROR
            colour = theme().error if error else theme().warning
            return [
                Cell(
                    tr("Error") if error else tr("Warning"),
                    colour=colour,
                    left=True,
                    icon=problem.severity,
                ),
                Cell(f"{line.name}, " * several + line.place(problem.position_m)),
                Cell("" if problem.time_s is None else format_time(problem.time_s, seconds=False)),
                Cell(problem.message, problem.message, left=True),
            ]

        rows = LazyRows(len(analysis.problems) if analysis else 0, row)
        self._refreshing = True
        self.table.show_rows(
            ("", tr("Place"), tr("Time"), tr("Problem")), rows, stale=self._document.is_stale
        )
        self._refreshing = False
        self.table.fit_columns()
        self._withdraw()
        self._offering.request()

    def _show(self, _: QModelIndex) -> None:
        document = self._document
        if self._refreshing or not document.is_current or (problem := self._problem()) is None:
            return
        subject = Subject(Part.TRAIN) if problem.train_ids else Subject()
        document.select(subject, problem.train_ids[::-1] or None, problem.line_id)
        document.located.emit(Place(((problem.position_m,) * 2,), problem.time_s))
        self._offer()

    def _withdraw(self) -> None:
        self._remedies = []
        for button in self.buttons:
            button.hide()
        if analysis := self._document.analysis:
            self.hint.setText(
                tr("Click a problem to see its place.") if analysis.problems else tr("No problems.")
            )

    def _offer(self) -> None:
        document, problem = self._document, self._problem()
        if not (document.analysis and document.is_current):
            return
        self._withdraw()
        analysis = document.analysis
        if problem and is_on_show(self):
            self._worker.request(lambda: (analysis, problem, remedies(analysis, problem)))

    def _show_remedies(self, found: tuple[Analysis, Problem, list[Remedy]]) -> None:
        analysis, problem, cures = found
        if cures and analysis.project is self._document.project and problem == self._problem():
            self._remedies = cures
            for button, remedy in zip(self.buttons, cures, strict=False):
                button.setText(menu_text(remedy.label))
                button.show()
            self.hint.setText(tr("Remedy:"))

    def _apply(self, index: int) -> None:
        remedy = self._remedies[index]
        self._document.edit_trains(remedy.label, remedy.train)
