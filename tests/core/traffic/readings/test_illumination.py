from tests.core.timetables import MONDAY, analysed, level_line, station, traffic_in, train
from zuglauf.common.units import HOUR, TONNE
from zuglauf.core.traffic.readings.illumination import Illumination, Moment
from zuglauf.model.train import Call, Load

EIGHT_S = 8 * HOUR


def board(*trains, line=None):
    return Illumination(traffic_in(analysed(line or level_line(), *trains)))


def test_a_section_is_dark_from_the_first_axle_in_to_the_last_axle_out():
    lit = board(train("1", "8:00"))
    assert lit.at(EIGHT_S - 60) == Moment()
    assert lit.at(EIGHT_S + 500) == Moment({(0, False): [0]}, {}, {(1, False)})
    assert lit.at(EIGHT_S + 520.5) == Moment({(0, False): [0], (1, False): [0]}, {(1, 0): [0]})
    assert lit.at(EIGHT_S + 600) == Moment({(1, False): [0]})


def test_a_signal_does_not_clear_into_an_occupied_section():
    trains = train("1", "8:00"), train("2", "8:05", "Z", "A")
    assert not board(*trains).at(EIGHT_S + 500).clear_signals
    assert board(*trains, line=level_line(double=True)).at(EIGHT_S + 500).clear_signals


def test_a_train_is_still_there_on_the_morning_after_its_day():
    lit = board(train("1", "23:58", days=MONDAY))
    assert [bool(lit.at(60, day).in_block) for day in (0, 1, 2, None)] == [False, True, False, True]


def test_a_train_leaves_free_the_track_that_is_booked_or_needed_for_a_longer_one():
    first = train("1", "23:40", "A", Call("M", dwell_s=HOUR), "Z")
    booked = train("2", "0:10", "Z", Call("M", track="1"), "A")
    assert board(first, booked).tracks_at(1).tolist() == [1, 0]
    long = train("2", "0:10", "Z", "M", "A", load=Load(300 * TONNE))
    line = level_line(station("M", 10, 400, 100))
    assert board(first, long, line=line).tracks_at(1).tolist() == [1, 0]
