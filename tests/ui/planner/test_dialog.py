from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from tests.ui.user import press_button
from zuglauf.common.progress import no_progress
from zuglauf.model.edits.project import remove_trains
from zuglauf.model.operation.study import Aim
from zuglauf.ui.planner import dialog as dialog_module
from zuglauf.ui.planner.dialog import PlanDialog


@pytest.fixture
def here(monkeypatch):
    """Spares a test the start of a process."""
    monkeypatch.setattr(dialog_module, "in_own_process", lambda _, __, work: work(no_progress))


def opened(user):
    user.menu("Study", "Plan a service")
    return next(each for each in user.window.findChildren(PlanDialog) if each.isVisible())


def put(entry, text):
    entry.selectAll()
    QTest.keyClicks(entry, text)


def ask(dialog, every):
    entries = next(iter(dialog.form.grid.entries.values()))
    for entry, text in zip(entries, (every, "8:00", "11:59"), strict=True):
        put(entry, text)
    press_button(dialog, "Find a timetable")


def errors(user):
    return [p.message for p in user.settle().document.analysis.problems if p.severity == "error"]


def test_a_service_is_previewed_and_applied_as_one_step(user):
    document, before, dialog = user.document, user.document.project, opened(user)
    ask(dialog, "60")
    assert "proved" in dialog.answer.verdict.text()
    assert document.project is before
    assert len(document.preview.project.trains) == 8
    graph = user.settle().window.graph.graph
    assert not graph.grab().isNull()
    user.drag(QPointF(400, 100), QPointF(450, 100), view=graph)
    press_button(dialog, "Apply")
    assert (user.steps, len(document.project.trains), document.preview) == (1, 8, None)
    assert [wish.every_s for wish in document.project.study.planning.wishes] == [3600, 3600]
    assert errors(user) == []
    user.menu("Edit", "Undo")
    assert document.project is before


@pytest.mark.usefixtures("here")
def test_an_answer_is_refused_while_the_project_is_another(user):
    document, dialog = user.document, opened(user)
    ask(dialog, "60")
    document.edit("Rename", replace(document.project, name="Another"))
    press_button(dialog, "Apply")
    assert "has changed" in dialog.complaint.text()
    assert (len(document.project.trains), document.preview) == (2, None)
    document.history.undo()
    press_button(dialog, "Apply")
    assert len(document.project.trains) == 8


@pytest.mark.usefixtures("here")
def test_the_loads_are_those_of_the_preview_while_it_is_shown(user):
    graph, dialog = user.settle().window.graph.graph, opened(user)
    present = graph.loads
    ask(dialog, "60")
    user.settle()
    previewed = graph.loads
    assert previewed[0].share > present[0].share  # eight trains for two
    press_button(dialog, "Apply")
    user.settle()
    assert [load.share for load in graph.loads] == [load.share for load in previewed]


def test_one_tick_lets_all_other_trains_move(user):
    dialog = opened(user)
    for text in ("And its return", "Other trains"):
        press_button(dialog, text)
    assert dialog.form.study().planning.movable_ids == ()
    QTest.keyClick(dialog.form.others, Qt.Key.Key_Home)
    QTest.keyClick(dialog.form.others, Qt.Key.Key_Space)
    planning, (first, second) = dialog.form.study().planning, user.document.project.trains
    assert [wish.train_id for wish in planning.wishes] == [first.id]
    assert planning.movable_ids == (second.id,)


@pytest.mark.usefixtures("here")
def test_the_question_is_kept_with_a_return_that_is_yet_to_be_made(start, single_line):
    user = start(remove_trains(single_line, single_line.trains[1].id))
    dialog = opened(user)
    ask(dialog, "soon")
    assert dialog.complaint.text().startswith("101: Every [min]")
    for text in ("Fixed minutes", "Add a fixed minute", "Add a turnround", "Aim"):
        press_button(dialog, text)
        user.settle()
    put(dialog.form.minutes.rows[0][2], ":07")
    put(dialog.form.buffer, "1")
    user.choose(dialog.form.aim, "Fewest")
    ask(dialog, "60")
    planned = user.document.preview.project
    assert min(t.anchor_s for t in planned.trains if t.forms) == 8 * 3600 + 7 * 60
    typed = dialog.form.study()
    press_button(dialog, "Close")
    study = user.document.project.study
    assert (user.steps, len(user.document.project.trains), user.document.preview) == (1, 1, None)
    assert (study, study.least_buffer_s, study.planning.aim) == (typed, 60, Aim.UNITS)
    assert opened(user).form.study() == typed


@pytest.mark.usefixtures("here")
@pytest.mark.parametrize(("button", "lines"), [("Apply", 1), ("Make a variant", 2)])
def test_where_none_exists_a_proposal_is_taken(user, button, lines):
    document, before, dialog = user.document, user.document.project, opened(user)
    ask(dialog, "20")
    assert dialog.answer.verdict.text().startswith("No timetable")
    assert "Dornau" in dialog.answer.details.text()
    proposed = document.preview.project.lines[0]
    press_button(dialog, button)
    assert (user.steps, len(document.project.lines)) == (1, lines)
    assert [len(s.tracks) for s in document.line.stations] == [
        len(s.tracks) for s in proposed.stations
    ]
    assert (document.project.lines[0] == before.lines[0]) == (lines == 2)
    assert len(document.project.trains_on(document.line.id)) == 24
    assert errors(user) == []
