"""Where and when a line's closures and temporary limits hold, for showing them."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from zuglauf.common.i18n import tr
from zuglauf.common.notation import EVERY_DAY, format_day, format_days, format_time
from zuglauf.common.units import DAY
from zuglauf.model.line import Line
from zuglauf.model.operation.date_words import span_text
from zuglauf.model.operation.restriction import Restriction
from zuglauf.model.station import Direction


def shown_along(line: Line) -> list[Restriction]:
    """Those of a line, or of a corridor's lines as they lie on its axis."""
    found = []
    for part in line.parts:
        for each in part.line.restrictions:
            start_m, end_m = sorted(map(part.joined_m, (each.start_m, each.end_m)))
            start_m, end_m = max(start_m, part.start_m), min(end_m, part.end_m)
            if start_m < end_m:
                laid = replace(each, start_m=start_m, end_m=end_m)
                found.append(laid.mirrored() if part.reverse else laid)
    return found


def spans_s(
    restriction: Restriction, days: range, weekday: int | None, on: date | None
) -> Iterator[tuple[int, int]]:
    """When it holds on some days, counted from a date, from a weekday, or from any day."""
    dates, period = restriction.dates, restriction.period
    for later in days:
        if on:
            holds = dates.window(on.toordinal() + later, 1)
        else:
            holds = weekday is None or dates.weekdays >> (weekday + later) % 7 & 1
        from_s, until_s = restriction.from_s, restriction.until_s
        if not restriction.continuous:
            until_s += DAY * (until_s <= from_s)
        elif on:
            today = on.toordinal() + later
            from_s *= bool(period.start and period.start.toordinal() == today)
            until_s = until_s if period.end and period.end.toordinal() == today else DAY
        elif not period.start or period.start != period.end:
            from_s, until_s = 0, DAY
        if holds and from_s < until_s:
            yield later * DAY + from_s, later * DAY + until_s


def clock_text(time_s: int) -> str:
    return "24:00" if time_s == DAY else format_time(time_s)


def when_text(restriction: Restriction) -> str:
    """Its dates and hours in few words. Nothing if it always holds."""
    start, end = restriction.period.start, restriction.period.end
    from_time, until_time = clock_text(restriction.from_s), clock_text(restriction.until_s)
    all_day = (restriction.from_s, restriction.until_s) == (0, DAY)
    if restriction.continuous and not all_day:
        first = f"{format_day(start)} {from_time}" if start else ""
        last = f"{format_day(end)} {until_time}" if end else ""
        if first and last:
            return f"{first} – {last}"
        return tr("from {date}", date=first) if first else last and tr("until {date}", date=last)
    weekly = restriction.days != EVERY_DAY and not restriction.continuous
    days, hours = format_days(restriction.days) * weekly, f"{from_time}–{until_time}"
    return ", ".join(filter(None, (days, span_text(start, end), "" if all_day else hours)))


def effect_text(restriction: Restriction, line: Line) -> str:
    speed_ms = restriction.speed_ms
    what = tr("closed") if speed_ms is None else line.measures.speed.text(speed_ms)
    ways = {Direction.FORWARD: tr("Outward only"), Direction.REVERSE: tr("Return only")}
    return f"{what} ({ways[restriction.direction]})" if restriction.direction else what


def restriction_text(restriction: Restriction, line: Line) -> str:
    about = filter(None, (effect_text(restriction, line), when_text(restriction)))
    return f"{restriction.name}: {', '.join(about)}"
