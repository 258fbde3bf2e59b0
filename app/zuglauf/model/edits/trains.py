"""Pure edits of a train."""

import re
from collections.abc import Container, Iterable, Sequence
from dataclasses import replace

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.units import DAY, MINUTE
from zuglauf.model.line import Line
from zuglauf.model.network.routed import routed
from zuglauf.model.operation.dates import rotate_days
from zuglauf.model.station import StationKind
from zuglauf.model.support.checks import check_range, free_name, new_id
from zuglauf.model.train import Assistance, Call, Category, StopKind, Train


def new_train(
    line: Line, category: Category, number: str, departure_s: int, *, reverse: bool = False
) -> Train:
    """A train over the whole line that stops at every station and halt."""
    first, *between, last = line.stations[::-1] if reverse else line.stations
    calls = (
        Call(first.id, departure_s=departure_s % DAY),
        *(Call(station.id) for station in between if station.kind != StationKind.BLOCK_POST),
        Call(last.id),
    )
    return routed(Train(number, line.id, category.id, calls), line)


def next_number(number: str, taken: Container[str], step: int = 2) -> str:
    """The next free train number. Steps of two keep odd and even for the two directions."""
    parts = re.fullmatch(r"(.*?)(\d{1,9})(\D*)", number)
    if parts is None:
        return free_name(number, taken)
    value = int(parts[2]) + step
    while (candidate := f"{parts[1]}{value:0{len(parts[2])}}{parts[3]}") in taken:
        value += 2
    return candidate


def on_days_of(train: Train, other: Train) -> Train:
    return replace(train, days=other.days, calendar=other.calendar)


def on_its_own(train: Train, number: str) -> Train:
    """A new train like this one, tied to no other."""
    return replace(train, number=number, id=new_id(), forms=(), connections=(), member=None)


def with_calls(train: Train, calls: Sequence[Call], by_s: int = 0) -> Train:
    """The train with new calls, their pins moved by `by_s`.

    One moved over midnight takes its days along.
    """
    days_on = (next((pin for call in calls for pin in call.pins), 0) + by_s) // DAY
    moved = tuple(call.moved(by_s - days_on * DAY) for call in calls)
    use = train.calendar
    use = replace(use, later=use.later + days_on) if use and days_on else use
    return replace(train, calls=moved, days=rotate_days(train.days, days_on), calendar=use)


def shift(train: Train, by_s: int) -> Train:
    return with_calls(train, train.calls, by_s)


def copy_of(train: Train, number: str, later_s: int = 0) -> Train:
    return on_its_own(shift(train, later_s), number)


def put_call(train: Train, line: Line, call: Call) -> Train:
    """Change or add a call. One beyond an end of the run extends the run."""
    calls = [other for other in train.calls if other.station_id != call.station_id]
    if call.station_id not in train.station_ids and call == Call(call.station_id, stop=False):
        return train
    calls = in_running_order([*calls, call], line, backwards=is_reversed(train, line))
    if call.station_id not in train.station_ids and call in (calls[0], calls[-1]):
        # The one time that an end has is the one that was given, whichever kind that was.
        time_s = next(iter(call.pins), None)
        end = 0 if call == calls[0] else -1
        calls[end] = replace(call, stop=True, arrival_s=time_s, departure_s=time_s)
        calls = with_proper_ends(calls, train.anchor_s)
    needed = [each for each in calls if each != Call(each.station_id, stop=False)]
    return routed(with_calls(train, needed), line)


def set_stop(train: Train, line: Line, station_id: str, *, stop: bool) -> Train:
    call = train.call_at(station_id)
    passing_s = call.arrival_s if call.departure_s is None else call.departure_s
    passing = Call(station_id, stop=False, departure_s=passing_s, track=call.track, note=call.note)
    passing = replace(passing, allowance_s=call.allowance_s)
    changed = put_call(train, line, replace(call, stop=True) if stop else passing)
    if call.load and not stop:
        return _with_loads_kept(on_days_of(train, changed), line, list(changed.calls), line)
    return changed


def set_stop_kind(train: Train, line: Line, station_id: str, kind: StopKind) -> Train:
    """Make the train stop at a station, in this way."""
    return put_call(train, line, replace(train.call_at(station_id), stop=True, kind=kind))


def pin(train: Train, line: Line, station_id: str, time_s: int | None, *, arrival: bool) -> Train:
    """Pin a time, or with None release it. An arrival makes the train stop."""
    call = train.call_at(station_id)
    if arrival:
        return put_call(
            train, line, replace(call, stop=call.stop or time_s is not None, arrival_s=time_s)
        )
    return put_call(train, line, replace(call, departure_s=time_s))


def nearest_day(time_s: int, about_s: int) -> int:
    """This time of day, on the day that brings it within twelve hours of another time."""
    return about_s + (time_s - about_s + DAY // 2) % DAY - DAY // 2


def set_ends(train: Train, line: Line, origin_id: str, destination_id: str) -> Train:
    """Run between two other stations, keeping the calls between them."""
    first, last = line.station_index[origin_id], line.station_index[destination_id]
    if first == last:
        raise ZuglaufError(tr("A train cannot end where it begins."))
    turned = (first > last) != is_reversed(train, line)
    low, high = sorted((first, last))
    between = (c for c in train.calls if low < line.station_index[c.station_id] < high)
    calls = [train.call_at(origin_id), *between, train.call_at(destination_id)]
    if turned:  # the pins, loads and allowances of the other direction mean nothing now
        calls = [
            replace(call, arrival_s=None, departure_s=None, load=None, allowance_s=0)
            for call in calls
        ]
    calls = with_proper_ends(in_running_order(calls, line, backwards=first > last), train.anchor_s)
    train = _within_run(train, line)  # or a longer run would wake a helper that did nothing
    if turned:
        timing = replace(train.timing, supplements=())
        train = replace(with_calls(train, calls), timing=timing, connections=())
    train = train if turned else _with_loads_kept(train, line, calls, line)
    return routed(_within_run(train, line), line)


def reverse(train: Train, line: Line) -> Train:
    return set_ends(train, line, train.calls[-1].station_id, train.calls[0].station_id)


def return_working(train: Train, line: Line, number: str, leaves_s: int) -> Train:
    """A train back the same way with the same stops. Help that it had uphill stays behind."""
    back = reverse(train, line)
    calls = [replace(call, departure_s=None, track=None) for call in back.calls]
    calls[0] = replace(calls[0], departure_s=leaves_s)
    back = with_calls(on_days_of(back, train), calls)
    timing = replace(train.timing, supplements=())
    return on_its_own(replace(back, assistance=(), timing=timing), number)


def repeats(train: Train, every_s: int, count: int, taken: Iterable[str]) -> list[Train]:
    check_range(mark("The interval"), every_s, 0.1, 1440, "min", MINUTE)
    check_range(mark("The number of trains"), count, 1, 5000)
    numbers, copies, number = set(taken), [], train.number
    for nth in range(1, count + 1):
        numbers.add(number := next_number(number, numbers))
        copies.append(copy_of(train, number, nth * every_s))
    return copies


def refit(train: Train, old: Line, new: Line) -> Train:
    """Keep a train running when stations of its line were removed or changed places."""
    backwards = is_reversed(train, old)
    calls = [call for call in train.calls if call.station_id in new.station_index]
    for end, inwards in ((train.calls[0], not backwards), (train.calls[-1], backwards)):
        if end.station_id not in new.station_index:
            taken = {call.station_id for call in calls}
            heir = _heir(old, new, end.station_id, upwards=inwards)
            if (heir is None or heir in taken) and len(calls) < 2:
                heir = _nearest(new, old.station(end.station_id).position_m, taken)
            if heir and heir not in taken:
                calls.append(Call(heir))
    calls = _with_allowances_kept(train, old, calls, new)
    calls = with_proper_ends(in_running_order(calls, new, backwards=backwards), train.anchor_s)
    helpers = (_refit_assistance(helper, old, new) for helper in train.assistance)
    train = _with_loads_kept(train, old, calls, new)
    return _within_run(replace(train, assistance=tuple(filter(None, helpers))), new)


def _with_allowances_kept(train: Train, old: Line, calls: list[Call], new: Line) -> list[Call]:
    """An allowance up to a station that is gone counts up to the next one instead."""
    found, upwards = {call.station_id: call for call in calls}, not is_reversed(train, old)
    low, high = sorted(old.station_index[train.calls[end].station_id] for end in (0, -1))
    for gone in (c for c in train.calls if c.allowance_s and c.station_id not in new.station_index):
        heir = _heir(old, new, gone.station_id, upwards=upwards)
        if heir and low <= old.station_index[heir] <= high:
            call = found.get(heir) or Call(heir, stop=False)
            found[heir] = replace(call, allowance_s=call.allowance_s + gone.allowance_s)
    return list(found.values())


def _within_run(train: Train, line: Line) -> Train:
    """Its helpers, supplements and connections, cut back to the stations that it serves."""
    index = line.station_index
    low, high = sorted(index[train.calls[end].station_id] for end in (0, -1))

    def inside(station_id: str) -> str:
        return line.stations[min(max(index[station_id], low), high)].id

    spans = ((h, inside(h.from_station_id), inside(h.to_station_id)) for h in train.assistance)
    helpers = (replace(h, from_station_id=a, to_station_id=b) for h, a, b in spans if a != b)
    supplements = (
        each for each in train.timing.supplements if low <= index.get(each.station_id, -1) <= high
    )
    timing = replace(train.timing, supplements=tuple(supplements))
    connections = tuple(c for c in train.connections if low <= index.get(c.station_id, -1) <= high)
    return replace(train, assistance=tuple(helpers), timing=timing, connections=connections)


def _with_loads_kept(train: Train, old: Line, calls: list[Call], new: Line) -> Train:
    """New calls. A change of load whose stop is gone is made at the next stop instead."""
    sense = -1 if is_reversed(train, old) else 1
    kept = {call.station_id for call in calls if call.stop}
    for gone in reversed([c for c in train.calls if c.load and c.station_id not in kept]):
        from_m = sense * old.station(gone.station_id).position_m
        for index, call in enumerate(calls[:-1]):
            if call.stop and sense * new.station(call.station_id).position_m >= from_m:
                calls[index] = replace(call, load=call.load or gone.load)
                break
    load, calls[0] = calls[0].load or train.load, replace(calls[0], load=None)
    return replace(with_calls(train, calls), load=load)


def _heir(old: Line, new: Line, station_id: str, *, upwards: bool) -> str | None:
    """The station itself or, if it is gone, the next one that is left on the given side."""
    index = old.station_index[station_id]
    onward = old.stations[index:] if upwards else old.stations[index::-1]
    return next((s.id for s in onward if s.id in new.station_index), None)


def _nearest(line: Line, position_m: float, taken: Container[str]) -> str:
    free = (station for station in line.stations if station.id not in taken)
    return min(free, key=lambda station: abs(station.position_m - position_m)).id


def _refit_assistance(helper: Assistance, old: Line, new: Line) -> Assistance | None:
    upwards = old.station_index[helper.from_station_id] < old.station_index[helper.to_station_id]
    # Outwards first: the train still needs the help on the stretch it had it on.
    first, last = (
        _heir(old, new, station_id, upwards=outwards)
        or _heir(old, new, station_id, upwards=not outwards)
        for station_id, outwards in (
            (helper.from_station_id, not upwards),
            (helper.to_station_id, upwards),
        )
    )
    if first is None or last is None or first == last:
        return None
    return replace(helper, from_station_id=first, to_station_id=last)


def is_reversed(train: Train, line: Line) -> bool:
    index = line.station_index
    return index[train.calls[0].station_id] > index[train.calls[-1].station_id]


def in_running_order(calls: Iterable[Call], line: Line, *, backwards: bool) -> list[Call]:
    return sorted(calls, key=lambda call: line.station_index[call.station_id], reverse=backwards)


def with_proper_ends(calls: Sequence[Call], fallback_s: int) -> list[Call]:
    """Make stops of the first and last call, and leave at `fallback_s` if no pin remains."""
    first, *between, last = calls
    first = replace(first, stop=True, arrival_s=None, allowance_s=0)
    last = replace(last, stop=True, departure_s=None, load=None)
    if not any(call.pins for call in (first, *between, last)):
        first = replace(first, departure_s=fallback_s)
    return [first, *between, last]
