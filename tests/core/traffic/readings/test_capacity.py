import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.core.timetables import (
    MONDAY,
    TUESDAY,
    analysed,
    generated,
    level_line,
    seeds,
    station,
    traffic_in,
    train,
)
from tests.model.samples import place, post
from zuglauf.common.units import DAY, HOUR
from zuglauf.core.analysis import analyse
from zuglauf.core.traffic.readings.capacity import bottleneck, section_loads
from zuglauf.model.tabular import Method
from zuglauf.model.train import Call


def loads(line, *trains, day=None):
    return section_loads(traffic_in(analysed(line, *trains)), day)


def taken_s(found):
    return [each.share * DAY for each in found]


def test_on_single_track_each_train_takes_its_whole_blocking_time():
    found = loads(level_line(place("M", 5)), train("1", "8:00"), train("2", "12:00", "Z", "A"))
    # From the start: 24 s before, and 7 s after. To the stop: 59 s before, and 6 s after.
    assert taken_s(found) == pytest.approx([2 * 270 + 31 + 65, 2 * 770 + 65 + 31])
    assert [each.trains for each in found] == [2, 2]
    assert (bottleneck(found).first.name, bottleneck(found).peak_hour) == ("M", 8)


def test_on_double_track_the_busier_direction_counts_and_a_block_post_eases_it():
    trains = train("1", "8:00"), train("3", "9:00"), train("2", "8:00", "Z", "A")
    assert taken_s(loads(level_line(post(10), double=True), *trains)) == pytest.approx([2 * 585])


def test_on_double_track_the_trains_of_both_directions_are_counted():
    trains = train("1", "8:00"), train("3", "9:00"), train("2", "8:00", "Z", "A")
    assert [each.trains for each in loads(level_line(double=True), *trains)] == [3, 3]


def test_a_station_with_one_track_does_not_divide_a_single_line():
    trains = train("1", "8:00"), train("2", "12:00", "Z", "A")
    assert taken_s(loads(level_line(station("M", 10, None)), *trains)) == pytest.approx([2 * 1070])


def test_a_train_is_held_up_by_more_than_the_one_before_it():
    trains = [
        train(f"{hour}{start}", f"{hour}:{minute}", start, end)
        for hour in (8, 9)
        for start, end, minute in (("A", "M", "00"), ("Z", "M", "20"))
    ]
    assert taken_s(loads(level_line(station("M", 10, None)), *trains)) == pytest.approx([2 * 570])


@pytest.mark.parametrize("double", [False, True])
def test_a_stand_in_a_station_with_one_track_counts(double):
    line, stand = level_line(station("M", 10, None), double=double), Call("M", dwell_s=41 * 60)
    trains = (train(str(hour), f"{hour}:00", "A", stand, "Z") for hour in range(24))
    # Route setting, the stand, the tail's 20 m from rest, and release.
    held_s = 12 + 41 * 60 + (2 * 20 / 0.5) ** 0.5 + 6
    assert max(taken_s(loads(line, *trains))) == pytest.approx(24 * held_s)


def test_both_directions_of_a_double_line_share_a_stations_only_track():
    line, stand = level_line(station("M", 10, None), double=True), Call("M", dwell_s=HOUR)
    trains = train("1", "8:00", "A", stand, "Z"), train("2", "12:00", "Z", stand, "A")
    assert taken_s(loads(line, *trains)) == pytest.approx([2 * (HOUR + 18 + 80**0.5)] * 2)


def test_the_hours_share_a_train_over_midnight():
    first = loads(level_line(), train("1", "23:55"))[0]
    assert first.hourly[23] * HOUR == pytest.approx(324)
    assert first.hourly[0] * HOUR == pytest.approx(551 - 324)


def test_a_stand_over_midnight_counts_on_the_day_that_it_reaches_into():
    def standing(number, leaves, hours, days):
        return train(number, leaves, "A", Call("M", dwell_s=hours * HOUR), "Z", days=days)

    trains = standing("1", "19:51", 12, MONDAY), standing("3", "10:00", 10, TUESDAY)
    line = level_line(station("M", 10, None))
    hours = [taken_s(loads(line, *trains, day=day))[0] / HOUR for day in (0, 1, None)]
    # Monday from its entry at 19:51 on; Tuesday has 8 h of its stand, and the 10 h of the other.
    assert hours == pytest.approx([4.15, 18, 18], abs=0.02)


def test_the_busiest_day_counts_unless_one_is_named():
    trains = train("1", "8:00", days=MONDAY | TUESDAY), train("3", "9:00", days=TUESDAY)
    by_day = [taken_s(loads(level_line(), *trains, day=day))[0] for day in (None, 0, 1, 2)]
    assert by_day == pytest.approx([1102, 551, 1102, 0])


def test_a_line_without_trains_has_no_load():
    assert taken_s(loads(level_line())) == [0, 0]


@settings(max_examples=12)
@given(seeds, st.sampled_from(Method))
def test_a_section_takes_at_least_the_time_of_its_busiest_block(seed, method):
    traffic = traffic_in(analyse(generated(seed, method, trains=6)))
    blocked, ends = traffic.occupancy.blocked, traffic.layout.line.block_ends
    daily = traffic.days == 127
    for load in section_loads(traffic):
        for block in range(ends.index(load.first), ends.index(load.last)):
            for way in (False, True):
                held_s = (blocked[:, 1] - blocked[:, 0])[daily & (traffic.reverse == way), block]
                assert load.share * DAY >= held_s[held_s > 0].sum() - 1e-6
