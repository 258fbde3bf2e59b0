"""Giving as many departures as can be a unit that has arrived, all of one kind."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from zuglauf.common.units import HOUR, KM
from zuglauf.core.rosters.trips import Trip
from zuglauf.model.network.topology import Node

LONG_WAIT_S = HOUR  # a unit that waits longer is put away, if it can be

Runs = Callable[[Node, Node], Trip | None]  # the empty run between two stations, from midnight


class Slot(NamedTuple):
    """One unit that is free at a station from some time on, or is wanted there then."""

    time_s: int
    nth: int  # tells the caller which it is
    station: Node


def matched(free: Sequence[Slot], wanted: Sequence[Slot], runs: Runs | None) -> dict[int, int]:
    """For as many wanted units as can be, the free one to take; with the least empty distance."""
    there, taken = _by_station(free), {}
    departures = _by_station(wanted)
    if runs:
        there = _by_station(list(_after_empty_runs(there, departures, runs)))
    for station, slots in departures.items():
        coming, waiting = there.get(station, [])[::-1], list[Slot]()
        for slot in slots:
            while coming and coming[-1].time_s <= slot.time_s:
                waiting.append(coming.pop())
            if waiting:
                # Any would do. They leave in turn, but one that is put away stays so if it can.
                first = bisect_left(waiting, (slot.time_s - LONG_WAIT_S,))
                taken[slot.nth] = waiting.pop(min(first, len(waiting) - 1)).nth
    return taken


def _by_station(slots: Sequence[Slot]) -> dict[Node, list[Slot]]:
    found = defaultdict[Node, list[Slot]](list)
    for slot in sorted(slots):
        found[slot.station].append(slot)
    return found


def _after_empty_runs(
    free: dict[Node, list[Slot]], wanted: dict[Node, list[Slot]], runs: Runs
) -> Iterator[Slot]:
    """Where and when the free units are, once the best empty runs have been made."""
    leaving = _best_runs(free, wanted, runs)
    for slots in free.values():
        staying = []
        for slot in slots:
            staying.append(slot)
            for run in leaving.get(slot.nth, ()):
                unit = staying.pop()
                yield Slot(unit.time_s + run.free_s, unit.nth, run.destination)
        yield from staying


def _best_runs(
    free: dict[Node, list[Slot]], wanted: dict[Node, list[Slot]], runs: Runs
) -> dict[int, list[Trip]]:
    """The empty runs of a minimum-cost flow, by the last free unit that is in time for each.

    Each slot is a node. Units wait along a station's free slots, cross to some station's wanted
    ones, and wait along those. A node may keep back units, and may pass on one more than it gets
    if it is free; a wanted one takes a unit, or pays for a new one.
    """
    ways = {(a, b): runs(a, b) for a, b in product(free, wanted) if a != b}
    if not any(ways.values()):
        return {}
    from scipy import sparse
    from scipy.optimize import linprog

    chains = [*free.values(), *wanted.values()]
    firsts = np.cumsum([0, *map(len, chains)]).tolist()
    times_s = [np.array([slot.time_s for slot in chain]) for chain in chains]
    arcs: list[tuple[int, int, Trip | None]] = [
        (node, node + 1, None)
        for first, chain in zip(firsts, chains, strict=False)
        for node in range(first, first + len(chain) - 1)
    ]
    for (i, origin), (j, goal) in product(enumerate(free), enumerate(wanted, len(free))):
        if (run := ways.get((origin, goal))) or origin == goal:
            reached = np.searchsorted(times_s[j], times_s[i] + (run.free_s if run else 0))
            # Of those that reach the same departure, the earlier can wait for the last.
            for last in np.flatnonzero(np.diff(reached, append=len(chains[j]))).tolist():
                arcs.append((firsts[i] + last, firsts[j] + int(reached[last]), run))
    costs = [run.length_m / KM + 1e-3 if run else 0.0 for _, _, run in arcs]
    supplies, nodes = firsts[len(free)], firsts[-1]
    demands, columns = np.arange(supplies, nodes), np.arange(len(arcs))
    new_unit = 1 + max(costs, default=0) * min(supplies, len(demands))  # dearer than all runs
    rows = np.concatenate([[arc[0] for arc in arcs], [arc[1] for arc in arcs], demands])
    signs = np.repeat([1.0, -1.0], [len(arcs), len(arcs) + len(demands)])
    places = np.concatenate([columns, columns, len(arcs) + np.arange(len(demands))])
    flow = linprog(
        np.concatenate([costs, np.full(len(demands), new_unit)]),
        A_ub=sparse.csr_matrix(
            (signs, (rows.astype(int), places)), shape=(nodes, len(arcs) + len(demands))
        ),
        b_ub=np.repeat([1.0, -1.0], [supplies, len(demands)]),
        method="highs-ds",  # the simplex ends at a vertex, where a flow is in whole numbers
    ).x
    slots, leaving = (
        [slot for chain in chains for slot in chain],
        defaultdict[int, list[Trip]](list),
    )
    for (tail, _, run), units in zip(arcs, np.rint(flow).astype(int).tolist(), strict=False):
        if run and units:
            leaving[slots[tail].nth] += [run] * units
    return leaving
