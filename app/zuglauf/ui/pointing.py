"""Pointing out a stretch of a train's way on the line or corridor that is shown."""

from collections.abc import Iterator, Sequence

from zuglauf.model.line import Line
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Place

_Span = tuple[float, float]


def point_out(
    document: Document, way: Line, spans_m: Sequence[_Span], time_s: float | None = None
) -> None:
    """What lies on another line is left out."""
    line = document.line
    shown = spans_m if way is line else [s for each in spans_m for s in _on(line, way, each)]
    document.located.emit(Place(tuple(shown), time_s))


def _on(line: Line, way: Line, span_m: _Span) -> Iterator[_Span]:
    for part in way.parts:
        low_m, high_m = sorted(map(part.own_m, span_m))
        for other in (each for each in line.parts if each.line.id == part.line.id):
            starts_m, ends_m = zip((low_m, high_m), part.own_span_m, other.own_span_m, strict=True)
            if max(starts_m) < min(ends_m) or max(starts_m) == min(ends_m) == low_m == high_m:
                start_m, end_m = sorted(map(other.joined_m, (max(starts_m), min(ends_m))))
                yield start_m, end_m
