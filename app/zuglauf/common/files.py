"""Finding the shipped resources, and reading and writing users' files safely."""

import errno
import logging
import os
import secrets
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path

import platformdirs

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.interrupts import removed_at_interrupt

_log = logging.getLogger(__name__)
_RENAME_PAUSES_S = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8, 1.5)
_UNSUPPORTED = (errno.EINVAL, errno.ENOTSUP, errno.ENOTTY, errno.ENOSYS)


def resource(*parts: str) -> Path:
    """A file of resources/, which lies inside the package once installed."""
    return _resources().joinpath(*parts)


@cache
def _resources() -> Path:
    package = Path(__file__).resolve().parents[1]
    installed = package / "_resources"
    return installed if installed.is_dir() else package.parents[1] / "resources"


def user_folder() -> Path:
    """Where the user's catalogue and settings are kept. It need not exist yet."""
    return Path(
        os.environ.get("ZUGLAUF_HOME") or platformdirs.user_data_dir("zuglauf", appauthor=False)
    )


def log_error(report: str) -> Path:
    """Add a report to the log of unexpected errors, under the date, and return where that is."""
    path = user_folder() / "errors.log"
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("a", encoding="utf-8", errors="backslashreplace") as file:
        file.write(f"{time.strftime('%Y-%m-%d %H:%M:%S')} {report}\n")
    return path


def read_start(path: Path, size: int) -> bytes:
    """Up to `size` bytes from the start of a file."""
    try:
        with path.open("rb") as file:
            return file.read(size)
    except OSError as error:
        raise ZuglaufError(tr("It cannot be read: {cause}.", cause=error.strerror)) from error


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a draft beside `path` that takes its place only once it is whole and on disk."""
    _log.info("Writing %s", path)
    target = Path(os.path.realpath(path))
    draft = target.parent / f".zuglauf-{secrets.token_hex(6)}.tmp"
    try:
        if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
            raise OSError(tr("it is read-only or not a plain file"))
        with _drafting(draft):
            yield draft
            with draft.open("r+b") as file:
                _copy_rights(target, draft)
                _force_to_disk(file.fileno())
            _rename(draft, target)
        _sync_folder(target.parent)
    except OSError as error:
        raise ZuglaufError(
            tr(
                "{path} could not be written: {cause}. Nothing on disk was changed.",
                path=path,
                cause=error.strerror or error,
            )
        ) from error


@contextmanager
def _drafting(draft: Path) -> Iterator[None]:
    with removed_at_interrupt(draft):
        try:
            draft.touch(exist_ok=False)
            yield
        finally:
            with suppress(OSError):
                draft.unlink()


def _copy_rights(target: Path, draft: Path) -> None:
    """As far as they can be: a memory stick or a network drive may have none, or refuse."""
    if sys.platform != "win32":
        with suppress(OSError):
            os.chown(draft, -1, target.stat().st_gid)
    with suppress(OSError):
        shutil.copymode(target, draft)
    if sys.platform != "win32":
        with suppress(OSError):  # only root may give a file away
            os.chown(draft, target.stat().st_uid, -1)


def _force_to_disk(descriptor: int) -> None:
    if sys.platform == "darwin":  # there fsync leaves the data in the drive's own cache
        import fcntl

        try:
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
            return
        except OSError as error:
            if error.errno not in _UNSUPPORTED:
                raise
    os.fsync(descriptor)


def _rename(draft: Path, target: Path) -> None:
    """Windows and its shares refuse while a virus scanner or an indexer has either file open."""
    for pause_s in _RENAME_PAUSES_S:
        with suppress(PermissionError):
            draft.replace(target)
            return
        time.sleep(pause_s)
    draft.replace(target)


def _sync_folder(folder: Path) -> None:
    # Makes the rename survive a power cut. Windows and some network drives cannot do it.
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            _force_to_disk(descriptor)
        finally:
            os.close(descriptor)
