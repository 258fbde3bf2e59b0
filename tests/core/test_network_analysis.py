import random
from dataclasses import replace

import numpy as np
import pytest

from tests.core.generated_networks import generated_network, generated_train
from tests.core.networks import forked, running
from zuglauf.core.analysis import Analyser, analyse
from zuglauf.core.traffic.conflict_words import as_problem
from zuglauf.core.traffic.conflicts import find_conflicts
from zuglauf.model.edits.network.cutting import cut_line, turned_round
from zuglauf.model.edits.project import put_line, put_trains, remove_trains
from zuglauf.model.edits.trains import shift
from zuglauf.model.line import Stretch
from zuglauf.model.network.junction import Side
from zuglauf.model.network.path import Change, Corridor, visited
from zuglauf.model.rules import Signalling


def edited(dice, project):
    line, train = dice.choice(project.lines), dice.choice(project.trains)
    junction, *others = project.junctions
    first, *rest = junction.lines
    steeper = tuple(replace(p, elevation_m=p.elevation_m / 2) for p in line.profile)

    def of_line(**changes):
        return lambda: put_line(project, replace(line, **changes))

    def of_junction(**changes):
        return lambda: replace(project, junctions=(*others, replace(junction, **changes)))

    edits = [
        of_line(profile=steeper),
        of_line(speed_ms=dice.choice((12, 15, 25))),
        of_line(double_track=() if line.double_track else (Stretch(line.start_m, line.end_m),)),
        of_line(signalling=Signalling(dice.randrange(30), 5, 300, 3)),
        of_junction(flying=not junction.flying),
        of_junction(lines=(*rest, replace(first, side=Side.RIGHT, turnout_speed_ms=8))),
        lambda: put_trains(project, shift(train, dice.randrange(-600, 600))),
        lambda: put_trains(project, generated_train(dice, project, train.id, train.anchor_s)),
        lambda: remove_trains(project, train.id) if project.trains[1:] else project,
        lambda: turned_round(project, line.id),
        lambda: cut_line(project, line.id, line.stations[1].id) if line.stations[2:] else project,
    ]
    return dice.choice(edits)()


def assert_same(one, other):
    assert list(one.problems) == list(other.problems)
    for line in one.project.lines:
        own, fresh = one.lines[line.id], other.lines[line.id]
        assert list(own.traffic.train_ids) == list(fresh.traffic.train_ids)
        assert own.conflicts.tolist() == fresh.conflicts.tolist()
        for figures in zip(own.traffic.occupancy, fresh.traffic.occupancy, strict=True):
            np.testing.assert_array_equal(*figures)


@pytest.mark.parametrize("seed", range(3))
def test_results_that_are_reused_equal_fresh_ones(seed):
    dice, analyser = random.Random(seed), Analyser()
    project = generated_network(seed, trains=5, limits=seed % 2)
    for _ in range(8):
        analysis = analyser.analyse(project)
        assert_same(analysis, analyse(project))
        analyser = Analyser(analysis) if dice.random() < 0.3 else analyser
        project = edited(dice, project)


@pytest.mark.parametrize("seed", range(4))
def test_a_corridor_has_each_trains_times_and_the_conflicts_that_lie_on_it(seed):
    project = generated_network(seed)
    runs = {each.path: project.network.exactly(each.path).visits for each in project.trains}
    paths = [path for path, visits in runs.items() if all(v == visited(v) for v in visits)]
    corridors = tuple(Corridor("Way", *path) for path in paths)
    analysis = analyse(replace(project, corridors=corridors))
    for corridor in corridors:
        result = analysis.lines[corridor.id]
        traffic, ids = result.traffic, result.line.station_ids
        rows = {
            (t.train.id, i): r for r, t in enumerate(result.timed_trains) for i in _span(traffic, r)
        }
        for timed in analysis.timed_trains.values():
            journey = timed.schedule.journey
            for index, station in enumerate(journey.stations):
                row = rows.get((timed.train.id, index))
                assert (row is not None) == (visited(station.id) in ids)
                if row is not None:
                    place = traffic.portion(row).place_of(index)
                    assert ids[place] == visited(station.id)
                    if (arrives_s := timed.arrival_s(index)) is not None:
                        assert traffic.occupancy.times[row, 0, place] == arrives_s
        told = {(p.kind, frozenset(p.train_ids)) for p in analysis.problems}
        shown = [as_problem(project, traffic, each) for each in result.conflicts]
        assert {(p.kind, frozenset(p.train_ids)) for p in shown} <= told
        # Whatever the corridor's own traffic shows is known, if perhaps at a graver place.
        for conflict in find_conflicts(traffic)[0]:
            assert analysis.has_error(traffic.train_ids[conflict["later"]])
        in_stations = [p for p in analysis.problems if p.kind in ("junction", "station-full")]
        for problem in in_stations:
            if result.line.position_of(problem.line_id, problem.position_m) is not None:
                assert problem.message in [each.message for each in shown]


def _span(traffic, row):
    return range(traffic.portion(row).first, traffic.portion(row).last + 1)


def test_a_conflict_on_the_way_back_names_the_row_of_the_way_back():
    project = running(forked(), ("1", "8:00", "A", "Q", "A"))
    at_m_s = analyse(project).timed_trains["1"].departure_s(5)
    project = running(project, ("2", f"8:{at_m_s // 60 - 480}", "A", "Z"))
    corridor = Corridor("Out", "line", "A", (Change("M", "branch"),), "Q", "out")
    result = analyse(replace(project, corridors=(corridor,))).lines["out"]
    (rows,) = result.conflicts[["earlier", "later"]].tolist()
    ids, reverse = result.traffic.train_ids, result.traffic.reverse
    assert {ids[row]: reverse[row] for row in rows} == {"1": True, "2": False}
