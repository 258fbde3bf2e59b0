"""The records and tables that Python and the compiled code hand each other. Needs no numba."""

from typing import NamedTuple

from zuglauf.core.support.arrays import Floats


class TrackSteps(NamedTuple):
    """All that a run depends on of the line: three quantities in steps along the way."""

    rise_edges: Floats
    rises: Floats  # per mille, curves included
    air_edges: Floats
    airs: Floats  # the factor on air resistance
    limit_edges: Floats
    limits: Floats
