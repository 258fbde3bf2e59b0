"""The one date that the views show."""

from dataclasses import replace
from datetime import date, timedelta

from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QToolButton, QWidget

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_weekday_date, parse_date
from zuglauf.model.operation.calendar import check_date
from zuglauf.ui.document import Document
from zuglauf.ui.widgets.forms.filter_entry import FilterEntry
from zuglauf.ui.widgets.look import tooltip


def step_button(sign: str, name: str) -> QToolButton:
    button = QToolButton()
    button.setText(sign)
    button.setAccessibleName(name)
    button.setToolTip(tooltip(name))
    return button


def show_date(document: Document, on: date | None) -> None:
    check_date(on)
    document.set_filter(replace(document.filter, on=on, day=on.weekday() if on else None))


class DateStepper(QWidget):
    """Says which date a view shows, and goes to another. It is there only while one is chosen."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self.entry = document, FilterEntry()
        self.previous = step_button("‹", tr("Previous day"))
        self.next = step_button("›", tr("Next day"))
        self.entry.setAccessibleName(tr("Date"))
        self.entry.setToolTip(tooltip(tr("Only this date is shown. Empty it to see all dates.")))
        widest = format_weekday_date(date(2000, 3, 20))
        self.entry.setFixedWidth(self.fontMetrics().horizontalAdvance(widest) + 16)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        for part in (self.previous, self.entry, self.next):
            row.addWidget(part)
        self.previous.clicked.connect(lambda: self._step(-1))
        self.next.clicked.connect(lambda: self._step(1))
        self.entry.editingFinished.connect(self._take)
        document.filtered.connect(self._refresh)
        self._refresh()

    def _step(self, days: int) -> None:
        self._take()
        if on := self._document.filter.on:
            with self._document.reporting():
                show_date(self._document, on + timedelta(days))

    def _take(self) -> None:
        if self.entry.isModified():
            self.entry.setModified(False)
            text, on = self.entry.text().strip(), self._document.filter.on
            if on:  # the weekday that was shown does not bind a date typed after it
                text = text.removeprefix(format_weekday_date(on).split()[0] + " ")
            with self._document.reporting():
                show_date(self._document, parse_date(text) if text else None)
            self._refresh()

    def _refresh(self) -> None:
        on = self._document.filter.on
        self.entry.setText(format_weekday_date(on) if on else "")
        if on is None or self.parentWidget():
            self.setVisible(on is not None)
