"""A station's tracks by time: what the window's chart and the printed one both show."""

import math
from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.common.units import DAY
from zuglauf.core.analysis.results import Analysis
from zuglauf.core.running.access.track_words import bar_text, limit_texts
from zuglauf.core.running.access.usable_tracks import Bar
from zuglauf.core.support.problems import Kind, Severity
from zuglauf.core.traffic.conflict_words import as_problem
from zuglauf.core.traffic.conflicts import JUNCTION, STATION_FULL, TOO_LONG
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.core.traffic.stations.station_tracks import tracks_for_all_days
from zuglauf.core.traffic.stations.track_choice import NO_TRACK

_OF_TRACKS = Kind.TOO_LONG, Kind.UNKNOWN_TRACK, Kind.UNUSABLE_TRACK


@dataclass(frozen=True, eq=False)
class TrackUse:
    """One visit of a train to the station, in seconds from the midnight of the train's day."""

    timed_train: TimedTrain
    row: int  # of the traffic
    index: int  # among the stations of its journey
    start_s: float  # it holds the track from when its route is set until that is released
    end_s: float
    track: int  # or NO_TRACK
    is_booked: bool
    sharing: tuple[str, ...] = ()  # the numbers of the trains that its stock stands for, if any

    @property
    def train_id(self) -> str:
        return self.timed_train.train.id

    @property
    def visit(self) -> str:
        """The station's id among the train's calls."""
        return self.timed_train.schedule.journey.stations[self.index].id

    @property
    def stops(self) -> bool:
        return self.timed_train.schedule.journey.calls[self.index].stop

    @property
    def label(self) -> str:
        """The train's number: in brackets on a track that it was given, and is not booked on."""
        number = "/".join(self.sharing) or self.timed_train.train.number
        return number if self.is_booked or self.track == NO_TRACK else f"({number})"

    @property
    def route(self) -> str:
        """Where it comes from and goes to, unless that is here."""
        first, *_, last = stations = self.timed_train.schedule.journey.stations
        if self.index == 0:
            return tr("to {station}", station=last.name)
        if self.index == len(stations) - 1:
            return tr("from {station}", station=first.name)
        return f"{first.name} – {last.name}"


class Placed(NamedTuple):
    """A use on one day of the chart, in seconds from the chart's midnight."""

    use: TrackUse
    start_s: float
    end_s: float
    lane: int  # those that would cover one another on a track lie in lanes
    free_until_s: float  # when the next in its lane begins, or its label
    has_error: bool


_LabelSpan = Callable[[Placed], tuple[float, float]]


class ChartRow(NamedTuple):
    """A track, or NO_TRACK, with what is on it."""

    track: int
    lanes: int
    placed: list[Placed]


class TrackChart:
    """The trains of all lines at one station of a line, each on its track."""

    def __init__(self, analysis: Analysis, line_id: str, station_id: str) -> None:
        self.project, self.result = analysis.project, analysis.lines[line_id]
        self._place = self.result.line.station_index[station_id]
        self.station = self.result.line.stations[self._place]
        # A junction's conflicts are all told on the trunk of its first line.
        network = self.project.network
        node = network.nodes(self.project.course(line_id))[self._place]
        trunk = network.trunk_of[node[0]]
        self._home, self._home_place = analysis.trunks[trunk], network.nodes(trunk).index(node)

    @cached_property
    def uses(self) -> list[TrackUse]:
        """In order of their time of day."""
        traffic, place, uses = self.result.traffic, self._place, []
        tracks, held_s = tracks_for_all_days(traffic, place), traffic.occupancy.present[:, :, place]
        for row in np.flatnonzero(~np.isnan(held_s[:, 1])).tolist():
            # One that starts on the open line may reach back into a station that it never sees.
            if (index := traffic.portion(row).index_at(place)) is not None:
                start_s, end_s = held_s[row].tolist()
                timed_train, is_booked = self.result.timed_trains[row], traffic.tracks[row, place]
                track = int(tracks[row])
                ids = stand.train_ids if (stand := traffic.stands.get((row, place))) else ()
                sharing = tuple(self.project.train(each).number for each in ids)
                held = start_s, end_s, track, bool(is_booked >= 0), sharing
                uses.append(TrackUse(timed_train, row, index, *held))
        return sorted(uses, key=lambda use: use.start_s % DAY)

    def track_notes(self, track: int) -> list[str]:
        """A track's length and limits."""
        line, own = self.result.line, self.station.tracks[track]
        length = [line.measures.length.rounded(0).text(own.length_m)] if own.length_m else []
        return length + limit_texts(self.project, line, self.station, own)

    def refusal(self, use: TrackUse, track: int) -> str:
        """Why a train cannot be booked on a track. Empty if it can, whatever others do."""
        usable = self.result.traffic.usable_at(use.row, self._place)
        own, bar = self.station.tracks[track], usable.bars[track] if usable else None
        if bar and bar != Bar.SPEED:
            return bar_text(bar, own.name)
        length_m = self.result.traffic.occupancy.standing_m.item(use.row, self._place)
        if length_m <= own.room_m + 1e-6:
            return ""
        length = self.result.line.measures.length.rounded(0)
        return tr(
            "Track {track} holds {room}, and the train is {length} long.",
            track=own.name,
            room=length.text(own.room_m),
            length=length.text(math.ceil(length_m)),
        )

    def caution(self, use: TrackUse, track: int) -> str:
        """What booking a train on a track would do to its times, if it passes."""
        usable = self.result.traffic.usable_at(use.row, self._place)
        slows = usable is not None and usable.bars[track] == Bar.SPEED
        return bar_text(Bar.SPEED, self.station.tracks[track].name) if slows else ""

    def errors(self, use: TrackUse) -> list[str]:
        """What is wrong with a train's stay here, on any day."""
        number, traffic = use.timed_train.train.number, self._home.traffic
        texts = [tr("Train {train} {cause}", train=number, cause=f()) for f in self._causes(use)]
        met = (self._home.conflicts[index] for index, _ in self._conflicts.get(use, ()))
        return texts + [as_problem(self.project, traffic, each).message for each in met]

    def _causes(self, use: TrackUse) -> list[Callable[[], str]]:
        return [
            each.cause
            for each in self.result.open_findings(use.timed_train)
            if each.station_index == use.index
            and each.kind in _OF_TRACKS
            and each.severity == Severity.ERROR
        ]

    @cached_property
    def _conflicts(self) -> dict[TrackUse, list[tuple[int, int]]]:
        """For each use its open conflicts here, each with the days from its train's to theirs."""
        conflicts, ids = self._home.conflicts, self._home.traffic.train_ids
        here = np.isin(conflicts["kind"], (STATION_FULL, TOO_LONG, JUNCTION))
        by_train, found = dict[str, list[TrackUse]](), dict[TrackUse, list[tuple[int, int]]]()
        for use in self.uses:
            by_train.setdefault(use.train_id, []).append(use)
        for index in np.flatnonzero(here & (conflicts["place"] == self._home_place)).tolist():
            time_s = float(conflicts["time_s"][index])
            for train_id in {ids[conflicts[who][index]] for who in ("earlier", "later")}:
                # Of two visits, the nearer in time is meant.
                visits = [(*_apart(use, time_s), use) for use in by_train.get(train_id, ())]
                if visits:
                    _, days_on, use = min(visits, key=lambda each: each[0])
                    found.setdefault(use, []).append((index, days_on))
        return found

    def _has_error(self, use: TrackUse, own_day: int | None) -> bool:
        days = self._home.conflicts["days"]
        return bool(self._causes(use)) or any(
            own_day is None or days[index] >> (own_day + days_on) % 7 & 1
            for index, days_on in self._conflicts.get(use, ())
        )

    def rows(
        self,
        window_s: tuple[float, float],
        day: int | None,
        label_s: _LabelSpan,
        *,
        hidden: Container[str] = (),
        most_lanes: float = math.inf,
    ) -> list[ChartRow]:
        """A row for each track, and one more if any train has none.

        A train's label covers the times of `label_s`. Up to `most_lanes`, there is room for it.
        """
        by_track = {track: list[Placed]() for track in range(len(self.station.tracks))}
        for each in sorted(self._within(window_s, day, hidden), key=lambda each: each.start_s):
            by_track.setdefault(each.use.track, []).append(each)
        return [_in_lanes(track, on, label_s, most_lanes) for track, on in by_track.items()]

    def _within(
        self, window_s: tuple[float, float], day: int | None, hidden: Container[str]
    ) -> Iterator[Placed]:
        from_s, until_s = window_s
        for use in (use for use in self.uses if use.train_id not in hidden):
            first = math.floor((from_s - use.end_s) / DAY) + 1
            for days_on in range(first, math.ceil((until_s - use.start_s) / DAY)):
                own_day = None if day is None else (day + days_on) % 7
                if own_day is None or self.result.traffic.days[use.row] >> own_day & 1:
                    start_s, end_s = use.start_s + days_on * DAY, use.end_s + days_on * DAY
                    yield Placed(use, start_s, end_s, 0, math.inf, self._has_error(use, own_day))


def _apart(use: TrackUse, time_s: float) -> tuple[float, int]:
    """How far a time of day is from a use, and on which day from its train's it comes so near."""
    days_on = round(((use.start_s + use.end_s) / 2 - time_s) / DAY)
    time_s += days_on * DAY
    return max(use.start_s - time_s, time_s - use.end_s, 0), days_on


def _in_lanes(track: int, in_order: Sequence[Placed], label_s: _LabelSpan, most: float) -> ChartRow:
    lanes, labelled_s = list[list[Placed]](), list[float]()
    for each in in_order:
        from_s, end_s = label_s(each)
        from_s = min(from_s, each.start_s)
        free = [lane for lane, until_s in enumerate(labelled_s) if until_s <= from_s]
        if not free and len(lanes) >= most:
            free = [lane for lane, own in enumerate(lanes) if own[-1].end_s <= each.start_s]
        if free:
            lanes[free[0]][-1] = lanes[free[0]][-1]._replace(free_until_s=from_s)
        else:
            free, lanes, labelled_s = [len(lanes)], [*lanes, []], [*labelled_s, 0]
        lanes[free[0]].append(each._replace(lane=free[0]))
        labelled_s[free[0]] = max(each.end_s, end_s)
    placed = sorted((each for lane in lanes for each in lane), key=lambda each: each.start_s)
    return ChartRow(track, max(len(lanes), 1), placed)
