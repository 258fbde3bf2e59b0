"""Cutting, copying and pasting a length of line."""

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.listing import few
from zuglauf.exchange.formats.line_piece import MIME_TYPE, read_piece, write_piece
from zuglauf.model.edits.alignment import remove_length
from zuglauf.model.edits.piece import as_line, piece_of, with_piece
from zuglauf.model.line import MIN_SPACING_M, Line, Stretch
from zuglauf.ui.document import Document
from zuglauf.ui.profile.commands import selected_span
from zuglauf.ui.selection import Part, Subject


def selected_length(document: Document) -> Stretch:
    start_m, end_m = selected_span(document) or (0, 0)
    if end_m <= start_m:
        raise ZuglaufError(
            tr("Select a gradient, several points or a stretch first, or use Line › Copy a length.")
        )
    return Stretch(start_m, end_m)


def has_piece() -> bool:
    content = QGuiApplication.clipboard().mimeData()
    return content is not None and content.hasFormat(MIME_TYPE)


def _span_text(line: Line, span: Stretch) -> str:
    return f"{line.place(span.start_m)} – {line.post(span.end_m)}"


def _points_in(line: Line, start_m: float, end_m: float) -> Subject:
    low_m, high_m = start_m - MIN_SPACING_M, end_m + MIN_SPACING_M
    inside = tuple(i for i, p in enumerate(line.profile) if low_m <= p.position_m <= high_m)
    return Subject(Part.POINTS, indices=inside)


def _put_on_clipboard(line: Line, span: Stretch) -> None:
    content = QMimeData()
    content.setData(MIME_TYPE, write_piece(piece_of(line, span)))
    QGuiApplication.clipboard().setMimeData(content)


def copy(document: Document, span: Stretch) -> None:
    _put_on_clipboard(document.line, span)
    document.told.emit(
        tr("Copied {span}, with all that is on it.", span=_span_text(document.line, span))
    )


def cut(document: Document, span: Stretch) -> None:
    line = document.line
    shorter = remove_length(line, span)
    _put_on_clipboard(line, span)
    label = tr("Cut out {span}", span=_span_text(line, span))
    document.edit_line(label, shorter, _points_in(shorter, span.start_m, span.start_m))
    tell_lost_stations(document, line)


def tell_lost_stations(document: Document, before: Line) -> None:
    """Name the stations that went with a length of the line."""
    kept = {station.id for station in document.line.stations}
    if lost := [station.name for station in before.stations if station.id not in kept]:
        document.told.emit(
            tr(
                "Removed with this length, and so are all calls there: {names}.",
                names=few(lost, 20),
            )
        )


def paste(document: Document, at_m: float | None = None) -> None:
    """Put the piece in at a place, or else where the selection begins, or else at the end."""
    with at_place(tr("Clipboard")):
        piece = read_piece(bytes(QGuiApplication.clipboard().mimeData().data(MIME_TYPE).data()))
    line = document.line
    if line.is_untouched:
        junctions = {each.station_id for each in document.project.junctions}
        at_m, longer = 0, as_line(line, piece, junctions)
    else:
        at_m = (selected_span(document) or (line.end_m,))[0] if at_m is None else at_m
        longer = with_piece(line, piece, at_m)
    span = Stretch(at_m, at_m + piece.length_m)
    document.edit_line(tr("Paste"), longer, _points_in(longer, span.start_m, span.end_m))
    notes = [tr("Pasted as {span}.", span=_span_text(longer, span))]
    if piece.track.speed_ms != longer.speed_ms:
        notes.append(tr("It came from a line with another line speed. This line's holds."))
    if line.ground and not piece.track.ground:
        notes.append(tr("It has no ground line, so the ground runs straight across it."))
    document.told.emit("\n".join(notes))
