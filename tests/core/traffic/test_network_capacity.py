from dataclasses import replace

import pytest

from tests.core.networks import forked, level_branch, running
from tests.core.timetables import level_line
from tests.core.traffic.test_throats import double
from zuglauf.common.units import DAY
from zuglauf.core.analysis import analyse
from zuglauf.core.design.block_posts import signalled, with_block_posts
from zuglauf.core.traffic.readings.capacity import (
    all_loads,
    bottleneck,
    junction_loads,
    section_loads,
)
from zuglauf.core.traffic.readings.comparison import operation_of
from zuglauf.model.line import Stretch
from zuglauf.model.network.path import Change, Corridor
from zuglauf.model.station import Station, StationKind
from zuglauf.model.tabular import BlockLimit, TabularRules

BACK = Corridor("Back", "branch", "Q", (Change("M", "line"),), "A", "back")


def along(project, line_id, *trains):
    return analyse(replace(running(project, *trains), corridors=(BACK,))).lines[line_id]


def test_a_train_counts_where_it_runs_and_twice_if_it_comes_back():
    trains = ("1", "8:00", "A", "Q", "A"), ("2", "12:00", "Z", "M"), ("3", "14:00", "Q", "P")
    counts = {
        line_id: [
            (e.name, e.trains) for e in section_loads(along(forked(), line_id, *trains).traffic)
        ]
        for line_id in ("line", "back")
    }
    assert counts["line"] == [("A – M", 2), ("M – Z", 1)]
    assert counts["back"] == [("Q – P", 3), ("P – M", 2), ("M – A", 2)]


@pytest.mark.parametrize(("left", "in_turn"), [(False, 2), (True, 1)])
def test_moves_that_cross_take_the_points_in_turn_and_others_together(left, in_turn):
    project = double(left_hand_running=left)
    # Setting and sighting, the approach and its own 20 m at 20 m/s, and release.
    move_s = 24 + (project.line("line").signalling.distant_signal_m + 20) / 20 + 6
    for line_id in ("line", "branch", "back"):
        result = along(project, line_id, ("1", "8:00", "A", "Z"), ("2", "9:00", "Q", "A"))
        (load,) = junction_loads(result.traffic)
        assert (load.name, load.trains) == ("points at M", 2)
        assert load.share * DAY == pytest.approx(in_turn * move_s)


def test_the_points_are_the_bottleneck_of_a_line_that_many_others_cross():
    others = [(str(hour), f"{hour}:00", "A", "Z") for hour in range(1, 20)]
    loads = all_loads(along(double(), "branch", ("0", "0:00", "Q", "M"), *others).traffic)
    assert [each.name for each in loads] == ["points at M", "M – P", "P – Q"]
    assert bottleneck(loads).is_junction


@pytest.mark.parametrize(("is_double", "count"), [(True, 2), (False, 1)])
def test_an_open_line_junction_ends_a_section_unless_trains_cannot_cross(is_double, count):
    post = Station("M", 10_000, StationKind.BLOCK_POST, id="M")
    branch = level_branch()
    branch = replace(branch, stations=(replace(post, position_m=0), *branch.stations[1:]))
    project = forked(level_line(post, double=is_double), branch)
    assert len(section_loads(along(project, "line", ("1", "8:00", "A", "Z")).traffic)) == count


def test_lines_are_compared_by_what_their_trains_do_on_them():
    result = along(forked(), "branch", ("1", "8:00", "A", "Q"), ("2", "12:00", "A", "Z"))
    operation = operation_of(result.traffic, result.timed_trains)
    assert operation.trains == 1
    ((ends, trains, booked_s, shortest_s),) = operation.journeys.values()
    assert (ends, trains, booked_s) == (("M", "Q"), 1, 8000 / 20 + 20)
    assert shortest_s == pytest.approx(420)


def test_posts_on_a_corridor_go_to_its_lines_and_keep_their_own_limits():
    branch = level_branch(tabular=TabularRules(block_limits=(BlockLimit("P", 10),)))
    project = replace(running(forked(None, branch), ("1", "8:00", "A", "Q")), corridors=(BACK,))
    corridor = project.line("back")
    divided = with_block_posts(corridor, Stretch(corridor.start_m, corridor.end_m), count=1)
    after = signalled(project, divided).project
    main, branch = after.lines
    assert [each.position_m / 1000 for each in main.stations] == [0, 5, 10, 20]
    assert [each.position_m / 1000 for each in branch.stations] == [0, 2, 4, 6, 8]
    assert [each.station_id for each in branch.tabular.block_limits] == list(
        branch.station_ids[2:4]
    )
    assert analyse(after).timed_trains["1"].duration_s == 18_000 / 20 + 40
