"""The tables that Python and the compiled code hand each other. Needs no numba.

A column whose name ends in `_at` holds a tick of a clock that each edit moves on; 0 is never.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.vehicles.makeup import STAGE

TENTH_S = 6.0


class LineTable(NamedTuple):
    """A prepared line. Each block section says which part of the other tables is its own."""

    blocks: Floats
    pieces: Floats
    rows: Floats
    falls: Floats
    steps: Floats  # two rows: ends, and the limit, air factor or brakes' speed up to there


class _Block(NamedTuple):
    start_m: int
    end_m: int
    limit_ms: int
    first_piece: int
    first_row: int
    first_fall: int
    end_piece: int
    end_row: int
    end_fall: int
    first_limit: int  # among the steps, which run on into those of the air and the brakes
    first_air: int
    first_brake: int
    end_brake: int
    form_at: int  # when anything but its true falls last changed
    falls_at: int
    limits_at: int  # its own limit, or its steps


class _Piece(NamedTuple):
    start_m: int
    end_m: int
    length_m: int
    rise_permille: int  # with the resistance of its curves spread over it; 0 if it falls
    falls: int
    behind_crest: int


class _Row(NamedTuple):
    length_m: int
    rise_permille: int
    piece: int  # among the block section's; -1 for the row of all that fall


BLOCK = _Block(*range(len(_Block._fields)))
PIECE = _Piece(*range(len(_Piece._fields)))
ROW = _Row(*range(len(_Row._fields)))
FALL_END, FALL_RISE = range(2)


class TrainTable(NamedTuple):
    """A train's cells, and its stages in each variant. Many trains' have one dimension more."""

    cells: Floats
    stages: Floats
    # Two rows, of speeds and of efforts: all stages' tables end to end. Each is followed by the
    # same at `CLIMBING_POINTS` even steps, from a crawl to the engines' top speed.
    efforts: Floats


class _Cell(NamedTuple):
    """Cells join into blocks, with one makeup, and into legs. A part is a block's share of a leg.

    Each of those runs from its first cell up to its end, which is the first cell beyond.
    """

    start_m: int
    end_m: int
    block: int  # in the line's table
    stage: int
    gap: int  # of the journey's, from each station to the next
    block_end: int
    part_first: int
    part_end: int
    leg_first: int
    leg_end: int
    journey_end: int
    sets_out: int  # from its origin, or after reversing
    after_post: int  # its part goes on from the one before, past a block post
    own_starting_s: int  # these three are the engineer's supplements, or NaN
    own_stopping_s: int
    own_limits_s: int


CELL = _Cell(*range(len(_Cell._fields)))
# What a stage has beyond its `StageRow`. Stages that carry the same load have the same number.
LOAD_KG, LOAD_NUMBER, HAND_BRAKED, STAGE_COLUMNS = range(len(STAGE), len(STAGE) + 4)

Trial = tuple[float, float]  # a load's number, and the mass that it is tried at
AS_LOADED: Trial = -1.0, 0.0


class _Sheet(NamedTuple):
    """A cell's figures in one variant. A block's and a part's are in their first cell."""

    leg_at: int  # on a train's own sheet, in each leg's first cell: when its gaps were added up
    rows_at: int
    from_ms: int  # on the climb before the block, if that begins behind a crest
    onward_ms: int  # the same for whatever follows
    cap_ms: int  # by the block section's limit and by the brakes
    entry_ms: int  # at which the rows take the train into the cell
    running_s: int
    runs_at: int
    tail_ms: int  # that the piece behind allowed when they were made; NaN if more than one counts
    entered_ms: int  # the entry that the leg's runs were made with
    lost_starting_s: int
    lost_stopping_s: int  # in the leg's last cell, as is its supplement
    lost_limits_s: int
    starting_s: int
    stopping_s: int
    limits_s: int
    sum_s: int  # of the running time and the cell's share of the supplements
    time_s: int  # the same, but never longer than the scheduled time


class _Run(NamedTuple):
    """One of the runs over a part that its losses come from, with the integrator's state."""

    exit_square: int  # of the highest speed from which it can brake for all that is ahead
    entry_square: int
    speed_ms: int
    step_s: int  # 0 once it has stalled
    effort_n: int  # negative where the integrator begins afresh
    taken_s: int
    exit_speed_ms: int
    exit_step_s: int
    exit_effort_n: int


class _Lap(NamedTuple):
    """A share of a run, and the integrator's state at its end."""

    digest: int  # of its segments, and of the state at its start
    taken_s: int
    speed_ms: int
    step_s: int
    effort_n: int


SHEET = _Sheet(*range(len(_Sheet._fields)))
RUN = _Run(*range(len(_Run._fields)))
LAP = _Lap(*range(len(_Lap._fields)))
# Without any limit; under the block section's alone; under all; and so from rest, and to rest.
FREE, THROUGH, PASSING, STARTING, STOPPING, KINDS_OF_RUN = range(6)
FIRST_RUN, RUN_COLUMNS = len(SHEET), len(RUN)
FIRST_LAP, LAP_COLUMNS, LAPS = FIRST_RUN + KINDS_OF_RUN * RUN_COLUMNS, len(LAP), 5
SHEET_COLUMNS = FIRST_LAP + LAPS * KINDS_OF_RUN * LAP_COLUMNS


class _Timing(NamedTuple):
    """A train on a row. The speeds are in the order of `Cause`, and infinite if out of question."""

    by_speed_ms: int
    by_limit_ms: int
    by_brakes_ms: int
    by_load_ms: int
    by_crest_ms: int
    cause: int
    length_m: int
    time_s: int
    speed_ms: int
    entry_ms: int  # behind a crest the speed of the climb, and else the row's own


TIMING = _Timing(*range(len(_Timing._fields)))


class Scratch(NamedTuple):
    """Room for one thread to work in."""

    lists: Floats
    segments: Floats
    trace: Floats
    timings: Floats  # by cell, variant and row; with room for one cell only, each overwrites it


class _Lists(NamedTuple):
    listed: int  # in its first place, the stage that the next three are for; else -1
    held_rises: int  # the rise that the train just holds at each of some speeds
    speeds: int
    least_so_far: int  # of those rises
    before_piece: int  # the speed on the piece before each
    rise_edges: int
    rises: int
    piece_edges: int
    steady: int  # the speed by load on each piece, under its block section's cap if that counts
    limit_edges: int
    limits: int
    first_segment: int  # of the part that begins in each cell
    end_segment: int  # 0 until it is laid
    braked_for: int  # the kind of run


LIST = _Lists(*range(len(_Lists._fields)))
CLIMBING_POINTS = 400


class _Slot(NamedTuple):
    """What a train's booked times ask of it, from each station to the next."""

    booked_s: int  # since the last stop or pin, if the next station has one; else 0
    added_s: int  # the allowances, which its scheduled time has at any load
    eased: int  # the factor on the dynamic run, where that books; 0 where the tables do
    rounding_s: int  # by which the leg's scheduled times may exceed the booked ones
    is_pinned: int  # whether the leg has pins at both ends


class _Asked(NamedTuple):
    """A question about a leg, and its answer."""

    question: int
    load_kg: int  # NaN if it is not asked of this leg
    guess_kg: int
    answer: int
    answered_at: int
    is_open: int  # else it is only remembered, in case it comes again


class Inquiries(NamedTuple):
    """What is asked about some patterns' legs. All but the last have a row for each pattern."""

    trains: Ints
    slots: Floats
    known: Floats  # the slots that the answers are for
    asked: Floats  # by leg, and in the order of asking
    asked_at: Ints  # when the open questions were put
    changed: Ints  # counts the answers that come out otherwise than before
    runs: Floats  # for a single pattern, the dynamic runs that book parts of its legs; one at least


class Sheets(NamedTuple):
    """Each train's sheet as it is loaded, and the trials' sheets that one thread has to itself."""

    own: Floats
    gaps_s: Floats  # of those, by row, variant and gap
    tried: Floats
    labels: Floats
    trials: Floats  # these two are room for a `TriedLeg`
    spans: Floats


SLOT = _Slot(*range(len(_Slot._fields)))
ASKED = _Asked(*range(len(_Asked._fields)))
LATE, LIGHTER_LATE, HEAVIEST, AT_MOST = range(4)  # the questions, which `searching` explains
TURNS = 8  # so many about each leg are remembered

# A leg's trials have a row each. After these come its supplements, and the same before rounding.
TRIED_KG, LATE_S, SPARE_S, FIRST_SUPPLEMENT = range(4)
# What a trial sheet is of.
OF_TRAIN, OF_LOAD, OF_KG, LAST_USED, LABEL_COLUMNS = range(5)
# A dynamic run of a leg at some load. After these come its times from station to station.
RUN_LEG, RUN_KG, FIRST_GAP = range(3)


def new_inquiries(trains: Sequence[int], gaps: int, legs: int) -> Inquiries:
    """For the trains in these rows of a binder, with nothing asked yet."""
    slots = np.zeros((len(trains), gaps, len(SLOT)))
    asked = np.zeros((len(trains), legs, TURNS, len(ASKED)))
    rows, (asked_at, changed) = np.array(trains, np.int64), np.zeros((2, len(trains)), np.int64)
    no_run = np.full((1, FIRST_GAP), -1.0)
    return Inquiries(rows, slots, slots.copy(), asked, asked_at, changed, no_run)
