"""The title that folds a group of fields, and the memory of which groups are folded."""

from urllib.parse import quote

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QToolButton

from zuglauf.ui.widgets.dialogs import settings
from zuglauf.ui.widgets.forms.fields import Heading
from zuglauf.ui.widgets.look import menu_text


class Folds:
    """Which groups the user has folded or opened, kept from one start to the next."""

    def __init__(self) -> None:
        stored = settings()
        stored.beginGroup("folds")
        self._chosen = {key: stored.value(key) == "folded" for key in stored.childKeys()}

    def is_folded(self, kind: str, heading: Heading) -> bool:
        return bool(heading.label) and self._chosen.get(_key(kind, heading), heading.folded)

    def put(self, kind: str, heading: Heading, *, folded: bool) -> None:
        self._chosen[key := _key(kind, heading)] = folded
        settings().setValue(f"folds/{key}", "folded" if folded else "open")


def _key(kind: str, heading: Heading) -> str:
    return quote(f"{kind}.{heading.key or heading.label}", safe="")  # a slash would nest it


class FoldButton(QToolButton):
    """A group's title. A click, Space or Return turns it over; Left folds and Right opens it."""

    fold_wanted = Signal(bool)

    def __init__(self) -> None:
        super().__init__()
        self.is_folded = False
        font = self.font()
        font.setBold(True)
        self.setFont(font)
        self.setAutoRaise(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setArrowType(Qt.ArrowType.DownArrow)
        self.setIconSize(QSize(10, 10))
        self.clicked.connect(lambda: self.fold_wanted.emit(not self.is_folded))

    def show_group(self, title: str, *, folded: bool) -> None:
        if self.text() != menu_text(title):
            self.setText(menu_text(title))
            self.setAccessibleName(title)
        if folded != self.is_folded:
            self.is_folded = folded
            self.setArrowType(Qt.ArrowType.RightArrow if folded else Qt.ArrowType.DownArrow)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self.fold_wanted.emit(event.key() == Qt.Key.Key_Left)
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        else:
            super().keyPressEvent(event)
