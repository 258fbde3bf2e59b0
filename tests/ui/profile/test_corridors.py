"""The profile of a corridor, and of a line that a through train runs over."""

from dataclasses import replace

from tests.core.networks import forked, level_branch, running
from zuglauf.model.line import GradientPoint
from zuglauf.model.network.path import Change, Corridor
from zuglauf.ui.profile.gestures.readouts import values_at

PROFILE = GradientPoint(0, 0), GradientPoint(4500, 10), GradientPoint(8000, 60)
PROJECT = replace(
    running(forked(branch=replace(level_branch(), profile=PROFILE)), ("1", "8:00", "Q", "P", "A")),
    corridors=(Corridor("Out", "line", "A", (Change("M", "branch"),), "Q", "out"),),
)


def test_a_point_dragged_on_the_branch_moves_the_times_on_the_main_line_at_once(start):
    user = start(PROJECT)
    document = user.window.document
    document.select(line_id="out", train_ids=("1",))
    user.settle()
    due_s, point = document.timed_train.arrival_s(3), document.line.profile[2]
    end = user.at(point.position_m, point.elevation_m + 35)
    user.grab(user.at(point.position_m, point.elevation_m), end)
    user.until(lambda: document.timed_train.arrival_s(3) != due_s)
    assert document.is_dragging
    user.let_go(end)
    assert document.project.line("branch").profile[1].elevation_m > 40
    assert (user.steps, document.project.line("line")) == (1, PROJECT.line("line"))


def test_a_through_trains_speed_is_read_only_where_it_runs(start):
    user = start(PROJECT)
    user.window.document.select(line_id="line", train_ids=("1",))
    user.settle()
    scene = user.editor.scene_now
    assert "1: 72 km/h, holding its speed" in values_at(scene, 9900)
    assert not [text for text in values_at(scene, 10_100) if text.startswith("1:")]
    ((positions_m, speeds_ms),) = (
        each.speeds(scene.timed_train.schedule.run) for each in scene.overlays
    )
    assert (positions_m[[0, -1]].tolist(), speeds_ms[[0, -1]].tolist()) == ([0, 10_000], [0, 20])
    assert not user.editor.grab().isNull()
