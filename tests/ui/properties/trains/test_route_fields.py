from PySide6.QtWidgets import QLabel

from tests.core.networks import forked, running
from tests.model.edits.network.test_rerouting import with_ring
from tests.ui.user import press_button
from zuglauf.model.edits.line import put_station
from zuglauf.model.station import Station, StationKind
from zuglauf.ui.selection import Part, Subject


def with_selected(start, project, *trains):
    user = start(running(project, *trains))
    user.document.select(Subject(Part.TRAIN), tuple(each[0] for each in trains))
    return user.settle()


def labels(user):
    return {label.text() for label in user.form.findChildren(QLabel) if label.isVisible()}


def test_a_train_is_sent_up_the_branch_and_back_and_each_step_is_undone(start):
    user = with_selected(start, forked(), ("1", "8:00", "Z", "M"))
    before = user.document.project
    assert not {"Via", "Runs by", "Reversing time"} & labels(user)
    user.choose("To", "Q")
    assert user.form.editor("Runs by").text() == "Z – M (reverses) – Q"
    assert user.form.editor("Reversing time").placeholderText().startswith("12")
    press_button(user.form, "Push-pull")
    assert user.settle().form.editor("Reversing time").placeholderText().startswith("4")
    user.choose("Go on to", "A")
    assert user.form.editor("Runs by").text() == "Z – M (reverses) – Q (reverses) – M – A"
    user.choose("Station", "M (2nd time)")
    user.enter("Dwell", "3")
    assert user.document.train.call_at("M#2").dwell_s == 180
    user.choose("End early at", "P (2nd time)")
    assert user.document.train.station_ids == ("Z", "M", "P", "Q", "P#2")
    assert user.steps == 5
    user.keys(*["Ctrl+Z"] * 5)
    assert user.document.project == before


def test_via_is_offered_where_there_is_a_choice(start):
    user = with_selected(start, with_ring(), ("1", "8:00", "A", "M", "Z"))
    user.choose("Via", "Q, 24")
    assert user.document.train.station_ids == tuple("AMPQLZ")
    assert [call.pins for call in user.document.train.calls] == [(8 * 3600,), *[()] * 5]
    user.choose("To", "M")
    assert "Via" not in labels(user)


def test_trains_on_different_ways_are_changed_together(start):
    user = with_selected(start, forked(), ("1", "8:00", "A", "Z"), ("2", "9:00", "A", "Q", "M"))
    user.choose("Station", "P")
    press_button(user.form, "Stops")
    user.settle().choose("From", "M")
    runs = [each.station_ids for each in user.document.trains]
    assert (runs, user.steps) == ([("M", "Z"), ("M", "P", "Q", "M#2")], 2)


def test_a_line_by_itself_has_no_further_fields(user):
    user.document.select(Subject(Part.TRAIN))
    assert {"From", "To", "Go on to", "Via", "Runs by"} & labels(user.settle()) == {"From", "To"}


def test_a_through_train_is_offered_a_new_halt_on_the_branch(start):
    user = start(running(forked(), ("1", "8:00", "A", "M", "P", "Q")))
    user.document.select(line_id="branch")
    user.document.edit_line("Add", put_station(user.line, Station("H", 6000, id="H")))
    press_button(user.settle().window, "It is a halt")
    press_button(user.window, "Call here")
    assert user.settle().document.project.trains[0].station_ids == tuple("AMPHQ")
    assert user.line.station("H").kind == StationKind.HALT


def test_via_says_where_it_counts_from_if_that_is_not_the_origin(start):
    user = with_selected(start, with_ring(), ("1", "8:00", "M", "A", "M", "Z"))
    user.choose("Via, from A", "Q, 24")
    assert user.document.train.station_ids == ("M", "A", "M#2", "P", "Q", "L", "Z")
