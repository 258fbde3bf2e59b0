import errno
import os
from pathlib import Path
from types import SimpleNamespace

import pytest

from tests.store.mishaps import posix_only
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


def refusing(number):
    def refuse(*_, **__):
        raise OSError(number, os.strerror(number))

    return refuse


@pytest.mark.parametrize("number", [errno.EPERM, errno.ENOTSUP])
def test_a_drive_that_has_no_rights_is_written_to(old, monkeypatch, number):
    for name in ("chmod", "chown"):
        monkeypatch.setattr(os, name, refusing(number), raising=False)
    write(old)
    assert old.read_text() == "new"


@posix_only
def test_the_group_and_where_possible_the_owner_are_kept(old):
    is_root = os.geteuid() == 0
    groups = {4321} if is_root else set(os.getgroups()) - {old.stat().st_gid}
    if not groups:
        pytest.skip("the user is in one group only")
    owner = (1234 if is_root else os.geteuid(), min(groups))
    os.chown(old, *owner)
    write(old)
    assert (old.stat().st_uid, old.stat().st_gid) == owner


@pytest.fixture
def macos(monkeypatch):
    fcntl = pytest.importorskip("fcntl")
    monkeypatch.setattr("zuglauf.common.files.sys", SimpleNamespace(platform="darwin"))
    monkeypatch.setattr(fcntl, "F_FULLFSYNC", 51, raising=False)
    return lambda call: monkeypatch.setattr(fcntl, "fcntl", call)


def test_macos_empties_the_drives_cache_before_and_after_the_rename(old, macos):
    calls = []
    macos(lambda _, command: calls.append((command, old.read_text())))
    write(old)
    assert calls == [(51, "old"), (51, "new")]


def test_macos_does_without_where_a_drive_cannot_but_not_where_it_fails(old, macos, monkeypatch):
    macos(refusing(errno.EIO))
    with pytest.raises(ZuglaufError, match="Nothing on disk"):
        write(old)
    synced = []
    macos(refusing(errno.ENOTSUP))
    monkeypatch.setattr(os, "fsync", synced.append)
    write(old)
    assert (old.read_text(), len(synced)) == ("new", 2)


def test_a_refused_rename_is_tried_again_but_not_for_ever(old, monkeypatch):
    pauses, rename, refuse = [], Path.replace, refusing(errno.EACCES)
    monkeypatch.setattr("zuglauf.common.files.time", SimpleNamespace(sleep=pauses.append))
    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(ZuglaufError, match="Nothing on disk"):
        write(old)
    assert (old.read_text(), list(old.parent.iterdir())) == ("old", [old])
    pauses.clear()
    monkeypatch.setattr(Path, "replace", lambda *both: (rename if pauses[2:] else refuse)(*both))
    write(old)
    assert (old.read_text(), len(pauses)) == ("new", 3)
