"""Where a run of railML 2 tracks is electrified."""

from collections.abc import Sequence
from dataclasses import replace

from zuglauf.common.i18n import mark
from zuglauf.exchange.formats.railml.omissions import Losses
from zuglauf.exchange.formats.railml.topology import Piece, by_id, is_true, placed
from zuglauf.exchange.merging.survey import spans
from zuglauf.exchange.syntax.markup import Tag
from zuglauf.model.line import Line, Stretch

_UNSAID = mark("The file does not say whether there is a wire here, so there is none: {names}.")
_ISOLATED = mark("Neutral sections have no length in the file, and were left out: {names}.")
_CONTRARY = mark("The wire differs by direction, and that for “up” was taken: {names}.")

_Changes = list[tuple[float, bool | None]]


def with_wires(line: Line, run: Sequence[Piece], root: Tag, losses: Losses) -> Line:
    """The line with its wires. A conductor rail counts as one, whatever the voltage."""
    groups = by_id(root, ".//infraAttributes")
    changes: _Changes = []
    for piece in run:
        changes += _of_track(piece, groups) + _changes_on(piece, losses)
    if all(is_live is None for _, is_live in changes):
        return line
    found = spans([(0.0, None), *changes], line.end_m)
    for start_m, end_m, is_live in found:
        if is_live is None:
            losses.add(_UNSAID, (start_m, end_m))
    wires = tuple(Stretch(start_m, end_m) for start_m, end_m, is_live in found if is_live)
    return replace(line, electrified=wires, wires_stated=True)


def _of_track(piece: Piece, groups: dict[str, Tag]) -> _Changes:
    keys = [ref.get("ref") for ref in piece.track.find("infraAttrGroupRefs/*")]
    own = (groups[key] for key in (*keys, piece.track.get("infraAttrGroupRef")) if key in groups)
    said = (_is_live(tag) for group in own for tag in group.find("electrification"))
    return [(piece.start_m, is_live) for is_live in said if is_live is not None]


def _changes_on(piece: Piece, losses: Losses) -> _Changes:
    """As met on the way up. One for the way down holds towards the track's beginning."""
    up: _Changes = []
    down: _Changes = []
    for at_m, tag in placed([piece], "trackElements/electrificationChanges/electrificationChange"):
        if is_true(tag, "isolatedSection"):
            losses.add(_ISOLATED, (at_m,))
        if (is_live := _is_live(tag)) is not None:
            (down if tag.get("dir") == "down" else up).append((at_m, is_live))
    if up or not down:
        for at_m, is_live in down:
            behind = [held for from_m, held in up if from_m < at_m]
            if behind and behind[-1] != is_live:
                losses.add(_CONTRARY, (at_m,))
        return up
    starts_m = (piece.start_m, *(at_m for at_m, _ in down))
    return list(zip(starts_m, (*(is_live for _, is_live in down), None), strict=True))


def _is_live(tag: Tag) -> bool | None:
    if kind := tag.get("type"):
        return None if kind == "unknown" else kind != "none"
    return tag.number("voltage") != 0 if tag.get("voltage") else None
