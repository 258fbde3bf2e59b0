"""Finding the way of a listed train: which stations its calls mean, and over which lines."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.exchange.merging.listed import ListedCall, ListedTrain
from zuglauf.exchange.merging.namesakes import distinct_names, in_running_order
from zuglauf.exchange.merging.running_order import out_of_order
from zuglauf.exchange.syntax.cells import clean
from zuglauf.exchange.syntax.words import plain
from zuglauf.model.network.course import Course, Traversal
from zuglauf.model.network.path import Path
from zuglauf.model.network.routing import route_through
from zuglauf.model.network.topology import Node
from zuglauf.model.project import Project
from zuglauf.model.station import Station

_Options = tuple[Node, ...]  # the stations that a call may mean


class Way(NamedTuple):
    """A train's course, and its calls by their places on that."""

    course: Course
    calls: dict[int, ListedCall]


def lines_joined_to(project: Project, line_id: str) -> tuple[str, ...]:
    """A line, or those of a corridor, and then all that can be reached from there."""
    found = list(dict.fromkeys(each.line_id for each in project.course(line_id).traversals))
    for own in found:
        for junction in (each for each in project.junctions if own in each.line_ids):
            found += [each.line_id for each in junction.lines if each.line_id not in found]
    return tuple(found)


class Wayfinder:
    """Knows the stations of a line and of those joined to it, and the ways between them."""

    def __init__(self, project: Project, line_id: str) -> None:
        self._project, self._network = project, project.network
        self.line_ids = lines_joined_to(project, line_id)
        self._by_id: dict[str, dict[Node, None]] = {}
        self._by_name: dict[str, dict[Node, None]] = {}
        self._by_plain_name: dict[str, dict[Node, None]] = {}
        self._written: dict[Node, str] = {}  # what tells each from its namesakes
        self._routes: dict[tuple[_Options, ...], tuple[Course, list[int]] | None] = {}
        for line in map(project.line, self.line_ids):
            for station_id, name in distinct_names(line).items():
                node, own = self._network.node(line.id, station_id), line.station(station_id).name
                self._by_id.setdefault(station_id, {})[node] = None
                self._by_plain_name.setdefault(plain(own), {})[node] = None
                full = f"{name} ({line.name})" if self.line_ids[1:] else name
                self._written.setdefault(node, full)
                for each in (own, name, full):
                    self._by_name.setdefault(clean(each), {})[node] = None
        self._by_plain_name.pop("", None)

    def options(self, call: ListedCall) -> _Options:
        alike = (
            self._by_name.get(clean(name)) or self._by_plain_name.get(plain(name))
            for name in call.names
        )
        return tuple(self._by_id.get(call.station_id or "") or next(filter(None, alike), ()))

    def station(self, node: Node) -> Station:
        return self._project.line(node[0]).station(node[1])

    def way(self, train: ListedTrain, path: Path | None = None) -> Way | None:
        """By `path` if the calls lie on it, or else the shortest. None without two stations.

        Calls at places that it does not know are left out.
        """
        calls = [call for call in train.calls if self.options(call)]
        if len(calls) < 2:
            return None
        if path and (way := self._along(path, calls)):
            return way
        if train.in_matrix and self.line_ids[1:]:
            calls = self._on_its_way(calls)
        calls, options = self._each_once(train, calls)
        if len(calls) < 2:
            return None
        if (found := self.route(options)) is None:
            cut = next(n for n in range(1, len(calls)) if not self.route(options[: n + 1]))
            raise no_way(train, calls[cut - 1], calls[cut])
        course, places = found
        for nth, place in enumerate(places):
            chosen = self._network.nodes(course)[place]
            if others := tuple(each for each in options[nth] if each != chosen):
                rival = self.route([*options[:nth], others, *options[nth + 1 :]])
                if rival and len(rival[0].turns) <= len(course.turns):
                    raise self._doubt(calls[nth], options[nth])
        return Way(course, dict(zip(places, calls, strict=True)))

    def route(self, options: Sequence[_Options]) -> tuple[Course, list[int]] | None:
        """A course that comes to one station of each group in turn, and where it does."""
        if (key := tuple(options)) not in self._routes:
            self._routes[key] = self._on_one_line(key) or self._shortest(key)
        return self._routes[key]

    def _on_one_line(self, options: Sequence[_Options]) -> tuple[Course, list[int]] | None:
        """A train keeps to the one line that has all its stations in order, even if it is long."""
        found = []
        for line_id in self.line_ids if all(len(each) == 1 for each in options) else ():
            order = self._network.order[line_id]
            if all(n[1] in order and self._network.node(line_id, n[1]) == n for (n,) in options):
                at = [order[node[1]] for (node,) in options]
                if sorted(set(at)) in (at, at[::-1]):
                    course = self._network.course([Traversal(line_id, at[0], at[-1])])
                    found.append((course, [abs(each - at[0]) for each in at]))
        return found[0] if len(found) == 1 else None

    def _shortest(self, options: Sequence[_Options]) -> tuple[Course, list[int]] | None:
        route = route_through(self._project, options)
        if route is None or (course := self._network.exactly(route.path)) is None:
            return None
        return course, [course.index[visit] for visit in route.visits]

    def _along(self, path: Path, calls: Sequence[ListedCall]) -> Way | None:
        course = self._network.exactly(path)
        if course is None or path.line_id not in self.line_ids:
            return None
        nodes = self._network.nodes(course)
        ahead, places = iter(range(1, len(nodes) - 1)), [0]
        for call in calls[1:-1]:
            places.append(next((at for at in ahead if nodes[at] in self.options(call)), 0))
        placed = dict(zip([*places, len(nodes) - 1], calls, strict=True))
        fits = all(nodes[at] in self.options(call) for at, call in placed.items())
        return Way(course, placed) if fits and len(placed) == len(calls) else None

    def _on_its_way(self, calls: Sequence[ListedCall]) -> list[ListedCall]:
        """A matrix has rows for other branches too, where a train has a blank or even a bar."""

        def turns(some: Iterable[ListedCall]) -> int:
            alike = [self.options(call) for call in some]
            once = [b for a, b in pairwise([(), *alike]) if a != b]
            found = self.route(once) if once[1:] else None
            return len(found[0].turns) if found else len(calls)

        marked = [call for call in calls if not call.is_blank]
        timed = [call for call in marked if call.is_timed or call.stop]
        return timed if turns(timed) < turns(marked) else marked

    def _each_once(
        self, train: ListedTrain, listed: Sequence[ListedCall]
    ) -> tuple[list[ListedCall], list[_Options]]:
        """The calls and their stations. Two running at one station are one call."""
        meant = [self.options(call) for call in listed]
        if not self.line_ids[1:]:
            in_order = in_running_order([[self.station(n) for n in each] for each in meant])
            meant = [tuple((self.line_ids[0], s.id) for s in each) for each in in_order]
            for call, each in zip(listed, meant, strict=True):
                if each[1:]:
                    raise self._doubt(call, each)
        calls, options = list[ListedCall](), list[_Options]()
        for nth, (call, here) in enumerate(zip(listed, meant, strict=True)):
            if options and here == options[-1] and not here[1:]:
                before = calls.pop()
                if train.in_matrix and self.line_ids[1:]:
                    if not (before.is_timed and call.is_timed):
                        calls.append(before if before.is_timed else call)
                        continue
                    if before.arrival_s is None:  # a single time was taken for the departure
                        before = replace(before, arrival_s=before.departure_s, departure_s=None)
                elif not (train.of_a_network or self._turns(meant[max(nth - 2, 0) : nth + 2])):
                    raise out_of_order(call)
                calls.append(before.joined(call))
            else:
                calls.append(call)
                options.append(here)
        return calls, options

    def _turns(self, around: Sequence[_Options]) -> bool:
        found = self.route([*around[:2], *around[3:]]) if len(around) == 4 else None
        return found is not None and found[1][1] in found[0].turns

    def _doubt(self, call: ListedCall, options: _Options) -> ZuglaufError:
        cause = tr(
            "The running order does not tell which “{name}” this is. Write {choices}.",
            name=self.station(options[0]).name,
            choices=" / ".join(f"“{self._written[node]}”" for node in options),
        )
        return ZuglaufError(f"{call.place}: {cause}")


def wayfinders(project: Project, line_id: str) -> Iterator[Wayfinder]:
    """One for the network of a line, and then one for each other. Variants have none."""
    seen = set[str]()
    for each in (line_id, *(line.id for line in project.lines if line.variant_of is None)):
        if each not in seen:
            yield (finder := Wayfinder(project, each))
            seen.update(finder.line_ids)


def finder_for(train: ListedTrain, finders: Sequence[Wayfinder]) -> Wayfinder:
    """The first that knows all the train's stations. One that may run beyond keeps to the first."""
    fitting, before = list(finders), None
    if train.of_a_network:
        own = (f for f in finders if any(c.station_id and f.options(c) for c in train.calls))
        return max(
            own, key=lambda f: sum(map(bool, map(f.options, train.calls))), default=fitting[0]
        )
    for call in train.calls:
        if not (knowing := [finder for finder in finders if finder.options(call)]):
            cause = tr("The line has no station “{name}”.", name=call.names[0])
            raise ZuglaufError(f"{call.place}: {cause}")
        if not call.is_blank:
            if not (fitting := [each for each in fitting if each in knowing]):
                hint = tr(
                    "Their lines are not joined. Use “zuglauf import --join”, or tick the box in "
                    "the import dialog, to join stations of the same name."
                )
                raise ZuglaufError(f"{no_way(train, before or call, call)} {hint}")
            before = call
    return fitting[0]


def no_way(train: ListedTrain, behind: ListedCall, ahead: ListedCall) -> ZuglaufError:
    cause = tr(
        "Train {train} has no way from {a} to {b}.",
        train=train.number,
        a=behind.names[0],
        b=ahead.names[0],
    )
    return ZuglaufError(f"{ahead.place}: {cause}")
