import math

import pytest

from tests.exchange.files import is_noted, read, refusal, sample

NAME = "valley.gpx"
STEP_M = math.radians(0.001) * 6_371_009  # between the sample's points, which rise 1 m each


def test_an_even_slope_survives_the_smoothing():
    points = read(sample(NAME)).ground.points
    assert points[-1].position_m == round(9 * STEP_M)
    for point in points:
        assert point.elevation_m == pytest.approx(200 + point.position_m / STEP_M, abs=0.02)


def test_a_long_gap_is_one_straight_piece():
    points = read(sample(NAME, ('lat="50.009"', 'lat="59.008"'))).ground.points
    assert points[-1].position_m == round(9008 * STEP_M)
    assert len(points) < 100


def test_a_spike_is_smoothed_away():
    climb = [(50 + i / 5000, 300 if i == 25 else 200) for i in range(50)]
    points = "".join(f'<rtept lat="{n}" lon="9"><ele>{h}</ele></rtept>' for n, h in climb)
    ground = read(f"<gpx><rte>{points}</rte></gpx>").ground
    assert {point.elevation_m for point in ground.points} == {200}


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('lat="50.009"', 'lat="50.018"', "straight: 1. The longest are at km 0.9–2."),
        ("<ele>204.0</ele>", "", "were left out: 1"),
        ('lat="50.000" lon="9.5"', 'lat="0" lon="0"', "were left out: 1"),
        ("</gpx>", "<trk/></gpx>", "2 tracks were joined"),
        ("</gpx>", '<wpt lat="50" lon="9"/></gpx>', "Waypoints"),
    ],
)
def test_notes(old, new, words):
    assert is_noted(read(sample(NAME, (old, new))), words)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("204.0", "NaN", "<trkpt> 5 › <ele> 1: “NaN” is not a number"),
        ("204.0", "20400", "<trkpt> 5: A height must be"),
        ("50.004", "500.04", "<trkpt> 5: lat must be"),
        ("ele>", "time>", "no track of 50 m or more with heights"),
    ],
)
def test_refusals(old, new, words):
    assert words in refusal(sample(NAME, (old, new)))
