"""Sharing compiled work with a second core."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from functools import partial
from typing import TypeVar

_One = TypeVar("_One")
_Other = TypeVar("_Other")
HALVES = 2
_other = ThreadPoolExecutor(1, "half")  # kept, since to start a thread takes a millisecond


def side_by_side(
    one: Callable[[], _One], other: Callable[[], _Other], *, at_once: bool
) -> tuple[_One, _Other]:
    """The results of both: worked out `at_once`, or else one after the other."""
    if not at_once:
        return one(), other()
    coming = _other.submit(other)
    try:
        return one(), coming.result()
    finally:
        wait([coming])


def in_halves(work: Callable[[int], object], *, at_once: bool) -> None:
    """Calls `work` with 0 and with 1, side by side."""
    side_by_side(partial(work, 0), partial(work, 1), at_once=at_once)
