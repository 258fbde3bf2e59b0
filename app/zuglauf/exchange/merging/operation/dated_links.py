"""Links that a file gives for certain dates. In a project, one holds whenever both trains run."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from zuglauf.common.i18n import tr
from zuglauf.common.units import DAY
from zuglauf.exchange.merging.listed import ListedLink, ListedTrain
from zuglauf.exchange.syntax.notes import some_of
from zuglauf.model.operation.dates import ALWAYS, NEVER, Dates


def parted_by(whole: Dates, sets: Iterable[Dates]) -> list[Dates]:
    """Dates in parts, each of which lies wholly within or without each of some sets."""
    parts = [whole]
    for dates in dict.fromkeys(sets):
        halves = (half for part in parts for half in (part.both(dates), part.without(dates)))
        parts = [half for half in halves if not half.is_empty]
    return sorted(parts, key=lambda part: part.weekdays & -part.weekdays)


def with_dated_links(
    trains: Sequence[ListedTrain],
    links: Mapping[str, Sequence[tuple[ListedLink, Dates]]],
    notes: list[str],
) -> list[ListedTrain]:
    """The trains with their links, by key. One is listed again for dates with other links."""
    by_key: dict[str, list[ListedTrain]] = {}
    for train in trains:
        by_key.setdefault(train.key, []).append(train)
    runs = [list(_variants(each, links.get(each.key, ()), by_key)) for each in trains]
    if names := some_of(run[0].number for run in runs if run[1:]):
        note = tr("Trains whose links differ by day became several trains: {names}.", names=names)
        notes.append(note)
    return [train for run in runs for train in run]


def _variants(
    train: ListedTrain,
    links: Sequence[tuple[ListedLink, Dates]],
    by_key: Mapping[str, Sequence[ListedTrain]],
) -> Iterator[ListedTrain]:
    held: dict[ListedLink, Dates] = {}
    for link, dates in links:
        held[link] = held.get(link, NEVER).either(dates)
    barred = {}  # dates on which both run, and yet the link does not hold
    for link, dates in held.items():
        shared = NEVER
        for other in by_key.get(link.train, ()) if dates != ALWAYS else ():
            shared = shared.either(other.all_dates.later(_days_back(train, other)))
        barred[link] = train.all_dates.both(shared).without(dates)
    for part in parted_by(train.all_dates, barred.values()):
        forms = [link for link in held if part.both(barred[link]).is_empty]
        yield replace(train, forms=forms).on(part) if held else train


def _days_back(train: ListedTrain, formed: ListedTrain) -> int:
    """What moves the dates of a train to those of the one that forms it."""
    return (formed.first_s - train.first_s) // DAY
