"""Where the board draws the beginnings of a junction's other lines."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from zuglauf.model.network.junction import Side
from zuglauf.model.network.side_lines import SideLine
from zuglauf.ui.timetable.portions import side_line_text

STUB_PX = 26
_CLEAR_OF_SIGNALS_PX, _PITCH_PX = 42, 15


class Stub(NamedTuple):
    """Another line, at the right or the left end of a junction and above or below the line."""

    text: str
    ahead: bool
    down_px: int


def stubs_of(side_lines: Sequence[SideLine], *, is_first: bool, is_last: bool) -> list[Stub]:
    """Only beyond an end of the board is there room for a line that goes straight on."""
    stubs, taken = [], Counter[tuple[bool, int]]()
    for each in side_lines:
        is_open = (is_last if each.ahead else is_first) and not taken[each.ahead, 0]
        below = (each.side != Side.LEFT) == each.ahead
        down = 0 if is_open and each.side == Side.STRAIGHT else 1 if below else -1
        down_px = down * (_CLEAR_OF_SIGNALS_PX + _PITCH_PX * taken[each.ahead, down])
        taken[each.ahead, down] += 1
        stubs.append(Stub(side_line_text(each), each.ahead, down_px))
    return stubs
