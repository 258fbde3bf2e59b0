"""A conflict as a problem in plain words."""

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.common.notation import (
    EVERY_DAY,
    format_days,
    format_minutes_up,
    format_time,
)
from zuglauf.core.support.problems import Problem, Severity
from zuglauf.core.traffic import conflicts
from zuglauf.core.traffic.occupancy import Traffic
from zuglauf.model.project import Project


def as_problem(project: Project, traffic: Traffic, conflict: np.void) -> Problem:
    kind, earlier, later, place, time_s, overlap_s, _, days = conflict.item()
    line = traffic.layout.line
    ids = (traffic.train_ids[earlier], traffic.train_ids[later])
    span_m = conflicts.conflict_span_m(traffic, kind, place)
    ends = [line.stations[i] for i in conflicts.conflict_places(traffic.layout, kind, place)]
    first, last = ends[::-1] if traffic.reverse[later] else ends
    fields = {
        "a": project.train(ids[0]).number,
        "b": project.train(ids[1]).number,
        "first": first.name,
        "last": last.name,
        "time": format_time(time_s, seconds=False),
        "minutes": format_minutes_up(overlap_s),
    }
    if kind == conflicts.OPPOSING:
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
    else:
        message = tr("{first} has no track free for {b} at {time}, until {a} has left.", **fields)
    if days != EVERY_DAY:
        message += f" ({format_days(days)})"
    kind_name = conflicts.CONFLICT_KINDS[kind]
    own, position_m = line.locate(sum(span_m) / 2)
    return Problem(kind_name, Severity.ERROR, own.id, ids, position_m, message, time_s)
