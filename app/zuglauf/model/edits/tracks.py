"""Trains' bookings follow a station's tracks when these are renamed."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from zuglauf.model.line import Line
from zuglauf.model.station import StationTrack
from zuglauf.model.train import Train


def new_names(old: Sequence[StationTrack], new: Sequence[StationTrack]) -> dict[str, str]:
    """What each renamed track is now called. Tracks have no id, so the likest is taken."""
    likenesses: tuple[Callable[[int, int], bool], ...] = (
        lambda was, now: old[was] == new[now],
        lambda was, now: was == now and old[was].length_m == new[now].length_m,
        lambda was, now: old[was].name == new[now].name,
        lambda was, now: old[was].length_m is not None and old[was].length_m == new[now].length_m,
        lambda was, now: len(old) == len(new),
    )
    rows: dict[int, int] = {}
    free = list(range(len(new)))
    for alike in likenesses:
        for was in range(len(old)):
            if was not in rows and (found := [now for now in free if alike(was, now)]):
                rows[was] = found[0]
                free.remove(found[0])
    pairs = ((old[was].name, new[now].name) for was, now in rows.items())
    return {before: after for before, after in pairs if before != after}


def renamed_tracks(old: Line, new: Line) -> dict[tuple[str, str | None], str]:
    """New names, by station and old name."""
    if old.stations is new.stations:
        return {}
    return {
        (station.id, before): after
        for station in new.stations
        if station.id in old.station_index
        and (tracks := old.station(station.id).tracks) != station.tracks
        for before, after in new_names(tracks, station.tracks).items()
    }


def rebooked(train: Train, names: dict[tuple[str, str | None], str]) -> Train:
    calls = tuple(
        replace(call, track=name) if (name := names.get((call.station_id, call.track))) else call
        for call in train.calls
    )
    return train if calls == train.calls else replace(train, calls=calls)
