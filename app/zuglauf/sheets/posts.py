"""Each line's own chainage along a way or a corridor, in the measures of the sheet. No Qt."""

from collections.abc import Iterator

from zuglauf.common.i18n import tr
from zuglauf.common.measures import measures_in_use
from zuglauf.model.line import Line, Part
from zuglauf.model.network.path import visited

SHIFT_WORTH_TELLING_M = 0.005  # of heights, so that two lines meet


def has_several_lines(line: Line) -> bool:
    return len({part.line.id for part in line.parts}) > 1


def parts_at(line: Line, place: int, *, reverse: bool = False) -> tuple[Part, Part]:
    """The parts by which one comes to a station, and goes on. Mostly they are the same."""
    here = [part for part in line.parts if part.first <= place <= part.last]
    return (here[-1], here[0]) if reverse else (here[0], here[-1])


def station_chainage_m(line: Line, place: int, part: Part) -> float:
    """A station's chainage on one of the parts that it lies on."""
    station = line.stations[place]
    own = station if part.line is line else part.line.station(visited(station.id))
    return part.line.chainage.at(own.position_m)


def chainage_m(line: Line, position_m: float, *, behind: bool = False) -> float:
    part = line.part_at(position_m, behind=behind)
    return part.line.chainage.at(part.own_m(position_m))


def place_text(line: Line, position_m: float, *, behind: bool = False) -> str:
    """A chainage with its unit, and with its line where there are several."""
    place = measures_in_use().place(chainage_m(line, position_m, behind=behind))
    if not has_several_lines(line):
        return place
    return tr("{place} of {line}", place=place, line=line.line_at(position_m, behind=behind).name)


def station_place(line: Line, place: int, part: Part) -> str:
    text = measures_in_use().place(station_chainage_m(line, place, part))
    return tr("{place} of {line}", place=text, line=part.line.name)


def jumps_of(line: Line) -> Iterator[tuple[float, list[str]]]:
    """Where a line's own chainage jumps, with the posts before and beyond."""
    measures = measures_in_use()
    for part in line.parts:
        own = part.line.chainage
        for jump in own.jumps:
            position_m = part.joined_m(jump.position_m)
            if part.line is line or part.start_m <= position_m <= part.end_m:
                sides_m = own.at(jump.position_m - 1e-6), own.at(jump.position_m)
                yield position_m, [measures.chainage(each) for each in sides_m[:: part.sense]]
