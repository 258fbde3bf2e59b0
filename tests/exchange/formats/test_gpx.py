import math

import pytest

from tests.exchange.files import is_noted, read, refusal, sample
from tests.exchange.losses import is_warned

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


def test_a_route_with_heights_beside_a_track_without():
    imported = read(sample("heights-in-route.gpx"))
    last = imported.ground.points[-1]
    assert (last.position_m, last.elevation_m) == (round(19 * STEP_M), pytest.approx(119, abs=0.02))
    assert is_warned(imported, "the route was taken")


def track(*segments):
    """Each point is its thousandths of a degree north of the equator, and what it holds."""
    point = '<trkpt lat="{}e-3" lon="9">{}</trkpt>'.format
    inner = "</trkseg><trkseg>".join("".join(point(*p) for p in each) for each in segments)
    return f"<gpx><trk><trkseg>{inner}</trkseg></trk></gpx>"


HIGH = "<ele>200</ele>"


def test_a_point_without_a_height_counts_for_the_distance():
    imported = read(track([(0, ""), (1, HIGH), (4, ""), (3, HIGH)]))
    assert imported.ground.points[-1].position_m == round(4 * STEP_M)
    assert is_warned(imported, "The first 111 m have no heights")


def test_a_break_between_segments():
    imported = read(track([(0, HIGH), (1, HIGH)], [(4, HIGH), (5, HIGH)]))
    assert is_warned(imported, "recording were bridged straight: 1. The longest are at km 0.1–0.4")


def test_heights_that_are_none():
    assert is_warned(read(track([(n, "<ele>0</ele>") for n in range(3)])), "All heights are 0")
    ground = read(track([(0, HIGH), (3, "<ele>0</ele><fix>2d</fix>"), (6, HIGH)])).ground
    assert {point.elevation_m for point in ground.points} == {200}
