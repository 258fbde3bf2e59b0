"""Someone at the window, with a mouse and a keyboard."""

import time
from contextlib import contextmanager
from weakref import WeakSet

from PySide6 import __version_info__
from PySide6.QtCore import QEvent, QMimeData, QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import (
    QContextMenuEvent,
    QDragEnterEvent,
    QDropEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QWheelEvent,
)
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QFileDialog, QLineEdit, QMenu
from shiboken6 import isValid

from zuglauf.ui.scheduler import scheduler
from zuglauf.ui.widgets.drawing.canvas import Canvas
from zuglauf.ui.widgets.forms.dialog import ValuesDialog
from zuglauf.ui.worker import Worker

LEFT, NO_BUTTON = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton
NONE, SHIFT, CTRL, ALT = (
    Qt.KeyboardModifier.NoModifier,
    Qt.KeyboardModifier.ShiftModifier,
    Qt.KeyboardModifier.ControlModifier,
    Qt.KeyboardModifier.AltModifier,
)

# Those that have had a request. To find them among a window's children takes milliseconds.
_workers, _request = WeakSet(), Worker.request


def _noted_request(worker, work):
    _workers.add(worker)
    _request(worker, work)


Worker.request = _noted_request


def _is_within(child, window):
    while child is not None and child is not window and isValid(child):
        child = child.parent()
    return child is window


def _wait_a_moment():
    time.sleep(0.001)  # qWait would sleep with the GIL, and so hold up what it waits for
    QApplication.processEvents()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def _plain(text):
    return text.replace("&", "").rstrip("…")


def press_button(parent, text):
    buttons = parent.findChildren(QAbstractButton)
    button = next(b for b in buttons if b.isVisible() and _plain(b.text()).startswith(text))
    QTest.mouseClick(button, LEFT, pos=QPoint(8, button.height() // 2))


class User:
    def __init__(self, window, qtbot):
        self.window, self.document, self.qtbot = window, window.document, qtbot
        self.editor, self.grid, self.form = (
            window.editor,
            window.timetable.grid,
            window.properties.form,
        )
        self.boxes = []  # the texts of the message boxes that were answered

    def activate(self):
        front = QApplication.activeModalWidget() or self.window
        front.activateWindow()
        self.qtbot.waitUntil(front.isActiveWindow)

    def until(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=60_000)

    def settle(self):
        while not self.document.is_current or self._is_hand_ahead():
            _wait_a_moment()
        for _ in range(3):
            QApplication.processEvents()
            while self.document.slot_search.is_busy or self._is_at_work():
                _wait_a_moment()
        return self

    def _is_at_work(self):
        return any(worker.is_busy and _is_within(worker, self.window) for worker in [*_workers])

    def _is_hand_ahead(self):
        led = () if scheduler().turns is None else self.window.findChildren(Canvas)
        return any(each.lead.is_behind or (each.lead.is_on and each._held) for each in led)

    def quit(self):
        for dialog in self.window.findChildren(ValuesDialog):
            dialog.reject()
        self.document.mark_saved(self.document.project, self.document.path)
        self.window.close()
        self.window.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    @property
    def line(self):
        return self.document.line

    @property
    def notice(self):
        return self.window.notice.text() if self.window.notice.isVisible() else ""

    @property
    def steps(self):
        return self.document.history.index()

    # The keyboard.

    def focus(self):
        if QApplication.focusWidget() is None:  # there is no window manager to hand it back
            self.activate()
        assert QApplication.focusWidget() is not None
        return QApplication.focusWidget()

    def keys(self, *sequences):
        for sequence in sequences:
            QTest.keySequence(self.focus(), QKeySequence(sequence))
            self.settle()

    def type(self, text, then="Return"):
        for letter in text:
            if letter.isascii():
                QTest.keyClicks(self.focus(), letter)
            else:
                event = QKeyEvent(QEvent.Type.KeyPress, 0, NONE, letter)
                QApplication.sendEvent(self.focus(), event)
        self.keys(*filter(None, [then]))

    def enter(self, entry, text):
        """Into a field, or into the field of the Properties panel with this label."""
        entry = self.form.editor(entry) if isinstance(entry, str) else entry
        entry.window().activateWindow()
        self.until(entry.window().isActiveWindow)
        entry.setFocus()
        self.keys("Ctrl+A", "Backspace")
        self.type(text)

    def choose(self, combo, text):
        combo = self.form.editor(combo) if isinstance(combo, str) else combo
        row = combo.findText(text, Qt.MatchFlag.MatchStartsWith)
        assert row >= 0, text
        combo.showPopup()
        combo.view().setCurrentIndex(combo.model().index(row, 0))
        QTest.keyClick(combo.view(), Qt.Key.Key_Return)
        self.settle()

    # Menus and dialogs.

    def menu(self, *names, within=None):
        menu = within or self.window.menuBar()
        for name in names:
            if isinstance(menu, QMenu):
                menu.aboutToShow.emit()
            action = next(a for a in menu.actions() if _plain(a.text()).startswith(name))
            assert action.isEnabled(), name
            menu = next(
                (m for m in self.window.findChildren(QMenu) if m.menuAction() is action), None
            )
        action.trigger()
        self.settle()

    def context_menu(self, canvas, at, *names):
        at = at.toPoint()
        event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, canvas.mapToGlobal(at))
        QApplication.sendEvent(canvas.viewport(), event)
        popup = QApplication.activePopupWidget()
        popup.hide()
        self.menu(*names, within=popup)
        popup.close()

    def fill_in(self, *texts):
        """The dialog of values that is open. Returns its complaint."""
        dialog = next(d for d in self.window.findChildren(ValuesDialog) if d.isVisible())
        for editor, text in zip(dialog.editors, texts, strict=False):
            editor.clear()
            QTest.keyClicks(editor, text)
        press_button(dialog, "OK")
        complaint = dialog.complaint.text() if dialog.isVisible() else ""
        if not complaint:
            self.activate()
        self.settle()
        return complaint

    @contextmanager
    def answering(self, *answers):
        """Modal boxes in turn: a path for a file dialog, a button's text, or a function."""
        waiting, failures = list(answers), []

        def answer(box):
            wanted = waiting.pop(0)
            if callable(wanted):
                wanted(box)
            elif isinstance(box, QFileDialog):
                box.findChild(QLineEdit, "fileNameEdit").setText(str(wanted))
                box.accept()
            else:
                self.boxes.append(box.text())
                press_button(box, wanted)

        def look():
            box = QApplication.activeModalWidget()
            if box is not None and type(box).__name__ in (
                "QMessageBox",
                "QFileDialog",
                "ImportDialog",
                "SystemDialog",
                "MapDialog",
            ):
                try:
                    answer(box)
                except Exception as error:
                    failures.append(error)
                    box.reject()

        timer = QTimer(interval=5)
        timer.timeout.connect(look)
        timer.start()
        try:
            yield
        finally:
            timer.stop()
        if failures:
            raise failures[0]
        assert not waiting
        self.settle()

    def show(self, panel):
        self.window.desk.bring_up(panel)
        self.settle().settle()
        return panel

    # The mouse.

    def at(self, position_m, height_m=None):
        """A place in the profile; by default on the line."""
        height_m = self.line.elevation_m(position_m) if height_m is None else height_m
        return self.editor.pixel_of(self.editor.section, position_m, height_m)

    def in_band(self, band, position_m):
        lane = next(lane for lane, each in self.editor.bands.items() if each == band)
        return self.editor.pixel_of(lane, position_m, 0.5)

    def mouse(self, kind, view, at, modifiers=NONE, buttons=LEFT):
        button = NO_BUTTON if kind == QEvent.Type.MouseMove else LEFT
        port = view.viewport()
        event = QMouseEvent(kind, at, port.mapToGlobal(at), button, buttons, modifiers)
        QApplication.sendEvent(port, event)

    def hover(self, at, view=None):
        self.mouse(QEvent.Type.MouseMove, view or self.editor, at, buttons=NO_BUTTON)

    def grab(self, start, end, modifiers=NONE, view=None):
        view = view or self.editor
        self.hover(start, view)
        self.mouse(QEvent.Type.MouseButtonPress, view, start, modifiers)
        for at in ((start + end) / 2, end):
            self.mouse(QEvent.Type.MouseMove, view, at, modifiers)

    def let_go(self, at, modifiers=NONE, view=None):
        self.mouse(QEvent.Type.MouseButtonRelease, view or self.editor, at, modifiers, NO_BUTTON)
        self.settle()

    def drag(self, start, end, modifiers=NONE, view=None):
        self.grab(start, end, modifiers, view)
        self.let_go(end, modifiers, view)

    def click(self, at, modifiers=NONE, view=None):
        self.drag(at, at, modifiers, view)

    def double_click(self, at, view=None):
        self.click(at, view=view)
        self.mouse(QEvent.Type.MouseButtonDblClick, view or self.editor, at)
        self.let_go(at, view=view)

    def wheel(self, at, notches, modifiers=NONE, view=None):
        turn, phase = QPoint(0, 120 * notches), Qt.ScrollPhase.NoScrollPhase
        event = QWheelEvent(at, at, QPoint(), turn, NO_BUTTON, modifiers, phase, False)  # noqa: FBT003
        QApplication.sendEvent((view or self.editor).viewport(), event)

    def click_cell(self, table, row, column, modifiers=NONE):
        index = table.model().index(row, column)
        table.scrollTo(index)
        self.activate()
        table.setFocus()
        QTest.mouseClick(table.viewport(), LEFT, modifiers, table.visualRect(index).center())
        self.settle()

    def drop(self, widget, mime: QMimeData, at=None):
        at, copy = at or QPoint(50, 50), Qt.DropAction.CopyAction
        # Qt 6.12 takes a QPointF here, and deprecates the QPoint of earlier versions.
        entering = QPointF(at) if __version_info__ >= (6, 12) else at
        QApplication.sendEvent(widget, QDragEnterEvent(entering, copy, mime, LEFT, NONE))
        QApplication.sendEvent(widget, QDropEvent(QPointF(at), copy, mime, LEFT, NONE))
        self.settle()

    # The grid.

    def cell(self, row, column):
        return self.grid.timetable.cell(row, column)

    def problems(self):
        return [str(problem.kind) for problem in self.document.analysis.problems]
