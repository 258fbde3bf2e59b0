"""Where a railway is cut into lines makes no difference, nor does what was worked out before."""

import random
from dataclasses import replace

import pytest

from tests.core.networks import forked, level_branch, through
from tests.core.timetables import generated, level_line
from tests.model.samples import curve, limit, metres, points, shipped
from zuglauf.common.units import KM, TONNE
from zuglauf.core.analysis import Analyser, analyse
from zuglauf.model.edits.network.cutting import cut_line, turned_round
from zuglauf.model.edits.project import put_trains
from zuglauf.model.line import Tunnel
from zuglauf.model.rules import DesignRules, SpeedRule
from zuglauf.model.station import StationTrack
from zuglauf.model.tabular import Method, TabularRules
from zuglauf.model.train import Call, Load

HISTORICAL = DesignRules(speed_rule=SpeedRule.HISTORICAL)


def winding(seed, method):
    """A generated project with curves and a tunnel, which often lie across its stations."""
    project, dice = generated(seed, method, trains=5), random.Random(seed)
    (line,) = project.lines
    places_km = sorted(each / 20 for each in dice.sample(range(1, int(line.end_m / 50)), 10))
    curves = tuple(
        curve(*places_km[n : n + 2], dice.choice((250, 400, 600, 900)), left_hand=n % 4 == 0)
        for n in range(0, 10, 2)
    )
    at_km = dice.choice(line.stations[1:-1]).position_m / KM
    tunnel = Tunnel(metres(at_km - 0.3), metres(at_km + 0.4))
    line = replace(line, curves=curves, tunnels=(tunnel,), design=HISTORICAL)
    return replace(project, lines=(line,))


def figures(analysis):
    """What must be the same exactly, and what must be so but for the last digits."""
    exact, times_s, loads_kg = {}, [], []
    for train_id, timed in sorted(analysis.timed_trains.items()):
        schedule, slots = timed.schedule, timed.pattern.slots
        exact[train_id] = (
            schedule.booked_times.arrivals_s,
            schedule.booked_times.departures_s,
            [(slot.first, slot.last, slot.bound.reason) for slot in slots],
            [(f.kind, f.severity, f.station_index) for f in timed.pattern.findings],
        )
        times_s += [*schedule.wanted_s, *schedule.least_s]
        loads_kg += [slot.slot_load_kg for slot in slots]
    exact["problems"] = sorted(
        (each.kind, sorted(each.train_ids), round(each.time_s or 0, 2))
        for each in analysis.problems
        if each.train_ids
    )
    return exact, times_s, loads_kg


def assert_same(project, whole):
    exact, times_s, loads_kg = figures(analyse(project))
    assert exact == whole[0]
    assert times_s == pytest.approx(whole[1], abs=1e-3, nan_ok=True)
    assert loads_kg == pytest.approx(whole[2], rel=1e-4)


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize("seed", range(2))
def test_a_line_cut_anywhere_and_joined_again_is_the_whole(seed, method):
    project = winding(seed, method)
    whole = figures(analyse(project))
    for station in project.lines[0].stations[1:-1]:
        cut = cut_line(project, "line", station.id)
        assert_same(cut, whole)
        assert_same(turned_round(cut, cut.lines[1].id), whole)
        if method == Method.DYNAMIC:  # the tables average in the sense of the first line
            assert_same(turned_round(cut, "line"), whole)


def edited(project, dice):
    main, branch = project.lines
    line = dice.choice((main, branch))
    match dice.randrange(6):
        case 0 | 1:
            profile, index = list(line.profile), dice.randrange(len(line.profile))
            height_m = profile[index].elevation_m + dice.uniform(-3, 3)
            profile[index] = replace(profile[index], elevation_m=height_m)
            line = replace(line, profile=tuple(profile))
        case 2:
            from_km = dice.choice((0, 9.7, 9.9, 10) if line is main else (0, 0.1, 3))
            line = replace(line, limits=(limit(from_km, from_km + 0.2, dice.choice((20, 40))),))
        case 3:
            rules = TabularRules(dice.choice(list(Method)), dice.choice((0.8, 0.9)))
            line = replace(line, tabular=rules)
        case 4:
            (junction,) = project.junctions
            lines = (replace(m, turnout_speed_ms=dice.choice((None, 8))) for m in junction.lines)
            return replace(project, junctions=(replace(junction, lines=tuple(lines)),))
        case 5:
            train, track = dice.choice(project.trains), dice.choice((None, "1", "2"))
            calls = tuple(replace(call, track=track) for call in train.calls)
            return put_trains(project, replace(train, calls=calls))
    return replace(project, lines=(line, branch) if line.id == main.id else (main, line))


@pytest.mark.parametrize("seed", range(2))
def test_after_edits_of_a_network_reuse_equals_a_fresh_calculation(seed):
    dice, engine = random.Random(seed), shipped("Prussian G 10")
    main = replace(
        level_line(design=HISTORICAL), profile=points((5, 3), (4.9, 8), (1, -6), (9.1, 1))
    )
    branch = level_branch(tabular=TabularRules(Method.TABULAR))
    tracks = StationTrack("1"), StationTrack("2", turnout_speed_ms=7)
    junction, loop, end = branch.stations
    stations = junction, replace(loop, tracks=tracks), end
    branch = replace(branch, profile=points((1, 9), (4, 4), (3, -8)), stations=stations)
    project = forked(main, branch, locomotives=(engine,))
    more = {"locomotive_id": engine.id, "load": Load(350 * TONNE, brake_percent=30)}
    ways = ("A", Call("P", stop=False), "Q"), "APQ", "APQ", "ZPQ", "QZ", "ZMZ"
    project = put_trains(
        project, *(through(project, str(n), f"{6 + n}:00", *w, **more) for n, w in enumerate(ways))
    )
    analyser = Analyser()
    for _ in range(8):
        assert repr(figures(analyser.analyse(project))) == repr(figures(analyse(project)))
        project = edited(project, dice)
