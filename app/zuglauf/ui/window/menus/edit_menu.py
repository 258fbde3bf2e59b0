"""The Edit menu's undo and redo, and its cut, copy and paste."""

from functools import partial

from PySide6.QtCore import QEvent
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractItemView, QApplication, QMenu, QWidget

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.ui.document import Document
from zuglauf.ui.widgets.look import menu_text
from zuglauf.ui.window.actions import Actions

Key = QKeySequence.StandardKey
_CLIPBOARD = (
    ("cut", mark("Cut"), Key.Cut, mark("There is nothing to cut here.")),
    ("copy", mark("Copy"), Key.Copy, mark("There is nothing to copy here.")),
    ("paste", mark("Paste"), Key.Paste, mark("Nothing can be pasted here.")),
)


def add_history(menu: QMenu, actions: Actions, document: Document) -> list[QAction]:
    history = document.history
    undo = actions.add(menu, "", history.undo, Key.Undo, picture="undo")
    redo = actions.add(menu, "", history.redo, picture="redo")
    redo.setShortcuts([QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")])

    def name_steps() -> None:
        for action, plain, named, step in (
            (undo, tr("Undo"), tr("Undo: {step}"), history.undoText()),
            (redo, tr("Redo"), tr("Redo: {step}"), history.redoText()),
        ):
            action.setEnabled(bool(step))
            action.setText(menu_text(named.format(step=step)) if step else plain)
            action.setToolTip(plain)

    history.indexChanged.connect(name_steps)
    name_steps()
    return [undo, redo]


def add_clipboard(menu: QMenu, actions: Actions) -> None:
    """Add Cut, Copy and Paste. They only name their keys, which stay each field's and view's."""
    for method, title, key, refusal in _CLIPBOARD:
        keys = QKeySequence(key).toString(QKeySequence.SequenceFormat.NativeText)
        run = partial(_pass_on, method, key, tr(refusal))
        actions.add(menu, f"{tr(title)}\t{keys}", run, settles=False)


def _pass_on(method: str, key: Key, refusal: str) -> None:
    """Call the method of the focused view, or failing that press the key there."""
    focused = QApplication.focusWidget()
    widget: QWidget | None = focused
    while widget is not None:
        if callable(run := getattr(widget, method, None)):
            run()
            return
        widget = None if isinstance(widget, QAbstractItemView) else widget.parentWidget()
    pressed = QKeySequence(key)[0]  # type: ignore[index]
    event = QKeyEvent(QEvent.Type.KeyPress, pressed.key(), pressed.keyboardModifiers())
    if not (focused and QApplication.sendEvent(focused, event) and event.isAccepted()):
        raise ZuglaufError(refusal)
