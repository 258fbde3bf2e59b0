"""The figures by which two alignments are compared."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from zuglauf.core.design.earthwork import Earthwork, earthwork
from zuglauf.core.energy.use import Use, use_from_full
from zuglauf.core.running.journey import journey_of
from zuglauf.core.running.line_loads import heaviest_load_kg, whole_line_rise
from zuglauf.core.running.run import Stall, joined
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.track.directed_line import DirectedLine, directed_line
from zuglauf.model.edits.trains import new_train
from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.train import Train


class Trial(NamedTuple):
    """How a train does from one end of a line to the other."""

    running_time_s: float  # infinite if it stalls
    stall: Stall | None
    heaviest_load_kg: float
    use: Use | None  # on its shortest run, without dwell; None if it stalls


class Alignment(NamedTuple):
    """The figures by which a line is compared with another. Pairs are outward and return."""

    length_m: float
    rise_m: float
    fall_m: float
    ruling_permille: tuple[float, ...]
    earthwork: Earthwork | None
    trials: tuple[Trial, ...]  # none without a train that has a locomotive


def alignment_of(project: Project, line: Line, train: Train | None) -> Alignment:
    ways = (directed_line(line, reverse=False), directed_line(line, reverse=True))
    steps_m = np.diff(ways[0].heights_m)
    return Alignment(
        line.end_m - line.start_m,
        float(steps_m.clip(min=0).sum()),
        float(-steps_m.clip(max=0).sum()),
        tuple(whole_line_rise(directed).permille for directed in ways),
        earthwork(line),
        tuple(
            _trial(project, directed, train) for directed in ways if train and train.locomotive_id
        ),
    )


def _trial(project: Project, directed: DirectedLine, like: Train) -> Trial:
    """Runs a train on another line: with stops of the same names, and no assisting engine."""
    line, own_line = directed.line, project.way(like)
    stops = {own_line.station(call.station_id).name for call in like.calls if call.stop}
    category = project.category(like.category_id)
    first, *between, last = new_train(
        line, category, like.number, 0, reverse=directed.reverse
    ).calls
    calls = (
        first,
        *(call for call in between if line.station(call.station_id).name in stops),
        last,
    )
    journey = journey_of(
        project, replace(like, line_id=line.id, changes=(), calls=calls, assistance=()), directed
    )
    run = joined(runs := RunCache().runs(journey))
    load_kg = heaviest_load_kg(journey.makeups[0], whole_line_rise(directed).permille)
    use = use_from_full(project, journey, runs)
    return Trial(run.duration_s, run.stall, load_kg, use)
