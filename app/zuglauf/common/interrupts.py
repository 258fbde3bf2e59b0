"""Ctrl+C, for the whole process.

Python's KeyboardInterrupt will not do. It waits for compiled code to return, which then turns it
into a SystemError, and callbacks of the compiler, of imports and of Qt print it and carry on.
"""

import _thread
import os
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

INTERRUPTED = 130
_drafts: set[os.PathLike[str]] = set()
_drafts_lock = _thread.allocate_lock()


def end_at_interrupt() -> None:
    """From now on Ctrl+C ends the process at once, in silence, and leaves no draft."""
    if _is_ignored():
        return
    signal.signal(signal.SIGINT, lambda *_: _end())
    # Without the thread it waits for compiled code to return.
    if sys.platform != "win32":
        with suppress(OSError, RuntimeError):
            signal.set_wakeup_fd(_start_watching())


def call_at_interrupt(react: Callable[[], None]) -> None:
    """Have Ctrl+C call `react`, for a window, which has work to lose.

    It runs between any two steps of the window's thread.
    """
    if not _is_ignored():
        signal.set_wakeup_fd(-1)
        signal.signal(signal.SIGINT, lambda *_: react())


@contextmanager
def removed_at_interrupt(draft: os.PathLike[str]) -> Iterator[None]:
    with _drafts_lock:
        _drafts.add(draft)
    try:
        yield
    finally:
        _drafts.discard(draft)


def _is_ignored() -> bool:
    """Whether Ctrl+C is ignored, as a shell has it for a job in the background."""
    return signal.getsignal(signal.SIGINT) == signal.SIG_IGN


def _end() -> None:
    for draft in tuple(_drafts):
        with suppress(OSError):
            os.unlink(draft)  # noqa: PTH108
    os._exit(INTERRUPTED)


def _start_watching() -> int:
    """A thread that acts while the main one is in compiled code. Returns what wakes it."""
    reader, writer = os.pipe()
    os.set_blocking(writer, False)

    def watch() -> None:
        while signals := os.read(reader, 1):
            with _drafts_lock:
                # Drafts are left to the thread that writes them, which might make them anew.
                if signals[0] == signal.SIGINT and not _drafts:
                    _end()

    _thread.start_new_thread(watch, ())
    return writer
