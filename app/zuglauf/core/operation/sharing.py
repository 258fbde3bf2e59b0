"""The one track that linked trains share, and why they cannot."""

from collections.abc import Iterator, Sequence
from functools import partial

from zuglauf.common.i18n import mark, tr
from zuglauf.core.operation.formations import Formation, Party, formations, tangles
from zuglauf.core.operation.train_problems import TrainProblem
from zuglauf.core.operation.turnrounds import problem_at
from zuglauf.core.operation.workings import Working
from zuglauf.core.running.access.usable_tracks import UsableTracks
from zuglauf.core.support.problems import Kind, Severity
from zuglauf.core.traffic.stations.stand import End, Stand
from zuglauf.core.traffic.stations.track_offer import tracks_offered
from zuglauf.model.operation.dates import Dates
from zuglauf.model.station import Station, StationKind

_BOOKED = mark("{a} is booked on track {one} at {station} and {b} on {other}, with the same stock.")
_NO_TRACK = mark("{a} and {b} have the same stock at {station}, and no track that both may use.")
_SHUNT = mark("To shunt it, let it be put away in the sidings.")
_NO_SHUNT = mark("It cannot be shunted, as there are no sidings.")
_COUPLED = mark("{a} couple at {station} with {more} units, but {b} goes on with {fewer}.")
_DIVIDED = mark("{a} brings {fewer} of the {more} units with which {b} leave {station}.")
_TOO_LONG = mark("{a} and {b} share a track at {station}, and are {length} long: too long for it.")


def _station(party: Party) -> Station:
    return party.timed_train.schedule.journey.stations[party.station_index]


def _booked(party: Party) -> str | None:
    name, station = (
        party.timed_train.schedule.journey.calls[party.station_index].track,
        _station(party),
    )
    is_there = name and station.kind == StationKind.STATION
    return name if is_there and any(each.name == name for each in station.tracks) else None


def _choice(party: Party) -> set[int]:
    tracks = _station(party).tracks
    if name := _booked(party):
        return {nth for nth, each in enumerate(tracks) if each.name == name}
    usable = tracks_offered(party.timed_train.schedule.journey, party.station_index)
    return set(usable.indices if usable else range(len(tracks)))


def _on_one_track(parties: Sequence[Party]) -> tuple[list[Party], list[Party], set[int]]:
    """Those that can have the first one's track, those that cannot, and which it may be."""
    sharing, apart, tracks = [parties[0]], list[Party](), _choice(parties[0])
    for party in parties[1:]:
        common = tracks & _choice(party)
        (sharing if common else apart).append(party)
        tracks = common or tracks
    return sharing, apart, tracks


def _usable(parties: Sequence[Party], tracks: set[int]) -> UsableTracks | None:
    offers = [
        tracks_offered(each.timed_train.schedule.journey, each.station_index) for each in parties
    ]
    if len(parties) < 2 or not all(offers):
        return None
    bars = zip(*(each.bars for each in offers if each), strict=True)
    firsts = (next(filter(None, each), None) for each in bars)
    return UsableTracks(tuple(None if n in tracks else bar for n, bar in enumerate(firsts)))


def _length_m(parties: Sequence[Party]) -> float:
    return max(sum(e.length_m for e in parties if e.arrives == side) for side in (True, False))


def stand_of(parties: Sequence[Party], from_s: int, until_s: int, dates: Dates) -> Stand:
    """A train that cannot have the others' track keeps its own stay."""
    sharing, _, tracks = _on_one_track(parties)
    ends = tuple(
        End(each.timed_train.train.id, each.station_index, each.days_on) for each in sharing
    )
    return Stand(ends, from_s, until_s, dates, _length_m(sharing), _usable(sharing, tracks))


def _said(texts: Sequence[str], **fields: str) -> str:
    return " ".join(tr(each, **fields) for each in texts)


def _problem(
    formation: Formation,
    cause: tuple[Kind, Severity, str],
    sides: tuple[Sequence[Party], Sequence[Party]],
    texts: Sequence[str],
    extent: float = 0.0,
    **fields: str,
) -> TrainProblem:
    first = formation.parties[0]
    a, b = (", ".join(each.timed_train.train.number for each in side) for side in sides)
    words = partial(_said, texts, a=a, b=b, station=_station(first).name, **fields)
    ids = sides[0][0].timed_train.train.id, sides[1][0].timed_train.train.id
    return problem_at(
        first.timed_train, first.station_index, cause, ids, words, formation.dates, extent
    )


def _track_problems(formation: Formation) -> Iterator[TrainProblem]:
    sharing, apart, tracks = _on_one_track(formation.parties)
    station = _station(sharing[0])
    booked = next(filter(_booked, sharing), sharing[0])
    for party in apart:
        one, other = _booked(booked) or "", _booked(party) or ""
        texts = (
            _BOOKED if one and other else _NO_TRACK,
            _SHUNT if station.has_sidings else _NO_SHUNT,
        )
        cause = Kind.TURNROUND, Severity.ERROR, "track"
        yield _problem(formation, cause, ([booked], [party]), texts, one=one, other=other)
    if len(sharing) > 2 and station.kind == StationKind.STATION:
        length_m = _length_m(sharing)
        if (over_m := length_m - max(station.tracks[each].room_m for each in tracks)) > 1e-6:
            measures = sharing[0].timed_train.schedule.journey.directed.line.measures
            yield _problem(
                formation,
                (Kind.TOO_LONG, Severity.ERROR, "together"),
                (sharing[:-1], sharing[-1:]),
                [_TOO_LONG],
                over_m,
                length=measures.length.rounded(0).text(length_m),
            )


def _unit_problems(formation: Formation) -> Iterator[TrainProblem]:
    coming, going = ([e for e in formation.parties if e.arrives == side] for side in (True, False))
    came, went = (sum(each.timed_train.train.units for each in side) for side in (coming, going))
    if came != went and len(coming if came > went else going) > 1:
        yield _problem(
            formation,
            (Kind.TURNROUND, Severity.WARNING, "units"),
            (coming, going),
            [_COUPLED if came > went else _DIVIDED],
            abs(came - went),
            more=str(max(came, went)),
            fewer=str(min(came, went)),
        )


def shared(tangle: Sequence[Working]) -> tuple[list[Stand], list[TrainProblem]]:
    """The stands that follow from some links that hold, and what is wrong with them."""
    stands, problems = list[Stand](), list[TrainProblem]()
    if len(tangle) > 1:
        problems += (each for found in formations(tangle) for each in _unit_problems(found))
    standing = [each for each in tangle if (each.stands_s or 0) >= 0 and not each.is_put_away]
    for formation in (each for links in tangles(standing) for each in formations(links)):
        parties, dates = formation
        stands.append(stand_of(parties, parties[0].time_s, parties[-1].time_s, dates))
        problems += _track_problems(formation)
    return stands, problems
