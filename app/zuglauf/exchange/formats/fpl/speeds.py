"""FPLedit's speeds, given at stations and at points between them, as a line's limits."""

from bisect import bisect_right
from dataclasses import replace
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.units import KMH
from zuglauf.exchange.merging.survey import check_limit, stretches
from zuglauf.exchange.syntax.limits import parse_figure
from zuglauf.exchange.syntax.markup import Tag
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.model.line import Line, SpeedLimit

_OUTWARD, _RETURN, _BOTH = "ti", "ta", ""
_OTHER_SIDE = mark(
    "A speed for both directions was taken to hold from its place on in the order of the "
    "stations. FPLedit prints it at the same place for return trains: check their limits."
)


class _Sign(NamedTuple):
    position_m: float
    speed_ms: float
    direction: str


def with_limits(line: Line, placed: list[tuple[float, Tag]], notes: list[str]) -> Line:
    """The line with the file's speeds as limits.

    A speed for one direction holds from its place to the next that such a train meets.
    """
    signs = [sign for at_m, tag in placed if (sign := _sign(at_m, tag, notes))]
    # Of two at one place, that for one direction is the later, and holds.
    signs.sort(key=lambda sign: (sign.position_m, sign.direction))
    common, outward, back = (
        {sign.position_m: sign for sign in signs if sign.direction in (_BOTH, direction)}
        for direction in (_BOTH, _OUTWARD, _RETURN)
    )
    common_m, outward_m, back_m = list(common), list(outward), list(back)
    changes: list[tuple[float, float | None, float | None]] = []
    differs = False
    for at_m in sorted({0.0, *outward, *back} - {line.end_m}):
        printed = back[back_m[i]] if (i := bisect_right(back_m, at_m)) < len(back) else None
        reverse_ms = _last_speed_ms(common, common_m, at_m)
        if printed and printed.direction == _RETURN:
            reverse_ms = printed.speed_ms
        differs |= printed is not None and printed.speed_ms != reverse_ms
        changes.append((at_m, _last_speed_ms(outward, outward_m, at_m), reverse_ms))
    if differs:
        notes.append(Loss(tr(_OTHER_SIDE)))
    both, forward, reverse = (
        stretches(band, line.end_m, SpeedLimit)
        for band in (
            [(at_m, there if there == home else None) for at_m, there, home in changes],
            [(at_m, there if there != home else None) for at_m, there, home in changes],
            [(at_m, home if there != home else None) for at_m, there, home in changes],
        )
    )
    return replace(line, limits=both, forward_limits=forward, reverse_limits=reverse)


def _last_speed_ms(
    signs: dict[float, _Sign], positions_m: list[float], at_m: float
) -> float | None:
    passed = bisect_right(positions_m, at_m)
    return signs[positions_m[passed - 1]].speed_ms if passed else None


def _sign(at_m: float, tag: Tag, notes: list[str]) -> _Sign | None:
    """The speed sign at a place, if it has one that can be read.

    FPLedit takes any text for a speed.
    """
    if not (text := tag.get("fpl-vmax")):
        return None
    if (direction := tag.get("fpl-dir")) not in (_BOTH, _OUTWARD, _RETURN):
        raise tag.error(tr("“fpl-dir” must be “ti”, “ta” or empty."))
    try:
        check_limit(speed_ms := parse_figure(text.lower().removesuffix("km/h")) * KMH)
    except ZuglaufError:
        notes.append(Loss(tr("{what} was left out.", what=f"{tag}: fpl-vmax “{text[:40]}”")))
        return None
    return _Sign(at_m, speed_ms, direction)
