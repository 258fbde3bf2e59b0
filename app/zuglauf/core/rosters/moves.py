"""Putting a train into another diagram, or taking it out of its own, by changing links."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_time
from zuglauf.core.rosters.diagrams import Diagram, Roster
from zuglauf.core.rosters.keeping import Linker, Pair
from zuglauf.core.rosters.rostering import Rostering
from zuglauf.core.rosters.trips import Duty, Join, Trip
from zuglauf.model.project import Project


class Move(NamedTuple):
    """A duty of a diagram, alone or with all after it, that is to go elsewhere."""

    rostering: Rostering
    roster: Roster
    source: Diagram
    duty: Duty
    with_rest: bool

    @property
    def duties(self) -> list[Duty]:
        own = self.source.duties
        return own[own.index(self.duty) :] if self.with_rest else [self.duty]

    def joins_to(self, target: Diagram) -> list[Join]:
        """What would tie it into another diagram. Refused with the reason if nothing can."""
        number, moved = self.duty.trip.train.number, self.duties
        if target.kind_id != self.source.kind_id:
            raise ZuglaufError(
                tr(
                    "Train {train} is of another kind: {own}, not {other}.",
                    train=number,
                    own=self.source.kind,
                    other=target.kind,
                )
            )
        theirs = [*filter(None, [target.comes_off]), *target.duties]
        if self.duty in theirs:
            raise ZuglaufError(tr("This diagram has train {train} already.", train=number))
        earlier = [each for each in theirs if each.leaves_s <= self.duty.leaves_s]
        following = next(iter(theirs[len(earlier) :]), None)
        joins = [self._join(earlier[-1], self.duty)] if earlier else []
        if following and not (earlier and self.with_rest):
            last = moved[-1]
            # If the next train starts elsewhere, it is left to be rostered anew.
            is_there = last.trip.destination == following.trip.origin
            if is_there or not earlier or following.leaves_s < last.free_s:
                joins.append(self._join(last, following))
        return joins

    def _join(self, before: Duty, after: Duty) -> Join:
        empty, runs, free_s = None, self.rostering.empty_runs, before.free_s
        names = {
            "train": before.trip.train.number,
            "other": after.trip.train.number,
            "there": after.trip.ends[0].name,
        }
        if before.trip.destination != after.trip.origin:
            if (empty := runs.after(before, after.trip.origin) if runs else None) is None:
                raise ZuglaufError(
                    tr(
                        "Train {train} cannot form {other}: it ends at {here}, and {other} starts "
                        "at {there}.",
                        here=before.trip.ends[1].name,
                        **names,
                    )
                )
            free_s = empty.free_s
        if free_s > after.leaves_s:
            raise ZuglaufError(
                tr(
                    "Train {other} leaves {there} at {time}, but the stock of {train} is not ready "
                    "there until {ready}.",
                    time=format_time(after.leaves_s),
                    ready=format_time(free_s),
                    **names,
                )
            )
        return Join(before, after, empty)

    def to(self, target: Diagram) -> Project:
        joins = self.joins_to(target)
        theirs = [*filter(None, [target.comes_off]), *target.duties]
        earlier = [each for each in theirs if each.leaves_s <= self.duty.leaves_s]
        gap = [(earlier[-1].trip, e.trip) for e in theirs[len(earlier) :][:1] if earlier]
        dropped = [*self._own_links(), *gap, *self._rivals(joins)]
        linker = Linker(self.rostering, self.roster.span, dropped)
        for join in joins:
            if join.empty:
                linker.run_empty([join])
            elif not linker.link(join.before, join.after):
                raise ZuglaufError(
                    tr(
                        "Train {train} cannot be linked to {other}: a link holds on all dates that "
                        "both share, and for less than a day.",
                        train=join.before.trip.train.number,
                        other=join.after.trip.train.number,
                    )
                )
        for before, after in pairwise(self.duties):
            if before.trip.destination == after.trip.origin:
                linker.link(before, after)
        return linker.outcome()

    def apart(self) -> Project:
        """The project without the links that hold it in its diagram."""
        links = self._own_links()
        if not any(link.train_id == b.train.id for a, b in links for link in a.train.forms):
            raise ZuglaufError(
                tr(
                    "Train {train} has no link to take away: its place is only proposed.",
                    train=self.duty.trip.train.number,
                )
            )
        return Linker(self.rostering, self.roster.span, links).outcome()

    def _own_links(self) -> list[Pair]:
        own = [*filter(None, [self.source.comes_off]), *self.source.duties]
        pairs = [
            (before.trip, after.trip)
            for before, after in pairwise(own)
            if after == self.duty or (before == self.duty and not self.with_rest)
        ]
        if not self.with_rest and self.duty == own[-1]:  # its link into the next day
            pairs += [(self.duty.trip, each) for each in self._formed(self.duty)]
        return pairs

    def _formed(self, duty: Duty) -> list[Trip]:
        """The trains that a duty is linked to on its day."""
        trips, day = self.rostering.trips, self.roster.span.date_of(duty.day)
        formed = filter(None, (trips.get(link.train_id) for link in duty.trip.train.forms))
        return [each for each in formed if duty.trip.dates_with(each).has(day)]

    def _rivals(self, joins: Sequence[Join]) -> list[Pair]:
        """The links that new ones take the place of, such as those into the next day."""
        pairs = list[Pair]()
        for before, _, _ in (each for each in joins if each.before.trip.train.units == 1):
            pairs += [(before.trip, each) for each in self._formed(before)]
        return pairs
