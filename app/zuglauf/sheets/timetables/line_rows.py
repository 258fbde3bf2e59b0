"""The lines of type in a train's timetable where it changes line or reverses."""

from zuglauf.common.i18n import tr
from zuglauf.core.running.journey import Journey
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.sheets.paper.table import Row, Rule
from zuglauf.sheets.posts import station_place
from zuglauf.sheets.ways import is_through, parts_round, place_on_way, reverses_at
from zuglauf.sheets.wording import minutes_text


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
        way, place = journey.directed.line, place_on_way(journey, index)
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
