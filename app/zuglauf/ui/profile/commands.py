"""Edits of the selected part of the profile, for keys and menus alike."""

from collections.abc import Callable
from dataclasses import replace

from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.clipboard import pasted_cells
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.model.edits import line as edit_line
from zuglauf.model.line import Band, GradientPoint, Line, Stretch
from zuglauf.model.station import Station, StationKind
from zuglauf.model.support.checks import free_name
from zuglauf.ui.document import Document
from zuglauf.ui.profile.bands import BAND_KINDS
from zuglauf.ui.profile.gestures.drags import stretch_subject
from zuglauf.ui.profile.tables.chart import chart_gradient
from zuglauf.ui.selection import Part, Subject


def with_point(line: Line, point: GradientPoint) -> tuple[Line, Subject]:
    line = edit_line.add_point(line, point)
    return line, Subject(Part.POINTS, indices=(line.profile.index(point),))


def add_point(document: Document, position_m: float) -> None:
    """Add a gradient point on the gradient that is there, so that nothing changes yet."""
    point = GradientPoint(position_m, document.line.elevation_m(position_m))
    document.edit_line(tr("Add gradient point"), *with_point(document.line, point))


def add_station(
    document: Document, position_m: float, kind: StationKind = StationKind.STATION
) -> None:
    line = document.line
    names = {StationKind.HALT: tr("New halt"), StationKind.BLOCK_POST: tr("Block post")}
    name = free_name(names.get(kind, tr("New station")), {each.name for each in line.stations})
    station = Station(name, position_m, kind)
    subject = Subject(Part.STATION, station.id)
    document.edit_line(tr("Add station"), edit_line.put_station(line, station), subject)


def add_stretch(document: Document, band: Band, position_m: float) -> None:
    line, kind = document.line, BAND_KINDS[band]
    start_m = max(min(position_m, line.end_m - kind.length_m), line.start_m)
    stretch = kind.make(start_m, min(start_m + kind.length_m, line.end_m), line.measures)
    line = edit_line.paint(line, band, stretch)
    label = tr("Add: {what}", what=tr(kind.name))
    document.edit_line(label, line, stretch_subject(line, band, stretch))


def electrify(document: Document) -> None:
    line = edit_line.electrify(document.line)
    subject = stretch_subject(line, Band.ELECTRIFIED, line.electrified[0])
    document.edit_line(tr("Electrify the whole line"), line, subject)


def put_stretch(document: Document, stretch: Stretch, band: Band | None = None) -> None:
    """Put a stretch in the place of the selected one, and perhaps in another band."""
    subject = document.subject
    band = band or subject.band
    line = edit_line.remove_stretch(document.line, subject.band, subject.index)
    line = edit_line.paint(line, band, stretch)
    label = tr("Change: {what}", what=tr(BAND_KINDS[band].name))
    document.edit_line(label, line, stretch_subject(line, band, stretch))


def put_station(document: Document, station: Station) -> None:
    document.edit_line(tr("Change station"), edit_line.put_station(document.line, station))
    if any(s.name == station.name and s.id != station.id for s in document.line.stations):
        document.told.emit(tr("Another station is called “{name}” too.", name=station.name))


def set_gradient(document: Document, index: int, text: str) -> None:
    line = edit_line.set_gradient(
        document.line, index, document.line.measures.exact_gradient.parse(text)
    )
    document.edit_line(tr("Change gradient"), line)


def paste_table(document: Document, text: str, *, whole: bool = False) -> list[str] | None:
    """Lay a table of a line onto this one. Its notes, or None if the text is no such table."""
    from zuglauf.exchange.tables.pasted_line import with_pasted  # on use, for a quicker start

    notes: list[str] = []
    if (line := with_pasted(document.line, pasted_cells(text), notes, whole=whole)) is None:
        return None
    document.edit_line(tr("Paste"), line, Subject())
    return sorted(notes, key=lambda note: not isinstance(note, Loss))


def delete_selected(document: Document) -> None:
    line, subject = document.line, document.subject
    match subject.part:
        case Part.POINTS:
            line = edit_line.remove_points(line, subject.indices)
        case Part.GRADIENT:  # it merges with the next, or the last with the one before
            line = edit_line.remove_points(line, [min(subject.index + 1, len(line.profile) - 2)])
        case Part.STATION:
            line = edit_line.remove_station(line, subject.id)
        case Part.STRETCH:
            line = edit_line.remove_stretch(line, subject.band, subject.index)
        case _:
            return
    document.edit_line(tr("Delete"), line, Subject())


def nudge(document: Document, along_m: float, up_m: float) -> bool:
    """Move the selected thing by a small step, and say whether there was one to move."""
    line, subject = document.line, document.subject
    match subject.part:
        case Part.POINTS | Part.GRADIENT:
            whole = subject.part == Part.GRADIENT
            indices = (subject.index, subject.index + 1) if whole else subject.indices
            back_m, ahead_m = edit_line.room_to_move(line, indices)
            line = edit_line.move_points(line, indices, min(max(along_m, back_m), ahead_m), up_m)
            document.edit_line(tr("Move gradient point"), line)
        case Part.STATION:
            station = line.station(subject.id)
            put_station(document, replace(station, position_m=station.position_m + along_m))
        case Part.STRETCH:
            old = line.band(subject.band)[subject.index]
            put_stretch(
                document, replace(old, start_m=old.start_m + along_m, end_m=old.end_m + along_m)
            )
        case _:
            return False
    return True


def select_neighbour(document: Document, step: int) -> None:
    """Select the next thing of the selected kind along the line; at first, a gradient point."""
    line, subject = document.line, document.subject
    if subject.part == Part.STATION:
        index = (line.station_index[subject.id] + step) % len(line.stations)
        document.select(Subject(Part.STATION, line.stations[index].id))
        return
    counts = {
        Part.POINTS: len(line.profile),
        Part.GRADIENT: len(line.profile) - 1,
        Part.STRETCH: len(line.band(subject.band)),
    }
    if subject.part in counts:
        document.select(replace(subject, indices=((subject.index + step) % counts[subject.part],)))
    else:
        document.select(Subject(Part.POINTS, indices=(0,)))


def selected_span(document: Document) -> tuple[float, float] | None:
    line, subject = document.line, document.subject
    match subject.part:
        case Part.POINTS | Part.GRADIENT:
            last = max(subject.indices) + (subject.part == Part.GRADIENT)
            return line.profile[min(subject.indices)].position_m, line.profile[last].position_m
        case Part.STATION:
            return (line.station(subject.id).position_m,) * 2
        case Part.STRETCH:
            stretch = line.band(subject.band)[subject.index]
            return stretch.start_m, stretch.end_m
    return None


def main_value(document: Document) -> tuple[str, Callable[[str], None]] | None:
    """The selected thing's one value that is typed on the canvas, and how to set it."""
    line, subject = document.line, document.subject
    if subject.part == Part.STATION:
        station = line.station(subject.id)
        return station.name, lambda text: put_station(document, replace(station, name=text.strip()))
    if subject.part == Part.GRADIENT:
        text = chart_gradient(line.gradient_permille(subject.index), imperial=line.imperial)
        return text, lambda text: set_gradient(document, subject.index, text)
    if subject.part == Part.POINTS and len(subject.indices) == 1:
        height_m, length = line.profile[subject.index].elevation_m, line.measures.length

        def set_height(text: str) -> None:
            nudge(document, 0, length.parse(text) - height_m)

        return length.figure(height_m), set_height
    if subject.part == Part.STRETCH and (kind := BAND_KINDS[subject.band]).value:
        stretch = line.band(subject.band)[subject.index]
        return kind.figure(stretch, line), lambda text: put_stretch(
            document, kind.with_value(stretch, line, text)
        )
    return None
