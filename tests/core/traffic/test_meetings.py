from tests.core.timetables import MONDAY, TUESDAY, analysed, level_line, traffic_in, train
from zuglauf.common.notation import EVERY_DAY
from zuglauf.core.traffic.meetings import Encounter, Meeting, meetings_of
from zuglauf.model.train import Call

WAITS = Call("M", dwell_s=1800)


def test_both_trains_of_a_crossing_know_of_it_but_not_on_double_track():
    trains = train("1", "8:00", "A", WAITS, "Z"), train("2", "8:05", "Z", "A")
    traffic = traffic_in(analysed(level_line(), *trains))
    assert meetings_of(traffic, "1") == {"M": [Meeting(Encounter.CROSSES, "2", EVERY_DAY)]}
    assert meetings_of(traffic, "2") == {"M": [Meeting(Encounter.CROSSES, "1", EVERY_DAY)]}
    assert meetings_of(traffic_in(analysed(level_line(double=True), *trains)), "1") == {}


def test_an_overtaking_after_midnight_is_told_in_each_trains_own_days():
    slow = train("1", "23:40", "A", WAITS, "Z", days=MONDAY | TUESDAY)
    traffic = traffic_in(analysed(level_line(), slow, train("3", "0:01", days=TUESDAY)))
    assert meetings_of(traffic, "1") == {"M": [Meeting(Encounter.IS_OVERTAKEN, "3", MONDAY)]}
    assert meetings_of(traffic, "3") == {"M": [Meeting(Encounter.OVERTAKES, "1", TUESDAY)]}


def test_trains_that_keep_their_order_or_share_no_day_do_not_meet():
    trains = (
        train("1", "8:00", "A", WAITS, "Z", days=MONDAY),
        train("3", "8:15", "A", WAITS, "Z"),
        train("2", "8:05", "Z", "A", days=TUESDAY),
    )
    assert meetings_of(traffic_in(analysed(level_line(), *trains)), "1") == {}
