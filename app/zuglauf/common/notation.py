"""Numbers, gradients, chainage and times, as engineers write them."""

import math
import re
from collections.abc import Callable

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.units import DAY, HOUR, KM, MINUTE

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?")
_GROUP_GAP = re.compile(r"(?<=\d)[\s'’](?=\d{3}(?!\d))")
_MIXED_MARKS = re.compile(r"[+-]?\d{1,3}(?:([.,])\d{3})+(?!\1)[.,]\d*")
_RATIO = re.compile(r"([+-]?)\s*1\s*(?::|in|/)\s*(.+)", re.IGNORECASE)
_KM_PLUS_M = re.compile(r"(-?)(\d{1,6})\s*\+\s*(\d{1,3}(?:[.,]\d+)?)")
_CLOCK = re.compile(r"(\d{1,3})[:.,](\d\d)(?:[:.](\d\d))?|(\d{1,2})(\d\d)")
_DAY_MARK = re.compile(r"(.+?)\s*([+-]\d{1,2})")
_MERIDIEM = re.compile(r"\s*([ap])\.?m\.?$", re.IGNORECASE)

WEEKDAYS = (mark("Mo"), mark("Tu"), mark("We"), mark("Th"), mark("Fr"), mark("Sa"), mark("Su"))
EVERY_DAY = 0b111_1111


def _plain(text: str) -> str:
    return text.strip().replace("−", "-").replace("–", "-")


def parse_number(text: str) -> float:
    """Read 12.5 or 12,5, and grouped digits where the grouping is beyond doubt."""
    digits = _GROUP_GAP.sub("", _plain(text))
    if grouped := _MIXED_MARKS.fullmatch(digits):
        digits = digits.replace(grouped[1], "")
    digits = digits.replace(",", ".")
    if not _NUMBER.fullmatch(digits) or not math.isfinite(value := float(digits)):
        raise ZuglaufError(tr("“{text}” is not a number.", text=text.strip()[:40]))
    return value


def _finite(value: float) -> float:
    if not math.isfinite(value):
        raise OverflowError
    return value


def parse_count(text: str) -> int:
    value = parse_number(text)
    if not value.is_integer():
        raise ZuglaufError(tr("“{text}” is not a whole number.", text=text.strip()[:40]))
    return int(value)


def parse_gradient(text: str) -> float:
    """Read 12.5, 12.5 ‰, 1:80, -1 in 80 or 1.25% as per mille."""
    plain = _plain(text)
    try:
        if ratio := _RATIO.fullmatch(plain):
            run = math.inf if ratio[2].lower() in ("∞", "inf") else parse_number(ratio[2])
            return _finite((-1000 if ratio[1] == "-" else 1000) / run)
        if plain.endswith("%"):
            return _finite(parse_number(plain[:-1]) * 10)
        return parse_number(plain.removesuffix("‰"))
    except (ZuglaufError, ArithmeticError):
        raise ZuglaufError(
            tr("“{text}” is not a gradient. Write 12.5, 1:80 or 1.25%.", text=plain[:40])
        ) from None


def parse_chainage(text: str) -> float:
    """Read 12.345 (kilometres) or 12+345 as metres."""
    plain = _plain(text).lower().removeprefix("km").removesuffix("km").strip()
    if split := _KM_PLUS_M.fullmatch(plain):
        metres = int(split[2]) * KM + parse_number(split[3])
        return -metres if split[1] else metres
    try:
        return round(_finite(parse_number(plain) * KM), 6)
    except (ZuglaufError, ArithmeticError):
        raise ZuglaufError(
            tr("“{text}” is not a chainage. Write 12.345 or 12+345.", text=text.strip()[:40])
        ) from None


def split_day_mark(text: str) -> tuple[str, int | None]:
    """Part "20:30 +1" into the time of day and the days that it is marked with, if any."""
    marked = _DAY_MARK.fullmatch(_plain(text))
    # 8:05-10 and 08:05:00+01 are more likely a span and a time zone.
    if not marked or (len(marked[2]) > 2 and marked[1] + marked[2] == marked[0]):
        return text.strip(), None
    return marked[1], int(marked[2])


def parse_time(text: str) -> int:
    """Read 8:05, 8.05, 0805, 08:05:30 or 8:05 pm as seconds from midnight.

    25:10 and 1:10 +1 are on the next day, and 23:50 -1 is on the day before.
    """
    plain, days = split_day_mark(text)
    meridiem = _MERIDIEM.search(plain)
    if clock := _CLOCK.fullmatch(_MERIDIEM.sub("", plain)):
        hours, minutes = int(clock[1] or clock[4]), int(clock[2] or clock[5])
        seconds = int(clock[3] or 0)
        most_hours = 12 if meridiem else 47 if days is None else 23
        if minutes < 60 and seconds < 60 and hours <= most_hours:
            if meridiem:
                hours = hours % 12 + (12 if meridiem[1].lower() == "p" else 0)
            return (days or 0) * DAY + hours * HOUR + minutes * MINUTE + seconds
    raise ZuglaufError(
        tr("“{text}” is not a time. Write 8:05, 0805 or 08:05:30.", text=text.strip()[:40])
    )


def parse_duration(text: str) -> int:
    """Read minutes (2, 0.5, -10) or minutes:seconds (1:30) as seconds."""
    plain = _plain(text).removesuffix("min").strip()
    if split := re.fullmatch(r"([+-]?)(\d{1,6}):([0-5]\d)", plain):
        return (-1 if split[1] == "-" else 1) * (int(split[2]) * MINUTE + int(split[3]))
    return round(min(max(parse_number(plain), -1e9), 1e9) * MINUTE)


def parse_days(text: str) -> int:
    """Read "daily", "Mo-Fr" or "Sa, Su" as a bit a day, Monday lowest."""
    plain = re.sub(r"\s*-\s*", "-", _plain(text).casefold())
    if plain in ("", "daily", tr("daily").casefold()):
        return EVERY_DAY
    index = {n.casefold(): i for i, day in enumerate(WEEKDAYS) for n in (day, tr(day))}
    days = 0
    for part in re.split(r"[\s,;+]+", plain.strip(",;+")):
        ends = [index.get(name[:2], -1) for name in part.split("-")]
        if -1 in ends or len(ends) > 2:
            raise ZuglaufError(
                tr("“{text}” names no days. Write daily, Mo-Fr or Sa, Su.", text=text[:40])
            )
        for step in range((ends[-1] - ends[0]) % 7 + 1):
            days |= 1 << (ends[0] + step) % 7
    return days


def parse_yes(text: str) -> bool:
    answer = text.strip().casefold()
    if answer in ("yes", "y", "1", "true", "x", "ja", "j", tr("yes").casefold()):
        return True
    if answer in ("no", "n", "0", "false", "nein", tr("no").casefold()):
        return False
    raise ZuglaufError(tr("It must be one of: {choices}.", choices=f"{tr('yes')}, {tr('no')}"))


def parse_list(parse: Callable[[str], float], text: str) -> list[float]:
    """Parted by semicolons, which leaves commas free for decimals; or else by commas or spaces."""
    parted_by = ";" if ";" in text else r",\s+|\s+" if re.search(r"\d,?\s+-?\d", text) else ","
    values = [parse(part) for part in re.split(parted_by, text.strip()) if part.strip()]
    if len(values) > 100:
        raise ZuglaufError(tr("A list may have at most 100 values."))
    if any(abs(value) > 1000 for value in values):
        raise ZuglaufError(tr("No value may be more than 1000."))
    return values


def format_number(value: float, decimals: int = 1) -> str:
    """At most this many decimals, without trailing zeros."""
    text = f"{value:z.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def format_km(chainage_m: float) -> str:
    return f"{chainage_m / KM:z.3f}"


def format_ratio(gradient_permille: float) -> str:
    if abs(gradient_permille) < 0.05:
        return "1:∞"
    return f"1:{format_number(1000 / abs(gradient_permille), 0)}"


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


def format_minutes(duration_s: float) -> str:
    return format_number(duration_s / MINUTE, 1)


def format_days(days: int) -> str:
    if days == EVERY_DAY:
        return tr("daily")
    runs = re.finditer("1{3,}|1", f"{days:07b}"[::-1])
    return ", ".join(
        "–".join(tr(WEEKDAYS[day]) for day in sorted({run.start(), run.end() - 1})) for run in runs
    )
