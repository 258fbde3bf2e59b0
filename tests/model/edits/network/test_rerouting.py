import pytest

from tests.core.networks import forked, running
from tests.core.timetables import station
from zuglauf.common.errors import ZuglaufError
from zuglauf.model.edits.calls import passing_trains, with_stops
from zuglauf.model.edits.network.corridors import add_corridor
from zuglauf.model.edits.network.joining import join
from zuglauf.model.edits.network.parting import part
from zuglauf.model.edits.network.rerouting import continued, extended, rerouted, with_end
from zuglauf.model.edits.project import put_line
from zuglauf.model.line import GradientPoint, Line
from zuglauf.model.network.path import Change, Path
from zuglauf.model.network.routing import choices
from zuglauf.model.train import Call

TO_Q = Path("line", "A", (Change("M", "branch"),), "Q")


def with_ring():
    """The fork, and 6 km from Q by L to Z, which it enters by the far end."""
    stations = station("Q", 0, None), station("L", 3, None), station("Z", 6, None)
    link = Line("Link", (GradientPoint(0, 0), GradientPoint(6000, 0)), stations, id="link")
    project = join(put_line(forked(), link), ("branch", "Q"), ("link", "Q"))
    return join(project, ("line", "Z"), ("link", "Z"), turned=True)


def test_a_stopping_train_stops_at_its_new_stations_and_a_fast_one_does_not():
    project = running(
        forked(), ("1", "8:00", "A", Call("M", dwell_s=90), "Z"), ("2", "9:00", "A", "Z")
    )
    slow, fast = (rerouted(project, each, TO_Q) for each in project.trains)
    assert slow.calls == (*project.trains[0].calls[:2], Call("P"), Call("Q"))
    assert (fast.station_ids, fast.path) == (("A", "Q"), TO_Q)


def test_a_run_grows_along_a_corridor_at_the_end_that_suits():
    project, corridor_id = add_corridor(running(forked(), ("1", "8:00", "M", "P")), TO_Q)
    (train,) = project.trains
    longer, visit = extended(project, train, corridor_id, "A")
    assert (longer.station_ids, visit) == (("A", "M", "P"), "A")
    assert longer.call_at("M").departure_s == 8 * 3600
    assert extended(project, train, corridor_id, "Q")[0].station_ids == ("M", "P", "Q")
    with pytest.raises(ZuglaufError, match="Train 1 has no way to A"):
        extended(part(project, "branch", "M"), train, "line", "A")


def test_the_pins_of_a_visit_stay_with_it_when_an_earlier_one_is_added():
    project = running(forked(), ("1", "8:00", "M", "Z"))
    longer, visit = extended(project, project.trains[0], "line", "Z", at_origin=True)
    assert (longer.station_ids, visit) == (("Z", "M", "Z#2"), "Z")
    assert longer.call_at("M").departure_s == 8 * 3600


def test_the_ways_round_a_ring_are_told_apart():
    short, long = choices(with_ring(), ("line", "A"), ("line", "Z"))
    assert short[1:] == (None, 20_000, 0)
    assert long[1:] == (("branch", "Q"), 24_000, 0)
    assert [way.reversals for way in choices(forked(), ("line", "Z"), ("branch", "Q"))] == [1]


def test_a_train_goes_on_round_a_loop_to_its_origin_without_reversing():
    project = running(with_ring(), ("1", "8:00", "A", "P", "L"))
    train = continued(project, project.trains[0], ("line", "A"))
    assert [s.id for s in project.stations_of(train)] == [*"AMPQLZ", "M#2", "A#2"]
    assert project.way(train).turns == ()
    assert with_end(project, train, ("link", "L"), at_origin=False) == project.trains[0]


def test_through_trains_are_offered_a_stop_at_each_visit():
    project = running(forked(), ("1", "8:00", "A", "Q", "A"))
    ((_, trains, _),) = passing_trains(project, project.line("branch"), ["P"])
    (train,) = with_stops(project, trains, ["P"]).trains
    assert train.station_ids == ("A", "P", "Q", "P#2", "A#2")
