"""Where a problem is, in terms that do not depend on whose way it was found on."""

from typing import NamedTuple

from zuglauf.core.support.problems import Kind, Severity
from zuglauf.model.line import Line

_DIGITS = 6  # of a position: on two axes it differs in the last bits


class Cause(NamedTuple):
    """What problems must share to be told together."""

    severity: Severity
    kind: Kind
    is_conflict: bool
    is_particular: bool = False  # of particular trains, and not of their pattern


class LineSpan(NamedTuple):
    """A point or a stretch of a stored line, by that one's own positions."""

    line_id: str
    start_m: float
    end_m: float


class Spot(NamedTuple):
    """A cause at one place: a point, or a stretch that may run over several lines."""

    cause: Cause
    start_m: float  # as far as it lies on the trunk that lists it
    end_m: float
    spans: tuple[LineSpan, ...]
    names: tuple[str, ...]  # of the point, or of both ends


def spot_of(cause: Cause, trunk: Line, axis: Line, one_m: float, other_m: float) -> Spot:
    """A place on any axis, such as a train's own way, as the trunk has it that lists it."""
    low_m, high_m = sorted((one_m, other_m))
    parts = [p for p in axis.parts if min(p.end_m, high_m) - max(p.start_m, low_m) > 1e-6]
    spans, on_trunk = list[LineSpan](), list[float]()
    for part in parts or [axis.part_at(low_m)]:
        ends_m = (max(part.start_m, low_m), min(part.end_m, high_m)) if parts else (low_m, high_m)
        own_m = [round(part.own_m(each), _DIGITS) for each in ends_m]
        spans.append(LineSpan(part.line.id, min(own_m), max(own_m)))
        there_m = (trunk.position_of(part.line.id, each) for each in own_m)
        on_trunk += [each for each in there_m if each is not None]
    names = [_name(axis, each) for each in dict.fromkeys((low_m, high_m))]
    if on_trunk[0] > on_trunk[-1]:
        names.reverse()
    return Spot(cause, min(on_trunk), max(on_trunk), tuple(sorted(set(spans))), tuple(names))


def _name(line: Line, position_m: float) -> str:
    names = (each.name for each in line.stations if abs(each.position_m - position_m) < 1e-6)
    return next(names, None) or line.place(position_m)
