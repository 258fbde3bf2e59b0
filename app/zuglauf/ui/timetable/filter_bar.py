"""The bar that sets the document's filter. Every view that follows the filter has one."""

import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLayout,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.notation import as_typed, format_time, parse_time
from zuglauf.common.units import DAY
from zuglauf.model.operation.dates import day_to_show
from zuglauf.ui.calendars.date_stepper import DateStepper, show_date
from zuglauf.ui.document import Document
from zuglauf.ui.scheduler import after_drags
from zuglauf.ui.train_filter import NO_LOCOMOTIVE, TrainFilter
from zuglauf.ui.widgets.forms.filter_entry import FilterEntry
from zuglauf.ui.widgets.forms.setting import DayChoice
from zuglauf.ui.widgets.look import plain_label, tooltip


def parse_hours(text: str) -> tuple[int, int] | None:
    """Read a time of day such as 6-9, 22:30–1:00 or 16-. One time alone is that moment."""
    parts = [part.strip() for part in re.split("[-–]", text)]
    if not any(parts):
        return None
    if len(parts) > 2:
        raise ZuglaufError(tr("Write it like 6:00-9:30."))
    from_s, until_s = (
        parse_time(f"{part}:00" if re.fullmatch(r"\d\d?", part) else part) if part else open_s
        for part, open_s in ((parts[0], 0), (parts[-1], DAY))
    )
    return from_s % DAY, until_s if until_s == DAY else until_s % DAY


def _hours_text(hours_s: tuple[int, int] | None) -> str:
    ends = ("24:00" if time_s == DAY else format_time(time_s) for time_s in hours_s or ())
    return "–".join(dict.fromkeys(ends))


def _offer(combo: QComboBox, choices: Sequence[tuple[str, object]], chosen: object) -> None:
    if list(choices) != [(combo.itemText(i), combo.itemData(i)) for i in range(combo.count())]:
        combo.clear()
        for text, value in choices:
            combo.addItem(text, value)
        combo.view().setMinimumWidth(combo.view().sizeHintForColumn(0) + 24)
    combo.setCurrentIndex([value for _, value in choices].index(chosen))
    combo.setToolTip(tooltip(combo.currentText()))


class FilterBar(QWidget):
    """The filter's controls in a row. Where that is too narrow, most fold into a button."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.text, self.hours = FilterEntry(), FilterEntry()
        self.category, self.locomotive, self.direction = QComboBox(), QComboBox(), QComboBox()
        self.day, self.count = DayChoice(), plain_label()
        self.day.addItem(tr("On a date…"))
        self.date = DateStepper(document)
        self.more, self.clear = QToolButton(), QToolButton()
        self._choices, self._popup = QWidget(), QFrame(self, Qt.WindowType.Popup)
        self._label_controls()
        self._arrange()
        self.text.textEdited.connect(lambda text: self._set(text=text.strip()))
        self.text.returnPressed.connect(lambda: self._set())
        self.hours.editingFinished.connect(self._take_hours)
        for field, combo in (
            ("category_id", self.category),
            ("locomotive_id", self.locomotive),
            ("reverse", self.direction),
        ):
            combo.activated.connect(lambda _, f=field, c=combo: self._set(**{f: c.currentData()}))
        self.day.activated.connect(self._take_day)
        self.more.clicked.connect(self._unfold)
        self.clear.clicked.connect(lambda: document.set_filter(TrainFilter()))
        for signal in (document.filtered, document.selected):
            signal.connect(self._refresh)
        after_drags(self, self._refresh, document.changed, document.analysed)
        self._refresh()

    def _label_controls(self) -> None:
        for control, name in (
            (self.text, tr("Filter trains")),
            (self.category, tr("Category")),
            (self.locomotive, tr("Locomotive")),
            (self.direction, tr("Direction")),
            (self.hours, tr("Time of day")),
            (self.clear, tr("Clear the filter")),
        ):
            control.setAccessibleName(name)
        self.text.setPlaceholderText(tr("Filter trains"))
        self.text.setToolTip(tooltip(tr("Number, category, locomotive, origin or destination")))
        self.hours.setPlaceholderText(tr("Time of day"))
        self.hours.setToolTip(tooltip(tr("Trains under way at this time, such as 6:00-9:30")))
        for button in (self.more, self.clear):  # so that a click ends the typing in a cell
            button.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.clear.setText("×")
        self.clear.setToolTip(tooltip(tr("Clear the filter")))

    def _arrange(self) -> None:
        metrics = self.fontMetrics()
        self._stack = QBoxLayout(QBoxLayout.Direction.TopToBottom, self._choices)
        self._row, self._in_popup = QHBoxLayout(self), QHBoxLayout(self._popup)
        for layout in (self._stack, self._row):
            layout.setContentsMargins(0, 0, 0, 0)
            layout.setSpacing(4)
        self._row.setSizeConstraint(QLayout.SizeConstraint.SetNoConstraint)
        for combo, longest in (
            (self.category, tr("All categories")),
            (self.locomotive, tr("All locomotives")),
        ):
            combo.setSizeAdjustPolicy(combo.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            combo.setMinimumWidth(metrics.horizontalAdvance(longest) + 34)
        self.hours.setFixedWidth(metrics.horizontalAdvance("00:00–00:00") + 14)
        self.text.setMinimumWidth(metrics.horizontalAdvance(tr("Filter trains")) + 14)
        self.text.setMaximumWidth(2 * self.text.minimumWidth())
        for control in (self.category, self.locomotive, self.hours, self.direction, self.day):
            self._stack.addWidget(control)
        self._popup.setFrameShape(QFrame.Shape.StyledPanel)
        self._popup.setAttribute(Qt.WidgetAttribute.WA_NoMouseReplay)
        self._in_popup.addWidget(self._choices)
        self._row.addWidget(self.text, 1)
        for part in (self.more, self.date, self.clear, self.count):
            self._row.addWidget(part)
        self._row.addStretch()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(self.minimumWidth(), self.day.sizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fold_to_fit()

    def _date_px(self) -> int:
        return self.date.sizeHint().width() + 4 if self._document.filter.on else 0

    def _fold_to_fit(self) -> None:
        wide_px = (
            sum(e.minimumWidth() for e in (self.text, self.category, self.locomotive, self.hours))
            + sum(each.sizeHint().width() for each in (self.direction, self.day, self.clear))
            + self.fontMetrics().horizontalAdvance(
                tr("{shown} of {count} trains", shown=100, count=100)
            )
            + 7 * self._row.spacing()
            + self._date_px()
        )
        if (wide := self.width() >= wide_px) == self.more.isHidden():
            return
        self.more.setHidden(wide)
        ways = QBoxLayout.Direction
        self._stack.setDirection(ways.LeftToRight if wide else ways.TopToBottom)
        if wide:
            self._row.insertWidget(1, self._choices)
        else:
            self._in_popup.addWidget(self._choices)
        self._choices.show()

    def _unfold(self) -> None:
        self._popup.adjustSize()
        place, room = self.more.mapToGlobal(self.more.rect().bottomLeft()), self.screen().geometry()
        place.setX(min(place.x(), room.right() - self._popup.width()))
        place.setY(min(place.y(), room.bottom() - self._popup.height()))
        self._popup.move(place)
        self._popup.show()
        self.category.setFocus()

    def _set(self, **changes: Any) -> None:
        self._document.set_filter(replace(self._document.filter, **changes))

    def _take_day(self) -> None:
        document, project = self._document, self._document.project
        if self.day.currentIndex() < self.day.count() - 1:
            self._set(day=self.day.day, on=None)
            return
        dates = map(project.dates_of, project.trains)
        show_date(document, document.filter.on or day_to_show(dates, date.today()))
        self._popup.hide()
        self.date.entry.setFocus()
        self.date.entry.selectAll()

    def _take_hours(self) -> None:
        if self.hours.isModified():
            self.hours.setModified(False)
            with self._document.reporting(), at_place(tr("Time of day")), as_typed():
                self._set(hours_s=parse_hours(self.hours.text()))
            self._refresh()

    def _refresh(self) -> None:
        document = self._document
        if document.is_dragging:
            return
        project, wanted = document.project, document.filter
        if self.text.text().strip() != wanted.text:
            self.text.setText(wanted.text)
        if not self.hours.isModified():
            self.hours.setText(_hours_text(wanted.hours_s))
        categories = [(each.name, each.id) for each in project.categories]
        _offer(self.category, [(tr("All categories"), None), *categories], wanted.category_id)
        engines = [(tr("All locomotives"), None), (tr("No locomotive"), NO_LOCOMOTIVE)]
        engines += sorted((vehicle_text(each.name), each.id) for each in project.locomotives)
        _offer(self.locomotive, engines, wanted.locomotive_id)
        ways = (tr("Both directions"), None), (tr("Outward only"), False), (tr("Return only"), True)
        _offer(self.direction, ways, wanted.reverse)
        weekday_row = 0 if wanted.day is None else wanted.day + 1
        self.day.setCurrentIndex(self.day.count() - 1 if wanted.on else weekday_row)
        least_px = self.text.minimumWidth() + 18 * self.fontMetrics().averageCharWidth()
        if self.minimumWidth() != (least_px := least_px + self._date_px()):
            self.setMinimumWidth(least_px)
            if self.isVisible():
                self._fold_to_fit()
        folded = [
            combo.currentText()
            for combo in (self.category, self.locomotive, self.direction, self.day)
            if combo.currentIndex()
        ] + [_hours_text(wanted.hours_s)] * bool(wanted.hours_s)
        self.more.setText(f"{tr('Filter')} ({len(folded)}) ▾" if folded else f"{tr('Filter')} ▾")
        self.more.setToolTip(tooltip("\n".join(folded)))
        self.clear.setEnabled(bool(wanted))
        self._show_count()

    def _show_count(self) -> None:
        document = self._document
        count, beyond = len(document.project.trains_on(document.line.id)), len(document.kept_trains)
        passing = len(document.shown_trains) - beyond
        shown = f"{passing} + {beyond}" if beyond else passing
        self.count.setText(
            tr("{shown} of {count} trains", shown=shown, count=count) if document.filter else ""
        )
        why = tr(
            "Selected or changed, and so shown in spite of the filter: {count}.",
            count=beyond,
        )
        self.count.setToolTip(tooltip(why if beyond else ""))
