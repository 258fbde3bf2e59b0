import math
from dataclasses import replace

import numpy as np
import pytest

from tests.recorded_runs import DWELL_S, METRES_A_DEGREE, TOP_MS, ride, running_time_s, table, track
from zuglauf.common.errors import ZuglaufError
from zuglauf.core.analysis import analyse
from zuglauf.core.recorded.comparison import compare
from zuglauf.core.recorded.laying import laid_over
from zuglauf.exchange.reading import read_recorded_run
from zuglauf.model.edits.project import new_project
from zuglauf.model.line import GradientPoint, Line
from zuglauf.model.station import Station
from zuglauf.model.train import Call, Train

STOPS_M = np.array([0, 2000, 5500, 8000, 13_000.0])
TIMES_S = running_time_s(np.diff(STOPS_M))
NAN = math.nan


def schedule_of(*, reverse=False, located=False):
    stations = [Station(name, at_m) for name, at_m in zip("ABCDE", STOPS_M.tolist(), strict=True)]
    if located:
        stations = [
            replace(e, latitude=0.0003, longitude=10 + e.position_m / METRES_A_DEGREE)
            for e in stations
        ]
    line = Line("L", (GradientPoint(0, 0), GradientPoint(13_000, 0)), tuple(stations))
    project, ids = new_project("P", line), [e.id for e in stations[:: -1 if reverse else 1]]
    calls = [Call(e, True, 360 * n - 60 if n else None, 360 * n) for n, e in enumerate(ids)]  # noqa: FBT003
    calls[-1] = replace(calls[-1], departure_s=None)
    train = Train("1", line.id, project.categories[0].id, tuple(calls))
    return analyse(replace(project, trains=(train,))).timed_trains[train.id].schedule


@pytest.fixture
def lay(tmp_path):
    def lay(text, shift_m=None, **kind):
        (path := tmp_path / "run.txt").write_text(text)
        schedule = schedule_of(**kind)
        recording = laid_over(read_recorded_run(path, []), "t", schedule.journey, [], shift_m)
        return recording, compare(recording, schedule)

    return lay


def odometer(run):
    return table("time_s,distance_m", *run[:2].round(2))


def recorded_s(comparison):
    return [leg.recorded_s for leg in comparison.legs]


def about(times_s, within_s=0.3):
    return pytest.approx(list(times_s), abs=within_s, nan_ok=True)


@pytest.mark.parametrize("step_s", [1, 5, 10])
def test_the_legs_of_an_odometer_that_errs(lay, step_s):
    recording, comparison = lay(odometer(ride(STOPS_M, step_s) * [[1], [1.03], [1]]))
    assert (recording.shift_m, recording.scale) == pytest.approx((0, 1 / 1.03), abs=1e-4)
    assert recorded_s(comparison) == about(TIMES_S)
    assert [leg.recorded_dwell_s for leg in comparison.legs] == about([DWELL_S] * 3 + [NAN])
    assert comparison.legs[0].differences_s == about([NAN, TIMES_S[0] - 300, NAN])
    assert [leg.recorded_top_ms for leg in comparison.legs] == about([TOP_MS] * 4, 0.05)
    assert not comparison.warnings


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(("has_speeds", "within_s"), [(False, 5), (True, 2)])
def test_the_legs_of_a_noisy_track(lay, seed, has_speeds, within_s):
    times_s, distances_m, speeds_ms = ride(STOPS_M)
    east, north, noise = np.random.default_rng(seed).normal(0, 3, (3, len(times_s)))
    speeds_ms = abs(speeds_ms + noise / 30) if has_speeds else None
    _, comparison = lay(track(times_s, distances_m + east, north, speeds_ms))
    assert recorded_s(comparison) == about(TIMES_S, within_s)
    assert [leg.recorded_top_ms for leg in comparison.legs] == about([TOP_MS] * 4, 0.6)
    assert not comparison.warnings


def test_one_that_begins_and_ends_part_way(lay):
    run = ride(STOPS_M)
    run = run[:, (run[1] > 900) & (run[1] < 11_000)]
    recording, comparison = lay(odometer(run))
    assert recording.shift_m == pytest.approx(run[1, 0], abs=1)
    assert recorded_s(comparison) == about([NAN, *TIMES_S[1:3], NAN])
    assert comparison.total.booked_s == 600


def test_one_that_begins_with_the_start_and_ends_with_the_stop(lay):
    run = ride(STOPS_M)
    first, last = np.flatnonzero(run[2])[[0, -1]]
    assert recorded_s(lay(odometer(run[:, first - 1 : last + 2]))[1]) == about(TIMES_S)


def test_a_signal_stop_stays_within_its_leg_and_is_told(lay):
    _, comparison = lay(odometer(ride([0, 2000, 4300, 5500, 8000, 13_000])))
    leg = comparison.legs[1]
    assert [leg.recorded_s, leg.halted_s] == about(
        [running_time_s(2300) + DWELL_S + running_time_s(1200), DWELL_S]
    )
    assert comparison.warnings == ["Recorded times include stops on the way: B – C."]


def test_a_stop_that_was_run_through_times_neither_of_its_legs(lay):
    _, comparison = lay(odometer(ride([0, 2000, 8000, 13_000])))
    assert recorded_s(comparison) == about([TIMES_S[0], NAN, NAN, TIMES_S[3]])
    assert "The recording has no stop at: C." in comparison.warnings


def test_a_departure_within_a_gap_is_not_guessed(lay):
    run = ride(STOPS_M)
    leaves_s = 2 * DWELL_S + TIMES_S[0]
    lost = (abs(run[0] - leaves_s - 10) < 30) | (abs(run[1] - 10_000) < 500)
    _, comparison = lay(odometer(run[:, ~lost]))
    assert recorded_s(comparison) == about([TIMES_S[0], NAN, *TIMES_S[2:]])
    assert comparison.legs[3].has_gap


def test_a_logger_that_pauses_at_rest(lay):
    run = ride(STOPS_M)
    _, comparison = lay(table("time_s,distance_m,speed [m/s]", *run[:, run[2] > 1].round(2)))
    assert recorded_s(comparison)[1:3] == about(TIMES_S[1:3], 1)


def test_a_list_of_station_times(lay):
    text = "time,km\n8:00:00,0\n8:02:30,2\n8:03:10,2\n8:07:00,5.5\n8:08:00,5.5\n8:11:05,8\n"
    _, comparison = lay(text)
    assert recorded_s(comparison) == about([150, 230, 185, NAN])


def test_the_other_direction_is_refused_by_stops_coordinates_and_chainage(lay):
    run, short = ride(STOPS_M), ride(STOPS_M[:2])
    with pytest.raises(ZuglaufError, match="stops are those of the other direction"):
        lay(odometer(run), reverse=True)
    with pytest.raises(ZuglaufError, match="coordinates it runs in the other direction"):
        lay(track(*short[:2]), reverse=True, located=True)
    with pytest.raises(ZuglaufError, match="chainage it runs in the other direction"):
        lay(table("time_s,km", short[0], short[1] / 1000), reverse=True)
    assert "other direction" in " ".join(lay(odometer(run), 0.0, reverse=True)[1].warnings)


def test_coordinates_place_what_stops_cannot(lay):
    times_s, distances_m, _ = ride([0, 8500])
    recording, comparison = lay(track(times_s, 9500 - distances_m), reverse=True, located=True)
    assert (recording.shift_m, recording.scale) == pytest.approx((3500, 1), rel=1e-3)
    assert comparison.total is None
    with pytest.raises(ZuglaufError, match="none of this train's stations"):
        lay(track(times_s, 50_000 + distances_m), located=True)


def test_two_stops_prove_nothing_and_a_wrong_shift_is_told(lay):
    assert "do not prove" in lay(odometer(ride([0, 2500])))[1].warnings[0]
    _, comparison = lay(odometer(ride(STOPS_M)), 1000.0)
    assert comparison.total is None
    assert "Another shift or scale fits its stops better." in comparison.warnings
