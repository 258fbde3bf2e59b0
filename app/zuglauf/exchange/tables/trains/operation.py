"""The columns of a train's dates, links, kinds of stop and notes, read and written."""

import re
from collections.abc import Iterator, Sequence
from datetime import date

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import format_days, parse_date, parse_duration, parse_yes
from zuglauf.exchange.merging.listed import ListedLink, ListedTrain
from zuglauf.exchange.merging.operation.single_period import single_period
from zuglauf.exchange.syntax.notes import Loss, some_of
from zuglauf.exchange.syntax.words import plain
from zuglauf.exchange.tables.table import Column, Row, Table, heads
from zuglauf.exchange.tables.trains.footnotes import only_describes
from zuglauf.model.operation.calendar import Period, check_date
from zuglauf.model.operation.dates import Dates
from zuglauf.model.operation.links import Link
from zuglauf.model.support.checks import MAX_NOTE_LENGTH, check_name, check_note, check_range
from zuglauf.model.train import StopKind

_NOTES = heads("note notes footnote fussnote anmerkung notiz")
OPERATION_COLUMNS = (
    Column("calendar", heads("calendar kalender"), is_name=True),
    Column("valid_from", heads("validfrom firstdate gueltigab gueltigvon")),
    Column("valid_to", heads("validto validuntil lastdate gueltigbis")),
    Column("also_on", heads("alsoon aucham zusatztage")),
    Column("not_on", heads("noton nichtam ausfalltage")),
    Column("next", heads("next nexttrain forms folgezug naechsterzug wendeauf"), is_name=True),
    Column("turnround_min", heads("turnround turnaround wendezeit mindestwendezeit"), {"min": 1.0}),
    Column("units", heads("units einheiten")),
    Column("note", _NOTES, is_name=True, yielding=_NOTES[1:]),
    Column("call_note", heads("callnote stopnote haltanmerkung"), is_name=True),
)
DATE_KEYS = ("calendar", "valid_from", "valid_to", "also_on", "not_on")
TRAIN_OPERATION_KEYS = (*DATE_KEYS, "next", "turnround_min", "units")
NO_WEEKDAYS = ("none", "keine")
_KINDS = {
    **dict.fromkeys(
        heads("request onrequest requeststop bedarf beibedarf bedarfshalt"), StopKind.REQUEST
    ),
    **dict.fromkeys(
        heads("operating operational operatingstop betrieb betriebshalt"), StopKind.OPERATING
    ),
    "public": StopKind.PUBLIC,
}
# One date, which has spaces if it is in words.
_DATE = re.compile(
    r"(?:[^\W\d]+\.?,? )?"
    r"(?:\d\d?\w{0,2}\.? (?:[^\W\d]+\.?|\d\d?\.) \d{4}\b|\d\d?, \d{4}\b|[^\s,;]+)"
)


def parse_stop(text: str) -> tuple[bool, StopKind]:
    """Whether a train stops, and for whom."""
    if kind := _KINDS.get(plain(text).replace(" ", "")):
        return True, kind
    try:
        return parse_yes(text), StopKind.PUBLIC
    except ZuglaufError:
        choices = "yes, no, request, operating"
        raise ZuglaufError(tr("It must be one of: {choices}.", choices=choices)) from None


def note_in(row: Row, key: str) -> str:
    text = row.text(key)
    if len(text) > MAX_NOTE_LENGTH:
        cut = tr("The note was cut short after {count} characters.", count=MAX_NOTE_LENGTH)
        row.table.notes.append(Loss(f"{row.place(key)}: {cut}"))
    row.read(key, lambda text: check_note(text[:MAX_NOTE_LENGTH]))
    return text[:MAX_NOTE_LENGTH]


def warn_of_notes(table: Table) -> None:
    """A note such as “not in May” is printed, but nothing else heeds it."""
    rows = [row for row in table.rows if not only_describes(row.text("note"))]
    if names := some_of(f"“{row.text('note')[:60]}”" for row in rows):
        cause = tr("These notes are only printed, and change no day or time: {names}.", names=names)
        table.notes.append(Loss(f"{rows[0].place('note')}: {cause}"))


def read_operation(train: ListedTrain, rows: Sequence[Row]) -> None:
    """Give a train what these columns say, in whichever of its rows."""
    at = {key: _row_with(key, rows) for key in TRAIN_OPERATION_KEYS}
    at["calendar"].read("calendar", check_name)
    train.calendar, train.note = at["calendar"].text("calendar"), note_in(rows[0], "note")
    train.calendar_place = at["calendar"].place("calendar") if train.calendar else ""
    if (units := at["units"].count("units")) is not None:
        with at_place(at["units"].place("units")):
            check_range(mark("The number of units"), units, 1, 8)
        train.units = units
    least = at["turnround_min"].read("turnround_min", lambda text: Link("", parse_duration(text)))
    if formed := re.sub(r"^(\d+)\.0+$", r"\1", at["next"].text("next")):
        train.forms = [
            ListedLink(formed, at["next"].place("next"), least.least_s if least else None)
        ]
    elif least:
        cause = tr("A turnround with no next train was left out.")
        rows[0].table.notes.append(Loss(f"{at['turnround_min'].place('turnround_min')}: {cause}"))
    start, end = (at[key].read(key, _date) for key in ("valid_from", "valid_to"))
    also_on, not_on = (at[key].read(key, _dates) or [] for key in ("also_on", "not_on"))
    if not (start or end or also_on or not_on or not train.days):
        return
    with at_place(at["valid_to"].place("valid_to")):
        usual = Period(start, end).dates.both(Dates.weekly(train.days))
    train.dates = usual.either(Dates.of(also_on)).without(Dates.of(not_on))
    if train.dates.is_empty:
        key = "not_on" if not_on else "valid_to" if end else "days"
        raise at.get(key, rows[0]).error(
            key, tr("These dates leave no day on which the train runs.")
        )
    train.days = train.dates.weekdays


def _row_with(key: str, rows: Sequence[Row]) -> Row:
    filled = [row for row in rows if row.text(key)] if key in rows[0].table else []
    for row in filled[1:]:
        if row.text(key).casefold() != filled[0].text(key).casefold():
            raise row.error(key, tr("An earlier row of this train says something else here."))
    return filled[0] if filled else rows[0]


def _date(text: str) -> date:
    day = parse_date(re.sub(r"[ T]00:00(:00)?$", "", text))
    check_date(day)
    return day


def _dates(text: str) -> list[date]:
    return list(map(_date, _DATE.findall(re.sub(r"[ T]00:00(:00)?", "", text))))


def date_cells(dates: Dates) -> Iterator[tuple[str, str]]:
    """A set of dates, by column."""
    days, period, also_on, not_on = single_period(dates)
    yield "days", format_days(days).replace("–", "-") if days else NO_WEEKDAYS[0]
    ends = ([end] if end else [] for end in (period.start, period.end))
    for key, listed in zip(DATE_KEYS[1:], (*ends, also_on, not_on), strict=True):
        yield key, " ".join(day.isoformat() for day in listed)
