"""A conflict as a problem in plain words."""

from collections.abc import Callable
from datetime import date

import numpy as np

from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import (
    EVERY_DAY,
    format_date,
    format_days,
    format_minutes_up,
    format_time,
)
from zuglauf.common.units import DAY
from zuglauf.core.running.access.usable_tracks import Bar
from zuglauf.core.support.problems import Problem, Severity
from zuglauf.core.traffic import conflicts
from zuglauf.core.traffic.conflict_dates import conflict_dates
from zuglauf.core.traffic.occupancy import Traffic
from zuglauf.model.operation.date_words import dates_text
from zuglauf.model.project import Project

_NONE_FREE = {
    Bar.DIRECTION: mark(
        "{a} and {b} meet at {first} at {time}, and no track for its direction is free for {train}."
    ),
    Bar.LINE: mark(
        "{a} and {b} meet at {first} at {time}, and no track for its line is free for {train}."
    ),
    Bar.PLATFORM: mark(
        "{a} and {b} meet at {first} at {time}, and no track with a platform is free for {train}."
    ),
    Bar.SPEED: mark(
        "{a} and {b} meet at {first} at {time}, and no track is free that {train} can pass at "
        "speed. Book it on a slower one, or let it stop."
    ),
}
_NONE_OF_USE = mark(
    "{a} and {b} meet at {first} at {time}, and no track is free that {train} may use."
)


def _narrowed(traffic: Traffic, rows: tuple[int, int], place: int) -> tuple[int, set[Bar]] | None:
    """The first of these rows that is not booked and is kept off some tracks, and by what."""
    for row in rows:
        usable = traffic.usable_at(row, place)
        if usable and traffic.tracks[row, place] < 0:
            bars = {bar for i, bar in enumerate(usable.bars) if bar and i not in usable.indices}
            if bars:
                return row, bars
    return None


def _row_there(traffic: Traffic, row: int, place: int, time_s: float) -> int:
    """Of the rows of a train that comes back, the one that is in a station at a time of day."""
    rows = np.flatnonzero(traffic.owners == traffic.owners[row])
    starts_s, ends_s = traffic.occupancy.present[rows, :, place].T
    there = rows[(time_s - starts_s + 1) % DAY <= ends_s - starts_s + 1]
    return row if row in there or not len(there) else int(there[0])


def conflict_text(traffic: Traffic, conflict: np.void, number_of: Callable[[str], str]) -> str:
    """Without its days. Stock that stands goes by the numbers of all its trains."""
    kind, earlier, later, place, time_s, overlap_s, *_ = conflict.item()
    line = traffic.layout.line
    if kind in (conflicts.STATION_FULL, conflicts.TOO_LONG):
        earlier, later = (_row_there(traffic, row, place, time_s) for row in (earlier, later))
    is_in_station, halts = (
        kind in (conflicts.STATION_FULL, conflicts.TOO_LONG),
        traffic.on_open_line,
    )

    def named(row: int) -> str:
        stand = traffic.stands.get((row, place if is_in_station else halts.get(row, -1)))
        return "/".join(map(number_of, stand.train_ids if stand else [traffic.train_ids[row]]))

    ends = [line.stations[i] for i in conflicts.conflict_places(traffic.layout, kind, place)]
    first, last = ends[::-1] if traffic.reverse[later] else ends
    fields = {
        "a": named(earlier),
        "b": named(later),
        "first": first.name,
        "last": last.name,
        "time": format_time(time_s, seconds=False),
        "minutes": format_minutes_up(overlap_s),
    }
    if earlier in halts or later in halts:
        standing, other = (earlier, later) if earlier in halts else (later, earlier)
        message = tr(
            "{a} stands on the open line at {halt}, in the way of {b}, at {time}.",
            **fields | {"a": named(standing), "b": named(other)},
            halt=line.stations[halts[standing]].name,
        )
    elif kind == conflicts.OPPOSING:
        message = tr(
            "{a} and {b} both need the single track between {first} and {last} from {time}.",
            **fields,
        )
    elif kind == conflicts.OVERTAKING:
        rows, blocks = np.array([earlier, later]), np.array([place, place])
        enters_s, leaves_s = conflicts.passing_times_s(traffic, rows, blocks)
        if (leaves_s - enters_s).argmin() == 0:
            fields["a"], fields["b"] = fields["b"], fields["a"]
        message = tr(
            "{b} overtakes {a} on the open line between {first} and {last}, after {time}.", **fields
        )
    elif kind == conflicts.HEADWAY:
        message = tr(
            "{b} follows {a} too closely from {first} to {last} at {time}, by {minutes} min.",
            **fields,
        )
    elif kind == conflicts.JUNCTION:
        message = tr(
            "{a} and {b} both need the points at {first} at {time}: {b} is {minutes} min too soon.",
            **fields,
        )
    elif kind == conflicts.TOO_LONG:
        length_m = traffic.occupancy.standing_m[[earlier, later], place].max()
        message = tr(
            "{a} and {b} meet at {first} at {time}, and no track that holds {length} stays free.",
            length=line.measures.length.rounded(0).text(length_m),
            **fields,
        )
    elif (track := traffic.tracks[later, place]) == traffic.tracks[earlier, place] >= 0:
        name = first.tracks[track].name
        message = tr(
            "{a} and {b} both need track {track} at {first} at {time}.", track=name, **fields
        )
    elif narrowed := _narrowed(traffic, (later, earlier), place):
        row, (bar, *more) = narrowed
        number = named(row)
        words = _NONE_OF_USE if more else _NONE_FREE[bar]
        message = tr(words, train=number, **fields)
    else:
        message = tr("{first} has no track free for {b} at {time}, until {a} has left.", **fields)
    return message


def as_problem(project: Project, traffic: Traffic, conflict: np.void) -> Problem:
    kind, earlier, later, place, time_s, _, _, days, day = conflict.item()
    ids, line = (traffic.train_ids[earlier], traffic.train_ids[later]), traffic.layout.line
    span_m = conflicts.conflict_span_m(traffic, kind, place)
    message = conflict_text(traffic, conflict, lambda train_id: project.train(train_id).number)
    if day:
        dates, is_exact = conflict_dates(traffic, conflict)
        if not traffic.is_dated:
            message += f" ({format_date(date.fromordinal(day))})"
        elif is_exact:
            message += f" ({dates_text(dates, project.calendars)})"
        else:
            message += f" ({tr('first on {date}', date=format_date(date.fromordinal(day)))})"
    elif days != EVERY_DAY:
        message += f" ({format_days(days)})"
    kind_name = conflicts.CONFLICT_KINDS[kind]
    own, position_m = line.locate(sum(span_m) / 2)
    return Problem(kind_name, Severity.ERROR, own.id, ids, position_m, message, time_s)
