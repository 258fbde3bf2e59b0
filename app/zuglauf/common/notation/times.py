"""Times of day and durations."""

import re
import unicodedata
from contextlib import suppress
from datetime import date, datetime

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import in_german, tr
from zuglauf.common.notation.amounts import amount_or_none
from zuglauf.common.notation.figures import format_number, parse_number, plain
from zuglauf.common.units import DAY, HOUR, MINUTE

_CLOCK = re.compile(
    r"(?:(?P<hours>\d{1,3})(?P<mark>[:.,/h]| ?/ ?)|(?P<run_on>\d{1,2}) ?)(?P<minutes>\d\d)"
    r"(?: ?(?P<fraction>[½¼¾])|(?P<decimals>,\d{1,3}|\.\d)"
    r"|[:.](?P<seconds>\d\d)(?P<rest>[.,]\d+)?)?"
    r"(?: ?(?P<half>[ap])\.?m\.?| ?uhr)?"
)
_DAY_MARK = re.compile(r"(.+?)\s*([+-]\d{1,2})")


def split_day_mark(text: str) -> tuple[str, int | None]:
    """Part "20:30 +1" into the time of day and the days that it is marked with, if any."""
    marked = _DAY_MARK.fullmatch(plain(text))
    # 8:05-10 and 08:05:00+01 are more likely a span and a time zone.
    if not marked or (len(marked[2]) > 2 and marked[1] + marked[2] == marked[0]):
        return text.strip(), None
    return marked[1], int(marked[2])


def _seconds(clock: re.Match[str]) -> float | None:
    """What follows the whole minutes, if it can follow them."""
    if clock["fraction"]:
        return unicodedata.numeric(clock["fraction"]) * MINUTE
    if clock["run_on"] and (clock["decimals"] or clock["seconds"]):
        return None
    if decimals := clock["decimals"]:
        return None if clock["mark"] == decimals[0] else float(f"0.{decimals[1:]}") * MINUTE
    if clock["rest"] and clock["mark"] != ":":
        return None
    seconds = float((clock["seconds"] or "0") + (clock["rest"] or "").replace(",", "."))
    return seconds if seconds < 60 else None


def parse_time_or_pass(text: str) -> tuple[int, bool]:
    """As `parse_time`, and whether it is written as a pass: 06/12."""
    written, days = split_day_mark(text)
    if clock := _CLOCK.fullmatch(plain(written).lower()):
        hours, minutes = int(clock["hours"] or clock["run_on"]), int(clock["minutes"])
        seconds, half = _seconds(clock), clock["half"]
        most_hours = 12 if half else 47 if days is None else 23
        if minutes < 60 and seconds is not None and hours <= most_hours:
            if half:
                hours = hours % 12 + (12 if half == "p" else 0)
            time_s = (days or 0) * DAY + hours * HOUR + minutes * MINUTE + round(seconds)
            return time_s, "/" in written
    raise ZuglaufError(
        tr("“{text}” is not a time. Write 8:05, 0805 or 08:05:30.", text=text.strip()[:40])
    )


def parse_time(text: str) -> int:
    """Read 8:05, 8.05, 0805, 08:05:30, 08.05½, 08:05,5 or 8:05 pm as seconds from midnight.

    25:10 and 1:10 +1 are on the next day, and 23:50 -1 is on the day before.
    """
    return parse_time_or_pass(text)[0]


def parse_duration(text: str) -> int:
    """Read minutes (2, 0.5, 1½, -10), 1:30 (m:ss), 1:05:00, 90 s or 1 h 5 min as seconds."""
    written = re.sub(r"^([+-]) ", r"\1", plain(text).lower()).removesuffix("min").strip()
    if split := re.fullmatch(r"([+-]?)(?:(\d{1,4}):(?=[0-5]\d:))?(\d{1,6}):([0-5]\d)", written):
        whole = int(split[2] or 0) * HOUR + int(split[3]) * MINUTE + int(split[4])
        return -whole if split[1] == "-" else whole
    if (seconds := amount_or_none(text, "time")) is None:
        seconds = parse_number(written) * MINUTE
    return round(min(max(seconds, -6e10), 6e10))


def format_time(time_s: float, *, seconds: bool | None = None) -> str:
    """The time of day; seconds are shown if there are any, unless told otherwise."""
    minutes, second = divmod(round(time_s) % DAY, MINUTE)
    text = f"{minutes // 60:02}:{minutes % 60:02}"
    return f"{text}:{second:02}" if (second if seconds is None else seconds) else text


def day_mark(time_s: float, first_s: float) -> str:
    """+1 for a time on the day after that of `first_s`, −1 for the day before, else nothing."""
    days = round(time_s) // DAY - round(first_s) // DAY
    return f"{days:+}".replace("-", "−") if days else ""


def format_day_time(time_s: float, first_s: float, *, seconds: bool | None = None) -> str:
    """A time of a train that sets out at `first_s`, marked if on another day: 20:30 +1."""
    return f"{format_time(time_s, seconds=seconds)} {day_mark(time_s, first_s)}".rstrip()


def format_minutes_up(duration_s: float) -> str:
    """Minutes up to the next tenth, for a time that is needed and so must not look shorter."""
    return format_minutes(duration_s + 2.999)


def format_minutes(duration_s: float) -> str:
    return format_number(duration_s / MINUTE, 1)


def format_date(day: date) -> str:
    """2026-03-01, or in German 01.03.2026; with the time of day, if it has one."""
    text = f"{day:%d.%m.%Y}" if in_german() else f"{day:%Y-%m-%d}"
    return f"{text} {day:%H:%M}" if isinstance(day, datetime) else text


def format_typed_date(text: str) -> str:
    """The user's words for a date. Only 2026-03-01 is known for one, and follows the language."""
    if re.fullmatch(r"[1-9]\d{3}-\d\d-\d\d", text):
        with suppress(ValueError):
            return format_date(date.fromisoformat(text))
    return text
