"""Working out one project after another, each from what is left of the last."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from datetime import date

from zuglauf.core.analysis.batteries.charges import Charges
from zuglauf.core.analysis.results import Analysis
from zuglauf.core.analysis.trunk_checker import TrunkChecker, Visiting
from zuglauf.core.operation.restriction_problems import restriction_problems
from zuglauf.core.operation.standing import Standing, week_about
from zuglauf.core.operation.train_problems import TrainProblems
from zuglauf.core.support.derived import derived
from zuglauf.core.traffic.ledger import Ledger
from zuglauf.core.traffic.pattern import LineTrains, TimedTrain
from zuglauf.core.traffic.projection import TimedTraffic
from zuglauf.core.traffic.throats import Fork, Throat, forks_on, throats_of
from zuglauf.core.traffic.timing.pattern_cache import PatternCache
from zuglauf.model.acceptance import Acceptance
from zuglauf.model.line import Line
from zuglauf.model.network.course import Course
from zuglauf.model.network.path import visited
from zuglauf.model.operation.dates import Dates
from zuglauf.model.project import Project
from zuglauf.model.train import Train


class _WayTimer:
    """Times the trains of one way again and again."""

    def __init__(self, line: Line) -> None:
        self.patterns, self._line_trains = PatternCache(line), LineTrains()
        self._result: TimedTraffic | None = None
        self._forks: tuple[object, tuple[Fork, ...]] = None, ()
        self._dating: object = None

    def adopt(self, project: Project, result: TimedTraffic, on: date | None) -> None:
        self._result, self._dating = result, (project.calendars, on)
        trains = tuple(each.train for each in result.timed_trains)
        self._line_trains = LineTrains(trains, result.traffic.dates.tolist())
        self.patterns.adopt(project, result.traffic.layout, result.timed_trains)

    def result(
        self, project: Project, way: Course, throats: dict[str, Throat], on: date | None
    ) -> TimedTraffic:
        trains = project.trains_by_way.get(way, ())
        if self._forks[0] != (way, throats):
            self._forks = (way, throats), forks_on(project.network, way, throats)
        cache, line_trains = self.patterns, self._line_trains
        if not cache.follow(project, project.laid(way), self._forks[1]):
            self._result = None
        is_same = trains is line_trains.trains or trains == line_trains.trains
        if not is_same or self._dating != (project.calendars, on):
            known, self._result = self._result, None
            line_trains = LineTrains(trains, _dates(project, trains, on))
            line_trains.succeed(self._line_trains)
            if known is not None and is_same:  # only the dates differ, and no time does
                self._result = TimedTraffic(known.timed_trains, line_trains.dating(known.traffic))
                self._line_trains, self._dating = line_trains, (project.calendars, on)
        if self._result is None:
            patterns = cache.patterns(project, line_trains.alike)
            traffic = line_trains.traffic(cache.layout, patterns, cache.head_times)
            self._result = TimedTraffic(line_trains.timed_trains(patterns), traffic)
            self._line_trains, self._dating = line_trains, (project.calendars, on)
        return self._result


def _dates(project: Project, trains: Sequence[Train], on: date | None) -> list[Dates]:
    dates = list(map(project.dates_of, trains))
    if on is None:
        return dates
    weeks = {each: week_about(each, on) for each in set(dates)}
    return [weeks[each] for each in dates]


@derived
def _lasting_key(way: Course) -> Hashable:
    """The same for a way after stations have come or gone, on it or elsewhere."""
    joints, at = [], 0
    for traversal in way.traversals:
        joints.append((traversal.line_id, traversal.reverse, way.visits[at] if at else ""))
        at += len(traversal.indices) - 1
    again = [(index, visit) for index, visit in enumerate(way.visits) if visit != visited(visit)]
    return tuple(joints), tuple(again)


def _visiting(
    project: Project, ways: Mapping[Course, TimedTraffic]
) -> Mapping[Course, list[Visiting]]:
    network, found = project.network, defaultdict[Course, list[Visiting]](list)
    for way, timed in ways.items():
        for trunk in network.trunks_met(way) if timed.timed_trains else ():
            if trunk is not way:
                found[trunk].append((timed, network.portions(way, trunk)))
    return found


class Analyser:
    """Analyses one project after another. For one thread at a time."""

    def __init__(self, known: Analysis | None = None) -> None:
        """Starts from a `known` analysis, which edits of its trains need not work out again."""
        self._timers: dict[Hashable, _WayTimer] = {}
        self._checkers: dict[Hashable, TrunkChecker] = {}
        self._accepted: tuple[Acceptance, ...] = ()
        self._ledger = Ledger()
        self._standing = known.standing if known else None
        if known is not None:
            self._adopt(known)

    def _adopt(self, known: Analysis) -> None:
        for way, timed in known.ways.items():
            timer = self._timers[_lasting_key(way)] = _WayTimer(timed.traffic.layout.line)
            timer.adopt(known.project, timed, known.on)
        visiting = _visiting(known.project, known.ways)
        for trunk, result in known.trunks.items():
            checker = self._checkers[_lasting_key(trunk)] = TrunkChecker()
            checker.lie_on(known.project.terrain)
            checker.adopt((known.ways[trunk], visiting[trunk]), known.standing.stands, result)
            self._accepted, self._ledger = known.project.accepted, result.ledger

    def analyse(self, project: Project, on: date | None = None) -> Analysis:
        """With a date, as if the days around it were every week's. See `Analysis.on`."""
        analysis = self.timed(project, on)
        len(analysis.problems)  # found in this thread, and not in that of a view
        return analysis

    def timed(self, project: Project, on: date | None = None) -> Analysis:
        """The same, but its trains' findings may be worked out only when they are read."""
        if project.accepted is not self._accepted:
            self._accepted, self._ledger = project.accepted, Ledger(project.accepted)
        throats, timers, ways = throats_of(project), {}, {}
        for way in dict.fromkeys((*project.network.trunks, *project.trains_by_way)):
            key = _lasting_key(way)
            timers[key] = self._timers.get(key) or _WayTimer(project.laid(way))
            ways[way] = timers[key].result(project, way, throats, on)
        timed_trains: dict[str, TimedTrain] = {}
        for timed in ways.values():
            timed_trains.update(zip(timed.traffic.train_ids, timed.timed_trains, strict=True))
        standing = self._standing = Standing(project, timed_trains, on, self._standing)
        visiting, checkers, trunks = _visiting(project, ways), {}, {}
        for trunk in project.network.trunks:
            key = _lasting_key(trunk)
            checkers[key] = self._checkers.get(key) or TrunkChecker()
            checkers[key].lie_on(project.terrain)
            basis, cache = (ways[trunk], visiting[trunk]), timers[key].patterns
            trunks[trunk] = checkers[key].result(basis, standing.stands, cache, self._ledger, on)
        self._timers, self._checkers = timers, checkers
        found = list(restriction_problems(project, timed_trains.values()))
        found += standing.problems
        found += (p for each in checkers.values() for p in each.clashes_by_guess(standing.guessed))
        charges = Charges(project, timed_trains, standing.workings, on)
        found += charges.problems()
        of_trains = TrainProblems(found, self._ledger, on)
        return Analysis(project, ways, trunks, timed_trains, standing, of_trains, charges, on)


def analyse(project: Project, on: date | None = None) -> Analysis:
    return Analyser().timed(project, on)
