"""The lines and junctions of a feed, and the course that each pattern takes over them."""

from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise

from zuglauf.common.i18n import mark
from zuglauf.exchange.formats.gtfs.links import Turn
from zuglauf.exchange.formats.gtfs.network.layout import Layout
from zuglauf.exchange.formats.gtfs.network.patterns import Pattern
from zuglauf.exchange.formats.gtfs.network.sections import Sections
from zuglauf.exchange.formats.gtfs.network.tracks import Tracks
from zuglauf.exchange.formats.gtfs.remarks import Remarks
from zuglauf.exchange.formats.gtfs.stops import Place, Stop
from zuglauf.model.line import GradientPoint, Line, Stretch
from zuglauf.model.network.course import Course, Traversal
from zuglauf.model.network.junction import Junction
from zuglauf.model.network.topology import network_of
from zuglauf.model.rules import Signalling
from zuglauf.model.station import Station
from zuglauf.model.support.checks import free_name, printable_name

# Times to the minute leave no room for signals: opposing trains arrive and leave at once.
_NO_SIGNALS = Signalling(route_setting_s=0, sighting_s=0, distant_signal_m=0, release_s=0)
_STRAIGHT = mark(
    "With no shape to follow, these distances are straight lines, and so too short: {names}."
)
_OTHER_LENGTH = mark(
    "The feed gives several distances between these stations, and the usual one was taken: {names}."
)
_ENDS = mark(
    "The ends by which lines leave these junctions follow from the trips and the map: {names}."
)


class Railway:
    """The least network on which the patterns' trips can run."""

    def __init__(
        self,
        patterns: Sequence[Pattern],
        stops: dict[str, Stop],
        turns: Iterable[Turn],
        remarks: Remarks,
    ) -> None:
        self._sections, self._remarks = Sections(patterns), remarks
        self.runs = {pattern: self._sections.run(pattern) for pattern in patterns}
        layout, self._tracks = Layout(self._sections, self.runs), Tracks(self.runs, stops, turns)
        self.station_tracks = {place: self._tracks.of(place) for place in self._sections.at}
        self.lines: list[Line] = []
        self._gaps: dict[tuple[Place, Place], Traversal] = {}
        meeting: dict[Place, dict[str, list[Place]]] = {}
        for places in layout.lines:
            self.lines.append(line := self._line(places))
            for nth, (here, ahead) in enumerate(pairwise(places)):
                self._gaps[here, ahead] = gap = Traversal(line.id, nth, nth + 1)
                self._gaps[ahead, here] = gap.backwards
            for place in places:
                meeting.setdefault(place, {})[line.id] = places
        joined = {place: lines for place, lines in meeting.items() if len(lines) > 1}
        self.junctions = tuple(Junction(p.id, layout.lies(p, on)) for p, on in joined.items())
        stations = tuple((line.id, line.station_ids) for line in self.lines)
        self.network = network_of(stations, self.junctions)
        for place in joined:
            remarks.note(_ENDS, place.name)
        self._note_other_lengths()

    def course(self, pattern: Pattern) -> Course:
        return self.network.course([self._gaps[p] for p in pairwise(self.runs[pattern].places)])

    def _line(self, places: list[Place]) -> Line:
        along_m = [round(at_m, 1) for at_m in self._sections.along_m(places)]
        stations = (
            Station(
                place.name,
                at_m,
                tracks=self.station_tracks[place],
                id=place.id,
                latitude=place.latitude,
                longitude=place.longitude,
            )
            for place, at_m in zip(places, along_m, strict=True)
        )
        is_double = [frozenset(pair) in self._tracks.double for pair in pairwise(places)]
        groups = groupby(range(len(is_double)), is_double.__getitem__)
        doubles = [list(gaps) for double, gaps in groups if double]
        for here, ahead in pairwise(places):
            if not self._sections.at[here][ahead].hop.is_measured:
                self._remarks.loss(_STRAIGHT, f"{here.name} – {ahead.name}")
        name = printable_name(f"{places[0].name} – {places[-1].name}")
        return Line(
            free_name(name, {line.name for line in self.lines}),
            (GradientPoint(0, 0), GradientPoint(along_m[-1], 0)),
            tuple(stations),
            double_track=tuple(Stretch(along_m[g[0]], along_m[g[-1] + 1]) for g in doubles),
            signalling=_NO_SIGNALS,
        )

    def _note_other_lengths(self) -> None:
        for pattern, run in self.runs.items():
            for hop, (start, end) in zip(pattern.hops, pairwise(run.calls), strict=True):
                error_m = abs(run.along_m[end] - run.along_m[start] - hop.length_m)
                if hop.is_measured and error_m > 0.05 * hop.length_m + 150:
                    name = f"{run.places[start].name} – {run.places[end].name}"
                    self._remarks.loss(_OTHER_LENGTH, name)
