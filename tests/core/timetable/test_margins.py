from dataclasses import replace

import pytest

from tests.core.timetables import PLAIN, level_line, timetable, train
from tests.model.samples import place
from zuglauf.common.units import KM, KMH, TONNE
from zuglauf.core.analysis import analyse
from zuglauf.core.timetable.margins import for_part_of, margins_of
from zuglauf.model.edits import trains as edit_trains
from zuglauf.model.edits.line import remove_station
from zuglauf.model.edits.project import put_line
from zuglauf.model.line import Allowance
from zuglauf.model.tabular import Method, TabularRules
from zuglauf.model.train import MIN_PER_100_KM, Call, Load

WORKS = (Allowance(9 * KM, 13 * KM, 120 / (4 * KM)),)  # a quarter of it before M
BY_DISTANCE = replace(PLAIN, margin=0.05, margin_s_per_m=1.5 * MIN_PER_100_KM)


def line_with(method=Method.DYNAMIC, **more):
    return level_line(speed_ms=72 * KMH, tabular=TabularRules(method=method), **more)


def timed(line, run, category=BY_DISTANCE, **more):
    return analyse(timetable(line, run, categories=(category,), **more)).timed_trains[run.id]


@pytest.mark.parametrize(("ends", "added_s"), [("AZ", [39, 144]), ("ZA", [99, 84])])
def test_every_part_goes_into_the_wanted_time_and_none_into_the_least(ends, added_s):
    run = train("1", "8:00", ends[0], Call(ends[1], allowance_s=45))
    schedule = timed(line_with(allowances=WORKS), run).schedule
    assert schedule.least_s == pytest.approx([520, 520], abs=0.1)
    assert schedule.wanted_s == pytest.approx([1.05 * 520 + s for s in added_s], abs=0.1)
    assert schedule.booked_times.arrivals_s[-1] == 1092 + 18 + 120 + 45


@pytest.mark.parametrize(("beyond_km", "added_s"), [(19.9, 18), (20, 0)])
def test_the_whole_run_decides_whether_it_is_too_short(beyond_km, added_s):
    category = replace(BY_DISTANCE, margin_beyond_m=beyond_km * KM)
    schedule = timed(line_with(), train("1", "8:00"), category).schedule
    assert sum(schedule.wanted_s) == pytest.approx(1092 + added_s, abs=0.1)
    journey = schedule.journey
    half = margins_of(journey.part(0, journey.calls[:2]), for_part_of(journey, category))
    assert sum(half.added_s if half else ()) == pytest.approx(added_s / 2)


def test_the_tables_take_allowances_but_not_the_part_by_distance():
    bare = timed(line_with(Method.TABULAR), train("1", "8:00"), PLAIN).schedule
    run = train("1", "8:00", "A", Call("Z", allowance_s=45))
    eased = timed(line_with(Method.TABULAR, allowances=WORKS), run).schedule
    assert eased.least_s == bare.least_s
    assert eased.wanted_s == pytest.approx([bare.wanted_s[0] + 30, bare.wanted_s[1] + 135])


@pytest.mark.parametrize("method", Method)
def test_a_slot_that_keeps_its_margin_has_no_more_load_for_an_allowance(method):
    def slot_kg(allowances, *, keep):
        line, run = line_with(method, allowances=allowances), train("1", "8:00")
        run = replace(run, load=Load(100 * TONNE))
        return timed(line, run, slot_keeps_margin=keep).pattern.least_slot.slot_load_kg

    assert slot_kg(WORKS, keep=True) == pytest.approx(slot_kg((), keep=True), rel=0.01)
    assert slot_kg(WORKS, keep=False) > 1.1 * slot_kg((), keep=False)


def test_an_allowance_outlives_its_stop_and_its_station_but_not_a_reversal():
    line = level_line(place("L", 5), place("M", 10))
    run = train("1", "8:00", "A", Call("L", allowance_s=60), "Z")
    assert edit_trains.set_stop(run, line, "L", stop=False).call_at("L").allowance_s == 60
    (moved,) = put_line(timetable(line, run), remove_station(line, "L")).trains
    assert moved.call_at("M") == Call("M", stop=False, allowance_s=60)
    assert not any(call.allowance_s for call in edit_trains.reverse(run, line).calls)
