"""A line's chainage from a file in which it may jump, and may rise here and fall there."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from zuglauf.common.i18n import mark, tr
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.model.chainage import Chainage, Jump

_TURNS = mark(
    "The file's chainage both rises and falls. Distances are kept, but over {length} m "
    "the line's chainage differs from the file's."
)


class Count(NamedTuple):
    """How the chainage counts from a position on."""

    position_m: float
    chainage_m: float
    sense: int

    def at(self, position_m: float) -> float:
        return self.chainage_m + self.sense * (position_m - self.position_m)


def chainage_of(counts: Sequence[Count], end_m: float, notes: list[str]) -> Chainage:
    """The chainage that these counts give.

    A line counts one way only: that of most of its length, and on through the rest.
    """
    lengths_m = {1: 0.0, -1: 0.0}
    borders_m = [*(count.position_m for count in counts), end_m]
    for count, (start_m, until_m) in zip(counts, pairwise(borders_m), strict=True):
        lengths_m[count.sense] += until_m - start_m
    sense = 1 if lengths_m[1] >= lengths_m[-1] else -1
    if lengths_m[-sense]:
        notes.append(Loss(tr(_TURNS, length=round(lengths_m[-sense]))))
    kept = [count for count in counts if count.sense == sense]
    jumps = (
        Jump(ahead.position_m, ahead.chainage_m)
        for here, ahead in pairwise(kept)
        if abs(here.at(ahead.position_m) - ahead.chainage_m) > 1e-4
    )
    return Chainage(kept[0].at(0), sense < 0, tuple(jumps))
