"""One line from pieces of the lines that runs of railML 2 tracks were read as."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any

from zuglauf.exchange.formats.railml.chains import Chain, Span
from zuglauf.exchange.merging.posts import Count, chainage_of
from zuglauf.exchange.merging.survey import curve_formula_for, profile_from_gradients
from zuglauf.model.edits.line import stations_with_ends
from zuglauf.model.line import Band, Curve, Line, Stretch

_LEAST_JUMP_M = 1.5


def spliced(
    chain: Chain, lines: Mapping[str, Line], with_posts: Collection[str], notes: list[str]
) -> Line:
    """The chain as a line with bare ends. Runs that are not `with_posts` count on."""
    end_m = chain.length_m
    gradients, counts = list[tuple[float, float]](), list[Count]()
    bands: dict[str, list[Any]] = {band.value: [] for band in Band}
    for start_m, span in chain.laid():
        line = lines[span.run]
        for nth, (here, ahead) in enumerate(pairwise(line.profile)):
            if ends := _within(span, start_m, here.position_m, ahead.position_m):
                gradients.append((ends[0], round(span.sense * line.gradient_permille(nth), 9)))
        for band, own in _bands(line, span.sense):
            for each in own:
                if ends := _within(span, start_m, each.start_m, each.end_m):
                    if isinstance(each, Curve) and span.sense < 0:
                        each = replace(each, left_hand=not each.left_hand)
                    bands[band].append(replace(each, start_m=ends[0], end_m=ends[1]))
        if span.run in with_posts and not span.is_borrowed:
            for count in sorted(_counts(line, span, start_m)):
                known = counts[-1] if counts and counts[-1].sense == count.sense else None
                if not known or abs(known.at(count.position_m) - count.chainage_m) >= _LEAST_JUMP_M:
                    counts.append(count)
    laid: dict[str, Any] = {key: _tidy(stretches) for key, stretches in bands.items()}
    if laid[Band.FORWARD_LIMITS] == laid[Band.REVERSE_LIMITS]:
        laid |= {
            Band.LIMITS: laid[Band.FORWARD_LIMITS],
            Band.FORWARD_LIMITS: (),
            Band.REVERSE_LIMITS: (),
        }
    return Line(
        "-",
        profile_from_gradients(sorted(gradients), 0, end_m),
        stations_with_ends((), 0, end_m),
        chainage=chainage_of(counts or [Count(0, 0, 1)], end_m, notes),
        curve_formula=curve_formula_for(laid[Band.CURVES], notes),
        wires_stated=any(lines[span.run].wires_stated for span in chain.spans),
        **laid,
    )


def _within(span: Span, start_m: float, low_m: float, high_m: float) -> tuple[float, float] | None:
    """What a span has of a stretch of its run, as positions on the chain."""
    first_m, last_m = sorted(span.sense * (each - span.from_m) for each in (low_m, high_m))
    first_m, last_m = max(first_m, 0), min(last_m, span.length_m)
    if last_m - first_m < 0.01:
        return None
    return round(start_m + first_m, 6), round(start_m + last_m, 6)


def _bands(line: Line, sense: int) -> Iterator[tuple[Band, tuple[Stretch, ...]]]:
    """With every limit by its direction, as the runs may differ in that."""
    both = line.limits or line.forward_limits, line.limits or line.reverse_limits
    yield from zip((Band.FORWARD_LIMITS, Band.REVERSE_LIMITS), both[::sense], strict=True)
    yield from (
        (band, line.band(band))
        for band in (Band.CURVES, Band.TUNNELS, Band.BRIDGES, Band.ELECTRIFIED)
    )


def _counts(line: Line, span: Span, start_m: float) -> Iterator[Count]:
    for low_m, high_m, origin_m in line.chainage.runs():
        if ends := _within(span, start_m, low_m, high_m):
            own_m = span.from_m + span.sense * (ends[0] - start_m)
            sense = line.chainage.sense
            yield Count(ends[0], origin_m + sense * own_m, sense * span.sense)


def _tidy(stretches: list[Stretch]) -> tuple[Stretch, ...]:
    """In order, and as one where only a joint parts them."""
    kept = list[Stretch]()
    for each in sorted(stretches, key=lambda each: each.start_m):
        if kept and abs(kept[-1].end_m - each.start_m) < 1e-3:
            longer = replace(each, start_m=kept[-1].start_m)
            is_same = longer == replace(kept[-1], end_m=each.end_m)
            each = replace(each, start_m=kept.pop().start_m if is_same else kept[-1].end_m)
        kept.append(each)
    return tuple(kept)
