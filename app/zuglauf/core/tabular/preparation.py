"""The work done once for a line and direction: columns 1 to 5 of Geibel's forms III and IV."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

import numpy as np

from zuglauf.core.resistance import curve_resistance_permille
from zuglauf.core.route import Route, route_of
from zuglauf.core.sections import ruling_gradients
from zuglauf.core.tabular import pieces as steps
from zuglauf.core.tabular.blocks import Block, blocks_of
from zuglauf.core.tabular.pieces import Piece, Rule
from zuglauf.model.line import Curve, Line, Station

_WIDEST_M, _SHARP_M = 600.0, 400.0
_CURVES_IGNORED_UP_TO = 0.1  # of the block section
_SHORT_STRAIGHT_M = 50.0  # between two curves, it counts as curve


@dataclass(frozen=True)
class Row:
    pieces: tuple[Piece, ...]  # one, except that all falls share a row
    length_m: float
    radius_m: float | None = None
    curve_permille: float = 0.0

    @property
    def permille(self) -> float | None:
        """None when falling."""
        return None if self.pieces[0].falls else self.pieces[0].permille

    @property
    def behind_crest(self) -> bool:
        return self.pieces[0].behind_crest

    @property
    def rise_permille(self) -> float:
        return (self.permille or 0) + self.curve_permille


@dataclass(frozen=True)
class PreparedBlock:
    """In the direction of travel, by the route's distances."""

    first: Station
    last: Station
    start_m: float
    end_m: float
    limit_ms: float
    limit_is_proposed: bool
    pieces: tuple[Piece, ...]
    rows: tuple[Row, ...]
    ruling_gradient: float  # of the true profile, rising or falling
    ruling_rise: float

    def mean_rise_permille(self, piece: Piece) -> float:
        """Of a level or rising piece, with the resistance of its curves spread over it."""
        rows = (row for row in self.rows if row.pieces[0] is piece)
        return piece.permille + sum(r.curve_permille * r.length_m for r in rows) / piece.length_m


def prepare(route: Route) -> tuple[PreparedBlock, ...]:
    if "prepared" not in route.memo:
        other = route_of(route.line, not route.reverse)
        forward, backward = (other, route) if route.reverse else (route, other)
        curves = counted_curves(route.line)
        if route.reverse:
            curves = [replace(c, start_m=-c.end_m, end_m=-c.start_m) for c in reversed(curves)]
        prepared: list[PreparedBlock] = []
        for block in blocks_of(forward, backward)[:: -1 if route.reverse else 1]:
            before = prepared[-1].pieces[-1] if prepared else None
            prepared.append(_prepared(route, forward, block, curves, before))
        route.memo["prepared"] = tuple(prepared)
    blocks: tuple[PreparedBlock, ...] = route.memo["prepared"]
    return blocks


def counted_curves(line: Line) -> list[Curve]:
    """Those up to 600 m, and wider ones that are reverse curves between two such."""

    def is_between_sharper(before: Curve, curve: Curve, after: Curve) -> bool:
        close = all(
            b.start_m - a.end_m <= _SHORT_STRAIGHT_M for a, b in pairwise((before, curve, after))
        )
        reverses = before.left_hand != curve.left_hand != after.left_hand
        return close and reverses and max(before.radius_m, after.radius_m) <= _WIDEST_M

    return [
        curve
        for index, curve in enumerate(line.curves)
        if curve.radius_m <= _WIDEST_M
        or (
            0 < index < len(line.curves) - 1
            and is_between_sharper(*line.curves[index - 1 : index + 2])
        )
    ]


def _prepared(
    route: Route, forward: Route, block: Block, curves: Sequence[Curve], before: Piece | None
) -> PreparedBlock:
    start_m, end_m = sorted(map(route.distance_m, (block.start_m, block.end_m)))
    curves = [curve for curve in curves if curve.start_m < end_m and curve.end_m > start_m]
    # Where the block post stands on a summit's level piece, the part beyond may join the fall.
    behind, ahead = (route.gradient.value_at(start_m + side_m) for side_m in (-5, 5))
    on_summit = abs(behind - ahead) < 0.1 and ahead <= route.line.tabular.slight_rise_permille
    pieces = _by_the_rules(route, forward, start_m, end_m, curves, None if on_summit else before)
    for own in route.line.tabular.own_sections:
        low_m, high_m = sorted((route.distance_m(own.start_m), route.distance_m(own.end_m)))
        low_m, high_m = max(low_m, start_m), min(high_m, end_m)
        if own.reverse == route.reverse and high_m - low_m > 1:
            pieces = steps.with_own(pieces, _own_piece(route, forward, low_m, high_m, curves))
    pieces = steps.crests_marked(pieces, before)
    rows = _rows(route.line, pieces, curves)
    first, last = (block.last, block.first) if route.reverse else (block.first, block.last)
    steepest = round(max(ruling_gradients(route, start_m, end_m)), 1)
    return PreparedBlock(
        first, last, start_m, end_m, block.limit_ms, block.is_proposed,
        tuple(pieces), tuple(rows), steepest, _ruling_rise(rows),
    )  # fmt: skip


def _by_the_rules(
    route: Route,
    forward: Route,
    start_m: float,
    end_m: float,
    curves: Sequence[Curve],
    before: Piece | None,
) -> list[Piece]:
    low_m, high_m = sorted(map(route.position_m, (start_m, end_m)))
    xs = forward.distances_m
    under = slice(max(int(xs.searchsorted(low_m, "right")) - 1, 0), xs.searchsorted(high_m) + 1)
    profile = xs[under].tobytes(), forward.heights_m[under].tobytes()
    sharp = tuple(curve for curve in curves if curve.radius_m <= _SHARP_M)
    rules = route.line.tabular
    settings = rules.mostly_level, rules.slight_rise_permille
    return list(_pieces(profile, low_m, high_m, route.reverse, sharp, before, *settings))


@lru_cache(maxsize=2048)
def _pieces(
    profile: tuple[bytes, bytes],
    low_m: float,
    high_m: float,
    reverse: bool,
    sharp: tuple[Curve, ...],
    before: Piece | None,
    level_share: float,
    slight_rise_permille: float,
) -> tuple[Piece, ...]:
    """Remembered by value, so that an edit works out only the block sections that it touches."""
    xs, heights = (np.frombuffer(each, np.float64) for each in profile)
    # Averaging does not depend on the direction, so it is always done the same way round.
    pieces = steps.averaged(steps.as_built(xs, heights, low_m, high_m))
    if reverse:
        pieces = [piece.mirrored() for piece in reversed(pieces)]
    pieces = steps.mostly_level(steps.slight_falls_level(pieces), level_share)
    pieces = steps.crests_marked(steps.attached(pieces, sharp), before)
    return tuple(steps.falls_merged(pieces, sharp, slight_rise_permille))


def _own_piece(
    route: Route, forward: Route, start_m: float, end_m: float, curves: Sequence[Curve]
) -> Piece:
    """Its mean gradient; but what the rules make one piece of keeps their figure when locked."""
    pieces = _by_the_rules(route, forward, start_m, end_m, curves, None)
    if len(pieces) > 1:
        low_m, high_m = np.interp((start_m, end_m), route.distances_m, route.heights_m).tolist()
        mean = Piece(start_m, end_m, 1000 * (high_m - low_m) / (end_m - start_m))
        pieces = steps.slight_falls_level([mean])
    return replace(pieces[0], rules=(Rule.OWN,))


def _rows(line: Line, pieces: Sequence[Piece], curves: Sequence[Curve]) -> list[Row]:
    climbs = [piece for piece in pieces if not piece.falls]
    curved = [_curved_row(line, piece, curves) for piece in climbs]
    block_m = pieces[-1].end_m - pieces[0].start_m
    count = sum(row.length_m for row in curved) > _CURVES_IGNORED_UP_TO * block_m + 1e-6
    rows = []
    for piece, in_curves in zip(climbs, curved, strict=True):
        rows += [Row((piece,), piece.length_m - count * in_curves.length_m), *[in_curves] * count]
    falls = tuple(piece for piece in pieces if piece.falls)
    rows.append(Row(falls, sum(piece.length_m for piece in falls)))
    return [row for row in rows if row.length_m > 1e-6]


def _curved_row(line: Line, piece: Piece, curves: Sequence[Curve]) -> Row:
    """All the curves of a piece, as one of the mean resistance."""
    parts = [
        (max(curve.start_m, piece.start_m), min(curve.end_m, piece.end_m), curve.radius_m)
        for curve in curves
        if curve.start_m < piece.end_m and curve.end_m > piece.start_m
    ]
    if not parts:
        return Row((piece,), 0)
    formula, lengths_m = line.curve_formula, [end - start for start, end, _ in parts]
    mean = float(
        np.average([curve_resistance_permille(r, formula) for *_, r in parts], weights=lengths_m)
    )
    straights_m = (after[0] - before[1] for before, after in pairwise(parts))
    length_m = sum(lengths_m) + sum(each for each in straights_m if each <= _SHORT_STRAIGHT_M)
    radius_m = formula.factor_m / mean + formula.offset_m if mean else min(r for *_, r in parts)
    return Row((piece,), min(round(length_m, -1), piece.length_m), round(radius_m), mean)


def _ruling_rise(rows: Sequence[Row]) -> float:
    block_m = sum(row.length_m for row in rows)
    rising_m = sum(row.length_m for row in rows if row.permille)
    curved_m = sum(row.length_m for row in rows if row.radius_m)
    with_curves = rising_m > block_m / 2 and curved_m > block_m / 2
    return round(max(row.rise_permille if with_curves else row.permille or 0 for row in rows), 1)
