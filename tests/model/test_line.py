import math
from dataclasses import replace

import pytest

from tests.model.samples import curve, limit, line_of, place, points
from zuglauf.common.errors import ZuglaufError
from zuglauf.model.chainage import Chainage
from zuglauf.model.line import GradientPoint
from zuglauf.model.rules import BrakeCell, BrakeRules, CurveFormula
from zuglauf.model.station import Station, StationTrack

LINE = line_of((2, 10), (3, -4), curves=(curve(1, 2, 60),), chainage=Chainage(50_000))


def test_heights_and_gradients():
    assert [LINE.elevation_m(x) for x in (0, 1000, 2000, 5000)] == [100, 110, 120, 108]
    assert [LINE.gradient_index(x) for x in (-1, 1999, 2000, 6000)] == [0, 0, 1, 1]


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        (
            {"curves": (curve(1, 2, 55),)},
            r"km 51.000: A radius of 55 m is too small.*650/\(R − 55\)",
        ),
        ({"curve_formula": CurveFormula(650, 60)}, "km 51.000: A radius of 60 m is too small"),
        ({"profile": points()}, "at least two gradient points"),
        ({"profile": points((5, 0))[::-1]}, "km 50.000: A gradient point must lie beyond"),
        ({"profile": points((2, 0), (3, 251))}, "km 52.000: A gradient of 251 ‰ is steeper"),
        ({"profile": points((4, 0))}, "km 55.000: Z would lie beyond the end"),
        ({"ground": points((1, 0), (0, 0))}, "km 51.000: A ground point must lie beyond"),
        ({"stations": (place("A", 0),)}, "at least two stations"),
        ({"stations": (place("A", 1), place("B", 1))}, "km 51.000: B must lie beyond A"),
        ({"stations": (place("A", 1), place("A", 2))}, "same id"),
        ({"limits": (limit(0, 2, 50), limit(1, 3, 60))}, "km 51.000: Two stretches"),
        ({"name": " "}, "cannot be empty"),
        ({"name": "two\nlines"}, "one line"),
        ({"gauge_m": math.nan}, "The gauge must be between 300 and 2200 mm, not nan"),
    ],
)
def test_what_cannot_be_a_line_is_refused_with_place_and_reason(changes, reason):
    with pytest.raises(ZuglaufError, match=reason):
        replace(LINE, **changes)


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda: curve(2, 1, 300), "must end after it begins"),
        (lambda: limit(1, 2, 0), "A speed limit must be between"),
        (lambda: GradientPoint(0, math.inf), "A height must be between"),
        (lambda: Station("A", 0, tracks=(StationTrack("1"),) * 2), "same name"),
        (lambda: BrakeRules(table=(BrakeCell(0, 9, 20), BrakeCell(0, 12, 10))), "rise with speed"),
        (lambda: BrakeRules(table=(BrakeCell(0, 9, 20), BrakeCell(5, 12, 30))), "gap or a repeat"),
    ],
)
def test_its_parts_check_themselves(make, reason):
    with pytest.raises(ZuglaufError, match=reason):
        make()


def test_the_room_in_a_station_is_that_of_the_named_or_longest_track():
    station = Station("A", 0, tracks=(StationTrack("1", 300), StationTrack("2", 500)))
    assert [station.room_m(name) for name in ("1", None, "gone")] == [300, 500, 500]
    assert place("B", 0).room_m() == math.inf
