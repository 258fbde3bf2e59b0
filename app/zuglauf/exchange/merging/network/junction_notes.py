"""Telling what an import has assumed at a junction that it made."""

from collections.abc import Iterator
from itertools import combinations, pairwise

from zuglauf.common.i18n import tr
from zuglauf.exchange.merging.network.meetings import Meeting
from zuglauf.exchange.syntax.notes import Loss, some_of
from zuglauf.model.network.junction import Junction, Side
from zuglauf.model.network.topology import Arm
from zuglauf.model.project import Project
from zuglauf.model.station import Station, StationKind

_SAME_HEIGHT_M = 0.05


def junction_notes(
    before: Project, project: Project, meeting: Meeting, junction: Junction
) -> Iterator[str]:
    """`before` still has the stations of the meeting as their files gave them."""
    lines = [project.line(each.line_id) for each in junction.lines]
    station, network = lines[0].station(junction.station_id), project.network
    arms = network.arms(lines[0].id, station.id)
    ends = [[a for a in arms if network.is_far_end(a, station.id) == far] for far in (False, True)]

    def next_station(arm: Arm) -> Station:
        line = project.line(arm.line_id)
        return line.stations[line.station_index[station.id] + (1 if arm.onward else -1)]

    def is_double(arm: Arm) -> bool:
        line = project.line(arm.line_id)
        low_m, high_m = sorted((line.station(station.id).position_m, next_station(arm).position_m))
        return any(each.start_m < high_m and low_m < each.end_m for each in line.double_track)

    note = tr(
        "{station} is a junction of {lines}.",
        station=station.name,
        lines=some_of(f"“{line.name}”" for line in lines),
    )
    moves = [
        " – ".join(next_station(arm).name for arm in pair)
        for end in ends
        for pair in combinations(end, 2)
    ]
    if moves:
        note += " " + tr("These moves reverse there: {moves}.", moves=some_of(moves))
    else:
        note += " " + tr("No move reverses there.")
    yield note
    parting = [end for end in ends if end[1:] and any(map(is_double, end))]
    if parting and not meeting.is_exported:
        note = tr(
            "{station} was taken as a flat junction with right-hand running.", station=station.name
        )
        for end in parting:
            end.sort(key=lambda arm: list(Side).index(junction.of_line(arm.line_id).side))
            for left, right in pairwise(end):
                note += " " + tr(
                    "Looking out of it, the line to {right} lies to the right of that to {left}.",
                    right=next_station(right).name,
                    left=next_station(left).name,
                )
        yield Loss(note)
    given = [before.line(line_id).station(station_id) for line_id, station_id in meeting.nodes]
    if len({(each.kind, *_tracks(each)) for each in (*given, station)}) > 1:
        yield Loss(
            tr(
                "The lines differ in the kind or the tracks of {station}, or it needs signals as "
                "a junction. It now has the tracks {tracks}.",
                station=station.name,
                tracks=some_of(track.name for track in station.tracks),
            )
        )
    heights_m = [line.elevation_m(line.station(station.id).position_m) for line in lines]
    if (step_m := max(heights_m) - min(heights_m)) > _SAME_HEIGHT_M:
        yield tr(
            "The lines' heights at {station} differ by {step}. Trains feel only the gradients.",
            station=station.name,
            step=lines[0].measures.length.rounded(2).text(step_m),
        )


def _tracks(station: Station) -> list[tuple[str, float | None]]:
    counted = station.tracks if station.kind == StationKind.STATION else ()
    return [(track.name, track.length_m) for track in counted]
