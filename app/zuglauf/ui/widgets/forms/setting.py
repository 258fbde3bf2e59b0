"""Small controls for how a view looks. They are not part of the project."""

from collections.abc import Callable
from contextlib import suppress
from typing import Generic, TypeVar

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QLineEdit, QSizePolicy, QVBoxLayout, QWidget

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.notation import WEEKDAYS, as_typed, parse_list
from zuglauf.ui.document import Document
from zuglauf.ui.widgets.flow import FlowLayout
from zuglauf.ui.widgets.look import plain_label, tooltip

_Value = TypeVar("_Value")


class Setting(QLineEdit, Generic[_Value]):
    """A typed setting of a view. It keeps its old value, and says why, if the new is unreadable."""

    accepted = Signal()

    def __init__(
        self, document: Document, name: str, text: str, parse: Callable[[str], _Value]
    ) -> None:
        super().__init__(text)
        self._document, self._parse, self._good = document, parse, text
        self._value, self._is_suggested = parse(text), True
        self.setAccessibleName(name)
        self.setToolTip(tooltip(name))
        self.editingFinished.connect(self._take)

    @property
    def value(self) -> _Value:
        """The setting, read anew because the line's units may have changed since it was typed."""
        with suppress(ZuglaufError), as_typed():
            self._value = self._parse(self._good)
        return self._value

    def suggest(self, text: str) -> None:
        """Another starting value, unless the user has typed one."""
        if self._is_suggested and text != self._good:
            self._good = text
            self.setText(text)

    def _take(self) -> None:
        self._is_suggested &= self.text() == self._good
        try:
            with at_place(self.accessibleName()), as_typed():
                self._value, self._good = self._parse(self.text()), self.text()
            self.accepted.emit()
        except ZuglaufError as error:
            self.setText(self._good)
            self._document.refused.emit(str(error))


def speeds_setting(document: Document, name: str) -> Setting[list[float]]:
    """A list of speeds, as figures in the line's unit."""
    return Setting(
        document, name, "", lambda text: parse_list(document.line.measures.speed.parse_figure, text)
    )


class DayChoice(QComboBox):
    """Chooses the weekday that a view shows, or all days."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Days"))
        self.addItems([tr("All days"), *map(tr, WEEKDAYS)])

    @property
    def day(self) -> int | None:
        return self.currentIndex() - 1 if self.currentIndex() else None


def lay_out(panel: QWidget, controls: list[QWidget | str | None], *body: QWidget) -> None:
    """A row of controls above a view. Text is a label, and None is room to spare."""
    row, layout = FlowLayout(), QVBoxLayout(panel)
    row.setContentsMargins(6, 3, 6, 3)
    for control in controls:
        if control is None:
            row.addStretch()
        else:
            widget = plain_label(control) if isinstance(control, str) else control
            row.addWidget(
                widget, int(widget.sizePolicy().horizontalPolicy() == QSizePolicy.Policy.Ignored)
            )
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(0)
    if controls:
        layout.addLayout(row)
    panel.setFocusProxy(body[0])
    for index, widget in enumerate(body):
        layout.addWidget(widget, int(index == 0))
