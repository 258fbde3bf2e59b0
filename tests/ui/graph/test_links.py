from PySide6.QtCore import QPointF

from tests.core.timetables import level_line, timetable, train
from tests.ui.user import NONE, SHIFT
from zuglauf.common.units import KM
from zuglauf.model.edits.operation.links import connect, link
from zuglauf.model.operation.links import Link

SHUTTLE = timetable(
    level_line(double=True),
    train("1", "8:00", "A", "M", "Z"),
    train("2", "9:00", "Z", "M", "A"),
    train("3", "10:00"),
    train("4", "9:30", "Z", "A"),
)


def in_view(graph, px, py):
    scale = graph.plot.mapping
    return graph.pixel_of(graph.plot, scale.x(px), scale.y(py))


def test_links_are_dragged_refused_and_deleted(start):
    user = start(SHUTTLE)
    graph, document = user.show(user.window.graph).graph, user.document

    def drag_to(number, modifiers=NONE):
        (grip,) = graph.links.grips()
        time_s = document.analysis.timed_trains[number].departure_s(1)
        end = graph.pixel_of(graph.plot, time_s, 10 * KM)
        user.drag(in_view(graph, grip.x(), grip.y()), end, modifiers, view=graph)

    assert graph.links.ties is None
    drag_to("3")
    assert "ends at Z, and 3 starts at A" in user.notice
    drag_to("4")
    drag_to("2")
    assert document.train.forms == (Link("2"),)
    assert "1 no longer forms 4" in user.notice
    drag_to("4", SHIFT)
    assert (document.train.units, user.steps) == (2, 3)
    short, long = graph.links.ties.hooks
    assert short.station_y < short.y < long.y
    at = in_view(graph, long.to_x, long.y) - QPointF(9, 0)
    assert "1 forms 4 after" in graph.explain(graph.pointer_at(at, NONE))
    user.context_menu(graph, at, "Put away")
    assert document.train.forms[1].put_away
    user.activate()
    user.click(at, view=graph)
    user.keys("Delete")
    assert (document.train.forms, document.train.units, user.steps) == ((Link("2"),), 1, 5)

    document.edit("", connect(link(document.project, "2", "1"), "1", "M", "2"))
    user.settle()
    overnight = [hook for hook in graph.links.ties.hooks if hook.ids == ("2", "1")]
    assert overnight[0].from_x < 0 < overnight[0].to_x < overnight[1].from_x
    assert overnight[1].to_x > graph.plot.mapping.width
    assert len(list(graph.links.ties.bows("1"))) == 1
