"""The model's numbers as arrays."""

from collections.abc import Sequence
from struct import pack_into
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray


def floats(values: Sequence[float]) -> NDArray[np.float64]:
    """A long list of numbers as an array, in less than half the time that `np.array` takes."""
    array = np.empty(len(values))
    pack_into(f"{len(values)}d", array.data, 0, *values)
    return array


class _Point(Protocol):
    @property
    def position_m(self) -> float: ...
    @property
    def elevation_m(self) -> float: ...


class Corners(NamedTuple):
    """The points of a profile or a ground line. A `Line` shares its own: do not change them."""

    positions_m: NDArray[np.float64]
    heights_m: NDArray[np.float64]


def corners_of(points: Sequence[_Point]) -> Corners:
    return Corners(
        floats([point.position_m for point in points]),
        floats([point.elevation_m for point in points]),
    )
