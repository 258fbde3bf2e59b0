"""Which train takes which one's stock where nothing says so: first in, first out, by date."""

from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from zuglauf.model.operation.dates import ALWAYS, Dates, span_of

_LONGEST_DAYS = 7  # stock that no train takes within a week has left by some other means
_SETTLING_DAYS = 14  # after which a station that began empty is as in any week


class Event(NamedTuple):
    """An arrival or a departure, on the dates on which it happens."""

    arrives: bool
    dates: Dates


class Wait(NamedTuple):
    """From one event to another, so many days later."""

    arrival: int
    departure: int
    days_on: int
    is_taken: bool  # if not, it is one too many: it waits as long, but the train has other stock


@lru_cache(maxsize=256)
def waits(events: tuple[Event, ...]) -> dict[Wait, Dates]:
    """For events in their order through the day; the dates are those of the arrival."""
    span = span_of(each.dates for each in events)
    # Listed days, with a week on either side that stands for all beyond.
    margin = _SETTLING_DAYS if span else 0
    first, length = span.start - margin - 7, len(span) + 2 * margin + 7 + 7 * bool(span)
    since, days = first - _SETTLING_DAYS, length + 2 * _SETTLING_DAYS
    windows = [f"{each.dates.window(since, days):0{days}b}"[::-1] for each in events]
    happenings = [(day, n) for day in range(days) for n, on in enumerate(windows) if on[day] == "1"]
    found = defaultdict[Wait, int](int)
    for day, wait in _paired(happenings, [each.arrives for each in events]):
        if 0 <= day - _SETTLING_DAYS < length:
            found[wait] |= 1 << day - _SETTLING_DAYS
    listed = {wait: Dates(0, 0, first, length, bits) for wait, bits in found.items()}
    return {
        wait: dates._replace(
            before=dates.week_from(first), after=dates.week_from(first + length - 7)
        ).both(ALWAYS)
        for wait, dates in listed.items()
    }


def _paired(
    happenings: Sequence[tuple[int, int]], arrives: Sequence[bool]
) -> Iterator[tuple[int, Wait]]:
    # Where more come than go, a queue would grow for ever. So first find those that are taken.
    there, taken = list[tuple[int, int]](), set[tuple[int, int]]()
    for day, nth in happenings:
        if arrives[nth]:
            there.append((day, nth))
        elif there and day - there[-1][0] <= _LONGEST_DAYS:
            taken.update((there.pop(), (day, nth)))
    queue, spare = deque[tuple[int, int]](), list[tuple[int, int]]()
    for day, nth in happenings:
        if arrives[nth]:
            (queue if (day, nth) in taken else spare).append((day, nth))
        elif (day, nth) in taken:
            came, arrival = queue.popleft()
            yield came, Wait(arrival, nth, day - came, is_taken=True)
            for came, arrival in spare:
                if day - came <= _LONGEST_DAYS:
                    yield came, Wait(arrival, nth, day - came, is_taken=False)
            spare.clear()
