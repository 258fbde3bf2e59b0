"""Recovered work meets a file that somebody else may have saved."""

import os
import shutil
from dataclasses import replace

import pytest

from tests.store.mishaps import run_sql
from zuglauf.store.project_file import read_project, save_project


@pytest.fixture
def path(tmp_path, single_line):
    save_project(single_line, tmp_path / "line.zuglauf")
    return tmp_path / "line.zuglauf"


@pytest.fixture
def editing(start, path):
    user = start()
    user.window.files.open(path)
    return user


@pytest.fixture
def crash_and_recover(start, user_folder, tmp_path):
    def recover(user, script=""):
        user.document.edit("", replace(user.document.project, name="Mine"))
        assert user.window.files._recovery.flush()
        (file,) = (user_folder / "recovery").glob("*.sqlite")
        run_sql(shutil.copy(file, tmp_path / "left.sqlite"), script)
        user.document.mark_saved(user.document.project, user.document.path)  # to close unasked
        user.window.close()
        shutil.move(tmp_path / "left.sqlite", user_folder / "recovery")
        user = start()
        with user.answering("Recover"):
            user.window.files.begin(None)
        return user

    return recover


def save_from_elsewhere(path):
    save_project(replace(read_project(path), name="Theirs"), path)
    os.utime(path, (0, 0))  # another machine's clock proves nothing


@pytest.mark.parametrize("crashes", [1, 2])
def test_a_save_from_before_the_crash_is_overwritten_only_when_told(
    editing, path, crash_and_recover, crashes
):
    save_from_elsewhere(path)
    user = editing
    for _ in range(crashes):
        user = crash_and_recover(user)
    with user.answering("Cancel"):
        user.keys("Ctrl+S")
    assert "was changed by another" in user.boxes[-1]
    assert read_project(path).name == "Theirs"
    with user.answering("Overwrite"):
        user.menu("File", "Save")
    assert read_project(path).name == "Mine"


def test_a_file_that_only_we_saved_needs_no_question(editing, path, crash_and_recover):
    editing.document.edit("", replace(editing.document.project, name="Earlier"))
    editing.menu("File", "Save")
    user = crash_and_recover(editing)
    asked = len(user.boxes)
    user.menu("File", "Save")
    assert (read_project(path).name, len(user.boxes)) == ("Mine", asked)


def test_work_that_does_not_know_its_file_asks(editing, path, crash_and_recover):
    older = "UPDATE piece SET body = json_remove(body, '$.digest') WHERE number = 0"
    user = crash_and_recover(editing, older)
    with user.answering("Overwrite"):
        user.menu("File", "Save")
    assert "does not show whether" in user.boxes[-1]
    assert read_project(path).name == "Mine"


def test_a_save_while_the_file_is_being_opened_is_noticed(start, path, monkeypatch):
    def read_and_be_overtaken(*_):
        project = read_project(path)
        save_from_elsewhere(path)
        return project

    monkeypatch.setattr("zuglauf.store.project_file.read_project", read_and_be_overtaken)
    user = start()
    user.window.files.open(path)
    with user.answering("Cancel"):
        assert not user.window.files.save()
    assert read_project(path).name == "Theirs"
