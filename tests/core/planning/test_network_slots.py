import random
from dataclasses import replace

import pytest

from tests.core.generated_networks import generated_network
from tests.core.networks import forked, level_branch, running
from tests.core.timetables import kinds, level_line, station
from tests.core.traffic.test_throats import FROM_Q, double
from zuglauf.common.units import DAY, HOUR
from zuglauf.core.analysis import Analyser, analyse
from zuglauf.core.planning.pathing import fill_window, find_slot, why_no_slot
from zuglauf.model.edits.project import put_trains
from zuglauf.model.edits.trains import with_calls
from zuglauf.model.station import Direction, StationTrack
from zuglauf.model.train import Call

EIGHT_S = 8 * HOUR


def slot(project, after_s=EIGHT_S):
    found = find_slot(analyse(project), project.train("1"), after_s)
    analysis = analyse(put_trains(project, found))
    assert not analysis.errors_of(found.id)
    return analysis.timed_trains[found.id]


def test_it_keeps_clear_of_a_train_that_only_crosses_its_way():
    crossing = "2", FROM_Q[1], "Q", "A"
    found = slot(running(double(), ("1", "3:00", "A", "Z"), crossing))
    # It waits at M, which the other's tail has passed at 8:08:41. Signals add 30 s.
    assert found.departure_s(1) == EIGHT_S + 521 + 30
    free = slot(running(double(flying=True), ("1", "3:00", "A", "Z"), crossing))
    assert free.departure_s(0) == EIGHT_S


def test_it_waits_in_the_junction_for_a_train_on_the_branch():
    found = slot(running(forked(), ("1", "3:00", "A", "Q"), ("2", "8:05", "Q", "A")))
    assert [call.station_id for call in found.train.calls] == ["A", "M", "Q"]


def test_it_does_not_wait_on_a_track_that_is_not_for_its_direction():
    def stops(direction):
        tracks = StationTrack("1", direction=Direction.REVERSE), StationTrack("2")
        tracks = replace(tracks[0], direction=direction), tracks[1]
        project = forked(level_line(replace(station("M", 10, None), tracks=tracks)))
        other = "2", "8:05", "Q", Call("M", track="2"), "A"
        return len(slot(running(project, ("1", "3:00", "A", "Q"), other)).train.calls)

    assert (stops(Direction.FORWARD), stops(Direction.REVERSE)) == (3, 2)


def test_a_window_is_filled_with_trains_that_reverse_and_come_back():
    project = running(forked(), ("1", "3:00", "Z", "Q", "Z"))
    found = fill_window(analyse(project), project.train("1"), EIGHT_S, EIGHT_S + 2 * HOUR)
    assert len(found) > 1
    assert all(each.path == project.train("1").path for each in found)
    assert kinds(analyse(put_trains(project, *found))) == []


def earliest_by_trial(project, like, after_s, until_s):
    """The first arrival of those that pass the check, over all departures from its stations."""
    analyser, step_s = Analyser(), project.time_step_s
    timed = analyser.analyse(project).timed_trains[like.id]
    journey, errors = timed.schedule.journey, analyser.analyse(project).problems.error_count
    bare = [replace(c, arrival_s=None, departure_s=None, track=None) for c in journey.calls]
    waits = [i for i, s in enumerate(journey.stations[:-1]) if i and s.kind == "station"]
    best_s = until_s

    def tried(calls):
        train = replace(with_calls(like, [c for c in calls if c.stop]), id="new")
        trial = analyser.analyse(put_trains(project, train))
        moved_s = calls[0].departure_s - train.anchor_s
        return trial.timed_trains["new"], trial.problems.error_count == errors, moved_s

    def search(calls, later):
        nonlocal best_s
        new, passes, moved_s = tried(calls)
        arrives_s = new.arrival_s(len(calls) - 1) + moved_s
        if arrives_s >= best_s or passes:
            best_s = min(arrives_s, best_s)
            return False
        for nth, index in enumerate(later):
            call = calls[index]
            call = call if call.stop else replace(call, stop=True, dwell_s=0)
            stopping = [*calls[:index], call, *calls[index + 1 :]]
            leaves_s = -((tried(stopping)[0].departure_s(index) + moved_s) // -step_s) * step_s
            while True:
                stopping[index] = replace(call, departure_s=leaves_s)
                if not search(stopping, later[nth + 1 :]):
                    break
                leaves_s += step_s
        return True

    while search([replace(bare[0], departure_s=after_s), *bare[1:]], waits):
        after_s += step_s
    return best_s


@pytest.mark.parametrize(("seed", "ends"), list(enumerate(["AP", "ZP", "PA", "AZ", "PZ", "AMA"])))
def test_no_departure_and_no_wait_gets_there_sooner(seed, ends):
    dice = random.Random(seed)
    main = level_line(station("M", 10, *[None] * dice.randint(2, 3)), double=dice.random() < 0.5)
    others = [
        (str(n), f"8:{dice.randrange(15):02}", *dice.choice(["AQ", "QA", "ZA", "QM", "ZM", "QZ"]))
        for n in (2, 4)
    ]
    project = forked(main, level_branch(double=dice.random() < 0.3), time_step_s=60)
    project = running(project, ("1", "3:00", *ends), *others)
    found = slot(project)
    arrives_s = found.arrival_s(found.schedule.last)
    assert earliest_by_trial(project, project.train("1"), EIGHT_S, arrives_s + 1) == arrives_s


@pytest.mark.parametrize("seed", range(3))
def test_every_slot_on_a_generated_network_passes_the_check(seed):
    project = generated_network(seed, trains=5, limits=seed % 2)
    analysis = analyse(project)
    for like in project.trains[:2]:
        if found := find_slot(analysis, like, like.anchor_s % DAY):
            after = analyse(put_trains(project, found))
            assert after.problems.error_count == analysis.problems.error_count
            assert found.path == like.path
        else:
            assert why_no_slot(analysis, like)
