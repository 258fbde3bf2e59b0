"""Starting the program's window."""

import gc
import sys
import threading
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from zuglauf.common.interrupts import INTERRUPTED, call_at_interrupt
from zuglauf.common.trail import keep_trail
from zuglauf.ui.appearance import chosen_language, dress, use_language
from zuglauf.ui.crash_report import CrashReporter
from zuglauf.ui.scheduler import Job, Urgency
from zuglauf.ui.window.files import last_file
from zuglauf.ui.window.main_window import MainWindow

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
    # The example would only flash up, and be calculated first.
    window = MainWindow(blank=bool(path or last_file()))
    CrashReporter(window, window.files.save_as).install()
    window.show()
    QTimer.singleShot(0, window, lambda: window.files.begin(path))
    _collect_when_idle(window)
    QTimer.singleShot(_SETTLED_MS, window, threading.Thread(target=_load_store).start)
    return window


def _load_store() -> None:
    """Load SQLAlchemy ahead, so that neither the start nor the first save waits for it."""
    import zuglauf.store.project_file  # noqa: F401


def _collect_when_idle(window: MainWindow) -> None:
    """Collect garbage between drags, and only in the window's thread.

    Left to itself, Python collects in mid-drag, and in threads that must not free Qt objects.
    """

    def collect() -> None:
        young, middle, old = gc.get_count()
        if young > 700:
            gc.collect(2 if old > 10 else int(middle > 10))

    gc.freeze()
    timer = QTimer(window, interval=500)
    timer.timeout.connect(Job(window, collect, Urgency.AT_LEISURE).request)
    QTimer.singleShot(_SETTLED_MS, timer, timer.start)
