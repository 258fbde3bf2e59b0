"""How time and memory grow with ten times the trains, and with ten times the length."""

import tracemalloc

import numpy as np

from tests.benchmarks.dragging import drags
from tests.benchmarks.timing import report, seconds
from tests.benchmarks.usual import usual_project
from zuglauf.core.analysis import Analyser

_ABOUT_TENFOLD = 12


def _fresh_s(project):
    return (seconds(Analyser().analyse, project) for _ in range(11))


def _moves_s(project):
    analyser = Analyser()
    analyser.analyse(project)
    return (seconds(analyser.analyse, moved) for moved in drags(project, 10, 3))


def _peak_bytes(project):
    tracemalloc.start()
    Analyser().analyse(project)
    _, peak_bytes = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return [peak_bytes]


def main():
    usual = usual_project()
    costs = (
        ("computed from nothing", _fresh_s, 1000, "ms"),
        ("after a move, median", _moves_s, 1000, "ms"),
        ("peak memory", _peak_bytes, 1e-6, "MB"),
    )
    for case, size in (("2,000 trains", {"trains": 2000}), ("1,000 km", {"length_km": 1000})):
        large = usual_project(**size)
        for name, cost, factor, unit in costs:
            # By turns, so that a machine whose speed drifts treats both alike.
            before, after = np.median(list(zip(cost(usual), cost(large), strict=True)), axis=0)
            what = f"{case}: {name} ({factor * after:.0f} {unit})"
            report(what, after / before, "×", most=_ABOUT_TENFOLD)
