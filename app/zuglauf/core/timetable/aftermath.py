"""What an edit does to trains beyond what was asked: put right where it can be, or else told."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from zuglauf.common.i18n import mark, tr
from zuglauf.common.listing import few
from zuglauf.common.units import DAY
from zuglauf.core.timetable.retiming import Held, Timer, hold_times
from zuglauf.model.edits.project import put_trains
from zuglauf.model.edits.times import pins_of
from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.tabular import Method
from zuglauf.model.train import Train

_MOST_NAMED = 5
_PINNED = mark("Times were pinned so that they stay: {trains}.")
_MOVED = mark("Times that the train could no longer keep have moved: {trains}.")
_PASSES = mark("Passing times were worked out anew: {trains}.")
_UNTIMED = mark("Some times are not known, and must be typed: {trains}.")
_ANEW = mark("Nothing is left of the old run, so the times start anew: {trains}.")
_HELPERS = mark("A pilot or banker was dropped, or works between other stations: {trains}.")
_LOADS = mark("A change of load was dropped, or moved to the next stop: {trains}.")
_SUPPLEMENTS = mark("Supplements at stations that are no longer served were dropped: {trains}.")
_TRACKS = mark("Still booked on a track that is gone: {trains}.")
_IN_ORDER = _MOVED, _UNTIMED, _ANEW, _TRACKS, _HELPERS, _LOADS, _SUPPLEMENTS, _PINNED, _PASSES


class Settled(NamedTuple):
    """A project whose times were kept through an edit, and what to tell the user of it."""

    project: Project
    notes: list[str]  # for the user


def settle(before: Project, after: Project) -> Settled:
    """`after`, with the times of `before` where a run was cut or lengthened, or a station lost."""
    aftermath = _Aftermath(before, after)
    for line in after.lines:
        was = before.by_id.get(line.id)
        if isinstance(was, Line) and (before.trains, was.stations) != (after.trains, line.stations):
            aftermath.look_at(was, line)
    held = aftermath.held
    return Settled(put_trains(after, *held) if held else after, aftermath.notes())


class _Aftermath:
    def __init__(self, before: Project, after: Project) -> None:
        self._before, self._after = Timer(before), Timer(after)
        self._named = defaultdict[str, list[str]](list)
        self._lost_choices = False
        self.held: list[Train] = []

    def notes(self) -> list[str]:
        notes = []
        for text in _IN_ORDER:
            if names := self._named[text]:
                notes.append(tr(text, trains=few(names, _MOST_NAMED)))
        if self._lost_choices:
            notes.append(tr("Section borders and block limits at a deleted station were dropped."))
        return notes

    def look_at(self, was: Line, line: Line) -> None:
        before, rules = self._before.project, was.tabular
        lost = was.station_index.keys() - line.station_index.keys()
        self._lost_choices |= any(b.station_id in lost for b in rules.borders)
        self._lost_choices |= any(b.station_id in lost for b in rules.block_limits)
        gone, same_way = _tracks(was) - _tracks(line), _is_same_way(was, line)
        for new in self._after.project.trains_on(line.id):
            if not isinstance(old := before.by_id.get(new.id), Train) or old.line_id != line.id:
                continue
            if gone and any((call.station_id, call.track) in gone for call in new.calls):
                self._named[_TRACKS].append(new.number)
            if old is new and not lost:
                continue
            # The tabular method's sections reach beyond a train's own run.
            shrunk = bool(lost) and (
                rules.method == Method.TABULAR
                or any(station.id in lost for station in before.stations_of(old))
            )
            rerouted = shrunk or _ends(old) != _ends(new)
            for text in _losses(old, new, rerouted=rerouted):
                self._named[text].append(new.number)
            if rerouted and _ends(old) != _ends(new)[::-1] and not _was_retyped(old, new):
                self._hold(old, new, same_way=same_way)

    def _hold(self, old: Train, new: Train, *, same_way: bool) -> None:
        before, after = self._before.project, self._after.project
        shared = {s.id for s in before.stations_of(old)} & {s.id for s in after.stations_of(new)}
        if not shared or before.runs_reversed(old) != after.runs_reversed(new):
            self._named[_ANEW].append(new.number)
            return
        # Where the line itself is another, so are the running times, and that was asked for.
        kept = hold_times(self._before, old, self._after, new, first_only=not same_way)
        if kept.train != new:
            self.held.append(kept.train)
        for text, name in _told(kept, after.line(new.line_id), self._after):
            self._named[text].append(name)


def _is_same_way(was: Line, line: Line) -> bool:
    """Whether the stations stayed, but for the metre to which a pasted table rounds them."""
    return was.profile == line.profile and all(
        abs(was.station(each.id).position_m - each.position_m) <= 1
        for each in line.stations
        if each.id in was.station_index
    )


def _ends(train: Train) -> tuple[str, str]:
    return train.calls[0].station_id, train.calls[-1].station_id


def _tracks(line: Line) -> set[tuple[str, str | None]]:
    return {(station.id, track.name) for station in line.stations for track in station.tracks}


def _was_retyped(old: Train, new: Train) -> bool:
    """Whether the edit that lengthened a run also set times or stops within the old one."""
    if not set(old.station_ids) <= set(new.station_ids) or _ends(old) == _ends(new):
        return False
    first, last = sorted(map(new.station_ids.index, _ends(old)))
    inner = {call.station_id for call in new.calls[first : last + 1]}

    def asked(train: Train) -> object:
        stops = [(c.station_id, c.dwell_s) for c in train.calls if c.stop and c.station_id in inner]
        pins = {event: t % DAY for event, t in pins_of(train).items() if event.station_id in inner}
        return stops, pins

    return asked(old) != asked(new)


def _losses(old: Train, new: Train, *, rerouted: bool) -> Iterator[str]:
    if rerouted and old.assistance != new.assistance:
        yield _HELPERS
    if rerouted and old.timing.supplements != new.timing.supplements:
        yield _SUPPLEMENTS
    turned = _ends(old) == _ends(new)[::-1]
    on_way = (c for c in old.calls if c.load and c.station_id not in _ends(new))
    # One that now lies before the origin has become the train's own load.
    now = (new.call_at(call.station_id) for call in on_way if call.load != new.load)
    if any(call.load is None and (turned or not call.stop) for call in now):
        yield _LOADS


def _told(kept: Held, line: Line, timer: Timer) -> Iterator[tuple[str, str]]:
    number = kept.train.number
    if kept.pinned:
        yield _PINNED, number
    if kept.passes_moved:
        yield _PASSES, number
    if moved := [(event, by_s) for event, by_s in kept.moved if by_s is not None]:
        event, by_s = max(moved, key=lambda each: abs(each[1]))
        yield _MOVED, f"{number} ({line.station(event.station_id).name} {by_s:+} s)"
    times = timer.times(kept.train)
    if None in times.at.values() and not times.schedule.stall:
        yield _UNTIMED, number
