"""Finding the conflicts of one trunk, again and again."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from zuglauf.core.analysis.line_result import LineResult
from zuglauf.core.design.checks import design_problems, ground_problems
from zuglauf.core.operation.guessed_clashes import guessed_clashes
from zuglauf.core.operation.train_problems import TrainProblem
from zuglauf.core.support.problems import Problem
from zuglauf.core.track.directed_line import directed_line
from zuglauf.core.traffic.conflicts import find_conflicts
from zuglauf.core.traffic.ledger import Ledger
from zuglauf.core.traffic.occupancy import Traffic
from zuglauf.core.traffic.projection import TimedTraffic, projected, together
from zuglauf.core.traffic.stands import with_stands
from zuglauf.core.traffic.stations.stand import Stand
from zuglauf.core.traffic.timing.pattern_cache import PatternCache
from zuglauf.model.land.terrain import Terrain
from zuglauf.model.line import Line
from zuglauf.model.network.course import Portion

Visiting = tuple[TimedTraffic, tuple[Portion, ...]]  # another way's trains, and where they come
Basis = tuple[TimedTraffic, Sequence[Visiting]]  # a trunk's own trains, and the others


def _of_its_trains(traffic: Traffic, stands: Sequence[Stand]) -> list[Stand]:
    return [each for each in stands if each.ends[0].train_id in traffic.row_of]


class TrunkChecker:
    """Keeps its result for as long as no train that comes there changes, nor how it stands."""

    def __init__(self) -> None:
        self._basis: Basis | None = None
        self._stands: list[Stand] = []
        self._plain: TimedTraffic | None = None  # of the basis, with no stands
        self._result: LineResult | None = None
        self._guesses: tuple[list[Stand], list[TrainProblem]] = [], []
        self._parts: dict[Visiting, list[TimedTraffic]] = {}
        self._design: dict[str, tuple[Line, list[Problem]]] = {}
        self._terrain: Terrain | None = None

    def lie_on(self, terrain: Terrain | None) -> None:
        """Take the project's terrain, of which another makes the result out of date."""
        if terrain is not self._terrain:
            self._terrain, self._result, self._design = terrain, None, {}

    def adopt(self, basis: Basis, stands: Sequence[Stand], result: LineResult) -> None:
        self._basis, self._result = basis, result
        self._stands = _of_its_trains(result.traffic, stands)
        for line in (part.line for part in result.line.parts):
            self._design[line.id] = line, [p for p in result.every_design if p.line_id == line.id]

    def result(
        self,
        basis: Basis,
        stands: Sequence[Stand],
        cache: PatternCache,
        ledger: Ledger,
        on: date | None,
    ) -> LineResult:
        if self._result is None or self._basis != basis:
            self._plain = None
        elif self._result.on == on and self._stands == _of_its_trains(self._result.traffic, stands):
            if self._result.ledger is not ledger:
                self._result = replace(self._result, ledger=ledger)
            return self._result
        plain = self._together(basis)
        own = _of_its_trains(plain.traffic, stands)
        timed, parts = with_stands(plain, own), plain.traffic.layout.line.parts
        design = [each for part in parts for each in self._design_of(part.line, cache)]
        conflicts = find_conflicts(timed.traffic, on)
        self._result = LineResult(timed.timed_trains, timed.traffic, *conflicts, design, ledger, on)
        self._basis, self._stands, self._guesses = basis, own, ([], [])
        return self._result

    def clashes_by_guess(self, stands: Sequence[Stand]) -> list[TrainProblem]:
        """What these stands would add to the latest result."""
        result, basis = self._result, self._basis
        assert result is not None
        assert basis is not None
        if (own := _of_its_trains(result.traffic, stands)) != self._guesses[0]:
            certain = result.traffic.train_ids, result.every_conflict
            found = guessed_clashes(self._together(basis), own, certain, result.on)
            self._guesses = own, list(found)
        return self._guesses[1]

    def _together(self, basis: Basis) -> TimedTraffic:
        if self._plain is None:
            (own, visiting), layout = basis, basis[0].traffic.layout
            same = self._result and self._result.traffic.layout.ends is layout.ends
            known = self._parts if same else {}
            parts = {each: known.get(each) or list(projected(*each, layout)) for each in visiting}
            self._plain = together([own, *(part for found in parts.values() for part in found)])
            self._parts = parts
        return self._plain

    def _design_of(self, line: Line, cache: PatternCache) -> list[Problem]:
        if line.id not in self._design or self._design[line.id][0] is not line:
            is_all = cache.layout.line is line
            directed = (
                cache.directed(reverse=False) if is_all else directed_line(line, reverse=False)
            )
            found = [*design_problems(directed), *ground_problems(line, self._terrain)]
            self._design[line.id] = line, found
        return self._design[line.id][1]
