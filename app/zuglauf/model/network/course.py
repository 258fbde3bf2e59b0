"""A path resolved into the pieces of line that it runs over."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple


class Traversal(NamedTuple):
    """A run over one line, from one of its stations to another, by their indices."""

    line_id: str
    first: int
    last: int

    @property
    def reverse(self) -> bool:
        return self.first > self.last

    @property
    def indices(self) -> range:
        step = -1 if self.reverse else 1
        return range(self.first, self.last + step, step)

    @property
    def backwards(self) -> "Traversal":
        return Traversal(self.line_id, self.last, self.first)


@dataclass(frozen=True, eq=False)
class Course:
    """Traversals end to end. Within one network, equal courses are one object."""

    traversals: tuple[Traversal, ...]
    visits: tuple[str, ...]  # an id for each station on it, none of them twice
    turns: tuple[int, ...]  # the visits at which a train reverses

    @cached_property
    def index(self) -> dict[str, int]:
        return {visit: nth for nth, visit in enumerate(self.visits)}

    @cached_property
    def line_ids(self) -> frozenset[str]:
        return frozenset(each.line_id for each in self.traversals)

    @cached_property
    def gaps(self) -> list[Traversal]:
        """From each visit to the next."""
        return [
            Traversal(each.line_id, here, ahead)
            for each in self.traversals
            for here, ahead in zip(each.indices, each.indices[1:], strict=False)
        ]


class Portion(NamedTuple):
    """Stations `first` to `last` of one course or run, which lie along another course.

    With `first` and `last` the same, it only touches the other at a junction.
    """

    first: int
    last: int
    start: int  # where `first` is on the other
    reverse: bool  # whether it runs against the other

    @property
    def touches_only(self) -> bool:
        return self.first == self.last

    def place_of(self, index: int) -> int:
        """Where one of its stations is on the other course."""
        return self.start + (self.first - index if self.reverse else index - self.first)

    def index_at(self, place: int) -> int | None:
        """Which of its stations is at a place on the other course, if any."""
        index = self.first + (self.start - place if self.reverse else place - self.start)
        return index if self.first <= index <= self.last else None

    def of_run(self, origin: int, destination: int) -> "Portion | None":
        """What a run between two stations of its course has of it, counted from the origin."""
        low = max(self.first, min(origin, destination))
        high = min(self.last, max(origin, destination))
        if low > high:
            return None
        if origin < destination:
            return Portion(low - origin, high - origin, self.place_of(low), self.reverse)
        return Portion(origin - high, origin - low, self.place_of(high), not self.reverse)
