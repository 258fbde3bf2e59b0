from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from tests.core.networks import running
from tests.core.timetables import (
    MONDAY,
    SUNDAY,
    TUESDAY,
    analysed,
    kinds,
    level_line,
    station,
    timetable,
    train,
)
from tests.core.traffic.test_throats import FROM_Q, TO_Q, double
from tests.model.samples import place
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.notation import parse_time
from zuglauf.core.analysis import analyse
from zuglauf.core.analysis.track_chart import TrackChart
from zuglauf.core.planning.accepting import accept
from zuglauf.core.planning.group_words import describe
from zuglauf.core.planning.pathing import find_slot
from zuglauf.core.planning.problem_groups import grouped, of_trains
from zuglauf.core.planning.remedies import remedies
from zuglauf.core.traffic.readings.illumination import Illumination
from zuglauf.model.edits.trains import shift
from zuglauf.model.operation.calendar import Calendar, CalendarUse, Period
from zuglauf.model.operation.links import Connection, Link
from zuglauf.model.station import StationKind
from zuglauf.model.train import Call, Load

# From A or Z to M takes 40 + 460 + 40 s, which is 9 min. To run round takes 12.
ONE_TRACK, TWO_TRACKS = level_line(station("M", 10, None)), level_line(station("M", 10, 300, 300))
HALT = level_line(place("M", 10, StationKind.HALT))


def forming(one, *ids, **more):
    return replace(one, forms=tuple(Link(each, **more) for each in ids))


UP, DOWN = forming(train("1", "8:00", "A", "M"), "2"), train("2", "9:00", "M", "A")
VISITOR = train("4", "8:20", "Z", "M")


def told(analysis):
    return [(each.kind, each.severity, *each.train_ids) for each in analysis.problems]


def test_a_linked_train_holds_its_track_until_the_other_leaves():
    (problem,) = analysed(ONE_TRACK, UP, DOWN, VISITOR).problems
    assert problem.message == "M has no track free for 4 at 08:28, until 1/2 has left."
    assert kinds(analysed(ONE_TRACK, UP, DOWN, shift(VISITOR, 3600))) == []


def test_only_sidings_let_it_be_put_away():
    away = forming(UP, "2", put_away=True)
    assert kinds(analysed(ONE_TRACK, away, DOWN, VISITOR)) == ["station-full", "turnround"]
    yard = level_line(replace(station("M", 10, None), sidings=True))
    assert kinds(analysed(yard, away, DOWN, VISITOR)) == []


@pytest.mark.parametrize(("days", "clash"), [(MONDAY, True), (TUESDAY, False)])
def test_a_link_holds_overnight_and_only_when_both_run(days, clash):
    late, early = forming(train("1", "22:00", "A", "M"), "2"), replace(DOWN, days=MONDAY)
    line = level_line(replace(station("M", 10, None), sidings=True))
    analysis = analysed(line, late, early, replace(VISITOR, days=days))
    (link,) = analysis.workings.forms("1")
    assert (link.days_on, link.dates.weekdays, link.stands_s) == (1, SUNDAY, 11 * 3600 - 540)
    assert kinds(analysis) == ["station-full"] * clash


def test_a_link_holds_only_on_the_dates_of_both():
    june = Calendar("June", periods=(Period(date(2031, 6, 1), date(2031, 6, 30)),), id="june")
    line = level_line(replace(station("M", 10, None), sidings=True))
    down = replace(DOWN, calendar=CalendarUse("june"))
    project = timetable(line, UP, down, VISITOR, calendars=(june,))
    assert kinds(analyse(project)) == kinds(analyse(project, date(2031, 6, 30))) == ["station-full"]
    assert kinds(analyse(project, date(2031, 7, 1))) == []


def test_the_views_have_the_stand_and_the_leaving_train_on_one_track():
    analysis = analysed(TWO_TRACKS, UP, train("2", "9:00", Call("M", track="2"), "A"))
    lights = Illumination(analysis.lines["line"].traffic)
    assert lights.at(parse_time("8:30")).on_track == {(1, 1): [0]}
    (use,) = TrackChart(analysis, "line", "M").uses
    assert (use.label, use.track, use.end_s > parse_time("9:00")) == ("1/2", 1, True)
    waiting = train("4", "7:30", "Z", Call("M", dwell_s=3000, track="1"))
    traffic = analysed(TWO_TRACKS, UP, DOWN, waiting).lines["line"].traffic
    assert Illumination(traffic).tracks_at(1).tolist() == [1, 1, 0]


@pytest.mark.parametrize(("sidings", "words"), [(True, "put away"), (False, "no sidings")])
def test_booked_tracks_must_agree(sidings, words):
    line = level_line(replace(station("M", 10, None, None), sidings=sidings))
    up = forming(train("1", "8:00", "A", Call("M", track="1")), "2")
    (problem,) = analysed(line, up, train("2", "9:00", Call("M", track="2"), "A")).problems
    assert (problem.kind, problem.severity) == ("turnround", "error")
    assert words in problem.message


@pytest.mark.parametrize("line", [ONE_TRACK, HALT])
def test_units_couple_and_divide_on_one_track(line):
    second, both = forming(VISITOR, "2"), replace(DOWN, units=2)
    assert kinds(analysed(line, UP, second, both)) == []
    assert told(analysed(line, UP, second, DOWN)) == [("turnround", "warning", "1", "2")]
    pair = forming(replace(UP, units=2), "2", "3")
    assert kinds(analysed(line, pair, DOWN, train("3", "9:20", "M", "Z"))) == []


def test_coupled_trains_must_fit_together():
    up, second = (replace(forming(e, "2"), load=Load(1, length_m=180)) for e in (UP, VISITOR))
    (problem,) = analysed(TWO_TRACKS, up, second, replace(DOWN, units=2)).problems
    assert (problem.kind, problem.extent) == ("too-long", pytest.approx(2 * 200 - 300))


@pytest.mark.parametrize("calls", ["AZ", "ZA"])
def test_at_a_halt_it_stands_in_the_block_section(calls):
    (problem,) = analysed(HALT, UP, DOWN, train("5", "8:20", *calls)).problems
    assert problem.message.startswith("1/2 stands on the open line at M, in the way of 5")
    doubled = level_line(place("M", 10, StationKind.HALT), double=True)
    assert len(analysed(doubled, UP, DOWN, train("5", "8:20", *calls)).problems) == (calls == "AZ")


def test_a_guess_names_every_day_although_another_train_takes_the_stock_on_each():
    both = MONDAY | TUESDAY
    trains = train("1", "8:00", "A", "M", days=both), train("5", "8:20", days=both)
    takers = train("2", "9:00", "M", "A", days=MONDAY), train("3", "9:30", "M", "A", days=TUESDAY)
    (problem,) = analysed(HALT, *trains, *takers).problems
    assert problem.train_ids == ("1", "5")
    assert problem.message.endswith("(Mo, Tu)")


def test_a_dwell_at_the_origin_holds_the_track():
    line = level_line(replace(station("M", 10, None), sidings=True))
    for dwell_s, clash in ((2400, True), (1200, False)):
        ready = train("2", "9:00", Call("M", dwell_s=dwell_s), "A")
        assert kinds(analysed(line, ready, VISITOR)) == ["station-full"] * clash


def test_a_stand_at_a_junction_shows_on_every_line():
    project = running(double(), TO_Q, FROM_Q)
    one, other = project.trains
    one = replace(one, calls=(one.calls[0], Call("M")), changes=(), forms=(Link("back"),))
    back = replace(one, id="back", forms=(), calls=(Call("M", departure_s=43_200), Call("A")))
    analysis = analyse(replace(project, trains=(one, back, other)))
    for result in analysis.lines.values():
        held_s = result.traffic.occupancy.present[:, :, result.line.station_index["M"]]
        assert ((held_s[:, 0] < 40_000) & (held_s[:, 1] > 43_200)).sum() == 1
        assert np.isnan(held_s[:, 0]).sum() == 1


@pytest.mark.parametrize(("leaves", "short_s"), [("8:21", 0), ("8:20", 60), ("8:05", 960)])
def test_a_turnround_needs_its_least_time(leaves, short_s):
    line = level_line(double=True)
    analysis = analysed(line, UP, train("2", leaves, "M", "A"))
    assert [each.extent for each in analysis.problems] == [short_s] * bool(short_s)
    assert analysis.has_error("2") == bool(analysis.errors_of("1")) == bool(short_s)


def test_links_that_cannot_hold():
    assert told(analysed(TWO_TRACKS, UP, train("2", "9:00", "Z", "A"))) == [
        ("turnround", "error", "1", "2")
    ]
    apart = replace(UP, days=MONDAY), replace(DOWN, days=TUESDAY)
    assert told(analysed(TWO_TRACKS, *apart)) == [("turnround", "warning", "1", "2")]


def test_such_problems_are_grouped_filtered_and_accepted_until_they_are_worse():
    analysis = analysed(TWO_TRACKS, UP, train("2", "8:20", "M", "A"))
    (group,) = grouped(analysis, of_trains({"2"}))
    assert describe(group) == "1 forms 2 at M with 1 min too little to turn round."
    assert grouped(analysis, of_trains({"9"})) == []
    project = accept(group, "A second crew")
    assert kinds(analyse(project)) == []
    worse = replace(project, trains=(UP, train("2", "8:19", "M", "A")))
    assert kinds(analyse(worse)) == ["turnround"]


@pytest.mark.parametrize(("leaves", "words"), [("8:12", ""), ("8:11", "1 min"), ("8:05", "misses")])
def test_a_connection_needs_its_time(leaves, words):
    up = replace(UP, forms=(), connections=(Connection("M", "3"),))
    found = analysed(TWO_TRACKS, up, train("3", leaves, "M", "Z")).problems
    assert [(e.kind, words in e.message) for e in found] == [("connection", True)] * bool(words)


def test_unlinked_trains_are_guessed_to_stand_first_in_first_out():
    up, back = replace(UP, forms=()), train("5", "9:20", "M", "Z")
    assert told(analysed(ONE_TRACK, up, DOWN, VISITOR, back)) == [("standing", "warning", "1", "4")]
    assert kinds(analysed(ONE_TRACK, up, DOWN)) == kinds(analysed(ONE_TRACK, up, VISITOR)) == []
    weekend = replace(up, days=0b10000), replace(DOWN, days=MONDAY)
    (problem,) = analysed(ONE_TRACK, *weekend, train("7", "12:00", days=SUNDAY | TUESDAY)).problems
    assert problem.message.endswith("(Su)")


def test_a_remedy_says_that_it_eats_a_turnround():
    trains = UP, train("2", "8:22", "M", "A"), train("3", "7:55", "A", "M")
    analysis = analysed(level_line(), *trains)
    labels = {each.train.id: each.label for each in remedies(analysis, analysis.problems[0])}
    assert "too little to turn round" in labels["1"]
    assert "but then" not in labels.get("3", "")


def test_a_slot_instead_waits_for_its_stock_and_keeps_its_next_train():
    analysis = analysed(level_line(), UP, DOWN)
    for after in ("7:00", "8:10"):
        found = find_slot(analysis, DOWN, parse_time(after), instead=True)
        assert found.anchor_s == parse_time("8:21")
    assert find_slot(analysis, UP, parse_time("8:30"), instead=True).forms == UP.forms
    for after in ("8:45", "10:00"):
        with pytest.raises(ZuglaufError, match="does not keep the links"):
            find_slot(analysis, UP, parse_time(after), instead=True)


@pytest.mark.parametrize(
    ("leaves", "shown", "clash"),
    [(8, 7, True), (8, 5, True), (8, 1, False), (8, 9, False), (9, 5, False), (9, 2, False)],
)
def test_a_guess_lasts_up_to_a_week_and_shows_on_each_of_its_dates(leaves, shown, clash):
    days = [Calendar(str(n), 0, also_on=(date(2031, 5, n),), id=f"on {n}") for n in (2, leaves)]
    comes = train("1", "8:00", "A", "M", calendar=CalendarUse(days[0].id))
    goes = replace(DOWN, calendar=CalendarUse(days[1].id))
    project = timetable(ONE_TRACK, comes, goes, train("3", "12:00"), calendars=tuple(days))
    assert kinds(analyse(project, on=date(2031, 5, shown))) == ["standing"] * clash
    assert kinds(analyse(project)) == ["standing"] * (leaves == 8)
