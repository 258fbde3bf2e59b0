"""What an exported train's `details` say of its calendar, links, connections and service."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from zuglauf.common.i18n import mark, tr
from zuglauf.exchange.merging.listed import ListedLink, ListedTrain
from zuglauf.exchange.merging.operation.calendars import Calendars
from zuglauf.exchange.syntax.cells import clean
from zuglauf.exchange.syntax.notes import Loss, some_of
from zuglauf.model.edits.operation.links import destination_of, origin_of
from zuglauf.model.operation.calendar import Calendar, CalendarUse
from zuglauf.model.operation.dates import Dates
from zuglauf.model.operation.links import Link, Member, Service
from zuglauf.model.project import Project
from zuglauf.model.support.checks import new_id
from zuglauf.model.support.plain import from_plain, to_plain
from zuglauf.model.train import Train

_UNTIED = mark(
    "Links or connections of these trains lead to none that the file has there, and were left "
    "out: {names}."
)


@dataclass(frozen=True)
class _Operation:
    """With keys for ids: a train's number, and the place of a calendar or service in its list."""

    key: str = ""  # of a train whose number others have too
    calendar: CalendarUse | None = None
    days: int | None = None  # beside its calendar
    member: Member | None = None
    forms: tuple[tuple[str, Link], ...] = ()  # with its number, where the columns cannot say all
    connections: tuple[tuple[int, str, int], ...] = ()  # which station of its run, to whom, least
    calendars: tuple[Calendar, ...] = ()  # that no earlier row has
    services: tuple[Service, ...] = ()


class OperationWriter:
    """Describes the trains of one file, in its order. Ties to other trains are passed over."""

    def __init__(self, project: Project, trains: Sequence[Train]) -> None:
        self._project, self._told = project, set[str]()
        counts, seen = Counter(clean(each.number) for each in trains), Counter[str]()
        self._trains: dict[str, str] = {}
        for train in trains:
            seen[number := clean(train.number)] += 1
            self._trains[train.id] = f"{number}#{seen[number]}" if counts[number] > 1 else number
        parts: tuple[Calendar | Service, ...] = project.calendars + project.services
        self._parts = {each.id: str(nth) for nth, each in enumerate(parts)}
        self._used = {each.calendar.calendar_id for each in trains if each.calendar}

    def links(self, train: Train) -> list[Link]:
        project = self._project
        return [
            each
            for each in train.forms
            if each.train_id in self._trains
            and destination_of(project, train) == origin_of(project, project.train(each.train_id))
        ]

    def losses(self, trains: Iterable[Train]) -> list[str]:
        """Tell of ties to trains that the file lacks, or that start somewhere else."""
        names = []
        for train in trains:
            lost = {each.train_id for each in train.forms} - {e.train_id for e in self.links(train)}
            lost |= {each.train_id for each in train.connections} - self._trains.keys()
            names += [train.number] * any(each in self._project.by_id for each in lost)
        return [Loss(tr(_UNTIED, names=some_of(names)))] * bool(names)

    def details(self, train: Train) -> dict[str, Any]:
        project, keys, use, member = self._project, self._trains, train.calendar, train.member
        member = member if member and member.service_id in self._parts else None
        wanted = {use.calendar_id} if use else set()
        wanted |= {each.id for each in project.calendars} - self._used
        wanted = (wanted | ({member.service_id} if member else set())) - self._told
        self._told |= wanted
        forms = [
            (
                clean(project.train(each.train_id).number),
                replace(each, train_id=keys[each.train_id]),
            )
            for each in self.links(train)
        ]
        is_plain = all(
            link == Link(number, forms[0][1].least_s) and number.isalnum() for number, link in forms
        )
        places = {each.id: nth for nth, each in enumerate(project.stations_of(train))}
        operation = _Operation(
            "" if keys[train.id] == clean(train.number) else keys[train.id],
            use and replace(use, calendar_id=self._parts[use.calendar_id]),
            train.days if use else None,
            member and replace(member, service_id=self._parts[member.service_id]),
            () if is_plain else tuple(forms),
            tuple(
                (places[each.station_id], keys[each.train_id], each.least_s)
                for each in train.connections
                if each.train_id in keys and each.station_id in places
            ),
            tuple(replace(e, id=self._parts[e.id]) for e in project.calendars if e.id in wanted),
            tuple(replace(e, id=self._parts[e.id]) for e in project.services if e.id in wanted),
        )
        plain = {key: value for key, value in to_plain(operation).items() if value}
        return {"operation": plain} if plain else {}


class OperationReader:
    """Gives the trains of one file what their columns and details say. The columns hold."""

    def __init__(self, calendars: Calendars) -> None:
        self.calendars = calendars
        self.services: dict[str, Service] = {}
        self._adopted: dict[str, Calendar] = {}

    def tied(self, listed: ListedTrain, details: Mapping[str, Any]) -> ListedTrain:
        """The listed train with the key, links and connections of its details."""
        if "operation" not in details:
            return listed
        given = from_plain(details["operation"], _Operation)
        self._adopted |= {each.id: self.calendars.adopt(each) for each in given.calendars}
        self.services |= {each.id: replace(each, id=new_id()) for each in given.services}
        listed = replace(listed, key=given.key, calls=[replace(call) for call in listed.calls])
        _tie(listed, given)
        return listed

    def applied(
        self, train: Train, listed: ListedTrain, details: Mapping[str, Any], days_on: int
    ) -> Train:
        """The train with its dates and service. Its first pin is `days_on` after its start."""
        given = from_plain(details.get("operation", {}), _Operation)
        if given.member and (service := self.services.get(given.member.service_id)):
            train = replace(train, member=replace(given.member, service_id=service.id))
        use = given.calendar
        if use and given.days and (calendar := self._adopted.get(use.calendar_id)):
            dates = calendar.dates.later(use.later).both(Dates.weekly(given.days))
            if listed.calendar and dates == listed.all_dates.later(days_on):
                use = replace(use, calendar_id=calendar.id)
                return replace(train, days=given.days, calendar=use)
        return self.calendars.dated(train, listed, days_on)


def _tie(listed: ListedTrain, given: _Operation) -> None:
    numbers = "; ".join(number for number, _ in given.forms)
    if [each.train for each in listed.forms] == [numbers]:
        column = listed.forms[0]
        listed.forms = [
            column._replace(
                train=link.train_id,
                least_s=link.least_s if column.least_s is None else column.least_s,
                put_away=link.put_away,
                by_key=True,
            )
            for _, link in given.forms
        ]
    for nth, call in enumerate(listed.calls if given.connections else ()):
        call.connections = tuple(
            ListedLink(key, call.place, least_s, by_key=True)
            for at, key, least_s in given.connections
            if at == nth
        )
