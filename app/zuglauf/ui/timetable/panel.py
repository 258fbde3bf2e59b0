"""The timetable grid with its filters, and the first error below it."""

from collections.abc import Iterable

from PySide6.QtWidgets import QCheckBox, QWidget

from zuglauf.common.i18n import tr
from zuglauf.common.units import DAY
from zuglauf.ui.document import Document
from zuglauf.ui.scheduler import Urgency
from zuglauf.ui.timetable.filter_bar import FilterBar
from zuglauf.ui.timetable.grid.columns import Group, groups_of, with_edited_trains
from zuglauf.ui.timetable.grid.table import Grid
from zuglauf.ui.train_filter import running_span_s
from zuglauf.ui.widgets.forms.setting import lay_out
from zuglauf.ui.widgets.line_label import LineLabel
from zuglauf.ui.widgets.live import Live
from zuglauf.ui.widgets.look import colour_label, theme, tooltip


class TimetablePanel(QWidget):
    """The Timetable panel: it chooses the grid's trains and keeps it up to date."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.grid = Grid(document)
        self.filter, self.order = FilterBar(document), QCheckBox(tr("By time"))
        self.details = QCheckBox(tr("Dwell and track"))
        self.verdict = LineLabel()
        self.verdict.setContentsMargins(6, 2, 6, 2)
        lay_out(
            self,
            [self.filter, self.order, self.details],
            self.grid,
            self.verdict,
        )
        self._listed: object = None
        self._grouped: tuple[object, list[Group]] = None, []
        document.changed.connect(self._follow_edit)
        for signal in (
            document.selected,
            document.filtered,
            self.grid.at_rest,
            self.order.toggled,
            self.details.toggled,
        ):
            signal.connect(self._refresh)
        Live(self, self._follow_results, document.analysed, urgency=Urgency.AT_ONCE)
        self._refresh()

    def _follow_edit(self) -> None:
        """Refresh at once after an edit, so that the grid never holds a train that is gone."""
        document = self._document
        # In a drag it follows the results, as long as it has the same trains and stations.
        listed = len(document.project.trains), document.project.network
        if listed != self._listed or not document.is_dragging:
            self._listed = listed
            self._refresh()

    def _refresh(self) -> None:
        self._show(self._groups())

    def _follow_results(self) -> None:
        """In a drag the columns stand still, so their trains need not be chosen anew."""
        document, groups = self._document, self.grid.timetable.groups
        kept = with_edited_trains(document.project, groups) if document.is_dragging else None
        self._show(self._groups() if kept is None else kept)

    def _groups(self) -> list[Group]:
        document, model = self._document, self.grid.timetable
        project, line_id = document.project, document.selection.line_id
        trains, reverse = document.shown_trains, document.filter.reverse
        if (basis := (trains, project.course(line_id), reverse)) != self._grouped[0]:
            self._grouped = basis, groups_of(project, trains, line_id, reverse=reverse)
        groups = self._grouped[1]
        if not self.order.isChecked():
            return groups
        if document.is_dragging:  # the columns stand still until it ends
            return sorted(groups, key=lambda group: model.column_of(*group.key) or 0)
        return sorted(groups, key=lambda group: self._begins_s(group) % DAY)

    def _begins_s(self, group: Group) -> int:
        """When a train sets out on its portion of the line."""
        timed_train = self.grid.timetable.timed_train(group.train)
        if group.shown.joins and timed_train and timed_train.train.path == group.train.path:
            time_s = timed_train.departure_s(group.shown.portion.first)
            if time_s is not None:
                return time_s
        return running_span_s(group.train, timed_train)[0]

    def _faulty(self) -> str | None:
        """The selected train if it has an error, or else the line's first that has."""
        document, analysis = self._document, self._document.analysis
        if analysis is None or not analysis.problems.error_count:
            return None
        hidden = document.hidden_ids()

        def first_of(train_ids: Iterable[str]) -> str | None:
            known = (e for e in train_ids if e in analysis.timed_trains and e not in hidden)
            return next(filter(analysis.has_error, known), None)

        result, selected = document.result, first_of(document.selection.train_ids[:1])
        return selected or first_of(each.train.id for each in (result.running if result else ()))

    def _show(self, groups: list[Group]) -> None:
        self.grid.show_groups(groups, 4 if self.details.isChecked() else 2)
        document, analysis = self._document, self._document.analysis
        faulty = None if document.is_stale else self._faulty()
        most = 1 if document.is_dragging else 3  # the others are for the tooltip
        errors = analysis.errors_of(faulty, most) if analysis and faulty else []
        self.verdict.setText(errors[0].message if errors else "")
        self.verdict.setVisible(bool(errors))
        self.verdict.setToolTip(tooltip("\n".join(problem.message for problem in errors)))
        colour_label(self.verdict, theme().faint if document.looks_stale else theme().error)
