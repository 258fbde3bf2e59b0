"""A sequence that is worked out only when it is read."""

from collections.abc import Callable, Sequence
from typing import TypeVar, overload

_Item = TypeVar("_Item")


class Deferred(Sequence[_Item]):
    """A sequence of known length whose items are worked out, all at once, when one is read."""

    def __init__(self, length: int, work_out: Callable[[], Sequence[_Item]]) -> None:
        self._length, self._work_out = length, work_out
        self._known: Sequence[_Item] | None = None

    @property
    def is_ready(self) -> bool:
        return self._known is not None

    @property
    def _items(self) -> Sequence[_Item]:
        if self._known is None:
            self._known = self._work_out()
        return self._known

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
