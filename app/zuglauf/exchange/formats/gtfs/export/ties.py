"""Links as blocks, and what a block cannot say as transfers."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from zuglauf.common.i18n import mark
from zuglauf.exchange.formats.gtfs.blocks import successions
from zuglauf.exchange.formats.gtfs.export.published import PublicCall, Published
from zuglauf.exchange.formats.gtfs.remarks import Remarks
from zuglauf.model.project import Project

_LEAST_TIME, _SAME_VEHICLE = 2, 5  # kinds of transfer
_NO_LINK = mark("Links that do not join two public trains at a stop were left out: {names}.")
_NO_CONNECTION = mark("Connections that are not between public stops were left out: {names}.")
_Pair = tuple[Published, Published]


class Transfer(NamedTuple):
    """A row of transfers.txt."""

    before: Published
    arrival: PublicCall
    after: Published
    departure: PublicCall
    kind: int
    least_s: int | None = None


def tie(project: Project, trips: Sequence[Published], remarks: Remarks) -> list[Transfer]:
    """Give the trips their blocks, and return the transfers."""
    by_id = {trip.train.id: trip for trip in trips}
    links: dict[_Pair, None] = {}
    for trip in trips:
        for link in (each for each in trip.train.forms if each.train_id in project.by_id):
            after = by_id.get(link.train_id)
            if after and after.calls[0].visit.node == trip.calls[-1].visit.node:
                links[trip, after] = None
            else:
                number = project.train(link.train_id).number
                remarks.note(_NO_LINK, f"{trip.train.number} → {number}")
    _give_blocks(trips, _plain(list(links)))
    blocked = {(before, after) for before, after, _ in successions(trips)}
    transfers = [
        Transfer(before, before.calls[-1], after, after.calls[0], _SAME_VEHICLE)
        for before, after in links
        if (before, after) not in blocked
    ]
    return transfers + list(_connections(project, by_id, remarks))


def _plain(links: Sequence[_Pair]) -> list[_Pair]:
    """The links within one service day at which no units couple or divide."""
    seen, twice = defaultdict[object, int](int), set[object]()
    same_day = [(a, b) for a, b in links if a.arrives_s <= b.leaves_s and a.days & b.days]
    for before, after in same_day:
        for end in ((before, -1), (after, 0)):
            twice.update([end] if seen[end] & before.days & after.days else [])
            seen[end] |= before.days & after.days
    return [(a, b) for a, b in same_day if twice.isdisjoint([(a, -1), (b, 0)])]


def _give_blocks(trips: Sequence[Published], links: Sequence[_Pair]) -> None:
    """A block for trips that are linked, unless it would say more than the links do."""
    groups = {trip: [trip] for trip in trips}
    for before, after in links:
        if groups[before] is not groups[after]:
            both = groups[before] + groups[after]
            groups.update(dict.fromkeys(both, both))
    for trip, group in groups.items():
        trip.block_id = group[0].id if group[1:] else ""
    stated = set(links)
    wrong = {a.block_id for a, b, _ in successions(trips) if (a, b) not in stated}
    for trip in (each for each in trips if each.block_id in wrong):
        trip.block_id = ""


def _connections(
    project: Project, by_id: dict[str, Published], remarks: Remarks
) -> Iterator[Transfer]:
    for trip in by_id.values():
        for each in (c for c in trip.train.connections if c.train_id in project.by_id):
            after = by_id.get(each.train_id)
            found = (
                Transfer(trip, arrival, after, departure, _LEAST_TIME, each.least_s)
                for arrival in trip.calls[1:]
                if after and arrival.call.station_id == each.station_id
                for departure in after.calls[:-1]
                if departure.visit.node == arrival.visit.node
            )
            if transfer := next(found, None):
                yield transfer
            else:
                number = project.train(each.train_id).number
                remarks.note(_NO_CONNECTION, f"{trip.train.number} → {number}")
