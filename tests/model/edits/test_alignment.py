from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.model.samples import (
    curve,
    limit,
    line_of,
    lines,
    place,
    points,
    project_of,
    steady_engine,
)
from zuglauf.common.errors import ZuglaufError
from zuglauf.model.chainage import Chainage, Jump
from zuglauf.model.edits import alignment as edit
from zuglauf.model.edits.line import move_point, move_points
from zuglauf.model.edits.project import put_line
from zuglauf.model.line import Stretch, TimingPoint

LINE = line_of(
    (2, 10), (3, 0), (3, -5),
    between=[place("B", 3), place("C", 6)],
    curves=(curve(0.5, 1.5, 300), curve(3.2, 3.8, 400, left_hand=True)),
    forward_limits=(limit(4, 7, 60),),
    timing_points=(TimingPoint("T", 3500),),
    ground=points((4, 5), (4, -5)),
    chainage=Chainage(20_000, descending=True, jumps=(Jump(5500, 12_000),)),
)  # fmt: skip


def shape(line):
    return [(point.position_m, round(point.elevation_m, 6)) for point in line.profile]


def posts(line):
    return {station.name: line.post(station.position_m) for station in line.stations}


def test_inserting_a_length_moves_all_beyond_and_keeps_the_gradients():
    line = edit.insert_length(LINE, 1000, 500)
    assert shape(line) == [(0, 100), (2500, 125), (5500, 125), (8500, 110)]
    assert line.curves == (curve(0.5, 2, 300), curve(3.7, 4.3, 400, left_hand=True))
    assert line.timing_points[0].position_m == 4000
    assert posts(line) == posts(LINE) | {"B": "16.500"}  # beyond the jump nothing is renumbered
    assert edit.remove_length(line, Stretch(1000, 1500)) == LINE


def test_inserting_at_the_end_takes_the_last_station_along():
    assert edit.insert_length(LINE, 8000, 1000).station("Z").position_m == 9000


def test_removing_a_length_takes_out_what_lies_in_it():
    line = edit.remove_length(LINE, Stretch(1000, 4500))
    assert shape(line) == [(0, 100), (1000, 110), (1500, 110), (4500, 95)]
    assert [station.name for station in line.stations] == ["A", "C", "Z"]
    assert (line.curves, line.timing_points) == ((curve(0.5, 1, 300),), ())
    assert line.forward_limits == (limit(1, 3.5, 60),)


def test_a_fixed_height_at_the_cut_stays_fixed():
    line = move_point(LINE, 1, replace(LINE.profile[1], fixed=True))
    assert edit.remove_length(line, Stretch(2000, 2500)).profile[1].fixed


@pytest.mark.parametrize(
    ("cut", "reason"), [(Stretch(0, 8000), "at least two"), (Stretch(7000, 8001), "beyond the end")]
)
def test_what_cannot_be_removed(cut, reason):
    with pytest.raises(ZuglaufError, match=reason):
        edit.remove_length(LINE, cut)


def test_a_reversed_line_is_the_same_railway():
    line = edit.reversed_line(LINE)
    assert shape(line) == [(0, 105), (3000, 120), (6000, 120), (8000, 100)]
    assert posts(line) == posts(LINE)
    assert line.curves[0] == curve(4.2, 4.8, 400, left_hand=False)
    assert (line.forward_limits, line.reverse_limits) == ((), (limit(1, 4, 60),))
    assert edit.reversed_line(line) == LINE


def test_trains_keep_their_stations_when_the_line_is_reversed():
    project = project_of(LINE, steady_engine())
    turned = edit.reverse_line(project, LINE.id)
    assert turned.trains == project.trains
    assert turned.runs_reversed(turned.trains[0])


def test_starting_at_zero_keeps_every_chainage():
    longer = move_points(LINE, {0}, -700, 0)
    line = edit.starting_at_zero(longer)
    assert (line.start_m, line.end_m, posts(line)) == (0, 8700, posts(longer))


def test_a_variant_lives_beside_its_original():
    variant = edit.variant_of(LINE, "Other")
    project = put_line(project_of(LINE, steady_engine()), variant)
    assert (project.lines, variant.ghost_id) == ((LINE, variant), LINE.id)
    assert not variant.station_index.keys() & LINE.station_index.keys()


@given(lines(), st.floats(0, 1), st.integers(1, 5000))
def test_removing_what_was_inserted_gives_the_same_railway(line, share, length_m):
    at_m = round(share * (line.end_m - 1))
    back = edit.remove_length(
        edit.insert_length(line, at_m, length_m), Stretch(at_m, at_m + length_m)
    )
    assert (back.stations, back.curves, back.limits) == (line.stations, line.curves, line.limits)
    for point in (*line.profile, *back.profile):
        assert back.elevation_m(point.position_m) == pytest.approx(
            line.elevation_m(point.position_m)
        )
