"""A listed train's calls in running order: over midnight, and where it turns back."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.units import DAY
from zuglauf.exchange.merging.listed import ListedCall
from zuglauf.model.edits.times import SLIP_S
from zuglauf.model.network.path import visited
from zuglauf.model.station import Station

Matched = list[tuple[ListedCall, Station]]


def run_on(matched: Matched, note_day: Callable[[ListedCall], None]) -> None:
    """Move a time well before the last to the next day. A wait of twelve hours is noted."""
    before_s = None

    def later(call: ListedCall, time_s: int | None) -> int | None:
        nonlocal before_s
        if time_s is not None:
            while before_s is not None and time_s < before_s - SLIP_S:
                time_s += DAY
                if time_s - before_s >= DAY // 2:
                    note_day(call)
            before_s = time_s
        return time_s

    for call, _ in matched:
        call.arrival_s = later(call, call.arrival_s)
        call.departure_s = later(call, call.departure_s)


def out_of_order(call: ListedCall) -> ZuglaufError:
    return ZuglaufError(f"{call.place}: {tr('This call is not in running order.')}")


def _times(matched: Matched) -> list[int]:
    return [s for call, _ in matched for s in (call.arrival_s, call.departure_s) if s is not None]


def check_turns(matched: Matched, turns: Sequence[int]) -> None:
    """Refuse rows in the wrong order. They look like a turn, but the times do not bear it out."""
    for start, end in pairwise([*turns, len(matched) - 1]):
        back, left = matched[start + 1 : end + 1], _times(matched[: start + 1])[-1:]
        called = {visited(station.id) for _, station in matched[:start]}
        is_meant = _times(matched[start : end + 1]) or any(visited(s.id) in called for _, s in back)
        if not is_meant or (_times(back) and left and _times(back)[0] < left[0]):
            raise out_of_order(back[0][0])
