"""The kilometre posts of a line, which may start anywhere, descend and jump."""

from bisect import bisect_right
from dataclasses import dataclass
from itertools import pairwise
from math import inf

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.support.checks import check_position


@dataclass(frozen=True)
class Jump:
    """A break in the chainage: a place from which the posts count on from another figure."""

    position_m: float
    ahead_m: float  # the chainage from here on

    def __post_init__(self) -> None:
        check_position(self.position_m)
        check_position(self.ahead_m)


@dataclass(frozen=True)
class Chainage:
    """Turns positions along a line into the figures on its posts, and back."""

    origin_m: float = 0.0  # at position 0, were there no jump before it
    descending: bool = False
    jumps: tuple[Jump, ...] = ()

    def __post_init__(self) -> None:
        check_position(self.origin_m)
        if any(a.position_m >= b.position_m for a, b in pairwise(self.jumps)):
            raise ZuglaufError(tr("Each jump in the chainage must lie beyond the one before it."))

    @property
    def sense(self) -> int:
        return -1 if self.descending else 1

    def sense_at(self, position_m: float) -> int:
        return self.sense

    def at(self, position_m: float) -> float:
        passed = bisect_right(self.jumps, position_m, key=lambda jump: jump.position_m)
        if not passed:
            return self.origin_m + self.sense * position_m
        jump = self.jumps[passed - 1]
        return jump.ahead_m + self.sense * (position_m - jump.position_m)

    def runs(self) -> list[tuple[float, float, float]]:
        """For each run between jumps: its start, its end, and its chainage at position 0."""
        borders = [-inf, *(jump.position_m for jump in self.jumps), inf]
        origins = [self.origin_m, *(j.ahead_m - self.sense * j.position_m for j in self.jumps)]
        return list(zip(borders, borders[1:], origins, strict=False))

    def position_of(self, chainage_m: float, near_m: float = 0.0) -> float:
        """The position of a chainage. Where that occurs twice, the place nearer to `near_m`."""
        found = [
            position_m
            for start_m, end_m, origin_m in self.runs()
            for sense in [self.sense_at(start_m)]
            if start_m <= (position_m := round(sense * (chainage_m - origin_m), 6)) <= end_m
        ]
        if not found:
            raise ZuglaufError(tr("The chainage jumps over this figure."))
        return min(found, key=lambda position_m: abs(position_m - near_m)) + 0.0
