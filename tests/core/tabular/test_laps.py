"""A run that is put together from laps must be, to the last bit, one that is made at a stretch."""

import math
import random

import numpy as np
import pytest

from zuglauf.core.running.motion import segments
from zuglauf.core.running.motion.forces import Traction
from zuglauf.core.running.motion.integrator import Recording, integrate
from zuglauf.core.running.motion.segments import Body, brake_back
from zuglauf.core.running.motion.tables import SPEED, TIME, TRACE_COLUMNS
from zuglauf.core.support.interpreting import interpreted
from zuglauf.core.tabular.figures.columns import SHEET_COLUMNS, STARTING, STOPPING
from zuglauf.core.tabular.figures.laps import run_over
from zuglauf.core.tabular.figures.speeds import Train

BODY = Body(5e5, 4.6e6, 9e3, 50.0, 20.0, 200.0, 0.0, 30.0, 0.4, 0.4, math.inf, math.inf)
TRAIN = Train(BODY, Traction(np.array([0.0, 15, 30]), np.array([2e5, 1.2e5, 6e4]), 1 / 15))
AT_REST = 0.0, 1.0, 2e5


def plainly(function):
    """Python cannot call the compiled one."""
    return interpreted(function.py_func)


def table_of(dice, rows):
    table, edges_m = np.zeros((rows, segments.SEGMENT_COLUMNS)), np.linspace(0, 4000, rows + 1)
    table[:, segments.START], table[:, segments.END] = edges_m[:-1], edges_m[1:]
    table[:, segments.RISE] = [dice.uniform(-8, 12) for _ in table]
    table[:, segments.AIR], table[:, segments.LIMIT] = 1, 25
    return table


def in_laps(table, kind, figures):
    """With the time and the speed at the end, whether anything had to be run."""
    plainly(brake_back)(table, BODY, 0.0 if kind == STOPPING else math.inf)
    trace = np.zeros((500, TRACE_COLUMNS))
    time_s, (speed_ms, _, _) = plainly(run_over)(table, TRAIN, AT_REST, kind, figures, trace)
    return time_s, speed_ms, trace.any()


def at_a_stretch(table):
    trace = np.zeros((500, TRACE_COLUMNS))
    recording = Recording(trace, 1, costed=False)
    count, *_, missing_n, _ = plainly(integrate)(table, *TRAIN, recording, AT_REST[1:])
    return trace[count - 1, TIME] if math.isnan(missing_n) else math.inf, trace[count - 1, SPEED]


@pytest.mark.parametrize("rows", [1, 3, 14])
def test_through_a_change_of_each_figure_and_a_stall(rows):
    dice, figures = random.Random(rows), np.zeros(SHEET_COLUMNS)
    table = table_of(dice, rows)
    changes = (segments.RISE, 15), (segments.AIR, 3), (segments.LIMIT, 9), (segments.RISE, 400)
    for column, figure in changes:
        table[dice.randrange(rows), column] = figure
        for kind in (STARTING, STOPPING):
            assert in_laps(table, kind, figures)[:2] == at_a_stretch(table)
            assert in_laps(table, kind, figures) == (*at_a_stretch(table), False)
    assert at_a_stretch(table) == (math.inf, 0)
