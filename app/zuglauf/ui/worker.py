"""Work in a thread of its own. The newest request wins."""

import logging
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from zuglauf.ui.scheduler import scheduler

_log = logging.getLogger(__name__)
_Result = TypeVar("_Result")
_LONGEST_HOLD_S = 2
_may_begin = threading.Event()
_may_begin.set()


def hold_workers() -> Callable[[], None]:
    """Keep new workers from taking the GIL, until the function that is returned is called."""
    _may_begin.clear()
    return _may_begin.set


class Worker(QObject):
    """Runs one piece of work at a time in a thread, and signals its result to the window's."""

    finished = Signal(object)  # the result of the last request, or of an earlier one
    _returned = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._thread = ThreadPoolExecutor(1, "worker", partial(_may_begin.wait, _LONGEST_HOLD_S))
        self._waiting: Callable[[], object] | None = None
        self.is_busy = self._stopped = False
        self._returned.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def is_behind(self) -> bool:
        """Whether a request has come since the last piece of work began."""
        return self._waiting is not None

    def request(self, work: Callable[[], object]) -> None:
        self._waiting = work
        if not self.is_busy and scheduler().turns is None:
            self._start_next()
        elif not self.is_busy:  # once the edit is through, or the two would share the GIL
            self.is_busy = True
            QTimer.singleShot(0, self, self._start_next)

    def submit(self, work: Callable[[], _Result]) -> Future[_Result]:
        """Queue work that no later request may take the place of."""
        return self._thread.submit(work)

    def stop(self) -> None:
        self._stopped = True
        self._thread.shutdown()

    def _start_next(self) -> None:
        work, self._waiting = self._waiting, None
        self.is_busy = work is not None and not self._stopped
        if work is not None and self.is_busy:
            self._thread.submit(work).add_done_callback(self._returned.emit)

    def _deliver(self, future: Future[object]) -> None:
        # The next piece of work waits until this result is painted: sharing the GIL slows both.
        QTimer.singleShot(0, self, lambda: QTimer.singleShot(0, self, self._start_next))
        if error := future.exception():
            _log.info("Work for %s failed: %r", type(self.parent()).__name__, error)
        if not self._stopped:
            self.finished.emit(future.result())  # an error in the work is raised here
