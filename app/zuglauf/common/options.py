"""Naming an option in a message as its reader gives it: a command's flag, or a script's keyword."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_IN_A_SCRIPT = ContextVar("in_a_script", default=False)


def option(name: str) -> str:
    """For an option that has this name in the commands and in the Python interface."""
    return f"{name}=" if _IN_A_SCRIPT.get() else f"--{name}"


@contextmanager
def options_as_keywords() -> Iterator[None]:
    """Decorates a function of the Python interface whose messages may name an option."""
    token = _IN_A_SCRIPT.set(True)
    try:
        yield
    finally:
        _IN_A_SCRIPT.reset(token)
