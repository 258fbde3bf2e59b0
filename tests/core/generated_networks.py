"""Small generated networks, crowded with trains that run through, reverse and come back."""

import random
from dataclasses import replace
from itertools import accumulate

from tests.model.samples import line_of, shipped
from zuglauf.common.notation import EVERY_DAY
from zuglauf.common.units import DAY, KMH, TONNE
from zuglauf.model.edits.network.joining import join
from zuglauf.model.edits.trains import shift
from zuglauf.model.line import Stretch
from zuglauf.model.network.junction import Side
from zuglauf.model.network.path import visited
from zuglauf.model.network.routing import route_through
from zuglauf.model.project import Project
from zuglauf.model.rules import Signalling
from zuglauf.model.station import Direction, Station, StationKind, StationTrack
from zuglauf.model.tabular import Method, TabularRules
from zuglauf.model.train import Call, Category, Load, Train

ENGINES = tuple(shipped(name) for name in ("Prussian P 8", "Prussian G 10", "Generic diesel"))
CATEGORIES = (
    Category("Fast", margin=0, dwell_s=30, id="fast"),
    Category("Slow", margin=0.2, dwell_s=120, id="slow"),
)
_KINDS = (*StationKind, *[StationKind.STATION] * 3)


def generated_network(seed, trains=8, method=Method.DYNAMIC, *, limits=False):
    """A main line and up to three more: branches at either end of a station, drawn in either
    sense, continuations, lines that cross it, and links that close a triangle or a ring.

    A station's id is its name. With `limits`, some tracks serve only some trains.
    """
    dice = random.Random(seed)
    signalling = dice.choice((Signalling(), Signalling(0, 0, 0, 0)))
    rules = {"signalling": signalling, "tabular": TabularRules(method)}
    main = _line(dice, "main", [None] * dice.randint(3, 5), rules)
    step_s = dice.choice((1, 6, 30, 60))
    project = Project("Network", (main,), CATEGORIES, ENGINES, time_step_s=step_s)
    for name in ("east", "west", "link")[: dice.randint(1, 3)]:
        project = _with_line(dice, project, name, rules)
    project = replace(project, junctions=tuple(_laid(dice, each) for each in project.junctions))
    project = _with_limits(dice, project) if limits else project
    about_s = dice.choice((DAY - 2400, dice.randrange(DAY)))
    made = (generated_train(dice, project, str(n), about_s) for n in range(1, trains + 1))
    return replace(project, trains=tuple(made))


def _line(dice, name, shared, rules):
    """Its stations are new ones, but for those that it shares with other lines."""
    gaps_m = dice.choices((300, 800, 1500, 2500, 4000), k=len(shared) - 1)
    places_m, stations = list(accumulate(gaps_m, initial=0)), []
    for nth, (known, place_m) in enumerate(zip(shared, places_m, strict=True)):
        lengths_m = dice.choices((None, None, 300, 700, 700), k=dice.choice((1, 2, 2, 3)))
        tracks = tuple(StationTrack(str(n), each) for n, each in enumerate(lengths_m, 1))
        kind, called = dice.choice(_KINDS), f"{name[0].upper()}{nth}"
        if place_m in (0, places_m[-1]) and kind == StationKind.BLOCK_POST:
            kind = StationKind.STATION
        own = known or Station(called, place_m, kind, tracks, id=called)
        stations.append(replace(own, position_m=place_m))
    whole, part = Stretch(0, places_m[-1]), Stretch(*sorted(dice.sample(places_m, 2)))
    line = line_of(
        *((each / 1000, dice.randint(-8, 8)) for each in gaps_m),
        double_track=dice.choice(((), (), (part,), (whole,), (whole,))),
        speed_ms=dice.choice((60, 80)) * KMH,
        id=name,
        **rules,
    )
    profile = (*line.profile[:-1], replace(line.profile[-1], position_m=places_m[-1]))
    return replace(line, name=name.title(), profile=profile, stations=tuple(stations))


def _with_line(dice, project, name, rules):
    known = {each.id: (line.id, each) for line in project.lines for each in line.stations}
    met = dice.sample(list(known.values()), dice.choice((1, 1, 2)))
    shared = [None] * dice.randint(2, 3)
    ends = dice.sample((0, len(shared) - 1), 2)
    for at, (_, station) in zip(ends, met, strict=False):
        shared[1 if len(met) == 1 and dice.random() < 0.2 else at] = station
    project = replace(project, lines=(*project.lines, _line(dice, name, shared, rules)))
    for line_id, station in met:
        turned = dice.random() < 0.4
        project = join(project, (line_id, station.id), (name, station.id), turned=turned)
    return project


def _laid(dice, junction):
    lines = tuple(
        replace(
            each,
            side=dice.choice(list(Side)),
            turnout_speed_ms=dice.choice((None, 40 * KMH)) if nth else None,
        )
        for nth, each in enumerate(junction.lines)
    )
    flying, left = dice.random() < 0.15, dice.random() < 0.3
    return replace(junction, lines=lines, flying=flying, left_hand_running=left)


def _with_limits(dice, project):
    """The first track of each station stays open to all."""
    drawn = {}

    def limited(line, station):
        junction = project.network.junction_at(line.id, station.id)
        limits = [{}, {"platform": False}, {"turnout_speed_ms": 30 * KMH}]
        limits += [{"direction": each} for each in Direction]
        limits += [{"line_ids": (each.line_id,)} for each in junction.lines] if junction else []
        first, *others = station.tracks
        tracks = (first, *(replace(each, **dice.choice(limits)) for each in others))
        station = replace(station, tracks=drawn.setdefault(station.id, tracks))
        return station.mirrored() if junction and junction.of_line(line.id).turned else station

    lines = (
        replace(line, stations=tuple(limited(line, each) for each in line.stations))
        for line in project.lines
    )
    return replace(project, lines=tuple(lines))


def generated_train(dice, project, number, about_s):
    """By way of two to four stations, so that it may reverse at them or at junctions."""
    places = {
        each.id: [(line.id, each.id)]
        for line in project.lines
        for each in line.stations
        if each.kind != StationKind.BLOCK_POST
    }
    ids = dice.sample(list(places), min(dice.choice((2, 2, 2, 3)), len(places)))
    ids += ids[:1] * (dice.random() < 0.15)
    path, _, _ = route_through(project, [places[each] for each in ids])
    run = project.network.exactly(path)
    stations = {each.id: each for line in project.lines for each in line.stations}

    def call(index, visit):
        station = stations[visited(visit)]
        books = station.kind == StationKind.STATION and dice.random() < 0.2
        made = Call(visit, track=dice.choice(station.tracks).name if books else None)
        if index in (0, len(run.visits) - 1):
            return made if index else replace(made, departure_s=0)
        if index in run.turns:
            return replace(made, dwell_s=dice.choice((None, 300)))
        if dice.random() < (0.1 if station.kind == StationKind.BLOCK_POST else 0.5):
            return replace(made, dwell_s=dice.choice((None, 0, 400)))
        return replace(made, stop=False)

    calls = (call(index, visit) for index, visit in enumerate(run.visits))
    train = Train(
        number,
        path.line_id,
        dice.choice(CATEGORIES).id,
        tuple(each for each in calls if each.stop or each.track),
        dice.choice(ENGINES).id,
        Load(dice.randrange(50, 300) * TONNE, length_m=dice.choice((40, 110, 250, 450))),
        days=dice.choice((EVERY_DAY, EVERY_DAY, dice.randint(1, EVERY_DAY))),
        id=number,
        changes=path.changes,
        reversing_s=dice.choice((30, 240)),
    )
    return shift(train, about_s + dice.randrange(3600))
