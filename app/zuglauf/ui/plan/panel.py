"""The Plan panel: the view under its own tools."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QCheckBox, QLineEdit, QToolBar, QVBoxLayout, QWidget

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import as_typed
from zuglauf.model.line import MAX_GRADIENT_PERMILLE
from zuglauf.model.support.checks import check_range
from zuglauf.ui.document import Document
from zuglauf.ui.plan.editor import PlanEditor
from zuglauf.ui.scheduler import after_drags
from zuglauf.ui.widgets.live import Live
from zuglauf.ui.widgets.look import plain_label, tooltip


class PlanPanel(QWidget):
    """Holds the plan, its tools and the gradient of the grade line."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self.view = document, PlanEditor(document)
        self.bar = QToolBar(iconSize=QSize(16, 16))
        self.bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.gradient, self.maps = QLineEdit(), QCheckBox(tr("Map"))
        self.maps.setChecked(True)
        self.gradient.setAccessibleName(tr("Grade line"))
        self.gradient.setToolTip(
            tooltip(tr("While you draw, a line shows where the ground has this gradient."))
        )
        self.gradient.setFixedWidth(self.fontMetrics().horizontalAdvance("n" * 11))
        self.gradient.editingFinished.connect(self._take_gradient)
        self.gradient.returnPressed.connect(self.view.setFocus)
        self.maps.toggled.connect(self._show_maps)
        label = plain_label(tr("Grade line"))
        label.setContentsMargins(6, 0, 4, 0)
        self._of_terrain = [
            self.bar.addSeparator(),
            *map(self.bar.addWidget, (label, self.gradient)),
        ]
        self._of_maps = [self.bar.addSeparator(), self.bar.addWidget(self.maps)]
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.bar)
        layout.addWidget(self.view)
        self.setFocusProxy(self.view)
        after_drags(self, self._show_controls, document.changed)
        self._show_controls()
        self._live = Live(self, self._refresh, document.changed, document.selected)

    def add_tools(self, tools: Sequence[QAction]) -> None:
        self.bar.insertActions(self._of_terrain[0], tools)
        self.view.addActions(tools)

    def _show_controls(self) -> None:
        project = self._document.project
        for actions, applies in (
            (self._of_terrain, project.terrains),
            (self._of_maps, project.maps),
        ):
            for action in actions:
                action.setVisible(bool(applies))

    def _refresh(self) -> None:
        gradient = self._document.line.measures.gradient
        if not self.gradient.isModified():
            self.gradient.setText(gradient.text(self.view.pen.permille))

    def _take_gradient(self) -> None:
        if self.gradient.isModified():
            self.gradient.setModified(False)
            text, gradient = self.gradient.text().strip(), self._document.line.measures.gradient
            with self._document.reporting(), at_place(tr("Grade line")), as_typed():
                permille = abs(gradient.parse(text)) if text else None
                check_range(mark("A gradient"), permille, 0.1, MAX_GRADIENT_PERMILLE - 1, "‰")
                self.view.pen.chosen_permille = permille
            self._refresh()
            self.view.redraw()

    def _show_maps(self) -> None:
        self.view.shows_maps = self.maps.isChecked()
        self.view.redraw()
