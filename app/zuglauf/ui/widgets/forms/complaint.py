"""Why a form refused an entry."""

from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QMouseEvent, QPaintEvent, QPalette
from PySide6.QtWidgets import QApplication, QFrame, QLabel, QWidget

from zuglauf.ui.widgets.look import theme

_MARGIN = 6


class Complaint(QLabel):
    """A message that floats over a form, so that no field moves when it comes or goes."""

    def __init__(self, form: QWidget) -> None:
        super().__init__(form)
        self._form = form
        self.was_seen = False
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setFrameShape(QFrame.Shape.Box)
        self.setMargin(4)
        self.setAutoFillBackground(True)
        self.hide()

    def say(self, text: str) -> None:
        palette = QPalette()
        palette.setColor(QPalette.ColorRole.WindowText, theme().error)
        palette.setColor(QPalette.ColorRole.Window, theme().paper)
        self.setPalette(palette)
        self.setText(text)
        self.was_seen = False
        self.show()
        self.raise_()

    def dismiss(self) -> None:
        self.hide()
        self.clear()

    def place(self, field: QWidget) -> None:
        """Lie below the field, or above it to stay in view and clear of the next one typed in."""
        form, focus = self._form, QApplication.focusWidget()
        seen = form.visibleRegion().boundingRect()
        seen = form.rect() if seen.isEmpty() else seen
        width = form.width() - 2 * _MARGIN
        height, beside = self.heightForWidth(width), self._rect_of(field)
        box = QRect(_MARGIN, beside.bottom() + 2, width, height)
        covers = focus and form.isAncestorOf(focus) and box.intersects(self._rect_of(focus))
        if (covers or box.bottom() > seen.bottom()) and beside.top() - height > seen.top():
            box.moveBottom(beside.top() - 2)
        box.moveTop(max(min(box.top(), seen.bottom() - height), seen.top()))
        self.setGeometry(box)

    def paintEvent(self, event: QPaintEvent) -> None:
        self.was_seen = True
        super().paintEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.dismiss()

    def _rect_of(self, widget: QWidget) -> QRect:
        return QRect(widget.mapTo(self._form, QPoint()), widget.size())
