"""Dates, links, kinds of stop, notes and connections on the sheets."""

from dataclasses import replace
from datetime import date

import pytest

from tests.core.networks import forked, through
from tests.core.timetables import level_line, station
from tests.sheets.proofs import faults, pages_of, printed
from zuglauf.common.errors import ZuglaufError
from zuglauf.model.edits.project import put_line, put_trains
from zuglauf.model.operation.calendar import Calendar, CalendarUse, Period
from zuglauf.model.operation.links import Connection, Link
from zuglauf.model.operation.restriction import Restriction
from zuglauf.model.train import Call, StopKind

SUMMER = Calendar("Summer", 0b1100000, (Period(date(2031, 4, 1), date(2031, 10, 31)),), id="summer")


@pytest.fixture(scope="module")
def project():
    main = level_line(station("M", 10, None, None, None), station("N", 15, None, None))
    plain = replace(forked(main), calendars=(SUMMER,), time_step_s=60)
    works = Restriction("Relaying", 2000, 2200, 15.0, Period(date(2031, 5, 3), date(2031, 5, 4)))
    plain = put_line(plain, replace(plain.line("line"), restrictions=(works,)))
    request = Call("N", kind=StopKind.REQUEST, note="Short platform")
    first = through(plain, "1", "8:00", "A", Call("M", departure_s=29_700), request, "Z")
    first = replace(first, forms=(Link("2"),), connections=(Connection("M", "5"),), note="Buffet")
    return put_trains(
        plain,
        first,
        through(plain, "2", "9:00", "Z", Call("N", kind=StopKind.OPERATING), "M", "A"),
        through(plain, "3", "12:00", "A", "M", "Z", calendar=CalendarUse("summer")),
        through(plain, "4", "14:00", "Z", "M", "A", empty=True),
        through(plain, "5", "8:20", "M", "P", "Q"),
    )


def text_of(project, name, **settings):
    return " ".join(t.text for page in pages_of(project, name, **settings) for t in page.texts)


def test_the_public_timetable_has_signs_and_connections_and_nothing_operational(qapp, project):
    (page,) = printed(project, "public")
    text = page.text
    for wanted in ("a = Sa, Su", "31 Oct 2031", "× = stops on request", "1) Buffet", "2) Short"):
        assert wanted in text
    assert page.row("change at M")[-1] == "08:20"
    assert "14:00" not in text
    assert "09:0" not in text.replace("09:00", "")  # its wait at N
    assert not faults(pages_of(project, "public")[0])


def test_a_working_timetable_names_links_stops_notes_and_restrictions(qapp, project):
    text = text_of(project, "driver", train_ids=("1", "2", "3"))
    for wanted in ("forms 2", "stock from 1", "on request", "operating stop", "N: Short platform"):
        assert wanted in text
    assert "Relaying: 54 km/h from km 2.000 to km 2.200" in text
    assert "Summer = Sa, Su" in text


@pytest.mark.parametrize("name", ["columns", "public", "station", "working"])
def test_a_sheet_of_one_date_has_only_its_trains_and_says_so(qapp, project, name):
    saturday, monday = (text_of(project, name, on_date=date(2031, 5, day)) for day in (3, 5))
    assert "12:00" in saturday
    assert "12:00" not in monday
    assert "Mo 2031-05-05" in monday


def test_a_date_without_trains_is_named(qapp, project):
    with pytest.raises(ZuglaufError, match="runs on 2031-05-05"):
        pages_of(project, "public", on_date=date(2031, 5, 5), train_ids=("3",))
