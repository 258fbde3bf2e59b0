"""Finding the shipped resources, and reading and writing users' files safely."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import platformdirs

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr


def resource(*parts: str) -> Path:
    """A file of resources/, which lies inside the package once installed."""
    package = Path(__file__).resolve().parents[1]
    installed = package / "_resources"
    return (installed if installed.is_dir() else package.parents[1] / "resources").joinpath(*parts)


def user_folder() -> Path:
    """Where the user's catalogue and settings are kept. It need not exist yet."""
    return Path(os.environ.get("ZUGLAUF_HOME") or platformdirs.user_data_dir("zuglauf", False))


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
    target = Path(os.path.realpath(path))
    draft = target.parent / f".zuglauf-{secrets.token_hex(6)}.tmp"
    try:
        if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
            raise OSError(tr("it is read-only or not a plain file"))
        draft.touch(exist_ok=False)
        yield draft
        with draft.open("r+b") as file:
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
        _sync_folder(target.parent)
    except OSError as error:
        raise ZuglaufError(
            tr(
                "{path} could not be written: {cause}. Nothing on disk was changed.",
                path=path,
                cause=error.strerror or error,
            )
        ) from error
    finally:
        with suppress(OSError):
            draft.unlink()


def _sync_folder(folder: Path) -> None:
    # Makes the rename survive a power cut. Windows and some network drives cannot do it.
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
