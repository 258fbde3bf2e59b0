"""The Properties panel."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from PySide6.QtCore import Qt
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QScrollArea, QToolButton, QVBoxLayout, QWidget

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.ui.document import Document
from zuglauf.ui.plan import forms as plan_forms
from zuglauf.ui.properties import (
    line_form,
    part_forms,
    project_form,
    station_form,
)
from zuglauf.ui.properties.junction_fields import with_junction
from zuglauf.ui.properties.trains import train_form
from zuglauf.ui.properties.vehicles import vehicle_form
from zuglauf.ui.selection import Part, Selection, Subject
from zuglauf.ui.widgets.forms.fields import Field
from zuglauf.ui.widgets.forms.form import Form
from zuglauf.ui.widgets.live import Resting

_FORMS: dict[Part, Callable[[Document], list[Field]]] = {
    Part.PROJECT: project_form.fields,
    Part.LINE: line_form.fields,
    Part.POINTS: part_forms.point_fields,
    Part.GRADIENT: part_forms.gradient_fields,
    Part.STATION: lambda document: with_junction(station_form.station_fields(document), document),
    Part.STRETCH: part_forms.stretch_fields,
    Part.PIECE: part_forms.piece_fields,
    Part.INTERSECTION: plan_forms.intersection_fields,
    Part.WAYMARK: plan_forms.waymark_fields,
    Part.TRAIN: train_form.fields,
    Part.VEHICLE: vehicle_form.fields,
}


class PropertiesPanel(QWidget):
    """Shows the form of whatever is selected, and keeps it up to date."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.form = Form()
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setFrameShape(QFrame.Shape.NoFrame)
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        # A bar that came and went would wrap the labels anew.
        self._scroll.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._scroll.setWidget(self.form)
        shortcuts, self._buttons = QHBoxLayout(), dict[Part, QToolButton]()
        for part, name in (
            (Part.TRAIN, tr("Train")),
            (Part.LINE, tr("Line")),
            (Part.PROJECT, tr("Project")),
        ):
            self._buttons[part] = button = QToolButton()
            button.setText(name)
            button.setCheckable(True)
            button.setAutoRaise(True)
            button.clicked.connect(lambda _=False, part=part: self._show(part))
            shortcuts.addWidget(button)
        shortcuts.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(shortcuts)
        layout.addWidget(self._scroll)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("n" * 34))
        self._shown, self._shown_of = document.selection, document.project
        self._unseen = ""  # a complaint whose form went before it could be read
        self.live = Resting(
            self,
            self._refresh,
            document.changed,
            document.selected,
            document.analysed,
            document.slot_search.found,
            document.buffer_search.found,
        ).live
        self.form.committed.connect(self.live.now)
        self.form.committing = self._as_shown
        document.replaced.connect(self.form.abandon)
        document.changed.connect(self.form.complaint.dismiss)
        document.selected.connect(self._drop_complaint)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.form.focus_first_entry()

    def _show(self, part: Part) -> None:
        self.form.settle()
        self._document.select(Subject(part))
        self.live.now()

    def _drop_complaint(self) -> None:
        complaint = self.form.complaint
        if complaint.text() and not complaint.was_seen:
            self._unseen = complaint.text()
        complaint.dismiss()

    @contextmanager
    def _as_shown(self) -> Iterator[None]:
        """Have an entry reach the thing on show, as it is now, whatever was selected since."""
        document, shown = self._document, self._shown
        wanted, is_behind = document.selection, document.project is not self._shown_of
        try:
            if wanted != shown:
                self._select(shown)
                # Points and stretches go by their numbers, which an edit may have given to others.
                if document.selection != shown or (is_behind and shown.subject.indices):
                    raise ZuglaufError(tr("Not entered, because the form has changed meanwhile."))
            if is_behind:
                self._show_form()
            yield
        finally:
            if wanted != shown:
                self._select(wanted)

    def _select(self, selection: Selection) -> None:
        if selection.line_id in self._document.project.by_id:
            self._document.select(selection.subject, selection.train_ids, selection.line_id)

    def _refresh(self) -> None:
        document, before = self._document, self._shown.subject
        if document.selection != self._shown:
            self.form.settle()
            self._drop_complaint()
        subject = document.subject
        for part, button in self._buttons.items():
            button.setChecked(part == subject.part)
        self._buttons[Part.TRAIN].setEnabled(document.train is not None)
        self._show_form()
        if subject.part != before.part or (subject.part == Part.VEHICLE and subject != before):
            self._scroll.verticalScrollBar().setValue(0)
        if unseen := self._unseen:
            self._unseen = ""
            document.refused.emit(unseen)

    def _show_form(self) -> None:
        document, part = self._document, self._document.subject.part
        self._shown, self._shown_of = document.selection, document.project
        self.form.show_fields(_FORMS[part](document), document.selection, part.name)
