"""What a project's junctions and corridors must keep to."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.line import Line
from zuglauf.model.network.junction import Junction
from zuglauf.model.network.path import Corridor, visited
from zuglauf.model.network.topology import Network
from zuglauf.model.station import Station, StationKind
from zuglauf.model.support.keys import all_but

_shared = all_but(Station, "position_m")


def as_on(junction: Junction, station: Station, from_line_id: str, line: Line) -> Station:
    """A junction's station as one of its lines has it, for another of them."""
    if junction.of_line(from_line_id).turned != junction.of_line(line.id).turned:
        station = station.mirrored()
    return replace(station, position_m=line.station(junction.station_id).position_m)


def may_be_a_halt(network: Network, junction: Junction) -> bool:
    """Whether only one line goes on as another there, so that it needs no points or signals."""
    arms = network.arms(junction.lines[0].line_id, junction.station_id)
    return sorted(network.is_far_end(arm, junction.station_id) for arm in arms) == [False, True]


def check_junctions(network: Network, lines: Mapping[str, Line]) -> None:
    if len({each.station_id for each in network.junctions}) < len(network.junctions):
        raise ZuglaufError(tr("Two parts of the project have the same id."))
    for junction in network.junctions:
        if any(junction.station_id not in network.order.get(i, ()) for i in junction.line_ids):
            raise ZuglaufError(tr("A junction names a station that is not on its line."))
        home, *others = (lines[each.line_id] for each in junction.lines)
        station = home.station(junction.station_id)
        for line in others:
            there = line.station(station.id)
            alike = _shared(there) == _shared(station) and not any(
                t.direction for t in station.tracks
            )
            if not alike and there != as_on(junction, station, home.id, line):
                raise ZuglaufError(
                    tr(
                        "{station} is a junction, and must have the same name and tracks on "
                        "all its lines.",
                        station=station.name,
                    )
                )
        if station.kind == StationKind.HALT and not may_be_a_halt(network, junction):
            raise ZuglaufError(
                tr(
                    "Lines part at {station}, so it needs signals and cannot be a halt.",
                    station=station.name,
                )
            )


def check_corridors(network: Network, corridors: Sequence[Corridor]) -> None:
    for corridor in corridors:
        course = network.exactly(corridor.path)
        if course is None or any(visit != visited(visit) for visit in course.visits):
            raise ZuglaufError(
                tr(
                    "The corridor {name} must follow joined lines, and come to no station twice.",
                    name=corridor.name,
                )
            )
