"""Which of a way's results outlive an edit, and working out the others."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace

from zuglauf.core.findings.engineless import engineless_findings
from zuglauf.core.findings.supply import supply_findings
from zuglauf.core.findings.train import findings
from zuglauf.core.running.itinerary import Itinerary, itinerary_of
from zuglauf.core.running.journey import Journey, plan_of
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.timetable.running_times import RunningTimes, running_times_of
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.timetable.slot_loads import slot_loads
from zuglauf.core.track.directed_line import DirectedLine, directed_line
from zuglauf.core.traffic.layout import Layout, layout_of
from zuglauf.core.traffic.passage import Passage
from zuglauf.core.traffic.pattern import PatternResult, TimedTrain
from zuglauf.core.traffic.throats import Fork
from zuglauf.model.line import LIMIT_BANDS, Band, Line
from zuglauf.model.project import Project
from zuglauf.model.support.keys import all_but
from zuglauf.model.train import Train

_PROFILE = "profile", "ground", "plan", "restrictions"  # those slow no booked run
_ALIGNMENT = *_PROFILE, Band.CURVES, *LIMIT_BANDS, Band.TUNNELS, Band.BRIDGES
_beside_profile = all_but(Line, *_PROFILE)
# The alignment may change under an itinerary, a plan and a passage, and leave them as they are.
_beside_alignment = all_but(Line, *_ALIGNMENT)

# Lines and trains have keys of their own, and no figure depends on the others.
_APART = (
    *("lines", "trains", "name", "sheets", "accepted", "corridors", "plan"),
    *("calendars", "services", "roster", "agency", "recordings"),
    *("terrains", "maps", "waymarks", "prices", "study"),
)
_booking_context = all_but(Project, *_APART)
_physics_context = all_but(Project, *_APART, "time_step_s", "slot_keeps_margin", "tolerance_s")


def _are_alike(one: Line, other: Line, key: Callable[[Line], object]) -> bool:
    def whole(line: Line) -> object:
        parts = [
            (key(p.line), p._replace(line=one, lift_m=0)) for p in line.parts if p.line is not line
        ]
        return key(line), line.turns, parts

    return whole(one) == whole(other)


class PatternCache:
    """A way's running times by `Train.physics`, and what is booked on them by `Train.pattern`.

    After an edit of the alignment both are out of date, but lend what it did not touch.
    """

    def __init__(self, line: Line) -> None:
        self.layout, self._run_cache = layout_of(line), RunCache()
        self._directed: dict[bool, DirectedLine] = {}
        self._physics_context: object = None
        self._booking_context: object = None
        self._running: dict[str, RunningTimes] = {}
        self._patterns: dict[str, PatternResult] = {}

    def adopt(self, project: Project, layout: Layout, timed_trains: Iterable[TimedTrain]) -> None:
        """Takes over what another has worked out for this line."""
        self.layout = layout
        self.follow(project, layout.line, layout.forks)
        alike = {each.train.pattern: each for each in timed_trains}
        self._patterns = {key: each.pattern for key, each in alike.items()}
        self._running = {each.train.physics: each.schedule.running for each in alike.values()}

    def follow(self, project: Project, line: Line, forks: tuple[Fork, ...] = ()) -> bool:
        """Forgets what an edit has made useless, and says whether all else still holds."""
        old, holds = self.layout.line, True
        if line is not old or forks != self.layout.forks:
            if forks == self.layout.forks and _are_alike(line, old, _beside_alignment):
                self.layout = replace(self.layout, line=line)
            else:
                self.layout, self._running, self._patterns = layout_of(line, forks), {}, {}
            like = self._directed if _are_alike(line, old, _beside_profile) else {}
            self._directed = {
                way: directed_line(line, reverse=way, like=directed)
                for way, directed in like.items()
            }
            holds = False
        wires = project.knows_wires  # other lines than its own decide that
        if (context := (_booking_context(project), wires)) != self._booking_context:
            self._booking_context, self._patterns, holds = context, {}, False
            if (context := (_physics_context(project), wires)) != self._physics_context:
                self._physics_context, self._running = context, {}
        return holds

    def directed(self, *, reverse: bool) -> DirectedLine:
        if reverse not in self._directed:
            self._directed[reverse] = directed_line(self.layout.line, reverse=reverse)
        return self._directed[reverse]

    def patterns(self, project: Project, alike: Mapping[str, Train]) -> list[PatternResult]:
        """The result of each pattern, for the project last followed. Others are forgotten."""
        line = self.layout.line
        patterns = {
            key: known
            for key in alike
            if (known := self._patterns.get(key)) and known.schedule.running.line is line
        }
        new = [train for key, train in alike.items() if key not in patterns]
        patterns.update(self._booked(project, new))
        self._patterns = patterns
        self._running = {t.physics: patterns[key].schedule.running for key, t in alike.items()}
        return [patterns[key] for key in alike]

    def _journey(
        self, project: Project, train: Train, old: PatternResult | None, made: dict[str, Itinerary]
    ) -> Journey:
        if old:
            before = old.schedule.journey
            return Journey(self.directed(reverse=before.directed.reverse), before.plan)
        directed = self.directed(reverse=project.runs_reversed(train))
        if running := self._running.get(train.physics):
            return Journey(directed, plan_of(train, running.itinerary))
        if train.physics not in made:
            made[train.physics] = itinerary_of(project, train, directed)
        return Journey(directed, plan_of(train, made[train.physics]))

    def _holding(self, train: Train, journey: Journey) -> RunningTimes | None:
        running = self._running.get(train.physics)
        return running if running and running.holds_for(journey) else None

    def _schedule(self, project: Project, train: Train, journey: Journey) -> Schedule:
        category = project.category(train.category_id)
        if not (running := self._holding(train, journey)):
            before = self._running.get(train.physics)
            running = running_times_of(journey, category, self._run_cache, before)
            self._running[train.physics] = running
        economical = project.is_economical(train)
        return Schedule(journey, running, category, project.time_step_s, economical=economical)

    def _booked(self, project: Project, trains: Sequence[Train]) -> dict[str, PatternResult]:
        # One step for all of them, and then the next: the processor's caches favour that.
        before = [self._patterns.get(train.pattern) for train in trains]
        made: dict[str, Itinerary] = {}
        journeys = [
            (train, self._journey(project, train, old, made))
            for train, old in zip(trains, before, strict=True)
        ]
        self._run_cache.prepare([each[1] for each in journeys if not self._holding(*each)])
        schedules = [self._schedule(project, *each) for each in journeys]
        slots = [
            slot_loads(each, keep_margin=project.slot_keeps_margin, run_cache=self._run_cache)
            for each in schedules
        ]
        found = [
            (
                *findings(schedule, slot, project.tolerance_s),
                *engineless_findings(schedule, project.tolerance_s),
                *(supply_findings(schedule.journey) if project.knows_wires else ()),
            )
            for schedule, slot in zip(schedules, slots, strict=True)
        ]
        patterns = {}
        for nth, (train, schedule, old) in enumerate(zip(trains, schedules, before, strict=True)):
            passage = old.passage if old else Passage(schedule.journey, self.layout)
            head_times = passage.head_times(schedule, old.head_times if old else None)
            patterns[train.pattern] = PatternResult(
                schedule, slots[nth], found[nth], passage, head_times
            )
        return patterns
