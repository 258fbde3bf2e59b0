from tests.exchange.feeds import MONDAY, numbers_on, packed, tables
from tests.ui.user import press_button
from zuglauf.model.edits.project import new_project
from zuglauf.workspace import open_files


def test_a_feed_is_imported_in_one_step_and_exported_again(start, tmp_path):
    user = start(blank := new_project("Blank"))
    feed = tables("1 all: A 8:00, B 8:05, C 8:10, D 8:15", "2 all: E 9:00, C 9:05, A 9:15")

    def take(dialog):
        assert "Junctions: C" in dialog.verdict.text()
        assert not dialog.join.isVisible()
        press_button(dialog, "Import")

    with user.answering(packed(tmp_path, feed), take):
        user.menu("File", "Import")
    with user.answering(tmp_path / "out"):
        user.menu("File", "Export GTFS feed")
    assert numbers_on(open_files([tmp_path / "out.zip"], []), MONDAY) == ["1", "2"]
    user.activate()
    user.keys("Ctrl+Z")
    assert user.document.project is blank
