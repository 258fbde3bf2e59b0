from hypothesis import given

from tests.core.timetables import MONDAY, TUESDAY, generated, level_line, seeds, timetable, train
from zuglauf.common.notation import parse_time
from zuglauf.core.analysis import analyse
from zuglauf.core.timetable.retiming import Timer, return_working, turned
from zuglauf.model.edits.project import put_trains
from zuglauf.model.train import Call


def call(station, arrives=None, leaves=None):
    arrival_s, departure_s = (each and parse_time(each) for each in (arrives, leaves))
    return Call(station, arrival_s=arrival_s, departure_s=departure_s)


def pins(made):
    return [pin for each in made.calls for pin in each.pins]


BOOKED = train(
    "11",
    "23:30",
    "A",
    call("M", "23:38", "23:40"),
    call("Z", "23:50"),
    locomotive_id=None,
    days=MONDAY,
)
TIMER = Timer(timetable(level_line(), BOOKED))


def test_a_return_working_without_a_locomotive_has_mirrored_times():
    back = return_working(TIMER, BOOKED, "12")
    assert pins(back) == list(map(parse_time, ("0:00", "0:10", "0:12", "0:20")))
    assert (back.station_ids, back.days) == (("Z", "M", "A"), TUESDAY)


def test_a_train_that_is_turned_round_leaves_when_it_did():
    back = turned(TIMER, BOOKED)
    assert pins(back) == list(map(parse_time, ("23:30", "23:40", "23:42", "23:50")))
    assert (back.id, back.days) == (BOOKED.id, MONDAY)


@given(seeds)
def test_a_return_working_keeps_the_lengths_of_its_stops(seed):
    def stands_s(timed_train):
        return {
            name: timed_train.departure_s(index) - timed_train.arrival_s(index)
            for name, index in timed_train.pattern.station_index.items()
            if None not in (timed_train.arrival_s(index), timed_train.departure_s(index))
        }

    project = generated(seed, trains=1)
    outward = analyse(project).timed_trains["train 0"]
    if outward.duration_s is not None:
        back = return_working(Timer(project), outward.train, "102")
        home = stands_s(analyse(put_trains(project, back)).timed_trains[back.id])
        assert home == {name: stands_s(outward)[name] for name in home}
