"""Showing a form's fields. An entry that is refused says why, and the old value stays."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QResizeEvent
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QCheckBox,
    QColorDialog,
    QGridLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import as_typed
from zuglauf.ui.widgets.forms.choice_box import ChoiceBox
from zuglauf.ui.widgets.forms.complaint import Complaint
from zuglauf.ui.widgets.forms.editors import show_value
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
from zuglauf.ui.widgets.forms.folding import FoldButton, Folds
from zuglauf.ui.widgets.look import menu_text, plain_label
from zuglauf.ui.widgets.text_table import ListTable

_FILTERED = QEvent.Type.Wheel, QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress


def _shape(field: Field) -> tuple[object, ...]:
    if isinstance(field, Heading) and field.key:  # a new title alone must not swallow a click
        return Heading, field.key
    return type(field), field.label, isinstance(field, Entry) and field.unit


def _is_history_key(event: QKeyEvent) -> bool:
    with_control = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
    return with_control and event.key() in (Qt.Key.Key_Z, Qt.Key.Key_Y)


def _typing_in(editor: QWidget) -> QLineEdit | None:
    """The entry, or the table's open cell, if something is half typed there."""
    if isinstance(editor, ListTable) and editor.state() == editor.State.EditingState:
        return next((c for c in editor.findChildren(QLineEdit) if not c.isHidden()), None)
    return editor if isinstance(editor, QLineEdit) and editor.isModified() else None


class Form(QWidget):
    """Makes widgets for a list of fields, and hands each entry to its field's `commit`."""

    committed = Signal()  # its owner should show the fields anew at once

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        # Its owner's chance to make sure that an entry reaches what the form shows.
        self.committing: Callable[[], AbstractContextManager[object]] = nullcontext
        self._fields: Sequence[Field] = ()
        # By field, its editor with label and unit. They are made when it is first shown.
        self._rows: dict[int, list[QWidget]] = {}
        self._editors: dict[QWidget, int] = {}
        self._about: object = None
        self._kind = ""
        self._is_committing = False
        self._folds = Folds()
        self._body = QWidget()
        self._grid = QGridLayout(self._body)
        self._refused: QWidget | None = None
        self.complaint = Complaint(self)
        self._outer = QVBoxLayout(self)
        self._outer.setContentsMargins(0, 0, 0, 0)
        self._outer.addWidget(self._body)
        self._outer.addStretch()

    def show_fields(self, fields: Sequence[Field], about: object = None, kind: str = "") -> None:
        """Show these fields. `about` tells one thing's form from another's of the same shape.

        Forms of one `kind` share which of their groups are folded.
        """
        if is_other := about != self._about:
            self.settle()
            self.complaint.dismiss()
        old, self._fields, self._about, self._kind = self._fields, fields, about, kind
        # A table's cursor and unfinished row must not pass to another thing.
        has_table = any(isinstance(field, Listing) for field in fields)
        if list(map(_shape, old)) != list(map(_shape, fields)) or (is_other and has_table):
            self._rebuild(old)
        else:
            self._show_values()

    def editor(self, label: str) -> Any:
        """The widget of the field with this label. Its group is opened for it."""
        index = next(
            index
            for index, field in enumerate(self._fields)
            if field.label == label and not isinstance(field, Heading)
        )
        return self._revealed(index)

    def settle(self) -> None:
        """Take what is being typed, as leaving the field would."""
        if self._is_committing:
            return
        for editor in list(self._editors):
            if (typed := _typing_in(editor)) is None:
                continue
            if isinstance(editor, ListTable):
                editor.commitData(typed)
                editor.closeEditor(typed, QAbstractItemDelegate.EndEditHint.NoHint)
            else:
                self._typed(typed)

    def abandon(self) -> None:
        """Drop what is being typed, because what it was meant for is gone."""
        for editor, index in self._editors.items():
            if typed := _typing_in(editor):
                typed.setModified(False)
                if isinstance(editor, ListTable):
                    editor.closeEditor(typed, QAbstractItemDelegate.EndEditHint.RevertModelCache)
                self._show_value(editor, self._fields[index])

    def focus_first_entry(self) -> None:
        for index, field in enumerate(self._fields):
            if isinstance(field, Entry):
                (entry := self._revealed(index)).setFocus()
                entry.selectAll()
                return

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._place_complaint()

    def eventFilter(self, watched: QObject, event: Any) -> bool:
        if (kind := event.type()) not in _FILTERED:
            return False
        if kind == QEvent.Type.Wheel:
            event.ignore()  # scrolling the form must not change a choice in passing
            return True
        at_rest = isinstance(watched, QLineEdit) and not watched.isModified()
        if at_rest and kind == QEvent.Type.ShortcutOverride and _is_history_key(event):
            event.ignore()  # with nothing half typed, undo is the project's and not the field's
            return True
        escape = kind == QEvent.Type.KeyPress and event.key() == Qt.Key.Key_Escape
        if escape and isinstance(watched, QLineEdit) and watched.isModified():
            watched.setModified(False)
            show_value(watched, self._fields[self._editors[watched]])
            return True
        if escape and self.complaint.isVisible():
            self.complaint.dismiss()
            return True
        return False

    def _heading_over(self, index: int) -> int | None:
        above = (i for i in range(index, -1, -1) if isinstance(self._fields[i], Heading))
        return next(above, None)

    def _revealed(self, index: int) -> Any:
        """A field's editor, with its group open."""
        over = self._heading_over(index)
        if over is not None and self._is_folded(self._fields[over]):
            self._fold(self._rows[over][0], folded=False)
        return self._rows[index][0]

    def _is_folded(self, field: Field) -> bool:
        return isinstance(field, Heading) and self._folds.is_folded(self._kind, field)

    def _fold(self, button: QWidget, *, folded: bool) -> None:
        heading = self._fields[self._editors[button]]
        assert isinstance(heading, Heading)
        self._folds.put(self._kind, heading, folded=folded)
        self.settle()
        self._show_values()
        self._place_complaint()

    def _show_value(self, editor: QWidget, field: Field) -> None:
        if isinstance(field, Listing) and field.commit:
            field = replace(field, commit=partial(self._commit_rows, editor))
        show_value(editor, field)

    def _show_values(self) -> None:
        folded, before = False, None
        for index, field in enumerate(self._fields):
            shown = not folded
            if isinstance(field, Heading):
                folded, shown = self._is_folded(field), True
            elif isinstance(field, Note):
                shown = bool(field.text) and (shown or field.is_error)
            if index not in self._rows and (shown or isinstance(field, Note)):
                self._add_row(index, field, before)
            if not (row := self._rows.get(index)):
                continue
            self._show_value(editor := row[0], field)
            if isinstance(editor, FoldButton):
                editor.show_group(field.label, folded=folded)
            if editor.isHidden() == shown:
                for widget in row:
                    widget.setVisible(shown)
            before = before if isinstance(editor, QLabel) else editor

    def _add_row(self, index: int, field: Field, before: QWidget | None) -> None:
        """`before` is the editor from which Tab is to lead to it."""
        grid, editor = self._grid, self._make(field)
        editor.setAccessibleName(field.label)
        row = self._rows[index] = [editor]
        self._editors[editor] = index
        if isinstance(field, Entry | Choice | Colour | Figure):
            row.append(label := plain_label(menu_text(field.label), wrap=True))
            label.setBuddy(editor)
            unit = field.unit if isinstance(field, Entry) else ""
            if isinstance(field, Choice) and field.wide:
                grid.addLayout(stacked := QVBoxLayout(), index, 0, 1, 3)
                stacked.addWidget(label)
                stacked.addWidget(editor)
            else:
                grid.addWidget(label, index, 0)
                grid.addWidget(editor, index, 1, 1, 1 if unit else 2)
            if unit:
                row.append(plain_label(unit))
                grid.addWidget(row[-1], index, 2)
        else:
            grid.addWidget(editor, index, 0, 1, 3)
        if before:
            self.setTabOrder(before, editor)

    def _rebuild(self, old_fields: Sequence[Field]) -> None:
        focused, focus = self.focusWidget(), None
        # New results may change the rows while something is being typed.
        typing = isinstance(focused, QLineEdit) and focused.isModified()
        if focused in self._editors and focused.hasFocus():
            *above, name = (field.label for field in old_fields[: self._editors[focused] + 1])
            focus = name, above.count(name)  # labels may repeat
        old, self._body, self._editors, self._rows = self._body, QWidget(self), {}, {}
        self._grid = grid = QGridLayout(self._body)
        grid.setContentsMargins(8, 4, 8, 8)
        grid.setVerticalSpacing(3)
        grid.setColumnStretch(0, 5)
        grid.setColumnStretch(1, 6)
        self._show_values()
        self._outer.replaceWidget(old, self._body)
        self._body.show()
        self.complaint.raise_()
        if focus and (heir := self._namesake(*focus)):
            heir.setFocus()
            if typing and isinstance(heir, QLineEdit) and isinstance(focused, QLineEdit):
                heir.setText(focused.text())
                heir.setCursorPosition(focused.cursorPosition())
                heir.setModified(True)
        old.hide()
        old.deleteLater()

    def _namesake(self, label: str, nth: int) -> QWidget | None:
        """The editor of the `nth` field with this label, or else of the last before it."""
        named = [index for index, field in enumerate(self._fields) if field.label == label]
        editors = (self._rows[index][0] for index in named[nth::-1] if index in self._rows)
        return next((each for each in editors if not isinstance(each, QLabel)), None)

    def _make(self, field: Field) -> QWidget:
        editor: QWidget
        match field:
            case Entry():
                editor = entry = QLineEdit()
                entry.editingFinished.connect(lambda: self._typed(entry))
                entry.textEdited.connect(self.complaint.dismiss)
                entry.installEventFilter(self)
            case Choice():
                editor = combo = ChoiceBox()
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
            case Heading() if field.label:
                editor = title = FoldButton()
                title.fold_wanted.connect(lambda folded: self._fold(title, folded=folded))
            case _:
                editor = plain_label(wrap=True)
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
            self._hand_over(editor, commit)
            self._complain(editor, "")
            self.committed.emit()
        except ZuglaufError as error:
            self._complain(editor, str(error))
        if editor in self._editors:
            show_value(editor, self._fields[self._editors[editor]])

    def _commit_rows(self, table: QWidget, rows: list[list[str]]) -> None:
        if table in self._editors:
            self._hand_over(table, lambda now: now.commit(rows))

    def _hand_over(self, editor: QWidget, commit: Callable[[Any], object]) -> None:
        index = self._editors[editor]
        shape = _shape(self._fields[index])
        self._is_committing = True
        try:
            with self.committing():  # which may show newer fields
                if index >= len(self._fields) or _shape(self._fields[index]) != shape:
                    raise ZuglaufError(tr("Not entered, because the form has changed meanwhile."))
                commit(self._fields[index])
        finally:
            self._is_committing = False

    def _complain(self, editor: QWidget, cause: str) -> None:
        if not cause:
            self.complaint.dismiss()
            return
        self._refused, name = editor, editor.accessibleName()
        self.complaint.say(cause if cause.startswith(name) else f"{name}: {cause}")
        self._place_complaint()

    def _place_complaint(self) -> None:
        if self.complaint.isHidden() or not self._editors:
            return
        beside = self._refused if self._refused in self._editors else self._rows[0][0]
        assert beside is not None
        if beside.isHidden():
            beside = self._rows[self._heading_over(self._editors[beside]) or 0][0]
        self.complaint.place(beside)
