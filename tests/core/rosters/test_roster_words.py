from datetime import date

from tests.core.rosters.samples import rostering, shuttle
from tests.core.timetables import MONDAY, TUESDAY, level_line, timetable, train
from zuglauf.cli.main import main
from zuglauf.core.rosters.words import count_text
from zuglauf.model.operation.calendar import Calendar, CalendarUse, Period
from zuglauf.model.operation.date_words import dates_text
from zuglauf.model.operation.dates import ALWAYS
from zuglauf.store.project_file import save_project

SEASON = Calendar("Season", periods=(Period(date(2031, 4, 1), date(2031, 10, 31)),))
PEAK = Calendar("Peak", 96, SEASON.periods, also_on=(date(2031, 5, 5), date(2031, 8, 25)))


def test_the_days_that_a_calendar_leaves_are_named_by_it():
    peak = "not on “Peak” (Sa, Su, 1 Apr – 31 Oct 2031; also 5 May, 25 Aug)"
    assert dates_text(ALWAYS.without(PEAK.dates), (SEASON, PEAK), most=4) == f"daily; {peak}"


def test_the_roster_of_one_date_does_not_claim_to_be_the_only_one(tmp_path, capsys):
    extra = train("1", "8:00", calendar=CalendarUse(PEAK.id))
    save_project(timetable(level_line(), extra, calendars=(PEAK,)), path := tmp_path / "p.zuglauf")
    main(["roster", str(path), "--date", "2031-05-05"])
    assert "Needed: 1 × Steady (5 May 2031)." in capsys.readouterr().out


def test_it_says_so_where_days_with_the_same_trains_need_different_numbers():
    # Monday's 1 comes at 00:07, too late for Tuesday's 2. From Wednesday one engine does.
    late, early = train("1", "23:50", days=MONDAY), train("2", "0:10", "Z", "A", days=7 * TUESDAY)
    days = rostering(timetable(level_line(), late, early))
    assert (days.roster().units, days.roster(weekday=2).units) == (2, 1)
    assert "That is for Tu: what runs overnight" in count_text(days.roster())
    assert "That is for We: what runs overnight" in count_text(days.roster(weekday=2))
    assert "overnight" not in count_text(rostering(shuttle()).roster())
