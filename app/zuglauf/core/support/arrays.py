"""Array types, and quantities that change in steps along a line."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from zuglauf.model.line import Stretch
from zuglauf.model.support.arrays import floats

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]

_NO_EDGES, _BEFORE_ALL, _YES = np.empty(0), np.array([-math.inf]), np.array([True])


class Steps(NamedTuple):
    """A quantity that changes in steps along a line, such as the gradient or the speed limit.

    `values[i]` holds up to `edges[i]`; the first and last value go on for ever.
    """

    edges: Floats
    values: Floats

    @classmethod
    def constant(cls, value: float) -> Self:
        return cls(_NO_EDGES, np.array([value], float))

    @classmethod
    def of_stretches(
        cls, stretches: Sequence[Stretch], values: Sequence[float], elsewhere: float
    ) -> Self:
        if not stretches:
            return cls.constant(elsewhere)
        edges, levels, last_m = [], [], -math.inf
        for stretch, value in zip(stretches, values, strict=True):
            if (start_m := stretch.start_m) > last_m:
                edges.append(start_m)
                levels.append(elsewhere)
            if (last_m := stretch.end_m) > start_m:
                edges.append(last_m)
                levels.append(value)
        return cls(floats(edges), floats([*levels, elsewhere]))

    def at(self, positions_m: Floats) -> Floats:
        return self.values[self.edges.searchsorted(positions_m, "right")]

    def value_at(self, position_m: float) -> float:
        return float(self.values[self.edges.searchsorted(position_m, "right")])

    def between(self, start_m: float, end_m: float) -> "Steps":
        if not len(self.edges):
            return self
        first = int(self.edges.searchsorted(start_m, "right"))
        last = max(first, int(self.edges.searchsorted(end_m, "left")))
        return Steps(self.edges[first:last], self.values[first : last + 1])

    def values_within(self, spans_m: Iterable[tuple[float, float]]) -> list[list[float]]:
        """The values on each of many short stretches, for which `between` would be slow."""
        edges, values = self.edges.tolist(), self.values.tolist()
        return [values[bisect_right(edges, a) : bisect_left(edges, b) + 1] for a, b in spans_m]

    def combined(self, other: "Steps", operation: np.ufunc) -> "Steps":
        if not len(other.edges):
            return Steps(self.edges, operation(self.values, other.values[0]))
        starts = np.concatenate((_BEFORE_ALL, self.edges, other.edges))
        starts.sort(kind="stable")
        starts = starts[np.concatenate((_YES, starts[1:] != starts[:-1]))]
        return Steps(starts[1:], operation(self.at(starts), other.at(starts)))

    def merged(self) -> "Steps":
        """Without the edges at which nothing changes."""
        changes = self.values[1:] != self.values[:-1]
        return Steps(self.edges[changes], self.values[np.concatenate((changes, _YES))])

    def mirrored(self) -> "Steps":
        """The same steps as met in the other direction, with their edges negated."""
        return Steps(-self.edges[::-1], self.values[::-1].copy())

    def pieces(self, start_m: float, end_m: float) -> list[tuple[float, float, float]]:
        """Start, end and value of each step between two positions."""
        edges, values = self.between(start_m, end_m)
        borders = [start_m, *edges.tolist(), end_m]
        return list(zip(borders, borders[1:], values.tolist(), strict=False))


def changed_span(old: Steps, new: Steps) -> tuple[float, float] | None:
    """A stretch outside which the two are the same; None if they are the same all along."""
    if old.edges.tobytes() == new.edges.tobytes() and old.values.tobytes() == new.values.tobytes():
        return None
    count = min(len(old.edges), len(new.edges))

    def same_steps(way: int) -> int:
        """How many steps agree, counted from one end."""
        differ = old.edges[::way][:count] != new.edges[::way][:count]
        differ |= old.values[::way][:count] != new.values[::way][:count]
        places = differ.nonzero()[0]
        return int(places.item(0)) if len(places) else count

    first, last = same_steps(1), same_steps(-1)
    return (
        old.edges.item(first - 1) if first else -math.inf,
        old.edges.item(-last) if last else math.inf,
    )
