"""How the tracks of a railML 2 file join up, and what its places are called."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.markup import Tag
from zuglauf.model.support.checks import check_position, free_name, printable_name


class Piece(NamedTuple):
    """A track, where it lies in a run of tracks."""

    track: Tag
    begin: Tag
    end: Tag
    start_m: float
    end_m: float

    def position_m(self, tag: Tag) -> float:
        along_m = tag.number("pos") - self.begin.number("pos", 0)
        return min(max(round(self.start_m + along_m, 6), self.start_m), self.end_m)

    def holds(self, tag: Tag) -> bool:
        """Whether a position lies on it, give or take the metre to which files round."""
        return (
            -1 <= tag.number("pos") - self.begin.number("pos", 0) <= self.end_m - self.start_m + 1
        )


def placed(run: Sequence[Piece], path: str) -> list[tuple[float, Tag]]:
    found = ((piece.position_m(tag), tag) for piece in run for tag in piece.track.find(path))
    return sorted(found, key=lambda each: each[0])


def is_true(tag: Tag, key: str) -> bool:
    return tag.get(key) in ("true", "1")


def by_id(root: Tag, path: str) -> dict[str, Tag]:
    return {tag.get("id"): tag for tag in root.find(path) if tag.get("id")}


def ocps_of(root: Tag) -> dict[str, Tag]:
    return by_id(root, ".//operationControlPoints/ocp")


def ocp_names(ocp: Tag) -> tuple[str, ...]:
    """Every way in which an operation control point may be known."""
    names = [ocp.get(key) for key in ("name", "description", "code", "abbrevation")]
    names += (each.get("entry") for each in ocp.find("designator"))
    names += (each.get("name") for each in ocp.find("additionalName"))
    return tuple(dict.fromkeys(map(printable_name, filter(None, [*names, ocp.get("id")]))))


def runs_of(root: Tag) -> dict[str, list[Piece]]:
    """By name: tracks that follow each other, end to beginning, as far as the way is plain."""
    pieces = [_piece(track) for track in root.find(".//tracks/track")]
    onward = _onward(pieces)
    continued, used = set(onward.values()), set[int]()
    runs: dict[str, list[Piece]] = {}
    # A ring has no first track, so any will do once the others are used up.
    for first in sorted(range(len(pieces)), key=lambda index: index in continued):
        run: list[Piece] = []
        index: int | None = first
        while index is not None and index not in used:
            piece, start_m = pieces[index], run[-1].end_m if run else 0.0
            run.append(piece._replace(start_m=start_m, end_m=round(start_m + piece.end_m, 6)))
            used.add(index)
            index = onward.get(index)
        if run:
            ends = (run[0].track, run[-1].track)
            names = (tag.get("code") or tag.get("name") or tag.get("id") for tag in ends)
            runs[free_name(printable_name(" – ".join(dict.fromkeys(names))), runs)] = run
    return runs


def _piece(track: Tag) -> Piece:
    begin, end = (track.first(f"trackTopology/{name}") for name in ("trackBegin", "trackEnd"))
    if begin is None or end is None:
        raise track.error(tr("“{key}” is missing.", key="trackBegin / trackEnd"))
    length_m = end.checked("pos", check_position) - begin.number("pos", 0)
    if length_m < 0:
        raise end.error(tr("A stretch must end after it begins."))
    return Piece(track, begin, end, 0, length_m)


def _onward(pieces: list[Piece]) -> dict[int, int]:
    """For each track the next: by a connection, or as the only one that leaves its station."""

    def joint(end: Tag, key: str) -> str:
        connection, node = end.first("connection"), end.first("macroscopicNode")
        return connection.get(key) if connection else node.get("ocpRef") if node else ""

    begins = [joint(piece.begin, "id") for piece in pieces]
    ends = [joint(piece.end, "ref") for piece in pieces]
    leaving, arriving = Counter(begins), Counter(ends)
    starts = {key: i for i, key in enumerate(begins) if key and leaving[key] == arriving[key] == 1}
    return {index: starts[key] for index, key in enumerate(ends) if key in starts}
