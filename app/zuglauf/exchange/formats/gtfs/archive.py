"""A feed's ZIP archive, and the rows and values of its tables."""

import csv
import io
import re
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from operator import itemgetter
from pathlib import PurePosixPath
from typing import TypeVar
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.limits import (
    MAX_COLUMNS,
    MAX_LINE_LENGTH,
    MAX_ROWS,
    MAX_UNPACKED_BYTES,
    check_figure,
    check_length,
)
from zuglauf.exchange.syntax.notes import placed, some_of
from zuglauf.exchange.syntax.text import decode

_NEEDED = ("stops", "routes", "trips", "stop_times")
_OPTIONAL = ("agency", "calendar", "calendar_dates", "shapes", "frequencies", "transfers")
_TABLES = {f"{name}.txt" for name in (*_NEEDED, *_OPTIONAL, "feed_info")}
_MOST_LINES = 10 * MAX_ROWS  # those of buses are only skimmed
_DAMAGE = BadZipFile, zlib.error, EOFError, OSError, ValueError, NotImplementedError
_Value = TypeVar("_Value")


@dataclass(frozen=True)
class Feed:
    """The texts of a feed's tables, by their files' names."""

    texts: dict[str, str]

    def read(self, name: str, needed: str, optional: str, take: Callable[..., object]) -> None:
        """Call `take` with each row's number and its values in these columns."""
        text = self.texts.get(name, "")
        first = text.lstrip()[:MAX_LINE_LENGTH].partition("\n")[0]
        delimiter = max(",;\t", key=first.count)
        csv.field_size_limit(MAX_LINE_LENGTH)
        reader = csv.reader(_lines(text), delimiter=delimiter, skipinitialspace=True)
        pick, width, ended = None, 0, 0
        try:
            for cells in reader:
                if reader.line_num > ended + 1 and _has_swallowed_rows(cells, delimiter):
                    raise csv.Error(tr("a quotation mark is never closed"))
                if pick and any(cells):
                    if len(cells) != width:
                        cells = _fitted(cells, width)
                    cells.append("")
                    take(ended + 1, *map(str.strip, pick(cells)))
                elif any(map(str.strip, cells)):
                    pick, width = _picker(cells, needed.split(), optional.split()), len(cells)
                ended = reader.line_num
        except csv.Error as error:
            cause = tr("row {row}: {cause}.", row=ended + 1, cause=error)
            raise ZuglaufError(f"{name}, {cause}") from None
        except ZuglaufError as error:
            raise ZuglaufError(f"{row_of(name, ended + 1)}: {error}") from error


def row_of(name: str, row: int) -> str:
    return tr("{file}, row {row}", file=name, row=str(row))


def open_feed(data: bytes, notes: list[str], encoding: str | None, *, is_zip: bool) -> Feed | None:
    """The feed in a file, if it is one. `is_zip`: it is named as an archive, and no workbook."""
    if not data.startswith(b"PK"):
        return None
    members: dict[str, ZipInfo] = {}
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            members = _members(archive)
            texts = {
                name: _text(archive, name, member, notes, encoding)
                for name, member in members.items()
            }
    except _DAMAGE as error:
        if not (members or is_zip):
            return None
        raise _damaged(error) from error
    return Feed(texts) if texts else None


def _damaged(error: Exception) -> ZuglaufError:
    return ZuglaufError(tr("The archive is damaged or cut short ({cause}).", cause=error))


def _members(archive: ZipFile) -> dict[str, ZipInfo]:
    folders: dict[str, dict[str, ZipInfo]] = {}
    for member in archive.infolist():
        path = PurePosixPath(member.filename.replace("\\", "/"))
        if path.name.lower() in _TABLES:
            folders.setdefault(str(path.parent), {})[path.name.lower()] = member
    feeds = {name: each for name, each in folders.items() if len(each) > 1}
    if len(feeds) > 1:
        raise ZuglaufError(
            tr("It holds several feeds. Pack each by itself: {names}.", names=some_of(feeds))
        )
    members = next(iter(feeds.values()), {})
    lacking = [f"{name}.txt" for name in _NEEDED if f"{name}.txt" not in members]
    if members.keys().isdisjoint(("calendar.txt", "calendar_dates.txt")):
        lacking.append("calendar.txt")
    if members and lacking:
        raise ZuglaufError(tr("The GTFS feed lacks {names}.", names=some_of(lacking)))
    if sum(member.file_size for member in members.values()) > MAX_UNPACKED_BYTES:
        size = MAX_UNPACKED_BYTES // 2**20
        raise ZuglaufError(tr("Unpacked, the file is larger than {size} MB.", size=size))
    return members


def _text(
    archive: ZipFile, name: str, member: ZipInfo, notes: list[str], encoding: str | None
) -> str:
    own: list[str] = []
    with at_place(name):
        # Other methods unpack without bound, whatever size the archive states.
        if member.flag_bits & 1 or member.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise ZuglaufError(tr("Pack the feed as a plain ZIP archive, without a password."))
        try:
            with archive.open(member) as file:
                data = file.read(member.file_size + 1)
        except _DAMAGE as error:
            raise _damaged(error) from error
        text = decode(data, own, encoding)
        if text.count("\n") > _MOST_LINES:
            raise ZuglaufError(tr("It has more than {count} rows.", count=_MOST_LINES))
    notes += placed(name, own)
    return text


def _lines(text: str) -> Iterator[str]:
    for line in re.finditer(".*\n|.+", text):
        if line.end() - line.start() > MAX_LINE_LENGTH:
            raise ZuglaufError(tr("It is longer than {count} characters.", count=MAX_LINE_LENGTH))
        yield line[0]


def _has_swallowed_rows(cells: list[str], delimiter: str) -> bool:
    """A description may run over several lines, but has not a row's separators after a break."""
    return any(cell.partition("\n")[2].count(delimiter) > 1 for cell in cells)


def _picker(
    cells: list[str], needed: list[str], optional: list[str]
) -> Callable[[list[str]], tuple[str, ...]]:
    if len(cells) > MAX_COLUMNS:
        raise ZuglaufError(tr("It has more than {count} columns.", count=MAX_COLUMNS))
    heads = [re.sub(r"[\s-]+", "_", cell.strip().lower()) for cell in cells]
    if lacking := [head for head in needed if head not in heads]:
        raise ZuglaufError(tr("These columns are missing: {names}.", names=some_of(lacking)))
    if twice := [head for head in needed + optional if heads.count(head) > 1]:
        raise ZuglaufError(tr("These columns are there twice: {names}.", names=some_of(twice)))
    return itemgetter(*(heads.index(h) if h in heads else -1 for h in needed + optional))


def _fitted(cells: list[str], width: int) -> list[str]:
    if any(map(str.strip, cells[width:])):
        raise ZuglaufError(
            tr("It has more values than there are columns. A value with a comma needs quotes.")
        )
    return cells[:width] + [""] * (width - len(cells))


def unreadable(column: str, text: str) -> ZuglaufError:
    if not text:
        return ZuglaufError(tr("{column} is empty.", column=column))
    return ZuglaufError(tr("{column} cannot be “{text}”.", column=column, text=text[:40]))


@lru_cache(maxsize=8192)  # most recur, trip after trip
def figure(column: str, text: str) -> float:
    try:
        return check_figure(float(check_length(text).replace(",", ".")))
    except (ValueError, ZuglaufError):
        raise unreadable(column, text) from None


@lru_cache(maxsize=8192)
def whole(column: str, text: str, most: int = 10**12) -> int:
    value = figure(column, text)
    if not (value.is_integer() and 0 <= value <= most):
        raise unreadable(column, text)
    return int(value)


def known(among: dict[str, _Value], column: str, key: str, name: str) -> _Value:
    """What an id stands for in the table `name`."""
    if key not in among:
        raise ZuglaufError(
            tr("{column} “{key}” is not in {file}.", column=column, key=key[:40], file=name)
        )
    return among[key]


def check_new(among: dict[str, _Value], column: str, key: str) -> None:
    if not key:
        raise unreadable(column, key)
    if key in among:
        raise ZuglaufError(tr("{column} “{key}” is there twice.", column=column, key=key[:40]))
    check_count(len(among))


def check_count(count: int) -> None:
    if count >= MAX_ROWS:
        raise ZuglaufError(tr("It has more than {count} rows.", count=MAX_ROWS))
