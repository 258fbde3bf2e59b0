"""Turning a block section's true gradients into a few long pieces (Geibel, part II 2).

Pieces are in the direction of travel, and distances are those of the directed line.
"""

from collections.abc import Sequence
from enum import StrEnum
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from zuglauf.common.i18n import mark
from zuglauf.core.support.arrays import Floats
from zuglauf.model.line import Stretch

_EPSILON = 1e-6
LEVEL_BELOW_PERMILLE = 1.0  # a flatter fall counts as level
_CREST_UP_TO_M, _CREST_FROM_PERMILLE = 3000.0, 1.0
_TAKEN_IN_UP_TO_M = 2000.0
_SHORT_FALL_M = 1000.0


class Rule(StrEnum):
    """A way in which a piece came by its length and gradient."""

    AS_BUILT = "as-built"
    AVERAGED = "averaged"
    ATTACHED = "attached"
    TO_BLOCK_POST = "to-block-post"
    SUMMIT = "summit"
    FALLS_MERGED = "falls-merged"
    TAKEN_INTO_FALL = "taken-into-fall"
    SLIGHT_FALL = "slight-fall"
    MOSTLY_LEVEL = "mostly-level"
    OWN = "own"


RULE_NAMES = {
    Rule.AS_BUILT: mark("as built"),
    Rule.AVERAGED: mark("averaged"),
    Rule.ATTACHED: mark("short flatter piece attached"),
    Rule.TO_BLOCK_POST: mark("extended to the block post"),
    Rule.SUMMIT: mark("extended to the summit"),
    Rule.FALLS_MERGED: mark("falls merged"),
    Rule.TAKEN_INTO_FALL: mark("short level piece taken into the fall"),
    Rule.SLIGHT_FALL: mark("fall under 1 ‰ taken as level"),
    Rule.MOSTLY_LEVEL: mark("short fall in level track taken as level"),
    Rule.OWN: mark("set by hand"),
}


class Piece(NamedTuple):
    """A stretch that the tables take as one gradient, and the rules that made it so."""

    start_m: float
    end_m: float
    permille: float
    rules: tuple[Rule, ...] = ()
    behind_crest: bool = False

    @property
    def length_m(self) -> float:
        # Rounded, so that no tie between two lengths depends on where the axis has its origin.
        return round(self.end_m - self.start_m, 6)

    @property
    def span_m(self) -> tuple[float, float]:
        return self.start_m, self.end_m

    @property
    def falls(self) -> bool:
        return self.permille < 0

    def by(self, *rules: Rule) -> "Piece":
        return self._replace(rules=tuple(dict.fromkeys(self.rules + rules)))

    def mirrored(self) -> "Piece":
        return self._replace(
            start_m=-self.end_m, end_m=-self.start_m, permille=-self.permille + 0.0
        )


def as_built(xs: Floats, heights: Floats, start_m: float, end_m: float) -> list[Piece]:
    """The true gradients as pieces, to 10 m and 0.1 ‰. The last takes the odd metres."""
    xs, length_m = (xs - start_m).round(6), round(end_m - start_m, 6)
    tens = {10.0 * round(x / 10) for x in xs.tolist() if x < length_m}
    corners = sorted(x for x in tens if 0 < x < length_m - 5)
    borders = np.array([0, *corners, length_m])
    levels = np.interp(borders, xs, heights)
    gradients = (1000 * (levels[1:] - levels[:-1]) / (borders[1:] - borders[:-1])).round(1)
    ends = pairwise([start_m, *[start_m + x for x in corners], end_m])
    return _joined(
        [Piece(*each, g + 0.0) for each, g in zip(ends, gradients.tolist(), strict=True)]
    )


def _joined(pieces: Sequence[Piece]) -> list[Piece]:
    """Neighbours of the same gradient as one."""
    joined: list[Piece] = []
    for piece in pieces:
        if joined and joined[-1].permille == piece.permille:
            piece = joined.pop()._replace(end_m=piece.end_m).by(*piece.rules)
        joined.append(piece)
    return joined


def may_average(length_m: float, flattest: float, steepest: float) -> bool:
    spread = steepest - flattest
    allowed = 2 if length_m > 2000 + _EPSILON else 3 if length_m > 1500 + _EPSILON else spread
    return flattest * steepest >= 0 and spread <= allowed + _EPSILON


def averaged(pieces: Sequence[Piece]) -> list[Piece]:
    """Joins similar gradients into their mean.

    Each group takes in as many neighbours as it may, which leaves the fewest pieces.
    """
    groups: list[list[Piece]] = []
    low = high = 0.0
    for piece in pieces:
        low, high = min(low, piece.permille), max(high, piece.permille)
        if not (groups and may_average(piece.end_m - groups[-1][0].start_m, low, high)):
            groups.append([])
            low = high = piece.permille
        groups[-1].append(piece)

    def mean(group: list[Piece]) -> Piece:
        start_m, end_m = group[0].start_m, group[-1].end_m
        permille = sum([p.permille * p.length_m for p in group]) / round(end_m - start_m, 6)
        return Piece(start_m, end_m, permille, (Rule.AVERAGED,))

    return [mean(group) if len(group) > 1 else group[0] for group in groups]


def slight_falls_level(pieces: Sequence[Piece]) -> list[Piece]:
    """Takes falls under 1 ‰ as level, after rounding the gradients to 0.1 ‰ again."""
    rounded = (piece._replace(permille=round(piece.permille, 1) + 0.0) for piece in pieces)
    return _joined(
        [
            p._replace(permille=0.0).by(Rule.SLIGHT_FALL)
            if -LEVEL_BELOW_PERMILLE < p.permille < 0
            else p
            for p in rounded
        ]
    )


def may_attach(length_m: float, difference: float) -> bool:
    for most_permille, longest_m in ((5, 1000), (15, 750), (25, 600)):
        if difference <= most_permille + _EPSILON:
            return length_m <= longest_m + _EPSILON
    return False


def _may_join_fall(start_m: float, end_m: float, sharp_curves: Sequence[Stretch]) -> bool:
    curved = any(c.start_m < end_m and c.end_m > start_m for c in sharp_curves)
    return end_m - start_m <= _TAKEN_IN_UP_TO_M + _EPSILON and not curved


def attached(pieces: Sequence[Piece], sharp_curves: Sequence[Stretch]) -> list[Piece]:
    """Short flatter pieces go to a longer, steeper climb beside them."""
    now: list[Piece | None] = list(pieces)
    # The longest first: a piece is attached only to one that stays.
    for index in sorted(range(len(pieces)), key=lambda i: -pieces[i].length_m):
        piece = pieces[index]
        before, after = (now[i] if 0 <= i < len(now) else None for i in (index - 1, index + 1))
        hosts = [
            i
            for i in (index - 1, index + 1)
            if 0 <= i < len(now)
            and now[i]
            and pieces[i].permille > piece.permille >= 0
            and pieces[i].length_m > piece.length_m
        ]
        if not hosts:
            continue
        host = min(hosts, key=lambda i: pieces[i].permille)
        difference = pieces[host].permille - piece.permille
        if host < index and before and after and after.falls:
            share = (piece.permille - after.permille) / (before.permille - after.permille)
            climbing_m = min(round(piece.length_m * share, -1), piece.length_m)
            summit_m = piece.start_m + climbing_m
            if may_attach(climbing_m, difference) and _may_join_fall(
                summit_m, piece.end_m, sharp_curves
            ):
                now[index - 1] = before._replace(end_m=summit_m).by(Rule.SUMMIT)
                now[index + 1] = after._replace(start_m=summit_m).by(Rule.SUMMIT)
                now[index] = None
        elif may_attach(piece.length_m, difference) and (grown := now[host]):
            rule = Rule.TO_BLOCK_POST if index in (0, len(pieces) - 1) else Rule.ATTACHED
            ends = min(grown.start_m, piece.start_m), max(grown.end_m, piece.end_m)
            now[host], now[index] = grown._replace(start_m=ends[0], end_m=ends[1]).by(rule), None
    return _joined([piece for piece in now if piece])


def crests_marked(pieces: Sequence[Piece], before: Piece | None) -> list[Piece]:
    """Marks the pieces that a train enters slowly, coming off a steeper climb.

    `before` is the last piece of the block section behind.
    """

    def is_behind_crest(climb: Piece | None, piece: Piece) -> bool:
        easier = (
            climb is not None and climb.permille - piece.permille >= _CREST_FROM_PERMILLE - _EPSILON
        )
        return easier and not piece.falls and piece.length_m <= _CREST_UP_TO_M + _EPSILON

    marks = map(is_behind_crest, (before, *pieces), pieces)
    return [
        piece if piece.behind_crest == marked else piece._replace(behind_crest=marked)
        for piece, marked in zip(pieces, marks, strict=True)
    ]


def mostly_level(pieces: Sequence[Piece], level_share: float) -> list[Piece]:
    """Short falls among mostly level track are taken as level."""
    level_m = sum(piece.length_m for piece in pieces if piece.permille == 0)
    short = all(piece.length_m <= _SHORT_FALL_M + _EPSILON for piece in pieces if piece.falls)
    if not short or level_m < level_share * (pieces[-1].end_m - pieces[0].start_m) - _EPSILON:
        return list(pieces)
    return _joined(
        [p._replace(permille=0.0).by(Rule.MOSTLY_LEVEL) if p.falls else p for p in pieces]
    )


def falls_merged(
    pieces: Sequence[Piece], sharp_curves: Sequence[Stretch], slight_rise_permille: float
) -> list[Piece]:
    """Falls in a row become one, and take in short easy pieces beside them."""
    merged = _falls_joined(pieces)

    def is_taken_in(index: int) -> bool:
        piece = merged[index]
        return (
            0 <= piece.permille <= slight_rise_permille
            and not piece.behind_crest
            and any(
                p.falls and p.length_m > piece.length_m
                for p in merged[max(index - 1, 0) : index + 2]
            )
            and _may_join_fall(piece.start_m, piece.end_m, sharp_curves)
        )

    return _falls_joined(
        [
            piece._replace(permille=-LEVEL_BELOW_PERMILLE).by(Rule.TAKEN_INTO_FALL)
            if is_taken_in(i)
            else piece
            for i, piece in enumerate(merged)
        ]
    )


def _falls_joined(pieces: Sequence[Piece]) -> list[Piece]:
    """Falls in a row as one: their steepness plays no further part."""
    joined: list[Piece] = []
    for piece in pieces:
        if joined and joined[-1].falls and piece.falls:
            piece = joined.pop()._replace(end_m=piece.end_m).by(*piece.rules, Rule.FALLS_MERGED)
        joined.append(piece)
    return joined


def with_own(pieces: Sequence[Piece], own: Piece) -> list[Piece]:
    """The engineer's section in the place of whatever the rules made there."""
    before = [
        p._replace(end_m=min(p.end_m, own.start_m)) for p in pieces if p.start_m < own.start_m - 0.5
    ]
    beyond = [
        p._replace(start_m=max(p.start_m, own.end_m)) for p in pieces if p.end_m > own.end_m + 0.5
    ]
    start_m = before[-1].end_m if before else pieces[0].start_m
    end_m = beyond[0].start_m if beyond else pieces[-1].end_m
    return [*before, own._replace(start_m=start_m, end_m=end_m), *beyond]
