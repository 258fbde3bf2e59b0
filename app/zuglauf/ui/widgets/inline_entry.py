"""A field that opens on a canvas, where the thing is."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.notation import as_typed
from zuglauf.ui.document import Document


class InlineEntry(QLineEdit):
    """Takes one typed value on top of a canvas."""

    closed = Signal()  # by Enter or Escape

    def __init__(self, canvas: QWidget, document: Document) -> None:
        super().__init__(canvas)
        self._canvas, self._document = canvas, document
        self._commit: Callable[[str], None] | None = None
        self.hide()
        document.changed.connect(self.dismiss)  # what it would change may be gone

    def open(self, at: QPointF, text: str, commit: Callable[[str], None], hint: str = "") -> None:
        self._commit = commit
        self.setText(text)
        self.setPlaceholderText(hint)
        width = max(self.fontMetrics().horizontalAdvance(text or hint) + 30, 110)
        height = self.sizeHint().height()
        left = min(max(at.x() - width / 2, 0), self._canvas.width() - width)
        self.setGeometry(round(left), round(max(at.y() - height / 2, 0)), width, height)
        self.show()
        self.selectAll()
        self.setFocus()

    def dismiss(self) -> None:
        self._commit = None
        if self.hasFocus():
            self._canvas.setFocus()
        self.hide()

    def _take(self) -> bool:
        commit = self._commit
        try:
            if commit and self.isModified():
                with as_typed():
                    commit(self.text())
        except ZuglaufError as error:
            self._document.refused.emit(str(error))
            self.selectAll()
            return False
        if self._commit is commit:  # unless it has opened again for the next value
            self.dismiss()
        return True

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dismiss()
            self.closed.emit()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if self._take():
                self.closed.emit()
        else:
            super().keyPressEvent(event)
        event.accept()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if self._commit and event.reason() != Qt.FocusReason.PopupFocusReason and not self._take():
            self.dismiss()
