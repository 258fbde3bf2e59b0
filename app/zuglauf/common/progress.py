"""How long work reports on itself."""

from collections.abc import Callable

# Told how many of how many steps are done. It may raise to cancel the work.
Progress = Callable[[int, int], None]


def no_progress(_done: int, _count: int) -> None:
    pass
