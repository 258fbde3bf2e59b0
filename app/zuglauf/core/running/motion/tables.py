"""The records and tables that Python and the compiled code hand each other. Needs no numba.

numba takes two microseconds longer to accept a record from Python than a plain tuple. So the
kernels that a drag calls for every leg are given `record[:]`, and make the record again.
"""

from typing import NamedTuple

from zuglauf.core.support.arrays import Floats

Arrays = tuple[Floats, ...]  # a record of arrays as a plain tuple


class TrackSteps(NamedTuple):
    """All that a run depends on of the line: three quantities in steps along the way."""

    rise_edges: Floats
    rises: Floats  # per mille, curves included
    air_edges: Floats
    airs: Floats  # the factor on air resistance
    limit_edges: Floats
    limits: Floats


class StageTable(NamedTuple):
    """A leg as the compiled code takes it."""

    rows: Floats  # a makeup.StageRow for each stage
    speeds: Floats  # the stages' effort tables, end to end
    efforts: Floats


class SlotTimes(NamedTuple):
    """The times that a leg has to keep."""

    marks_m: Floats
    allowed_s: Floats  # from each mark to the next


# A trace has a row for each point of a run. The regime is the one that led there.
TRACE_COLUMNS = 4
DISTANCE, SPEED, TIME, REGIME = range(TRACE_COLUMNS)

# A long leg's trial has a heading, and then a row for each piece: what the piece was run with
# (the load, the speed on entering, that allowed on leaving), and what came of it.
PIECE_COLUMNS = 5
LOAD, ENTRY_SPEED, ALLOWED_SPEED, TAKEN, EXIT_SPEED = range(PIECE_COLUMNS)
HEADING, FIRST_PIECE = 0, 1
LAST_USED = 1  # the heading's column beside its load

# A leg is laid out in pieces, of which at most one begins in each stretch of this length.
PIECE_M = 2000.0


class _Entry(NamedTuple):
    """The columns of a piece's row: where it lies, and how the train enters it."""

    start_m: int  # NaN if no piece begins in this row's stretch
    end_m: int
    allowed_square: int  # of the highest speed from which it can brake for all that is ahead
    speed_ms: int
    time_s: int
    step_s: int  # that the integrator would take next
    effort_n: int


ENTRY = _Entry(*range(len(_Entry._fields)))
# A stage's part of what many share: of the entries, and of the timed places.
FIRST_ENTRY, END_ENTRY, FIRST_PLACE, END_PLACE = range(4)
