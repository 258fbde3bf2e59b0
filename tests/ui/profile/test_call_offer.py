from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QApplication

from zuglauf.model.edits.line import put_station
from zuglauf.model.edits.times import pins_of
from zuglauf.model.station import StationKind
from zuglauf.store.shipped import example
from zuglauf.ui.profile.call_offer import CallOffer


@pytest.fixture
def user(start):
    return start(example("regional-line"))


def calling(user, name):
    project = user.document.project
    station = next(s for s in user.line.stations if s.name == name)
    trains = (t for t in project.trains if t.call_at(station.id).stop)
    return {project.category(train.category_id).name for train in trains}


def test_the_stopping_trains_call_at_a_new_halt_in_one_step(user):
    before, offer = user.document.project, user.window.findChild(CallOffer)
    user.editor.setFocus()
    user.keys("S")
    user.click(user.at(19_500))
    user.type("Moor")
    assert QApplication.activeModalWidget() is None
    assert [tick.isChecked() for tick in offer.ticks.values()] == [True, False, False]
    user.keys("Tab", "Tab", "Tab", "Space", "Return")
    assert calling(user, "Moor") == {"Regional"}
    assert user.line.station(user.document.subject.id).kind == StationKind.HALT
    assert list(map(pins_of, user.document.project.trains)) == list(map(pins_of, before.trains))
    assert user.editor.hasFocus()
    user.keys("Ctrl+Z")
    assert user.document.project.trains == before.trains
    assert not offer.isVisible()


def test_typing_in_the_table_goes_on_and_one_answer_serves_all(user):
    tables, offer = user.show(user.window.tables), user.window.findChild(CallOffer)
    user.choose(tables.choice, "Stations")
    user.click_cell(tables.table, 14, 0)
    for text in ("19.5", "Moor", "30", "Heath"):
        user.type(text)
    assert "Moor, Heath" in offer.question.text()
    user.keys("Ctrl+Return", "Tab", "Space", "Return")
    assert calling(user, "Moor") == calling(user, "Heath") == {"Regional", "Regional express"}


def test_it_is_declined_or_undone_and_a_block_post_asks_nothing(user):
    offer = user.window.findChild(CallOffer)
    user.menu("Line", "Add", "Halt")
    user.keys("Return")
    assert offer.isVisible()
    user.keys("Ctrl+Z")
    assert not offer.isVisible()
    user.menu("Line", "Add", "Halt")
    user.keys("Return", "Escape")
    assert (offer.isVisible(), calling(user, "New halt")) == (False, set())
    user.keys("Ctrl+Z")
    user.menu("Line", "Add", "Block post")
    assert not offer.isVisible()


def test_a_right_click_on_the_far_end_of_a_name_reaches_its_station(user):
    first = replace(user.line.stations[0], name="Ahornstadt Hauptbahnhof")
    user.document.edit_line("Rename", put_station(user.line, first))
    at = user.editor.pixel_of(user.editor.names, 0, 0.5)
    user.context_menu(user.editor, at + QPointF(55, 0), "Rename")
    assert user.editor.entry.text() == first.name
    user.keys("Escape")
    at = user.editor.pixel_of(user.editor.names, 27_200, 0.5)
    user.context_menu(user.editor, at, "Kind", "Halt")
    assert user.line.stations[7].kind == StationKind.HALT
    user.context_menu(user.editor, at, "Trains that call here")
    assert "Mispelberg" in user.window.findChild(CallOffer).question.text()
