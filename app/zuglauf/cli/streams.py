"""Standard output and standard error, either of which may be full, closed or no longer read."""

import errno
import io
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import TextIO

from zuglauf.exchange.text import repaired

_PIECE = 2**16  # characters that are encoded at a time


class OutputError(Exception):
    """Standard output did not take the answer. The argument is the cause."""


@contextmanager
def held_back() -> Iterator[None]:
    """Print the answer once it is whole, so that its status is known whoever stops reading.

    Notes follow the answer. A refusal takes the place of both, and so is the only message.
    """
    answer, notes = io.StringIO(), io.StringIO()
    try:
        with redirect_stdout(answer), redirect_stderr(notes):
            yield
    except SystemExit:  # argparse has given its help
        _print_answer(answer.getvalue())
        raise
    _print_answer(answer.getvalue())
    for note in notes.getvalue().splitlines():
        say(note)


def say(message: str) -> None:
    """One line on standard error. If that fails too, only the status is left to tell."""
    # It may quote a damaged file, whose control characters must not reach the terminal.
    line = re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", repaired(message))
    with suppress(OSError):
        _write(sys.stderr, f"{line}\n")


def _print_answer(text: str) -> None:
    try:
        if text:
            _write(sys.stdout, text)
    except OSError as error:
        closed_pipe = errno.EINVAL if sys.platform == "win32" else errno.EPIPE
        if error.errno not in (errno.EPIPE, closed_pipe):  # else `head` has just seen enough
            raise OutputError(error.strerror or error) from error


def _write(stream: TextIO | None, text: str) -> None:
    if stream is None:
        raise OSError(errno.EBADF, os.strerror(errno.EBADF))
    try:
        if isinstance(stream, io.TextIOWrapper):  # the same bytes in any locale
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
        # An unbuffered stream hides a write that was cut short, so the last is too small for that.
        last = len(text) - 1
        for start in range(0, last, _PIECE):
            stream.write(text[start : min(start + _PIECE, last)])
        stream.write(text[last:])
        stream.flush()
    except OSError:
        # Python would try what is left again as it ends, complain, and change the status.
        with suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), stream.fileno())
        raise
