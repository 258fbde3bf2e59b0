"""Cutting, copying and pasting whole trains, also between projects and windows."""

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.core.timetable.aftermath import settle
from zuglauf.exchange.syntax.clipboard import as_clipboard_text
from zuglauf.model.edits.project import remove_trains
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Part, Subject

TRAINS_MIME = "application/x-zuglauf-trains"


def has_trains() -> bool:
    held = QGuiApplication.clipboard().mimeData()
    return held is not None and held.hasFormat(TRAINS_MIME)


def copy_trains(document: Document, text: str = "") -> None:
    """Copy the selected trains. Other programs get `text`, or else their numbers."""
    from zuglauf.exchange.merging.copied_trains import copied  # on use, for a quicker start

    if trains := document.trains:
        data = QMimeData()
        data.setData(TRAINS_MIME, copied(document.project, trains))
        data.setText(text or as_clipboard_text([[train.number for train in trains]]))
        QGuiApplication.clipboard().setMimeData(data)


def cut_trains(document: Document, text: str = "") -> None:
    copy_trains(document, text)
    document.edit(tr("Cut trains"), remove_trains(document.project, *document.selection.train_ids))


def paste_trains(document: Document) -> None:
    """Add the clipboard's trains to the current line, and say what did not fit."""
    from zuglauf.exchange.merging.copied_trains import cut_to_fit, pasted, read_copied

    if not has_trains():
        raise ZuglaufError(tr("There are no trains to paste."))
    small = read_copied(bytes(QGuiApplication.clipboard().mimeData().data(TRAINS_MIME).data()))
    fitted = cut_to_fit(small, document.project, document.line)
    timed = settle(small, fitted.project)  # a run that is cut short keeps its times
    project, notes = pasted(document.project, document.line, timed.project, small)
    ids = tuple(train.id for train in project.trains[len(document.project.trains) :])
    notes = fitted.notes + timed.notes + notes
    document.edit(tr("Paste trains"), project, Subject(Part.TRAIN), ids, notes=notes)
