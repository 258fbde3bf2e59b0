"""Timetables for tests: a plain one with closed forms, and generated ones with all features."""

import random
from dataclasses import replace

from hypothesis import strategies as st

from tests.model.samples import limit, line_of, place, shipped, steady_engine
from zuglauf.common.notation import EVERY_DAY, parse_time
from zuglauf.common.units import DAY, KM, KMH, TONNE
from zuglauf.core.analysis import analyse
from zuglauf.model.edits.trains import with_calls
from zuglauf.model.line import Stretch
from zuglauf.model.project import Project
from zuglauf.model.station import Station, StationKind, StationTrack
from zuglauf.model.tabular import Method, TabularRules
from zuglauf.model.train import Assistance, Call, Category, Load, Role, Train

PLAIN = Category("Plain", margin=0, dwell_s=60, id="plain")
# Alone it gains and loses 0.5 m/s², so a start or a stop from 20 m/s takes 40 s and 400 m.
ENGINE = steady_engine(50, rotating_mass_factor=1, id="steady")
MONDAY, TUESDAY, WEDNESDAY, SUNDAY = 1, 2, 4, 64
seeds = st.integers(0, 1_000_000)


def station(name, km, *lengths_m):
    tracks = tuple(StationTrack(str(n), length) for n, length in enumerate(lengths_m, 1))
    return Station(name, km * KM, tracks=tracks, id=name)


def level_line(*between, double=False, **more):
    """20 km from A to Z; without others, M lies halfway. A station's id is its name."""
    doubled = (Stretch(0, 20 * KM),) if double else ()
    between = between or [place("M", 10)]
    return line_of((20, 0), between=between, double_track=doubled, id="line", **more)


def train(number, leaves, *calls, **more):
    """Calls are stations' names or `Call`s; without any it runs through from A to Z."""
    first, *others = (Call(c) if isinstance(c, str) else c for c in calls or "AZ")
    calls = (replace(first, departure_s=parse_time(leaves)), *others)
    return Train(number, "line", PLAIN.id, calls, id=number, **{"locomotive_id": ENGINE.id} | more)


def timetable(line, *trains, engine=ENGINE, **more):
    settings = {"time_step_s": 1, "categories": (PLAIN,), "locomotives": (engine,)} | more
    return Project("Plain", (line,), trains=trains, **settings)


def analysed(line, *trains, **more):
    return analyse(timetable(line, *trains, **more))


def traffic_in(analysis):
    (result,) = analysis.lines.values()
    return result.traffic


def kinds(analysis):
    return [problem.kind for problem in analysis.problems]


def with_method(project, method):
    return replace(project, lines=(replace(project.lines[0], tabular=TabularRules(method)),))


_ENGINES = [shipped(name) for name in ("Prussian P 8", "Prussian G 10", "Generic diesel")]
_CATEGORIES = (
    Category("Fast", margin=0.03, dwell_s=45, id="fast"),
    Category("Goods", margin=0.1, dwell_s=120, goods=True, id="goods"),
)


def generated(seed, method=Method.DYNAMIC, trains=8, *, pins=True):
    """The trains crowd round one time of day, which is often midnight."""
    dice = random.Random(seed)
    line, about_s = _line(dice, method), dice.choice((DAY - 2400, dice.randrange(DAY)))
    return Project(
        "Generated",
        (line,),
        _CATEGORIES,
        tuple(_ENGINES),
        trains=tuple(_train(dice, line, number, about_s, pins) for number in range(trains)),
        time_step_s=dice.choice((1, 6, 6, 30, 60)),
        slot_keeps_margin=dice.random() < 0.3,
    )


def _line(dice, method):
    gradients = [(dice.randint(4, 30) / 10, dice.randint(-120, 120) / 10) for _ in range(12)]
    tenths = round(10 * sum(km for km, _ in gradients))
    between = []
    for km in sorted(
        each / 10 for each in dice.sample(range(5, tenths - 5, 4), dice.randint(1, 6))
    ):
        lengths_m = dice.choices((None, 150, 260, 700), k=dice.choice((1, 2, 2, 3)))
        kind = dice.choice((*StationKind, StationKind.STATION, StationKind.STATION))
        between.append(replace(station(f"P {km}", km, *lengths_m), kind=kind))
    slow_km = dice.randint(1, tenths - 12) / 10
    line = line_of(
        *gradients,
        between=between,
        limits=(limit(slow_km, slow_km + 1.1, dice.choice((30, 50, 70))),),
        speed_ms=90 * KMH,
        tabular=TabularRules(method),
        id="line",
    )
    ends_m = sorted(each.position_m for each in dice.sample(line.stations, 2))
    return replace(line, double_track=(Stretch(*ends_m),) * dice.randrange(2))


def _train(dice, line, number, about_s, pins):
    places = [each for each in line.stations if each.kind != StationKind.BLOCK_POST]
    first, last = sorted(dice.sample(range(len(places)), 2)) if dice.random() < 0.3 else (0, None)
    first, *between, last = places[first : last and last + 1][:: dice.choice((1, -1))]

    def load():
        return Load(dice.randrange(50, 380) * TONNE, brake_percent=dice.choice((None, None, 30)))

    calls = [Call(first.id, departure_s=about_s + dice.randrange(3600))]
    for each in between:
        if dice.random() < 0.6:
            call = Call(
                each.id,
                dwell_s=dice.choice((None, None, 0, 400, 900)),
                track=dice.choice((None, None, "1")),
                load=load() if dice.random() < 0.1 else None,
            )
            calls.append(call)
    calls.append(Call(last.id))
    if pins and dice.random() < 0.4:
        index = dice.randrange(1, len(calls))
        run_m = abs(line.station(calls[index].station_id).position_m - first.position_m)
        due_s = calls[0].departure_s + round(run_m / dice.uniform(7, 18))
        which = "arrival_s" if index == len(calls) - 1 or dice.random() < 0.5 else "departure_s"
        calls[index] = replace(calls[index], **{which: due_s})
    pilot = Assistance(_ENGINES[0].id, dice.choice(list(Role)), first.id, (*between, last)[0].id)
    made = Train(
        str(101 + number),
        line.id,
        dice.choice(_CATEGORIES).id,
        (Call(first.id, departure_s=0), Call(last.id)),
        dice.choice(_ENGINES).id,
        load(),
        assistance=(pilot,) * (dice.random() < 0.15),
        days=dice.choice((EVERY_DAY, EVERY_DAY, dice.randint(1, EVERY_DAY))),
        id=f"train {number}",
    )
    return with_calls(made, calls)
