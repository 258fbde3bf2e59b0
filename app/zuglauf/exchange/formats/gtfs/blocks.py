"""Which trip of a block follows which, day by day."""

from collections.abc import Iterable, Iterator
from typing import Protocol, TypeVar


class _Run(Protocol):
    @property
    def days(self) -> int: ...
    @property
    def block_id(self) -> str: ...
    @property
    def leaves_s(self) -> int: ...
    @property
    def arrives_s(self) -> int: ...


_Trip = TypeVar("_Trip", bound=_Run)


def successions(trips: Iterable[_Trip]) -> Iterator[tuple[_Trip, _Trip, int]]:
    """Each trip with one that is the next of its block, and the service days on which it is."""
    blocks: dict[str, list[_Trip]] = {}
    for trip in sorted(trips, key=lambda each: (each.leaves_s, each.arrives_s)):
        if trip.block_id:
            blocks.setdefault(trip.block_id, []).append(trip)
    for block in blocks.values():
        latest: dict[int, _Trip] = {}  # by the days on which no other has followed it yet
        for trip in block:
            for days, before in list(latest.items()):
                if shared := days & trip.days:
                    yield before, trip, shared
                    del latest[days]
                    if days != shared:
                        latest[days & ~shared] = before
            latest[trip.days] = trip
