"""A sequence that is worked out only when it is read."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TypeVar, overload

_Item = TypeVar("_Item")


class Deferred(Sequence[_Item]):
    def __init__(self, length: int, work_out: Callable[[], Sequence[_Item]]) -> None:
        self._length, self._work_out = length, work_out

    @cached_property
    def _items(self) -> Sequence[_Item]:
        return self._work_out()

    def __len__(self) -> int:
        return self._length

    @overload
    def __getitem__(self, index: int) -> _Item: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[_Item]: ...
    def __getitem__(self, index: int | slice) -> _Item | Sequence[_Item]:
        return self._items[index]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and tuple(self) == tuple(other)
