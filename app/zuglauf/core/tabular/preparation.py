"""The work done once for a line and direction: columns 1 to 5 of Geibel's forms III and IV."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.support.derived import derived
from zuglauf.core.support.latest import Latest
from zuglauf.core.tabular import pieces as steps
from zuglauf.core.tabular.blocks import Block, Place, Unhashed, blocks_of
from zuglauf.core.tabular.pieces import Piece, Rule
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.vehicles.resistance import curve_resistance_permille
from zuglauf.model.line import Curve, Line, Part
from zuglauf.model.rules import CurveFormula
from zuglauf.model.station import Station
from zuglauf.model.tabular import TabularRules

_BLOCKS_KEPT = 2048
_WIDEST_M, _SHARP_M = 600.0, 400.0
_CURVES_IGNORED_UP_TO = 0.1  # of the block section
_SHORT_STRAIGHT_M = 50.0  # between two curves, it counts as curve


@dataclass(frozen=True)
class Row:
    """A row of the form: the straight or the curved part of a piece, or all of a block's falls."""

    pieces: tuple[Piece, ...]  # one, except that all falls share a row
    length_m: float
    radius_m: float | None = None
    curve_permille: float = 0.0

    @property
    def permille(self) -> float | None:
        """Its gradient without the curves; None when falling."""
        return None if self.pieces[0].falls else self.pieces[0].permille

    @property
    def behind_crest(self) -> bool:
        return self.pieces[0].behind_crest

    @cached_property
    def rise_permille(self) -> float:
        return (self.permille or 0) + self.curve_permille


@dataclass(frozen=True)
class PreparedBlock:
    """A block section ready for timing any train, by the distances of the directed line."""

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
    true_rise: bytes = field(repr=False)  # of an array: the end of each step, and its rise

    @cached_property
    def mean_rises_permille(self) -> dict[float, float]:
        """The rise of each piece by its start, with the resistance of its curves spread over it."""
        rises = {piece.start_m: piece.permille for piece in self.pieces}
        for row in self.rows:
            piece = row.pieces[0]
            rises[piece.start_m] += row.curve_permille * row.length_m / piece.length_m
        return rises

    @cached_property
    def _true_steps(self) -> list[list[float]]:
        steps: list[list[float]] = _pairs(self.true_rise).tolist()
        return steps

    def true_falls(self, start_m: float, end_m: float) -> list[tuple[float, float]]:
        """The true gradients of a stretch, curves included, and level where it rises.

        Each is an end, and the gradient up to there.
        """
        edges, rises = self._true_steps
        first, last = bisect_right(edges, start_m), bisect_left(edges, end_m)
        ends_m = *edges[first:last], end_m
        return [(end, min(rise, 0)) for end, rise in zip(ends_m, rises[first:], strict=False)]


@dataclass(frozen=True, eq=False)
class _Site:
    """A block section, but for its profile. Equal ones are one object, and so cheap as keys."""

    first: Station
    last: Station
    start_m: float
    end_m: float
    reverse: bool
    curves: tuple[Curve, ...]
    formula: CurveFormula
    rules: TabularRules
    against_trunk: bool  # the positions of the axis grow against those of its own trains' way


class _PartRules(NamedTuple):
    """What a block section takes from the stored line that it lies on."""

    start_m: float
    formula: CurveFormula
    rules: TabularRules
    against_trunk: bool


_Places = Sequence[Place]
_Points = bytes  # of an array, which is quick to cut and to hash: a position and a height each
_site_of = lru_cache(maxsize=_BLOCKS_KEPT)(_Site)


@derived
def prepare(directed: DirectedLine) -> tuple[PreparedBlock, ...]:
    """The line's block sections, in the order of travel and ready for timing.

    One that an edit has not touched is the same object as before.
    """
    if directed.turnouts:  # which are local limits
        return prepare(directed.plain)
    if directed.stints:
        return tuple(
            block
            for start_m, end_m, own in directed.stints
            for block in prepare(own)
            if block.start_m < end_m and block.end_m > start_m
        )
    line, way = directed.line, -1 if directed.reverse else 1
    blocks, both_ways = _outline(line).get((), lambda: _outlined(directed, directed.opposite))
    sites, (starts_m, ends_m, slight) = both_ways[directed.reverse]
    positions_m, (edges_m, rises) = way * directed.distances_m[::way], directed.rise
    low_m, high_m = (-ends_m, -starts_m) if directed.reverse else (starts_m, ends_m)
    profiles = _cut(
        (positions_m, directed.heights_m[::way]),
        np.maximum(positions_m.searchsorted(low_m, "right") - 1, 0),
        positions_m.searchsorted(high_m),
    )
    true_rises = _cut(
        (np.append(edges_m, np.inf), rises),
        edges_m.searchsorted(starts_m, "right"),
        edges_m.searchsorted(ends_m),
    )
    # Where the block post stands on a summit's level piece, the part beyond may join the fall.
    behind, ahead = directed.gradient.at(starts_m - 5), directed.gradient.at(starts_m + 5)
    summits = ((abs(behind - ahead) < 0.1) & (ahead <= slight)).tolist()
    if directed.lines[0] is not line:
        profiles = [
            _stored_points(line, b) or p for b, p in zip(blocks[::way], profiles, strict=True)
        ]
    prepared, before_permille = [], None
    for block, *own, on_summit in zip(
        blocks[::way], sites, profiles, true_rises, summits, strict=True
    ):
        prepared.append(_prepared(*own, before_permille, block[4:], on_summit=on_summit))
        before_permille = prepared[-1].pieces[-1].permille
    return tuple(prepared)


def outline_once(one: DirectedLine, other: DirectedLine) -> None:
    """Spares `prepare` laying out the opposite direction, for one who has both."""
    _outline(one.line).get((), lambda: _outlined(one, other))


def _cut(columns: tuple[Floats, Floats], firsts: Ints, lasts: Ints) -> list[bytes]:
    """Of two columns, the rows from each first up to and with its last."""
    table = np.empty((len(columns[0]), 2))
    table[:, 0], table[:, 1] = columns
    whole, size = table.tobytes(), table.strides[0]
    ends = zip(firsts.tolist(), lasts.tolist(), strict=True)
    return [whole[size * first : size * (last + 1)] for first, last in ends]


def _pairs(rows: bytes) -> Floats:
    """The two columns of what `_cut` gives."""
    return np.frombuffer(rows).reshape(-1, 2).T


_Sites = tuple[list[_Site], Floats]  # with rows of their starts, ends and slight rises
_Outline = tuple[list[Block], dict[bool, _Sites]]  # by position, and each direction's sites


@derived
def _outline(_line: Line) -> Latest[_Outline]:
    return Latest()


def _outlined(one: DirectedLine, other: DirectedLine) -> _Outline:
    line, blocks = one.line, blocks_of(other, one) if one.reverse else blocks_of(one, other)
    places, parts = [block[:4] for block in blocks], [_rules_of(line, p) for p in line.parts]
    return blocks, _both_ways(Unhashed(places), Unhashed(line.curves), Unhashed(parts))


@lru_cache(maxsize=8)
def _both_ways(
    places: _Places, curves: Sequence[Curve], parts: Sequence[_PartRules]
) -> dict[bool, _Sites]:
    return {way: _sites(places, curves, parts, reverse=way) for way in (False, True)}


def _rules_of(line: Line, part: Part) -> _PartRules:
    rules = part.line.tabular
    if part.line is not line:  # which has the hand-set sections by its own positions
        rules = replace(rules, own_sections=line.tabular.own_sections)
    return _PartRules(part.start_m, part.line.curve_formula, rules, part.against_trunk)


def _stored_points(line: Line, block: Block) -> _Points | None:
    """The points under a block section of a line that was moved, with their heights as stored.

    A gradient such as 6.25 ‰ is then rounded the same way for all trains.
    """
    part = line.part_at((block.start_m + block.end_m) / 2)
    is_within = part.start_m - 1e-6 <= block.start_m and block.end_m <= part.end_m + 1e-6
    if not (is_within and (part.reverse or part.shift_m or part.lift_m)):
        return None
    first, last = sorted(part.line.gradient_index(part.own_m(m)) for m in block[2:4])
    points = part.line.profile[first : last + 2][:: part.sense]
    return np.array([(part.joined_m(p.position_m), p.elevation_m) for p in points], float).tobytes()


def _sites(
    places: _Places, all_curves: Sequence[Curve], parts: Sequence[_PartRules], *, reverse: bool
) -> _Sites:
    curves, sites = counted_curves(all_curves), []
    if reverse:
        curves = [replace(c, start_m=-c.end_m, end_m=-c.start_m) for c in reversed(curves)]
        places = [(last, first, -end_m, -start_m) for first, last, start_m, end_m in places[::-1]]
    for first, last, start_m, end_m in places:
        own = tuple(curve for curve in curves if curve.start_m < end_m and curve.end_m > start_m)
        middle_m = (start_m + end_m) / (-2 if reverse else 2)
        on = parts[max(bisect_right(parts, middle_m, key=lambda part: part.start_m), 1) - 1]
        sites.append(_site_of(first, last, start_m, end_m, reverse, own, *on[1:]))
    return sites, np.array(
        [(s.start_m, s.end_m, s.rules.slight_rise_permille) for s in sites], float
    ).T


def counted_curves(curves: Sequence[Curve]) -> list[Curve]:
    """The curves that the tables count: up to 600 m, and reverse curves between two such."""

    def is_between_sharper(before: Curve, curve: Curve, after: Curve) -> bool:
        close = all(
            b.start_m - a.end_m <= _SHORT_STRAIGHT_M for a, b in pairwise((before, curve, after))
        )
        reverses = before.left_hand != curve.left_hand != after.left_hand
        return close and reverses and max(before.radius_m, after.radius_m) <= _WIDEST_M

    return [
        curve
        for index, curve in enumerate(curves)
        if curve.radius_m <= _WIDEST_M
        or (0 < index < len(curves) - 1 and is_between_sharper(*curves[index - 1 : index + 2]))
    ]


@lru_cache(maxsize=_BLOCKS_KEPT)
def _prepared(
    site: _Site,
    profile: _Points,
    true_rise: bytes,
    before_permille: float | None,
    figures: tuple[float, bool, float],
    *,
    on_summit: bool,
) -> PreparedBlock:
    """Makes one block section's pieces and rows.

    `profile` is what lies under it. `before_permille` is of the piece behind.
    """
    start_m, end_m = site.start_m, site.end_m
    before = None if before_permille is None else Piece(start_m, start_m, before_permille)
    pieces = _by_the_rules(site, profile, start_m, end_m, None if on_summit else before)
    for own in (each for each in site.rules.own_sections if each.reverse == site.reverse):
        low_m, high_m = _turned(site, own.start_m, own.end_m)
        low_m, high_m = max(low_m, start_m), min(high_m, end_m)
        if high_m - low_m > 1:
            pieces = steps.with_own(pieces, _own_piece(site, profile, low_m, high_m))
    marked, rows = _form(site, tuple(steps.crests_marked(pieces, before)))
    limit_ms, is_proposed, steepest = figures
    return PreparedBlock(
        site.first, site.last, start_m, end_m, limit_ms, is_proposed,
        marked, rows, round(steepest, 1), _ruling_rise(rows), true_rise,
    )  # fmt: skip


@lru_cache(maxsize=_BLOCKS_KEPT)
def _form(site: _Site, pieces: tuple[Piece, ...]) -> tuple[tuple[Piece, ...], tuple[Row, ...]]:
    """Pieces and their rows. They are rounded, so many an edit leaves them the same objects."""
    return pieces, tuple(_rows(site.formula, pieces, site.curves))


def _turned(site: _Site, start_m: float, end_m: float) -> tuple[float, float]:
    """From positions to distances, or back."""
    return (-end_m, -start_m) if site.reverse else (start_m, end_m)


@lru_cache(maxsize=16)
def _averaged(profile: _Points, low_m: float, high_m: float, *, against_trunk: bool) -> list[Piece]:
    """Averaging does not depend on the direction, so it is always done in the trunk's sense."""
    xs, heights = _pairs(profile)
    if against_trunk:
        xs, heights, low_m, high_m = -xs[::-1], heights[::-1], -high_m, -low_m
    return steps.averaged(steps.as_built(xs, heights, low_m, high_m))


def _by_the_rules(
    site: _Site, profile: _Points, start_m: float, end_m: float, before: Piece | None
) -> list[Piece]:
    sharp = [curve for curve in site.curves if curve.radius_m <= _SHARP_M]
    pieces = _averaged(profile, *_turned(site, start_m, end_m), against_trunk=site.against_trunk)
    if site.reverse != site.against_trunk:
        pieces = [piece.mirrored() for piece in reversed(pieces)]
    pieces = steps.mostly_level(steps.slight_falls_level(pieces), site.rules.mostly_level)
    pieces = steps.crests_marked(steps.attached(pieces, sharp), before)
    return steps.falls_merged(pieces, sharp, site.rules.slight_rise_permille)


def _own_piece(site: _Site, profile: _Points, start_m: float, end_m: float) -> Piece:
    """A section set by hand, at its mean gradient.

    What the rules make one piece of keeps their figure when locked.
    """
    pieces = _by_the_rules(site, profile, start_m, end_m, None)
    if len(pieces) > 1:
        ends_m = (-start_m, -end_m) if site.reverse else (start_m, end_m)
        low_m, high_m = np.interp(ends_m, *_pairs(profile)).tolist()
        mean = Piece(start_m, end_m, 1000 * (high_m - low_m) / (end_m - start_m))
        pieces = steps.slight_falls_level([mean])
    return pieces[0]._replace(rules=(Rule.OWN,))


def _rows(formula: CurveFormula, pieces: Sequence[Piece], curves: Sequence[Curve]) -> list[Row]:
    climbs = [piece for piece in pieces if not piece.falls]
    curved = [_curved_row(formula, piece, curves) for piece in climbs]
    block_m = pieces[-1].end_m - pieces[0].start_m
    count = sum(row.length_m for row in curved) > _CURVES_IGNORED_UP_TO * block_m + 1e-6
    rows = []
    for piece, in_curves in zip(climbs, curved, strict=True):
        rows += [Row((piece,), piece.length_m - count * in_curves.length_m), *[in_curves] * count]
    falls = tuple(piece for piece in pieces if piece.falls)
    rows.append(Row(falls, sum(piece.length_m for piece in falls)))
    return [row for row in rows if row.length_m > 1e-6]


def _curved_row(formula: CurveFormula, piece: Piece, curves: Sequence[Curve]) -> Row:
    """All the curves of a piece, as one of the mean resistance."""
    parts = [
        (max(curve.start_m, piece.start_m), min(curve.end_m, piece.end_m), curve.radius_m)
        for curve in curves
        if curve.start_m < piece.end_m and curve.end_m > piece.start_m
    ]
    if not parts:
        return Row((piece,), 0)
    lengths_m = [end - start for start, end, _ in parts]
    resisting = [(end - start) * curve_resistance_permille(r, formula) for start, end, r in parts]
    mean = sum(resisting) / sum(lengths_m)
    straights_m = (after[0] - before[1] for before, after in pairwise(parts))
    length_m = sum(lengths_m) + sum(each for each in straights_m if each <= _SHORT_STRAIGHT_M)
    radius_m = formula.factor_m / mean + formula.offset_m if mean else min(r for *_, r in parts)
    return Row((piece,), min(round(round(length_m, 6), -1), piece.length_m), round(radius_m), mean)


def _ruling_rise(rows: Sequence[Row]) -> float:
    block_m = sum(row.length_m for row in rows)
    rising_m = sum(row.length_m for row in rows if row.permille)
    curved_m = sum(row.length_m for row in rows if row.radius_m)
    with_curves = rising_m > block_m / 2 and curved_m > block_m / 2
    return round(max(row.rise_permille if with_curves else row.permille or 0 for row in rows), 1)
