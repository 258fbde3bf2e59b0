"""Showing a form's fields. An entry that is refused says why, and the old value stays."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QColor, QIcon, QKeyEvent, QPixmap
from PySide6.QtWidgets import (
    QCheckBox,
    QColorDialog,
    QComboBox,
    QGridLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.notation import as_typed
from zuglauf.ui.widgets.forms.fields import (
    Action,
    Check,
    Choice,
    Colour,
    Entry,
    Field,
    Figure,
    Heading,
    Listing,
    Note,
)
from zuglauf.ui.widgets.look import colour_label, menu_text, plain_label, theme, tooltip
from zuglauf.ui.widgets.text_table import ListTable

_MOST_LIST_ROWS = 9


def _shape(field: Field) -> tuple[object, ...]:
    return type(field), field.label, isinstance(field, Entry) and field.unit


def _is_history_key(event: QKeyEvent) -> bool:
    with_control = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
    return with_control and event.key() in (Qt.Key.Key_Z, Qt.Key.Key_Y)


class Form(QWidget):
    """Makes widgets for a list of fields, and hands each entry to its field's `commit`."""

    committed = Signal()  # its owner should show the fields anew at once

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._fields: Sequence[Field] = ()
        self._editors: list[QWidget] = []
        self._about: object = None
        self._body = QWidget()
        self.complaint = plain_label(wrap=True)
        self._outer = QVBoxLayout(self)
        self._outer.setContentsMargins(0, 0, 0, 0)
        self._outer.addWidget(self._body)
        self._outer.addStretch()

    def show_fields(self, fields: Sequence[Field], about: object = None) -> None:
        """Show these fields. `about` tells one thing's form from another's of the same shape."""
        if about != self._about:
            self.settle()
            self.complaint.hide()
        old, self._fields, self._about = self._fields, fields, about
        if list(map(_shape, old)) != list(map(_shape, fields)):
            self._rebuild()
        for field, editor in zip(fields, self._editors, strict=True):
            _update(editor, field)

    def editor(self, label: str) -> Any:
        pairs = zip(self._fields, self._editors, strict=True)
        return next(e for f, e in pairs if f.label == label and not isinstance(f, Heading))

    def settle(self) -> None:
        """Take what is being typed, as leaving the field would."""
        for editor in self._editors:
            if isinstance(editor, QLineEdit) and editor.isModified():
                editor.editingFinished.emit()

    def focus_first_entry(self) -> None:
        if entry := next((e for e in self._editors if isinstance(e, QLineEdit)), None):
            entry.setFocus()
            entry.selectAll()

    def eventFilter(self, watched: QObject, event: Any) -> bool:
        if event.type() == QEvent.Type.Wheel:
            event.ignore()  # scrolling the form must not change a choice in passing
            return True
        at_rest = isinstance(watched, QLineEdit) and not watched.isModified()
        if at_rest and event.type() == QEvent.Type.ShortcutOverride and _is_history_key(event):
            event.ignore()  # with nothing half typed, undo is the project's and not the field's
            return True
        escape = event.type() == QEvent.Type.KeyPress and event.key() == Qt.Key.Key_Escape
        if escape and isinstance(watched, QLineEdit) and watched.isModified():
            watched.setModified(False)
            _update(watched, self._fields[self._editors.index(watched)])
            return True
        return False

    def _rebuild(self) -> None:
        focused = self.focusWidget()
        focus_name = focused.accessibleName() if focused and focused.hasFocus() else None
        old, self._body, self._editors = self._body, QWidget(), []
        self._grid = grid = QGridLayout(self._body)
        grid.setContentsMargins(8, 4, 8, 8)
        grid.setVerticalSpacing(3)
        grid.setColumnStretch(0, 5)
        grid.setColumnStretch(1, 6)
        self.complaint = plain_label(wrap=True)
        self.complaint.setParent(self._body)
        self.complaint.hide()
        for index, field in enumerate(self._fields):
            editor = self._make(field)
            editor.setAccessibleName(field.label)
            self._editors.append(editor)
            row = 2 * index  # the row below each field is for a complaint
            if isinstance(field, Entry | Choice | Colour | Figure):
                label = plain_label(field.label, wrap=True)
                label.setBuddy(editor)
                grid.addWidget(label, row, 0)
                unit = field.unit if isinstance(field, Entry) else ""
                grid.addWidget(editor, row, 1, 1, 1 if unit else 2)
                if unit:
                    grid.addWidget(plain_label(unit), row, 2)
            else:
                grid.addWidget(editor, row, 0, 1, 3)
        self._outer.replaceWidget(old, self._body)
        self._body.show()
        for editor in self._editors:
            if editor.accessibleName() == focus_name and not isinstance(editor, QLabel):
                editor.setFocus()
        old.hide()
        old.deleteLater()

    def _make(self, field: Field) -> QWidget:
        editor: QWidget
        match field:
            case Entry():
                editor = entry = QLineEdit()
                entry.editingFinished.connect(lambda: self._typed(entry))
                entry.installEventFilter(self)
            case Choice():
                editor = combo = QComboBox()
                combo.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
                combo.installEventFilter(self)
                combo.activated.connect(
                    lambda row: self._commit(combo, lambda now: now.commit(now.options[row][1]))
                )
            case Check():
                editor = box = QCheckBox(menu_text(field.label))
                box.clicked.connect(lambda on: self._commit(box, lambda now: now.commit(on)))
            case Action():
                editor = button = QPushButton(menu_text(field.label))
                button.setAutoDefault(False)
                button.clicked.connect(lambda: self._commit(button, lambda now: now.commit()))
            case Colour():
                editor = swatch = QPushButton()
                swatch.clicked.connect(lambda: self._commit(swatch, self._pick_colour))
            case Listing():
                editor = table = ListTable(field.label)
                table.refused.connect(lambda cause: self._complain(table, cause))
            case _:
                editor = plain_label(wrap=True)
                if isinstance(field, Heading):
                    font = editor.font()
                    font.setBold(True)
                    editor.setFont(font)
                    editor.setContentsMargins(0, 7, 0, 1)
        # The panel's width is the user's choice, not that of its longest entry.
        policy = editor.sizePolicy()
        policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
        editor.setSizePolicy(policy)
        return editor

    def _pick_colour(self, field: Colour) -> None:
        if (colour := QColorDialog.getColor(QColor(field.value), self)).isValid() and field.commit:
            field.commit(colour.name())

    def _typed(self, entry: QLineEdit) -> None:
        if entry.isModified():
            entry.setModified(False)
            text = entry.text()
            with as_typed():
                self._commit(entry, lambda now: text == now.text or now.commit(text))

    def _commit(self, editor: QWidget, commit: Callable[[Any], object]) -> None:
        if editor not in self._editors:
            return
        try:
            commit(self._fields[self._editors.index(editor)])
            self._complain(editor, "")
            self.committed.emit()
        except ZuglaufError as error:
            self._complain(editor, str(error))
        if editor in self._editors:
            _update(editor, self._fields[self._editors.index(editor)])

    def _complain(self, editor: QWidget, cause: str) -> None:
        self.complaint.setText(cause)
        self.complaint.setVisible(bool(cause))
        if cause and editor in self._editors:
            colour_label(self.complaint, theme().error)
            self._grid.removeWidget(self.complaint)
            self._grid.addWidget(self.complaint, 2 * self._editors.index(editor) + 1, 0, 1, 3)


def _update(editor: Any, field: Field) -> None:
    match field:
        case Heading():
            editor.setText(field.label)
        case Note():
            editor.setText(field.text)
            editor.setVisible(bool(field.text))
            colour_label(editor, theme().error if field.is_error else theme().faint)
        case Figure():
            editor.setText(field.text)
            editor.setToolTip(tooltip(field.tip))
        case Entry():
            if not editor.isModified() and editor.text() != field.text:
                editor.setText(field.text)
                editor.setCursorPosition(0)
            if editor.isReadOnly() != (field.commit is None):  # or it lays the window out again
                editor.setReadOnly(field.commit is None)
                editor.setFrame(field.commit is not None)
            editor.setPlaceholderText(field.hint)
            editor.setToolTip(tooltip(field.tip))
        case Choice():
            names, values = [n for n, _ in field.options], [v for _, v in field.options]
            if names != editor.property("names"):
                editor.setProperty("names", names)
                editor.clear()
                editor.addItems(names)
                editor.view().setMinimumWidth(editor.view().sizeHintForColumn(0) + 24)
            editor.setCurrentIndex(values.index(field.value) if field.value in values else -1)
            editor.setToolTip(tooltip(editor.currentText()))
            editor.setEnabled(field.commit is not None)
        case Check():
            editor.setChecked(field.value)
            editor.setEnabled(field.commit is not None)
        case Colour():
            patch = QPixmap(16, 16)
            patch.fill(QColor(field.value))
            editor.setIcon(QIcon(patch))
            editor.setText(field.value)
        case Action():
            editor.setEnabled(field.commit is not None)
        case Listing():
            editor.show_list(field.heads, field.rows, field.commit, field.required)
            rows = min(len(editor.table.rows), _MOST_LIST_ROWS)
            header = editor.horizontalHeader().sizeHint().height()
            editor.setFixedHeight(header + rows * editor.verticalHeader().defaultSectionSize() + 4)
