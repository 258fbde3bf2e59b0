"""What a train that is being sought would hold, on each trunk that it comes to."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from zuglauf.core.operation.restrictions import Exposure
from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.traffic.occupancy import Occupancy, Traffic
from zuglauf.model.network.course import Course


class Use(NamedTuple):
    """One portion of a run along a trunk, in seconds after the train leaves."""

    trunk: Course
    reverse: bool
    occupancy: Occupancy
    moves: Ints
    usable: dict[int, int]  # by station, where its tracks have limits: a bit for each it may take
    zero_m: float  # the train's own distance at the trunk's position 0
    avoided: tuple[Exposure, ...] = ()  # closures and limits; the first use has all of a run's


Footprint = list[Use]


def avoiding(footprint: Footprint, avoided: Sequence[Exposure], leaves_s: float = 0.0) -> Footprint:
    """With closures and limits that it must not meet. It leaves so long after its first pin."""
    own = (e._replace(from_s=e.from_s - leaves_s, until_s=e.until_s - leaves_s) for e in avoided)
    return [footprint[0]._replace(avoided=tuple(own)), *footprint[1:]]


def uses_of(
    trunk: Course, traffic: Traffic, distances_m: Floats, leaves_s: float = 0.0
) -> Iterator[Use]:
    """From traffic that has only this train, whose stations lie at `distances_m`."""
    for row in range(len(traffic.days)):
        portion, layout = traffic.portion(row), traffic.layout
        *timed, standing_m = (each[row] for each in traffic.occupancy)
        start_m = layout.positions_m[portion.start] * (-1 if portion.reverse else 1)
        yield Use(
            trunk,
            portion.reverse,
            Occupancy._make((*(each - leaves_s for each in timed), standing_m)),
            traffic.moves[row],
            {place: traffic.usable_bits(np.array([row]), place)[0] for place in layout.limited},
            float(distances_m[portion.first] - start_m),
        )
