"""Which lines a train runs over, for the sheets and the window alike. No Qt."""

from zuglauf.common.i18n import tr
from zuglauf.common.measures import measures_in_use
from zuglauf.core.running.journey import Journey
from zuglauf.model.line import Line, Part
from zuglauf.model.network.path import visited
from zuglauf.sheets.posts import parts_at, station_chainage_m


def place_on_way(journey: Journey, index: int) -> int:
    return journey.directed.line.station_index[journey.stations[index].id]


def parts_round(journey: Journey, index: int) -> tuple[Part, Part]:
    """The parts by which a train comes to one of its stations, and leaves it."""
    directed = journey.directed
    came, goes = parts_at(directed.line, place_on_way(journey, index), reverse=directed.reverse)
    return came if index else goes, goes if index < len(journey.lengths_m) else came


def lines_under(journey: Journey) -> list[Line]:
    """The stored line from each of a train's stations to the next."""
    return [journey.line_beyond(gap) for gap in range(len(journey.lengths_m))]


def lines_between(journey: Journey, first: int, last: int) -> list[Line]:
    """The stored lines from one of a train's stations to another, each once."""
    return lines_over(journey, journey.places_m[first], journey.places_m[last])


def lines_over(journey: Journey, start_m: float, end_m: float) -> list[Line]:
    """The same, from one distance to another."""
    directed = journey.directed
    low_m, high_m = sorted(map(directed.position_m, (start_m, end_m)))
    parts = [p for p in directed.line.parts if p.start_m < high_m - 1e-6 and low_m + 1e-6 < p.end_m]
    return list({p.line.id: p.line for p in parts[:: -1 if directed.reverse else 1]}.values())


def is_through(journey: Journey) -> bool:
    return len(lines_between(journey, 0, -1)) > 1


def post_of(journey: Journey, index: int) -> str:
    """A station's chainage on the line by which the train comes there."""
    came, _ = parts_round(journey, index)
    chainage_m = station_chainage_m(journey.directed.line, place_on_way(journey, index), came)
    return measures_in_use().chainage(chainage_m)


def reverses_at(journey: Journey, index: int) -> bool:
    return index in journey.itinerary.turns


def again_remark(journey: Journey, index: int) -> list[str]:
    station_id = journey.stations[index].id
    return [tr("here again")] * (station_id != visited(station_id))
