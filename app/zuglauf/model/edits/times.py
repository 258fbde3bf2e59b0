"""A train's pins taken together, and the day that a typed time belongs to."""

from collections.abc import Container, Mapping
from dataclasses import replace
from typing import NamedTuple

from zuglauf.common.units import DAY, HOUR
from zuglauf.model.edits.trains import in_running_order, is_reversed, nearest_day, with_calls
from zuglauf.model.line import Line
from zuglauf.model.train import Call, Train

# A time that is out of order by less is a slip, to be reported, and not a wait of nearly a day.
SLIP_S = 3 * HOUR


class Event(NamedTuple):
    """A train's arrival at a station or its departure from it: what a pin fixes."""

    station_id: str
    arrival: bool  # or else the departure or passing


def pins_of(train: Train) -> dict[Event, int]:
    """A train's pinned times, in running order."""
    return {
        Event(call.station_id, arrival): time_s
        for call in train.calls
        for arrival, time_s in ((True, call.arrival_s), (False, call.departure_s))
        if time_s is not None
    }


def with_pins(train: Train, line: Line, pins: Mapping[Event, int]) -> Train:
    """The train with these pins and no others, counted from the midnight of its days."""
    calls = (
        replace(
            train.call_at(station_id),
            arrival_s=pins.get(Event(station_id, arrival=True)),
            departure_s=pins.get(Event(station_id, arrival=False)),
        )
        for station_id in {*train.station_ids, *(event.station_id for event in pins)}
    )
    needed = (call for call in calls if call != Call(call.station_id, stop=False))
    return with_calls(train, in_running_order(needed, line, backwards=is_reversed(train, line)))


def on_its_day(
    train: Train,
    line: Line,
    event: Event,
    time_s: int,
    about_s: int | None = None,
    outdated: Container[Event] = (),
) -> int:
    """A time of day, on the day that suits the train's other pins, less the `outdated` ones.

    `about_s` is the event's time so far, which tells the day where pins lie far apart.
    """
    sense = -1 if is_reversed(train, line) else 1

    def rank(each: Event) -> tuple[int, bool]:
        return sense * line.station_index[each.station_id], not each.arrival

    pins = {each: pin_s for each, pin_s in pins_of(train).items() if each not in outdated}
    earlier = [pin_s for each, pin_s in pins.items() if rank(each) < rank(event)]
    later = [pin_s for each, pin_s in pins.items() if rank(each) > rank(event)]
    if not (earlier or later):
        return time_s % DAY
    half_s = DAY // 2
    if earlier:
        middle_s = earlier[-1] - SLIP_S + half_s
        middle_s = middle_s if about_s is None else max(middle_s, about_s)
    else:
        middle_s = later[0] + SLIP_S - half_s
        middle_s = middle_s if about_s is None else min(middle_s, about_s)
        if event in pins and abs((near_s := nearest_day(time_s, pins[event])) - later[0]) < half_s:
            return near_s  # a train is being moved, pin after pin, and stays on its day
    return nearest_day(time_s, middle_s)
