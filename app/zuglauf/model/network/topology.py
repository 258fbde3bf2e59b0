"""Which lines meet where, and the courses that follow from that. No length or name is in it."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple
from weakref import WeakValueDictionary

from zuglauf.model.network.course import Course, Portion, Traversal
from zuglauf.model.network.junction import Junction
from zuglauf.model.network.path import Change, Path, visit_id

Node = tuple[str, str]  # a station by line and id; a junction by its first line


class Arm(NamedTuple):
    """A line as it leaves one of its stations, towards its later stations or its earlier ones."""

    line_id: str
    onward: bool


class Network:
    """The topology of a project. Projects that differ only otherwise share one."""

    def __init__(
        self, lines: Iterable[tuple[str, tuple[str, ...]]], junctions: Sequence[Junction]
    ) -> None:
        self.stations = dict(lines)
        self.order = {
            line_id: {station_id: index for index, station_id in enumerate(ids)}
            for line_id, ids in self.stations.items()
        }
        self.junctions = junctions
        self._junctions = {(m.line_id, j.station_id): j for j in junctions for m in j.lines}
        self._courses: dict[object, Course] = {}
        self._ways: dict[Path, Course | None] = {}
        self._exact: dict[Path, Course | None] = {}
        self._met: dict[Course | None, list[Course]] = {}
        self._nodes: dict[Course, list[Node]] = {}
        self._portions: dict[tuple[Course, Course], tuple[Portion, ...]] = {}

    def junction_at(self, line_id: str, station_id: str) -> Junction | None:
        return self._junctions.get((line_id, station_id))

    def node(self, line_id: str, station_id: str) -> Node:
        """The same for a station, from whichever of its lines it is named."""
        junction = self.junction_at(line_id, station_id)
        return junction.lines[0].line_id if junction else line_id, station_id

    def nodes(self, course: Course) -> list[Node]:
        if course not in self._nodes:
            places = [course.gaps[0][:2], *((gap.line_id, gap.last) for gap in course.gaps)]
            self._nodes[course] = [self.node(on, self.stations[on][index]) for on, index in places]
        return self._nodes[course]

    def arms(self, line_id: str, station_id: str) -> list[Arm]:
        """Every way out of a station, on all its lines."""
        junction = self.junction_at(line_id, station_id)
        return [
            Arm(each, onward)
            for each in ([m.line_id for m in junction.lines] if junction else [line_id])
            for onward in (False, True)
            if station_id != self.stations[each][-1 if onward else 0]
        ]

    def is_far_end(self, arm: Arm, station_id: str) -> bool:
        """Which of a station's two ends an arm leaves by."""
        junction = self.junction_at(arm.line_id, station_id)
        return arm.onward != (junction is not None and junction.of_line(arm.line_id).turned)

    def reverses(self, before: Traversal, after: Traversal) -> bool:
        """Whether a train leaves by the end that it came in by."""
        station_id = self.stations[after.line_id][after.first]
        came = self.is_far_end(Arm(before.line_id, onward=before.reverse), station_id)
        return came == self.is_far_end(Arm(after.line_id, onward=not after.reverse), station_id)

    def whole(self, line_id: str) -> Course:
        """One line from end to end."""
        if line_id not in self._courses:
            self._courses[line_id] = self.course((self._all_of(line_id),))
        return self._courses[line_id]

    @cached_property
    def trunks(self) -> tuple[Course, ...]:
        """Every line once, those that continue one another end to end taken together.

        Signals, sections and conflicts are worked out by trunk, so it makes no difference where a
        railway has been cut into lines. A trunk has the sense of its earliest line.
        """
        trunks, used = [], set[str]()
        for line_id in self.stations:
            if line_id not in used:
                used.add(line_id)
                chain = self._continued([self._all_of(line_id)], used)
                chain = self._continued([each.backwards for each in chain[::-1]], used)
                trunks.append(self.course([each.backwards for each in chain[::-1]]))
        return tuple(trunks)

    @cached_property
    def trunk_of(self) -> dict[str, Course]:
        return {line_id: trunk for trunk in self.trunks for line_id in trunk.line_ids}

    def trunks_met(self, course: Course | None) -> list[Course]:
        """The trunks that a course runs over or touches."""
        if course not in self._met:
            self._met[course] = [t for t in self.trunks if course and self.portions(course, t)]
        return self._met[course]

    def is_against_trunk(self, traversal: Traversal) -> bool:
        own = (t for t in self.trunk_of[traversal.line_id].traversals if t[0] == traversal.line_id)
        return next(own).reverse != traversal.reverse

    def exactly(self, path: Path) -> Course | None:
        """A path from its origin to its destination, or None if there is no such way."""
        if path not in self._exact:
            traversals = self._traversals(path)
            self._exact[path] = self.course(traversals) if traversals else None
        return self._exact[path]

    def way(self, path: Path) -> Course | None:
        """What a train is timed on: its path, and the trunks behind and beyond it.

        For most trains that is one trunk, which they may run along in reverse.
        """
        if path not in self._ways:
            run = self.exactly(path)
            self._ways[path] = run and self._extended(run)
        return self._ways[path]

    def path_along(self, course: Course, origin: int, destination: int) -> Path:
        """The path between two visits of a course, in either direction."""
        gaps = course.gaps[min(origin, destination) : max(origin, destination)]
        return self.path_of(gaps if origin < destination else [g.backwards for g in gaps[::-1]])

    def path_of(self, traversals: Sequence[Traversal]) -> Path:
        first, *others = merged = _merged(traversals)
        changes = tuple(Change(self.stations[t.line_id][t.first], t.line_id) for t in others)
        destination_id = self.stations[merged[-1].line_id][merged[-1].last]
        return Path(
            first.line_id, self.stations[first.line_id][first.first], changes, destination_id
        )

    def portions(self, course: Course, along: Course) -> tuple[Portion, ...]:
        """Where a course lies along another, which comes to no station twice."""
        if (course, along) not in self._portions:
            self._portions[course, along] = tuple(self._find_portions(course, along))
        return self._portions[course, along]

    def course(self, traversals: Sequence[Traversal], run: range | None = None) -> Course:
        """Traversals that meet, as a course. Visits are counted within `run` first."""
        merged = _merged(traversals)
        ids = [self.stations[merged[0].line_id][merged[0].first]]
        ids += [self.stations[each.line_id][i] for each in merged for i in each.indices[1:]]
        seen = Counter[str]()
        for index in dict.fromkeys((*(run or ()), *range(len(ids)))):
            seen[ids[index]] += 1
            ids[index] = visit_id(ids[index], seen[ids[index]])
        if (key := (merged, tuple(ids))) not in self._courses:
            joints = accumulate(len(each.indices) - 1 for each in merged)
            pairs = zip(joints, pairwise(merged), strict=False)
            turns = tuple(joint for joint, pair in pairs if self.reverses(*pair))
            self._courses.setdefault(key, Course(*key, turns))
        return self._courses[key]

    def _all_of(self, line_id: str) -> Traversal:
        return Traversal(line_id, 0, len(self.stations[line_id]) - 1)

    def _continued(self, chain: list[Traversal], used: set[str]) -> list[Traversal]:
        while (ahead := self._continuation(chain[-1])) and ahead.line_id not in used:
            passed = {station_id for each in chain for station_id in self.stations[each.line_id]}
            if len(passed.intersection(self.stations[ahead.line_id])) > 1:
                break  # it would close a ring
            used.add(ahead.line_id)
            chain.append(ahead)
        return chain

    def _continuation(self, before: Traversal) -> Traversal | None:
        """Of the lines that end at a junction, the nth at one end goes on as the other's nth."""
        station_id = self.stations[before.line_id][before.last]
        arms = self.arms(before.line_id, station_id)
        ending = [a for a in arms if Arm(a.line_id, not a.onward) not in arms]
        near, far = (
            [a for a in ending if self.is_far_end(a, station_id) == end] for end in (False, True)
        )
        pairs = [*zip(near, far, strict=False), *zip(far, near, strict=False)]
        for own, other in pairs:
            if own.line_id == before.line_id:
                whole = self._all_of(other.line_id)
                return whole if other.onward else whole.backwards
        return None

    def _traversals(self, path: Path) -> list[Traversal] | None:
        stops = [path.origin_id, *(each.station_id for each in path.changes), path.destination_id]
        found = list[Traversal]()
        for line_id, (from_id, to_id) in zip(path.line_ids, pairwise(stops), strict=True):
            order = self.order.get(line_id, {})
            if from_id == to_id or from_id not in order or to_id not in order:
                return None
            if found and self.node(found[-1].line_id, from_id) != self.node(line_id, from_id):
                return None
            found.append(Traversal(line_id, order[from_id], order[to_id]))
        return found

    def _beyond(self, last: Traversal) -> list[Traversal]:
        """The rest of its trunk, for a train that would not end where this does."""
        trunk = self.trunk_of[last.line_id].traversals
        chain = [t.backwards for t in trunk[::-1]] if self.is_against_trunk(last) else list(trunk)
        at = [each.line_id for each in chain].index(last.line_id)
        rest = [chain[at]._replace(first=last.last), *chain[at + 1 :]]
        return [each for each in rest if each.first != each.last]

    def _extended(self, run: Course) -> Course:
        behind = [each.backwards for each in self._beyond(run.traversals[0].backwards)[::-1]]
        traversals = _merged([*behind, *run.traversals, *self._beyond(run.traversals[-1])])
        trunk = self.trunk_of[traversals[0].line_id]
        if trunk.traversals in (traversals, tuple(t.backwards for t in traversals[::-1])):
            return trunk
        origin = sum(len(each.indices) - 1 for each in behind)
        return self.course(traversals, range(origin, origin + len(run.visits)))

    def _find_portions(self, course: Course, along: Course) -> Iterator[Portion]:
        places = {node: place for place, node in enumerate(self.nodes(along))}
        shared = {*along.gaps, *(gap.backwards for gap in along.gaps)}
        on = [places.get(node) for node in self.nodes(course)]
        portion: Portion | None = None
        for index, place in enumerate(on):
            if place is None:
                continue
            if portion and index and course.gaps[index - 1] in shared:
                behind = portion.place_of(portion.last)
                if not portion.touches_only and portion.reverse != (place < behind):
                    yield portion
                    portion = Portion(index - 1, index, behind, place < behind)
                portion = portion._replace(last=index, reverse=place < behind)
            else:
                yield from [portion] if portion else ()
                portion = Portion(index, index, place, reverse=False)
        yield from [portion] if portion else ()


_in_use = WeakValueDictionary[object, Network]()


def network_of(
    lines: tuple[tuple[str, tuple[str, ...]], ...], junctions: tuple[Junction, ...]
) -> Network:
    """The one network of these lines, each given by its id and those of its stations."""
    return _in_use.get((lines, junctions)) or _in_use.setdefault(
        (lines, junctions), Network(lines, junctions)
    )


def _merged(traversals: Iterable[Traversal]) -> tuple[Traversal, ...]:
    """Those that go straight on along one line as one."""
    merged = list[Traversal]()
    for each in traversals:
        if merged and (merged[-1].line_id, merged[-1].reverse) == (each.line_id, each.reverse):
            each = each._replace(first=merged.pop().first)
        merged.append(each)
    return tuple(merged)
