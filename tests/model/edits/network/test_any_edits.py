"""Random sequences of all the edits of a network."""

import random
from dataclasses import replace

import pytest

from tests.core.generated_networks import generated_network
from zuglauf.common.errors import ZuglaufError
from zuglauf.core.timetable.aftermath import settle
from zuglauf.core.timetable.retiming import Timer, return_working, turned
from zuglauf.model.edits import alignment
from zuglauf.model.edits.calls import with_stops
from zuglauf.model.edits.line import put_station, remove_station
from zuglauf.model.edits.network import rerouting
from zuglauf.model.edits.network.corridors import add_corridor
from zuglauf.model.edits.network.cutting import cut_line, turned_round
from zuglauf.model.edits.network.following import cut_by
from zuglauf.model.edits.network.joining import join, new_branch, put_junction
from zuglauf.model.edits.network.parting import part
from zuglauf.model.edits.project import put_line, put_trains, remove_line
from zuglauf.model.edits.times import pins_of
from zuglauf.model.line import Stretch
from zuglauf.model.network.junction import PlanPoint
from zuglauf.model.network.routing import choices, reachable
from zuglauf.model.station import Station, StationKind, numbered_tracks
from zuglauf.model.train import Assistance, Load, Role
from zuglauf.store.project_file import read_project, save_project


def busy_network(seed):
    """With pins, loads and helpers along the way, some of these beyond their train's run."""
    dice, project = random.Random(seed), generated_network(seed, trains=4, limits=True)
    trains = []
    for train in project.trains:
        first, *between, last = train.calls
        between = [
            replace(c, load=Load(90e3)) if c.stop and dice.random() < 0.2 else c for c in between
        ]
        last = replace(last, arrival_s=dice.choice((None, first.departure_s + 7200)))
        ends = dice.sample(project.way(train).station_ids, 2)
        helper = Assistance(train.locomotive_id, Role.PILOT, *ends)
        trains.append(replace(train, calls=(first, *between, last), assistance=(helper,)))
    plan = tuple(PlanPoint(line.id, line.stations[-1].id, 1, 2) for line in project.lines)
    return replace(project, trains=tuple(trains), plan=plan)


def any_station(dice, project):
    line = dice.choice(project.lines)
    return line.id, dice.choice(line.station_ids)


def keeping_edits(dice, project):
    """Those that change no train's stations or pins."""
    one, other = any_station(dice, project), any_station(dice, project)
    return [
        lambda: cut_line(project, *one),
        lambda: turned_round(project, one[0]),
        lambda: join(project, one, other, turned=dice.random() < 0.5),
        lambda: new_branch(project, *one, "Branch"),
    ]


def line_edits(dice, project):
    line_id, station_id = any_station(dice, project)
    line = project.line(line_id)
    station, at_m = line.station(station_id), dice.randrange(round(line.end_m - line.start_m))
    at_m += line.start_m
    other = replace(station, name="Other", kind=dice.choice(list(StationKind)))
    lines = [
        lambda: remove_station(line, station_id),
        lambda: put_station(line, Station("New", at_m)),
        lambda: put_station(line, replace(station, position_m=at_m)),
        lambda: put_station(line, replace(other, tracks=numbered_tracks(1))),
        lambda: alignment.insert_length(line, at_m, 500),
        lambda: alignment.remove_length(line, Stretch(at_m, at_m + 900)),
    ]
    edits = [
        *(lambda make=make: put_line(project, make()) for make in lines),
        lambda: remove_line(project, line_id),
        lambda: alignment.with_variant(project, line, alignment.variant_of(line, "Variant")),
        lambda: with_stops(project, project.trains, [station_id]),
    ]
    if project.junctions:
        junction = dice.choice(project.junctions)
        laid = tuple(replace(each, turned=dice.random() < 0.5) for each in junction.lines)
        edits += [
            lambda: part(project, dice.choice(junction.lines).line_id, junction.station_id),
            lambda: put_junction(project, replace(junction, lines=laid)),
        ]
    return edits


def train_edits(dice, project, *, timed):
    if not project.trains:
        return []
    train = dice.choice(project.trains)
    one, other = dice.sample(reachable(project, train.line_id), 2)
    path, end = dice.choice(choices(project, one, other)).path, dice.random() < 0.5
    index = dice.randrange(len(project.stations_of(train)))
    trains = [
        lambda: rerouting.rerouted(project, train, path),
        lambda: rerouting.extended(project, train, *one, at_origin=dice.choice((None, end)))[0],
        lambda: rerouting.continued(project, train, one),
        lambda: rerouting.with_end(project, train, one, at_origin=end),
        lambda: rerouting.cut_short(project, train, index, at_origin=end),
    ]
    if timed:
        trains += [
            lambda: turned(Timer(project), train),
            lambda: return_working(Timer(project), train, "R"),
        ]
    return [
        *(lambda make=make: put_trains(project, make()) for make in trains),
        lambda: add_corridor(project, path)[0],
    ]


def booked(project, train):
    index = project.network.exactly(train.path).index
    pins = [(index[event.station_id], event.arrival, t) for event, t in pins_of(train).items()]
    calls = [(index[c.station_id], c.stop, c.dwell_s, c.track, c.load) for c in train.calls]
    places_m = [each.position_m for each in project.stations_of(train)]
    return train.days, pins, calls, [round(abs(m - places_m[0]), 3) for m in places_m]


def edited(seed, steps, *, timed):
    dice, project = random.Random(seed), busy_network(seed)
    for _ in range(steps):
        keeping = keeping_edits(dice, project)
        others = line_edits(dice, project) + train_edits(dice, project, timed=timed)
        edit = dice.choice(keeping + others)
        try:
            after = edit()
        except ZuglaufError as error:
            refusal = str(error)
        else:
            refusal = ""
        # These would be the model's complaints about what an edit has made.
        assert not any(
            each in refusal
            for each in (
                "running order",
                "assisting",
                "same id",
                "must follow",
                "same name and tracks",
                "refers to",
            )
        )
        if refusal:
            continue
        gone = {train.id for train in project.trains} - after.by_id.keys()
        told = {train.id for train in cut_by(project, after)}
        if edit in keeping:
            assert [booked(after, t) for t in after.trains] == [
                booked(project, t) for t in project.trains
            ]
            assert not told
        joined = {line_id for each in project.junctions for line_id in each.line_ids}
        assert all(project.train(each).line_id not in joined for each in gone - told)
        if timed:
            settled = settle(project, after)
            assert edit not in keeping or settled.project is after
            after = settled.project
        for shown in (*after.lines, *after.corridors):
            assert len(after.line(shown.id).stations) >= 2
        project = after
    return project


@pytest.mark.parametrize("seed", range(20))
def test_edits_give_a_valid_project_or_a_refusal_and_lose_no_train_in_silence(seed):
    assert edited(seed, 20, timed=False).lines


@pytest.mark.parametrize("seed", range(100, 104))
def test_so_they_do_with_their_times_kept_and_the_result_is_saved_whole(seed, tmp_path):
    project = edited(seed, 15, timed=True)
    save_project(project, tmp_path / "edited.zuglauf")
    assert read_project(tmp_path / "edited.zuglauf") == project
