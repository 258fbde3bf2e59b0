"""The kinds of stretch: how each is named, made, labelled and typed."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from zuglauf.common.i18n import mark, tr
from zuglauf.common.measures import Measures, Quantity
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


@dataclass(frozen=True)
class BandKind:
    """How the stretches of one band are named, made and typed."""

    name: str  # of one stretch
    plural: str
    make: Callable[[float, float, Measures], Stretch]
    value: str = ""  # the field that is typed, if there is one
    value_name: str = ""
    quantity: Callable[[Measures], Quantity] = lambda _: Quantity()

    def figure(self, stretch: Stretch, line: Line) -> str:
        return self.quantity(line.measures).figure(getattr(stretch, self.value))

    def with_value(self, stretch: Stretch, line: Line, text: str) -> Stretch:
        if isinstance(stretch, Curve):  # its band shows R 500 m
            text = text.strip().removeprefix("R").removeprefix("r")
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
        mark("Neutral section"), mark("Neutral sections"), lambda a, b, _: Stretch(a, b)
    ),
    Band.ALLOWANCES: BandKind(
        mark("Allowance"), mark("Allowances"), lambda a, b, _: Allowance(a, b, 60 / (b - a))
    ),
}


def bands_in_lane(band: Band) -> tuple[Band, ...]:
    """The bands that are drawn in one lane: the three kinds of limit share theirs."""
    return LIMIT_BANDS if band == Band.LIMITS else (band,)


def stretch_text(band: Band, stretch: Stretch, line: Line) -> str:

    kind = BAND_KINDS[band]
    if not kind.value or band == Band.TUNNELS:
        return tr(kind.name)
    value = kind.quantity(line.measures).rounded(0).text(getattr(stretch, kind.value))
    return f"R {value}" if band == Band.CURVES else value
