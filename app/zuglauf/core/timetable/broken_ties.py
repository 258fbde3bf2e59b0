"""Dropping the links and connections that an edit has made impossible."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

from zuglauf.common.i18n import tr
from zuglauf.common.listing import few
from zuglauf.model.edits.network.following import source_id
from zuglauf.model.edits.operation.links import node_of
from zuglauf.model.edits.operation.members import MOST_NAMED, Changed
from zuglauf.model.edits.operation.ties import Tie, can_hold, ties_of, with_ties
from zuglauf.model.edits.project import put_trains
from zuglauf.model.network.topology import Node
from zuglauf.model.operation.links import Connection, Link
from zuglauf.model.project import Project
from zuglauf.model.train import Train


def without_broken_ties(before: Project, after: Project, renamed: Mapping[Node, str]) -> Changed:
    """Ties go with the piece of a cut train that has their station, which may be `renamed`."""
    is_same_network = before.network is after.network
    tied = [train for train in after.trains if train.forms or train.connections]
    if not tied or (is_same_network and before.trains is after.trains):
        return Changed(after, [])
    pieces = defaultdict[str, list[str]](list)
    for train in after.trains:
        if train.id not in before.by_id:
            pieces[source_id(train.id)].append(train.id)

    def is_untouched(*train_ids: str) -> bool:
        return is_same_network and all(before.by_id.get(e) is after.by_id.get(e) for e in train_ids)

    def heirs(old: Train, tie: Tie) -> Iterator[Tie]:
        for train_id in (tie.train_id, *pieces[tie.train_id]):
            yield (heir := replace(tie, train_id=train_id))
            if isinstance(heir, Connection) and (node := node_of(before, old, heir.station_id)):
                yield replace(heir, station_id=renamed.get(node, heir.station_id))

    changed, lost, saved = [], dict[tuple[str, Tie], None](), set[tuple[str, Tie]]()
    for train in tied:
        old = before.by_id.get(train.id) or before.by_id.get(source_id(train.id))
        if not isinstance(old, Train):
            continue
        kept = []
        for tie in ties_of(train):
            heir: Tie | None = tie
            if not is_untouched(train.id, tie.train_id):
                heir = next((e for e in heirs(old, tie) if can_hold(after, train, e)), None)
            if heir:
                kept.append(heir)
                saved.add((old.id, tie))
            elif tie.train_id in before.by_id:
                lost[old.id, tie] = None
        if tuple(kept) != ties_of(train):
            changed.append(with_ties(train, kept))
    notes = _told(before, [each for each in lost if each not in saved])
    return Changed(put_trains(after, *changed) if changed else after, notes)


def _told(before: Project, lost: list[tuple[str, Tie]]) -> list[str]:
    def names(kind: type) -> str:
        pairs = (
            (before.train(e), before.train(t.train_id)) for e, t in lost if isinstance(t, kind)
        )
        return few([f"{one.number} → {other.number}" for one, other in pairs], MOST_NAMED)

    notes = []
    if links := names(Link):
        notes.append(tr("Links dropped, as the trains no longer meet: {trains}.", trains=links))
    if connections := names(Connection):
        notes.append(
            tr("Connections dropped, as the trains no longer meet: {trains}.", trains=connections)
        )
    return notes
