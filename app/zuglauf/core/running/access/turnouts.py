"""Where the turnouts of junctions and station tracks slow a train."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from zuglauf.core.running.access.usable_tracks import TrackAccess
from zuglauf.core.track.directed_line import DirectedLine, Turnout
from zuglauf.model.network.junction import JunctionLine
from zuglauf.model.network.path import visited
from zuglauf.model.project import Project
from zuglauf.model.station import Station, StationKind
from zuglauf.model.train import Call

_USUAL_TRACK_M = 200.0  # where no length is given
_THROAT_M = 100.0  # beyond each end of the longest track


class StationTurnouts(NamedTuple):
    """The turnouts that one train meets at a station, before its stop and its track are known."""

    places_m: tuple[float, float, float]  # where they begin, the station, and where they end
    entering_ms: float  # of the line that it comes by
    leaving_ms: float
    access: TrackAccess | None

    def limits(self, call: Call) -> Iterator[Turnout]:
        """Those before the station and those beyond it, where they set a limit."""
        (from_m, at_m, to_m), track_ms = self.places_m, self._track_ms(call)
        for start_m, end_m, line_ms in (
            (from_m, at_m, self.entering_ms),
            (at_m, to_m, self.leaving_ms),
        ):
            if start_m < end_m and (speed_ms := min(line_ms, track_ms)) < math.inf:
                yield Turnout(start_m, end_m, speed_ms)

    def _track_ms(self, call: Call) -> float:
        """The booked track's. Else any track must do for a stop, and a pass gets the best."""
        if self.access is None:
            return math.inf
        booked = [track for track in self.access.tracks if track.name == call.track]
        tracks = booked or self.access.usable(stops=call.stop)
        speeds_ms = [track.turnout_speed_ms or math.inf for track in tracks]
        return min(speeds_ms) if call.stop else max(speeds_ms)


def reach_m(station: Station) -> float:
    """How far a station's turnouts lie on either side of it."""
    tracks = station.tracks if station.kind == StationKind.STATION else ()
    return max((t.length_m for t in tracks if t.length_m), default=_USUAL_TRACK_M) / 2 + _THROAT_M


def turnouts_met(
    project: Project,
    directed: DirectedLine,
    stations: Sequence[Station],
    access: Mapping[str, TrackAccess],
) -> dict[str, StationTurnouts]:
    """For a train through these stations, the turnouts at each that has a speed for any, by id."""
    if not (project.junctions or access):
        return {}
    line, found = directed.line, {}
    places_m = [directed.distance_m(station.position_m) for station in stations]
    for index, (station, at_m) in enumerate(zip(stations, places_m, strict=True)):
        behind_m, ahead_m = places_m[max(index - 1, 0)], places_m[min(index + 1, len(stations) - 1)]
        came_by = _lying(project, directed, station, behind_m, at_m)
        goes_by = _lying(project, directed, station, at_m, ahead_m)
        turns = line.station_index[station.id] in line.turns
        if came_by and goes_by and not turns and _are_one_line(project, came_by, goes_by):
            came_by = goes_by = None
        entering_ms, leaving_ms = (
            (each.turnout_speed_ms if each else None) or math.inf for each in (came_by, goes_by)
        )
        own = access.get(station.id)
        has_speeds = own and any(track.turnout_speed_ms for track in own.tracks)
        if has_speeds or min(entering_ms, leaving_ms) < math.inf:
            far_m = reach_m(station)
            span_m = max(at_m - far_m, behind_m), at_m, min(at_m + far_m, ahead_m)
            found[station.id] = StationTurnouts(span_m, entering_ms, leaving_ms, own)
    return found


def _lying(
    project: Project, directed: DirectedLine, station: Station, start_m: float, end_m: float
) -> JunctionLine | None:
    """How the line of a gap lies in the junction at its end, if there is such a gap and one."""
    line_id = directed.line_over(start_m, end_m).id
    junction = project.network.junction_at(line_id, visited(station.id))
    return junction.of_line(line_id) if junction and start_m < end_m else None


def _are_one_line(project: Project, one: JunctionLine, other: JunctionLine) -> bool:
    """Whether to go from one to the other is to run straight through, as on a line that was cut."""
    trunk_of = project.network.trunk_of
    lie_alike = (one.side, one.turnout_speed_ms) == (other.side, other.turnout_speed_ms)
    return lie_alike and trunk_of[one.line_id] is trunk_of[other.line_id]
