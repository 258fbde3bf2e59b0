import random
from dataclasses import replace

import pytest

from tests.core.networks import forked, running
from tests.core.timetables import MONDAY, TUESDAY, level_line, timetable, train
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.notation import format_time, parse_time
from zuglauf.common.units import DAY, HOUR, MINUTE
from zuglauf.core.timetable.aftermath import settle
from zuglauf.model.edits.line import remove_station
from zuglauf.model.edits.network.parting import part
from zuglauf.model.edits.operation import services
from zuglauf.model.edits.operation.gathering import gather
from zuglauf.model.edits.operation.links import link
from zuglauf.model.edits.operation.members import is_regular, members_by_service
from zuglauf.model.edits.project import put_line, put_trains, remove_trains
from zuglauf.model.edits.trains import copy_of, pin, set_ends, set_stop, shift
from zuglauf.model.operation.calendar import Calendar, CalendarUse
from zuglauf.model.operation.links import Connection, Link

LINE = level_line()


def repeated(project, train_id, until, every_s=HOUR, **more):
    made = services.make_service(project, train_id, every_s, parse_time(until), **more)
    return settle(project, made.project).project


def hourly(*others, leaves="8:00", until="11:00", **more):
    return repeated(timetable(LINE, train("1", leaves, *"AMZ", **more), *others), "1", until)


def shuttle():
    out = train("1", "8:00", *"AMZ", forms=(Link("2"),))
    project = timetable(LINE, out, train("2", "8:30", *"ZMA"), train("90", "9:45", "Z", "A"))
    return repeated(repeated(project, "1", "11:00"), "2", "11:30")


def numbered(project, number):
    return next(each for each in project.trains if each.number == number)


def times(project):
    return {each.number: format_time(each.anchor_s) for each in project.trains}


def links(project):
    return {
        f"{t.number}>{project.train(e.train_id).number}" for t in project.trains for e in t.forms
    }


def edited(project, number, *, alone=False, by_s=0, **fields):
    changed = shift(replace(numbered(project, number), **fields), by_s)
    return settle(project, put_trains(project, changed), alone=alone)


def refigured(project, start, end, **more):
    service = replace(project.services[0], **more)
    service = services.spanning(service, parse_time(start), parse_time(end))
    changed = services.change_service(project, service)
    return settle(project, changed.project).project, changed.notes


def test_days_move_on_past_midnight_and_taken_numbers_are_passed_over():
    project = timetable(LINE, train("1", "22:30", days=MONDAY), train("5", "6:00"))
    project, notes = services.make_service(project, "1", HOUR, parse_time("1:00"))
    assert times(project) == {"1": "22:30", "3": "23:30", "7": "00:30", "5": "06:00"}
    assert [numbered(project, number).days for number in "137"] == [MONDAY, MONDAY, TUESDAY]
    assert notes[1] == "Numbers that other trains have were passed over: 5."
    with pytest.raises(ZuglaufError, match="already a train 5"):
        refigured(project, "22:30", "1:00", first_number="5")
    with pytest.raises(ZuglaufError, match="already of a service"):
        services.make_service(project, "1", HOUR, 0)
    with pytest.raises(ZuglaufError, match="no time for a second"):
        services.make_service(project, "5", HOUR, parse_time("6:30"))


def test_trains_whose_times_stay_keep_their_ids_through_new_figures():
    project = hourly()
    ids = {each.anchor_s: each.id for each in project.trains}
    denser, _ = refigured(project, "7:30", "10:00", every_s=30 * MINUTE)
    assert {t.anchor_s: t.id for t in denser.trains if t.id in project.by_id} == {
        hour * HOUR: ids[hour * HOUR] for hour in (8, 9, 10)
    }
    assert [times(denser)[n] for n in ("1", "3", "11")] == ["07:30", "08:00", "10:00"]
    later, _ = refigured(project, "8:10", "11:10")
    assert {each.anchor_s - 600: each.id for each in later.trains} == ids
    night = hourly(leaves="0:30", until="1:30", days=TUESDAY)
    assert {t.anchor_s: t.days for t in refigured(night, "23:30", "0:30")[0].trains} == {
        1800: TUESDAY,
        DAY - 1800: MONDAY,
    }


def test_an_edit_of_one_is_that_of_all_but_those_that_differ():
    project, notes = edited(hourly(), "5", by_s=300, alone=True)
    assert notes == ["Changed alone, and now unlike their service: 5."]
    project, notes = edited(project, "3", by_s=-600, units=2)
    assert times(project) == {"1": "07:50", "3": "08:50", "5": "10:05", "7": "10:50"}
    assert [each.units for each in project.trains] == [2, 2, 1, 2]
    assert notes == ["Other trains of the service that followed: 2."]
    back = services.bring_into_line(project, numbered(project, "5").id)
    assert settle(project, back) == (back, [])
    assert (times(back)["5"], numbered(back, "5").units) == ("09:50", 2)


def test_an_edit_of_several_is_not_applied_twice():
    project = hourly()
    one, three, *_ = project.trains
    alike = settle(project, put_trains(project, shift(one, 60), shift(three, 60))).project
    assert list(times(alike).values()) == ["08:01", "09:01", "10:01", "11:01"]
    unlike = settle(project, put_trains(project, shift(one, 60), shift(three, 120))).project
    assert list(times(unlike).values()) == ["08:01", "09:02", "10:00", "11:00"]
    assert list(map(is_regular, unlike.trains)) == [False, False, True, True]
    night = hourly(leaves="23:00", until="0:00")
    mondays = put_trains(night, *(replace(each, days=MONDAY) for each in night.trains))
    assert [each.days for each in settle(night, mondays).project.trains] == [MONDAY, TUESDAY]


def test_links_repeat_and_an_irregular_one_survives():
    project = shuttle()
    assert links(project) == {"1>2", "3>4", "5>6", "7>8"}
    project = edited(project, "3", forms=(Link("90"),), alone=True).project
    project = edited(project, "4", forms=(Link(numbered(project, "5").id),)).project
    project = edited(project, "1", by_s=60, forms=(Link("2", 300),)).project
    assert links(project) == {"1>2", "3>90", "5>6", "7>8", "2>3", "4>5", "6>7"}
    assert numbered(project, "7").forms[0].least_s == 300
    longer, _ = refigured(project, "8:01", "12:01")
    assert links(longer) - links(project) == {"8>9"}
    assert links(edited(project, "5", forms=()).project) == {"3>90", "2>3", "4>5", "6>7"}


def test_a_link_that_takes_the_place_of_another_repeats_only_between_services():
    project = shuttle()
    later = settle(project, link(project, "1", numbered(project, "4").id)).project
    assert links(later) == {"1>4", "3>6", "5>8"}
    assert links(settle(project, link(project, "1", "90")).project) == {"1>90", "3>4", "5>6", "7>8"}
    project = put_trains(project, train("91", "7:00"))
    assert links(settle(project, link(project, "91", "2")).project) == {"91>2", "3>4", "5>6", "7>8"}
    short, notes = settle(
        project, put_trains(project, set_ends(project.train("1"), LINE, "A", "M"))
    )
    assert not links(short)
    assert notes[-1].startswith("Links dropped, as the trains no longer meet: 1 → 2, 3 → 4,")


def test_a_deleted_train_is_dropped_and_comes_back_with_its_links():
    project = shuttle()
    less, notes = settle(project, remove_trains(project, numbered(project, "4").id))
    assert (less.services[1].dropped, links(less)) == ((1,), {"1>2", "5>6", "7>8"})
    assert notes == ["Dropped from their service, to restore in Properties: 4."]
    back = settle(less, services.restore(less, less.services[1].id, 1)).project
    assert (times(back), links(back)) == (times(project), links(project))
    assert back.services == project.services
    assert not settle(back, remove_trains(back, *back.by_id)).project.services


def test_ties_go_with_the_right_piece_of_a_cut_train_or_are_dropped():
    calls = (("1", "8:00", *"AMQ"), ("2", "9:00", *"QP"), ("3", "7:00", *"ZMA"))
    project = running(forked(), *calls)
    project = edited(project, "1", forms=(Link("2"),)).project
    project = edited(project, "3", connections=(Connection("M", "1"),)).project
    passing = set_stop(project.train("3"), LINE, "M", stop=False)
    assert settle(project, put_trains(project, passing)).notes == [
        "Connections dropped, as the trains no longer meet: 3 → 1."
    ]
    project = repeated(project, "1", "10:00", first_number="11")
    cut, notes = settle(project, part(project, "branch", "M"))
    assert links(cut) == {"11 (2)>2"}
    assert not any("Links" in note for note in notes)
    assert [len(each) for each in members_by_service(cut).values()] == [3, 3]


def test_gathering_finds_intervals_gaps_and_numbers_and_changes_no_train():
    day = [train(str(100 + 2 * hour), f"{hour}:10") for hour in (6, 7, 8, 10, 11)]
    night = [
        train(number, leaves, "Z", "A", days=days)
        for number, leaves, days in (("a", "0:10", 2), ("x7", "23:10", 1), ("9", "23:40", 1))
    ]
    project = timetable(LINE, *day, train("50", "7:25"), train("118", "9:10", *"AMZ"), *night)
    found, notes = gather(project)
    assert [replace(each, member=None) for each in found.trains] == list(project.trains)
    assert [
        (s.first_number, s.every_s, s.number_step, s.dropped, s.count) for s in found.services
    ] == [
        ("112", 3600, 2, (3,), 6),
        ("x7", 1800, 0, (), 3),
    ]
    assert "2, with 8 trains. Gaps in them: 1. Trains still on their own: 2." in notes[0]
    assert settle(project, found) == (found, [])
    assert gather(found).project is found


def any_edit(rng, project):
    one, line = rng.choice(project.trains), project.lines[0]
    service = rng.choice(project.services) if project.services else None
    some = rng.sample(project.trains, min(3, len(project.trains)))
    by_s, here = rng.randrange(-30, 30) * 20 * MINUTE, rng.choice(line.station_ids)
    edits = [
        lambda: put_trains(project, *(shift(each, by_s) for each in some)),
        lambda: put_trains(project, *(shift(each, rng.randrange(3) * 60) for each in some)),
        lambda: put_trains(project, *(replace(each, days=rng.choice((1, 31))) for each in some)),
        lambda: put_trains(project, replace(one, calendar=CalendarUse("all"))),
        lambda: put_trains(project, pin(one, line, here, one.anchor_s + 900, arrival=False)),
        lambda: put_trains(project, set_ends(one, line, *rng.sample(line.station_ids, 2))),
        lambda: put_trains(project, replace(one, forms=(Link(some[0].id),))),
        lambda: put_trains(project, copy_of(one, "C"), replace(one, id=f"{rng.random()}")),
        lambda: put_line(project, remove_station(line, "M")) if here == "M" else project,
        lambda: remove_trains(project, one.id) if project.trains[1:] else project,
        lambda: services.bring_into_line(project, one.id),
        lambda: services.make_service(project, one.id, HOUR, one.anchor_s + 3 * HOUR).project,
        lambda: gather(project).project,
    ]
    if service:
        moved = services.spanning(service, service.from_s + by_s, service.from_s + by_s + 3 * HOUR)
        moved = replace(moved, every_s=rng.choice((40, 60)) * MINUTE)
        edits += [
            lambda: services.change_service(project, moved).project,
            lambda: services.restore(project, service.id, *service.dropped),
            lambda: services.dissolve(project, service.id),
        ]
    return rng.choice(edits)()


@pytest.mark.parametrize("seed", range(12))
def test_after_any_edits_the_trains_that_do_not_differ_are_alike(seed):
    rng, project = random.Random(seed), replace(shuttle(), calendars=(Calendar("All", id="all"),))
    for _ in range(30):
        try:
            after = any_edit(rng, project)
        except ZuglaufError:
            continue
        project = settle(project, after, alone=rng.random() < 0.15).project
        for service in project.services:
            own = [t for t in project.trains if t.member and t.member.service_id == service.id]
            assert sorted([t.member.nth for t in own] + [*service.dropped]) == [
                *range(service.count)
            ]
            firsts = [shift(t, -t.member.nth * service.every_s) for t in own if is_regular(t)]
            bare = {replace(t, id="", number="0", forms=(), member=None) for t in firsts}
            assert [each.anchor_s for each in bare] in ([], [service.from_s])
        for each in project.trains:
            anew = replace(each)
            assert (each.pattern, each.references) == (anew.pattern, anew.references)
            assert not each.member or each.member.service_id in project.by_id
            for formed in each.forms:
                assert project.train(formed.train_id).station_ids[0] == each.station_ids[-1]
