"""What a train's own timetable says about the lines that it runs over."""

from zuglauf.common.i18n import tr
from zuglauf.common.measures import measures_in_use
from zuglauf.core.running.journey import Journey
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.line import Line, Part
from zuglauf.model.network.path import visited
from zuglauf.sheets.paper.table import Row, Rule
from zuglauf.sheets.posts import parts_at, station_chainage_m, station_place
from zuglauf.sheets.wording import minutes_text


def _place(journey: Journey, index: int) -> int:
    return journey.directed.line.station_index[journey.stations[index].id]


def parts_round(journey: Journey, index: int) -> tuple[Part, Part]:
    """The parts by which a train comes to one of its stations, and leaves it."""
    directed = journey.directed
    came, goes = parts_at(directed.line, _place(journey, index), reverse=directed.reverse)
    return came if index else goes, goes if index < len(journey.lengths_m) else came


def lines_under(journey: Journey) -> list[Line]:
    """The stored line from each of a train's stations to the next."""
    return [parts_round(journey, gap)[1].line for gap in range(len(journey.lengths_m))]


def is_through(journey: Journey) -> bool:
    return len({line.id for line in lines_under(journey)}) > 1


def post_of(journey: Journey, index: int) -> str:
    """A station's chainage on the line by which the train comes there."""
    came, _ = parts_round(journey, index)
    chainage_m = station_chainage_m(journey.directed.line, _place(journey, index), came)
    return measures_in_use().chainage(chainage_m)


def reverses_at(journey: Journey, index: int) -> bool:
    on_the_way = 0 < index < len(journey.lengths_m)
    return on_the_way and _place(journey, index) in journey.directed.line.turns


def again_remark(journey: Journey, index: int) -> list[str]:
    station_id = journey.stations[index].id
    return [tr("here again")] * (station_id != visited(station_id))


def first_line_rows(journey: Journey) -> list[Row]:
    """The line that a through train starts on."""
    name = parts_round(journey, 0)[1].line.name
    return [_across(tr("On {line}", line=name))] * is_through(journey)


def change_rows(timed_train: TimedTrain, index: int) -> list[Row]:
    """What stands below a station at which a train reverses or changes to another line."""
    journey, sentences = timed_train.schedule.journey, []
    came, goes = parts_round(journey, index)
    if reverses_at(journey, index):
        sentences.append(_reversal(timed_train, index))
    if came.line.id != goes.line.id:
        way, place = journey.directed.line, _place(journey, index)
        sentences.append(
            tr(
                "On {line} from {station}: {before} = {after}",
                line=goes.line.name,
                station=journey.stations[index].name,
                before=station_place(way, place, came),
                after=station_place(way, place, goes),
            )
        )
    return [_across("\n".join(sentences))] * bool(sentences)


def _reversal(timed_train: TimedTrain, index: int) -> str:
    journey = timed_train.schedule.journey
    arrival_s, departure_s = timed_train.arrival_s(index), timed_train.departure_s(index)
    booked_s = None if arrival_s is None or departure_s is None else departure_s - arrival_s
    return tr(
        "Reverses at {station}: {booked} min booked, {needed} min needed",
        station=journey.stations[index].name,
        booked=minutes_text(booked_s),
        needed=minutes_text(journey.itinerary.reversing_s),
    )


def _across(text: str) -> Row:
    return Row((), Rule.HEAVY, keeps_next=True, across=text)
