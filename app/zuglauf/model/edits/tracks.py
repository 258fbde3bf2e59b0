"""What follows a station's tracks when these are renamed or retyped: bookings and limits."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from zuglauf.model.line import Line
from zuglauf.model.network.path import visited
from zuglauf.model.project import Project
from zuglauf.model.station import StationTrack
from zuglauf.model.train import Train


def _new_rows(old: Sequence[StationTrack], new: Sequence[StationTrack]) -> dict[int, int]:
    """Where each track that is kept now stands. Tracks have no id, so the likest is taken."""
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
    return rows


def with_limits_kept(
    old: Sequence[StationTrack], typed: Sequence[StationTrack]
) -> tuple[StationTrack, ...]:
    """Tracks of which only names and lengths were given, with all else that they had before."""
    tracks, bare = list(typed), [StationTrack(each.name, each.length_m) for each in old]
    for was, now in _new_rows(bare, [StationTrack(t.name, t.length_m) for t in typed]).items():
        tracks[now] = replace(old[was], name=typed[now].name, length_m=typed[now].length_m)
    return tuple(tracks)


def new_names(old: Sequence[StationTrack], new: Sequence[StationTrack]) -> dict[str, str]:
    """What each renamed track is now called."""
    pairs = ((old[was].name, new[now].name) for was, now in _new_rows(old, new).items())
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


def rebooked_trains(project: Project, line: Line) -> tuple[Train, ...]:
    """The project's trains, booked as one of its lines is about to name its tracks.

    That reaches every train that comes to such a station, by whichever line and however often.
    """
    if not (names := renamed_tracks(project.line(line.id), line)):
        return project.trains
    network = project.network

    def following(train: Train) -> Train:
        way = network.way(train.path)
        assert way is not None
        nodes = network.nodes(way)
        # A variant of a line has stations with the same ids, which are yet other stations.
        own: dict[tuple[str, str | None], str] = {
            (call.station_id, call.track): names[key]
            for call in train.calls
            if (key := (visited(call.station_id), call.track)) in names
            and nodes[way.index[call.station_id]] == network.node(line.id, key[0])
        }
        return rebooked(train, own) if own else train

    return tuple(map(following, project.trains))
