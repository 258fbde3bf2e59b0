import errno
import os

import pytest

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.files import read_start, replacing, resource, user_folder


@pytest.fixture
def old(tmp_path):
    (path := tmp_path / "line.csv").write_text("old")
    return path


def write(path, failure=None):
    with replacing(path) as draft:
        draft.write_text("new")
        if failure:
            raise failure


def test_a_file_is_replaced_whole_and_keeps_its_mode(old):
    old.chmod(0o640)
    mode = old.stat().st_mode
    write(old)
    assert (old.read_text(), old.stat().st_mode, list(old.parent.iterdir())) == ("new", mode, [old])


@pytest.mark.parametrize(
    ("failure", "raised"),
    [(OSError(errno.ENOSPC, "No space left"), ZuglaufError), (ValueError("No space"), ValueError)],
)
def test_a_failed_write_leaves_the_old_file_and_no_draft(old, failure, raised):
    with pytest.raises(raised, match="No space"):
        write(old, failure)
    assert (old.read_text(), list(old.parent.iterdir())) == ("old", [old])


@pytest.mark.parametrize("name", [".", "absent/line.csv"])
def test_a_place_that_cannot_be_written_is_named(tmp_path, name):
    with pytest.raises(ZuglaufError, match=f"{tmp_path.name}.*Nothing on disk was changed"):
        write(tmp_path / name)


@pytest.mark.skipif(os.name == "nt", reason="links need special rights on Windows")
def test_a_link_stays_a_link(old):
    (link := old.with_name("link.csv")).symlink_to(old)
    write(link)
    assert (link.is_symlink(), old.read_text()) == (True, "new")


def test_the_start_of_a_file_is_read_or_the_cause_given(old):
    assert read_start(old, 2) == b"ol"
    with pytest.raises(ZuglaufError, match="cannot be read"):
        read_start(old.parent, 2)


def test_resources_and_the_users_folder_are_found():
    assert resource("catalogue", "vehicles.json").is_file()
    assert str(user_folder()) == os.environ["ZUGLAUF_HOME"]
