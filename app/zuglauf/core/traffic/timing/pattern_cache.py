"""Which of a way's results outlive an edit, and working out the others."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from zuglauf.core.findings.train import all_findings
from zuglauf.core.running.itinerary import Itinerary, itinerary_of
from zuglauf.core.running.journey import Journey, plan_of
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.support.arrays import Floats
from zuglauf.core.timetable.running_times import RunningTimes, running_times_of
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.timetable.slots.search import slot_loads
from zuglauf.core.track.directed_line import DirectedLine, directed_line, with_new_profile
from zuglauf.core.traffic.layout import Layout, layout_of
from zuglauf.core.traffic.passage import Passage
from zuglauf.core.traffic.pattern import PatternResult, TimedTrain
from zuglauf.core.traffic.throats import Fork
from zuglauf.core.traffic.timing.batch import Batch, Member, can_be_batched
from zuglauf.model.line import LIMIT_BANDS, Band, Line
from zuglauf.model.project import Project
from zuglauf.model.support.keys import all_but
from zuglauf.model.train import Train

WORTH_A_BATCH = 12  # patterns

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


class _ByPhysics:
    """For a train, the result of any of some others that has the same running times."""

    def __init__(
        self, trains: Iterable[Train] = (), patterns: Mapping[str, PatternResult] | None = None
    ) -> None:
        self._trains, self._patterns = trains, patterns or {}

    @cached_property
    def _known(self) -> dict[str, PatternResult]:
        return {train.physics: self._patterns[train.pattern] for train in self._trains}

    def like(self, train: Train) -> PatternResult | None:
        return self._known.get(train.physics)


class PatternCache:
    """A way's running times by `Train.physics`, and what is booked on them by `Train.pattern`.

    After an edit of the alignment both are out of date, but lend what it did not touch.
    """

    def __init__(self, line: Line) -> None:
        self.layout, self._run_cache = layout_of(line), RunCache()
        self._directed: dict[bool, DirectedLine] = {}
        self._physics_context: object = None
        self._booking_context: object = None
        self._by_physics = _ByPhysics()
        self._patterns: dict[str, PatternResult] = {}
        self._timed_on = line
        self.head_times: Floats | None = None  # of the latest patterns, if one batch timed all
        self._batch: Batch | None = None
        self._batched: list[str] = []  # its members' patterns
        self._sorted_out: set[str] = set()  # those, and the ones that it could not take

    def adopt(self, project: Project, layout: Layout, timed_trains: Iterable[TimedTrain]) -> None:
        """Takes over what another has worked out for this line."""
        self.layout = layout
        self.follow(project, layout.line, layout.forks)
        alike = {each.train.pattern: each for each in timed_trains}
        self._patterns = {key: each.pattern for key, each in alike.items()}
        self._by_physics = _ByPhysics([each.train for each in alike.values()], self._patterns)
        self._timed_on = layout.line

    def follow(self, project: Project, line: Line, forks: tuple[Fork, ...] = ()) -> bool:
        """Forgets what an edit has made useless, and says whether all else still holds."""
        old, holds = self.layout.line, True
        if line is not old or forks != self.layout.forks:
            if forks == self.layout.forks and _are_alike(line, old, _beside_alignment):
                self.layout = replace(self.layout, line=line)
            else:
                self.layout, self._by_physics = layout_of(line, forks), _ByPhysics()
                self._forget_patterns()
            like = self._directed if _are_alike(line, old, _beside_profile) else {}
            self._directed = with_new_profile(like, line)
            holds = False
        wires = project.knows_wires  # other lines than its own decide that
        if (context := (_booking_context(project), wires)) != self._booking_context:
            self._booking_context, holds = context, False
            self._forget_patterns()
            if (context := (_physics_context(project), wires)) != self._physics_context:
                self._physics_context, self._by_physics = context, _ByPhysics()
        return holds

    def _forget_patterns(self) -> None:
        self._patterns, self._batch, self._batched, self._sorted_out = {}, None, [], set()

    def directed(self, *, reverse: bool) -> DirectedLine:
        if reverse not in self._directed:
            self._directed[reverse] = directed_line(self.layout.line, reverse=reverse)
        return self._directed[reverse]

    def patterns(self, project: Project, alike: Mapping[str, Train]) -> list[PatternResult]:
        """The result of each pattern, for the project last followed. Others are forgotten."""
        known = self._patterns if self._timed_on is self.layout.line else {}
        self._run_cache.make_room(len(alike))
        head_times = None
        if not known or known.keys().isdisjoint(alike):
            known, head_times = self._together(project, alike)
        if head_times is None:
            new = [train for key, train in alike.items() if key not in known]
            known = known | self._booked(project, new)
            known = {key: known[key] for key in alike}
        self._patterns, self._timed_on, self.head_times = known, self.layout.line, head_times
        self._by_physics = _ByPhysics(alike.values(), known)
        return list(known.values())

    def _together(
        self, project: Project, alike: Mapping[str, Train]
    ) -> tuple[dict[str, PatternResult], Floats | None]:
        """Those that a batch can time, with their head times if they are exactly these patterns.

        The batch is formed anew only once many trains have changed.
        """
        keys = list(alike)
        if keys != self._batched and (
            len(alike.keys() - self._sorted_out) >= WORTH_A_BATCH
            or len(self._batched) > 2 * len(keys)
        ):
            self._form_batch(project, alike)
        if self._batch is None:
            return {}, None
        directed = {reverse: self.directed(reverse=reverse) for reverse in self._batch.senses}
        patterns, head_times, failed = self._batch.retimed(project, directed, self._run_cache)
        known = dict(zip(self._batched, patterns, strict=True))
        for row in failed:
            del known[self._batched[row]]
        return known, head_times if keys == self._batched and not failed else None

    def _form_batch(self, project: Project, alike: Mapping[str, Train]) -> None:
        made: dict[str, Itinerary] = {}
        members = {}
        for key, train in alike.items():
            journey = self._journey(project, train, made)
            if not project.is_economical(train) and can_be_batched(journey):
                category = project.category(train.category_id)
                members[key] = Member(journey, category, self._passage(train, journey))
        width = len(self.layout.line.stations)
        self._batch = Batch(list(members.values()), width) if members else None
        self._batched, self._sorted_out = list(members), set(alike)

    def _journey(self, project: Project, train: Train, made: dict[str, Itinerary]) -> Journey:
        if old := self._patterns.get(train.pattern):
            return Journey(self.directed(reverse=old.passage.reverse), old.plan)
        directed = self.directed(reverse=project.runs_reversed(train))
        if like := self._by_physics.like(train):
            return Journey(directed, plan_of(train, like.plan.itinerary))
        if train.physics not in made:
            made[train.physics] = itinerary_of(project, train, directed)
        return Journey(directed, plan_of(train, made[train.physics]))

    def _passage(self, train: Train, journey: Journey) -> Passage:
        old = self._patterns.get(train.pattern)
        return old.passage if old else Passage(journey, self.layout)

    def _schedule(
        self, project: Project, train: Train, journey: Journey, made: dict[str, RunningTimes]
    ) -> Schedule:
        category, like = project.category(train.category_id), self._by_physics.like(train)
        running = made.get(train.physics) or (like.schedule.running if like else None)
        if not (running and running.holds_for(journey)):
            running = running_times_of(journey, category, self._run_cache)
            made[train.physics] = running
        economical = project.is_economical(train)
        return Schedule(journey, running, category, project.time_step_s, economical=economical)

    def _booked(self, project: Project, trains: Sequence[Train]) -> dict[str, PatternResult]:
        """Each by itself."""
        # One step for all of them, and then the next: the processor's caches favour that.
        itineraries, running = dict[str, Itinerary](), dict[str, RunningTimes]()
        journeys = [(train, self._journey(project, train, itineraries)) for train in trains]
        schedules = [self._schedule(project, *each, running) for each in journeys]
        slots = [
            slot_loads(each, keep_margin=project.slot_keeps_margin, run_cache=self._run_cache)
            for each in schedules
        ]
        found = [all_findings(project, *each) for each in zip(schedules, slots, strict=True)]
        patterns = {}
        for nth, (train, schedule) in enumerate(zip(trains, schedules, strict=True)):
            old, passage = self._patterns.get(train.pattern), self._passage(*journeys[nth])
            head_times = passage.head_times(schedule, old.head_times if old else None)
            patterns[train.pattern] = PatternResult(
                schedule, slots[nth], found[nth], passage, head_times
            )
        return patterns
