"""Days that a timetable states outside a cell for them: in a title or beside a train's number."""

import re
from collections.abc import Iterable
from contextlib import suppress

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import EVERY_DAY, format_days, parse_days
from zuglauf.exchange.merging.listed import ListedTrain
from zuglauf.exchange.syntax.notes import Loss, some_of

_GERMAN_DAY = re.compile(r"\b(So|Di|Mi|Do)\b")
_TITLE_WORDS = re.compile(
    r"\b((table|tabelle|sheet|blatt) ?\d+\w?|services?|timetable|trains|up|down|züge|(19|20)\d\d)\b"
    r"|s?(fahrplan|verkehr)\b",
    re.IGNORECASE,
)
_DAY_WORDS = re.compile(
    r"(?i:(mon|tues|wednes|thurs|fri|satur|sun|week|holi)day|weekend|wochenend|sonnabend"
    r"|(mon|diens|donners|frei|sams|sonn|werk|feier|wochen|schul)tag|mittwoch)"
    r"|\b(Mon?|Fri?|Sat?s?|Suns?|So|S[OX]|SuO)\b"
)
_LONGEST_QUOTE = 200


def language_for(text: str, language: str | None) -> str | None:
    """The language in which to read days.

    SO is Saturdays only in an English table, and Sunday in a German one. None: in doubt.
    """
    if _GERMAN_DAY.search(text):
        return "de"
    return language or (None if re.search(r"\bso\b", text, re.IGNORECASE) else "en")


def plain_days(text: str, language: str | None) -> int:
    """The days of a text that is days in words and nothing else; otherwise 0."""
    if re.search(r"[^\W\d]", text) and (language := language_for(text, language)):
        with suppress(ZuglaufError):
            return parse_days(text, language)
    return 0


def title_days(title: str, language: str | None) -> int:
    """The days of “Saturdays only” or “Table 1: Sunday service”. 0 if it says anything more."""
    return plain_days(_TITLE_WORDS.sub("", title).strip(" -–—:,"), language)


def speaks_of_days(text: str) -> bool:
    return bool(_DAY_WORDS.search(text)) or title_days(text, "en") not in (0, EVERY_DAY)


def note_unread(texts: Iterable[str], notes: list[str]) -> None:
    """Warn of texts that were not read.

    Each is quoted, since only the user can tell what it would have changed.
    """
    for text in dict.fromkeys(texts):
        notes.append(Loss(tr("{what} was left out.", what=f"“{text[:_LONGEST_QUOTE]}”")))


def take_days_from_number(train: ListedTrain, language: str | None, notes: list[str]) -> None:
    """Take days out of a train's number: “103 So” is train 103 on Sundays."""
    for gap in re.finditer(r"(?<=\d)\w? ", train.number):
        number, rest = train.number[: gap.end() - 1], train.number[gap.end() :]
        if days := plain_days(rest.strip("()[]"), language):
            train.number, train.days, train.states_days = number, days, True
            return
    if re.search(r"\d", train.number) and speaks_of_days(train.number):
        note = tr("The days in “{text}” were not read. Give them under “Days”.", text=train.number)
        notes.append(Loss(note))


def take_days_from_titles(
    trains: list[ListedTrain], titles: list[str], language: str | None, notes: list[str]
) -> None:
    """Give the titles' days, if they agree, to trains that state none. Other days are warned of."""
    titles = [title for title in dict.fromkeys(titles) if speaks_of_days(title)]
    stated = {title_days(title, language) for title in titles} - {0}
    open_trains = [each for each in trains if not (each.states_days or each.calendar)]
    if len(stated) == 1 and open_trains:
        (days,) = stated
        for train in open_trains:
            train.days = days
        note = tr(
            "The days {days} were taken from “{text}” for these trains: {names}.",
            days=format_days(days),
            text=next(title for title in titles if title_days(title, language)),
            names=some_of(train.number for train in open_trains),
        )
        notes.append(Loss(note))
        titles = [title for title in titles if not title_days(title, language)]
    # A title that merely repeats what its trains say is no loss.
    own = {train.days for train in trains}
    note_unread((title for title in titles if {title_days(title, language)} != own), notes)
