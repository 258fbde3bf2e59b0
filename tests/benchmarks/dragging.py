"""All times, slot loads and conflicts of the usual project, while a point is being dragged."""

import gc
import random

import numpy as np

from tests.benchmarks.timing import report, seconds
from tests.benchmarks.usual import tabular, usual_project
from zuglauf.core.analysis import Analyser
from zuglauf.model.edits.line import move_points
from zuglauf.model.edits.project import put_line


def drags(project, points=40, moves=10):
    """The project after each move of the mouse: along the line and up or down, never back.

    Each point stays where it was dropped.
    """
    dice = random.Random(4)
    for index in dice.sample(range(1, len(project.lines[0].profile) - 1), points):
        line = project.lines[0]
        along_m, up_m = dice.uniform(-5, 5), dice.choice((-1, 1)) * dice.uniform(0.03, 0.2)
        for move in range(1, moves + 1):
            project = put_line(project, move_points(line, [index], move * along_m, move * up_m))
            yield project


def _times_ms(project, **how_many):
    analyser, times_ms = Analyser(), []
    analyser.analyse(project)
    for moved in drags(project, **how_many):
        times_ms.append(1000 * seconds(analyser.analyse, moved))
        gc.collect(0)
    return times_ms


def main():
    gc.disable()  # as in the window, which collects between its events
    project = usual_project()
    times_ms = _times_ms(project)
    report("recomputed after a move, median", np.median(times_ms), "ms")
    report("recomputed after a move, 95th percentile", np.percentile(times_ms, 95), "ms", most=16)
    report("recomputed after a move, slowest", max(times_ms), "ms")
    report("computed from nothing", 1000 * seconds(Analyser().analyse, project), "ms")
    times_ms = _times_ms(tabular(project))
    report("on a tabular line, median", np.median(times_ms), "ms")
    report("on a tabular line, 95th percentile", np.percentile(times_ms, 95), "ms", most=16)
