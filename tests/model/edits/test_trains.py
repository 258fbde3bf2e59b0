from dataclasses import replace

import pytest

from tests.model.samples import line_of, place, post
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.notation import parse_days, parse_time
from zuglauf.model.edits import trains as edit
from zuglauf.model.train import Assistance, Call, Category, Load, Role

LINE = line_of((12, 0), between=[place("B", 3), post(5), place("C", 8)])
TRAIN = edit.new_train(LINE, Category("Local"), "P 101", parse_time("8:00"))
NIGHT = replace(
    TRAIN,
    calls=(Call("A", departure_s=parse_time("23:40")), Call("Z", arrival_s=parse_time("23:55"))),
    days=parse_days("Fr-Su"),
)


def pins(train):
    return [pin for call in train.calls for pin in call.pins]


def times(*texts):
    return [parse_time(text) for text in texts]


def test_a_new_train_stops_everywhere_but_at_block_posts():
    assert TRAIN.station_ids == ("A", "B", "C", "Z")


def test_a_train_shifted_to_run_past_midnight_keeps_its_days_and_duration():
    later = edit.shift(NIGHT, 600)
    assert (pins(later), later.days) == (times("23:50", "24:05"), NIGHT.days)


def test_a_train_shifted_across_midnight_takes_its_days_along():
    later = edit.shift(NIGHT, 1800)
    assert (pins(later), later.days) == (times("0:10", "0:25"), parse_days("Sa-Mo"))
    assert edit.shift(later, -1800) == NIGHT


def test_a_typed_time_is_put_on_the_nearest_day():
    assert edit.nearest_day(*times("0:05", "23:50")) == parse_time("24:05")
    assert edit.nearest_day(*times("23:50", "0:05")) == -600


def test_repeats_take_free_numbers_and_run_on_into_the_next_day():
    copies = edit.repeats(NIGHT, 900, 3, {"P 101", "P 105"})
    assert [each.number for each in copies] == ["P 103", "P 107", "P 109"]
    assert [each.anchor_s for each in copies] == times("23:55", "0:10", "0:25")
    assert [each.days for each in copies] == [NIGHT.days, *[parse_days("Sa-Mo")] * 2]
    assert len({each.id for each in (NIGHT, *copies)}) == 4
    with pytest.raises(ZuglaufError, match="The interval"):
        edit.repeats(NIGHT, 0, 3, ())


@pytest.mark.parametrize(
    ("number", "after"), [("007a", "009a"), ("Mail", "Mail (2)"), ("99", "101")]
)
def test_next_numbers(number, after):
    assert edit.next_number(number, {number}) == after


def test_the_return_working_has_the_same_stops_and_none_of_the_pins():
    train = edit.put_call(TRAIN, LINE, Call("B", arrival_s=29_100, dwell_s=180, track="2"))
    train = edit.set_stop(train, LINE, "C", stop=False)
    train = replace(train, days=1, assistance=(Assistance("engine", Role.BANKER, "A", "B"),))
    back = edit.return_working(train, LINE, "P 102", parse_time("24:30"))
    assert back.calls == (Call("Z", departure_s=1800), Call("B", dwell_s=180), Call("A"))
    assert (back.number, back.days, back.assistance) == ("P 102", 2, ())
    assert back.id != train.id


def test_pins_are_set_and_released():
    pinned = edit.pin(NIGHT, LINE, "B", 85_500, arrival=False)
    assert pinned.calls[1] == Call("B", stop=False, departure_s=85_500)
    assert edit.pin(NIGHT, LINE, "B", 85_500, arrival=True).calls[1].stop
    assert edit.pin(pinned, LINE, "B", None, arrival=False) == NIGHT


def test_releasing_the_first_pin_of_a_night_train_keeps_its_night():
    train = edit.pin(edit.shift(NIGHT, 600), LINE, "A", None, arrival=False)
    assert (pins(train), train.days) == (times("0:05"), parse_days("Sa-Mo"))


def test_the_last_pin_cannot_be_released():
    with pytest.raises(ZuglaufError, match="one pinned time"):
        edit.pin(TRAIN, LINE, "A", None, arrival=False)


@pytest.mark.parametrize("arrival", [True, False])
def test_a_time_typed_beyond_an_end_extends_the_run_and_is_kept(arrival):
    short = edit.set_ends(TRAIN, LINE, "B", "C")
    assert edit.pin(short, LINE, "Z", 30_000, arrival=arrival).calls[-1] == Call(
        "Z", arrival_s=30_000
    )
    assert edit.pin(short, LINE, "A", 28_000, arrival=arrival).calls[0] == Call(
        "A", departure_s=28_000
    )


def test_a_shortened_run_begins_with_the_load_that_it_had_there():
    train = edit.put_call(TRAIN, LINE, Call("B", load=Load(5000)))
    short = edit.set_ends(train, LINE, "C", "Z")
    assert (short.calls, short.load) == ((Call("C", departure_s=28_800), Call("Z")), Load(5000))
    assert edit.set_ends(train, LINE, "A", "B").load == TRAIN.load
    with pytest.raises(ZuglaufError, match="cannot end where it begins"):
        edit.set_ends(train, LINE, "B", "B")
