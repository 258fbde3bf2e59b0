"""How time and memory grow with ten times the trains, and with ten times the length."""

import tracemalloc

import numpy as np

from tests.benchmarks.dragging import drags
from tests.benchmarks.timing import median_s, report, seconds
from tests.benchmarks.usual import usual_project
from zuglauf.core.analysis import Analyser, analyse

_ABOUT_TENFOLD = 12


def _costs(project):
    fresh_s = median_s(lambda: analyse(project), 7)
    analyser = Analyser()
    analyser.analyse(project)
    move_s = np.median([seconds(analyser.analyse, moved) for moved in drags(project, 10, 3)])
    tracemalloc.start()
    analyse(project)
    _, peak_bytes = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return 1000 * fresh_s, 1000 * move_s, peak_bytes / 1e6


def main():
    names = (("computed from nothing", "ms"), ("after a move, median", "ms"), ("peak memory", "MB"))
    usual = _costs(usual_project())
    for (name, unit), cost in zip(names, usual, strict=True):
        report(f"usual project: {name}", cost, unit)
    for case, size in (("2,000 trains", {"trains": 2000}), ("1,000 km", {"length_km": 1000})):
        costs = _costs(usual_project(**size))
        for (name, unit), cost, before in zip(names, costs, usual, strict=True):
            report(f"{case}: {name} ({cost:.0f} {unit})", cost / before, "×", most=_ABOUT_TENFOLD)
