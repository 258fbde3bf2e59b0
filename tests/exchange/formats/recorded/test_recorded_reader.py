import numpy as np
import pytest

from tests.recorded_runs import METRES_A_DEGREE, ride, table, track
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.notation import format_time
from zuglauf.exchange.reading import read_recorded_run
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.workbooks.workbook import workbook_bytes

TIMES, DISTANCES, SPEEDS = ride([0, 1500, 3000]).round(2)
CLOCK = [format_time(86_300 + each, seconds=True) for each in TIMES]
POSTS = [f"{each // 1000:.0f}+{each % 1000:06.2f}" for each in DISTANCES]
EAST = 10 + DISTANCES / METRES_A_DEGREE


@pytest.fixture
def read(tmp_path):
    def read(content, name="run.csv"):
        path, notes = tmp_path / name, []
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_recorded_run(path, notes), " ".join(e for e in notes if isinstance(e, Loss))

    return read


def commas(values):
    return [f"{each:.3f}".replace(".", ",") for each in values]


SPELLINGS = {
    "plain": table("time_s,distance_m,speed_kmh", TIMES, DISTANCES, SPEEDS * 3.6),
    "German": table("Uhrzeit;Weg [km]", CLOCK, commas(DISTANCES / 1000), delimiter=";"),
    "dated": table("Timestamp,Speed (mph)", [f"24.12.2031 {e}" for e in CLOCK], SPEEDS / 0.44704),
    "falling chainage": table("t [min],km", TIMES / 60, 40 - DISTANCES / 1000),
    "posts": table("time,chainage", CLOCK, POSTS),
    "epoch": table("time,lat,lon,speed", 1.9e12 + 1000 * TIMES, 0 * TIMES, EAST, SPEEDS),
    "newest first": table("time,distance_ft", CLOCK[::-1], DISTANCES[::-1] / 0.3048),
    "stopwatch": table(
        "Elapsed (mm:ss),Distance (m)", [f"{e // 60:.0f}:{e % 60:02.0f}" for e in TIMES], DISTANCES
    ),
}


@pytest.mark.parametrize("name", SPELLINGS)
def test_every_spelling_gives_the_same_run(read, name):
    log, losses = read(SPELLINGS[name])
    assert log.times_s == pytest.approx(TIMES)
    assert log.distances_m == pytest.approx(DISTANCES, abs=1)
    assert log.speeds_ms is None or log.speeds_ms == pytest.approx(SPEEDS, abs=0.01)
    assert not losses


def test_a_workbook_with_days_and_no_units(read):
    rows = [["Time", "Distance"], *np.c_[0.3 + TIMES / 86_400, DISTANCES / 1000].tolist()]
    log, losses = read(workbook_bytes({"Run": rows}), "run.xlsx")
    assert (log.times_s[-1], log.distances_m[-1]) == pytest.approx((TIMES[-1], 3000))
    assert "km was taken" in losses


@pytest.mark.parametrize("seed", range(4))
def test_jitter_and_spikes_add_no_distance(read, seed):
    east, north = np.random.default_rng(seed).normal(0, 3, (2, len(TIMES)))
    north[[0, 20, 100, 101]] += 700
    log, losses = read(track(TIMES, DISTANCES + east, north), "run.gpx")
    assert log.distances_m[-1] == pytest.approx(3000, rel=0.01)
    assert "cannot have been were left out: 4." in losses


def test_a_receiver_that_repeats_its_place_in_a_tunnel_leaves_a_gap(read):
    frozen = DISTANCES.copy()
    frozen[85:110] = frozen[85]
    log, losses = read(track(TIMES, frozen), "run.gpx")
    assert np.interp(100, log.times_s, log.distances_m) == pytest.approx(DISTANCES[100], abs=1)
    assert "Gaps in the recording were bridged: 1." in losses


def test_a_reset_odometer_and_a_spike_in_the_speed(read):
    speeds = SPEEDS + 50 * (TIMES == 90)
    reset = DISTANCES - 900 * (TIMES > 100)
    log, losses = read(table("time_s,distance_m,speed [m/s]", TIMES, reset, speeds))
    assert log.distances_m == pytest.approx(DISTANCES, abs=1)
    assert log.speeds_ms == pytest.approx(SPEEDS)
    assert "Jumps" in losses
    assert "Spikes" in losses


def test_a_reversal_counts_on(read):
    log, _ = read(track(TIMES, 1500 - abs(DISTANCES - 1500)), "run.gpx")
    assert log.distances_m == pytest.approx(DISTANCES, abs=1)


def test_speeds_stand_in_for_coarse_distances_and_give_way_to_fine_ones(read):
    log, _ = read(table("time,km,speed_kmh", CLOCK, (DISTANCES / 1000).round(1), SPEEDS * 3.6))
    assert log.distances_m == pytest.approx(DISTANCES, abs=1)
    log, losses = read(table("time,distance_m,speed_kmh", CLOCK, DISTANCES, SPEEDS))
    assert log.speeds_ms is None
    assert "do not agree" in losses


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("km,speed\n1,2\n2,3\n", "no column “time”"),
        ("time,height\n1,2\n2,3\n", "no column “distance”"),
        ("time,lat\n1,2\n2,3\n", "no column “longitude”"),
        ("time,km\n08:00:00,0\nsoon,1\n", "row 3, column “time”: “soon” is not a time"),
        ("time,km\n8:00:00,0\n8:01:00,1\n7:02:00,2\n7:03:00,3\n", "row 4.*goes back by 59 min"),
        ("time,lat,lon\n1,95,3\n2,3,3\n", "row 2.*within 90°"),
        ("time_s,distance_km\n0,0\n1,20\n2,40\n", "72000 km/h"),
        ("time_s,distance_m\n0,0\n1,0\n", "less than 100 m"),
        (table("time,km", CLOCK, (DISTANCES / 1000).round(1)), "too coarse"),
        ('<gpx><trk><trkseg><trkpt lat="1" lon="1"/></trkseg></trk></gpx>', "no track with times"),
        ('{"a": 1}', "GPX track or a table"),
    ],
    ids=lambda text: text[:20],
)
def test_refusals_name_their_cause(read, content, cause):
    with pytest.raises(ZuglaufError, match=f"run.txt: .*{cause}"):
        read(content, "run.txt")
