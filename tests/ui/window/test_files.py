import sqlite3
import subprocess
import sys
from contextlib import closing
from dataclasses import replace

import pytest
from pypdf import PdfReader
from PySide6.QtCore import QPointF

from tests.ui.user import press_button
from zuglauf.store.project_file import read_project, save_project
from zuglauf.store.recovery import abandoned
from zuglauf.ui.printing.dialog import SheetsDialog
from zuglauf.workspace import open_files

_EDITS_AND_HANGS = """
import sys, time
from pathlib import Path
from dataclasses import replace
from PySide6.QtWidgets import QApplication
from zuglauf.ui.application import open_window

window = open_window(QApplication([]), None)
window.document.path = Path(sys.argv[1])
window.document.edit("", replace(window.document.project, name="Nearly lost"))
window.files._recovery.flush()
print("kept", flush=True)
time.sleep(600)
"""


def raise_a_point(user):
    user.drag(user.at(4900), user.at(4900) + QPointF(0, -30))


def test_from_a_drag_to_the_file_and_the_printed_sheet(start, free_running, tmp_path):
    user = start(replace(free_running, time_step_s=1))
    before = user.cell(3, 0).text
    raise_a_point(user)
    after = user.cell(3, 0).text
    user.keys("Ctrl+Z")
    assert before == user.cell(3, 0).text != after
    user.keys("Ctrl+Shift+Z")
    with user.answering(tmp_path / "Böhmte #1"):
        user.keys("Ctrl+S")
    saved = user.document.project
    assert not user.window.isWindowModified()

    again = start()
    with again.answering("OK"):  # the first window still has it open
        again.menu("File", "Recent files", str(tmp_path))
    assert "another window" in again.boxes[0]
    assert (again.document.project, again.cell(3, 0).text) == (saved, after)
    again.menu("File", "Print")
    dialog = again.window.findChild(SheetsDialog)
    with again.answering(tmp_path / "sheet"):
        press_button(dialog, "Export")
    dialog.reject()
    text = PdfReader(tmp_path / "sheet.pdf").pages[0].extract_text()
    hours, minutes, seconds = after.split(":")
    assert f"{int(hours)}{minutes}{seconds}" in "".join(filter(str.isdigit, text))


def test_the_first_start_shows_a_fictional_example_with_trains(start):
    user = start()
    user.window.files.begin(None)
    assert "fictional" in user.document.project.name.lower()
    assert user.grid.model().columnCount() > 4
    assert not user.document.is_modified


def test_changes_are_not_lost_without_a_question(user, tmp_path):
    raise_a_point(user)
    changed = user.document.project
    with user.answering("Cancel", "Cancel"):
        user.menu("File", "New")
        assert not user.window.close()
    assert user.document.project is changed
    with user.answering("Save", tmp_path / "kept.zuglauf"):
        user.menu("File", "New")
    assert read_project(tmp_path / "kept.zuglauf") == changed
    assert not user.document.project.trains


def test_a_failed_save_says_so_and_leaves_the_old_file_whole(
    user, single_line, tmp_path, monkeypatch
):
    path = tmp_path / "line.zuglauf"
    save_project(single_line, path)
    user.window.files.open(path)
    raise_a_point(user)

    def full(_descriptor):
        raise OSError(28, "No space left on device")

    with monkeypatch.context() as patch, user.answering("OK"):
        patch.setattr("os.fsync", full)
        user.menu("File", "Save")
    assert "No space left" in user.boxes[0]
    assert read_project(path) == single_line
    assert user.document.is_modified


def test_a_file_changed_elsewhere_is_not_overwritten_unasked(user, single_line, tmp_path):
    path, theirs = tmp_path / "line.zuglauf", replace(single_line, name="Theirs")
    save_project(single_line, path)
    user.window.files.open(path)
    raise_a_point(user)
    save_project(theirs, path)
    with user.answering("Cancel"):
        user.menu("File", "Save")
    assert read_project(path) == theirs
    with user.answering("Overwrite"):
        user.menu("File", "Save")
    assert read_project(path) == user.document.project


@pytest.mark.parametrize("kind", ["damaged", "foreign", "missing"])
def test_a_file_that_cannot_be_opened_harms_nothing(user, single_line, tmp_path, kind):
    path = tmp_path / "bad.zuglauf"
    if kind == "damaged":
        save_project(single_line, path)
        path.write_bytes(path.read_bytes()[:5000])
    elif kind == "foreign":
        with closing(sqlite3.connect(path)) as other:
            other.execute("create table notes (text)")
    with user.answering("OK"):
        user.window.files.open(path)
    assert "bad.zuglauf" in user.boxes[0]
    assert user.document.project is single_line


def test_work_that_a_killed_window_left_is_offered_at_the_next_start(
    start, single_line, user_folder, tmp_path
):
    path = tmp_path / "line.zuglauf"
    command = [sys.executable, "-c", _EDITS_AND_HANGS, path]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as other:
        try:
            assert other.stdout.readline() == "kept\n"
        finally:
            other.kill()
    save_project(single_line, path)
    user = start()
    with user.answering("Ask me next time", "Recover"):
        user.window.files.begin(None)
        user.window.files.begin(None)
    assert "Nearly lost" in user.boxes[0]
    assert (user.document.project.name, user.document.is_modified) == ("Nearly lost", True)
    with user.answering("Cancel", "Discard"):
        user.menu("File", "Save")  # the file is newer than the recovered work
        user.menu("File", "New")
    user.window.close()
    assert abandoned(user_folder) == []


def test_line_and_timetable_are_exported(user, tmp_path):
    with user.answering(tmp_path / "line", tmp_path / "trains"):
        user.menu("File", "Export line")
        user.menu("File", "Export timetable")
    back = open_files([tmp_path / "line.csv", tmp_path / "trains.csv"], [])
    assert back.lines[0].curves == user.line.curves
    assert [train.number for train in back.trains] == ["101", "102"]
