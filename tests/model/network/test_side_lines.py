from dataclasses import replace

import pytest

from tests.core.networks import forked
from zuglauf.model.network.junction import Side
from zuglauf.model.network.path import Change, Corridor
from zuglauf.model.network.side_lines import side_lines


@pytest.mark.parametrize(
    ("line_id", "place", "expected"),
    [
        ("line", 1, [("Q", True, Side.LEFT)]),
        ("branch", 0, [("A", False, Side.STRAIGHT), ("Z", True, Side.RIGHT)]),
        ("back", 2, [("Z", False, Side.RIGHT)]),
    ],
)
def test_other_lines_are_seen_from_the_one_in_view(line_id, place, expected):
    project = forked()
    main, branch = (junction := project.junctions[0]).lines
    project = replace(
        project,
        junctions=(replace(junction, lines=(main, replace(branch, side=Side.LEFT))),),
        corridors=(Corridor("Back", "branch", "Q", (Change("M", "line"),), "A", id="back"),),
    )
    found = side_lines(project, line_id)
    assert {at: [each[1:] for each in own] for at, own in found.items()} == {place: expected}
