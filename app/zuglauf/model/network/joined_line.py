"""A course through the network, in the shape of one line."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from math import inf

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.chainage import Chainage
from zuglauf.model.line import Line, Part
from zuglauf.model.network.course import Course


@dataclass(frozen=True)
class JoinedChainage(Chainage):
    """The posts of each line in turn."""

    parts: tuple[tuple[float, float, int, Chainage], ...] = ()  # start, shift, sense, its own

    def _part(self, position_m: float) -> tuple[float, float, int, Chainage]:
        return self.parts[max(bisect_right(self.parts, position_m, key=lambda p: p[0]), 1) - 1]

    def at(self, position_m: float) -> float:
        _, shift_m, sense, own = self._part(position_m)
        return own.at(sense * (position_m - shift_m))

    def sense_at(self, position_m: float) -> int:
        _, _, sense, own = self._part(position_m)
        return sense * own.sense

    def runs(self) -> list[tuple[float, float, float]]:
        borders_m, found = [-inf, *(part[0] for part in self.parts[1:]), inf], []
        for (_, shift_m, sense, own), low_m, high_m in zip(
            self.parts, borders_m, borders_m[1:], strict=False
        ):
            for *ends_m, origin_m in own.runs()[::sense]:
                start_m, end_m = sorted(shift_m + sense * each for each in ends_m)
                if (start_m := max(start_m, low_m)) < (end_m := min(end_m, high_m)):
                    found.append((start_m, end_m, origin_m - sense * own.sense * shift_m))
        return found


@dataclass(frozen=True)
class JoinedLine(Line):
    """Pieces of several lines on one axis. It is derived from them, and never stored.

    Profile, stations and stretches are those of all its parts. The rules are only the first
    part's: ask `line_at` for those that hold at a position. A station's id is that of its visit.
    """

    laid: tuple[Part, ...] = field(default=(), repr=False)
    course: Course = field(kw_only=True, compare=False, repr=False)
    # If it has turns: from each to the next, the way of a train that runs only so far, with the
    # track that really lies behind and beyond it, on this same axis.
    stints: tuple[Line, ...] = field(default=(), kw_only=True, compare=False, repr=False)

    def __post_init__(self) -> None:
        """Its lines have been checked, each by its own rules."""

    @property
    def parts(self) -> tuple[Part, ...]:
        return self.laid

    @property
    def turns(self) -> tuple[int, ...]:
        return self.course.turns

    def part_at(self, position_m: float, *, behind: bool = False) -> Part:
        search = bisect_left if behind else bisect_right
        return self.laid[max(search(self.laid, position_m, key=lambda p: p.start_m), 1) - 1]

    def line_at(self, position_m: float, *, behind: bool = False) -> Line:
        return self.part_at(position_m, behind=behind).line

    def place(self, position_m: float) -> str:
        line, own_m = self.locate(position_m)
        if len(self.course.line_ids) == 1:
            return line.place(own_m)
        return tr("{place} of {line}", place=line.place(own_m), line=line.name)

    def parse_place(self, text: str, near_m: float = 0.0) -> float:
        """A chainage of the line at `near_m` or, if that lacks it here, of the nearest other."""
        found = []
        for part in sorted(self.laid, key=lambda p: max(p.start_m - near_m, near_m - p.end_m, 0)):
            try:
                found.append(part.joined_m(part.line.parse_place(text, part.own_m(near_m))))
            except ZuglaufError:
                if part.start_m <= near_m <= part.end_m:
                    raise
                continue
            if part.start_m <= found[-1] <= part.end_m:
                return found[-1]
        return found[0] if found else super().parse_place(text, near_m)
