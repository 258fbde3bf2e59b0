"""The Properties panel."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QScrollArea, QToolButton, QVBoxLayout, QWidget

from zuglauf.common.i18n import tr
from zuglauf.ui.document import Document
from zuglauf.ui.properties import line_form, part_forms, project_form, train_form, vehicle_form
from zuglauf.ui.selection import Part, Subject
from zuglauf.ui.widgets.forms.fields import Field
from zuglauf.ui.widgets.forms.form import Form
from zuglauf.ui.widgets.live import Live

_FORMS: dict[Part, Callable[[Document], list[Field]]] = {
    Part.PROJECT: project_form.fields,
    Part.LINE: line_form.fields,
    Part.POINTS: part_forms.point_fields,
    Part.GRADIENT: part_forms.gradient_fields,
    Part.STATION: part_forms.station_fields,
    Part.STRETCH: part_forms.stretch_fields,
    Part.PIECE: part_forms.piece_fields,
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
        self._shown = document.subject
        self.live = Live(
            self,
            self._refresh,
            document.changed,
            document.selected,
            document.analysed,
            document.slot_search.found,
        )
        self.form.committed.connect(self.live.now)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.form.focus_first_entry()

    def _show(self, part: Part) -> None:
        self.form.settle()
        self._document.select(Subject(part))
        self.live.now()

    def _refresh(self) -> None:
        document = self._document
        subject = document.subject
        for part, button in self._buttons.items():
            button.setChecked(part == subject.part)
        self._buttons[Part.TRAIN].setEnabled(document.train is not None)
        self.form.show_fields(_FORMS[subject.part](document), document.selection, subject.part.name)
        other_vehicle = subject.part == Part.VEHICLE and subject != self._shown
        if subject.part != self._shown.part or other_vehicle:
            self._scroll.verticalScrollBar().setValue(0)
        self._shown = subject
