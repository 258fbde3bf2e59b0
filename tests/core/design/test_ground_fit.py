from dataclasses import replace

import numpy as np
import pytest

from tests.model.samples import curve, line_of, place, points
from zuglauf.common.errors import ZuglaufError
from zuglauf.core.design.checks import design_problems
from zuglauf.core.design.earthwork import earthwork
from zuglauf.core.design.ground_fit import fit_to_ground
from zuglauf.core.track.directed_line import directed_line
from zuglauf.model.edits.line import add_point
from zuglauf.model.line import GradientPoint, Tunnel
from zuglauf.model.rules import DesignRules

FLAT = line_of((5, 0), ground=points((5, 0)))


def earth_m3(line):
    return sum(earthwork(line)[:2])


@pytest.mark.parametrize("seed", range(6))
def test_a_fitted_profile_obeys_its_constraints_on_generated_terrain(seed):
    random = np.random.default_rng(seed)
    length_km, ruling, shortest_m = random.integers((6, 8, 150), (30, 25, 700)).tolist()
    ground = points(*((0.25, slope) for slope in random.normal(0, 25, 4 * length_km).tolist()))
    held = GradientPoint(2345, 103, fixed=True)
    line = line_of(
        (length_km, 0),
        between=[place("M", 4.1)],
        ground=ground,
        curves=(curve(1, 1.8, 300), curve(5, 5.5, 450)),
        design=DesignRules(ruling, station_permille=2.5, vertical_radius_m=15_000),
    )
    fitted = fit_to_ground(add_point(line, held), ruling, shortest_m)
    directed = directed_line(fitted, reverse=False)
    assert np.abs(directed.gradient.values).max() <= ruling + 1e-4
    assert np.diff(directed.distances_m).min() >= shortest_m - 1e-6
    assert {held, *line.profile} <= set(fitted.profile)
    assert list(design_problems(directed)) == []
    assert earth_m3(fitted) < earth_m3(line)
    assert replace(fitted, profile=line.profile) == line


def test_ground_that_is_within_the_rules_is_followed_without_needless_points():
    ground = points((2, 8), (1, 0), (2, -8))
    fitted = fit_to_ground(replace(FLAT, ground=ground), 10, 500)
    assert [point.position_m for point in fitted.profile] == [0, 2000, 3000, 5000]
    assert earth_m3(fitted) < 1


def test_free_ends_share_cutting_and_embankment():
    line = replace(FLAT, ground=points((5, 12)))
    fitted = fit_to_ground(line, 10, 500, keep_ends=False)
    assert [point.elevation_m for point in fitted.profile] == pytest.approx([105, 155], abs=0.1)


def test_the_hill_over_a_tunnel_is_left_alone():
    hill = points((2, 0), (0.5, 100), (0.5, -100), (2, 0))
    fitted = fit_to_ground(replace(FLAT, ground=hill, tunnels=(Tunnel(2000, 3000),)), 20, 250)
    assert fitted.profile == FLAT.profile


def test_one_gradient_may_be_all_that_fits():
    assert fit_to_ground(FLAT, 10, 4000).profile == FLAT.profile


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (replace(FLAT, ground=()), "no ground line"),
        (replace(FLAT, tunnels=(Tunnel(0, 5000),)), "does not lie along the open line"),
        (
            add_point(FLAT, GradientPoint(2000, 130, fixed=True)),
            r"km 0.000 and km 2.000 differ by 30 m \(15 ‰ on average\).*only 20 m",
        ),
        (add_point(FLAT, GradientPoint(300, 100, fixed=True)), "km 0.000 and km 0.300 are closer"),
        (replace(FLAT, curves=(curve(1, 2, 100),)), "curve at km 1.000 alone resists more"),
        (
            add_point(
                replace(FLAT, design=DesignRules(vertical_radius_m=100_000)),
                GradientPoint(2500, 125, fixed=True),
            ),
            "no room for the vertical curves",
        ),
    ],
)
def test_impossible_constraints_are_named(line, cause):
    with pytest.raises(ZuglaufError, match=cause):
        fit_to_ground(line, 10, 500)


def rolling(first_km, last_km):
    xs = np.arange(1000.0 * first_km, 1000 * last_km + 1, 50)
    heights = 100 + sum(m * np.sin(xs / wave_m) for m, wave_m in ((10, 1400), (4, 370), (1, 110)))
    ground = points((1, 0))[0]
    along = zip((xs - xs[0]).tolist(), heights.tolist(), strict=True)
    return line_of(
        (last_km - first_km, 0),
        ground=tuple(replace(ground, position_m=x, elevation_m=z) for x, z in along),
    )


def test_a_long_line_is_fitted_as_well_as_its_pieces():
    def fitted_m3(*span_km):
        return earth_m3(fit_to_ground(rolling(*span_km), 12.5, 250, keep_ends=False))

    # The pieces need not even meet each other.
    assert fitted_m3(0, 300) < 1.01 * sum(fitted_m3(km, km + 50) for km in range(0, 300, 50))


def test_the_rules_hold_where_the_stretches_of_a_long_line_join():
    held = [GradientPoint(m, 130, fixed=True) for m in (39_500, 61_000)]
    line = replace(
        rolling(0, 200),
        tunnels=(Tunnel(75_000, 145_000),),
        design=DesignRules(6, vertical_radius_m=100_000),
    )
    fitted = fit_to_ground(add_point(add_point(line, held[0]), held[1]), 6, 500)
    assert {*held, *line.profile} <= set(fitted.profile)
    assert list(design_problems(directed_line(fitted, reverse=False))) == []
    assert earth_m3(fitted) < earth_m3(line)
