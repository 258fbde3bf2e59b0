import random
from dataclasses import replace

import pytest

from tests.core.networks import forked, level_branch
from tests.core.timetables import level_line, station
from tests.model.samples import limit
from zuglauf.common.errors import ZuglaufError
from zuglauf.model.edits import line as edit
from zuglauf.model.edits.project import put_line
from zuglauf.model.line import Band, Curve, GradientPoint
from zuglauf.model.network.path import Change, Corridor

MAIN = replace(
    level_line(),
    profile=(GradientPoint(0, 100), GradientPoint(7000, 135), GradientPoint(20_000, 70)),
    limits=(limit(9, 12, 50),),
)
BRANCH = replace(
    level_branch(), profile=(GradientPoint(0, 0), GradientPoint(3000, 30), GradientPoint(8000, 20))
)
CORRIDORS = (
    Corridor("Out", "line", "A", (Change("M", "branch"),), "Q", "out"),
    Corridor("Back", "branch", "Q", (Change("M", "line"),), "A", "back"),
    Corridor("Reversing", "line", "Z", (Change("M", "branch"),), "P", "reversing"),
)
PROJECT = replace(forked(MAIN, BRANCH), corridors=CORRIDORS)


def shape(line):
    heights = [round(line.elevation_m(line.start_m + m), 6) for m in range(0, 14_001, 250)]
    stations = [(each.name, round(each.position_m, 6)) for each in line.stations]
    covered = [
        [(replace(s, start_m=0, end_m=1)) for s in line.band(b) if s.start_m < x < s.end_m]
        for b in Band
        for x in (line.start_m + m + 0.5 for m in range(0, 14_000, 250))
    ]
    return heights, stations, covered


@pytest.mark.parametrize("seed", range(12))
def test_a_corridor_shows_what_was_drawn_on_it(seed):
    dice, project, name = random.Random(seed), PROJECT, CORRIDORS[seed % 3].id
    for step in range(8):
        line = project.line(name)
        at_m = line.start_m + dice.randrange(1, 125) * 100 + step + 1
        index = dice.randrange(len(line.profile) - 1)
        drawn = dice.choice(
            (
                edit.move_points(line, [index], 0, dice.uniform(-0.1, 0.1)),
                edit.set_gradient(line, index, dice.uniform(-8, 8)),
                edit.add_point(line, GradientPoint(at_m, line.elevation_m(at_m) + 0.1)),
                edit.put_station(line, replace(station(f"S{step}", 0, None), position_m=at_m)),
                edit.paint(line, Band.CURVES, Curve(at_m, at_m + 1400, 500, left_hand=True)),
                edit.paint(
                    line,
                    Band.FORWARD_LIMITS,
                    replace(limit(0, 1, 40), start_m=at_m, end_m=at_m + 900),
                ),
            )
        )
        project = put_line(project, drawn)
        assert shape(project.line(name)) == shape(drawn)


def test_only_the_line_under_the_edit_changes_and_only_there():
    back = PROJECT.line("back")
    edited = put_line(PROJECT, edit.move_points(back, [1], 0, 5))
    assert edited.line("line") is PROJECT.line("line")
    assert [p.elevation_m for p in edited.line("branch").profile] == [0, 35, 20]
    out = PROJECT.line("out")
    main = put_line(PROJECT, edit.move_points(out, [1], 0, 5)).line("line")
    assert [main.elevation_m(m) for m in (7000, 10_000, 15_000)] == [140, 120, 95]
    assert main.limits == MAIN.limits
    curved = put_line(PROJECT, edit.paint(back, Band.CURVES, Curve(-2000, -1000, 400)))
    assert curved.line("branch").curves == (Curve(1000, 2000, 400, left_hand=True),)


@pytest.mark.parametrize(
    "change",
    [
        lambda line: replace(line, gauge_m=1.0),
        lambda line: edit.remove_station(line, "M"),
        lambda line: edit.put_station(line, replace(line.station("P"), position_m=5000)),
        lambda line: edit.add_point(line, GradientPoint(30_000, 100)),
    ],
)
def test_what_belongs_to_one_line_is_refused_on_a_corridor(change):
    with pytest.raises(ZuglaufError, match="Choose"):
        put_line(PROJECT, change(PROJECT.line("out")))
