from dataclasses import replace

from tests.core.timetables import (
    MONDAY,
    TUESDAY,
    WEDNESDAY,
    analysed,
    kinds,
    level_line,
    station,
    traffic_in,
    train,
)
from zuglauf.common.notation import parse_time
from zuglauf.common.units import TONNE
from zuglauf.core.support.problems import Kind
from zuglauf.core.traffic.stations.station_tracks import tracks_for_all_days
from zuglauf.model.train import Call, Load

LONG = Load(300 * TONNE)  # 155 m with its engine


def stand(number, comes, goes, track=None, **more):
    """At M; odd numbers run from A to Z."""
    first, last = "AZ" if int(number) % 2 else "ZA"
    call = Call("M", arrival_s=parse_time(comes), departure_s=parse_time(goes), track=track)
    return replace(train(number, "0:00", **more), calls=(Call(first), call, Call(last)))


def at_m(*trains, tracks=(700, 100)):
    return analysed(level_line(station("M", 10, *tracks), double=True), *trains)


def test_a_short_train_booked_on_the_long_track_leaves_none_for_a_long_one():
    long = stand("1", "8:00", "9:00", load=LONG)
    assert kinds(at_m(long, stand("2", "8:30", "8:40"))) == []
    (problem,) = at_m(long, stand("2", "8:30", "8:40", "1")).problems
    assert (
        problem.message == "1 and 2 meet at M at 08:29, and no track that holds 155 m stays free."
    )


def test_a_train_cannot_change_tracks_while_it_stands():
    others = stand("2", "8:10", "8:20", "1"), stand("4", "9:10", "9:20", "2")
    found = at_m(stand("1", "8:00", "10:00"), *others, tracks=(None, None))
    assert kinds(found) == [Kind.STATION_FULL]
    assert kinds(at_m(stand("1", "8:00", "9:00"), *others, tracks=(None, None))) == []


def test_lengths_bind_through_a_chain_of_trains_none_of_which_is_booked():
    chain = [
        stand("1", "7:00", "8:10", load=LONG),
        stand("2", "8:00", "9:10"),
        stand("3", "9:00", "10:10"),
    ]
    assert kinds(at_m(*chain)) == []
    assert kinds(at_m(*chain, stand("4", "10:00", "11:00", load=LONG))) == [Kind.TOO_LONG]


def test_the_stays_of_two_days_meet_at_midnight():
    late = stand("1", "23:00", "24:30", load=LONG, days=MONDAY)
    assert kinds(at_m(late, stand("2", "0:20", "0:40", "1", days=MONDAY))) == []
    (problem,) = at_m(late, stand("2", "0:20", "0:40", "1", days=TUESDAY)).problems
    assert problem.message.endswith("(Tu)")


def test_a_train_may_have_another_track_on_another_day():
    found = at_m(
        stand("1", "8:00", "10:00", days=MONDAY | TUESDAY),
        stand("2", "8:30", "9:00", "1", days=MONDAY),
        stand("4", "8:30", "9:00", "2", days=TUESDAY | WEDNESDAY),
    )
    assert kinds(found) == []
    assert tracks_for_all_days(traffic_in(found), 1).tolist() == [-1, 0, 1]
