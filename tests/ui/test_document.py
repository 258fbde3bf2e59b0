from dataclasses import replace

from zuglauf.ui.document import Document


def test_the_newest_project_wins_and_a_closed_one_never_shows(qtbot, single_line, free_running):
    document, seen = Document(single_line), []
    document.analysed.connect(lambda: seen.append(document.analysis and document.analysis.project))
    for step in range(1, 20):
        document.edit("", replace(single_line, time_step_s=step))
    document.load(free_running)
    qtbot.waitUntil(lambda: document.is_current)
    document.close()
    assert [each for each in seen if each] == [free_running]


def test_undoing_to_what_was_saved_is_no_change(qtbot, single_line, tmp_path):
    document = Document(single_line)
    document.edit("", replace(single_line, name="Saved"))
    document.mark_saved(document.project, tmp_path)
    document.history.undo()
    assert document.is_modified
    document.history.redo()
    assert not document.is_modified
    document.close()
