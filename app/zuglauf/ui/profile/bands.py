"""The kinds of stretch: how each is named, made, labelled and typed."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from zuglauf.common.i18n import mark, tr
from zuglauf.common.measures import Measures, Quantity
from zuglauf.common.notation import parse_duration
from zuglauf.common.units import KW, MINUTE
from zuglauf.model.edits.line import with_time
from zuglauf.model.line import (
    LIMIT_BANDS,
    Allowance,
    Band,
    Curve,
    Line,
    SpeedLimit,
    Stretch,
    Tunnel,
)
from zuglauf.model.project import Project
from zuglauf.model.vehicles import Power

KILOWATTS = Quantity("kW", KW, 0)  # of a charger, on a line in miles too
_MINUTES = Quantity("min", MINUTE, 2)
_ON_THE_WIRE = (Power.ELECTRIC, Power.BATTERY, Power.BI_MODE)


@dataclass(frozen=True)
class BandKind:
    """How the stretches of one band are named, made and typed."""

    name: str  # of one stretch
    plural: str
    make: Callable[[float, float, Measures], Stretch]
    value: str = ""  # the field that is typed, if there is one
    value_name: str = ""
    quantity: Callable[[Measures], Quantity] = lambda _: Quantity()
    length_m: float = 500  # of one that a menu adds

    def figure(self, stretch: Stretch, line: Line) -> str:
        return self.quantity(line.measures).figure(getattr(stretch, self.value))

    def with_value(self, stretch: Stretch, line: Line, text: str) -> Stretch:
        if isinstance(stretch, Curve):  # its band shows R 500 m
            text = text.strip().removeprefix("R").removeprefix("r")
        if isinstance(stretch, Allowance):
            return with_time(stretch, parse_duration(text))
        change: dict[str, Any] = {self.value: self.quantity(line.measures).parse(text)}
        return replace(stretch, **change)


def _limit(name: str, plural: str) -> BandKind:
    return BandKind(
        name,
        plural,
        lambda a, b, measures: SpeedLimit(
            a, b, (40 if measures.imperial else 60) * measures.speed.scale
        ),
        "speed_ms",
        mark("Speed"),
        lambda measures: measures.speed,
    )


BAND_KINDS = {
    Band.CURVES: BandKind(
        mark("Curve"),
        mark("Curves"),
        lambda a, b, measures: Curve(
            a, b, (1650 if measures.imperial else 500) * measures.length.scale
        ),
        "radius_m",
        mark("Radius"),
        lambda measures: measures.length,
    ),
    Band.LIMITS: _limit(mark("Speed limit"), mark("Speed limits")),
    Band.FORWARD_LIMITS: _limit(mark("Speed limit"), mark("Speed limits, outward only")),
    Band.REVERSE_LIMITS: _limit(mark("Speed limit"), mark("Speed limits, return only")),
    Band.TUNNELS: BandKind(
        mark("Tunnel"),
        mark("Tunnels"),
        lambda a, b, _: Tunnel(a, b),
        "air_factor",
        mark("Air factor"),
    ),
    Band.BRIDGES: BandKind(mark("Bridge"), mark("Bridges"), lambda a, b, _: Stretch(a, b)),
    Band.DOUBLE_TRACK: BandKind(
        mark("Double track"), mark("Double track"), lambda a, b, _: Stretch(a, b)
    ),
    Band.ELECTRIFIED: BandKind(mark("Wire"), mark("Wires"), lambda a, b, _: Stretch(a, b)),
    Band.NEUTRAL_SECTIONS: BandKind(
        mark("Neutral section"),
        mark("Neutral sections"),
        lambda a, b, _: Stretch(a, b),
        length_m=100,
    ),
    Band.ALLOWANCES: BandKind(
        mark("Allowance"),
        mark("Allowances"),
        lambda a, b, _: Allowance(a, b, MINUTE / max(b - a, 2)),
        "time_s",
        mark("Allowance"),
        lambda _: _MINUTES,
        1000,
    ),
}


def bands_in_lane(band: Band) -> tuple[Band, ...]:
    """The bands that are drawn in one lane: the three kinds of limit share theirs."""
    if band == Band.ELECTRIFIED:
        return band, Band.NEUTRAL_SECTIONS
    return LIMIT_BANDS if band == Band.LIMITS else (band,)


def wires_matter(project: Project) -> bool:
    """Whether it has a wire or a charger, or a vehicle that could use one."""
    return any(each.power in _ON_THE_WIRE for each in project.locomotives) or any(
        line.electrified or line.neutral_sections or any(s.charger_w for s in line.stations)
        for line in project.lines
    )


def stretch_text(band: Band, stretch: Stretch, line: Line) -> str:
    kind = BAND_KINDS[band]
    if isinstance(stretch, Allowance):
        return f"+{_MINUTES.text(stretch.time_s)}"
    if not kind.value or band == Band.TUNNELS:
        return tr(kind.name)
    value = kind.quantity(line.measures).rounded(0).text(getattr(stretch, kind.value))
    return f"R {value}" if band == Band.CURVES else value
