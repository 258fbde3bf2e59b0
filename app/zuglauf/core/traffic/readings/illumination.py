"""What an illuminated track diagram shows at one moment (after Arndt, 1919)."""

from dataclasses import dataclass, field

import numpy as np

from zuglauf.common.units import DAY
from zuglauf.core.support.arrays import Floats, Ints
from zuglauf.core.traffic.occupancy import Traffic, rotated
from zuglauf.core.traffic.stations.station_tracks import tracks_for_all_days


@dataclass
class Moment:
    """Which blocks and tracks are occupied at one moment, and which signals are clear.

    Trains are rows of the traffic. A key's `bool` is true for the return direction.
    """

    in_block: dict[tuple[int, bool], list[int]] = field(default_factory=dict)
    on_track: dict[tuple[int, int], list[int]] = field(default_factory=dict)  # station and track
    clear_signals: set[tuple[int, bool]] = field(default_factory=set)  # by the block beyond


class Illumination:
    """Gives the state of a line's track diagram at any time of day."""

    def __init__(self, traffic: Traffic) -> None:
        self._traffic = traffic
        self._tracks: dict[int, Ints] = {}

    def at(self, time_s: float, day: int | None = None) -> Moment:
        traffic, moment = self._traffic, Moment()
        occupancy = traffic.occupancy
        for row, block in self._holding(occupancy.occupied, time_s, day):
            moment.in_block.setdefault((block, bool(traffic.reverse[row])), []).append(row)
        present = self._holding(occupancy.present, time_s, day)
        for row, place in sorted(present, key=lambda at: self.tracks_at(at[1])[at[0]] < 0):
            if (track := int(self.tracks_at(place)[row])) < 0:  # shown wherever there is room
                usable = traffic.usable_at(row, place)
                tracks = usable.indices if usable else range(traffic.layout.track_counts[place])
                track = min(tracks, key=lambda each: (place, each) in moment.on_track)
            moment.on_track.setdefault((place, track), []).append(row)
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
        """For each row its booked track, or else a free one that it may use and fits, or -1."""
        if place not in self._tracks:
            self._tracks[place] = tracks_for_all_days(self._traffic, place)
        return self._tracks[place]
