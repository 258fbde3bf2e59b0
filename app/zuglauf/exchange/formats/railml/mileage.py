"""The chainage of a run of railML 2 tracks, from whichever elements state an `absPos`."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import mark
from zuglauf.exchange.formats.railml.omissions import Losses
from zuglauf.exchange.formats.railml.topology import Piece, placed
from zuglauf.exchange.syntax.markup import Tag
from zuglauf.model.chainage import Chainage, Jump

_LEAST_JUMP_M = 1.5  # files round `pos` and `absPos` to the metre, each on its own
_TURNS = mark("The file's chainage turns round, but the line's keeps its direction: {names}.")
_DIFFERS = mark("The file's absPos differs from the line's chainage, and pos was used: {names}.")


class _Reach(NamedTuple):
    """A stretch that counts evenly: from a track's beginning or a change of mileage to the next."""

    start_m: float
    head: Tag
    posts: list[tuple[float, float]]  # position and chainage

    @property
    def sense(self) -> int | None:
        """Whether it counts up or down: as its figures go, or else as it says."""
        if self.posts:
            (from_m, first_m), (to_m, last_m) = self.posts[0], self.posts[-1]
            if to_m - from_m >= _LEAST_JUMP_M and last_m != first_m:
                return 1 if last_m > first_m else -1
        said = self.head.get("absDir") or self.head.get("dir")
        return {"raising": 1, "up": 1, "falling": -1, "down": -1}.get(said)


def chainage_of(run: Sequence[Piece], losses: Losses) -> Chainage:
    reaches = [reach for piece in run for reach in _reaches(piece)]
    sense = next(filter(None, (reach.sense for reach in reaches)), 1)
    with at_place(run[0].begin):
        chainage = Chainage(run[0].begin.number("pos", 0), descending=sense < 0)
    for reach in {each.start_m: each for each in reaches if each.posts}.values():
        if reach.start_m >= run[-1].end_m > 0:
            continue
        first_m, posted_m = reach.posts[0]
        posted_m -= (reach.sense or sense) * (first_m - reach.start_m)
        with at_place(reach.head):
            if not reach.start_m:
                chainage = replace(chainage, origin_m=posted_m)
            elif abs(posted_m - chainage.at(reach.start_m)) >= _LEAST_JUMP_M:
                chainage = replace(chainage, jumps=(*chainage.jumps, Jump(reach.start_m, posted_m)))
        if reach.sense == -sense:
            losses.add(_TURNS, (reach.start_m,))
            continue
        for at_m, stated_m in reach.posts:
            if abs(posted_m + sense * (at_m - reach.start_m) - stated_m) >= _LEAST_JUMP_M:
                losses.add(_DIFFERS, (at_m,))
    return chainage


def _reaches(piece: Piece) -> Iterator[_Reach]:
    changes = dict(placed([piece], "trackTopology/mileageChanges/mileageChange"))
    reach = _Reach(piece.start_m, piece.begin, [])
    if piece.begin.get("absPos"):
        reach.posts.append((piece.start_m, piece.begin.number("absPos")))
    for at_m, tag in placed([piece], ".//*[@absPos][@pos]"):
        if tag.name == "mileageChange":
            if tag.get("absPosIn"):
                reach.posts.append((at_m, tag.number("absPosIn")))
            if at_m > reach.start_m:
                yield reach
            reach = _Reach(at_m, tag, [(at_m, tag.number("absPos"))])
        # At a change, an element may state the chainage of either side.
        elif at_m not in changes and tag.get("absPos") and piece.holds(tag):
            reach.posts.append((at_m, tag.number("absPos")))
    yield reach
