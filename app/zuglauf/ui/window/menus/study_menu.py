"""The Study menu: whether a service fits, and whether the timetable will hold."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, cast

from PySide6.QtWidgets import QMenu, QWidget

from zuglauf.common.i18n import tr
from zuglauf.ui.delays.question import LateQuestion
from zuglauf.ui.document import Document
from zuglauf.ui.window.actions import Actions
from zuglauf.ui.workspaces.desk import Desk
from zuglauf.ui.workspaces.kinds import WORKSPACES

if TYPE_CHECKING:
    from zuglauf.ui.delays.panel import DelaysPanel


class StudyMenu(QMenu):
    """The commands that answer a study's questions."""

    def __init__(
        self,
        window: QWidget,
        document: Document,
        actions: Actions,
        desk: Desk,
        question: LateQuestion,
    ) -> None:
        super().__init__(tr("St&udy"), window)
        self._window, self._document, self._actions, self._desk = window, document, actions, desk
        self._add_planning()
        self._resolving = actions.add(
            self,
            tr("Resolve conflicts…"),
            self._resolve_selected,
            when=lambda: document.project.trains,
        )
        self.addSeparator()
        self._add_delays(question)

    def _resolve_selected(self) -> None:
        self.resolve(self._document.selection.train_ids)

    def resolve(self, train_ids: Sequence[str]) -> None:
        """Ask how to clear the conflicts of these trains or, with none, of all."""
        from zuglauf.ui.resolving.dialog import ResolveDialog  # on use, for a quicker start

        ResolveDialog(self._window, self._document, self._desk, train_ids)

    def _add_planning(self) -> None:
        """Timetables that the program finds."""
        self._actions.add(
            self, tr("Plan a service…"), self._plan, when=lambda: self._document.project.trains
        )

    def _plan(self) -> None:
        from zuglauf.ui.planner.dialog import PlanDialog  # the solver takes a while to load

        for dialog in self._window.findChildren(PlanDialog):
            dialog.reject()
        self._desk.work_in_named("graph")
        PlanDialog(self._window, self._document)

    def _add_delays(self, question: LateQuestion) -> None:
        """What follows when trains are late."""
        document, add = self._document, self._actions.add
        self._make_late = late = add(
            self, tr("Make this train late…"), self._ask_of_selected, when=lambda: document.train
        )
        clear = add(self, tr("Clear the delay"), question.clear)
        clear.setEnabled(False)
        question.changed.connect(lambda: clear.setEnabled(question.asked is not None))
        add(self, tr("Run many days…"), self._run_days, when=lambda: document.project.trains)
        self._desk.panels.when_built(
            "delays", lambda panel: panel.late.wanted.connect(late.trigger)
        )

    def _ask_of_selected(self) -> None:
        self._enter_study()
        self._desk.bring_up(self._desk.panels["graph"])
        self._bring_up_delays().ask_of_selected()

    def _run_days(self) -> None:
        self._enter_study()
        self._bring_up_delays().run_days()

    def _enter_study(self) -> None:
        if "graph" not in self._desk.workspace.views:
            self._desk.enter(next(each for each in WORKSPACES if each.name == "study"))

    def _bring_up_delays(self) -> "DelaysPanel":
        self._desk.bring_up(panel := self._desk.panels["delays"])
        return cast("DelaysPanel", panel)

    def lend_to(self, menu: QMenu) -> None:
        """Add to a train's context menu."""
        menu.addSeparator()
        menu.addAction(self._resolving)
        menu.addAction(self._make_late)
