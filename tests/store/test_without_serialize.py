"""Python has `serialize` and `deserialize` only where its SQLite was built with them."""

import sqlite3
import tempfile
from functools import partial

import pytest

from tests.store.freeze import FROZEN
from tests.store.mishaps import query
from tests.store.projects import rich_project
from zuglauf.common.errors import ZuglaufError
from zuglauf.store.formats import APPLICATION_ID
from zuglauf.store.project_file import read_project, save_project


class Lacking(sqlite3.Connection):
    serialize = deserialize = property()  # which raises AttributeError


@pytest.fixture
def scratch(monkeypatch, tmp_path_factory):
    folder = tmp_path_factory.mktemp("scratch")
    monkeypatch.setattr(sqlite3, "connect", partial(sqlite3.connect, factory=Lacking))
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


def test_a_project_is_saved_and_opened_and_no_copy_is_left(scratch, saved, monkeypatch):
    assert read_project(saved) == rich_project()
    assert query(saved, "PRAGMA application_id") == [(APPLICATION_ID,)]
    older = read_project(FROZEN / "0001" / "project.zuglauf")
    assert list(scratch.iterdir()) == []
    monkeypatch.undo()
    assert read_project(saved) == rich_project()
    assert read_project(FROZEN / "0001" / "project.zuglauf") == older


def test_damage_is_still_found(scratch, saved):
    image = saved.read_bytes()
    saved.write_bytes(image[:4096] + b"x" * (len(image) - 4096))
    with pytest.raises(ZuglaufError, match="damaged"):
        read_project(saved)


def test_without_room_for_the_copy_it_says_so(scratch, saved):
    scratch.rmdir()
    with pytest.raises(ZuglaufError, match="Nothing on disk was changed"):
        save_project(rich_project(), saved)
    with pytest.raises(ZuglaufError, match="cannot be read"):
        read_project(saved)
