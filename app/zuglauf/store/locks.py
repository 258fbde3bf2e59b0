"""Signs of life: lock files that the operating system lets go of when their process dies.

A lock is an open transaction on an empty SQLite database. That works alike on every system, and
between two windows of one process too.
"""

import re
import sqlite3
import time
from contextlib import closing, suppress
from pathlib import Path

_TAKING_S = 60  # a file younger than this may be one that its owner is about to lock


class Lock:
    """A lock file that shows this process to be alive.

    Raises OSError or sqlite3.Error where the folder cannot be written to.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        path.parent.mkdir(parents=True, exist_ok=True)
        self._connection = sqlite3.connect(path, isolation_level=None, check_same_thread=False)
        try:
            self._connection.executescript("PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE")
        except sqlite3.Error:
            self.release()
            raise

    def release(self) -> None:
        self._connection.close()
        remove(self.path)


def is_held(path: Path) -> bool:
    # SQLite takes a Windows share's server as part of the path, not as the address's host.
    address = re.sub("^file://(?!/)", "file:////", path.absolute().as_uri()) + "?mode=ro"
    try:
        with closing(sqlite3.connect(address, uri=True, timeout=0)) as connection:
            connection.execute("PRAGMA schema_version")
    except sqlite3.Error as error:
        return error.sqlite_errorcode == sqlite3.SQLITE_BUSY
    return False


def sweep(folder: Path) -> None:
    """Remove the lock files that dead processes have left."""
    with suppress(OSError):
        for path in folder.glob("*.lock"):
            if time.time() - path.stat().st_mtime > _TAKING_S and not is_held(path):
                remove(path)


def remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()
