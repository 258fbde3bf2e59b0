from dataclasses import replace
from itertools import combinations

import pytest

from tests.core.networks import forked, running
from tests.core.schematic.plans import generated, network
from zuglauf.core.analysis import analyse
from zuglauf.core.schematic.bends import distance
from zuglauf.core.schematic.marks import marks_on, open_groups
from zuglauf.core.schematic.plan import has_network, plan_of
from zuglauf.model.edits.network.placing import place_station
from zuglauf.model.network.course import Traversal
from zuglauf.model.network.junction import Side

FORK = {"main": "ABMYZ", "branch": "MPQ"}


def points(project):
    return {node[1]: point for node, point in plan_of(project).points.items()}


@pytest.mark.parametrize(
    ("turned", "side", "right", "down"),
    [
        (False, Side.RIGHT, 1, 1),
        (False, Side.LEFT, 1, -1),
        (True, Side.RIGHT, -1, -1),
        (True, Side.LEFT, -1, 1),
    ],
)
def test_a_branch_leaves_a_straight_main_line_by_its_end_and_side(turned, side, right, down):
    at = points(network(FORK, [("branch", "M")] * turned, {"branch": side}))
    assert [at[each] - at["A"] for each in "ABMYZ"] == [0, 1, 2, 3, 4]
    assert [at[each] - at["M"] for each in "PQ"] == [complex(right * x, down) for x in (1.5, 2.5)]


def test_the_main_line_need_not_be_the_first():
    at = points(network({"branch": "MPQ", "main": "ABMYZ"}))
    assert len({at[each].imag for each in "ABMYZ"}) == 1


def test_branches_on_one_side_do_not_cross():
    at = points(network({"main": "ABCDEF", "late": "Dwxyz", "early": "Bpqrstu"}))
    assert at["A"].imag < at["w"].imag < at["p"].imag


def test_unjoined_lines_lie_apart_and_variants_are_left_out():
    project = network({"one": "AB", "two": "CD", "rival": "EF"})
    one, two, rival = project.lines
    rival = replace(rival, variant_of="one")
    at = points(replace(project, lines=(one, two, rival)))
    assert set(at) == set("ABCD")
    assert at["C"].imag > at["A"].imag + 1
    assert not has_network(replace(project, lines=(one, rival)))


@pytest.mark.parametrize("seed", range(30))
def test_any_network_has_its_stations_apart_and_each_line_at_its_end(seed):
    project = generated(seed, 6, (2, 5), rings=0.4)
    plan, topology = plan_of(project), project.network
    assert all(abs(a - b) > 0.49 for a, b in combinations(plan.points.values(), 2))
    for node, point in plan.points.items():
        for arm in topology.arms(*node):
            index = topology.order[arm.line_id][node[1]]
            track = plan.track(Traversal(arm.line_id, index, index + (1 if arm.onward else -1)))
            assert track[0] == pytest.approx(point)
            if node in plan.axes:
                leaves = (track[1] - point) / abs(track[1] - point) / plan.axes[node]
                assert leaves == pytest.approx(1 if topology.is_far_end(arm, node[1]) else -1)
        assert sum(distance(point, each) < 0.05 for each in plan.tracks.values()) == len(
            topology.arms(*node)
        )


def test_stations_between_two_placed_ones_follow_and_a_branch_its_junction():
    project = network(FORK)
    before = points(project)
    project = place_station(project, ("main", "Z"), 4, 4)
    assert points(project) == before | {"Z": 4 + 4j}
    at = points(place_station(project, ("main", "A"), 0, 0))
    assert [at[each] for each in "ABMYZ"] == [n + n * 1j for n in range(5)]
    assert at["Q"] - at["M"] == before["Q"] - before["M"]


def test_double_track_ends_where_it_does_between_two_stations():
    project = network(FORK, double=["main"])  # to 7.5 km, with a station every 3 km
    *_, last = plan_of(project).double_track(project.line("main"))
    assert last == [2, 2.5]


def test_every_open_problem_is_counted_at_its_place():
    project = running(forked(), ("1", "7:00", "P", "Q"), ("2", "7:00", "Q", "P"))
    analysis, at = analyse(project), points(project)
    marks = marks_on(plan_of(project), list(open_groups(analysis)))
    assert sum(mark.problem_count for mark in marks) == len(analysis.problems)
    assert (marks[0].point, marks[0].severity) == ((at["P"] + at["Q"]) / 2, "error")
