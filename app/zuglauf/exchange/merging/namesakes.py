"""Telling apart stations of one name: by a train's running order, or by a number."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from zuglauf.exchange.syntax.cells import clean
from zuglauf.exchange.syntax.words import plain
from zuglauf.model.line import Line
from zuglauf.model.station import Station

_State = tuple[int, int]  # which of a call's stations, and the sense of travel: -1, 0 or 1


def distinct_names(line: Line) -> dict[str, str]:
    """A name of its own for each station, by id. The second “Bk” along the line is “Bk (2)”."""
    return distinct_among(line.stations)


def distinct_among(stations: Sequence[Station]) -> dict[str, str]:
    counts = Counter(clean(station.name) for station in stations)
    seen: Counter[str] = Counter()
    names = {}
    for station in stations:
        name = station.name
        if counts[key := clean(name)] > 1:
            seen[key] += 1
            while clean(name := f"{station.name} ({seen[key]})") in counts:
                seen[key] += 1
        names[station.id] = name
    return names


def in_running_order(options: Sequence[Sequence[Station]]) -> list[list[Station]]:
    """Of the stations that each call may mean, those on a way with the fewest turns."""
    if all(len(each) == 1 for each in options):
        return [list(each) for each in options]
    turns: dict[_State, int] = {(index, 0): 0 for index in range(len(options[0]))}
    origins: list[dict[_State, list[_State]]] = []
    for behind, ahead in pairwise(options):
        reached: dict[_State, int] = {}
        origins.append({})
        for (start, sense), so_far in turns.items():
            for end, station in enumerate(ahead):
                step_m = station.position_m - behind[start].position_m
                onward = (step_m > 0) - (step_m < 0)
                state, count = (end, onward or sense), so_far + (onward in (0, -sense))
                if count < reached.get(state, count + 1):
                    reached[state], origins[-1][state] = count, []
                if count == reached[state]:
                    origins[-1][state].append((start, sense))
        turns = reached
    fewest = min(turns.values())
    ways = [{state for state, count in turns.items() if count == fewest}]
    for step in reversed(origins):
        ways.append({origin for state in ways[-1] for origin in step[state]})
    return [
        [each[index] for index in sorted({index for index, _ in states})]
        for each, states in zip(options, reversed(ways), strict=True)
    ]


def call_names(line: Line, stations: Sequence[Station]) -> list[str]:
    """Names for a train's calls, numbered only where the running order leaves a doubt."""
    alike: dict[str, list[Station]] = {}
    for station in line.stations:
        alike.setdefault(clean(station.name), []).append(station)
    meant = in_running_order([alike[clean(station.name)] for station in stations])
    if all(len(each) == 1 for each in meant):
        return [station.name for station in stations]
    distinct = distinct_names(line)
    return [distinct[station.id] for station in stations]


def fellows_on(source: Line, line: Line) -> dict[str, str]:
    """For each station of `source` that a line has too, its id there."""
    if source.id == line.id and source.station_index.keys() <= line.station_index.keys():
        return {station.id: station.id for station in source.stations}  # even if renamed since
    found: dict[str, str] = {}
    for key in (str, plain):  # the very name goes before one that is spelled a little otherwise
        free = {key(n): i for i, n in distinct_names(line).items() if i not in found.values()}
        for station_id, name in distinct_names(source).items():
            if station_id not in found and key(name) and key(name) in free:
                found[station_id] = free.pop(key(name))
    return found
