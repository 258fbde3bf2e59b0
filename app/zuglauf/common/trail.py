"""The trail of what the program did last, which tells an error report what led up to the error.

Modules log to `logging.getLogger(__name__)`, in English, and never for a mere move of the mouse.
What a script can reach logs at INFO, which Python shows only to those who ask for it.
"""

import logging
import platform
from collections import deque

_MOST_RECORDS, _LONGEST_MESSAGE = 100, 400


class Trail(logging.Handler):
    """Keeps the last records in memory, a line each, and as text so that they hold no project."""

    def __init__(self) -> None:
        super().__init__()
        self._lines: deque[str] = deque(maxlen=_MOST_RECORDS)
        self._clock = logging.Formatter()
        self._last, self._times = "", 0

    def emit(self, record: logging.LogRecord) -> None:
        try:
            message = " ".join(record.getMessage().split())
        except Exception:  # the log is a help, and must not become a failure itself
            message = str(record.msg)
        if len(message) > _LONGEST_MESSAGE:
            message = f"{message[:_LONGEST_MESSAGE]}…"
        entry = f"{record.name}: {message}"
        line = f"{self._clock.formatTime(record, '%H:%M:%S')} {entry}"
        if entry == self._last:  # a key that is held down must not push all else out
            self._times += 1
            self._lines[-1] = f"{line} ({self._times} times)"
        else:
            self._last, self._times = entry, 1
            self._lines.append(line)

    def lines(self) -> list[str]:
        """The records, oldest first."""
        return list(self._lines.copy())  # one step, as another thread may be logging


def _trail() -> Trail | None:
    handlers = logging.getLogger("zuglauf").handlers
    return next((each for each in handlers if isinstance(each, Trail)), None)


def keep_trail() -> None:
    """Begin to keep the trail. Only the program does: a script's logging is its own affair."""
    if _trail() is None:
        logger = logging.getLogger("zuglauf")
        logger.addHandler(Trail())
        logger.setLevel(logging.INFO)


def versions() -> str:
    """The heading of an error's report: which program it was, and on what system."""
    from importlib.metadata import version  # slow to load

    python = platform.python_version()
    return f"Zuglauf {version('zuglauf')}, Python {python}, {platform.platform()}"


def with_trail(report: str) -> str:
    """An error's report, followed by what led up to it."""
    lines = trail.lines() if (trail := _trail()) else []
    return "\n".join((report.rstrip(), "", "What led up to it:", *lines, "")) if lines else report
