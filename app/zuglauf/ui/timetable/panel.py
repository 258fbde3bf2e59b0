"""The timetable grid with its filters, and the first error below it."""

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QSizePolicy,
    QWidget,
)

from zuglauf.common.i18n import tr
from zuglauf.model.train import Train
from zuglauf.ui.document import Document
from zuglauf.ui.scheduler import Urgency
from zuglauf.ui.timetable.grid import Grid
from zuglauf.ui.timetable.grid_cells import leaving_days
from zuglauf.ui.widgets.forms.setting import DayChoice, lay_out
from zuglauf.ui.widgets.live import Live
from zuglauf.ui.widgets.look import colour_label, plain_label, theme, tooltip


class TimetablePanel(QWidget):
    """The Timetable panel: it chooses the grid's trains and keeps it up to date."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.grid = Grid(document)
        self.direction, self.day, self.order = QComboBox(), DayChoice(), QCheckBox(tr("By time"))
        self.direction.setAccessibleName(tr("Both directions"))
        self.direction.addItems([tr("Both directions"), tr("Outward only"), tr("Return only")])
        self.details = QCheckBox(tr("Dwell and track"))
        self.verdict = plain_label()
        self.verdict.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.verdict.setContentsMargins(6, 2, 6, 2)
        lay_out(
            self,
            [self.direction, self.day, self.order, self.details, None],
            self.grid,
            self.verdict,
        )
        self._listed: object = None
        document.changed.connect(self._follow_edit)
        for signal in (
            document.selected,
            self.direction.activated,
            self.day.activated,
            self.order.toggled,
            self.details.toggled,
        ):
            signal.connect(self._refresh)
        Live(self, self._refresh, document.analysed, urgency=Urgency.AT_ONCE)
        self._refresh()

    def _follow_edit(self) -> None:
        """Refresh at once after an edit, so that the grid never holds a train that is gone."""
        document = self._document
        listed = (document.project.trains, document.line.stations)
        if listed != self._listed or not document.is_dragging:
            self._listed = listed
            self._refresh()

    def _trains(self) -> list[Train]:
        project, day, way = self._document.project, self.day.day, self.direction.currentIndex()
        trains = list(project.trains_on(self._document.line.id))
        if day is not None:
            timed_trains = analysis.timed_trains if (analysis := self._document.analysis) else None
            trains = [
                train
                for train in trains
                if leaving_days(train, timed_trains.get(train.id) if timed_trains else None) >> day
                & 1
            ]
        if way:
            trains = [train for train in trains if project.runs_reversed(train) == (way == 2)]
        return (
            sorted(trains, key=lambda train: train.anchor_s) if self.order.isChecked() else trains
        )

    def _refresh(self) -> None:
        self.grid.show_trains(self._trains(), 4 if self.details.isChecked() else 2)
        document, analysis = self._document, self._document.analysis
        errors = []
        if analysis and not document.is_stale:
            here = (
                (each.train.id for each in document.result.timed_trains) if document.result else ()
            )
            known = (
                each
                for each in (*document.selection.train_ids[:1], *here)
                if each in analysis.timed_trains
            )
            if analysis.problems.error_count and (
                faulty := next(filter(analysis.has_error, known), None)
            ):
                errors = analysis.errors_of(faulty, 3)
        self.verdict.setText(errors[0].message if errors else "")
        self.verdict.setVisible(bool(errors))
        self.verdict.setToolTip(tooltip("\n".join(problem.message for problem in errors)))
        colour_label(self.verdict, theme().error)
