"""What an illuminated track diagram shows at one moment (after Arndt, 1919)."""

from dataclasses import dataclass, field

import numpy as np

from zuglauf.common.units import DAY
from zuglauf.core.arrays import Floats, Ints
from zuglauf.core.conflicts import overlapping
from zuglauf.core.occupancy import Traffic, rotated


@dataclass
class Moment:
    """Trains are rows of the traffic. A key's `bool` is true for the return direction."""

    in_block: dict[tuple[int, bool], list[int]] = field(default_factory=dict)
    on_track: dict[tuple[int, int], list[int]] = field(default_factory=dict)  # station and track
    clear_signals: set[tuple[int, bool]] = field(default_factory=set)  # by the block beyond


class Illumination:
    def __init__(self, traffic: Traffic) -> None:
        self._traffic = traffic
        self._tracks: dict[int, Ints] = {}

    def at(self, time_s: float, day: int | None = None) -> Moment:
        traffic, moment = self._traffic, Moment()
        occupancy = traffic.occupancy
        for row, block in self._holding(occupancy.occupied, time_s, day):
            moment.in_block.setdefault((block, bool(traffic.reverse[row])), []).append(row)
        for row, place in self._holding(occupancy.present, time_s, day):
            moment.on_track.setdefault((place, int(self.tracks_at(place)[row])), []).append(row)
        # A signal clears for a train that is coming, but only while its section is wholly free.
        approaching = np.stack((occupancy.blocked[:, 0], occupancy.occupied[:, 0]), axis=1)
        for row, block in self._holding(approaching, time_s, day):
            reverse = bool(traffic.reverse[row])
            ways = (reverse,) if traffic.layout.double[block] else (False, True)
            if not any((block, way) in moment.in_block for way in ways):
                moment.clear_signals.add((block, reverse))
        return moment

    def _holding(self, intervals: Floats, time_s: float, day: int | None) -> list[tuple[int, int]]:
        days_ago = np.ceil((np.nan_to_num(intervals[:, 0]) - time_s) / DAY).astype(np.int64)
        now = time_s + days_ago * DAY < intervals[:, 1]
        if day is not None:
            now &= rotated(self._traffic.days[:, None], days_ago) >> day & 1 > 0
        return [(row, place) for row, place in np.argwhere(now).tolist()]

    def tracks_at(self, place: int) -> Ints:
        """For each train its booked track, or else the shortest that is free and long enough."""
        if place not in self._tracks:
            traffic = self._traffic
            present = traffic.occupancy.present[:, :, place : place + 1]
            spans, first, second = overlapping(present, traffic.days)
            met: dict[int, list[int]] = {}
            for one, other in zip(
                spans.row[first].tolist(), spans.row[second].tolist(), strict=True
            ):
                met.setdefault(one, []).append(other)
                met.setdefault(other, []).append(one)
            station = traffic.layout.line.stations[place]
            rooms_m = [station.room_m(track.name) for track in station.tracks]
            tracks = traffic.tracks[:, place].tolist()
            lengths_m = traffic.occupancy.standing_m[:, place].tolist()
            for row in np.argsort(np.nan_to_num(present[:, 0, 0]) % DAY, kind="stable").tolist():
                if tracks[row] < 0:
                    taken = {tracks[other] for other in met.get(row, ())}
                    # One that meets no other has no cause to leave the first track.
                    tracks[row] = min(
                        (track in taken, room_m < lengths_m[row], room_m if taken else 0, track)
                        for track, room_m in enumerate(rooms_m)
                    )[-1]
            self._tracks[place] = np.array(tracks, np.int64)
        return self._tracks[place]
