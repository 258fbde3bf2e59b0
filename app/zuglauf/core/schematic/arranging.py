"""Laying a network out in rows, from its topology alone.

The main line is a row. Each branch gets a row of its own beside the line that it leaves, on the
side and by the end that its junction says. Rows that do not overlap are then pushed together.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import lru_cache, partial
from itertools import pairwise
from typing import NamedTuple

from zuglauf.core.schematic.bends import bend
from zuglauf.model.network.course import Course, Traversal
from zuglauf.model.network.junction import Side
from zuglauf.model.network.topology import Arm, Network, Node

_LEAD = 1.5  # from a junction to a branch's first station, with room for the slant
_CLEARANCE = 1.4  # between two rows that lie end to end
_APART = 1.5  # between lines that are not joined


class Arrangement(NamedTuple):
    """Where everything lies until the user moves it."""

    points: dict[Node, complex]
    far_ends: dict[Node, int]  # whether each station's far end is to the right, 1, or left, -1
    tracks: dict[Traversal, list[complex]]  # from each station of a line to its next
    trunks: list[Course]  # each leaves those before it, if any


class _Run(NamedTuple):
    """A piece of a trunk that begins at a station which has its place already."""

    nodes: list[Node]
    gaps: list[Traversal]

    @property
    def backwards(self) -> "_Run":
        return _Run(self.nodes[::-1], [gap.backwards for gap in self.gaps[::-1]])


@dataclass(eq=False)
class _Row:
    parent: "_Row | None" = None
    reach: list[Node] = field(default_factory=list)  # its stations, and the junctions it leaves
    y: int = 0


def forwards(gap: Traversal) -> Traversal:
    return gap.backwards if gap.reverse else gap


def _leaving(gap: Traversal) -> Arm:
    return Arm(gap.line_id, onward=not gap.reverse)


@lru_cache(maxsize=4)
def arranged(network: Network, left_out: frozenset[str] = frozenset()) -> Arrangement:
    """All the lines but those left out. What is not joined lies apart, one below the other."""
    whole, top = Arrangement({}, {}, {}, []), 0.0
    waiting = [trunk for trunk in network.trunks if not trunk.line_ids <= left_out]
    while waiting:
        joined = _joined_with(network, waiting[0])
        waiting = [trunk for trunk in waiting if trunk not in joined]
        part = _Rows(network, joined).arrangement()
        xs, ys = zip(*((p.real, p.imag) for t in part.tracks.values() for p in t), strict=True)
        shift = complex(-round(min(xs)), top - min(ys))
        top += max(ys) - min(ys) + _APART
        whole.points.update({node: point + shift for node, point in part.points.items()})
        whole.tracks.update({gap: [p + shift for p in t] for gap, t in part.tracks.items()})
        whole.far_ends.update(part.far_ends)
        whole.trunks.extend(part.trunks)
    return whole


def _joined_with(network: Network, trunk: Course) -> list[Course]:
    found = [trunk]
    for each in found:
        found += [other for other in network.trunks_met(each) if other not in found]
    return [each for each in network.trunks if each in found]


class _Rows:
    """Lays out trunks that are all joined."""

    def __init__(self, network: Network, trunks: list[Course]) -> None:
        self._network = network
        self._x: dict[Node, float] = {}
        self._far_ends: dict[Node, int] = {}
        self._row_of: dict[Node, _Row] = {}
        self._arms = defaultdict[Node, dict[Arm, _Row]](dict)  # those that are laid
        self._detours: dict[Traversal, tuple[Node, int]] = {}  # of a link without stations
        self._main = _Row()
        self._rows, self._trunks = [self._main], [min(trunks, key=self._ends_on_others)]
        main = _Run(network.nodes(self._trunks[0]), self._trunks[0].gaps)
        self._put(main.nodes[0], 0, self._main)
        self._face(main.nodes[0], main.gaps[0], 1)
        self._lay(main, self._main, [nth + 1.0 for nth in range(len(main.gaps))], 1)
        waiting = [each for each in trunks if each not in self._trunks]
        while waiting:
            # A new row goes next to the one that it leaves, so the outer branches come first.
            ready = [(self._runs(each), each) for each in waiting]
            runs, trunk = min(
                (each for each in ready if each[0]),
                key=lambda each: min(self._heading(run) * self._x[run.nodes[0]] for run in each[0]),
            )
            for run in runs:
                (self._link if run.nodes[-1] in self._x else self._branch)(run)
            waiting.remove(trunk)
            self._trunks.append(trunk)

    def arrangement(self) -> Arrangement:
        self._push_together()
        points = {node: complex(x, self._row_of[node].y) for node, x in self._x.items()}
        tracks = {}
        for trunk in self._trunks:
            for ends, gap in zip(pairwise(self._network.nodes(trunk)), trunk.gaps, strict=True):
                run = _Run(list(ends), [gap])
                tracks[forwards(gap)] = self._track(run.backwards if gap.reverse else run, points)
        stations = {node: points[node] for node in self._far_ends}
        return Arrangement(stations, self._far_ends, tracks, self._trunks)

    def _track(self, run: _Run, points: dict[Node, complex]) -> list[complex]:
        here, there = (
            (points[each.nodes[0]], self._heading(each)) for each in (run, run.backwards)
        )
        bent = partial(bend, stations=points.values())
        if detour := self._detours.get(run.gaps[0]):
            via, heading = points[detour[0]], detour[1]
            return bent(*here, via, -heading) + bent(*there, via, heading)[-2::-1]
        if self._row_of[run.nodes[0]] is self._arms[run.nodes[0]][_leaving(run.gaps[0])]:
            return bent(*there, *here)[::-1]
        return bent(*here, *there)

    def _ends_on_others(self, trunk: Course) -> int:
        nodes = self._network.nodes(trunk)
        return sum(len(self._network.arms(*nodes[end])) > 2 for end in (0, -1))

    def _runs(self, trunk: Course) -> list[_Run]:
        nodes = self._network.nodes(trunk)
        placed = [nth for nth, node in enumerate(nodes) if node in self._x]
        runs = [
            _Run(nodes[first : last + 1], trunk.gaps[first:last])
            for first, last in pairwise([0, *placed, len(nodes) - 1] if placed else [])
            if first < last
        ]
        return [run if run.nodes[0] in self._x else run.backwards for run in runs]

    def _heading(self, run: _Run) -> int:
        """Whether a run leaves its first station to the right, 1, or to the left, -1."""
        node = run.nodes[0]
        is_far = self._network.is_far_end(_leaving(run.gaps[0]), node[1])
        return self._far_ends[node] if is_far else -self._far_ends[node]

    def _face(self, node: Node, gap: Traversal, heading: int) -> None:
        is_far = self._network.is_far_end(_leaving(gap), node[1])
        self._far_ends[node] = heading if is_far else -heading

    def _put(self, node: Node, x: float, row: _Row) -> None:
        self._x[node], self._row_of[node] = x, row
        row.reach.append(node)

    def _lay(self, run: _Run, row: _Row, xs: list[float], heading: int) -> None:
        for node, gap, x in zip(run.nodes[1:], run.gaps, xs, strict=False):
            self._put(node, x, row)
            self._face(node, gap.backwards, -heading)
        for (here, ahead), gap in zip(pairwise(run.nodes), run.gaps, strict=True):
            self._arms[here][_leaving(gap)] = self._arms[ahead][_leaving(gap.backwards)] = row
        row.reach += run.nodes[0], run.nodes[-1]

    def _neighbours(self, run: _Run) -> list[Arm]:
        """The arms that are laid at the end that a run leaves by."""
        node, is_far = run.nodes[0], self._network.is_far_end
        end = is_far(_leaving(run.gaps[0]), node[1])
        return [arm for arm in self._arms[node] if is_far(arm, node[1]) == end]

    def _new_row(self, run: _Run) -> _Row:
        node, own = run.nodes[0], _leaving(run.gaps[0])
        junction, arms = self._network.junction_at(*node), self._network.arms(*node)
        assert junction is not None

        def from_the_left(arm: Arm) -> tuple[int, int]:
            return list(Side).index(junction.of_line(arm.line_id).side), arms.index(arm)

        others = sorted(self._neighbours(run), key=from_the_left)
        to_its_left = [arm for arm in others if from_the_left(arm) < from_the_left(own)]
        nearest = to_its_left[-1:] or others[:1]
        beside = self._arms[node][nearest[0]] if nearest else self._row_of[node]
        is_below = bool(to_its_left) == (self._heading(run) > 0) or not others
        row = _Row(self._row_of[node])
        self._rows.insert(self._rows.index(beside) + is_below, row)
        return row

    def _branch(self, run: _Run) -> None:
        heading, x = self._heading(run), self._x[run.nodes[0]]
        if self._neighbours(run):
            row, lead = self._new_row(run), _LEAD
        else:
            row, lead = self._row_of[run.nodes[0]], 1.0
        self._lay(run, row, [x + heading * (lead + nth) for nth in range(len(run.gaps))], heading)

    def _link(self, run: _Run) -> None:
        """Lay a run that has a junction at both ends: a second way, a chord or a ring."""
        run = run if self._neighbours(run) else run.backwards
        turns_back = self._heading(run) == self._heading(run.backwards)
        if turns_back and self._heading(run) * (self._x[run.nodes[-1]] - self._x[run.nodes[0]]) < 0:
            run = run.backwards
        first, last, count = run.nodes[0], run.nodes[-1], max(len(run.gaps) - 1, 1)
        heading, row = self._heading(run), self._new_row(run)
        ahead = heading * (self._x[last] - self._x[first])
        if turns_back:  # into its last station
            lead = _LEAD
            self._widen(first, last, count - 1 + lead)
            room = abs(self._x[last] - self._x[first]) - lead
        else:
            lead, heading = (_LEAD, heading) if ahead > 0 else (0.0, -heading)
            self._widen(first, last, count - 1 + 2 * lead)
            room = abs(self._x[last] - self._x[first]) - 2 * lead
        step = max(room / (count - 1), 1) if count > 1 else 0.0
        lead += max(room, 0) / 2 if count == 1 else 0.0
        xs = [self._x[first] + heading * (lead + nth * step) for nth in range(count)]
        if len(run.gaps) == 1:
            gap = run.gaps[0]
            self._put(via := ("", str(gap)), xs.pop(), row)
            self._detours[forwards(gap)] = via, -heading if gap.reverse else heading
        self._lay(run, row, xs, heading)

    def _widen(self, one: Node, other: Node, wanted: float) -> None:
        low, high = sorted((self._x[one], self._x[other]))
        if 0 < high - low < wanted:
            for node, x in self._x.items():
                self._x[node] += (wanted / (high - low) - 1) * (min(max(x, low), high) - low)

    def _push_together(self) -> None:
        reaches = {row: sorted(self._x[node] for node in row.reach) for row in self._rows}

        def overlap(one: _Row, other: _Row) -> bool:
            a, b = reaches[one], reaches[other]
            return a[0] < b[-1] + _CLEARANCE and b[0] < a[-1] + _CLEARANCE

        middle = self._rows.index(self._main)
        for sense, rows in ((1, self._rows[middle + 1 :]), (-1, self._rows[:middle][::-1])):
            for nth, row in enumerate(rows):
                inner = (abs(each.y) for each in rows[:nth] if overlap(row, each))
                row.y = sense * (max(inner, default=0) + 1)
            for nth, row in reversed(list(enumerate(rows))):
                if row.parent in rows[nth:]:  # it branches inwards, and stays by its own line
                    outer = (abs(each.y) for each in rows[nth + 1 :] if overlap(row, each))
                    row.y = sense * (min(outer) - 1)
