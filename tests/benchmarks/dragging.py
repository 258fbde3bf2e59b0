"""All times and conflicts of the usual project, while a point is being dragged."""

import gc
import random
from dataclasses import replace

import numpy as np

from tests.benchmarks.timing import report, seconds
from tests.benchmarks.usual import electrified, repeating_project, tabular, usual_project
from zuglauf.core.analysis import Analyser
from zuglauf.model.edits.line import move_points, put_station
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


def station_drags(project, moves=10):
    """The same for a station, which changes the itinerary of every train."""
    line = project.lines[0]
    station = line.stations[len(line.stations) // 2]
    for move in range(1, moves + 1):
        moved = replace(station, position_m=station.position_m + 10 * move)
        yield put_line(project, put_station(line, moved))


def _times_ms(project, edits=drags, **how_many):
    """The median and the 95th percentile."""
    analyser, times_ms = Analyser(), []
    analyser.analyse(project)
    for moved in edits(project, **how_many):
        times_ms.append(1000 * seconds(analyser.analyse, moved))
        gc.collect(0)
    return np.percentile(times_ms, (50, 95))


def _report(case, project, most_ms=None, **how_many):
    median, most = _times_ms(project, **how_many)
    report(f"{case}: a move, median", median, "ms")
    report(f"{case}: a move, 95th percentile", most, "ms", most=most_ms)
    report(f"{case}: from nothing", 1000 * seconds(Analyser().analyse, project), "ms")
    return most


def main():
    gc.disable()  # as in the window, which collects between its events
    usual = usual_project()
    for case, project in (("usual", usual), ("repeating", repeating_project())):
        dynamic_ms = _report(case, project, 16)
        tabular_ms = _report(f"{case}, tabular", tabular(project))
        report("  which takes longer by", tabular_ms / dynamic_ms, "×", most=2)
    _report("usual, electrified", electrified(usual), 16)
    _report("usual, a station moved", usual, edits=station_drags)
    _report("2,000 trains", usual_project(trains=2000), 100, points=20, moves=3)
