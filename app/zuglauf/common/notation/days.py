"""The days on which a train runs: a bit a day, Monday lowest."""

import re

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import in_german, mark, tr
from zuglauf.common.notation.figures import plain

WEEKDAYS = (mark("Mo"), mark("Tu"), mark("We"), mark("Th"), mark("Fr"), mark("Sa"), mark("Su"))
EVERY_DAY = 0b111_1111
_MO_FR, _MO_SA, _SATURDAY, _SUNDAY = 0b1_1111, 0b11_1111, 1 << 5, 1 << 6

_NAMES = (
    "mo mon mons monday mondays montag montags",
    "tu tue tues tuesday tuesdays di dienstag dienstags",
    "we wed weds wednesday wednesdays mi mittwoch mittwochs",
    "th thu thur thurs thursday thursdays do donnerstag donnerstags",
    "fr fri fris friday fridays freitag freitags",
    "sa sat sats saturday saturdays samstag samstags sonnabend sonnabends",
    "su sun suns sunday sundays so sonntag sonntags",
)
_DAYS = {name: day for day, names in enumerate(_NAMES) for name in names.split()}
_DAYS |= {str(day + 1): day for day in range(7)}  # as ISO 8601 numbers them
_SETS = {
    **dict.fromkeys(("daily", "everyday", "täglich", "taeglich", "tägl", "tgl"), EVERY_DAY),
    **dict.fromkeys(("weekday", "weekdays", "wochentags"), _MO_FR),
    **dict.fromkeys(("werktags", "werktag", "werktage", "werktagen", "ewd"), _MO_SA),
    **dict.fromkeys(
        ("weekend", "weekends", "wochenende", "wochenenden", "wochenends"), _SATURDAY | _SUNDAY
    ),
}
_BRITISH = re.compile(r"(m)?(t)?(w)?(th)?(f)?(s)?(su)?(?<=.)([ox])")
_EXCEPT = re.compile(r"\b(?:except|excluding|but not|not|ausser|ohne|nicht)\b")
_FILLER = re.compile(r"\b(?:only|on|and|nur|an|am|und)\b|[,;+&/.]")


def _british(word: str) -> int:
    """Read the British codes for days.

    SO is Saturdays only, and SX Saturdays excepted. Sundays have a timetable of their own.
    """
    if not (code := _BRITISH.fullmatch(word)):
        return 0
    named = sum(1 << day for day in range(7) if code[day + 1])
    return named if code[8] == "o" else _MO_SA & ~named


def _span(word: str, *, german: bool) -> int:
    names = _DAYS if german or "-" not in word else _DAYS | {"m": 0, "w": 2, "f": 4}
    ends = [names.get(name, -1) for name in word.split("-")]
    if -1 in ends or len(ends) > 2:
        return 0
    return sum(1 << (ends[0] + step) % 7 for step in range((ends[-1] - ends[0]) % 7 + 1))


def _english_so(text: str, words: list[str]) -> int:
    """British Saturdays only, or the German Sunday, by its capitals and its company."""
    codes_only = all(map(_british, words))
    if codes_only and "So" not in text:
        return _SATURDAY
    if not codes_only and "SO" not in text:
        return _SUNDAY
    raise ZuglaufError(
        tr("“{text}” may mean Saturdays only or Sunday. Write Sa or Su.", text=text.strip()[:40])
    )


def _words(part: str) -> list[str]:
    return re.sub(r" *(?:-|\b(?:to|bis)\b) *", "-", _FILLER.sub(" ", part)).split()


def _named(part: str, text: str, company: list[str], *, german: bool) -> int:
    """The days of a list, or none if any word of it is not understood."""
    days = 0
    for word in _words(part):
        if word == "so" and not german:
            found = _english_so(text, company)
        elif word == "w" and german:
            found = _MO_SA
        elif re.fullmatch("1?2?3?4?5?6?7?", word):
            found = sum(1 << _DAYS[digit] for digit in word)
        else:
            found = _SETS.get(word) or _span(word, german=german) or _british(word)
        if not found:
            return 0
        days |= found
    return days


def parse_days(text: str, language: str | None = None) -> int:
    """Read daily, Mo-Fr, "Sa, Su", weekends, "werktags außer Sa", SX, 1-5 or 1111100.

    Both languages are understood. `language`, by default the window's, decides what SO is.
    """
    german = in_german() if language is None else language == "de"
    written = plain(text).casefold().replace("every day", "daily")
    if not written:
        return EVERY_DAY
    if re.fullmatch("[01]{7}", written):
        days = int(written[::-1], 2)
    elif re.fullmatch(r"\d{1,4}|\d+\.\d+", written):
        days = 0  # as likely a platform, a train's number or a time
    else:
        written = re.sub(r"^w ?\[(.+)\]$", r"werktags ausser \1", written)
        written = re.sub(r"^([^()]+)\(([^()]*)\)$", _unbracketed, written)
        written = re.sub(r"^(.+) excepted$", r"ewd except \1", written)
        runs, *exceptions = parts = _EXCEPT.split(written)
        company = _words(" ".join(parts)) + ["except"] * len(exceptions)
        days = _named(runs, text, company, german=german) if runs or not exceptions else EVERY_DAY
        for part in exceptions:
            left_out = _named(part, text, company, german=german)
            days = days & ~left_out if left_out else 0
    if not days:
        raise ZuglaufError(
            tr("“{text}” names no days. Write daily, Mo-Fr or Sa, Su.", text=text[:40])
        )
    return days


def _unbracketed(found: re.Match[str]) -> str:
    """The text without its brackets.

    Brackets may hold an exception. W (Sa) stays, to be refused: railways differ on it.
    """
    return f"{found[1]} {found[2]}" if _EXCEPT.match(found[2]) else found[0]


def format_days(days: int) -> str:
    if days == EVERY_DAY:
        return tr("daily")
    runs = re.finditer("1{3,}|1", f"{days:07b}"[::-1])
    return ", ".join(
        "–".join(tr(WEEKDAYS[day]) for day in sorted({run.start(), run.end() - 1})) for run in runs
    )
