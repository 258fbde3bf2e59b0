"""Generated timetables that `check` only just passes."""

import random
from dataclasses import replace
from itertools import accumulate

from tests.model.samples import limit, line_of, shipped
from zuglauf.common.notation import EVERY_DAY
from zuglauf.common.units import DAY, KMH, TONNE
from zuglauf.core.analysis import Analyser
from zuglauf.model.edits.trains import shift, with_calls
from zuglauf.model.line import Stretch
from zuglauf.model.project import Project
from zuglauf.model.rules import Signalling
from zuglauf.model.station import Station, StationKind, StationTrack
from zuglauf.model.tabular import TabularRules
from zuglauf.model.train import Assistance, Call, Category, Load, Role, Train

_ENGINES = tuple(shipped(name) for name in ("Prussian P 8", "Prussian G 10", "Generic diesel"))
_CATEGORIES = (
    Category("Fast", margin=0, dwell_s=30, id="fast"),
    Category("Slow", margin=0.2, dwell_s=120, id="slow"),
)
_KINDS = (*StationKind, *[StationKind.STATION] * 3)


def crowded(seed, method, trains=10):
    """Within an hour or two, often round midnight, on a short line with few and short tracks."""
    dice = random.Random(seed)
    line, about_s = _line(dice, method), dice.choice((DAY - 2400, dice.randrange(DAY)))
    made = tuple(_train(dice, line, str(number), about_s) for number in range(1, trains + 1))
    step_s = dice.choice((1, 6, 30, 60))
    return Project("Crowded", (line,), _CATEGORIES, _ENGINES, trains=made, time_step_s=step_s)


def _line(dice, method):
    gaps_m = dice.choices((300, 800, 1500, 2500, 4000), k=dice.randint(2, 5))
    places_m, stations = list(accumulate(gaps_m, initial=0)), []
    for name, place_m in zip("ABCDEF", places_m, strict=False):
        lengths_m = dice.choices((None, 150, 300, 700, 700), k=dice.choice((1, 2, 2, 3)))
        tracks = tuple(StationTrack(str(n), each) for n, each in enumerate(lengths_m, 1))
        kind = dice.choice(_KINDS)
        if place_m in (0, places_m[-1]) and kind == StationKind.BLOCK_POST:
            kind = StationKind.STATION
        stations.append(Station(name, place_m, kind, tracks, id=name))
    slow_km = dice.randrange(0, places_m[-1] - 200, 100) / 1000
    doubled = sorted(dice.sample([*places_m, dice.randrange(50, places_m[-1], 100)], 2))
    line = line_of(
        *((each / 1000, dice.randint(-8, 8)) for each in gaps_m),
        limits=(limit(slow_km, slow_km + 0.2, dice.choice((10, 30, 60))),),
        double_track=dice.choice(((), (Stretch(*doubled),), (Stretch(0, places_m[-1]),))),
        signalling=dice.choice((Signalling(), Signalling(0, 0, 0, 0), Signalling(0, 0, 0, 0))),
        speed_ms=80 * KMH,
        tabular=TabularRules(method),
        id="line",
    )
    profile = (*line.profile[:-1], replace(line.profile[-1], position_m=places_m[-1]))
    return replace(line, profile=profile, stations=tuple(stations))


def _train(dice, line, number, about_s):
    def load():
        return Load(dice.randrange(50, 300) * TONNE, length_m=dice.choice((40, 110, 250, 450)))

    def track(station):
        books = station.kind == StationKind.STATION and dice.random() < 0.25
        return dice.choice(station.tracks).name if books else None

    ends = [i for i, each in enumerate(line.stations) if each.kind != StationKind.BLOCK_POST]
    low, high = sorted(dice.sample(ends, 2)) if dice.random() < 0.5 else (0, ends[-1])
    first, *between, last = line.stations[low : high + 1][:: dice.choice((1, -1))]
    due_s = about_s + dice.randrange(5400)
    calls, here = [Call(first.id, departure_s=due_s, track=track(first))], first
    for each in between:
        call = Call(each.id, stop=False, track=track(each))
        if dice.random() < (0.15 if each.kind == StationKind.BLOCK_POST else 0.6):
            dwell_s, changed = dice.choice((None, 0, 400, 900)), dice.random() < 0.15
            call = replace(call, stop=True, dwell_s=dwell_s, load=load() if changed else None)
        due_s += 120 + (call.dwell_s or 0) + round(abs(each.position_m - here.position_m) / 8)
        calls.append(replace(call, departure_s=due_s) if dice.random() < 0.15 else call)
        here = each
    calls.append(Call(last.id, track=track(last)))
    helper = Assistance(_ENGINES[0].id, dice.choice(list(Role)), first.id, calls[1].station_id)
    made = Train(
        number,
        line.id,
        dice.choice(_CATEGORIES).id,
        (Call(first.id, departure_s=0), Call(last.id)),
        dice.choice(_ENGINES).id,
        load() if dice.random() < 0.9 else Load(),
        assistance=(helper,) * (dice.random() < 0.15),
        days=dice.choice((EVERY_DAY, dice.randint(1, EVERY_DAY), 0b100_0001)),
        id=number,
    )
    return with_calls(made, calls)


def passing(project, seed):
    """Analyses without an error: the timetable thinned out, then with train after train moved
    until one second more would be an error."""
    dice, analyser = random.Random(seed), Analyser()

    def analysed(trains):
        return analyser.analyse(replace(project, trains=tuple(trains)))

    analysis = analysed(project.trains)
    while analysis.problems.error_count:
        faulty = analysis.problems[0].train_ids[-1]
        analysis = analysed(each for each in analysis.project.trains if each.id != faulty)
    yield analysis
    for _ in range(len(analysis.project.trains) + 2):
        others = list(analysis.project.trains)
        moved = others.pop(dice.randrange(len(others)))
        good_s, bad_s, stride_s = 0, None, dice.choice((-240, 240))
        while abs(good_s) < 3600 if bad_s is None else abs(bad_s - good_s) > 1:
            by_s = good_s + stride_s if bad_s is None else (good_s + bad_s) // 2
            trial = analysed([*others, shift(moved, by_s)])
            if trial.problems.error_count:
                bad_s = by_s
            else:
                good_s, edge = by_s, trial
        if good_s and bad_s is not None:
            yield (analysis := edge)
