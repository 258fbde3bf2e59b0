"""Dates as they are typed, and as a timetable's footnote writes them."""

import re
from calendar import monthrange
from datetime import date

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import in_german, tr
from zuglauf.common.notation.days import WEEKDAYS, parse_days
from zuglauf.common.notation.figures import plain

_ENGLISH = "January February March April May June July August September October November December"
_GERMAN = "Januar Februar März April Mai Juni Juli August September Oktober November Dezember"
_GERMAN_SHORT = "Jan. Feb. März Apr. Mai Juni Juli Aug. Sep. Okt. Nov. Dez."
_MONTHS = {
    spelling: number
    for names in (_ENGLISH, _GERMAN)
    for number, name in enumerate(names.lower().split(), 1)
    for spelling in (name, name[:3])
} | {"sept": 9, "mrz": 3, "maerz": 3, "jänner": 1}
_YEAR, _DAY, _WORD = r"(?P<year>\d{4})", r"(?P<day>\d\d?)", r"(?P<month>[a-zä]+)\.?"
_SPELLINGS = (
    rf"{_YEAR}([-/.])(?P<month>\d\d?)\2{_DAY}(?:[ t]00:00(?::00)?)?",
    rf"{_YEAR}(?P<month>\d\d)(?P<day>\d\d)",
    rf"{_DAY}\. ?(?P<month>\d\d?)\. ?{_YEAR}",
    rf"{_DAY}(?:\.|st|nd|rd|th)?[ -]?{_WORD},?[ -]?{_YEAR}",
    rf"{_WORD} {_DAY}(?:st|nd|rd|th)?,? {_YEAR}",
)
_EITHER_ORDER = re.compile(r"(\d\d?)([/-])(\d\d?)\2(\d{4})")


def month_name(month: int, *, short: bool = False) -> str:
    if in_german():
        return (_GERMAN_SHORT if short else _GERMAN).split()[month - 1]
    return _ENGLISH.split()[month - 1][: 3 if short else None]


def format_day(day: date, *, year: bool = True) -> str:
    """6 Dec 2031, or in German 6. Dez. 2031."""
    text = f"{day.day}{'.' * in_german()} {month_name(day.month, short=True)}"
    return f"{text} {day.year}" if year else text


def format_weekday_date(day: date) -> str:
    return f"{tr(WEEKDAYS[day.weekday()])} {format_day(day)}"


def _existing(text: str, year: int, month: int, day: int) -> date:
    if not year:
        cause = tr("There is no year 0.")
    elif not 1 <= month <= 12:
        cause = tr("There is no month {month}.", month=month)
    elif not 1 <= day <= (count := monthrange(year, month)[1]):
        cause = tr("{month} has {count} days.", month=f"{month_name(month)} {year}", count=count)
    else:
        return date(year, month, day)
    raise ZuglaufError(tr("The date “{text}” does not exist. {cause}", text=text, cause=cause))


def _read(written: str, text: str) -> date | None:
    if found := _EITHER_ORDER.fullmatch(written):
        day, month, year = int(found[1]), int(found[3]), int(found[4])
        if day != month and min(day, month, year) > 0 and max(day, month) <= 12:
            raise ZuglaufError(
                tr(
                    "“{text}” may mean {one} or {other}. Write one of these.",
                    text=text,
                    one=format_day(date(year, month, day)),
                    other=format_day(date(year, day, month)),
                )
            )
        return _existing(text, year, *sorted((day, month)))
    for spelling in _SPELLINGS:
        if found := re.fullmatch(spelling, written, re.ASCII):
            word = found["month"]
            if word.isdigit() or word in _MONTHS:
                month = _MONTHS.get(word) or int(word)
                return _existing(text, int(found["year"]), month, int(found["day"]))
    return None


def _weekday(word: str) -> int | None:
    try:
        days = parse_days(word, "de")
    except ZuglaufError:
        return None
    return days.bit_length() - 1 if days.bit_count() == 1 else None


def parse_date(text: str) -> date:
    """Read 2031-12-24, 24.12.2031, 20311224 or 24 Dec 2031, perhaps after its weekday."""
    written, shown = plain(text).lower(), text.strip()[:40]
    if day := _read(written, shown):
        return day
    named = re.fullmatch(r"([a-z]+)\.?,? (.+)", written)
    if named and (weekday := _weekday(named[1])) is not None and (day := _read(named[2], shown)):
        if weekday == day.weekday():
            return day
        raise ZuglaufError(
            tr(
                "In “{text}” the weekday is wrong: {date}.",
                text=shown,
                date=format_weekday_date(day),
            )
        )
    raise ZuglaufError(
        tr("“{text}” is not a date. Write 2031-12-24, 24.12.2031 or 24 Dec 2031.", text=shown)
    )
