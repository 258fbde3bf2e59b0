"""A bounded memory of results."""

from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

_Result = TypeVar("_Result")


class Cache(Generic[_Result]):
    """Keeps results by key, forgetting those used longest ago. For one thread at a time."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._results: OrderedDict[Hashable, _Result] = OrderedDict()

    def __len__(self) -> int:
        return len(self._results)

    def get(self, key: Hashable, compute: Callable[[], _Result]) -> _Result:
        try:
            result = self._results.pop(key)
        except KeyError:
            result = compute()
        self._results[key] = result
        if len(self._results) > self._size:
            self._results.popitem(last=False)
        return result


def copy_with(original: _Result, **changes: object) -> _Result:
    """Like dataclasses.replace, but the copy keeps what the original's properties have cached."""
    copy = object.__new__(type(original))
    vars(copy).update(vars(original), **changes)
    return copy
