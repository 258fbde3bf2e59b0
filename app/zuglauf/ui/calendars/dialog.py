"""The calendar editor. All that is done in it becomes one undo step."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import date

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QHBoxLayout,
    QListWidget,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.listing import few
from zuglauf.common.notation import WEEKDAYS
from zuglauf.model.edits.operation import calendars as edit
from zuglauf.model.edits.operation.calendars import Draft
from zuglauf.model.operation.date_words import dates_text
from zuglauf.model.operation.dates import NEVER, day_to_show
from zuglauf.model.operation.public_holidays import holidays_of
from zuglauf.model.support.checks import free_name, new_id
from zuglauf.ui.calendars.calendar_fields import calendar_fields, count_text
from zuglauf.ui.calendars.date_stepper import step_button
from zuglauf.ui.calendars.year_view import YearView
from zuglauf.ui.document import Document
from zuglauf.ui.widgets.dialogs import Button, ask, ok_and_cancel
from zuglauf.ui.widgets.forms.form import Form
from zuglauf.ui.widgets.look import colour_label, plain_label, theme

_Drafts = tuple[Draft, ...]


class CalendarDialog(QDialog):
    """The project's calendars as drafts. It stays open, with the reason, while one is refused."""

    def __init__(self, parent: QWidget | None, document: Document) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Calendars"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._document = document
        stored = tuple(map(Draft.of, document.project.calendars))
        self._drafts = self._first = stored or (Draft(tr("Calendar")),)
        self._undone: list[tuple[_Drafts, int]] = []
        self._done: list[tuple[_Drafts, int]] = []
        use = document.train.calendar if document.train else None
        self._row = next((n for n, d in enumerate(stored) if use and d.id == use.calendar_id), 0)
        self.names, self.form, self.year = QListWidget(), Form(), YearView()
        self.names.setAccessibleName(tr("Calendars"))
        self.weekdays = [QCheckBox(tr(name)) for name in WEEKDAYS]
        self.title, self.count = plain_label(), plain_label()
        self.words, self.trains, self.complaint = (plain_label(wrap=True) for _ in range(3))
        self._for_one: list[QWidget] = [self.year, *self.weekdays]
        self._arrange()
        self.names.currentRowChanged.connect(self._choose)
        for box in self.weekdays:
            box.clicked.connect(self._take_weekdays)
        self.year.picked.connect(lambda day: self._put(edit.toggled(self.draft, day)))
        self.year.spanned.connect(lambda a, b: self._put(edit.with_period(self.draft, a, b)))
        self.year.moved.connect(self._show_year)
        self._choose(self._row)
        self.open()

    @property
    def draft(self) -> Draft:
        return self._drafts[self._row]

    def _arrange(self) -> None:
        commands, left, top, right = QHBoxLayout(), QVBoxLayout(), QHBoxLayout(), QVBoxLayout()
        for text, run in (
            (tr("New"), self._new),
            (tr("Duplicate"), self._copy),
            (tr("Delete"), self._delete),
        ):
            commands.addWidget(button := QPushButton(text, autoDefault=False))
            button.clicked.connect(run)
            self._for_one += [button] * (run != self._new)
        self.names.setMinimumHeight(4 * self.fontMetrics().height())
        self.form.setMinimumWidth(self.fontMetrics().horizontalAdvance("n" * 38))
        left.addWidget(self.names, 1)
        left.addLayout(commands)
        left.addWidget(self.form, 2)
        for box in self.weekdays:
            top.addWidget(box)
        top.addStretch()
        back, on = step_button("‹", tr("Previous year")), step_button("›", tr("Next year"))
        back.clicked.connect(lambda: self.year.go_by(-12))
        on.clicked.connect(lambda: self.year.go_by(12))
        for part in (back, self.title, on):
            top.addWidget(part)
        legend = plain_label(
            tr(
                "A click or Space adds or takes out a date. A drag makes a period. Filled: runs. "
                "Underlined: added. Struck out: taken out. Corner: public holiday."
            ),
            wrap=True,
        )
        colour_label(legend, theme().faint)
        colour_label(self.complaint, theme().error)
        right.addLayout(top)
        right.addWidget(self.year, 1)
        for label in (legend, self.words, self.count, self.trains, self.complaint):
            right.addWidget(label)
        right.addWidget(ok_and_cancel(self)[0])
        whole = QHBoxLayout(self)
        whole.addLayout(left)
        whole.addLayout(right, 1)
        self.resize(self.minimumSizeHint().width() + 60, 38 * self.fontMetrics().height())

    def _choose(self, row: int) -> None:
        self.form.settle()
        self._row = max(row, 0)
        if self._drafts:
            self.year.day = day_to_show(
                [self.draft.dates], self._document.filter.on or self.year.day
            )
        self._refresh()

    def _change(self, drafts: _Drafts, row: int) -> None:
        if drafts != self._drafts:
            self._done.append((self._drafts, self._row))
            self._undone.clear()
        self._drafts, self._row = drafts, row
        self._refresh()

    def _put(self, draft: Draft) -> None:
        self._change(tuple(draft if d.id == draft.id else d for d in self._drafts), self._row)

    def _take_weekdays(self) -> None:
        days = sum(box.isChecked() << day for day, box in enumerate(self.weekdays))
        self.form.settle()
        self._put(replace(self.draft, days=days))

    def _add(self, make: Callable[[], Draft]) -> None:
        self.form.settle()
        draft = make()
        name = free_name(draft.name, {each.name for each in self._drafts})
        self._change((*self._drafts, replace(draft, name=name, id=new_id())), len(self._drafts))
        self.form.focus_first_entry()

    def _new(self) -> None:
        self._add(lambda: Draft(tr("Calendar")))

    def _copy(self) -> None:
        self._add(lambda: self.draft)

    def _delete(self) -> None:
        try:
            edit.refuse_if_used(self._document.project, self.draft.id)
        except ZuglaufError as error:
            self.complaint.setText(str(error))
        else:
            self.form.abandon()
            kept = tuple(each for each in self._drafts if each is not self.draft)
            self._change(kept, max(self._row - 1, 0))

    def _refresh(self) -> None:
        self.names.blockSignals(True)  # noqa: FBT003 (Qt takes no keyword here)
        names = [each.name for each in self._drafts]
        if names != [self.names.item(row).text() for row in range(self.names.count())]:
            self.names.clear()
            self.names.addItems(names)
        self.names.setCurrentRow(self._row)
        self.names.blockSignals(False)  # noqa: FBT003
        for widget in self._for_one:
            widget.setEnabled(bool(self._drafts))
        for label in (self.words, self.count, self.trains, self.complaint):
            label.clear()
        if not self._drafts:
            self.form.show_fields([])
            self.year.show_dates(NEVER, NEVER, {})
            return
        draft = self.draft
        place = next((each.holidays.country for each in self._drafts if each.holidays), "")
        self.form.show_fields(calendar_fields(draft, self._put, place), draft.id)
        for day, box in enumerate(self.weekdays):
            box.setChecked(bool(draft.days >> day & 1))
        try:
            self.words.setText(dates_text(draft.dates, [draft.finished()]))
        except ZuglaufError as error:
            self.complaint.setText(str(error))
        numbers = [train.number for train in edit.trains_by(self._document.project, draft.id)]
        self.trains.setText(
            tr("Trains: {trains}.", trains=few(numbers, 12))
            if numbers
            else tr("No train runs by it yet. Choose it under Calendar in a train's properties.")
        )
        self._show_year()

    def _show_year(self) -> None:
        year = self.year.day.year
        self.title.setText(str(year))
        if self._drafts:
            self.year.show_dates(self.draft.dates, self.draft.usual_dates, self._holidays(year))
            self.count.setText(count_text(self.draft.dates, year))

    def _holidays(self, year: int) -> Mapping[date, str]:
        """The stored ones, which are those that count, with their names where these are known."""
        holidays, names = self.draft.holidays, dict[date, str]()
        if holidays is None:
            return {}
        with suppress(ZuglaufError):
            names = holidays_of(holidays.country, year)
        return {day: names.get(day, "") for day in holidays.dates}

    def keyPressEvent(self, event: QKeyEvent) -> None:
        keys = QKeySequence.StandardKey
        for key, source, target in (
            (keys.Undo, self._done, self._undone),
            (keys.Redo, self._undone, self._done),
        ):
            if event.matches(key) and source:
                target.append((self._drafts, self._row))
                self._drafts, self._row = source.pop()
                self._refresh()
        # Enter ends an entry, and must not close the whole editor too.
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def accept(self) -> None:
        self.form.complaint.dismiss()
        self.form.settle()
        if self.form.complaint.isVisible():  # what was being typed is refused
            return
        document, calendars = self._document, []
        try:
            for draft in self._drafts:
                calendars.append(draft.finished())
            document.edit(tr("Change calendars"), edit.with_calendars(document.project, calendars))
        except ZuglaufError as error:
            if len(calendars) < len(self._drafts):
                self._choose(len(calendars))
            self.complaint.setText(str(error))
        else:
            super().accept()

    def reject(self) -> None:
        question, buttons = (
            tr("Discard the changes to the calendars?"),
            Button.Discard | Button.Cancel,
        )
        if self._drafts == self._first or ask(self, question, buttons) == Button.Discard:
            super().reject()
