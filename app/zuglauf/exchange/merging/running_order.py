"""A listed train's calls in running order: over midnight, and parted where it turns back."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import pairwise

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.units import DAY
from zuglauf.exchange.merging.listed import ListedCall
from zuglauf.model.edits.times import SLIP_S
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


def turns_back(behind: Station, here: Station, ahead: Station) -> bool:
    return (here.position_m - behind.position_m) * (ahead.position_m - here.position_m) < 0


def _times(matched: Matched) -> list[int]:
    return [s for call, _ in matched for s in (call.arrival_s, call.departure_s) if s is not None]


def parted(matched: Matched) -> Iterator[Matched]:
    """The calls, parted at each turn: the arrival ends one part, the departure begins the next."""
    stations = [station for _, station in matched]
    turns = [i for i in range(1, len(matched) - 1) if turns_back(*stations[i - 1 : i + 2])]
    for start, end in pairwise([0, *turns, len(matched) - 1]):
        part = matched[start : end + 1]
        if start:
            turn, onward = part[0][0], _times(part[1:])
            left = _times(matched[: start + 1])[-1:]
            # Rows in the wrong order look like a turn, but the times do not bear it out.
            if not _times(part) or (onward and left and onward[0] < left[0]):
                raise out_of_order(part[1][0])
            leaves_s = turn.departure_s
            if leaves_s is None and turn.arrival_s is not None and (turn.dwell_s or not onward):
                leaves_s = turn.arrival_s + (turn.dwell_s or 0)
            sets_out = replace(
                turn, arrival_s=None, departure_s=leaves_s, dwell_s=None, load_kg=None
            )
            part[0] = sets_out, part[0][1]
        if end in turns:
            turn = part[-1][0]
            is_timed = turn.arrival_s is not None or _times(part[:-1])
            arrives = replace(
                turn, departure_s=None if is_timed else turn.departure_s, dwell_s=None
            )
            part[-1] = arrives, part[-1][1]
        yield part
