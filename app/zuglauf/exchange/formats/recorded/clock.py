"""The times of a recorded run, as loggers and people write them."""

import re
from contextlib import suppress
from datetime import UTC, datetime

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.units import HOUR, MINUTE

# The date before a clock is passed over, so that 01/02 need not be understood.
_CLOCK = re.compile(
    r"(?:.*[\d,][ t_])??(\d{1,3})(?::(\d\d)(?::(\d\d))?|\.(\d\d)\.(\d\d))([.,]\d+)?"
    r" ?(?:([ap])\.?m\.?)? ?(?:z|uhr|utc|gmt|[a-z]{1,3}t|mes?z|[+-]\d\d:?\d\d)?"
)
_TWO_PARTS = re.compile(r"\d{1,3}:\d\d([.,]\d+)?")


def lacks_a_part(text: str) -> bool:
    """Whether a time may be hours and minutes, or minutes and seconds."""
    return _TWO_PARTS.fullmatch(text) is not None


def parse_moment(text: str, *, in_minutes: bool = False) -> float:
    """Seconds since 1970 for an ISO date with its time, and else since midnight.

    With `in_minutes`, 8:05 is minutes and seconds.
    """
    if re.match(r"\d{4}-\d\d-\d\d", text):
        with suppress(ValueError, OverflowError):
            moment = datetime.fromisoformat(text.upper())
            if len(text) > len("2000-01-01"):
                return moment.replace(tzinfo=moment.tzinfo or UTC).timestamp()
    if found := _CLOCK.fullmatch(text[:80].lower()):
        first, second, third = int(found[1]), int(found[2] or found[4]), found[3] or found[5]
        rest = float((found[6] or "0").replace(",", "."))
        if second < 60 and int(third or 0) < 60:
            if found[7]:
                first = first % 12 + 12 * (found[7] == "p")
            if third is None and in_minutes:
                return first * MINUTE + second + rest
            return first * HOUR + second * MINUTE + (int(third) + rest if third else rest * MINUTE)
    raise ZuglaufError(
        tr("“{text}” is not a time. Write 08:05:30 or 2031-12-24T08:05:30.", text=text[:40])
    )
