"""The limits of a station's tracks in plain words."""

from zuglauf.common.i18n import mark, tr
from zuglauf.core.running.access.usable_tracks import Bar
from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.station import Direction, Station, StationTrack

_BARS = {
    Bar.DIRECTION: mark("Track {track} is for one direction only."),
    Bar.LINE: mark("Track {track} is for other lines."),
    Bar.PLATFORM: mark("Track {track} has no platform."),
    Bar.SPEED: mark("Track {track} would slow it."),
}


def bar_text(bar: Bar, track: str) -> str:
    return tr(_BARS[bar], track=track)


def direction_text(line: Line, station: Station, direction: Direction) -> str:
    """Names the end of the line that trains make for or, at that end, the one they come from."""
    behind, ahead = line.stations[0], line.stations[-1]
    if direction == Direction.REVERSE:
        behind, ahead = ahead, behind
    if station.id == ahead.id:
        return tr("from {station} only", station=behind.name)
    return tr("towards {station} only", station=ahead.name)


def lines_at(project: Project, line: Line, station: Station) -> list[Line]:
    """The stored lines that meet at a station of a line or corridor. None, if it is no junction."""
    junction = project.network.junction_at(line.line_at(station.position_m).id, station.id)
    return [project.line(each.line_id) for each in junction.lines] if junction else []


def limit_texts(project: Project, line: Line, station: Station, track: StationTrack) -> list[str]:
    """What limits a track's use, beside its length."""
    texts = [direction_text(line, station, track.direction)] if track.direction else []
    lines = lines_at(project, line, station) if track.line_ids else []
    if 0 < len(names := [each.name for each in lines if each.id in track.line_ids]) < len(lines):
        texts.append(tr("{lines} only", lines=", ".join(names)))
    if not track.platform:
        texts.append(tr("no platform"))
    if track.turnout_speed_ms:
        texts.append(line.measures.speed.text(track.turnout_speed_ms))
    return texts
