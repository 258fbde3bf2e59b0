"""Errors whose message is written for the user."""

from collections.abc import Iterator
from contextlib import contextmanager


class ZuglaufError(Exception):
    """Bad input, or a file that cannot be used. The message names place and cause."""


@contextmanager
def at_place(place: object) -> Iterator[None]:
    """Put a file, row or field in front of any error raised within."""
    try:
        yield
    except ZuglaufError as error:
        raise ZuglaufError(f"{place}: {error}") from error
