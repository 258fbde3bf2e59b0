import os

import pytest

from tests.store.mishaps import living, posix_only
from tests.store.projects import rich_project
from zuglauf.model.edits.project import new_project
from zuglauf.store.claim import Claim
from zuglauf.store.project_file import save_project

OTHER_WINDOW = """
import pathlib, sys
from zuglauf.store.claim import Claim
claim = Claim(*map(pathlib.Path, sys.argv[1:]))
"""


@pytest.fixture
def folder(user_folder):
    return user_folder / "Jürgen #1 100%41"


@pytest.fixture
def claim(saved, folder):
    claim = Claim(saved, folder)
    yield claim
    claim.release()


def test_a_claim_alone_is_not_shared_and_leaves_nothing(claim, saved, folder):
    assert not claim.shared
    claim.release()
    claim.release()
    assert list(saved.parent.iterdir()) == [saved]
    assert list(folder.rglob("*.lock")) == []


def test_windows_of_one_process_see_each_other_for_as_long_as_they_are_open(claim, saved, folder):
    second, third = Claim(saved, folder), Claim(saved, folder)
    assert (claim.shared, second.shared) == (True, True)
    claim.release()
    assert second.shared
    third.release()
    assert not second.shared
    second.release()


def test_another_file_is_another_claim(claim, saved, folder):
    other = Claim(saved.with_name("other"), folder)
    assert (claim.shared, other.shared) == (False, False)
    other.release()


@posix_only
def test_a_link_is_the_same_file(claim, saved, folder):
    saved.with_name("link").symlink_to(saved)
    other = Claim(saved.with_name("link"), folder)
    assert claim.shared
    other.release()


def test_a_killed_window_lets_go_and_its_mark_is_swept_up(claim, saved, folder):
    with living(OTHER_WINDOW, saved, folder):
        assert claim.shared
    assert not claim.shared
    for mark in folder.rglob("*.lock"):
        os.utime(mark, (0, 0))
    Claim(saved, folder).release()
    assert len(list(folder.rglob("*.lock"))) == 1


def test_only_a_change_of_content_counts(claim, saved):
    save_project(rich_project(), saved)
    assert not claim.changed()
    save_project(new_project("Another"), saved)
    assert claim.changed()
    claim.refresh()
    assert not claim.changed()
    saved.unlink()
    assert claim.changed()


@posix_only
def test_a_read_only_user_folder_still_notices_changes(open_folder, ordinary_user):
    path = open_folder / "p"
    path.write_text("old")
    (open_folder / "open").mkdir(0o555)
    open_folder.chmod(0o555)
    with ordinary_user():
        claims = [Claim(path, open_folder), Claim(path, open_folder / "new")]
        assert [claim.shared for claim in claims] == [False, False]
    path.write_text("new")
    for claim in claims:
        assert claim.changed()
        claim.release()
