"""Matching listed trains to a line, its vehicles and its categories."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.exchange.merging.categories import goods_category, names_goods
from zuglauf.exchange.merging.details import TrainDetails, mass_in_column_kg
from zuglauf.exchange.merging.listed import ListedCall, ListedTrain
from zuglauf.exchange.merging.namesakes import distinct_names, in_running_order
from zuglauf.exchange.merging.running_order import Matched, out_of_order, parted, run_on, turns_back
from zuglauf.exchange.merging.vehicles import vehicle_named
from zuglauf.exchange.syntax.cells import clean
from zuglauf.exchange.syntax.notes import Loss, some_of
from zuglauf.exchange.syntax.words import plain
from zuglauf.model.edits.project import adopt, put_trains, upsert
from zuglauf.model.edits.trains import with_calls
from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.station import Station
from zuglauf.model.train import Call, Category, Load, Train
from zuglauf.model.vehicles import Locomotive, Vehicle

_NEW_CATEGORY_COLOUR = "#8a44a8"


def with_listed_trains(
    project: Project,
    line: Line,
    listed: Sequence[ListedTrain],
    catalogue: Sequence[Vehicle],
    notes: list[str],
) -> Project:
    if not listed:
        return project
    matching = _Matching(project, line, catalogue)
    journeys = [matching.trains(each) for each in listed]
    trains = [train for parts in journeys for train in parts]
    if not trains:
        names = some_of(name for each in listed for call in each.calls for name in call.names[:1])
        raise ZuglaufError(
            tr("No train calls at two stations of the line. The file has: {names}.", names=names)
        )
    days: dict[str, int] = {}
    for parts in (*([train] for train in project.trains_on(line.id)), *journeys):
        for train in parts:  # those of one that turns back share their number by design
            if days.get(train.number, 0) & train.days:
                matching.note(_SAME_NUMBER, train.number)
        for train in parts:
            days[train.number] = days.get(train.number, 0) | train.days
    for note, named in matching.notes.items():
        text = tr(note, names=some_of(named))
        notes.append(Loss(text) if note in _LOSSES else text)
    return put_trains(matching.project, *trains)


_ELSEWHERE = mark("Calls at places that are not on the line were left out: {names}.")
_UNTIMED = mark("Trains without times at two of the line's stations were left out: {names}.")
_TURNING = mark("Trains that turn back were parted there, each part a train of its own: {names}.")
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
_LOSSES = (_UNREAD, _ELSEWHERE, _UNTIMED, _TURNING, _SPARE_TIME, _NO_CONSIST, _NEXT_DAY)


class _Matching:
    """Turns listed trains into trains of a line, and gives the project what they need."""

    def __init__(self, project: Project, line: Line, catalogue: Sequence[Vehicle]) -> None:
        self.project, self._line, self._catalogue = project, line, catalogue
        self.notes: dict[str, list[str]] = {}  # a sentence, and what it names
        self._vehicle_ids: dict[str, str] = {}  # by the file's names, which the project may change
        self._by_name: dict[str, list[Station]] = {}
        self._by_plain_name: dict[str, list[Station]] = {}
        for station in line.stations:
            self._by_name.setdefault(clean(station.name), []).append(station)
            self._by_plain_name.setdefault(plain(station.name), []).append(station)
        self._by_plain_name.pop("", None)
        self._distinct = distinct_names(line)
        for key, name in self._distinct.items():
            self._by_name.setdefault(clean(name), [line.station(key)])

    def note(self, sentence: str, name: str) -> None:
        self.notes.setdefault(sentence, []).append(name)

    def trains(self, listed: ListedTrain) -> list[Train]:
        """The line's train for a listed one, or one for each way if it turns back."""
        for text in listed.unread:
            if clean(text) not in self._by_name and plain(text) not in self._by_plain_name:
                self.note(_UNREAD, f"“{text}”")
        matched = self._matched(listed)
        if listed.of_a_network and (len(matched) < 2 or not any(c.is_timed for c, _ in matched)):
            self.note(_UNTIMED, listed.number)
            return []
        run_on(matched, lambda call: self.note(_NEXT_DAY, f"{listed.number} ({call.names[0]})"))
        trains: list[Train] = []
        load_kg = listed.load_kg
        for part in parted(matched):
            if trains:
                self.note(_TURNING, f"{listed.number} ({part[0][1].name})")
            trains.append(self._train(replace(listed, load_kg=load_kg), part))
            loads = [call.load_kg for call, _ in part if call.load_kg is not None]
            load_kg = loads[-1] if loads else load_kg
        return trains

    def _train(self, listed: ListedTrain, matched: Matched) -> Train:
        calls = self._calls(listed, matched)
        with at_place(listed.place):
            if len(calls) < 2:
                raise ZuglaufError(
                    tr("A train needs two calls or more, in rows that follow each other.")
                )
            details = TrainDetails.parse(listed.details)
            self._furnish(details)
            train = Train(
                listed.number,
                self._line.id,
                self._category(listed).id,
                (Call(calls[0].station_id, departure_s=0), Call(calls[-1].station_id)),
                self._vehicle_id(listed.locomotive) if listed.locomotive else None,
                Load(listed.load_kg or 0),
                days=listed.days,
            )
            if not isinstance(self.project.by_id.get(train.locomotive_id or ""), Locomotive | None):
                vehicle_named(listed.locomotive, ())  # it is a wagon
            weighing = partial(self._weighing, listed.number)
            train = details.applied(
                with_calls(train, calls), self._line, self._vehicle_id, weighing
            )
            return _with_brakes(train, matched) if listed.lists_brakes else train

    def _weighing(self, number: str, load: Load, in_column_kg: float) -> Load:
        """Settle between the load in the details and its column.

        The column may have been edited since the export, and then it holds.
        """
        if abs(mass_in_column_kg(self.project, load) - in_column_kg) < 1:
            return load
        if load.wagons:
            self.note(_NO_CONSIST, number)
        return replace(load, mass_kg=in_column_kg, wagons=())

    def _stations(self, call: ListedCall, *, needed: bool) -> list[Station]:
        """All the stations that the call may mean."""
        if call.station_id:
            return [self._line.station(call.station_id)]
        by_name, by_plain_name = self._by_name, self._by_plain_name
        alike = (by_name.get(clean(n)) or by_plain_name.get(plain(n)) for n in call.names)
        if found := next(filter(None, alike), []):
            return found
        if needed:
            with at_place(call.place):
                raise ZuglaufError(tr("The line has no station “{name}”.", name=call.names[0]))
        self.note(_ELSEWHERE, call.names[0])
        return []

    def _matched(self, train: ListedTrain) -> Matched:
        found = [(c, self._stations(c, needed=not train.of_a_network)) for c in train.calls]
        found = [(call, stations) for call, stations in found if stations]
        meant = in_running_order([stations for _, stations in found])
        matched: Matched = []
        for index, ((call, _), (station, *others)) in enumerate(zip(found, meant, strict=True)):
            if others:
                cause = tr(
                    "The running order does not tell which “{name}” this is. Write {choices}.",
                    name=station.name,
                    choices=" / ".join(f"“{self._distinct[s.id]}”" for s in (station, *others)),
                )
                raise ZuglaufError(f"{call.place}: {cause}")
            if matched and station is matched[-1][1]:
                around = [each[0] for each in meant[max(index - 2, 0) : index + 2]]
                turns = len(around) == 4 and turns_back(around[0], station, around[3])
                if not (turns or train.of_a_network):
                    raise out_of_order(call)
                call = matched.pop()[0].joined(call)
            matched.append((replace(call), station))
        return matched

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
                call = Call(station.id, stop, arrival_s, departure_s, listed.dwell_s, track, load)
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
