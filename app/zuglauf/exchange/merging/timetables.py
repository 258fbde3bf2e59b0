"""Matching listed trains to the lines, vehicles and categories of a project."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.common.units import DAY, MINUTE
from zuglauf.exchange.merging.categories import goods_category, names_goods
from zuglauf.exchange.merging.details import TrainDetails, mass_in_column_kg
from zuglauf.exchange.merging.found import Imported
from zuglauf.exchange.merging.listed import ListedCall, ListedTrain
from zuglauf.exchange.merging.network.links import Names
from zuglauf.exchange.merging.network.ways import Way, finder_for, wayfinders
from zuglauf.exchange.merging.operation.calendars import Calendars
from zuglauf.exchange.merging.operation.details import OperationReader
from zuglauf.exchange.merging.operation.ties import Arrival
from zuglauf.exchange.merging.running_order import Matched, check_turns, run_on
from zuglauf.exchange.merging.vehicles import vehicle_named
from zuglauf.exchange.syntax.notes import Loss, some_of
from zuglauf.model.edits.project import adopt, put_trains, upsert
from zuglauf.model.edits.trains import with_calls
from zuglauf.model.line import Line
from zuglauf.model.network.path import Path
from zuglauf.model.operation.dates import NEVER, Dates
from zuglauf.model.project import Project
from zuglauf.model.station import Station
from zuglauf.model.train import Call, Category, Load, StopKind, Train
from zuglauf.model.vehicles import Locomotive, Vehicle

_NEW_CATEGORY_COLOUR = "#8a44a8"
_BRIEF_TURN_S = 12 * MINUTE  # less than a hauled train is allowed for reversing


def with_listed_trains(
    project: Project,
    line: Line,
    imported: Imported,
    catalogue: Sequence[Vehicle],
    new_lines: Mapping[str, str],
) -> tuple[Project, list[Arrival]]:
    """The project with a file's trains: on `line` and those joined to it, if they fit there.

    They are not yet tied to each other.
    """
    listed, notes = imported.trains, imported.notes
    if not listed:
        return project, []
    operation = OperationReader(Calendars(project, listed))
    matching = _Matching(project, line, catalogue, Names(project, new_lines), operation)
    own_ids = {each.id for each in imported.lines}
    trains = [train for each in listed if (train := matching.train(each, own_ids))]
    if not trains:
        names = some_of(name for each in listed for call in each.calls for name in call.names[:1])
        raise ZuglaufError(
            tr("No train calls at two stations of the line. The file has: {names}.", names=names)
        )
    furnished = replace(
        matching.project,
        calendars=tuple(operation.calendars.all),
        services=(*project.services, *operation.services.values()),
    )
    for finder in matching.finders:
        days: dict[str, Dates] = {}
        own = [train for train in trains if train.line_id in finder.line_ids]
        for train in (*project.trains, *own) if own else ():
            if train.line_id in finder.line_ids:
                dates, taken = furnished.dates_of(train), days.get(train.number, NEVER)
                if not taken.both(dates).is_empty:
                    matching.note(_SAME_NUMBER, train.number)
                days[train.number] = taken.either(dates)
    for note, named in matching.notes.items():
        text = tr(note, names=some_of(named))
        notes.append(Loss(text) if note in _LOSSES else text)
    return put_trains(furnished, *trains), matching.arrivals


_ELSEWHERE = mark("Calls at places that are not on the line were left out: {names}.")
_UNTIMED = mark("Trains without times at two of the line's stations were left out: {names}.")
_TURNING = mark("These trains reverse, and need their reversing time for it: {names}.")
_MUST_STOP = mark("These trains have to reverse, so they stop where the file has no stop: {names}.")
_QUICK_TURN = mark("With no stock to go by, the file's stand is the reversing time of: {names}.")
_OTHER_LINE = mark("These trains went on another line, which has their stations: {names}.")
_SPARE_TIME = mark("Where a train begins, ends or passes, a second time was left out: {names}.")
_NO_TRACK = mark("Tracks that the stations do not have were left out: {names}.")
_SAME_NUMBER = mark("Several trains have the same number on the same day: {names}.")
_NO_CONSIST = mark("Where the load is not that of the wagons, these were left out: {names}.")
_NEW_CATEGORY = mark("New categories got the margin and dwell of a passenger train: {names}.")
_NEW_GOODS = mark("New categories got the margin and dwell of a goods train: {names}.")
_NOT_GOODS = mark("The project does not count these categories as goods trains: {names}.")
_NEXT_DAY = mark("A time earlier than the one before it was taken as the next day's: {names}.")
_OWN_CATEGORY = mark("The project's own settings were kept for these categories: {names}.")
_UNREAD = mark("Texts that are no stations of the line were left out: {names}.")
_LOSSES = (
    _UNREAD,
    _ELSEWHERE,
    _UNTIMED,
    _MUST_STOP,
    _QUICK_TURN,
    _SPARE_TIME,
    _NO_CONSIST,
    _NEXT_DAY,
)


class _Matching:
    """Turns listed trains into trains of a project, and gives that what they need."""

    def __init__(
        self,
        project: Project,
        line: Line,
        catalogue: Sequence[Vehicle],
        names: Names,
        operation: OperationReader,
    ) -> None:
        self._operation, self.arrivals = operation, list[Arrival]()
        self.project, self._catalogue, self._names = project, catalogue, names
        self._lines = project  # which keeps the courses that have been laid out
        self.finders = list(wayfinders(project, line.id))
        self.notes: dict[str, list[str]] = {}  # a sentence, and what it names
        self._vehicle_ids: dict[str, str] = {}  # by the file's names, which the project may change

    def note(self, sentence: str, name: str) -> None:
        self.notes.setdefault(sentence, []).append(name)

    def train(self, listed: ListedTrain, own_ids: set[str]) -> Train | None:
        """The train for a listed one, if it runs here. `own_ids` are the lines of its file."""
        for text in listed.unread:
            if not any(finder.options(ListedCall((text,), "")) for finder in self.finders):
                self.note(_UNREAD, f"“{text}”")
        with at_place(listed.place):
            details = TrainDetails.parse(listed.details)
            path = self._names.path_of(details.path())
            listed = self._operation.tied(listed, details.plain)
        way = self._way(listed, path, own_ids)
        if listed.of_a_network and not (way and any(c.is_timed for c in way.calls.values())):
            self.note(_UNTIMED, listed.number)
            return None
        if way is None:
            cause = tr("A train needs two calls or more, in rows that follow each other.")
            raise ZuglaufError(f"{listed.place}: {cause}")
        matched = self._matched(listed, way, details)
        train = self._train(
            listed, matched, self._lines.network.path_of(way.course.traversals), details
        )
        connections = [(at.id, each) for call, at in matched for each in call.connections]
        self.arrivals.append(Arrival(train.id, listed, connections))
        turns = (train.call_at(way.course.visits[at]).pins for at in way.course.turns)
        stands_s = [pins[1] - pins[0] for pins in turns if pins[1:] and pins[0] <= pins[1]]
        # A junction's ends are only assumed, so too brief a stand there is for the user to see.
        is_as_given = listed.of_a_network or len(way.course.line_ids) == 1
        has_stock = train.locomotive_id is not None or "path" in details.plain
        if is_as_given and not has_stock and stands_s and min(stands_s) < _BRIEF_TURN_S:
            self.note(_QUICK_TURN, listed.number)
            return replace(train, reversing_s=min(stands_s))
        return train

    def _way(self, listed: ListedTrain, path: Path | None, own_ids: set[str]) -> Way | None:
        finders = self.finders
        is_for_variant = self._lines.line(finders[0].line_ids[0]).variant_of is not None
        if path and (path.line_id in own_ids or (self._lines.junctions and not is_for_variant)):
            finders = sorted(finders, key=lambda each: path.line_id not in each.line_ids)
        finder = finder_for(listed, finders)
        if finder is not finders[0] and own_ids.isdisjoint(finder.line_ids):
            self.note(_OTHER_LINE, listed.number)
        for call in listed.calls:
            if not (call.is_blank or finder.options(call)):
                self.note(_ELSEWHERE, call.names[0])
        return finder.way(listed, path)

    def _matched(self, train: ListedTrain, way: Way, details: TrainDetails) -> Matched:
        """Copies of the calls, each with its visit. The train stops wherever it reverses."""
        course, stations = way.course, self._lines.laid(way.course).stations
        calls = {at: replace(call) for at, call in way.calls.items()}
        for at in course.turns:
            name = stations[at].name
            if at not in calls:
                before = calls[max(each for each in calls if each < at)]
                calls[at] = ListedCall((name,), before.place, stop=False)
                calls[at].brake_percent = before.brake_percent
            self.note(_TURNING if calls[at].stop else _MUST_STOP, f"{train.number} ({name})")
            calls[at].stop = True
        places = sorted(calls)
        matched = [(calls[at], stations[at]) for at in places]
        run_on(matched, lambda call: self.note(_NEXT_DAY, f"{train.number} ({call.names[0]})"))
        back = (at for at in course.turns if course.gaps[at] == course.gaps[at - 1].backwards)
        if "path" not in details.plain:  # an export may have any times, as its project had
            check_turns(matched, list(map(places.index, back)))
        return matched

    def _train(
        self, listed: ListedTrain, matched: Matched, path: Path, details: TrainDetails
    ) -> Train:
        calls = self._calls(listed, matched)
        with at_place(listed.place):
            self._furnish(details)
            train = Train(
                listed.number,
                path.line_id,
                self._category(listed).id,
                (Call(calls[0].station_id, departure_s=0), Call(calls[-1].station_id)),
                self._vehicle_id(listed.locomotive) if listed.locomotive else None,
                Load(listed.load_kg or 0),
                days=listed.days,
                changes=path.changes,
                units=listed.units,
                empty=listed.empty,
                note=listed.note,
            )
            if not isinstance(self.project.by_id.get(train.locomotive_id or ""), Locomotive | None):
                vehicle_named(listed.locomotive, ())  # it is a wagon
            weighing = partial(self._weighing, listed.number)
            train = details.applied(
                with_calls(train, calls), self._lines, self._vehicle_id, weighing
            )
            train = _with_brakes(train, matched) if listed.lists_brakes else train
        days_on = next(pin for call in calls for pin in call.pins) // DAY
        with at_place(listed.calendar_place or listed.place):
            return self._operation.applied(train, listed, details.plain, days_on)

    def _weighing(self, number: str, load: Load, in_column_kg: float) -> Load:
        """Settle between the load in the details and its column.

        The column may have been edited since the export, and then it holds.
        """
        if abs(mass_in_column_kg(self.project, load) - in_column_kg) < 1:
            return load
        if load.wagons:
            self.note(_NO_CONSIST, number)
        return replace(load, mass_kg=in_column_kg, wagons=())

    def _calls(self, train: ListedTrain, matched: Matched) -> list[Call]:
        calls = []
        for index, (listed, station) in enumerate(matched):
            arrival_s = listed.arrival_s if listed.pinned[0] else None
            departure_s = listed.departure_s if listed.pinned[1] else None
            given = arrival_s, departure_s
            begins, ends = index == 0, index == len(matched) - 1
            if ends:
                arrival_s, departure_s = departure_s if arrival_s is None else arrival_s, None
            elif begins or not listed.stop:
                arrival_s, departure_s = None, arrival_s if departure_s is None else departure_s
            if set(given) - {arrival_s, departure_s, None}:
                self.note(_SPARE_TIME, f"{train.number} ({station.name})")
            track = listed.track
            if track is not None and track not in (each.name for each in station.tracks):
                self.note(_NO_TRACK, f"{track} ({station.name})")
                track = None
            stop = listed.stop or begins or ends
            with at_place(listed.place):
                load = None if listed.load_kg is None or ends else Load(listed.load_kg)
                kind = listed.kind if stop else StopKind.PUBLIC
                times_s = arrival_s, departure_s, listed.dwell_s
                call = Call(station.id, stop, *times_s, track, load, kind, listed.note)
            calls += [call] if call != Call(station.id, stop=False) else []
        return calls

    def _furnish(self, details: TrainDetails) -> None:
        """Give the project the vehicles, categories and settings in the details.

        A project that has trains keeps the settings that they depend on.
        """
        for vehicle in details.vehicles():
            self.project, own = adopt(self.project, vehicle)
            self._vehicle_ids[vehicle.name] = own.id
        for category in details.categories():
            same = [each for each in self.project.categories if each.name == category.name]
            category = replace(category, id=same[0].id) if same else category
            if not (same and self.project.trains):
                self._put(category)
            elif category != same[0]:
                self.note(_OWN_CATEGORY, category.name)
        if not self.project.trains:
            self.project = details.with_settings(self.project)

    def _put(self, category: Category) -> None:
        self.project = replace(self.project, categories=upsert(self.project.categories, category))

    def _category(self, train: ListedTrain) -> Category:
        """The train's category, which is made if need be.

        A project made in German has its usual categories under their translated names.
        """
        name = train.category
        goods = names_goods(name) if train.goods is None else train.goods
        is_usual = name.capitalize() in ("Passenger", "Express", "Goods")
        for wanted in (name, tr(name.capitalize()) if is_usual else name):
            for category in sorted(self.project.categories, key=lambda each: each.name != wanted):
                if not name or category.name.casefold() == wanted.casefold():
                    if name and goods and not category.goods:
                        self.note(_NOT_GOODS, category.name)
                    return category
        self.note(_NEW_GOODS if goods else _NEW_CATEGORY, name)
        category = Category(name, _NEW_CATEGORY_COLOUR)
        if goods:
            category = goods_category(name, self.project.categories)
        self._put(category)
        return category

    def _vehicle_id(self, name: str) -> str:
        if name not in self._vehicle_ids:
            vehicle = vehicle_named(name, (*self.project.vehicles, *self._catalogue))
            self.project, own = adopt(self.project, vehicle)
            self._vehicle_ids[name] = own.id
        return self._vehicle_ids[name]


def _with_brakes(train: Train, matched: Sequence[tuple[ListedCall, Station]]) -> Train:
    """The train with its listed brake percentages.

    A percentage that changes on its own makes a change of load, with the same wagons.
    """
    load = first = replace(train.load, brake_percent=matched[0][0].brake_percent)
    calls = {call.station_id: call for call in train.calls}
    for listed, station in matched[:-1]:
        call = calls.get(station.id) or Call(station.id, stop=False)
        if call.load or listed.brake_percent != load.brake_percent:
            load = replace(call.load or load, brake_percent=listed.brake_percent)
            with at_place(listed.place):
                calls[station.id] = replace(call, load=load)
    return replace(train, load=first, calls=tuple(calls.values()))
