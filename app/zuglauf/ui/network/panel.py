"""The Network plan panel."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from zuglauf.common.i18n import tr
from zuglauf.model.network.topology import Node
from zuglauf.ui.calendars.date_stepper import DateStepper
from zuglauf.ui.document import Document
from zuglauf.ui.network import commands
from zuglauf.ui.network.view import PlanView
from zuglauf.ui.network.words import station_name
from zuglauf.ui.widgets.forms.setting import lay_out
from zuglauf.ui.widgets.line_label import LineLabel

_ForTwo = Callable[[QWidget, Document, Node, Node], None]


class NetworkPanel(QWidget):
    """The plan, under the commands for two chosen stations."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.view, self.label = PlanView(document), LineLabel()
        self._for_two: list[QPushButton] = []
        for text, command in (
            (tr("Show corridor"), commands.corridor_between),
            (tr("New train"), commands.train_between),
            (tr("Join…"), commands.join_lines),
        ):
            self._for_two.append(button := QPushButton(text))
            button.clicked.connect(lambda *_, command=command: self._run(command))
        self._tidy = QPushButton(tr("Tidy up"))
        self._tidy.clicked.connect(self._tidy_up)
        self.date = DateStepper(document)
        lay_out(self, [*self._for_two, self.label, self.date, self._tidy], self.view)
        self.view.refreshed.connect(self._show_choice)
        self.view.join_wanted.connect(partial(commands.join_lines, self, document))
        self.view.menu_wanted.connect(self._fill_menu)

    def _run(self, command: _ForTwo) -> None:
        self.view.setFocus()
        if len(chosen := self.view.chosen) == 2:
            with self._document.reporting():
                command(self, self._document, *chosen)

    def _tidy_up(self) -> None:
        self.view.setFocus()
        commands.tidy_up(self._document)
        self.view.fit()

    def _show_choice(self) -> None:
        project, chosen = self._document.project, self.view.chosen
        for button in self._for_two:
            button.setEnabled(len(chosen) == 2)
        lines = [{arm.line_id for arm in project.network.arms(*node)} for node in chosen]
        self._for_two[-1].setEnabled(len(lines) == 2 and lines[0].isdisjoint(lines[1]))
        self._tidy.setEnabled(bool(project.plan))
        names = [station_name(project, node) for node in chosen]
        if len(names) == 2:
            self.label.setText(" → ".join(names))
        else:
            self.label.setText(tr("Click a station, and another with Shift."))

    def _fill_menu(self, menu: QMenu) -> None:
        self.view.live.now()
        for button in (*self._for_two, self._tidy):
            if button.isEnabled():
                menu.addAction(button.text(), button.click)
        menu.addAction(tr("Zoom to fit"), self.view.fit)
        menu.addSeparator()
