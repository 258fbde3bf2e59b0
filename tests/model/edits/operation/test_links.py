from dataclasses import replace

import pytest

from tests.core.networks import forked, running
from tests.core.timetables import MONDAY, SUNDAY, TUESDAY, level_line, timetable, train
from zuglauf.common.errors import ZuglaufError
from zuglauf.core.timetable.retiming import Timer, return_working
from zuglauf.model.edits.alignment import variant_of, with_variant
from zuglauf.model.edits.chart import with_more_stations
from zuglauf.model.edits.line import put_station
from zuglauf.model.edits.network.joining import join
from zuglauf.model.edits.operation.links import connect, disconnect, link, linked, unlink
from zuglauf.model.edits.project import put_line, put_trains, remove_trains
from zuglauf.model.edits.trains import set_ends
from zuglauf.model.operation.links import Connection, Link
from zuglauf.model.station import Station
from zuglauf.model.train import Call, StopKind

SHUTTLE = timetable(
    level_line(),
    train("1", "8:00", "A", "M", "Z"),
    train("2", "9:00", "Z", "M", "A"),
    train("3", "8:10"),
    train("4", "9:10", "Z", "A"),
)


def links_in(project):
    return {t.number + project.train(e.train_id).number for t in project.trains for e in t.forms}


def units_in(project):
    return [each.units for each in project.trains]


def on(project, **days):
    changed = (replace(project.train(key[1:]), days=each) for key, each in days.items())
    return put_trains(project, *changed)


def test_a_link_takes_the_place_of_those_on_the_same_dates():
    day = link(link(SHUTTLE, "1", "2"), "2", "1")
    assert links_in(day) == {"12", "21"}
    assert links_in(link(day, "1", "4")) == {"14", "21"}
    assert links_in(link(day, "3", "2")) == {"32", "21"}
    assert links_in(link(on(day, t2=MONDAY, t4=SUNDAY), "1", "4")) == {"12", "14", "21"}


def test_an_overnight_link_is_of_the_next_day():
    early = put_trains(SHUTTLE, train("2", "6:00", "Z", "A", days=TUESDAY))
    for days, left in ((MONDAY, {"14"}), (TUESDAY, {"12", "14"})):
        assert links_in(link(link(on(early, t4=days), "1", "2"), "1", "4")) == left


def test_units_suit_coupling_and_dividing():
    one = link(SHUTTLE, "1", "2")
    divided, coupled = link(one, "1", "4", also=True), link(one, "3", "2", also=True)
    assert (units_in(divided), units_in(coupled)) == ([2, 1, 1, 1], [1, 2, 1, 1])
    assert unlink(divided, "1", "4") == unlink(coupled, "3") == one
    assert links_in(link(divided, "1", "2", least_s=60)) == {"12", "14"}
    apart = link(on(one, t2=MONDAY, t4=SUNDAY), "1", "4", also=True)
    assert units_in(apart) == [1, 1, 1, 1]
    both = linked(SHUTTLE, [("1", Link("2")), ("1", Link("4"))], also=True)
    assert both == divided


def test_links_that_cannot_be_are_refused_by_name():
    line = SHUTTLE.lines[0]
    bare = put_line(SHUTTLE, put_station(line, replace(line.station("Z"), sidings=False)))
    with pytest.raises(ZuglaufError, match="1 cannot form itself"):
        link(bare, "1", "1")
    with pytest.raises(ZuglaufError, match="ends at Z, and 3 starts at A"):
        link(bare, "1", "3")
    with pytest.raises(ZuglaufError, match="Z has no sidings"):
        link(bare, "1", "2", put_away=True)


def test_a_junction_is_one_station_and_a_variant_has_its_own():
    fork = running(forked(), ("1", "8:00", "A", "M"), ("2", "9:00", "M", "Q"))
    assert links_in(link(fork, "1", "2")) == {"12"}
    tied = connect(link(SHUTTLE, "1", "2"), "1", "M", "2")
    study = with_variant(tied, tied.lines[0], variant := variant_of(tied.lines[0], "Other"))
    one, two = study.trains[4:6]
    assert one.forms == (Link(two.id),)
    assert one.connections == (Connection(variant.stations[1].id, two.id),)
    with pytest.raises(ZuglaufError, match=r"starts at Z \(Other\)"):
        link(study, "1", two.id)


def test_connections_are_made_refused_and_dropped():
    tied = connect(connect(SHUTTLE, "1", "M", "2"), "1", "M", "2", least_s=300)
    assert tied.train("1").connections == (Connection("M", "2", 300),)
    assert disconnect(tied, "1", "M", "2") == SHUTTLE
    for at, to_id, reason in (
        ("A", "3", "sets nobody down at A"),
        ("M", "4", "4 takes nobody up at M"),
        ("Z", "3", "3 takes nobody up at Z"),
        ("M", "1", "itself"),
    ):
        with pytest.raises(ZuglaufError, match=reason):
            connect(SHUTTLE, "1", at, to_id)
    at_end = connect(SHUTTLE, "1", "Z", "2").train("1")
    assert not set_ends(at_end, SHUTTLE.lines[0], "A", "M").connections
    assert remove_trains(link(tied, "1", "2"), "2").train("1") == SHUTTLE.train("1")


def test_joining_keeps_connections_sidings_and_coordinates():
    line = SHUTTLE.lines[0]
    said = {"sidings": False, "latitude": 52.5, "longitude": 13.4}
    placed = put_station(line, replace(line.station("M"), **said))
    other = variant_of(line, "Other")
    other = replace(other, variant_of=None, ghost_id=None)
    project = replace(connect(SHUTTLE, "1", "M", "2"), lines=(placed, other))
    joined = join(project, (other.id, other.stations[0].id), (line.id, "M"))
    station = joined.line(line.id).stations[1]
    assert {name: getattr(station, name) for name in said} == said
    assert joined.train("1").connections == (Connection(station.id, "2"),)
    unnamed = put_station(line, replace(line.stations[0], name="Start", **said))
    assert with_more_stations(unnamed, [Station("Here", 0)]).stations[0].latitude == 52.5


@pytest.mark.parametrize(("reversing_s", "least_s"), [(120, 600), (1200, 1200)])
def test_a_return_working_has_its_turnround_and_kinds_of_stop(reversing_s, least_s):
    out = train("1", "8:00", "A", Call("M", kind=StopKind.REQUEST), "Z", reversing_s=reversing_s)
    timer = Timer(timetable(level_line(), out))
    back = return_working(timer, out, "2")
    assert 0 <= back.anchor_s - list(timer.times(out).at.values())[-1] - least_s < 60
    assert back.call_at("M").kind == StopKind.REQUEST


def test_links_that_close_on_themselves_at_once_are_refused():
    pair = link(timetable(level_line(), train("1", "8:00"), train("2", "8:00", "Z", "A")), "1", "2")
    with pytest.raises(ZuglaufError, match="2 cannot form 1: they leave at the same time"):
        link(pair, "2", "1")
