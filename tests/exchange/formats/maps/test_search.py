from itertools import pairwise

import numpy as np
import pytest

from tests.railway_maps import arc, imported, station, way, written
from zuglauf.common.errors import ZuglaufError
from zuglauf.exchange.reading import Choices
from zuglauf.mapping.siting import chosen_way

ENDS = station("A", 20j), station("B", 4000 - 20j)
DETOUR = 1000, 1500 + 200j, 2500 + 200j, 3000
DETOUR_M = 3000 + 2 * abs(500 + 200j)
OUTER = way(0, 1000), way(3000, 4000)


@pytest.fixture
def trace(tmp_path):
    def between(*things, start="A", end="B"):
        return chosen_way([written(tmp_path, things)], Choices(start=start, end=end))[0]

    return between


@pytest.mark.parametrize("seed", range(8))
def test_a_spiral_in_shuffled_pieces_with_gaps_keeps_its_length(trace, seed):
    random = np.random.default_rng(seed)
    points = np.r_[
        np.arange(-1000, 0, 50), arc(200j, 200, -90, 180), -200 - 50j * np.arange(-3, 20)
    ]
    cuts = [0, *np.sort(random.choice(range(4, len(points) - 4, 4), 8, replace=False)), len(points)]
    pieces = [points[a + (a > 0) * random.integers(2) : b + 1] for a, b in pairwise(cuts)]
    pieces = [p[:: random.choice([1, -1])] + (seed % 2) * random.normal(0, 0.3) for p in pieces]
    ways = [way(*pieces[nth]) for nth in random.permutation(len(pieces))]
    found = trace(*ways, station("A", points[0]), station("B", points[-1]))
    assert found.along_m[-1] == pytest.approx(1000 + 300 * np.pi + 1150, abs=5)
    assert not found.reversals


@pytest.mark.parametrize("tags", [{"service": "siding"}, {"railway": "tram"}, {"disused": "yes"}])
def test_the_running_line_is_taken_though_it_is_longer(trace, tags):
    found = trace(*OUTER, way(*DETOUR), way(1000, 3000, **tags), *ENDS)
    assert found.along_m[-1] == pytest.approx(DETOUR_M, abs=1)


def test_an_abandoned_line_is_taken_for_want_of_another(tmp_path):
    notes = imported(written(tmp_path, [*OUTER, way(1000, 3000, railway="abandoned"), *ENDS]))[1]
    assert "not in use, at km 1.000 – km 3.000" in notes


def test_a_branch_may_end_between_two_points_of_the_main_line(trace):
    found = trace(way(0, 4000), way(1010, 2010 + 200j), station("A", 0), station("B", 2010 + 200j))
    assert found.along_m[-1] == pytest.approx(1010 + abs(1000 + 200j), abs=1)


def test_a_gap_is_told_and_a_wide_one_is_no_way(tmp_path):
    line, notes = imported(written(tmp_path, [way(0, 1000), way(1060, 4000), *ENDS]))
    assert line.end_m == pytest.approx(4000, abs=1)
    assert "Gaps in the map's track were bridged at km 1.0" in notes
    with pytest.raises(ZuglaufError, match="No track leads from A to B"):
        imported(written(tmp_path, [way(0, 1000), way(1200, 4000), *ENDS]))


def test_a_train_goes_round_rather_than_reverse(tmp_path, trace):
    fork = way(0, 1000, 2000), way(1000, 200j, -200 + 240j), station("A", 0), station("B", 200j)
    loop = way(2000, *arc(3000 + 400j, 400, -90, 90), 2000 + 800j, 1000)
    assert not trace(*fork, loop).reversals
    line, notes = imported(written(tmp_path, fork))
    assert [s.position_m for s in line.stations] == pytest.approx([0, 1000, 2020], abs=1)
    assert line.plan is None
    assert "no way without reversing. The line turns back at km 1.000" in notes


def test_a_slip_of_the_pen_is_no_reversal(trace):
    found = trace(way(0, 2000, 1995 + 1j, 4000), *ENDS)
    assert (found.reversals, found.along_m[-1]) == ([], pytest.approx(4000, abs=1))


def test_a_second_track_is_double_track_unless_it_is_a_loop(tmp_path):
    second = way(0 + 4j, 2000 + 4j, 2100), way(3000, 3050 + 4j, 3600 + 4j, 3650)
    main = way(0, 2100, 3000, 3650, 4000)
    (double,) = imported(written(tmp_path, [main, *second, *ENDS]))[0].double_track
    assert (double.start_m, double.end_m) == pytest.approx((0, 2050), abs=50)


def test_stations_of_other_lines_are_not_the_lines(tmp_path):
    others = (
        way(1000 - 900j, 1000 + 900j),
        way(150j, 4000 + 150j),
        way(30j, 4000 + 30j, railway="tram"),
    )
    places = [station("Under", 1002 + 40j), station("Beside", 2000 + 160j)]
    places += [station("Tram", 2500 + 30j, railway="tram_stop"), station("Own", 3000 - 120j)]
    places += [station("Own platform 1", 3040, railway="stop")]
    line = imported(written(tmp_path, [way(0, 4000), *others, *places, *ENDS]))[0]
    assert [each.name for each in line.stations] == ["A", "Own", "B"]


def test_names_are_matched_forgivingly(trace):
    names = (
        "Bergün/Bravuogn",
        "Celerina",
        "Celerina Staz",
        "Halle (Saale) Hauptbahnhof",
        "Halle Süd",
    )
    things = way(0, 9000), *(station(name, 2000 * nth) for nth, name in enumerate(names))
    for text, nth in {
        "BERGUN": 0,
        "berguen": 0,
        "bravuogn": 0,
        "celerina": 1,
        "halle hbf": 3,
    }.items():
        assert trace(*things, start=text, end="staz").ends[0].name == names[nth]
    for text, cause in {
        "Hall": "may be any of: Halle .Saale",
        "Bergin": "Did you mean Bergün/Bravuogn",
        "Xy": "choose from: Bergün",
        "Celerina Staz": "at one place",
        "11.0,47.0": "latitude comes first",
    }.items():
        with pytest.raises(ZuglaufError, match=cause):
            trace(*things, start=text, end="staz")


def test_a_map_without_stations_offers_its_ends(trace):
    assert trace(way(0, 3000), start="end", end="start").ends[0].at.real > -1
    assert trace(way(-900, 3000), start="47.0,11.0", end="End").along_m[-1] == pytest.approx(
        3000, abs=1
    )
    with pytest.raises(ZuglaufError, match=r"--from --to.*End 1, End 2, End 3"):
        trace(way(0, 1000, 3000), way(1000, 3000 + 300j), start=None, end=None)
