"""The trains of a railML 2 timetable."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import EVERY_DAY, parse_time
from zuglauf.common.units import DAY
from zuglauf.exchange.formats.railml.omissions import OWN, Losses
from zuglauf.exchange.formats.railml.timetable.dates import Periods
from zuglauf.exchange.formats.railml.timetable.ties import connect, duration_s, links_of
from zuglauf.exchange.formats.railml.topology import by_id, is_true, ocp_names, ocps_of
from zuglauf.exchange.merging.categories import names_goods
from zuglauf.exchange.merging.listed import ListedCall, ListedTrain
from zuglauf.exchange.merging.operation.dated_links import parted_by, with_dated_links
from zuglauf.exchange.syntax.markup import Tag
from zuglauf.model.operation.date_pattern import has_one_week
from zuglauf.model.operation.dates import ALWAYS, NEVER, Dates
from zuglauf.model.support.checks import check_range, printable_name, printable_note
from zuglauf.model.train import StopKind

_SCOPES = ("scheduled", "published", "calculated")  # the first that a call has is taken
_NO_PATH = ("cancelled", "notAvailable", "detailsRefused")
_ZONE = re.compile(r"(Z|[+-]\d\d:\d\d)$")
_IDLE = mark("What is cancelled or runs on no day was left out: {names}.")
_BY_DAYS = mark("Trains whose parts run on different days became several trains: {names}.")
_COUPLED = mark("Coupled parts differ in their calls, and only one was taken: {names}.")
_UNPLANNED = mark("Times that are not scheduled ones were taken as such: {names}.")
_SECONDARY = mark("Alternative runs of a train became trains of their own: {names}.")
_ZONES = mark("Times in different time zones were taken as written: {names}.")


@dataclass
class _Part:
    tag: Tag
    dates: Dates
    calls: list[ListedCall]

    @property
    def times_s(self) -> list[int]:
        return [s for c in self.calls for s in (c.arrival_s, c.departure_s) if s is not None]

    @property
    def course(self) -> tuple[object, ...]:
        """A key that is equal for parts that run alike."""
        return tuple((c.names, c.arrival_s, c.departure_s, c.stop, c.dwell_s) for c in self.calls)


def read_trains(root: Tag, losses: Losses, notes: list[str]) -> list[ListedTrain]:
    timetable = _Timetable(root, losses)
    trains = [each for train, steps in _runs(root) for each in timetable.trains(train, steps)]
    connect(root, trains, timetable.keys, losses)
    trains = with_dated_links(trains, links_of(root, timetable.keys, timetable.periods), notes)
    for tag in [root] if root.name == "timetable" else root.find(".//timetable"):
        losses.look_through(tag)
    clocks = (tag.get(key) for tag in root.find(".//times") for key in ("arrival", "departure"))
    zones = {zone[0].replace("Z", "+00:00") for each in clocks if (zone := _ZONE.search(each))}
    called = {tag.get("ocpRef") for tag in root.find(".//ocpTT")}
    regions = {ocp.get("timezone") for key, ocp in ocps_of(root).items() if key in called} - {""}
    for names in (zones, regions):
        for name in sorted(names) if len(names) > 1 else ():
            losses.add(_ZONES, name[:40])
    return trains


class _Timetable:
    def __init__(self, root: Tag, losses: Losses) -> None:
        self._losses, self._ocps = losses, ocps_of(root)
        self._categories = by_id(root, ".//categories/category")
        self._is_exported = root.first(f".//train[@{OWN}details]") is not None
        self.periods = Periods(root, losses)
        self.keys: dict[str, str] = {}  # of the listed trains, by the ids of trains and parts

    def trains(self, train: Tag, steps: list[list[Tag]]) -> list[ListedTrain]:
        """A listed train for each way in which it runs on some dates."""
        labels = (t.get(k) for k in ("trainNumber", "name", "id") for t in (train, steps[0][0]))
        number = printable_name(next(filter(None, labels), ""))
        parts = self._parts(train, steps)
        if train.get("scope").startswith("secondary"):
            self._losses.add(_SECONDARY, number)
        for step in train.find("trainPartSequence"):
            if step.get("pathStatus") in _NO_PATH:
                self._losses.left_out(step, "pathStatus")
        if any(part.dates.is_empty for step in parts for part in step):
            self._losses.add(_IDLE, number)
        found: dict[object, tuple[list[_Part], Dates]] = {}
        for dates in parted_by(ALWAYS, (part.dates for step in parts for part in step)):
            chosen = [self._leading(step, dates, number) for step in parts]
            for _, adjoining in groupby(chosen, key=bool):
                if way := [part for part in adjoining if part]:
                    course = tuple(part.course for part in way)
                    way, so_far = found.get(course, (way, NEVER))
                    found[course] = way, so_far.either(dates)
        if len({dates for _, dates in found.values()}) > 1:
            self._losses.add(_BY_DAYS, number)
        key = train.get("id") or str(train)
        self.keys |= {
            tag.get("id"): key for step in ([train], *steps) for tag in step if tag.get("id")
        }
        return [
            replace(self._listed(train, number, way), key=key, calendar=self._name(each)).on(each)
            for way, dates in found.values()
            for each in _by_calendar(dates)
        ]

    def _name(self, dates: Dates) -> str:
        return "" if dates.is_weekly else self.periods.names.get(dates, "")

    def _leading(self, coupled: Sequence[_Part], dates: Dates, number: str) -> _Part | None:
        running = [part for part in coupled if not part.dates.both(dates).is_empty]
        if len(running) > 1 and len({part.course for part in running}) > 1:
            self._losses.add(_COUPLED, number)
        return max(running, key=lambda part: len(part.calls), default=None)

    def _listed(self, train: Tag, number: str, way: Sequence[_Part]) -> ListedTrain:
        refs = (tag.get("categoryRef") for tag in (way[0].tag, *train.find("trainPartSequence")))
        category = self._categories.get(next(filter(None, refs), ""))
        return ListedTrain(
            number,
            str(train),
            [replace(call) for part in way for call in part.calls],
            (category.get("code") or category.get("name")) if category else "",
            details=train.get(f"{OWN}details"),
            units=int(train.number(f"{OWN}units", 1)),
            empty=bool(category and (is_true(category, "deadrun") or is_true(category, "deadRun"))),
            note=printable_note(way[0].tag.get("remarks") or train.get("remarks")),
            of_a_network=True,
            goods=_is_for_goods(category) if category else None,
        )

    def _parts(self, train: Tag, steps: list[list[Tag]]) -> list[list[_Part]]:
        """A train's parts, with all days and times counted from the day it sets out."""
        stated = (self.periods.of_part(tag) for step in steps for tag in step)
        usual = next((days for days in stated if days is not None), ALWAYS)
        sequences = [s for s in _in_sequence(train, "trainPartSequence") if s.first("trainPartRef")]
        parts: list[list[_Part]] = []
        last_s, before, later, turned = None, NEVER, 0, 0
        for step, holder in zip(steps, sequences or [train], strict=True):
            own, days = [], NEVER
            for tag in step:
                calls = [self._call(each) for each in _in_sequence(tag, "*/ocpTT")]
                own.append(_Part(tag, self.periods.of_part(tag) or usual, calls))
                days = days.either(own[-1].dates)
            if times_s := next(filter(None, (part.times_s for part in own)), None):
                # After midnight a part may begin its count anew, and then names the next days.
                anew = 0 if last_s is None else max(round((last_s - times_s[0]) / DAY), 0)
                # One that repeats the days before it has only left out its departureDay.
                if anew and (days == before != ALWAYS or not any(map(self.periods.of_part, step))):
                    later += anew
                else:
                    later, turned = later + anew, turned + anew
                last_s = times_s[-1]
            before = days
            for part in own:
                is_off = any(is_true(tag, "cancellation") for tag in (train, holder, part.tag))
                part.dates = NEVER if is_off else part.dates.later(-turned)
                part.calls = [_moved(call, later * DAY) for call in part.calls]
            parts.append(own)
        return parts

    def _call(self, tag: Tag) -> ListedCall:
        ocp = self._ocps.get(key := tag.get("ocpRef"))
        call = ListedCall(ocp_names(ocp) if ocp else (printable_name(key),), str(tag))
        if given := [t for t in tag.find("times") if t.get("arrival") or t.get("departure")]:
            times = min(given, key=lambda t: (*_SCOPES, t.get("scope")).index(t.get("scope")))
            call.arrival_s, call.departure_s = _time(times, "arrival"), _time(times, "departure")
            if (scope := times.get("scope")) not in ("", *_SCOPES):
                self._losses.add(_UNPLANNED, f'scope="{scope[:20]}"')
        dwell_s = duration_s(tag.first("stopDescription/stopTimes"), "minimalTime")
        if (kind := tag.get("ocpType")) in ("begin", "stop", "pass", "end"):
            call.stop = kind != "pass"
        else:
            call.stop = _stops(tag, seems_to=call.arrival_s is not None or bool(dwell_s))
            if kind:
                self._losses.left_out(tag, "ocpType")
        if call.stop and None in (call.arrival_s, call.departure_s):
            call.dwell_s = dwell_s
        call.kind, call.note = (
            _kind(tag.first("stopDescription")),
            printable_note(tag.get("remarks")),
        )
        if self._is_exported:  # elsewhere the stations have no tracks of these names
            call.track = tag.get("trackInfo") or None
        return call


def _by_calendar(dates: Dates) -> list[Dates]:
    """In two, if they come from the past on other weekdays than they go on for ever."""
    onward = Dates(0, EVERY_DAY, dates.first + dates.length)
    return [dates] if has_one_week(dates) else [dates.without(onward), dates.both(onward)]


def _kind(described: Tag | None) -> StopKind:
    if described and described.get("commercial") in ("false", "0"):
        return StopKind.OPERATING
    on_request = described and is_true(described, "stopOnRequest")
    return StopKind.REQUEST if on_request else StopKind.PUBLIC


def _stops(call: Tag, *, seems_to: bool) -> bool:
    """Whether a call of no type is a stop. One that is not commercial is an operational one."""
    if not (described := call.first("stopDescription")):
        return seems_to
    if is_true(described, "guaranteedPass"):
        return False
    asked = any(is_true(described, key) for key in ("stopOnRequest", "operationalStopOrdered"))
    return seems_to or asked or bool(described.get("commercial"))


def _is_for_goods(category: Tag) -> bool:
    """Whether a category is for goods. Its stated use counts for more than its names."""
    if usage := category.get("trainUsage"):
        return usage == "goods"
    return names_goods(" ".join(category.get(key) for key in ("code", "name", "description")))


def _in_sequence(parent: Tag, path: str) -> list[Tag]:
    """The elements, with those that have a number put in order; the others keep their places."""
    tags = list(parent.find(path))
    numbered = iter(
        sorted((t for t in tags if t.get("sequence")), key=lambda t: t.number("sequence"))
    )
    return [next(numbered) if tag.get("sequence") else tag for tag in tags]


def _runs(root: Tag) -> Iterator[tuple[Tag, list[list[Tag]]]]:
    """The file's trains, each a sequence of coupled parts. A part of no train runs alone."""
    parts, used = by_id(root, ".//trainParts/trainPart"), set[str]()
    for train in sorted(root.find(".//trains/train"), key=lambda t: t.get("type") == "commercial"):
        if train.get("type") == "commercial" and not _stands_alone(train, parts, used):
            continue
        steps = []
        for step in _in_sequence(train, "trainPartSequence"):
            coupled = [ref.get("ref") for ref in step.find("trainPartRef")]
            if missing := [key for key in coupled if key not in parts]:
                raise step.error(tr("“{key}” is missing.", key=missing[0][:40]))
            steps += [[parts[key] for key in coupled]] if coupled else []
            used.update(coupled)
        if steps:
            yield train, steps
    yield from ((part, [[part]]) for key, part in parts.items() if key not in used)


def _stands_alone(commercial: Tag, parts: dict[str, Tag], used: set[str]) -> bool:
    """Whether it is all that the file says of one train, and not a passenger's view of others."""
    keys = {ref.get("ref") for ref in commercial.find("trainPartSequence/trainPartRef")}
    if keys & used or keys - parts.keys():
        return False
    return len({parts[key].get("trainNumber") for key in keys} - {""}) < 2


def _moved(call: ListedCall, by_s: int) -> ListedCall:
    arrival_s, departure_s = (
        s if s is None else s + by_s for s in (call.arrival_s, call.departure_s)
    )
    return replace(call, arrival_s=arrival_s, departure_s=departure_s)


def _time(times: Tag, key: str) -> int | None:
    """A time of day. Parts of a second and the time zone are dropped."""
    if not (text := times.get(key)):
        return None
    day = times.number(f"{key}Day", 0)
    with at_place(times):
        check_range(f"{key}Day", day, -7, 7)
        clock = re.sub(r"(?<=:\d\d:\d\d)(\.\d+)?(Z|[+-]\d\d:\d\d)?$", "", text)
        return parse_time(clock) + int(day) * DAY
