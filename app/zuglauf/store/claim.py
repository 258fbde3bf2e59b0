"""Knowing whether another window has a project file open, or anything has changed it."""

import hashlib
import os
import secrets
import sqlite3
import sys
from contextlib import suppress
from pathlib import Path

from zuglauf.store.locks import Lock, is_held, sweep

# Digests that no content has: of a file that is absent or unreadable, and of one never seen.
ABSENT, UNKNOWN = "absent", "unknown"


class Claim:
    """Marks `path` as open in this window. It forbids nothing, and it never raises.

    The mark lies under `folder`, so nothing is left beside the user's file. `digest` is that of
    the content on which the window's work rests, if that need not be what the file holds now.
    """

    def __init__(self, path: Path, folder: Path, digest: str | None = None) -> None:
        self.path = path
        self._folder = folder / "open"
        self._key = _key(path)
        self._lock_path = self._folder / f"{self._key}-{secrets.token_hex(8)}.lock"
        self._lock: Lock | None = None
        sweep(self._folder)
        with suppress(OSError, sqlite3.Error):
            self._lock = Lock(self._lock_path)
        self.digest = digest or digest_of(path)

    @property
    def shared(self) -> bool:
        """Whether another live window has the file open just now."""
        try:
            marks = set(self._folder.glob(f"{self._key}-*.lock"))
        except OSError:
            return False
        return any(map(is_held, marks - {self._lock_path}))

    def changed(self) -> bool:
        """Whether the file's content differs, or it is gone, since the claim or the refresh."""
        return digest_of(self.path) != self.digest

    def refresh(self) -> None:
        self.digest = digest_of(self.path)

    def release(self) -> None:
        if self._lock is not None:
            self._lock.release()
            self._lock = None


def _key(path: Path) -> str:
    name = os.path.realpath(path)
    if sys.platform in ("win32", "darwin"):
        name = name.casefold()
    return hashlib.sha256(os.fsencode(name)).hexdigest()[:24]


def digest_of(path: Path) -> str:
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
    return ABSENT
