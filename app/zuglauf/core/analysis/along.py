"""The results along any line or corridor, put together from those of the ways and trunks."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from zuglauf.core.analysis.line_result import LineResult
from zuglauf.core.support.arrays import Ints
from zuglauf.core.traffic.conflicts import (
    CONFLICT_KINDS,
    HEADWAY,
    OPPOSING,
    OVERTAKING,
    Conflicts,
    conflict_places,
)
from zuglauf.core.traffic.layout import layout_of
from zuglauf.core.traffic.occupancy import Traffic
from zuglauf.core.traffic.pattern import LineTrains
from zuglauf.core.traffic.projection import TimedTraffic, projected, together
from zuglauf.core.traffic.stands import with_stands
from zuglauf.core.traffic.stations.stand import Stand
from zuglauf.core.traffic.throats import forks_on, throats_of
from zuglauf.model.network.course import Course, Portion
from zuglauf.model.project import Project

_ELSEWHERE = -1


class ResultsAlong(Mapping[str, LineResult]):
    """By the id of a line or a corridor. Each is worked out when it is first asked for."""

    def __init__(
        self,
        project: Project,
        ways: Mapping[Course, TimedTraffic],
        trunks: Mapping[Course, LineResult],
        stands: Sequence[Stand],
    ) -> None:
        self._stands = stands
        self._project, self._ways, self._trunks = project, ways, trunks
        self._ids = [line.id for line in project.lines] + [each.id for each in project.corridors]
        self._known: dict[str, LineResult] = {}

    def __iter__(self) -> Iterator[str]:
        return iter(self._ids)

    def __len__(self) -> int:
        return len(self._ids)

    def __contains__(self, line_id: object) -> bool:
        return line_id in self._ids

    def __getitem__(self, line_id: str) -> LineResult:
        if line_id not in self._ids:
            raise KeyError(line_id)
        if line_id not in self._known:
            whole = self._trunks.get(self._project.course(line_id))
            is_trunk = whole is not None and whole.line.id == line_id and not whole.line.parts[1:]
            self._known[line_id] = whole if whole and is_trunk else self._along(line_id)
        return self._known[line_id]

    def _along(self, line_id: str) -> LineResult:
        project, network = self._project, self._project.network
        line, course = project.line(line_id), project.course(line_id)
        layout = layout_of(line, forks_on(network, course, throats_of(project)))
        parts = [
            part
            for way, timed in self._ways.items()
            for part in projected(timed, network.portions(way, course), layout)
        ]
        timed = together(parts or [TimedTraffic((), LineTrains().traffic(layout, ()))])
        timed = with_stands(timed, self._stands)
        met = {trunk: self._trunks[trunk] for trunk in network.trunks_met(course)}
        conflicts = np.concatenate(
            [
                _conflicts_along(result, network.portions(trunk, course), timed.traffic)
                for trunk, result in met.items()
            ]
        )
        design = (problem for result in met.values() for problem in result.every_design)
        return LineResult(
            timed.timed_trains,
            timed.traffic,
            conflicts[np.argsort(conflicts["time_s"], kind="stable")],
            all(result.is_whole for result in met.values()),
            [problem for problem in design if problem.line_id in course.line_ids],
            next(iter(met.values())).ledger,
            next(iter(met.values())).on,
        )


def _conflicts_along(
    trunk: LineResult, portions: tuple[Portion, ...], traffic: Traffic
) -> Conflicts:
    """A trunk's open conflicts that lie on another line, by that one's rows and places."""
    found = trunk.conflicts.copy()
    if not len(found):
        return found
    count = len(CONFLICT_KINDS)
    codes = found["place"] * count + found["kind"]
    places = np.full(codes.max() + 1, _ELSEWHERE)
    for code in np.unique(codes).tolist():
        place, kind = divmod(code, count)
        ends = conflict_places(trunk.traffic.layout, kind, place)
        places[code] = _place_along(kind, ends, portions, traffic)
    found["place"] = places[codes]
    rows: Ints = np.array([traffic.row_of.get(i, _ELSEWHERE) for i in trunk.traffic.train_ids])
    found["earlier"], found["later"] = rows[found["earlier"]], rows[found["later"]]
    is_here = (found["place"] >= 0) & (found["earlier"] >= 0) & (found["later"] >= 0)
    others = defaultdict[int, list[int]](list)  # the further rows of trains that come back
    for row in np.flatnonzero(~traffic.is_first_row).tolist():
        others[int(traffic.owners[row])].append(row)
    standing = {stand: row for (row, _), stand in traffic.stands.items()}
    for who in ("earlier", "later") if others else ():
        for nth in np.flatnonzero(is_here & np.isin(found[who], list(others))).tolist():
            conflict, row = trunk.conflicts[nth], int(found[who][nth])
            ends = conflict_places(trunk.traffic.layout, conflict["kind"], conflict["place"])
            portion = trunk.traffic.portion(conflict[who])
            found[who][nth] = _row_at(traffic, sorted((row, *others[row])), portion, ends)
            if (halt := trunk.traffic.on_open_line.get(conflict[who])) is not None:
                stand = trunk.traffic.stands[conflict[who], halt]
                found[who][nth] = standing.get(stand, found[who][nth])
    return found[is_here]


def _row_at(traffic: Traffic, rows: list[int], portion: Portion, ends: tuple[int, int]) -> int:
    """Which of a train's rows has most of what a portion of its run has between two places."""
    sense = -1 if portion.reverse else 1
    low, high = sorted(portion.first + sense * (place - portion.start) for place in ends)
    low, high = max(low, portion.first), min(high, portion.last)
    return max(rows, key=lambda r: min(high, traffic.runs[r, 1]) - max(low, traffic.runs[r, 0]))


def _place_along(
    kind: int, ends: tuple[int, int], portions: tuple[Portion, ...], traffic: Traffic
) -> int:
    for portion in portions:
        low, high = max(ends[0], portion.first), min(ends[1], portion.last)
        if kind not in (OPPOSING, OVERTAKING, HEADWAY):
            if low == high:
                return portion.place_of(low)
        elif low < high:
            behind = min(portion.place_of(low), portion.place_of(high))
            block = int(traffic.layout.blocks_beyond(np.array(behind)))
            if kind != OPPOSING:
                return block
            runs = enumerate(traffic.layout.singles)
            return next((nth for nth, run in runs if run[0] <= block < run[1]), _ELSEWHERE)
    return _ELSEWHERE
