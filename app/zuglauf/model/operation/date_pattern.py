"""Finding weekdays, periods and exceptions in a set of dates."""

from datetime import date
from functools import lru_cache
from typing import NamedTuple

from zuglauf.common.notation import EVERY_DAY
from zuglauf.model.operation.dates import Dates, weekday_of

Span = tuple[date | None, date | None]  # both ends included; None is open
# What it takes to say a thing. A period is two dates, and so is worth it from three on.
_DATE_COST, _PERIOD_COST = 2, 5


class DatePattern(NamedTuple):
    """Weekdays within some spans, and the single dates that overrule them."""

    days: int
    spans: tuple[Span, ...]
    also_on: tuple[date, ...]
    not_on: tuple[date, ...]


def has_one_week(dates: Dates) -> bool:
    """Whether one choice of weekdays does for both of its open ends."""
    return not dates.before or not dates.after or dates.before == dates.after


@lru_cache(maxsize=1024)
def pattern_of(dates: Dates) -> DatePattern:
    """The pattern that gives exactly these dates in few words. They must have one week."""
    if dates.is_weekly:
        return DatePattern(dates.before, ((None, None),), (), ())
    first, length = dates.first - 7, dates.length + 14
    runs = [bit == "1" for bit in f"{dates.window(first, length):0{length}b}"[::-1]]
    open_days = dates.before | dates.after
    choices = [open_days] if open_days else _likely_weeks(runs, first)
    found = (_fitted(dates, days, runs, first) for days in choices)
    return min(found, key=_cost)


def _cost(pattern: DatePattern) -> int:
    singles = len(pattern.also_on) + len(pattern.not_on)
    return _DATE_COST * singles + _PERIOD_COST * len(pattern.spans)


def _likely_weeks(runs: list[bool], first: int) -> list[int]:
    """Every day, then the commonest weekday, the two commonest, and so on."""
    counts = {weekday_of(first + n): sum(runs[n::7]) for n in range(7)}
    ranked = sorted(counts, key=lambda day: -counts[day])
    return [EVERY_DAY, *(sum(1 << day for day in ranked[:n]) for n in range(1, 7))]


def _fitted(dates: Dates, days: int, runs: list[bool], first: int) -> DatePattern:
    """The cheapest spans for these weekdays: a shortest path through inside and outside."""
    usual = [n for n in range(len(runs)) if days >> weekday_of(first + n) & 1]
    never = 2 * _PERIOD_COST * len(runs)
    outside, inside = (never, 0) if dates.before else (0, never)
    came_from: list[tuple[bool, bool]] = []
    for n in usual:
        came_from.append((inside < outside, inside <= outside + _PERIOD_COST))
        outside, inside = min(outside, inside), min(inside, outside + _PERIOD_COST)
        # The first and the last week stand for all beyond them, and so can have no exception.
        cost = _DATE_COST if 7 <= n < len(runs) - 7 else never
        outside += cost * runs[n]
        inside += cost * (not runs[n])
    state, states = bool(dates.after), []
    for step in reversed(came_from):
        states.append(state)
        state = step[state]
    states.reverse()
    spans: list[list[int]] = []
    for n, is_in, was_in in zip(usual, states, [False, *states], strict=False):
        if is_in and not was_in:
            spans.append([n, n])
        elif is_in:
            spans[-1][1] = n
    covered = {n for n, is_in in zip(usual, states, strict=True) if is_in}

    def day(n: int) -> date:
        return date.fromordinal(first + n)

    return DatePattern(
        days if spans else 0,
        tuple(
            (
                None if dates.before and a == usual[0] else day(a),
                None if dates.after and b == usual[-1] else day(b),
            )
            for a, b in spans
        ),
        tuple(day(n) for n, is_on in enumerate(runs) if is_on and n not in covered),
        tuple(day(n) for n in sorted(covered) if not runs[n]),
    )
