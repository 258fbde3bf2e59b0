"""Unsaved work, kept where the next start finds it after a crash.

Each window has a database of its project's pieces, and beside it a lock that shows it is alive.
This uses sqlite3 itself, in a few large statements: each call into SQLite hands the interpreter
to a busy window for some milliseconds, and row by row the second would not be kept.
"""

import json
import secrets
import sqlite3
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from datetime import datetime
from itertools import chain
from pathlib import Path

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.model.project import Project
from zuglauf.model.support.checks import printable_name
from zuglauf.store.claim import UNKNOWN
from zuglauf.store.formats import REVISIONS, check_revision, damaged, only_reading
from zuglauf.store.locks import Lock, is_held, remove, sweep
from zuglauf.store.pieces import Cutter, Piece, joined

_PAUSE_S = 0.25  # between writes, while edits keep coming
_RETRY_S = 1.0
_ROWS_A_STATEMENT = 400
_HEAD = 0  # the piece that names the project and holds its outline


class Recovery:
    """One window's recovery database under `folder`. `failed` is called from another thread."""

    def __init__(self, folder: Path, failed: Callable[[str], None]) -> None:
        self._file = folder / "recovery" / f"{secrets.token_hex(8)}.sqlite"
        self._failed = failed
        self._state = threading.Condition()  # guards the next three
        self._pending: tuple[Project, Path | None, str] | None = None
        self._discards = 0
        self._closed = False
        self._disk = threading.Lock()  # guards the files and the next two
        self._stored: set[int] = set()
        self._lock: Lock | None = None
        self._turn = threading.Lock()  # one write at a time, and guards the cutter
        self._cutter = Cutter()
        self._thread = threading.Thread(target=self._work, name="recovery", daemon=True)
        self._thread.start()

    def keep(self, project: Project, path: Path | None, digest: str = UNKNOWN) -> None:
        """Keep this project for recovery. Returns at once; it is on disk within a second.

        `digest` is that of the file at `path` when the window opened or last saved it.
        """
        with self._state:
            idle, self._pending = self._pending is None, (project, path, digest)
            if idle:
                self._state.notify()

    def flush(self) -> bool:
        """Write the newest project now. True if it is on disk."""
        return self._write_pending() is None and bool(self._stored)

    def discard(self) -> None:
        """Forget the unsaved work.

        Once this returns there is nothing to offer, until the next `keep`.
        """
        with self._state:
            self._pending = None
            self._discards += 1
        with self._disk:
            _remove_database(self._file)
            self._stored = set()

    def close(self) -> None:
        with self._state:
            self._closed = True
            self._state.notify()
        self.discard()
        self._thread.join()
        if self._lock is not None:
            self._lock.release()
            self._lock = None

    def _work(self) -> None:
        failing = False
        while True:
            with self._state:
                self._state.wait_for(lambda: self._closed or self._pending)
                if self._closed:
                    return
            error = self._write_pending()
            if error and not failing and not self._closed:
                self._failed(
                    tr(
                        "Unsaved work cannot be kept for recovery in {folder}: {cause}. "
                        "Please save often.",
                        folder=self._file.parent,
                        cause=getattr(error, "strerror", None) or error,
                    )
                )
            failing = error is not None
            with self._state:
                self._state.wait_for(lambda: self._closed, _RETRY_S if failing else _PAUSE_S)

    def _write_pending(self) -> Exception | None:
        """Write the project that is waiting. What could not be written is pending again."""
        with self._turn:
            with self._state:
                job, self._pending, discards = self._pending, None, self._discards
            try:
                if job and not self._closed:
                    self._write(*job, discards)
            except (OSError, sqlite3.Error) as error:
                with self._state:
                    if discards == self._discards:
                        self._pending = self._pending or job
                        self._state.notify()
                return error
            return None

    def _write(self, project: Project, path: Path | None, digest: str, discards: int) -> None:
        outline, pieces = self._cutter.cut(project)
        pieces[_HEAD] = json.dumps(
            {
                "format": REVISIONS[-1],
                "name": project.name,
                "path": path and str(path.absolute()),
                "digest": digest,
                "time": time.time(),
                "outline": outline,
            }
        )
        with self._disk:
            if discards != self._discards:
                return
            if self._lock is not None and not self._lock.path.exists():
                self._lock.release()  # somebody has tidied the folder away
                self._lock = None
            self._lock = self._lock or Lock(_lock_of(self._file))
            if not self._file.exists():
                self._stored = set()
            try:
                self._store(pieces)
            except sqlite3.Error as error:
                if error.sqlite_errorcode in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
                    _remove_database(self._file)
                raise
            self._stored = pieces.keys() - {_HEAD}

    def _store(self, pieces: dict[int, Piece]) -> None:
        rows = [row for row in pieces.items() if row[0] not in self._stored]
        gone = ",".join(map(str, self._stored - pieces.keys()))
        with closing(sqlite3.connect(self._file, isolation_level=None)) as connection:
            connection.executescript(
                "BEGIN; CREATE TABLE IF NOT EXISTS piece (number INTEGER PRIMARY KEY, body);"
                f"DELETE FROM piece WHERE number IN ({gone})"
            )
            for start in range(0, len(rows), _ROWS_A_STATEMENT):
                batch = rows[start : start + _ROWS_A_STATEMENT]
                places = ",".join(["(?, ?)"] * len(batch))
                connection.execute(f"REPLACE INTO piece VALUES {places}", list(chain(*batch)))
            connection.commit()


@dataclass(frozen=True)
class Abandoned:
    """The unsaved work of a window that did not close."""

    name: str
    path: Path | None  # the file that it was opened from or last saved to
    time: datetime  # local
    file: Path
    digest: str = UNKNOWN  # of the file at `path` as the window knew it

    def project(self) -> Project:
        with at_place(self.file), _opened(self.file) as connection:
            pieces = dict(connection.execute("SELECT number, body FROM piece"))
            head = json.loads(pieces[_HEAD])
            check_revision(head["format"])
            return joined(head["outline"], pieces)

    def discard(self) -> None:
        _remove_database(self.file)
        remove(_lock_of(self.file))


def abandoned(folder: Path) -> list[Abandoned]:
    """What dead windows have left under `folder`, newest first."""
    found = []
    with suppress(OSError):
        for file in (folder / "recovery").glob("*.sqlite"):
            if not is_held(_lock_of(file)):
                with suppress(OSError):  # another window has just discarded it
                    found.append(_left_in(file))
    sweep(folder / "recovery")
    return sorted(filter(None, found), key=lambda each: each.time, reverse=True)


def _left_in(file: Path) -> Abandoned | None:
    try:
        with _opened(file) as connection:
            (body,) = connection.execute(f"SELECT body FROM piece WHERE number = {_HEAD}")
            head = json.loads(body[0])
            path = None if head["path"] is None else Path(head["path"])
            digest = str(head.get("digest") or UNKNOWN)  # an older Zuglauf kept none
            return Abandoned(printable_name(head["name"]), path, _local(head["time"]), file, digest)
    except ZuglaufError:
        status = file.stat()
        left = Abandoned(tr("Unreadable project"), None, _local(status.st_mtime), file)
        if status.st_size:
            return left
        left.discard()  # the window died within its first write, which SQLite has now undone
        return None


@contextmanager
def _opened(file: Path) -> Iterator[sqlite3.Connection]:
    """Open the file itself and no copy, so that SQLite undoes a write that the crash cut short."""
    try:
        file.stat()  # SQLite would create it
        with closing(sqlite3.connect(file)) as connection:
            connection.set_authorizer(only_reading)
            yield connection
    except (OSError, sqlite3.Error, LookupError, ValueError, TypeError, OverflowError) as error:
        raise damaged(error) from error


def _local(timestamp: float) -> datetime:
    return datetime.fromtimestamp(timestamp).astimezone()


def _lock_of(file: Path) -> Path:
    return file.with_suffix(".lock")


def _remove_database(file: Path) -> None:
    remove(file)
    remove(file.with_name(f"{file.name}-journal"))
