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
