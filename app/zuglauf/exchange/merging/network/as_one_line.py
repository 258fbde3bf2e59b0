"""A corridor as a line that stands alone, for the formats that hold only one."""

from dataclasses import fields, replace

from zuglauf.common.i18n import mark, tr
from zuglauf.exchange.merging.survey import curve_formula_for
from zuglauf.exchange.syntax.notes import Loss, some_of
from zuglauf.model.chainage import Chainage
from zuglauf.model.line import Line, SpeedLimit
from zuglauf.model.network.joined_line import JoinedLine

_RULES = {
    "gauge_m": mark("The gauge"),
    "curve_formula": mark("The curve formula"),
    "axle_load_kg": mark("The axle load"),
    "track_form": mark("The form of track"),
    "coupler_limit_n": mark("The coupler limit"),
    "max_axles": mark("The number of axles"),
    "brakes": mark("The brake rules"),
    "signalling": mark("The signalling"),
    "design": mark("The design rules"),
    "cross_section": mark("The cross-section"),
    "tabular": mark("The method of timing"),
}


def as_one_line(line: Line, notes: list[str]) -> Line:
    if not isinstance(line, JoinedLine):
        return line
    first = line.parts[0].line
    made = {each.name: getattr(line, each.name) for each in fields(Line)}
    sense = line.chainage.sense_at(line.start_m)
    made["chainage"] = Chainage(line.chainage.at(line.start_m) - sense * line.start_m, sense < 0)
    if any(curve.radius_m <= line.curve_formula.offset_m for curve in line.curves):
        made["curve_formula"] = curve_formula_for(line.curves, notes)
    if any(part.line.speed_ms != first.speed_ms for part in line.parts):
        made |= {"speed_ms": None, "limits": _with_line_speeds(line)}
    notes.append(
        Loss(
            tr(
                "The corridor was written as one line, with its chainage counted on from the "
                "start. Its junctions, their turnout speeds and any reversal were left out."
            )
        )
    )
    for other in {part.line.id: part.line for part in line.parts}.values():
        if lost := [tr(n) for key, n in _RULES.items() if _rule(other, key) != _rule(first, key)]:
            note = tr(
                "The part on “{line}” got these rules of “{first}” for its own: {rules}.",
                line=other.name,
                first=first.name,
                rules=some_of(lost),
            )
            notes.append(Loss(note))
    return Line(**made)


def _rule(line: Line, key: str) -> object:
    if key == "tabular":  # what is set by hand for a place is carried over
        return replace(line.tabular, own_sections=(), borders=(), block_limits=())
    return getattr(line, key)


def _with_line_speeds(line: JoinedLine) -> tuple[SpeedLimit, ...]:
    """The limits, with each part's line speed wherever none is set."""
    limits = list(line.limits)
    for part in line.parts:
        within = [e for e in line.limits if e.start_m < part.end_m and part.start_m < e.end_m]
        borders_m = [part.start_m, *(m for e in within for m in (e.start_m, e.end_m)), part.end_m]
        for start_m, end_m in zip(borders_m[::2], borders_m[1::2], strict=True):
            if part.line.speed_ms and start_m < end_m:
                limits.append(SpeedLimit(start_m, end_m, part.line.speed_ms))
    return tuple(sorted(limits, key=lambda each: each.start_m))
