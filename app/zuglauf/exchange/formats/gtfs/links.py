"""Blocks and transfers: which trip's stock forms which, and which trips connect."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from zuglauf.common.i18n import mark
from zuglauf.common.units import DAY
from zuglauf.exchange.formats.gtfs.archive import Feed, whole
from zuglauf.exchange.formats.gtfs.blocks import successions
from zuglauf.exchange.formats.gtfs.remarks import Remarks
from zuglauf.exchange.formats.gtfs.stops import Stop
from zuglauf.exchange.formats.gtfs.trips import Trip
from zuglauf.model.operation.links import Connection

_LONGEST_STAND_S = 3600
_SPLIT = mark(
    "These trips form different trains on different dates, and became a train for each: {names}."
)
_APART = mark("No link was made where the next trip begins at another station: {names}.")
_TOO_SOON = mark("No link was made where the next trip leaves too early or too late: {names}.")
_PUT_AWAY = mark("Stock that waits for more than an hour is taken to be put away: {names}.")
_GENERAL = mark("Transfers that name no two trips were left out, in rows {names}.")
_UNMADE = mark("Transfers between trips that do not meet at one station were left out: {names}.")


class Turn(NamedTuple):
    """The stock of one trip going on as another, on some service days of the first."""

    before: Trip
    after: Trip
    stand_s: int
    days: int

    @property
    def put_away(self) -> bool:
        return self.stand_s > _LONGEST_STAND_S


class Change(NamedTuple):
    """Passengers changing to another trip, at the `nth` call of their own."""

    before: Trip
    nth: int
    after: Trip
    least_s: int


def split_by_blocks(trips: Sequence[Trip], remarks: Remarks) -> list[Trip]:
    """The trips, divided by dates where a link would otherwise hold on too many.

    A link holds whenever both trains run, but on some days a block has another trip between them.
    """
    following = defaultdict[Trip, dict[Trip, int]](dict)
    for before, after, days in successions(trips):
        following[before][after] = days
    found = []
    for trip in trips:
        if all(days == trip.days & after.days for after, days in following[trip].items()):
            found.append(trip)
            continue
        remarks.note(_SPLIT, trip.number)
        parts = list(following[trip].values())
        found += [replace(trip, days=days) for days in (*parts, trip.days - sum(parts)) if days]
    return found


class Ties:
    """The turns and changes among some trips."""

    def __init__(
        self, feed: Feed, trips: Sequence[Trip], stops: dict[str, Stop], remarks: Remarks
    ) -> None:
        self._stops, self._remarks = stops, remarks
        self._by_id = defaultdict[str, list[Trip]](list)
        self.turns: dict[tuple[Trip, Trip], Turn] = {}
        self.changes: list[Change] = []
        for trip in trips:
            self._by_id[trip.id].append(trip)
        for before, after, _ in successions(trips):
            self._turn(before, after)
        columns = "transfer_type from_trip_id to_trip_id from_stop_id to_stop_id min_transfer_time"
        feed.read("transfers.txt", "", columns, self._take_transfer)

    def _turn(self, before: Trip, after: Trip) -> None:
        name = f"{before.number} → {after.number}"
        later = (before.leaves_s - after.leaves_s) // DAY + 1  # it leaves within the next 24 hours
        if after.leaves_s == before.leaves_s:
            later = int(before.days & after.days == 0)
        stand_s = after.leaves_s + later * DAY - before.arrives_s
        ends = before.calls[-1].stop_id, after.calls[0].stop_id
        if self._stops[ends[0]].place is not self._stops[ends[1]].place:
            self._remarks.loss(_APART, name)
        elif stand_s < 0 or later < 0 or before is after:
            self._remarks.loss(_TOO_SOON, name)
        elif days := before.days & after.days >> later:
            turn = self.turns[before, after] = Turn(before, after, stand_s, days)
            if turn.put_away:
                self._remarks.note(_PUT_AWAY, name)

    def _take_transfer(self, row: int, kind: str, from_id: str, to_id: str, *cells: str) -> None:
        from_stop_id, to_stop_id, least = cells
        code = whole("transfer_type", kind or "0", 5)
        if not (from_id and to_id):
            if from_stop_id in self._stops and to_stop_id in self._stops:
                self._remarks.note(_GENERAL, str(row))
            return
        least_s = whole("min_transfer_time", least, DAY) if least else None
        befores, afters = self._by_id[from_id], self._by_id[to_id]
        if len({t.leaves_s for t in befores}) > 1 or len({t.leaves_s for t in afters}) > 1:
            self._remarks.note(_GENERAL, str(row))  # a trip with a headway is many
            return
        for before, after in ((a, b) for a in befores for b in afters):
            if code > 3:
                self._turn(before, after)
            elif code < 3:
                self._change(before, from_stop_id, after, to_stop_id, least_s)

    def _calls_at(self, trip: Trip, stop_id: str) -> Iterator[int]:
        stop = self._stops.get(stop_id)
        for nth, call in enumerate(trip.calls):
            if not stop_id or (stop and self._stops[call.stop_id].place is stop.place):
                yield nth

    def _change(
        self, before: Trip, from_id: str, after: Trip, to_id: str, least_s: int | None
    ) -> None:
        waits = [
            (((after.calls[to].departure_s or 0) - (before.calls[at].arrival_s or 0)) % DAY, at)
            for at in self._calls_at(before, from_id)
            for to in self._calls_at(after, to_id)
            if at > 0
            and to < len(after.calls) - 1
            and self._stops[before.calls[at].stop_id].place
            is self._stops[after.calls[to].stop_id].place
        ]
        if not waits or before is after:
            self._remarks.loss(_UNMADE, f"{before.number} → {after.number}")
            return
        wait_s, nth = min(waits)
        least_s = min(wait_s, Connection.least_s) if least_s is None else least_s
        self.changes.append(Change(before, nth, after, least_s))
