"""Where stock stands between trains: by links, by dwells, and by guess where it cannot leave."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from datetime import date

from zuglauf.common.units import DAY
from zuglauf.core.operation.first_out import Event, waits
from zuglauf.core.operation.formations import Party, tangles
from zuglauf.core.operation.sharing import shared, stand_of
from zuglauf.core.operation.train_problems import TrainProblem
from zuglauf.core.operation.turnrounds import connection_problems, link_problems
from zuglauf.core.operation.workings import Working, Workings, node_at
from zuglauf.core.traffic.pattern import PatternResult, TimedTrain
from zuglauf.core.traffic.stations.stand import Stand
from zuglauf.model.operation.dates import Dates
from zuglauf.model.project import Project

_LONGEST_GUESS_S = 7 * DAY  # any longer, and it would seem to be in its own way a week later
_Side = tuple[str, bool]  # a train, and whether it is its destination
_Outcome = tuple[Sequence[Working], list[Stand], list[TrainProblem]]


class Standing:
    """A project's stands, and the problems of its links and connections."""

    def __init__(
        self,
        project: Project,
        timed_trains: Mapping[str, TimedTrain],
        on: date | None = None,
        before: "Standing | None" = None,
    ) -> None:
        """What was worked out `before` is kept for the links that have not changed."""
        known = before.workings if before else None
        self.workings: Workings = Workings(project, timed_trains, known)
        self.stands: list[Stand] = []  # that are certain
        self.problems = [p for e in self.workings.connections for p in connection_problems(e)]
        self._known: dict[tuple[int, ...], _Outcome] = {}
        self._follow_links(project, before._known if before else {})
        self.guessed: list[Stand] = []  # all that there are, if any is a guess
        self._guessed: dict[Hashable, Stand] = {}
        if parties := list(_loose_ends(timed_trains.values())):
            self._follow_ends(project, parties, before._guessed if before else {})
        if on is not None:
            self.stands, self.guessed = _about(self.stands, on), _about(self.guessed, on)

    def _follow_links(self, project: Project, known: Mapping[tuple[int, ...], _Outcome]) -> None:
        for tangle in tangles(self.workings.links):
            key = tuple(map(id, tangle))  # the outcome keeps them alive
            if (outcome := known.get(key)) is None:
                holding = [each for each in tangle if each.meets and each.stands_s is not None]
                problems = [each for link in tangle for each in link_problems(project, link)]
                outcome = tangle, [], problems
                for stands, more in map(shared, tangles(holding)):
                    outcome[1].extend(stands)
                    problems += more
            self._known[key] = outcome
            self.stands += outcome[1]
            self.problems += outcome[2]

    def _follow_ends(
        self, project: Project, parties: Sequence[Party], known: Mapping[Hashable, Stand]
    ) -> None:
        linked, places = list(self.stands), defaultdict[object, list[Party]](list)
        self.stands += _dwelling(project, parties, linked)
        alike = defaultdict[tuple[PatternResult, bool], list[Party]](list)
        for party in parties:
            alike[party.timed_train.pattern, party.arrives].append(party)
        for same in alike.values():
            timed_train, index = same[0].timed_train, same[0].station_index
            if not timed_train.schedule.journey.stations[index].has_sidings:
                places[node_at(project, timed_train, index)] += same
        guesses = [
            each for there in places.values() for each in self._guesses(project, there, known)
        ]
        if guesses:
            self.guessed = [*linked, *guesses, *_dwelling(project, parties, linked + guesses)]

    def _unlinked(self, project: Project, party: Party) -> Dates:
        train, workings = party.timed_train.train, self.workings
        dates = project.dates_of(train)
        for link in (workings.forms if party.arrives else workings.formed_by)(train.id):
            dates = dates.without(link.dates.later(0 if party.arrives else link.days_on))
        return dates

    def _guesses(
        self, project: Project, there: Sequence[Party], known: Mapping[Hashable, Stand]
    ) -> Iterator[Stand]:
        if len({each.arrives for each in there}) < 2:
            return
        free = [(each, self._unlinked(project, each), each.time_s) for each in there]
        free = [each for each in free if not each[1].is_empty]
        free.sort(key=lambda each: (each[2] % DAY, not each[0].arrives, each[0].key))
        events = tuple(Event(e.arrives, dates.later(s // DAY)) for e, dates, s in free)
        for wait, dates in waits(events).items():
            (one, _, from_s), (other, _, leaves_s) = free[wait.arrival], free[wait.departure]
            trains = [(e.timed_train.train.id, e.timed_train.pattern) for e in (one, other)]
            key = *trains, from_s, leaves_s, wait[2:], dates
            if (stand := known.get(key)) is None:
                other = other._replace(days_on=from_s // DAY + wait.days_on - leaves_s // DAY)
                parties, own = [one, other][: 1 + wait.is_taken], dates.later(-(from_s // DAY))
                stand = stand_of(parties, from_s, other.time_s, own)._replace(is_guess=True)
            self._guessed[key] = stand
            if stand.until_s - stand.from_s < _LONGEST_GUESS_S:
                yield stand


def _loose_ends(timed_trains: Iterable[TimedTrain]) -> Iterator[Party]:
    """The ends of runs that have a dwell, or no sidings, and a time."""
    for each in timed_trains:
        for end in each.pattern.passage.plan.stays_at:
            booked = each.schedule.booked_times
            if (booked.arrivals_s if end else booked.departures_s)[end] is not None:
                yield Party(each, bool(end))


def _dwelling(project: Project, parties: Sequence[Party], stands: Sequence[Stand]) -> list[Stand]:
    """For dwells at origins and destinations, on the dates on which no other stand covers them."""
    dwells_s = [
        each.timed_train.schedule.journey.calls[each.station_index].dwell_s for each in parties
    ]
    covered = defaultdict[_Side, list[Dates]](list)
    for stand in stands if any(dwells_s) else ():
        for end in stand.ends:
            covered[end.train_id, end.arrives].append(stand.dates_of(end))
    found = []
    for party, dwell_s in zip(parties, dwells_s, strict=True):
        if dwell_s:
            dates = project.dates_of(party.timed_train.train)
            for each in covered[party.key]:
                dates = dates.without(each)
            if not dates.is_empty:
                from_s = party.time_s - dwell_s * (not party.arrives)
                found.append(stand_of([party], from_s, from_s + dwell_s, dates))
    return found


def week_about(dates: Dates, on: date, lasts_days: int = 0) -> Dates:
    """The days around a date, as if they were every week's.

    For what lasts many days they reach back to all that is still there on the date.
    """
    back = max(lasts_days, 4)
    first = on.toordinal() - back
    return Dates.weekly(dates.week_from(first) | dates.week_from(on.toordinal(), 1))


def _about(stands: Sequence[Stand], on: date) -> list[Stand]:
    keys = [(stand.dates, stand.until_s // DAY) for stand in stands]
    weeks = {(dates, days): week_about(dates, on, days) for dates, days in set(keys)}
    found = (each._replace(dates=weeks[key]) for each, key in zip(stands, keys, strict=True))
    return [each for each in found if not each.dates.is_empty]
