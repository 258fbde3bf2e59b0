"""A group of problems in plain words."""

from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import format_minutes_up
from zuglauf.core.planning.problem_groups import Group, Level
from zuglauf.core.support.problems import Kind

_OF_PAIRS = {
    Kind.OPPOSING: mark("{count} times, opposing trains need the same single track {where}."),
    Kind.OVERTAKING: mark("{count} times, a train overtakes on the open line {where}."),
    Kind.HEADWAY: mark("{count} times, a train follows {minutes} min too closely {where}."),
    Kind.STATION_FULL: mark("{count} times, a train finds no track free {where}."),
    Kind.TOO_LONG: mark("{count} times, trains meet with no track long enough {where}."),
    Kind.JUNCTION: mark("{count} times, two trains need the same points {where}."),
}
_OF_TRAINS = {
    Kind.TIME_TOO_SHORT: mark("{trains} trains are {minutes} min short {where}."),
    Kind.TURNROUND: mark("{trains} trains are {minutes} min short of time to reverse {where}."),
    Kind.STALL: mark("{trains} trains stall {where}."),
    Kind.BRAKES: mark("{trains} trains do not meet the brake rules {where}."),
    Kind.GAUGE: mark("{trains} trains have vehicles of another gauge {where}."),
    Kind.AXLE_LOAD: mark("{trains} trains have axles too heavy for the line {where}."),
    Kind.NO_SUPPLY: mark("{trains} electric trains have no supply {where}."),
    Kind.OVERLOAD: mark("{trains} trains haul more than their slot load {where}."),
    Kind.TOO_LONG: mark("{trains} trains are too long for their track {where}."),
    Kind.UNUSABLE_TRACK: mark("{trains} trains have no track that they may use {where}."),
    Kind.UNKNOWN_TRACK: mark("{trains} trains are booked on a track that is missing {where}."),
    Kind.UNCHECKED: mark("{trains} trains have no times {where}, so conflicts are not found."),
}


def describe(group: Group) -> str:
    if group.level == Level.PROBLEM:
        return group.worst.message
    cause, trains = group.cause, len(group.train_ids)
    has_words = trains > 1 and cause.kind in _OF_TRAINS and not cause.is_particular
    if not (cause.is_conflict or has_words):
        return tr(
            "{count} alike. The worst: {problem}", count=len(group), problem=group.worst.message
        )
    least, most = (format_minutes_up(each) for each in group.extents)
    return tr(
        (_OF_PAIRS if cause.is_conflict else _OF_TRAINS)[cause.kind],
        count=len(group),
        trains=trains,
        minutes=most if least == most else tr("up to {figure}", figure=most),
        where=_where(group),
    )


def with_remark(message: str, remark: str) -> str:
    """An accepted problem with its remark, on one line."""
    return tr("{problem} Remark: {remark}", problem=message, remark=" ".join(remark.split()))


def _where(group: Group) -> str:
    if group.level == Level.CAUSE:
        return tr("at {count} places", count=len(group.spots))
    first, *last = group.spots[0].names
    if not last:
        return tr("at {place}", place=first)
    return tr("between {first} and {last}", first=first, last=last[0])
