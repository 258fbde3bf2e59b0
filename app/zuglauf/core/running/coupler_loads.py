"""The heaviest load that the couplers bear."""

from dataclasses import replace

from zuglauf.common.units import G
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.line_loads import CLIMBING_SPEED_MS, heaviest_load_kg, ruling_rise
from zuglauf.core.support.derived import derived
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.vehicles.loads import usual_makeup


@derived
def _ruling_permille(directed: DirectedLine, start_m: float, end_m: float) -> float:
    return float(ruling_rise(directed, start_m, end_m).permille)


def coupler_load_kg(journey: Journey, first: int, last: int, limit_n: float) -> float:
    """Between two stations, on the ruling rise there."""
    makeup, places_m = journey.makeups[first], journey.places_m
    load, rise = (
        makeup.load,
        _ruling_permille(journey.directed.plain, places_m[first], places_m[last]),
    )
    pull_n_per_kg = G * (load.resistance.permille(CLIMBING_SPEED_MS) + rise) / 1000
    # What a banker pushes does not hang on the leading couplers.
    team = makeup.engines.locomotives
    bankers = (usual_makeup(each) for each in team[len(team) - makeup.engines.bankers :])
    pushed_kg = sum(heaviest_load_kg(replace(each, load=load), rise) for each in bankers)
    return limit_n / max(pull_n_per_kg, 1e-9) + pushed_kg
