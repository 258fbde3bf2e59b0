"""A station, with its tracks and what limits their use."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_coordinate, parse_coordinates, parse_count
from zuglauf.core.running.access.track_words import direction_text, limit_texts, lines_at
from zuglauf.core.track.directed_line import directed_line
from zuglauf.model.edits.tabular import with_border
from zuglauf.model.edits.tracks import with_limits_kept
from zuglauf.model.line import Line
from zuglauf.model.station import Direction, Station, StationKind, StationTrack, numbered_tracks
from zuglauf.model.tabular import Border, BorderKind
from zuglauf.ui.document import Document
from zuglauf.ui.profile import commands
from zuglauf.ui.profile.bands import KILOWATTS, wires_matter
from zuglauf.ui.profile.painting import calculation
from zuglauf.ui.properties.part_forms import delete_action
from zuglauf.ui.widgets.forms.fields import (
    Bound,
    Check,
    Choice,
    Entry,
    Field,
    Figure,
    Heading,
    Note,
    head,
    listing,
    place_entry,
)


def station_kinds() -> list[tuple[str, StationKind]]:
    names = tr("Station with tracks"), tr("Halt"), tr("Block post")
    return list(zip(names, StationKind, strict=True))


def with_track_count(station: Station, text: str) -> tuple[StationTrack, ...]:
    count, names = parse_count(text), {track.name for track in station.tracks}
    more = [track for track in numbered_tracks(99) if track.name not in names]
    return (*station.tracks, *more)[: len(numbered_tracks(count))]


def station_fields(document: Document) -> list[Field]:
    line = document.line
    station = line.station(document.subject.id)
    bound = Bound(station, partial(commands.put_station, document))
    form: list[Field] = [
        Heading(tr("Station")),
        bound.text("name", tr("Name")),
        place_entry(bound, "position_m", tr("Chainage"), line),
        bound.choice("kind", tr("Kind"), station_kinds()),
        Figure(tr("Height"), line.measures.length.text(line.elevation_m(station.position_m))),
    ]
    if wires_matter(document.project) and (
        station.kind != StationKind.BLOCK_POST or station.charger_w
    ):
        tip = tr("Its power for each battery train that stands here.")
        form.append(bound.number("charger_w", tr("Charger"), KILOWATTS, tr("none"), tip))
    if station.kind == StationKind.STATION:
        form += [*_track_fields(document, bound), *_limit_fields(document, bound)]
        if station not in (line.stations[0], line.stations[-1]):
            form += _border_fields(document, line, station)
    elif station.tracks != numbered_tracks(len(station.tracks)):
        form.append(Note(tr("Its tracks are kept, in case you change its kind back.")))
    return [*form, *_site_fields(bound), Heading(""), delete_action(document)]


def _site_fields(bound: Bound[Station]) -> list[Field]:
    station, put = bound.model, bound.put
    assert put is not None

    def coordinate(name: str, label: str) -> Entry:
        def commit(text: str) -> None:
            given: dict[str, Any] = {name: None}
            if text.strip():
                given = parse_coordinates(text, longitude=name == "longitude")
            put(replace(station, **given))

        degrees = getattr(station, name)
        tip = tr("In degrees, or in degrees and minutes. A pair, as in 52.52, 13.405, fills both.")
        return Entry(
            label, "" if degrees is None else format_coordinate(degrees), commit, "°", tip=tip
        )

    usual = tr("yes") if replace(station, sidings=None).has_sidings else tr("no")
    sidings = [
        (tr("{answer}, by its tracks", answer=usual), None),
        (tr("yes"), True),
        (tr("no"), False),
    ]
    return [
        Heading(tr("Sidings and coordinates"), folded=True),
        bound.choice("sidings", tr("Sidings"), sidings),
        coordinate("latitude", tr("Latitude")),
        coordinate("longitude", tr("Longitude")),
    ]


def _track_fields(document: Document, bound: Bound[Station]) -> list[Field]:
    line, station, length = document.line, bound.model, document.line.measures.length

    def shown(track: StationTrack) -> list[str]:
        return [track.name, length.figure(track.length_m) if track.length_m else ""]

    def track_of(row: list[str], old: StationTrack | None) -> StationTrack:
        if old and row[1] == shown(old)[1]:  # the length is finer than its text
            return StationTrack(row[0].strip(), old.length_m)
        return StationTrack(row[0].strip(), length.parse(row[1]) if row[1].strip() else None)

    form: list[Field] = [
        bound.entry(
            "tracks",
            tr("Tracks"),
            lambda tracks: str(len(tracks)),
            partial(with_track_count, station),
        ),
        listing(
            tr("Station tracks"),
            (tr("Track"), head(tr("Length"), length)),
            station.tracks,
            shown,
            track_of,
            bound.setter("tracks", partial(with_limits_kept, station.tracks)),
            required=1,
        ),
    ]
    limits = [
        tr("Track {track}: {limits}", track=track.name, limits="; ".join(texts))
        for track in station.tracks
        if (texts := limit_texts(document.project, line, station, track))
    ]
    if not any(track.platform for track in station.tracks):
        limits.append(tr("With no platform here, passenger trains may stop on any track."))
    return form + [Note("\n".join(limits))] * bool(limits)


def _limit_fields(document: Document, of_station: Bound[Station]) -> list[Field]:
    """The limits of one track, which the subject's index chooses."""
    line, station, subject = document.line, of_station.model, document.subject
    index = min(max(subject.indices, default=0), len(station.tracks) - 1)
    bound = of_station.item("tracks", index)
    directions = [(direction_text(line, station, each), each) for each in Direction]
    return [
        Heading(tr("Use of the tracks"), folded=True),
        Choice(
            tr("For track"),
            [(track.name, nth) for nth, track in enumerate(station.tracks)],
            index,
            lambda nth: document.select(replace(subject, indices=(nth,))),
        ),
        bound.choice("direction", tr("Direction"), [(tr("both directions"), None), *directions]),
        bound.number(
            "turnout_speed_ms",
            tr("Turnouts"),
            line.measures.speed,
            tr("no limit"),
            tr("The speed into this track and out of it."),
        ),
        bound.check("platform", tr("Has a platform")),
        *_line_fields(bound, lines_at(document.project, line, station)),
    ]


def _line_fields(bound: Bound[StationTrack], lines: list[Line]) -> list[Field]:
    every = [line.id for line in lines]
    leading = [each for each in every if each in bound.model.line_ids] or every

    def switched(line_id: str, on: bool) -> tuple[str, ...]:  # noqa: FBT001 (a check box's value)
        ids = tuple(each for each in every if (on if each == line_id else each in leading))
        if not ids:
            raise ZuglaufError(tr("At least one line must lead to a track."))
        return ids if len(ids) < len(every) else ()

    return [
        Check(
            tr("Reached by {line}", line=line.name),
            line.id in leading,
            bound.setter("line_ids", partial(switched, line.id)),
        )
        for line in lines
    ]


def _border_fields(document: Document, line: Line, station: Station) -> list[Field]:
    def put(border: Border) -> None:
        document.edit_line(tr("Move section border"), with_border(line, border))

    def setter(kind: BorderKind, *, reverse: bool) -> Callable[[bool], None]:
        return lambda present: put(Border(reverse, kind, station.id, present))

    labels = {
        (False, BorderKind.WEIGHT): tr("Weight section, outward"),
        (True, BorderKind.WEIGHT): tr("Weight section, return"),
        (False, BorderKind.BRAKE): tr("Brake section, outward"),
        (True, BorderKind.BRAKE): tr("Brake section, return"),
    }
    directed = {reverse: directed_line(line, reverse=reverse) for reverse in (False, True)}
    return [
        Heading(tr("Sections that begin here"), folded=True),
        *(
            Check(
                label,
                station in calculation.borders(directed[reverse], kind),
                setter(kind, reverse=reverse),
            )
            for (reverse, kind), label in labels.items()
        ),
    ]
