"""Following railML 2 tracks through their switches and joints, in either sense."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from zuglauf.exchange.formats.railml.topology import Piece, placed
from zuglauf.exchange.syntax.markup import Tag
from zuglauf.model.station import Station


class Span(NamedTuple):
    """A run of tracks, from one position on it to another."""

    run: str
    from_m: float
    to_m: float
    is_borrowed: bool = False  # from the line that a branch leaves

    @property
    def sense(self) -> int:
        return -1 if self.to_m < self.from_m else 1

    @property
    def length_m(self) -> float:
        return abs(self.to_m - self.from_m)


class Entry(NamedTuple):
    """Where a train comes onto a run, and which way it then goes."""

    run: str
    at_m: float
    sense: int
    switch: Tag | None = None
    course: str = ""  # of the track that parts there, seen from the switch's tip


@dataclass(frozen=True)
class Chain:
    """Spans end to end."""

    spans: tuple[Span, ...]

    @cached_property
    def length_m(self) -> float:
        return round(sum(span.length_m for span in self.spans), 6)

    def laid(self) -> Iterator[tuple[float, Span]]:
        start_m = 0.0
        for span in self.spans:
            yield start_m, span
            start_m = round(start_m + span.length_m, 6)

    def locate(self, run: str, at_m: float) -> tuple[float, int] | None:
        """A place on a run as one on the chain, and the sense that the run has there."""
        for start_m, span in self.laid():
            along_m = span.sense * (at_m - span.from_m)
            if span.run == run and -1e-6 <= along_m <= span.length_m + 1e-6:
                return round(start_m + along_m, 6), span.sense
        return None

    def cut(self, from_m: float, to_m: float) -> "Chain":
        """A piece of it, turned round if that ends before it begins."""
        spans = []
        for start_m, span in self.laid():
            low_m = max(min(from_m, to_m) - start_m, 0)
            if low_m < (high_m := min(max(from_m, to_m) - start_m, span.length_m)):
                a_m, b_m = (round(span.from_m + span.sense * m, 6) for m in (low_m, high_m))
                a_m, b_m = (b_m, a_m) if to_m < from_m else (a_m, b_m)
                spans.append(span._replace(from_m=a_m, to_m=b_m))
        return Chain(tuple(spans[::-1] if to_m < from_m else spans))


class Layout:
    """How a file's runs of tracks hang together. `stations` are each run's, by their ocps."""

    def __init__(
        self,
        root: Tag,
        runs: Mapping[str, Sequence[Piece]],
        stations: Mapping[str, Mapping[str, Station]],
    ) -> None:
        self.runs, self.stations = runs, stations
        self._entries: dict[str, Entry] = {}  # by the id of their connection
        self._across: dict[str, str] = {}  # at a crossing, what the other connection refers to
        self._at_ocp: dict[str, list[Entry]] = {}
        self._switches: dict[str, list[tuple[Entry, str]]] = {name: [] for name in runs}
        groups = {
            ref.get("ref"): nth
            for nth, line in enumerate(root.find(".//trackGroups/line"))
            for ref in line.find("trackRef")
        }
        self._groups = {
            name: {groups[key] for piece in run if (key := piece.track.get("id")) in groups}
            for name, run in runs.items()
        }
        for name, run in runs.items():
            for end, entry in (
                (run[0].begin, Entry(name, 0, 1)),
                (run[-1].end, Entry(name, run[-1].end_m, -1)),
            ):
                self._entries |= {each.get("id"): entry for each in end.find("connection[@id]")}
                for node in end.find("macroscopicNode[@ocpRef]"):
                    self._at_ocp.setdefault(node.get("ocpRef"), []).append(entry)
        for name, run in runs.items():
            self._read_switches(name, run)

    def _read_switches(self, name: str, run: Sequence[Piece]) -> None:
        for _, crossing in placed(run, "trackTopology/connections/crossing[@pos]"):
            if len(both := list(crossing.find("connection"))) == 2:
                self._across |= {a.get("id"): b.get("ref") for a, b in (both, both[::-1])}
        for at_m, switch in placed(run, "trackTopology/connections/switch[@pos]"):
            for tag in switch.find("connection[@id]"):
                other = self._entries.get(tag.get("ref"))
                # Without an orientation, both tracks are taken to count the same way.
                usual = -other.sense if other else -1
                sense = {"incoming": 1, "outgoing": -1}.get(tag.get("orientation"), usual)
                entry = Entry(name, at_m, sense, switch, tag.get("course"))
                self._entries[tag.get("id")] = entry
                self._switches[name].append((entry, tag.get("ref")))

    def is_main(self, run: str) -> bool:
        return any(piece.track.get("type") in ("", "mainTrack") for piece in self.runs[run])

    def of_one_line(self, runs: Collection[str], others: Collection[str]) -> bool:
        """Unless the file puts them in different `line`s."""
        a, b = ({group for run in some for group in self._groups[run]} for some in (runs, others))
        return not (a and b and a.isdisjoint(b))

    def marks(self, chain: Chain) -> dict[str, float]:
        """The ocps along a chain, in order. Of one that comes twice, the first place holds."""
        found = (
            (round(start_m + along_m, 6), key)
            for start_m, span in chain.laid()
            for key, station in self.stations[span.run].items()
            if 0 <= (along_m := span.sense * (station.position_m - span.from_m)) <= span.length_m
        )
        marks: dict[str, float] = {}
        for at_m, key in sorted(found):
            marks.setdefault(key, at_m)
        return marks

    def joint(self, span: Span) -> Entry | None:
        """What a span is connected to, where it ends with its run."""
        end = self._end(span.run, span.sense)
        is_whole = span.to_m == self._end_m(span.run, span.sense)
        connection = end.first("connection") if is_whole else None
        return self._entry(connection.get("ref")) if connection else None

    def chains(self) -> list[Chain]:
        """Every run once, each chain grown from the longest main track that is left."""
        chains, used = [], set[str]()
        for run in sorted(self.runs, key=lambda n: (not self.is_main(n), -self._end_m(n, 1))):
            if run not in used and self._end_m(run, 1):
                used.add(run)
                chain = Chain((Span(run, 0, self._end_m(run, 1)),))
                for _ in range(2):
                    chain = self._grown(chain, used)
                    chain = chain.cut(chain.length_m, 0)
                chains.append(chain)
        return chains

    def _grown(self, chain: Chain, used: set[str]) -> Chain:
        while found := max(self._ways_on(chain, used), key=lambda way: way[0], default=None):
            _, at_m, entry = found
            used.add(entry.run)
            onward = Span(entry.run, entry.at_m, self._end_m(entry.run, entry.sense))
            chain = Chain((*chain.spans[:-1], chain.spans[-1]._replace(to_m=at_m), onward))
        return chain

    def _ways_on(
        self, chain: Chain, used: set[str]
    ) -> Iterator[tuple[tuple[float, ...], float, Entry]]:
        """Each with its merit, and where it leaves the chain's last run."""
        span, marks = chain.spans[-1], self.marks(chain)
        last, joint = next(reversed(marks), None), self.joint(span)
        tail_m = min(chain.length_m - marks[last] if last else span.length_m, span.length_m)
        for at_m, entry in self._exits(span.run, span.to_m - span.sense * tail_m, span.sense):
            ahead_m = abs(self._end_m(entry.run, entry.sense) - entry.at_m)
            if entry.run in used or not ahead_m or at_m == span.from_m:
                continue
            is_plain = entry is joint and not entry.switch
            if not (is_plain or self.of_one_line([span.run], [entry.run])):
                continue
            if entry.switch and self._next_ocps(entry._replace(sense=-entry.sense), last, span.run):
                continue  # that track is a line of its own, which this one joins
            leads_on = bool(self._next_ocps(entry, last, span.run) - marks.keys())
            stub_m = self._end_m(entry.run, 1) - ahead_m
            is_longer = entry is joint and not marks and stub_m < chain.length_m
            if leads_on or is_plain or (is_longer and not self.stations[entry.run]):
                merit = leads_on, at_m == span.to_m, self.is_main(entry.run)
                yield (*merit, entry.sense == span.sense, ahead_m), at_m, entry

    def _next_ocps(self, start: Entry, behind: str | None, came_by: str) -> set[str]:
        """The stations that a train can come to next, without going back onto a run."""
        found, seen, waiting = set[str](), set[tuple[str, float, int]](), [start]
        while waiting:
            if (place := waiting.pop()[:3]) in seen:
                continue
            seen.add(place)
            run, from_m, sense = place
            ahead = ((sense * (s.position_m - from_m), k) for k, s in self.stations[run].items())
            first = min(
                (each for each in ahead if each[0] >= 0 and each[1] != behind), default=None
            )
            found |= {first[1]} if first else set()
            waiting += (
                entry
                for at_m, entry in self._exits(run, from_m, sense)
                if entry.run != came_by and (not first or abs(at_m - from_m) < first[0])
            )
        return found

    def _exits(self, run: str, from_m: float, sense: int) -> Iterator[tuple[float, Entry]]:
        """The facing switches from a place on, and what lies beyond the run's end."""
        for own, ref in self._switches[run]:
            if own.sense != sense and sense * (own.at_m - from_m) >= 0:
                yield from ((own.at_m, entry) for entry in filter(None, [self._entry(ref)]))
        end, end_m = self._end(run, sense), self._end_m(run, sense)
        beyond = [self._entry(each.get("ref")) for each in end.find("connection")]
        for node in end.find("macroscopicNode[@ocpRef]"):
            beyond += (each for each in self._at_ocp[node.get("ocpRef")] if each.run != run)
        yield from ((end_m, entry) for entry in beyond if entry)

    def _entry(self, ref: str) -> Entry | None:
        for _ in self._across:  # not for ever, should crossings refer to each other
            if ref not in self._across:
                break
            ref = self._across[ref]
        return self._entries.get(ref)

    def _end(self, run: str, sense: int) -> Tag:
        return self.runs[run][-1].end if sense > 0 else self.runs[run][0].begin

    def _end_m(self, run: str, sense: int) -> float:
        return self.runs[run][-1].end_m if sense > 0 else 0.0
