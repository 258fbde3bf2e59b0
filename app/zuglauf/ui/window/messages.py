"""Where the window answers without a box: a notice that fades, and the status bar."""

from typing import TYPE_CHECKING, cast

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QDockWidget, QLabel, QMainWindow, QStatusBar

from zuglauf.common.i18n import mark, tr
from zuglauf.ui.document import Document
from zuglauf.ui.profile.editor import ProfileEditor, Tool
from zuglauf.ui.widgets.drawing.scale import pen
from zuglauf.ui.widgets.line_label import LineLabel
from zuglauf.ui.widgets.look import colour_label, theme
from zuglauf.ui.workspaces.desk import Desk

if TYPE_CHECKING:
    from zuglauf.ui.plan.panel import PlanPanel

TOOL_HINTS = {
    Tool.SELECT: mark(
        "Drag points, gradients and stations. Double-click to add a point or type a value. "
        "Drag in a band to draw a stretch."
    ),
    Tool.PEN: mark(
        "Click point after point; Enter finishes. Or type a place, length, gradient or height "
        "(1m 25ch L, 800m 1:80, h312) and Enter. Alt: no snapping."
    ),
    Tool.GRADIENT: mark("Click to add a gradient point, and drag it into place."),
    Tool.STATION: mark("Click to add a station, then type its name."),
    Tool.CURVE: mark("Drag along the line to draw a curve, then type its radius."),
    Tool.LIMIT: mark("Drag along the line to draw a speed limit, then type its speed."),
    Tool.GROUND: mark("Click along the ground, point after point; Enter finishes."),
}
_VIEW_HINTS = {
    "graph": mark(
        "Drag a train, or one of the selected train's times. The wheel zooms in time; with Ctrl, "
        "along the line."
    ),
    "network": mark(
        "Drag a station to move it, or drop it on one of another line to join them. "
        "The wheel zooms."
    ),
}


class Notice(QLabel):
    """A message that lies over the foot of the window for as long as it takes to read."""

    def __init__(self, window: QMainWindow, document: Document) -> None:
        super().__init__(window, textFormat=Qt.TextFormat.PlainText)
        self._window, self._colour = window, QColor()
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setMargin(9)
        self.hide()
        self._fading = QTimer(self, singleShot=True)
        self._fading.timeout.connect(self.hide)
        document.refused.connect(lambda text: self._say(text, theme().error))
        document.told.connect(lambda text: self._say(text, theme().accent))
        document.history.indexChanged.connect(self.hide)

    def _say(self, text: str, colour: QColor) -> None:
        self._colour = colour
        colour_label(self, colour)
        self.setWordWrap(False)
        self.setText(text)
        width = min(self.sizeHint().width() + 4, self._window.width() * 2 // 3)
        self.setWordWrap(True)
        height = self.heightForWidth(width)
        top = self._window.statusBar().y() - height - 10
        self.setGeometry((self._window.width() - width) // 2, top, width, height)
        self.raise_()
        self.show()
        for dock in self._window.findChildren(QDockWidget):
            dock.installEventFilter(self)
        self._fading.start(4000 + 50 * len(text))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Stay above a panel, which Qt raises whenever it lays out its tabs anew."""
        if event.type() == QEvent.Type.ZOrderChange and self.isVisible():
            watched.event(event)  # first: a dock takes its tab to the front only while it is on top
            self.raise_()
            return True
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(pen(self._colour, 2))
            painter.setBrush(theme().paper)
            painter.drawRoundedRect(self.rect().adjusted(1, 1, -1, -1), 5, 5)
        super().paintEvent(event)


class StatusBar(QStatusBar):
    """The values under the crosshair, or else how the tool is used."""

    def __init__(self, desk: Desk, editor: ProfileEditor) -> None:
        super().__init__()
        self._desk, self._editor = desk, editor
        desk.turned.connect(lambda: self._show(""))
        self.label = LineLabel()
        self.label.setContentsMargins(4, 0, 0, 0)
        self.addWidget(self.label, 1)
        editor.pointed.connect(self._show)
        editor.tool_changed.connect(lambda _: self._show(""))
        desk.panels.when_built("plan", self._listen_to_plan)
        self._show("")

    def _listen_to_plan(self, panel: "PlanPanel") -> None:
        panel.view.pointed.connect(self._show_of_plan)
        panel.view.tool_changed.connect(lambda _: self._show_of_plan(""))

    def _show_of_plan(self, values: str) -> None:
        if self._desk.view_name == "plan":
            hint = cast("PlanPanel", self._desk.view).view.hint
            self.label.setText("   –   ".join(filter(None, (values, hint))))

    def _show(self, values: str) -> None:
        editor, shown = self._editor, self._desk.view_name
        if shown == "plan" and not values and editor.tool == Tool.SELECT:
            self._show_of_plan("")
            return
        if shown not in ("plan", "profile"):
            values = tr(_VIEW_HINTS[shown]) if shown in _VIEW_HINTS else ""
        elif editor.is_drawing or not values:
            values = tr(TOOL_HINTS[editor.tool])
        self.label.setText(values)
