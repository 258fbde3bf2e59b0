"""Edits of trains that need their computed times: keeping those times, and mirroring them."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.units import DAY, MINUTE
from zuglauf.core.running.itinerary import itinerary_of
from zuglauf.core.running.journey import Journey, plan_of
from zuglauf.core.running.reversing import reversing_s
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.timetable.running_times import RunningTimes, running_times_of
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.track.directed_line import DirectedLine, directed_line
from zuglauf.model.edits import trains as edit_trains
from zuglauf.model.edits.network.carrying import run_of
from zuglauf.model.edits.times import Event, pins_of, with_pins
from zuglauf.model.network.routed import with_visits_renamed
from zuglauf.model.project import Project
from zuglauf.model.train import Train

_TURNROUND_S = 10 * MINUTE


class Times(NamedTuple):
    """A train's times in running order, from the midnight of its day. None where unknown."""

    at: dict[Event, int | None]
    schedule: Schedule

    def renamed(self, names: Mapping[str, str]) -> "Times":
        at = {Event(names.get(visit, visit), kind): t for (visit, kind), t in self.at.items()}
        return self._replace(at=at)

    @property
    def lacking_s(self) -> float:
        """By how much its pins leave it too little time."""
        return sum(each.needed_s - each.given_s for each in self.schedule.booked_times.shortfalls)

    @property
    def hurried_s(self) -> float:
        """By how much its pins cut into its margin."""
        arrivals_s, departures_s = self.schedule.times_s
        spare_s = arrivals_s[1:] - departures_s[:-1] - self.schedule.wanted_s
        hurried = self.schedule.booked_times.hurried
        return sum(max(0.0, -float(spare_s[first:last].sum())) for first, last in hurried)


class Timer:
    """Works out single trains of a project at once, without waiting for a whole analysis."""

    def __init__(self, project: Project) -> None:
        self.project, self._run_cache = project, RunCache()
        self._directed: dict[tuple[int, bool], DirectedLine] = {}
        self._running: dict[str, RunningTimes] = {}
        self._schedules: dict[str, Schedule] = {}

    def times(self, train: Train) -> Times:
        schedule = self._schedule(train)
        booked_times, at = schedule.booked_times, dict[Event, int | None]()
        for index, call in enumerate(schedule.journey.calls):
            for arrival, exists, after_s in (
                (True, index > 0 and call.stop, booked_times.arrivals_s[index]),
                (False, index < schedule.last, booked_times.departures_s[index]),
            ):
                if exists:
                    time_s = None if after_s is None else train.anchor_s + after_s
                    at[Event(call.station_id, arrival)] = time_s
        return Times(at, schedule)

    def leaves_s(self, train: Train) -> int:
        """Its first departure or, where that is not known, its first pin."""
        time_s = next(iter(self.times(train).at.values()))
        return train.anchor_s if time_s is None else time_s

    def _schedule(self, train: Train) -> Schedule:
        project = self.project
        if train.pattern not in self._schedules:
            line, reverse = project.way(train), project.runs_reversed(train)
            way = id(line), reverse  # the project keeps the line
            if way not in self._directed:
                self._directed[way] = directed_line(line, reverse=reverse)
            directed, category = self._directed[way], project.category(train.category_id)
            running = self._running.get(train.physics)
            itinerary = running.itinerary if running else itinerary_of(project, train, directed)
            journey = Journey(directed, plan_of(train, itinerary))
            if not (running and running.holds_for(journey)):
                running = running_times_of(journey, category, self._run_cache)
            self._running[train.physics] = running
            self._schedules[train.pattern] = Schedule(
                journey,
                running,
                category,
                project.time_step_s,
                economical=project.is_economical(train),
            )
        return self._schedules[train.pattern]


class Held(NamedTuple):
    """A train after an edit that was to leave its times, and which of them could not stay."""

    train: Train
    pinned: bool  # whether it took pins that it did not have
    moved: list[tuple[Event, int | None]]  # what could not stay, and how much later it now is
    passes_moved: bool = False  # whether passing times, which are not held, are others now


class _Trial(NamedTuple):
    """A train with some pins, and its times by the clock of the train that it was."""

    pins: dict[Event, int]
    train: Train
    at: dict[Event, int | None]
    lacking_s: float
    hurried_s: float


def hold_times(
    before: Timer,
    old: Train,
    after: Timer,
    new: Train,
    *,
    first_only: bool = False,
    names: Mapping[str, str] | None = None,
) -> Held:
    """`new`, whose run is that of `old` made shorter or longer, pinned where a stop would move.

    No pin is added that the train could not keep. A passing time is only a rounded figure, and
    a pin there would bind the train to it, so it is held only where nothing gives running times.
    `names` says what the visits of `old` are called on the new run, where that differs.
    """
    was, now, line = before.times(old), after.times(new), after.project.way(new)
    if names:
        was, old = was.renamed(names), with_visits_renamed(old, names)
    known: dict[Event, int] = {}
    for event in now.at:
        # Where it now ends and used to pass, it is due at the passing time.
        time_s = was.at.get(event, was.at.get(event._replace(arrival=False)))
        if time_s is not None:
            known[event] = time_s
    stopped, stops = ({c.station_id for c in each.calls if c.stop} for each in (old, new))
    by_hand = not (now.schedule.runs or now.schedule.worksheet)
    # The stops that it had come first: they must not give way to what was a passing time.
    ranked = sorted(known, key=lambda e: (e.station_id not in stops, e.station_id not in stopped))
    pins = _pins_left(old, new)
    own = len(pins)
    pins = pins or {event: known[event] for event in (list(known) if first_only else ranked)[:1]}
    if not pins:
        return Held(new, pinned=False, moved=[])
    held = [] if first_only else [e for e in ranked if by_hand or e.station_id in stops]
    wanted = {event: known[event] for event in held}
    base = edit_trains.on_days_of(new, old)

    def timed(tried: dict[Event, int]) -> _Trial:
        train = with_pins(base, line, tried)
        times = after.times(train)
        back_s = next(tried[event] for event in now.at if event in tried) - train.anchor_s
        at = {event: None if t is None else t + back_s for event, t in times.at.items()}
        return _Trial(tried, train, at, times.lacking_s, times.hurried_s)

    trial = timed(pins)
    allowed_s = max(trial.lacking_s, was.lacking_s) + 1e-6
    had = {event: time_s for event, time_s in wanted.items() if event.station_id in stopped}

    def short_s(now: _Trial, event: Event, tried: _Trial) -> float:
        # Where it used to pass, stopping takes time, and not from a margin that is to be kept.
        guarded = after.project.slot_keeps_margin and event not in had
        hurried_s = tried.hurried_s - now.hurried_s - 1e-6 if guarded else 0
        return max(tried.lacking_s - allowed_s, hurried_s, 0)

    trial = _nearest(timed, short_s, trial, wanted, after.project.time_step_s)
    # Pins may work together that do not one by one, as the two of a short stop.
    astray = any(trial.at[event] != time_s for event, time_s in had.items())
    if astray and (whole := timed(pins | had)).lacking_s <= allowed_s:
        trial = _nearest(timed, short_s, whole, wanted, after.project.time_step_s)
    moved = [
        (event, None if (now_s := trial.at[event]) is None else now_s - time_s)
        for event, time_s in wanted.items()
        if trial.at[event] != time_s
    ]
    passes_moved = not first_only and any(trial.at[e] != known[e] for e in known.keys() - held)
    return Held(trial.train, len(trial.pins) > own, moved, passes_moved)


def _nearest(
    timed: Callable[[dict[Event, int]], _Trial],
    short_s: Callable[[_Trial, Event, _Trial], float],
    trial: _Trial,
    wanted: dict[Event, int],
    step_s: int,
) -> _Trial:
    """Pins, in the order of `wanted`, each time that is astray, or as near as is within reach."""
    untried = dict(wanted)
    while astray := next((each for each in untried if trial.at[each] != wanted[each]), None):
        due_s, now_s = untried.pop(astray), trial.at[astray]
        missed_s = short_s(trial, astray, timed(trial.pins | {astray: due_s}))
        off_s = step_s * math.ceil(missed_s / step_s)
        if now_s is not None and off_s >= abs(now_s - due_s):
            continue
        for time_s in (due_s + off_s, due_s - off_s):
            if not short_s(trial, astray, outcome := timed(trial.pins | {astray: time_s})):
                trial = outcome
                break
    return trial


def _pins_left(old: Train, new: Train) -> dict[Event, int]:
    """The pins of `new` by the clock of `old`. None, if it only has one to be a valid train."""
    had, has = pins_of(old), pins_of(new)
    shared = next((event for event in has if event in had), None)
    if shared is None:
        return {}
    return {event: time_s + had[shared] - has[shared] for event, time_s in has.items()}


def return_working(timer: Timer, train: Train, number: str) -> Train:
    """The train that runs back from the next whole minute after the usual or least turnround."""
    arrives_s = list(timer.times(train).at.values())[-1]
    if arrives_s is None:
        raise ZuglaufError(tr("Train {train} never arrives.", train=train.number))
    turnround_s = max(_TURNROUND_S, reversing_s(timer.project, train))
    leaves_s = MINUTE * math.ceil((arrives_s + turnround_s) / MINUTE)
    line = timer.project.way(train)
    return _mirrored(timer, train, edit_trains.return_working(train, line, number, 0), leaves_s)


def turned(timer: Timer, train: Train) -> Train:
    """The same train the other way, leaving when it did."""
    back = edit_trains.reverse(train, timer.project.way(train))
    return _mirrored(timer, train, back, timer.leaves_s(train))


def _mirrored(timer: Timer, train: Train, back: Train, leaves_s: int) -> Train:
    """`back` with stops as long as those of `train`, and its running times if nothing gives any."""
    # On the way back, a station's second visit is its first.
    out, home = (run_of(timer.project.network, each.path).visits for each in (train, back))
    names = dict(zip(out, home[::-1], strict=True))
    at, schedule = timer.times(train).renamed(names)
    train, calls = with_visits_renamed(train, names), list(back.calls)
    turns = {home[index] for index in run_of(timer.project.network, back.path).turns}
    for index, call in enumerate(calls):
        stay: Sequence[int | None] = [at.get(Event(call.station_id, a)) for a in (True, False)]
        if stay[0] is not None and stay[1] is not None:
            usual_s = schedule.category.dwell_s if call.dwell_s is None else call.dwell_s
            if call.station_id in turns:
                usual_s = max(usual_s, reversing_s(timer.project, back))
            if usual_s != (stands_s := stay[1] - stay[0]) and stands_s >= 0:
                calls[index] = replace(call, dwell_s=min(stands_s, DAY))
    pins, arrives_s = {Event(calls[0].station_id, arrival=False): leaves_s}, list(at.values())[-1]
    if not (schedule.runs or schedule.worksheet) and arrives_s is not None:
        for (station_id, arrival), time_s in at.items():
            call = train.call_at(station_id)
            if time_s is not None and (call.stop or call.pins):
                pins[Event(station_id, call.stop and not arrival)] = leaves_s + arrives_s - time_s
    line = timer.project.way(back)
    return with_pins(edit_trains.on_days_of(replace(back, calls=tuple(calls)), train), line, pins)
