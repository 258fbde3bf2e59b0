"""Starting the program's window."""

import gc
import sys
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QApplication, QWidget

from zuglauf.common.interrupts import INTERRUPTED, call_at_interrupt
from zuglauf.common.progress import compiling_listeners
from zuglauf.common.trail import keep_trail
from zuglauf.ui.appearance import chosen_language, dress, use_language
from zuglauf.ui.crash_report import CrashReporter
from zuglauf.ui.scheduler import Job, Urgency
from zuglauf.ui.window.files import last_file
from zuglauf.ui.window.main_window import MainWindow
from zuglauf.ui.worker import hold_workers

_SETTLED_MS = 2000
_SWITCH_INTERVAL_S = 0.001  # how long the window may wait for a calculating thread


def run_window(path: Path | None) -> int:
    application = QApplication(["zuglauf"])
    window = open_window(application, path)
    interrupted = False

    def close() -> None:
        nonlocal interrupted
        interrupted = window.close()  # it asks about unsaved work, and may be told to stay

    call_at_interrupt(lambda: QTimer.singleShot(0, window, close))
    status = application.exec()
    window.deleteLater()
    return INTERRUPTED if interrupted else status


def open_window(application: QApplication, path: Path | None) -> MainWindow:
    keep_trail()
    sys.setswitchinterval(_SWITCH_INTERVAL_S)
    gc.disable()
    use_language(chosen_language())
    dress(application)
    release_workers = hold_workers()  # loading numba would halve the pace of building the window
    # The example would only flash up, and be calculated first.
    window = MainWindow(blank=bool(path or last_file()))
    CrashReporter(window, window.files.save_as).install()
    compiling_listeners.append(window.compiling.emit)

    def begin() -> None:
        release_workers()
        window.files.begin(path)

    _WhenPainted(window, begin)
    window.show()
    _collect_when_idle(window)
    return window


class _WhenPainted(QObject):
    """Calls a function once, when a window is on screen, or when it seems that it will not be."""

    def __init__(self, window: QWidget, run: Callable[[], None]) -> None:
        super().__init__(window)
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(run)
        self._timer.start(_SETTLED_MS)
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Paint:
            watched.removeEventFilter(self)
            if self._timer.isActive():
                self._timer.start(0)
        return False


def _collect_when_idle(window: MainWindow) -> None:
    """Collect garbage between drags, and only in the window's thread.

    Left to itself, Python collects in mid-drag, and in threads that must not free Qt objects.
    """

    def collect() -> None:
        young, middle, old = gc.get_count()
        if young > 700:
            gc.collect(2 if old > 10 else int(middle > 10))

    def settle() -> None:
        gc.freeze()  # what has been loaded by now stays, and need never be looked through
        timer.start()

    timer = QTimer(window, interval=500)
    timer.timeout.connect(Job(window, collect, Urgency.AT_LEISURE).request)
    QTimer.singleShot(_SETTLED_MS, timer, settle)
