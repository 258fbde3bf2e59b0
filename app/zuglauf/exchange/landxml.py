"""LandXML alignments: profile, curves and spirals, ground line and station equations."""

import cmath
import math
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.units import FOOT, KM, MILE, MM
from zuglauf.exchange.imported import Imported
from zuglauf.exchange.markup import Tag, choose
from zuglauf.exchange.survey import curve_formula_for, transition
from zuglauf.model.chainage import Chainage, Jump
from zuglauf.model.checks import free_name, printable_name
from zuglauf.model.edit_line import stations_with_ends
from zuglauf.model.line import Curve, GradientPoint, Line

_UNITS = {
    "meter": 1.0,
    "millimeter": MM,
    "centimeter": 0.01,
    "kilometer": KM,
    "foot": FOOT,
    "feet": FOOT,
    "USSurveyFoot": 1200 / 3937,
    "inch": FOOT / 12,
    "mile": MILE,
    "miles": MILE,
}
_VERTICAL_CURVES = ("ParaCurve", "UnsymParaCurve", "CircCurve")
_RADII = {"Curve": ("radius", "radius"), "Spiral": ("radiusStart", "radiusEnd")}
_ENDLESS = re.compile(r"[+-]?(inf|infinity|1\.#inf0*|[1-9][\d.]*e\+?0*[1-9]\d+)", re.IGNORECASE)
_SAME_PLACE_M = 0.01


def read_landxml(root: Tag, wanted: str | None, profile: str | None = None) -> Imported:
    imported, alignments = Imported(), dict[str, Tag]()
    for tag in root.find(".//Alignment"):
        alignments[free_name(printable_name(tag.get("name") or "Alignment"), alignments)] = tag
    if not alignments:
        raise ZuglaufError(tr("The file has no alignment."))
    lengths = {
        name: tag.number("length", 0) or sum(map(_length, _elements(tag)))
        for name, tag in alignments.items()
    }
    imported.alignments = choose(lengths, wanted, imported.notes)
    name, units = imported.alignments[0], _units(root, imported.notes)
    imported.lines.append(_line(name, alignments[name], lengths[name], *units, imported.notes))
    if root.first("Surfaces/*") or alignments[name].first("CrossSects/*"):
        imported.notes.append(tr("Surfaces and cross-sections were left out."))
    return imported


def _units(root: Tag, notes: list[str]) -> tuple[float, float]:
    """Of lengths, and of heights."""
    if (units := root.first("Units/*")) is None:
        notes.append(tr("The file names no units; metres were taken."))
        return 1.0, 1.0
    linear = units.get("linearUnit") or ("foot" if units.name == "Imperial" else "meter")
    # Writers fill in the schema's default of metres even where all lengths are in feet.
    height = units.get("elevationUnit") if units.name == "Metric" else ""
    for name in filter(None, (linear, height)):
        if name not in _UNITS:
            raise units.error(tr("Its unit must be one of: {units}.", units=", ".join(_UNITS)))
    return _UNITS[linear], _UNITS[height or linear]


def _elements(alignment: Tag) -> Iterator[Tag]:
    return (tag for tag in alignment.find("CoordGeom/*") if tag.name != "Feature")


def _point(element: Tag, name: str) -> complex:
    if (tag := element.first(name)) is None or len(numbers := tag.numbers()) < 2:
        raise element.error(tr("“{key}” is missing.", key=f"length / {name}"))
    return complex(numbers[1], numbers[0])  # northing comes first


def _length(element: Tag) -> float:
    if element.get("length") or element.name not in ("Line", "Curve"):
        if (length := element.number("length")) < 0:
            raise element.error(tr("A stretch must end after it begins."))
        return length
    start, end = _point(element, "Start"), _point(element, "End")
    if element.name == "Line":
        return abs(end - start)
    centre = _point(element, "Center")
    sense = 1 if element.get("rot") == "ccw" else -1
    turn = sense * cmath.phase((end - centre) * (start - centre).conjugate())
    return abs(start - centre) * (turn % math.tau)


def _curvature(element: Tag, attribute: str) -> float:
    """Positive to the right."""
    if _ENDLESS.fullmatch(element.get(attribute)):
        return 0.0
    if element.get(attribute) or element.name == "Spiral":
        radius = abs(element.number(attribute))
    else:
        radius = abs(_point(element, "Start") - _point(element, "Center"))
    return (-1 if element.get("rot") == "ccw" else 1) / max(radius, 1e-3) if radius else 0.0


def _curves(alignment: Tag, unit: float, end_m: float, notes: list[str]) -> tuple[Curve, ...]:
    curves, at_m = list[Curve](), 0.0
    for element in _elements(alignment):
        start_m, at_m = at_m, at_m + _length(element) * unit
        if names := _RADII.get(element.name):
            first, last = (_curvature(element, name) / unit for name in names)
            with at_place(element):
                curves += transition(round(start_m, 6), min(round(at_m, 6), end_m), first, last)
    if at_m and abs(at_m - end_m) > 0.5:
        notes.append(
            tr(
                "The alignment is said to be {length} m long, but its straights and curves add up "
                "to {sum} m.",
                length=round(end_m),
                sum=round(at_m),
            )
        )
    return tuple(curves)


def _points(tag: Tag, pairs: list[tuple[float, float]]) -> list[GradientPoint]:
    """A step in a surveyed line has two heights at one place, of which the first is kept."""
    if any(ahead[0] < here[0] - _SAME_PLACE_M for here, ahead in pairwise(pairs)):
        raise tag.error(tr("The positions must rise."))
    points: list[GradientPoint] = []
    with at_place(tag):
        for position_m, height_m in pairs:
            if not points or position_m > points[-1].position_m + _SAME_PLACE_M:
                points.append(GradientPoint(round(position_m, 6), height_m))
    return points


def _line(
    name: str, alignment: Tag, length: float, unit: float, height_unit: float, notes: list[str]
) -> Line:
    origin, end_m = alignment.number("staStart", 0), round(length * unit, 6)
    if end_m < 10 * _SAME_PLACE_M:
        raise alignment.error(tr("A stretch must end after it begins."))

    def heights(path: str, lists: str) -> list[GradientPoint]:
        """Of several, the one that covers most of the alignment."""
        found = []
        for tag in alignment.find(path):
            pairs = []
            for part in (each for each in tag.find("*") if each.name in lists.split()):
                if len(numbers := part.numbers()) % 2 or not numbers:
                    raise part.error(tr("Pairs of station and height were expected here."))
                pairs += [
                    ((s - origin) * unit, h * height_unit)
                    for s, h in zip(numbers[::2], numbers[1::2], strict=True)
                ]
            if len(points := _points(tag, pairs)) > 1:
                covered_m = min(points[-1].position_m, end_m) - max(points[0].position_m, 0)
                found.append((round(covered_m), tag, points))
        found.sort(key=lambda each: -each[0])
        taken = found.pop(0)[2] if found and found[0][0] > 0 else []
        notes.extend(tr("{what} was left out.", what=tag) for _, tag, _ in found)
        return taken

    design = heights("Profile/ProfAlign", " ".join(("PVI", *_VERTICAL_CURVES)))
    ground = heights("Profile/ProfSurf", "PntList2D")
    if any(alignment.first(f"Profile/ProfAlign/{each}") for each in _VERTICAL_CURVES):
        notes.append(
            tr("Vertical curves were left out; the gradients meet at their intersections.")
        )
    if alignment.first("Cant"):
        notes.append(tr("Cant and its design speeds were left out."))
    if not design:
        notes.append(tr("The alignment has no profile, so the line is level."))
        design = [GradientPoint(m, ground[0].elevation_m if ground else 0) for m in (0, end_m)]
    curves = _curves(alignment, unit, end_m, notes)
    with at_place(alignment):
        return Line(
            name,
            _to_length(design, end_m, notes),
            stations_with_ends((), 0, end_m),
            curves=curves,
            ground=tuple(ground),
            chainage=_chainage(alignment, origin, unit, end_m),
            curve_formula=curve_formula_for(curves, notes),
        )


def _to_length(
    points: list[GradientPoint], end_m: float, notes: list[str]
) -> tuple[GradientPoint, ...]:
    """Cut to the alignment, or continued to its ends at the first and last gradient."""
    short_m = max(points[0].position_m, 0) + max(end_m - points[-1].position_m, 0)
    over_m = max(-points[0].position_m, 0) + max(points[-1].position_m - end_m, 0)
    if short_m > 0.5:
        notes.append(
            tr(
                "The profile was continued by {length} m to the alignment's ends.",
                length=round(short_m),
            )
        )
    if over_m > 0.5:
        notes.append(
            tr(
                "{length} m of the profile lie beyond the alignment and were left out.",
                length=round(over_m),
            )
        )
    whole = Line(
        "-", tuple(points), stations_with_ends((), points[0].position_m, points[-1].position_m)
    )
    inside = (
        point for point in points[1:-1] if _SAME_PLACE_M < point.position_m < end_m - _SAME_PLACE_M
    )
    return (
        GradientPoint(0, whole.elevation_m(0)),
        *inside,
        GradientPoint(end_m, whole.elevation_m(end_m)),
    )


def _chainage(alignment: Tag, origin: float, unit: float, end_m: float) -> Chainage:
    """The profile's stations are internal ones, which run on through every equation."""
    chainage = Chainage(origin * unit)
    equations = alignment.find("StaEquation")
    for equation in sorted(equations, key=lambda each: each.number("staInternal", 0)):
        if equation.get("staIncrement") == "decreasing":
            raise equation.error(tr("The chainage must rise throughout, or fall."))
        if equation.get("staInternal"):
            position_m = (equation.number("staInternal") - origin) * unit
        else:
            position_m = equation.number("staBack") * unit - chainage.runs()[-1][2]
        ahead_m = equation.number("staAhead") * unit
        if position_m <= _SAME_PLACE_M:
            chainage = Chainage(ahead_m - position_m)
        elif position_m < end_m:
            chainage = replace(
                chainage, jumps=(*chainage.jumps, Jump(round(position_m, 6), ahead_m))
            )
    return chainage
