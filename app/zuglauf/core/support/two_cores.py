"""Sharing compiled work with a second core."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

HALVES = 2
_other = ThreadPoolExecutor(1, "half")  # kept, since to start a thread takes a millisecond


def in_halves(work: Callable[[int], object], *, at_once: bool) -> None:
    """Calls `work` with 0 and with 1: `at_once`, or else one after the other."""
    if not at_once:
        work(0)
        work(1)
        return
    coming = _other.submit(work, 1)
    try:
        work(0)
    finally:
        coming.result()
