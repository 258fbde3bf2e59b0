"""Carrying a train's calls, pins, loads and helpers from one run over to another."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from difflib import SequenceMatcher

from zuglauf.model.edits.trains import with_calls, with_proper_ends
from zuglauf.model.network.course import Course
from zuglauf.model.network.path import Path, visited
from zuglauf.model.network.topology import Network
from zuglauf.model.train import Assistance, Call, Train
from zuglauf.model.train_index import way_of


def run_of(network: Network, path: Path) -> Course:
    """A path that is known to have a way, from its origin to its destination."""
    run = network.exactly(path)
    assert run is not None
    return run


def matched(
    old: Sequence[str], new: Sequence[str], renamed: Mapping[str, str] | None = None
) -> dict[str, str]:
    """Which visit of a new run each visit of the old one is, of those that stay.

    `renamed` has the new id of each visit's station, where that is another.
    """
    were = [(renamed or {}).get(visit, visited(visit)) for visit in old]
    are = [visited(visit) for visit in new]
    if len(set(were)) == len(were) and len(visits := dict(zip(are, new, strict=True))) == len(are):
        return {was: visits[at] for was, at in zip(old, were, strict=True) if at in visits}
    blocks = SequenceMatcher(None, were, are, autojunk=False).get_matching_blocks()
    return {old[was + nth]: new[now + nth] for was, now, size in blocks for nth in range(size)}


def in_step(names: Mapping[str, str], visits: Sequence[str]) -> dict[str, str]:
    """As many of the matched visits as the new run comes to in their old order."""
    kept, were = set(names.values()), {now: was for was, now in names.items()}
    old, new = list(names.values()), [visit for visit in visits if visit in kept]
    blocks = SequenceMatcher(None, old, new, autojunk=False).get_matching_blocks()
    return {were[now]: now for start, _, size in blocks for now in old[start : start + size]}


def within_run(network: Network, train: Train) -> Train:
    """The train with its helpers cut back to its run, beyond which they do nothing."""
    run = run_of(network, train.path)
    ends = (end for h in train.assistance for end in (h.from_station_id, h.to_station_id))
    if all(end in run.index for end in ends):
        return train
    names = {visit: visit for visit in run.visits}
    return replace(train, assistance=_helpers(train, way_of(network, train.path), names))


def carried(
    train: Train,
    way: Course,
    path: Path,
    visits: Sequence[str],
    names: Mapping[str, str],
    stops: Iterable[str] = (),
) -> Train:
    """The train, which lay on `way`, on another path with these `visits`.

    `names` has the new visit for each old one that stays. It also stops at `stops`.
    """
    stopping = {visits[0], *stops, visits[-1]}
    calls = {visit: Call(visit) for visit in stopping}
    origin, destination = (way.index[train.calls[end].station_id] for end in (0, -1))
    sense = 1 if origin < destination else -1
    own, load, since_s = {call.station_id: call for call in train.calls}, None, train.anchor_s
    has_begun = False
    for visit in (way.visits[index] for index in range(origin, destination + sense, sense)):
        call = own.get(visit) or Call(visit, stop=False)
        load = call.load or load  # a change of load whose stop is gone is made at the next
        if not has_begun and call.pins:
            since_s = call.pins[-1]
        if (name := names.get(visit)) is None:
            continue
        has_begun = True
        if call.stop or name in stopping:
            calls[name], load = replace(call, station_id=name, stop=True, load=load), None
        elif visit in own:
            calls[name] = replace(call, station_id=name)
    first, *others = with_proper_ends([calls[v] for v in visits if v in calls], since_s)
    supplements = (
        replace(each, station_id=names[each.station_id])
        for each in train.timing.supplements
        if each.station_id in names
    )
    connections = (
        replace(each, station_id=names[each.station_id])
        for each in train.connections
        if names.get(each.station_id, visits[0]) != visits[0]
    )
    return replace(
        with_calls(train, [replace(first, load=None), *others]),
        line_id=path.line_id,
        changes=path.changes,
        load=first.load or train.load,
        connections=tuple(connections),
        assistance=_helpers(train, way, names),
        timing=replace(train.timing, supplements=tuple(supplements)),
    )


def _helpers(train: Train, way: Course, names: Mapping[str, str]) -> tuple[Assistance, ...]:
    def heir(visit: str, *, upwards: bool) -> str:
        # Outwards first: the train still needs the help on the stretch it had it on.
        ahead, behind = way.visits[way.index[visit] :], way.visits[way.index[visit] :: -1]
        nearest = (*ahead, *behind) if upwards else (*behind, *ahead)
        return next((names[each] for each in nearest if each in names), "")

    kept = []
    for helper in train.assistance:
        upwards = way.index[helper.from_station_id] < way.index[helper.to_station_id]
        first = heir(helper.from_station_id, upwards=not upwards)
        if first != (last := heir(helper.to_station_id, upwards=upwards)):
            kept.append(replace(helper, from_station_id=first, to_station_id=last))
    return tuple(kept)
