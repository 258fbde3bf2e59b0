"""A memory of one result, for what is asked again and again on a basis that seldom changes."""

from collections.abc import Callable
from typing import Generic, TypeVar

_Result = TypeVar("_Result")


class Latest(Generic[_Result]):
    """Keeps the latest result with its basis. Threads may share it."""

    _known: tuple[object, _Result] | None = None

    def get(self, basis: object, compute: Callable[[], _Result]) -> _Result:
        if (known := self._known) is None or known[0] != basis:
            known = self._known = basis, compute()
        return known[1]
