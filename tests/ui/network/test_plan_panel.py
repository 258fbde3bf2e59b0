from dataclasses import replace
from itertools import combinations, product

import pytest
from PySide6.QtCore import QPointF
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialog

from tests.core.networks import forked, running
from tests.core.schematic.plans import generated, network
from tests.ui.user import LEFT, SHIFT, press_button
from zuglauf.model.network.junction import Side
from zuglauf.ui.network import view as plan_view
from zuglauf.ui.selection import Part
from zuglauf.ui.widgets.live import is_on_show


@pytest.fixture
def at_the_plan(start):
    def at_the_plan(project):
        user = start(project)
        user.keys("Ctrl+2")
        tabs = user.window.desk.middle.tabs
        QTest.mouseClick(tabs, LEFT, pos=tabs.tabRect(3).center())
        user.plan = user.window.network.view
        return user.settle().settle()

    return at_the_plan


def point(user, name):
    return next(p for node, p in user.plan.scene_now.plan.points.items() if node[1] == name)


def pixel(user, *names):
    middle = sum(point(user, name) for name in names) / len(names)
    return user.plan.pixel_of(user.plan.lane, middle.real, middle.imag)


def choose(user, first, second=None):
    user.click(pixel(user, first), view=user.plan)
    if second:
        user.click(pixel(user, second), SHIFT, user.plan)


def dialog(user):
    return next(each for each in user.window.findChildren(QDialog) if each.isVisible())


def confirm(user):
    press_button(dialog(user), "OK")
    user.activate()
    user.settle()


def test_the_plan_is_offered_only_while_there_is_a_network(user):
    desk, tabs = user.window.desk, user.window.desk.middle.tabs
    user.keys("Ctrl+2", "Alt+9", "F6", "F6", "F6")
    assert (desk.view, tabs.isTabVisible(3)) == (user.window.plan, False)
    assert not is_on_show(user.window.network)
    user.menu("Line", "New line")
    user.keys("F6", "F6", "F6")
    assert (desk.view, tabs.isTabVisible(3)) == (user.window.network, True)
    user.menu("Edit", "Undo")
    assert (desk.view, tabs.isTabVisible(3)) == (user.window.plan, False)


def test_a_click_selects_and_a_drag_or_an_arrow_moves(at_the_plan, fork):
    user = at_the_plan(fork)
    document, before = user.document, point(user, "Q")
    user.click(pixel(user, "P", "Q"), view=user.plan)
    assert (user.line.id, document.subject.part) == ("branch", Part.LINE)
    choose(user, "Z")
    assert (user.line.id, document.subject.id) == ("line", "Z")
    start = pixel(user, "Q")
    user.grab(start, start + QPointF(0, 60), view=user.plan)
    user.keys("Escape")
    assert (point(user, "Q"), user.steps) == (before, 0)
    end = user.plan.pixel_of(user.plan.lane, before.real, before.imag + 1)
    user.drag(start, end, view=user.plan)
    assert (point(user, "Q"), user.steps) == (before + 1j, 1)
    choose(user, "Q")
    user.keys("Left")
    assert (point(user, "Q"), user.steps) == (before + 1j - 0.25, 2)
    press_button(user.window.network, "Tidy up")
    assert (user.settle().document.project, point(user, "Q")) == (fork, before)


def test_zoom_pan_and_fit(at_the_plan, fork):
    user = at_the_plan(fork)
    a, z = pixel(user, "A"), pixel(user, "Z")
    user.wheel(a, 1, view=user.plan)
    assert pixel(user, "Z").x() - a.x() == pytest.approx((z - a).x() / 0.8)
    user.drag(QPointF(10, 10), QPointF(40, 30), view=user.plan)
    assert pixel(user, "A").toTuple() == pytest.approx((a + QPointF(30, 20)).toTuple())
    user.keys("Ctrl+0")
    assert pixel(user, "Z") == z


def test_two_stations_give_a_corridor_and_a_train(at_the_plan, fork):
    user = at_the_plan(fork)
    choose(user, "Q", "A")
    press_button(user.window.network, "New train")
    project, train = user.settle().document.project, user.document.train
    assert [each.name for each in project.stations_of(train)] == list("QPMA")
    choose(user, "Z", "Q")
    user.context_menu(user.plan, pixel(user, "Q"), "Show corridor")
    assert ([each.name for each in user.line.stations], user.steps) == (list("ZMPQ"), 2)


def test_a_corridor_asks_for_its_way_where_there_are_two(start):
    user = start(network({"main": "AMBNZ", "loop": "MPQN"}))
    user.menu("Line", "Network", "New corridor")
    asking = dialog(user)
    user.choose(asking.ends[1], "A")
    assert asking.complaint.text() == "Choose two different stations."
    user.choose(asking.ends[1], "Z")
    user.choose(asking.via, "Q")
    confirm(user)
    assert [each.name for each in user.line.stations] == list("AMPQNZ")


def test_the_way_of_a_train_that_comes_back_ends_before_it_does(start):
    user = start(running(forked(), ("1", "7:00", "A", "Q", "Z")))
    user.menu("Line", "Network", "Show the train's way")
    assert [each.name for each in user.line.stations] == list("AMPQ")
    assert user.notice == "The train comes to P twice, so the corridor ends at Q."


def test_lines_are_parted_and_joined_again(at_the_plan, fork):
    user = at_the_plan(fork)
    user.context_menu(user.plan, pixel(user, "M"), "Part at junction")
    assert not user.document.project.junctions
    assert "3" in user.notice
    user.menu("Line", "Network", "Join lines")
    asking = dialog(user)
    assert [each.currentText() for each in asking.stations] == ["M", "M"]
    assert [each.text() for each in asking.ways] == [
        "Trains from A run through to Q",
        "Trains from Z run through to Q",
    ]
    press_button(asking, "Trains from Z")
    confirm(user)
    assert (user.notice, user.steps) == ("These trains reverse here: A – Q.", 2)
    user.keys("Ctrl+Z", "Ctrl+Z")
    assert user.document.project is fork


def test_a_station_dropped_on_another_line_joins_it(at_the_plan):
    user = at_the_plan(network({"one": "ABC", "two": "PQ"}))
    user.drag(pixel(user, "P"), pixel(user, "C"), view=user.plan)
    assert dialog(user).ways[1].text() == "Trains from A reverse to go on to Q"
    confirm(user)
    project = user.document.project
    assert ([each.name for each in project.line("two").stations], user.steps) == (["C", "Q"], 1)
    assert (len(project.network.trunks), project.plan) == (1, ())


def test_a_line_is_cut_and_a_branch_drawn(at_the_plan, fork):
    user = at_the_plan(fork)
    user.context_menu(user.plan, pixel(user, "P"), "Split line")
    assert [each.station_ids for each in user.document.project.lines[1:]] == [
        ("M", "P"),
        ("P", "Q"),
    ]
    user.context_menu(user.plan, pixel(user, "Z"), "Draw branch")
    assert (user.line.name, user.line.stations[0].name, user.steps) == ("New branch", "Z", 2)
    assert user.window.desk.view is user.editor


def test_deleting_a_line_names_the_trains_that_it_cuts(start, fork):
    user = start(fork)
    user.choose(user.window.lines, "Branch")
    user.menu("Line", "Delete line")
    assert "3" in user.notice
    assert user.document.project.train("3").calls[-1].station_id == "M"
    user.menu("Edit", "Undo")
    assert user.document.project is fork


def test_the_fields_of_a_junction(at_the_plan, fork):
    user = at_the_plan(fork)
    choose(user, "M")
    user.choose("Leaves by", "A end")
    assert point(user, "P").real < point(user, "M").real
    user.choose("Side", "Right")
    user.enter("Turnout", "36")
    press_button(user.form, "Flying junction")
    (junction,) = user.settle().document.project.junctions
    assert (junction.flying, junction.lines[1].turned, user.steps) == (True, True, 4)
    assert (junction.lines[0].side, junction.lines[0].turnout_speed_ms) == (Side.RIGHT, 10)


def test_a_problem_leads_to_its_line_or_stays_on_the_corridor(at_the_plan, with_corridor):
    project = running(with_corridor, ("5", "9:00", "P", "Q"), ("6", "9:00", "Q", "P"))
    user = at_the_plan(project)
    places = []
    user.document.located.connect(places.append)
    user.plan.grab()
    user.click(user.plan.picture.marks[0][0].center(), view=user.plan)
    assert (user.line.id, set(user.document.selection.train_ids)) == ("branch", {"5", "6"})
    user.choose(user.window.lines, "Corridor")
    user.click_cell(user.show(user.window.problems).table, 0, 3)
    assert user.line.id == "through"
    assert places[-1].middle_m - places[0].middle_m == user.line.station("M").position_m


def test_the_counts_of_problems_are_grey_while_they_wait_for_a_drag_to_end(start, fork):
    user = start(running(fork, ("5", "9:00", "P", "Q"), ("6", "9:00", "Q", "P")))
    plan = user.show(user.window.network).view

    def shows_red():
        image = plan.grab().toImage()
        box = plan.mapFromScene(plan.lane.mapRectToScene(plan.picture.marks[0][0])).boundingRect()
        places = product(range(box.left(), box.right()), range(box.top(), box.bottom()))
        return any(c.red() > c.green() + 80 for c in (image.pixelColor(*each) for each in places))

    assert shows_red()
    at = user.at(user.line.profile[-1].position_m)
    user.grab(at, at - QPointF(0, 12))
    user.settle()
    assert user.document.is_dragging
    assert not shows_red()
    user.let_go(at - QPointF(0, 12))
    user.until(shows_red)


def test_labels_keep_apart_and_zooming_in_shows_them_all(at_the_plan):
    user = at_the_plan(generated(1, 20, (21, 21)))
    for notches in (0, 8):
        user.wheel(pixel(user, "Place 0.10"), notches, view=user.plan)
        user.plan.grab()
        boxes = [box.adjusted(1, 1, -1, -1) for box, _ in user.plan.picture.labels]
        assert len(boxes) > 10
        assert not any(a.intersects(b) for a, b in combinations(boxes, 2))
    named = {of[1] for _, of in user.plan.picture.labels}
    assert named >= {f"Place 0.{nth}" for nth in range(7, 14)}


def test_the_plan_waits_for_the_end_of_a_drag_of_the_profile(start, fork, monkeypatch):
    user = start(replace(fork, trains=()))
    user.keys("Alt+9")
    laid, plan_of = [], plan_view.plan_of
    monkeypatch.setattr(plan_view, "plan_of", lambda *given: laid.append(1) or plan_of(*given))
    end = user.at(user.line.end_m) - QPointF(0, 20)
    user.grab(user.at(3000), user.at(3000) - QPointF(0, 20))
    assert user.settle().document.is_dragging
    assert not laid
    user.let_go(end)
    assert laid
