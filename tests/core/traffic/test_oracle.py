from dataclasses import replace

import pytest

from tests.core.generated_networks import generated_network
from tests.core.networks import running
from tests.core.timetables import MONDAY, SUNDAY, TUESDAY, analysed, level_line, station, train
from tests.core.traffic.oracle import clashes
from tests.core.traffic.test_throats import FROM_Q, FROM_Z, TO_Q, TO_Z, double
from tests.core.traffic.tight_timetables import crowded, passing
from tests.model.samples import place, post
from tests.sweeps import sweep
from zuglauf.core.analysis import analyse
from zuglauf.core.traffic import conflicts
from zuglauf.model.edits.trains import shift
from zuglauf.model.station import StationKind
from zuglauf.model.tabular import Method
from zuglauf.model.train import Call, Load

# With the engine 420 m long, and so light that it still gains 0.5 m/s².
LONG = Load(1, length_m=400)


def found(line, *trains):
    return [(each.place, *each.trains) for each in clashes(analysed(line, *trains))]


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize("seed", range(sweep(4, full=12)))
def test_no_two_trains_are_in_one_place_in_a_timetable_that_passes(seed, method):
    for analysis in passing(crowded(seed, method), seed):
        assert clashes(analysis) == []


def test_the_generated_timetables_are_tight_enough_for_a_second_to_matter():
    def nudged(seed):
        *_, analysis = passing(crowded(seed, Method.DYNAMIC), seed)
        *others, last = analysis.project.trains
        return (replace(analysis.project, trains=(*others, shift(last, s))) for s in (-1, 1))

    assert any(clashes(analyse(each)) for seed in range(8) for each in nudged(seed))


@pytest.mark.parametrize(
    ("arrives", "clash"), [("8:00:18", True), ("8:00:40", True), ("8:00:42", False)]
)
def test_a_starting_train_is_on_its_track_until_its_tail_has_left(arrives, clash):
    # 400 m take it 40 s, and the other 20 m one more.
    follower = shift(train("3", arrives, "A", "M"), -540)
    leader = train("1", "8:00", "M", "Z", load=LONG)
    assert found(level_line(station("M", 10, None)), leader, follower) == [("M", "1", "3")] * clash


@pytest.mark.parametrize(("booked", "clash"), [("1", True), ("2", False), (None, False)])
def test_a_short_train_booked_on_the_long_track_leaves_none_for_a_long_one(booked, clash):
    long = train("L", "8:00", "A", Call("M", dwell_s=600), "Z", load=LONG)
    short = train("S", "8:02", "Z", Call("M", track=booked), "A")
    assert found(level_line(station("M", 10, 700, 100)), long, short) == [("M", "L", "S")] * clash


def test_a_train_does_not_change_tracks_while_it_stands():
    waits = train("1", "8:00", "A", Call("M", dwell_s=3000), "Z")
    first = train("2", "8:02", "Z", Call("M", track="1"), "A")
    second = train("4", "8:30", "Z", Call("M", track="2"), "A")
    assert found(level_line(), waits, first) == found(level_line(), waits, second) == []
    assert found(level_line(), waits, first, second) == [("M", "1", "2", "4")]


@pytest.mark.parametrize("calls", ["MZ", "AM", "AMZ"])
def test_a_train_must_fit_where_it_stands_but_not_where_it_passes(calls):
    line = level_line(station("M", 10, 400))
    assert found(line, train("1", "8:00", *calls, load=LONG)) == [("M", "1")]
    assert found(line, train("1", "8:00", load=LONG)) == []


@pytest.mark.parametrize("middle", [post(10), place("M", 10, StationKind.HALT)])
def test_opposing_trains_pass_each_other_only_on_double_track(middle):
    both = train("1", "8:00"), train("2", "8:00", "Z", "A")
    assert {each[1:] for each in found(level_line(middle), *both)} == {("1", "2")}
    assert found(level_line(middle, double=True), *both) == []


@pytest.mark.parametrize(("leaves", "clash"), [("8:09:00", True), ("8:09:02", False)])
def test_a_block_section_is_held_until_the_tail_is_out(leaves, clash):
    # The head is at km 10 after 40 + 9600 / 20 s, and the tail 21 s later.
    trains = train("1", "8:00", load=LONG), train("3", leaves)
    assert found(level_line(post(10)), *trains) == [("A – Post 10", "1", "3")] * clash


@pytest.mark.parametrize(("days", "clash"), [(MONDAY, True), (SUNDAY, False), (TUESDAY, False)])
def test_sundays_last_train_meets_mondays_first(days, clash):
    trains = train("1", "23:58", "A", "M", days=SUNDAY), train("2", "0:02", "M", "A", days=days)
    assert found(level_line(), *trains) == [("A – M", "1", "2")] * clash


@pytest.mark.parametrize("seed", [0, 3, 12, 17])
def test_no_two_trains_are_in_one_place_on_a_network_that_passes(seed):
    for analysis in passing(generated_network(seed, limits=seed % 3 == 0), seed):
        assert clashes(analysis) == []


def test_without_junction_conflicts_trains_do_meet_on_the_points(monkeypatch):
    monkeypatch.setattr(conflicts, "_at_junctions", lambda *_, **__: conflicts._NONE)
    analyses = (each for seed in range(10, 40) for each in passing(generated_network(seed), seed))
    first = next(clash for analysis in analyses for clash in clashes(analysis))
    assert first.place.startswith("points at")


@pytest.mark.parametrize(
    ("trains", "junction", "clash"),
    [
        ((TO_Z, FROM_Q), {}, True),
        ((TO_Q, FROM_Z), {}, False),
        ((TO_Z, FROM_Q), {"left_hand_running": True}, False),
        ((TO_Q, FROM_Z), {"left_hand_running": True}, True),
        ((TO_Z, FROM_Q), {"flying": True}, False),
    ],
)
def test_routes_cross_as_the_tracks_lie(trains, junction, clash):
    long = [replace(each, load=LONG) for each in running(double(**junction), *trains).trains]
    found = clashes(analyse(replace(double(**junction), trains=tuple(long))))
    assert [each.place for each in found] == ["points at M"] * clash
