"""Turnout speeds. The engine is 20 m long, runs at 20 m/s and gains or loses 0.5 m/s²."""

from dataclasses import replace

import pytest

from tests.core.networks import forked, level_branch, running
from tests.core.timetables import level_line, station, timetable, train, with_method
from tests.model.samples import place
from zuglauf.core.analysis import analyse
from zuglauf.core.running.permitted_speeds import permitted_speeds
from zuglauf.model.edits.network.cutting import cut_line
from zuglauf.model.station import StationTrack
from zuglauf.model.tabular import Method, Occasion
from zuglauf.model.train import Call


def passing_loss_s(length_m, speed_ms):
    """Against 20 m/s: braking, the limit until the tail has left it, and gaining speed again."""
    return 2 * (20 - speed_ms) ** 2 / 20 + (length_m + 20) * (1 / speed_ms - 1 / 20)


def held_loss_s(length_m, speed_ms):
    """The same for a start or a stop, of which this length lies under the limit."""
    return (length_m - speed_ms**2) * (1 / speed_ms - 1 / 20)


def with_speeds(project, **speeds_ms):
    (junction,) = project.junctions
    lines = tuple(replace(m, turnout_speed_ms=speeds_ms.get(m.line_id)) for m in junction.lines)
    return replace(project, junctions=(replace(junction, lines=lines),))


def least_s(project):
    return {n: sum(each.schedule.least_s) for n, each in analyse(project).timed_trains.items()}


def loop(*tracks):
    return level_line(replace(place("M", 10), tracks=tracks))


def test_a_branch_slows_those_that_enter_or_leave_by_it():
    ways = {"onto": "AQ", "off": "QA", "main": "AZ", "from": "MQ", "to": "QM", "turn": "ZQ"}
    project = running(forked(), *((name, "8:00", *calls) for name, calls in ways.items()))
    free, slowed = least_s(project), least_s(with_speeds(project, branch=10))
    assert {name: slowed[name] - free[name] for name in ways} == pytest.approx(
        {
            "onto": passing_loss_s(200, 10),
            "off": passing_loss_s(200, 10),
            "main": 0,
            "from": held_loss_s(220, 10),
            "to": held_loss_s(200, 10),
            "turn": held_loss_s(220, 10),
        },
        abs=0.01,
    )


def test_a_line_does_not_slow_a_train_that_stays_on_it_even_when_cut():
    project = with_speeds(running(forked(), ("1", "8:00", *"AZ"), ("2", "9:00", *"AQ")), line=10)
    expected = pytest.approx({"1": 1040, "2": 940 + passing_loss_s(200, 10)}, abs=0.01)
    assert least_s(project) == expected
    assert least_s(cut_line(project, "line", "M")) == expected


def test_the_turnouts_reach_with_the_longest_track_but_not_beyond_the_next_station():
    branch, junction = level_branch(), station("M", 0, 600, 400)
    branch = replace(branch, stations=(junction, place("P", 0.3), branch.stations[-1]))
    project = forked(level_line(replace(junction, position_m=10_000)), branch)
    project = with_speeds(running(project, ("1", "8:00", *"AQ")), line=12, branch=10)
    journey = analyse(project).timed_trains["1"].schedule.journey
    assert [each[:3] for each in permitted_speeds(journey)] == [
        (0, 9600, 20),
        (9600, 10_000, 12),
        (10_000, 10_300, 10),
        (10_300, 18_000, 20),
    ]


def test_a_train_has_its_track_or_else_the_slowest_to_stop_and_the_fastest_to_pass():
    line = loop(
        StationTrack("1", turnout_speed_ms=15),
        StationTrack("2", turnout_speed_ms=10),
        StationTrack("3", platform=False, turnout_speed_ms=5),
    )
    calls = {
        "passes": Call("M", stop=False),
        "passes on 2": Call("M", stop=False, track="2"),
        "stops": Call("M"),
        "stops on 3": Call("M", track="3"),
    }
    project = timetable(line, *(train(n, "8:00", "A", call, "Z") for n, call in calls.items()))
    assert least_s(project) == pytest.approx(
        {
            "passes": 1040 + passing_loss_s(400, 15),
            "passes on 2": 1040 + passing_loss_s(400, 10),
            "stops": 1080 + held_loss_s(200, 10) + held_loss_s(220, 10),
            "stops on 3": 1080 + held_loss_s(200, 5) + held_loss_s(220, 5),
        },
        abs=0.01,
    )


def test_a_stop_that_the_slot_search_adds_takes_the_loop():
    line = loop(StationTrack("1"), StationTrack("2", turnout_speed_ms=10))
    journey = analyse(timetable(line, train("1", "8:00"))).timed_trains["1"].schedule.journey
    assert not journey.directed.turnouts
    assert journey.part(0, [Call("A"), Call("M")]).directed.limit.value_at(9900) == 10


def test_in_the_tables_they_are_local_limits():
    line = loop(StationTrack("1", turnout_speed_ms=10))
    project = with_method(timetable(line, train("1", "8:00")), Method.TABULAR)
    blocks = analyse(project).timed_trains["1"].schedule.worksheet.blocks
    assert [block.timed.running_s[1] for block in blocks] == [500, 500]
    local = [
        a.times_s["shortest"] for b in blocks for a in b.allowances if a.occasion == Occasion.LIMITS
    ]
    assert local == [18, 18]  # 15 s before the station and 16 s beyond it, rounded up


def test_without_speeds_trains_on_different_tracks_share_their_running_times():
    trains = (train(track, "8:00", "A", Call("M", track=track), "Z") for track in "12")
    one, other = analyse(timetable(level_line(), *trains)).timed_trains.values()
    assert one.schedule.running is other.schedule.running
