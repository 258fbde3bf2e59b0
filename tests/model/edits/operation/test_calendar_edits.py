from dataclasses import replace
from datetime import date

import pytest

from zuglauf.common.errors import ZuglaufError
from zuglauf.exchange.formats.line_piece import read_piece, write_piece
from zuglauf.model.edits import alignment
from zuglauf.model.edits.network.cutting import cut_line
from zuglauf.model.edits.network.joining import new_branch
from zuglauf.model.edits.operation.calendars import Draft, by_calendar, with_holidays, with_period
from zuglauf.model.edits.piece import piece_of, with_piece
from zuglauf.model.line import GradientPoint, Line, Stretch
from zuglauf.model.operation.calendar import Calendar, HolidayRule, Period
from zuglauf.model.operation.date_words import days_of
from zuglauf.model.operation.public_holidays import holidays_of
from zuglauf.model.operation.restriction import Restriction
from zuglauf.model.operation.restriction_times import spans_s
from zuglauf.model.project import Project
from zuglauf.model.station import Direction, Station
from zuglauf.model.train import Call, Category, Train

WEEKEND = Period(date(2031, 3, 1), date(2031, 3, 3))
WORKS = Restriction("Works", 2000, 6000, period=WEEKEND, direction=Direction.FORWARD)
LINE = Line(
    "Line",
    (GradientPoint(0, 0), GradientPoint(10_000, 0)),
    (Station("A", 0), Station("B", 5000), Station("C", 10_000)),
    restrictions=(WORKS,),
)


def spans(line):
    return [(each.start_m, each.end_m) for each in line.restrictions]


def test_holidays_follow_the_periods():
    draft = with_holidays(Draft("A", 0), "DE-BY", HolidayRule.ALSO)
    with pytest.raises(ZuglaufError, match="need periods"):
        draft.finished()
    draft = with_period(draft, date(2031, 12, 26), date(2031, 12, 31))
    draft = with_period(draft, date(2032, 1, 31), date(2032, 1, 1))
    assert draft.periods == (Period(date(2031, 12, 26), date(2032, 1, 31)),)
    assert draft.finished().holidays.dates == (
        date(2031, 12, 26),
        date(2032, 1, 1),
        date(2032, 1, 6),
    )
    with pytest.raises(ZuglaufError, match="in 1850 are not known"):
        with_period(draft, date(1850, 1, 1), date(1850, 2, 1)).finished()
    assert date(2031, 2, 2) not in holidays_of("SE", 2031)  # a plain Sunday


def test_every_edit_of_a_line_carries_its_restrictions():
    assert spans(alignment.insert_length(LINE, 1000, 500)) == [(2500, 6500)]
    assert spans(alignment.remove_length(LINE, Stretch(1000, 3000))) == [(1000, 4000)]
    assert alignment.variant_of(LINE, "Variant").restrictions == (WORKS,)
    assert alignment.reversed_line(LINE).restrictions == (
        replace(WORKS, start_m=4000, end_m=8000, direction=Direction.REVERSE),
    )
    piece = read_piece(write_piece(piece_of(LINE, Stretch(5500, 7000))))
    pasted = with_piece(LINE, piece, 1000)
    assert spans(pasted) == [(1000, 1500), (3500, 7500)]
    assert {each.period for each in pasted.restrictions} == {WEEKEND}
    at_b = Project("P", (LINE,), (Category("Local"),)), LINE.id, LINE.stations[1].id
    assert list(map(spans, cut_line(*at_b).lines)) == [[(2000, 5000)], [(5000, 6000)]]
    assert spans(new_branch(*at_b, "Branch").lines[-1]) == []


def test_a_continuous_closure_has_its_hours_on_the_first_and_last_date_only():
    closure = replace(WORKS, from_s=22 * 3600, until_s=5 * 3600, continuous=True)
    found = spans_s(closure, range(-1, 5), 5, WEEKEND.start)
    assert [(a / 3600, b / 3600) for a, b in found] == [(22, 24), (24, 48), (48, 53)]


def test_a_label_tells_weekdays_or_the_calendar_and_how_it_is_shifted():
    weekends = Calendar("Weekends", 0b110_0000)
    project = Project("P", (LINE,), (Category("Local"),), calendars=(weekends,))
    calls = Call(LINE.stations[0].id, departure_s=0), Call(LINE.stations[1].id)
    train = Train("1", LINE.id, project.categories[0].id, calls)
    assert days_of(project, train) == ""
    assert days_of(project, replace(train, days=1), 1) == "Tu"
    train = by_calendar(train, weekends.id)
    assert days_of(project, train) == "Weekends"
    assert days_of(project, train, 1) == "day after Weekends"
    assert days_of(project, replace(train, days=0b11_1111)) == "Weekends: Sa"
