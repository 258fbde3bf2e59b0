"""The speed limits of a run of railML 2 tracks, for the way up and the way down."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from zuglauf.common.i18n import mark
from zuglauf.common.units import KMH
from zuglauf.exchange.formats.railml.omissions import Losses
from zuglauf.exchange.formats.railml.topology import Piece, by_id, is_true, placed
from zuglauf.exchange.merging.survey import check_limit, stretches
from zuglauf.exchange.syntax.markup import Tag
from zuglauf.model.line import SpeedLimit

_END_KMH = 999  # before 2.3, what stands for vMax="end"
_SEVERAL = mark("Of several speed profiles, the lowest limit was taken everywhere: {names}.")
_CONDITIONAL = mark("Speed profiles for certain trains or times were applied to all: {names}.")
_STOPS = mark("Mandatory stops were left out, so trains run through them: {names}.")
_BORROWED = mark("One direction has only restrictions, and got the other's line speed: {names}.")
_UNLIMITED = mark("The file gives no speed limit here, in one direction or both: {names}.")
_STEPPED = mark("The speed after a restriction in several steps was guessed: {names}.")
_UNCONDITIONAL = {"id", "name", "code", "description", "influence", "lang", "additionalName"}

Limits = tuple[SpeedLimit, ...]
Changes = list[tuple[float, float | None]]  # each value holds from its position upwards


@dataclass
class _Layer:
    """One profile in one direction."""

    changes: Changes
    is_line_speed: bool  # or else restrictions, which lie over it

    def at(self, position_m: float) -> float | None:
        passed = bisect_right(self.changes, position_m, key=lambda change: change[0])
        return self.changes[passed - 1][1] if passed else None


def limits_of(run: Sequence[Piece], root: Tag, losses: Losses) -> tuple[Limits, Limits]:
    """The speed limits, up and down. Where several profiles lie side by side, the lowest holds."""
    speeds = _Speeds(run, root, losses)
    up, down = speeds.layers()
    for own, other in ((up, down), (down, up)):
        borrowed = [layer for layer in other if layer.is_line_speed]
        if not own:
            own += other
        elif borrowed and not any(layer.is_line_speed for layer in own):
            own += borrowed
            losses.add(_BORROWED, 'dir="up"' if own is up else 'dir="down"')
    both = speeds.lowest(up), speeds.lowest(down)
    for limits in filter(None, both):
        borders = [0, *(m for each in limits for m in (each.start_m, each.end_m)), run[-1].end_m]
        for start_m, end_m in zip(borders[::2], borders[1::2], strict=True):
            if end_m > start_m:
                losses.add(_UNLIMITED, (start_m, end_m))
    return both


class _Speeds:
    def __init__(self, run: Sequence[Piece], root: Tag, losses: Losses) -> None:
        self._run, self._losses = run, losses
        self._profiles = by_id(root, ".//speedProfile")
        self._groups = by_id(root, ".//infraAttributes")
        self._of_tracks = _Layer([(p.start_m, self._of_track(p)) for p in run], is_line_speed=True)
        self._with_own = [piece for piece in run if self._of_tracks.at(piece.start_m)]

    def layers(self) -> tuple[list[_Layer], list[_Layer]]:
        by_profile: dict[tuple[str, str, str], list[tuple[float, Tag]]] = {}
        for at_m, tag in placed(self._run, "trackElements/speedChanges/speedChange"):
            if is_true(tag, "mandatoryStop"):
                self._losses.add(_STOPS, (at_m,))
                if tag.get("vMax") != "end" and not tag.number("vMax", 0):
                    continue
            ref = self._reference(tag, "profileRef", self._profiles, self._groups)
            key = (ref, tag.get("trainCategory"), tag.get("etcsTrainCategory"))
            by_profile.setdefault(key, []).append((at_m, tag))
        ups, downs = list[_Layer](), list[_Layer]()
        ways = [{tag.get("dir") for _, tag in changes} for changes in by_profile.values()]
        several = any(sum(each != {other} for each in ways) > 1 for other in ("up", "down"))
        plain = by_profile.get(("", "", ""), [])
        for key, changes in by_profile.items():
            profile = self._profiles.get(key[0])
            if several:
                self._losses.add(_SEVERAL, " ".join(filter(None, key)) or "<speedChange>")
            self._check_conditions(changes[0][1], alone=not several)
            lowers = bool(profile and profile.get("influence") != "increasing")
            over = lowers and (len(by_profile) > 1 or bool(self._with_own))
            for sense, layers, entry_m in ((1, ups, 0), (-1, downs, self._run[-1].end_m)):
                if own := _heading(changes, sense):
                    # One that holds from the outset is the line speed, unless plain changes are.
                    is_base = entry_m in dict(own) and entry_m not in dict(_heading(plain, sense))
                    layers.append(self._layer(own, sense, lies_over=over and not is_base))
            if any(tag.get("dir") not in ("up", "down") for _, tag in changes):
                downs.append(ups[-1])
        return ups, downs

    def lowest(self, layers: Sequence[_Layer]) -> Limits:
        """The speeds that hold, of all the profiles.

        A track's own speed holds where no change gives a line speed.
        """

        def at(position_m: float) -> float | None:
            line = _least(each.at(position_m) for each in layers if each.is_line_speed)
            over = (each.at(position_m) for each in layers if not each.is_line_speed)
            return _least([line or self._of_tracks.at(position_m), *over])

        positions_m = sorted({m for each in (*layers, self._of_tracks) for m, _ in each.changes})
        return stretches([(m, at(m)) for m in positions_m], self._run[-1].end_m, SpeedLimit)

    def _layer(self, tags: list[tuple[float, Tag]], sense: int, *, lies_over: bool) -> _Layer:
        """Follows the changes as a train meets them. An end brings back the speed from before."""
        tags = sorted(
            tags[::sense], key=lambda each: (sense * each[0], self._speed(each[1]) is not None)
        )
        met: Changes = []
        earlier: list[float] = []
        for at_m, tag in tags:
            if speed_ms := self._speed(tag):
                self._check_relation(tag, speed_ms, earlier[-1] if earlier else speed_ms)
                earlier.append(speed_ms)
            elif earlier and not lies_over:
                ended_ms = earlier.pop()
                while earlier and earlier[-1] <= ended_ms:
                    if earlier.pop() < ended_ms:
                        self._losses.add(_STEPPED, (at_m,))
            else:
                earlier.clear()
            met.append((at_m, earlier[-1] if earlier else None))
        is_line_speed = not lies_over and bool(earlier)
        if is_line_speed:
            met = sorted(self._handovers(tags, sense) + met, key=lambda each: sense * each[0])
        if sense < 0:
            # Each holds towards the beginning, as far as the next one.
            starts_m = [*(at_m for at_m, _ in met), 0.0]
            met = list(zip(starts_m, [None, *(speed for _, speed in met)], strict=True))[::-1]
        return _Layer(met, is_line_speed)

    def _handovers(self, tags: list[tuple[float, Tag]], sense: int) -> Changes:
        """Where changes of speed lapse.

        A change lapses on a track with a speed of its own, unless its end is still to come.
        """
        lapses: Changes = []
        for piece in self._with_own:
            entry_m = piece.start_m if sense > 0 else piece.end_m
            ahead = bisect_right(tags, sense * entry_m, key=lambda each: sense * each[0])
            if ahead == len(tags) or self._speed(tags[ahead][1]):
                lapses.append((entry_m, None))
        return lapses

    def _check_conditions(self, speed: Tag, *, alone: bool) -> None:
        """Note the conditions on which a speed depends.

        Categories that lie side by side are named as several profiles.
        """
        if profile := self._profiles.get(speed.get("profileRef")):
            stated = {key.rpartition("}")[2] for key in profile.element.attrib}
            if (stated | {child.name for child in profile.find("*")}) - _UNCONDITIONAL:
                self._losses.add(_CONDITIONAL, profile.get("name") or profile.get("id"))
        for key in ("trainCategory", "etcsTrainCategory"):
            if alone and speed.get(key):
                self._losses.add(_CONDITIONAL, f'{key}="{speed.get(key)[:40]}"')

    def _check_relation(self, tag: Tag, speed_ms: float, before_ms: float) -> None:
        usual = "endOfTrain" if speed_ms > before_ms else "headOfTrain"
        if speed_ms != before_ms and tag.get("trainRelation") not in ("", usual):
            self._losses.left_out(tag, "trainRelation")

    def _reference(self, tag: Tag, key: str, wanted: dict[str, Tag], other: dict[str, Tag]) -> str:
        if (ref := tag.get(key)) and ref not in wanted and ref not in other:
            self._losses.missing(tag, key)
        return ref if ref in wanted else ""

    def _of_track(self, piece: Piece) -> float | None:
        refs = [(ref, "ref") for ref in piece.track.find("infraAttrGroupRefs/*")]
        refs.append((piece.track, "infraAttrGroupRef"))
        keys = (self._reference(tag, key, self._groups, {}) for tag, key in refs)
        return self._of([], list(filter(None, keys)))

    def _speed(self, change: Tag) -> float | None:
        # Before 2.2 the speeds stand, by train category, in the group that a change refers to.
        return self._of([change], [change.get("profileRef")])

    def _of(self, own: list[Tag], keys: list[str]) -> float | None:
        groups = (self._groups[key] for key in keys if key in self._groups)
        listed = [speed for group in groups for speed in group.find("speeds/speed")]
        if len({speed.get("vMax") for speed in listed}) > 1:
            self._losses.add(_SEVERAL, " ".join(keys))
        for speed in listed:
            self._losses.look_through(speed)
            self._check_conditions(speed, alone=len(listed) == 1)
        given = (t for t in own + listed if t.get("vMax") != "end" and t.number("vMax") < _END_KMH)
        return _least(each.checked("vMax", check_limit, KMH) for each in given)


def _heading(changes: list[tuple[float, Tag]], sense: int) -> list[tuple[float, Tag]]:
    return [each for each in changes if (each[1].get("dir") == "down") == (sense < 0)]


def _least(speeds: Iterable[float | None]) -> float | None:
    return min(filter(None, speeds), default=None)
