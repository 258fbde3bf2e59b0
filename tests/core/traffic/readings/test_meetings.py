import pytest

from tests.core.networks import forked, running
from tests.core.timetables import MONDAY, TUESDAY, analysed, level_line, train
from zuglauf.common.notation import EVERY_DAY
from zuglauf.core.analysis import analyse
from zuglauf.core.traffic.readings.meetings import Encounter, Meeting
from zuglauf.model.train import Call

WAITS = Call("M", dwell_s=1800)


def test_both_trains_of_a_crossing_know_of_it_but_not_on_double_track():
    trains = train("1", "8:00", "A", WAITS, "Z"), train("2", "8:05", "Z", "A")
    analysis = analysed(level_line(), *trains)
    assert analysis.meetings_of("1") == {"M": [Meeting(Encounter.CROSSES, "2", EVERY_DAY)]}
    assert analysis.meetings_of("2") == {"M": [Meeting(Encounter.CROSSES, "1", EVERY_DAY)]}
    assert analysed(level_line(double=True), *trains).meetings_of("1") == {}


def test_an_overtaking_after_midnight_is_told_in_each_trains_own_days():
    slow = train("1", "23:40", "A", WAITS, "Z", days=MONDAY | TUESDAY)
    analysis = analysed(level_line(), slow, train("3", "0:01", days=TUESDAY))
    assert analysis.meetings_of("1") == {"M": [Meeting(Encounter.IS_OVERTAKEN, "3", MONDAY)]}
    assert analysis.meetings_of("3") == {"M": [Meeting(Encounter.OVERTAKES, "1", TUESDAY)]}


def test_trains_that_keep_their_order_or_share_no_day_do_not_meet():
    trains = (
        train("1", "8:00", "A", WAITS, "Z", days=MONDAY),
        train("3", "8:15", "A", WAITS, "Z"),
        train("2", "8:05", "Z", "A", days=TUESDAY),
    )
    assert analysed(level_line(), *trains).meetings_of("1") == {}


@pytest.mark.parametrize(
    ("double", "own", "other", "encounter"),
    [
        (False, "AQ", "QA", Encounter.CROSSES),  # on both lines, and told once
        (False, "AQ", "ZA", Encounter.CROSSES),
        (True, "AQ", "ZA", None),  # they share only double track
        (True, "AQ", "QA", Encounter.CROSSES),
        (False, "AZ", "QM", None),
        (False, "AQ", "AQ", Encounter.IS_OVERTAKEN),
        (False, "AQ", "AZ", None),  # they part there
        (False, "ZA", "QA", Encounter.IS_OVERTAKEN),
        (False, "ZQ", "QA", Encounter.CROSSES),  # it reverses
        (False, "AA", "AZ", Encounter.CROSSES),
    ],
)
def test_at_a_junction_trains_meet_only_if_they_share_a_line(double, own, other, encounter):
    trains = ("1", "8:00", own[0], WAITS, own[1]), ("2", "8:15", *other)
    found = analyse(running(forked(level_line(double=double)), *trains)).meetings_of("1")
    assert found == ({"M": [Meeting(encounter, "2", EVERY_DAY)]} if encounter else {})


def test_a_meeting_on_the_way_back_is_told_at_the_second_visit():
    trains = ("1", "8:00", "A", "Q", WAITS, "A"), ("2", "8:35", "A", "Z")
    analysis = analyse(running(forked(), *trains))
    assert analysis.meetings_of("1") == {"M#2": [Meeting(Encounter.CROSSES, "2", EVERY_DAY)]}
    assert analysis.meetings_of("2") == {"M": [Meeting(Encounter.CROSSES, "1", EVERY_DAY)]}
