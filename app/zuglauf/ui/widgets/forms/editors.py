"""Putting a field's value into its widget."""

from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QIcon, QPixmap

from zuglauf.common.i18n import tr
from zuglauf.ui.widgets.forms.fields import (
    Action,
    Check,
    Choice,
    Colour,
    Entry,
    Field,
    Figure,
    Listing,
    Note,
)
from zuglauf.ui.widgets.look import colour_label, theme, tooltip

_MOST_LIST_ROWS = 9


def mixed_text() -> str:
    return tr("(mixed)")


def show_value(editor: Any, field: Field) -> None:
    """Bring a field's widget up to date. What is half typed stays."""
    match field:
        case Note():
            editor.setText(field.text)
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
            editor.setPlaceholderText(mixed_text() if field.mixed else field.hint)
            editor.setToolTip(tooltip(field.tip))
        case Choice():
            names, values = [n for n, _ in field.options], [v for _, v in field.options]
            if names != editor.property("names"):
                editor.setProperty("names", names)
                editor.clear()
                editor.addItems(names)
            known = field.value in values and not field.mixed
            if editor.placeholderText() != (hint := mixed_text() if field.mixed else ""):
                editor.setPlaceholderText(hint)
            editor.setCurrentIndex(values.index(field.value) if known else -1)
            editor.setToolTip(tooltip(editor.currentText()))
            editor.setEnabled(field.commit is not None)
        case Check():
            state = Qt.CheckState.Checked if field.value else Qt.CheckState.Unchecked
            editor.setCheckState(Qt.CheckState.PartiallyChecked if field.mixed else state)
            editor.setTristate(field.mixed)  # so that a click never leads back to mixed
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
