from dataclasses import replace

import numpy as np

from tests.core.networks import running
from tests.ui.networks import busy_fork, showing
from tests.ui.user import NONE
from zuglauf.common.units import KM, KMH, MINUTE
from zuglauf.model.edits.project import put_line
from zuglauf.ui.graph.painting import conflict_boxes
from zuglauf.ui.graph.stubs import stubs_of


def stubs(graph):
    paths = graph.paths
    found = stubs_of(paths, np.arange(len(paths.shown[0])))
    ids = paths.result.traffic.train_ids
    return {(ids[paths.shown[0][s.path]], s.text, s.stroke.dy() > 0) for s in found}


def test_trains_that_join_or_leave_are_marked(start):
    user = start(busy_fork())
    graph = user.show(user.window.graph).graph
    # 3 comes up from Z and reverses, so its stub turns down again. 4 stays on the line.
    assert stubs(graph) == {("1", "to Q", True), ("2", "from Q", True), ("3", "to Q", True)}
    assert [len(graph.paths.of_trains((each,))) for each in "145"] == [1, 2, 0]
    name = graph.pointer_at(graph.pixel_of(graph.names, 0.5, 10 * KM), NONE)
    assert "Branch, to Q" in graph.explain(name)
    for position_m, about in ((10 * KM, "points at M"), (5 * KM, "A – M")):
        load = graph.pointer_at(graph.pixel_of(graph.heat, 0.5, position_m), NONE)
        assert about in graph.explain(load)
    showing(user, "corridor")
    assert {each[:2] for each in stubs(graph)} == {("3", "from Z"), ("4", "to Z"), ("4", "from Z")}


def test_a_through_train_and_a_second_visit_are_dragged(start):
    user = start(busy_fork())
    graph, document = user.show(user.window.graph).graph, user.document

    def drag(time_s, position_m):
        ends = (graph.pixel_of(graph.plot, time_s + by_s, position_m) for by_s in (0, 10 * MINUTE))
        user.drag(*ends, view=graph)

    document.select(train_ids=("4",))
    leaves_s = user.settle().document.timed_train.departure_s(3)
    drag(leaves_s, 10 * KM)
    pins = [document.train.call_at(each).departure_s for each in ("M", "M#2")]
    assert pins == [None, leaves_s + 10 * MINUTE]
    showing(user, "branch")
    three = document.analysis.timed_trains["3"]
    document.select(train_ids=())
    drag(three.departure_s(2), 4 * KM)
    assert document.project.train("3").anchor_s == three.train.anchor_s + 10 * MINUTE
    assert user.steps == 2


def test_a_touching_train_shows_where_it_is_in_the_way(start):
    user = start(running(busy_fork("5"), ("6", "13:00", "M", "Z")))
    graph = user.show(user.window.graph).graph
    assert user.problems() == ["junction"]
    assert stubs(graph) == {("5", "5 to Q", True)}
    (box,) = (each.rect for each in conflict_boxes(graph.paths))
    scale = graph.plot.mapping
    at = graph.pixel_of(graph.plot, scale.x(box.center().x()), scale.y(box.center().y()))
    assert "points at M" in graph.explain(graph.pointer_at(at, NONE))


def test_the_main_line_follows_a_drag_on_the_branch(start):
    user = start(busy_fork("1", "2"))
    graph, document = user.show(user.window.graph).graph, user.document
    document.select(train_ids=())
    project, pictures = document.project, []
    for speed_kmh in (40, 20):
        document.drag(put_line(project, replace(project.line("branch"), speed_ms=speed_kmh * KMH)))
        user.settle()
        pictures.append(graph.grab().toImage().copy(0, 0, graph.width() - 200, graph.height()))
    assert pictures[0] != pictures[1]
    document.cancel_drag()
