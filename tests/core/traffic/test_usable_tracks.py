import random
from dataclasses import replace
from itertools import combinations, product

import pytest

from tests.core.networks import forked, level_branch, running
from tests.core.timetables import PLAIN, analysed, kinds, level_line, station, traffic_in, train
from tests.core.traffic.stations.test_station_tracks import LONG, stand
from zuglauf.common.units import KMH
from zuglauf.core.analysis import Analyser, analyse
from zuglauf.core.analysis.track_chart import TrackChart
from zuglauf.core.traffic.conflict_words import as_problem
from zuglauf.core.traffic.readings.illumination import Illumination
from zuglauf.core.traffic.stations.station_tracks import fit_in, tracks_for_all_days
from zuglauf.model.edits.project import put_line
from zuglauf.model.network.path import Change, Corridor
from zuglauf.model.station import Direction, StationTrack, numbered_tracks
from zuglauf.model.train import Call

OUT, BACK = {"direction": Direction.FORWARD}, {"direction": Direction.REVERSE}
BARE, SLOW = {"platform": False}, {"turnout_speed_ms": 40 * KMH}


def m_with(*limits, km=10):
    tracks = (StationTrack(str(nth), **each) for nth, each in enumerate(limits, 1))
    return replace(station("M", km, None), tracks=tuple(tracks))


def at_m(limits, *trains):
    return analysed(level_line(m_with(*limits), double=True), *trains)


def junction_with(*limits):
    branch = level_branch()
    branch = replace(branch, stations=(m_with(*limits, km=0), *branch.stations[1:]))
    project = forked(level_line(m_with(*limits), double=True), branch)
    assert project.line("line").station("M").tracks == m_with(*limits).tracks
    return project


def messages(analysis):
    return [problem.message for problem in analysis.problems]


@pytest.mark.parametrize(
    ("limits", "words"),
    [
        (({}, BARE), "no track with a platform is free for 3."),
        ((OUT, BACK), "no track for its direction is free for 3."),
        (({}, BACK, BARE), "no track is free that 3 may use."),
    ],
)
def test_a_conflict_says_why_the_free_tracks_will_not_do(limits, words):
    found = at_m(limits, stand("1", "8:00", "9:00"), stand("3", "8:30", "8:40"))
    assert messages(found) == [f"1 and 3 meet at M at 08:29, and {words}"]


def test_no_platform_is_needed_by_goods_trains_or_where_there_is_none():
    trains = stand("1", "8:00", "9:00"), stand("3", "8:30", "8:40")
    assert kinds(at_m((BARE, BARE), *trains)) == []
    project = at_m(({}, BARE), *trains).project
    assert kinds(analyse(replace(project, categories=(replace(PLAIN, goods=True),)))) == []


def test_a_passing_train_is_given_no_track_that_would_slow_it():
    waits, passes = stand("1", "8:00", "9:00", "1"), train("3", "8:20")
    (message,) = messages(at_m(({}, SLOW), waits, passes))
    assert "no track is free that 3 can pass at speed" in message
    assert kinds(at_m(({}, SLOW), stand("1", "8:00", "9:00"), passes)) == []
    assert kinds(at_m(({}, SLOW), waits, replace(passes, top_speed_ms=40 * KMH))) == []


def test_the_offer_follows_an_edit_of_the_line_s_speed():
    project = at_m(({}, SLOW), stand("1", "8:00", "9:30", "1"), train("3", "8:20")).project
    analyser = Analyser()
    assert kinds(analyser.analyse(project)) == ["station-full"]
    slower = put_line(project, replace(project.lines[0], speed_ms=40 * KMH))
    assert kinds(analyser.analyse(slower)) == []


def test_findings_of_one_train():
    assert messages(at_m((OUT, BACK), stand("1", "8:00", "9:00", "2"))) == [
        "Train 1 is booked on a track at M that it may not use. Track 2 is for one direction only."
    ]
    assert messages(at_m((OUT, OUT), stand("2", "8:00", "9:00"))) == [
        "Train 2 finds no track at M for its direction and line."
    ]
    assert messages(at_m((OUT, BARE), stand("2", "8:00", "9:00"))) == [
        "Train 2 stops at M, but can reach no track with a platform."
    ]
    short = at_m(({"length_m": 100}, BACK), stand("1", "8:00", "9:00", load=LONG))
    assert messages(short) == ["Train 1 is 155 m long, but its track at M holds only 100 m."]


def test_limits_reach_to_the_last_of_99_tracks():
    found = at_m([BARE] * 98 + [{}], stand("1", "8:00", "9:00"), stand("3", "8:30", "8:40"))
    assert kinds(found) == ["station-full"]
    assert tracks_for_all_days(traffic_in(found), 1).tolist() == [98, -1]


WAITS = Call("M", dwell_s=900)


@pytest.mark.parametrize(
    ("way", "usable"),
    [
        (("A", WAITS, "Z"), (0, 1, 3, 4)),
        (("Z", WAITS, "A"), (1, 3, 4)),
        (("A", WAITS, "Q"), (0, 3, 4)),
        (("Z", WAITS, "Q"), (3, 4)),  # it reverses
        (("M", "Q"), (0, 2, 3, 4)),
        (("Q", "M"), (2, 3, 4)),
    ],
)
def test_at_a_junction_every_move_counts_and_each_line_shows_the_same(way, usable):
    lines = ({"line_ids": ids} for ids in (("line",), ("branch", "gone"), ("gone",)))
    found = analyse(running(junction_with(OUT, *lines, {}), ("1", "8:00", *way)))
    for line_id, place in (("line", 1), ("branch", 0)):
        traffic = found.lines[line_id].traffic
        assert traffic.usable_at(0, place).indices == usable
        moment = Illumination(traffic).at(traffic.occupancy.present[0, :, place].mean())
        assert moment.on_track == {(place, usable[0]): [0]}


def test_a_train_that_comes_twice_has_a_track_for_each_visit():
    found = analyse(running(junction_with(OUT, BACK), ("1", "8:00", "A", WAITS, "Q", WAITS, "A")))
    for line_id, place in (("line", 1), ("branch", 0)):
        traffic = found.lines[line_id].traffic
        tracks = enumerate(Illumination(traffic).tracks_at(place).tolist())
        assert {traffic.portion(row).index_at(place): on for row, on in tracks} == {1: 0, 5: 1}


def test_each_line_words_a_conflict_by_the_visit_that_has_it():
    there_and_back = "1", "8:00", "A", Call("M", track="1"), "Q", WAITS, "A"
    waiting = "2", "7:00", "Z", Call("M", dwell_s=4 * 3600, track="2"), "A"
    corridor = Corridor("Out", "line", "A", (Change("M", "branch"),), "Q", id="out")
    project = running(junction_with(OUT, BACK), there_and_back, waiting)
    found = analyse(replace(project, corridors=(corridor,)))
    (message,) = messages(found)
    assert message.endswith("no track for its direction is free for 1.")
    along = found.lines["out"]
    assert as_problem(found.project, along.traffic, along.conflicts[0]).message == message
    for line_id in ("line", "branch", "out"):
        chart = TrackChart(found, line_id, "M")
        errors = {use.visit + use.train_id: chart.errors(use) for use in chart.uses}
        assert errors == {"M1": [], "M#21": [message], "M2": [message]}


def test_a_train_that_reverses_is_on_one_track_and_in_no_block():
    found = analyse(running(junction_with(OUT, {}), ("1", "8:00", "A", WAITS, "A")))
    lit = Illumination(found.lines["line"].traffic)
    moment = lit.at(found.timed_trains["1"].arrival_s(1) + 300)
    assert (moment.on_track, moment.in_block) == ({(1, 1): [0]}, {})


@pytest.mark.parametrize("seed", range(40))
def test_tracks_are_found_just_when_trying_every_way_finds_some(seed):
    dice = random.Random(seed)
    options = {}, OUT, BACK, BARE, {"length_m": 100}, OUT | {"length_m": 100}
    limits = [{}, *dice.choices(options, k=3)]
    dice.shuffle(limits)
    trains, spans, choices = [], [], []
    for nth in range(6):
        out, long, comes = dice.random() < 0.5, dice.random() < 0.4, 20 * nth
        goes = comes + 10 + 20 * dice.randrange(4)
        own = [
            track
            for track, each in enumerate(limits)
            if each.get("platform", True)
            and each.get("direction") != (BACK if out else OUT)["direction"]
            and not (long and "length_m" in each)
        ]
        booked = dice.choice(own) if dice.random() < 0.2 else None
        times = (f"{8 + minute // 60}:{minute % 60:02}" for minute in (comes, goes))
        name = None if booked is None else str(booked + 1)
        trains.append(stand(str(2 * nth + out), *times, name, **({"load": LONG} if long else {})))
        spans.append((comes, goes))
        choices.append(own if booked is None else [booked])
    meeting = [(a, b) for a, b in combinations(range(6), 2) if spans[b][0] < spans[a][1]]
    ways = [way for way in product(*choices) if all(way[a] != way[b] for a, b in meeting)]
    found = at_m(limits, *trains)
    assert bool({"station-full", "too-long"} & set(kinds(found))) == (not ways)
    if ways:
        assert tuple(tracks_for_all_days(traffic_in(found), 1).tolist()) in ways


def test_fitting_in_at_once_agrees_with_trying_every_way():
    dice, four = random.Random(1), replace(m_with({}), tracks=numbered_tracks(4))
    for _ in range(200):
        bits = [dice.randrange(1, 16) for _ in range(dice.randrange(1, 6))]
        ways = product(*([track for track in range(4) if each >> track & 1] for each in bits))
        possible = any(len(set(way)) == len(way) for way in ways)
        assert fit_in(four, [(0, -1, each) for each in bits]) == possible
