"""The Line menu's questions about a length of line: insert, remove, copy or signal it."""

from PySide6.QtWidgets import QWidget

from zuglauf.common.i18n import tr
from zuglauf.common.listing import few
from zuglauf.common.notation import parse_count
from zuglauf.core.design.block_posts import signalled, with_block_posts
from zuglauf.model.edits import alignment as edit_alignment
from zuglauf.model.line import Line, Stretch
from zuglauf.ui.document import Document
from zuglauf.ui.profile import clipboard, commands
from zuglauf.ui.selection import Subject
from zuglauf.ui.widgets.forms.dialog import Question, ValuesDialog

_MOST_NAMED = 5


def _place_question(line: Line, label: str, position_m: float) -> Question:
    shown = line.post(position_m)  # rounded, so left alone it must not be read again
    return (
        f"{label} [{line.measures.distance.unit}]",
        shown,
        lambda text: position_m if text == shown else line.parse_place(text, position_m),
    )


def length_question(line: Line, label: str, length_m: float) -> Question:
    measures = line.measures
    shown = measures.length.rounded(0).figure(length_m)
    return f"{label} [{measures.length.unit}]", shown, measures.parse_distance


def _span_questions(document: Document, start_m: float, end_m: float) -> list[Question]:
    """From and To: those of the selection if it has a length, or else these."""
    span = commands.selected_span(document)
    if span and span[0] < span[1]:
        start_m, end_m = span
    line = document.line
    return [_place_question(line, tr("From"), start_m), _place_question(line, tr("To"), end_m)]


def insert_length(window: QWidget, document: Document, here_m: float) -> None:
    title, line = tr("Insert a length"), document.line

    def insert(at_m: float, length_m: float) -> None:
        document.edit_line(title, edit_alignment.insert_length(document.line, at_m, length_m))

    about = tr("The gradient there becomes longer. All that lies beyond moves along.")
    questions = _place_question(line, tr("At"), here_m), length_question(line, tr("Length"), 1000)
    ValuesDialog(window, title, about, questions, insert)


def remove_length(window: QWidget, document: Document, here_m: float) -> None:
    title, start_m = tr("Remove a length"), (commands.selected_span(document) or (here_m,))[0]

    def remove(*ends_m: float) -> None:
        line = document.line
        shorter = edit_alignment.remove_length(line, Stretch(*sorted(ends_m)))
        document.edit_line(title, shorter, Subject())
        clipboard.tell_lost_stations(document, line)

    about = tr("All that lies in this stretch goes with it. The rest closes up.")
    questions = _span_questions(document, start_m, min(start_m + 1000, document.line.end_m))
    ValuesDialog(window, title, about, questions, remove)


def copy_length(window: QWidget, document: Document) -> None:
    line = document.line

    def copy(from_m: float, to_m: float, cut: bool) -> None:  # noqa: FBT001 (answers come in order)
        (clipboard.cut if cut else clipboard.copy)(document, Stretch(*sorted((from_m, to_m))))

    start_m = (commands.selected_span(document) or (line.start_m,))[0]
    end_m = next((s.position_m for s in line.stations if s.position_m > start_m), line.end_m)
    about = tr("Copies this stretch with all that is on it, to paste into any line.")
    questions = [*_span_questions(document, start_m, end_m), (tr("Cut it out of this line"), False)]
    ValuesDialog(window, tr("Copy a length"), about, questions, copy)


def place_block_posts(window: QWidget, document: Document) -> None:
    title, line = tr("Place block posts"), document.line
    measures = line.measures

    def place(spacing_m: float | None, count: int | None, *ends_m: float) -> None:
        spacing_m = spacing_m if count is None else None
        span = Stretch(*sorted(ends_m))
        divided = with_block_posts(line, span, spacing_m=spacing_m, count=count)
        project, pinned, moved = signalled(document.project, divided)
        document.edit(title, project)
        notes = [
            tr("Block posts placed: {count}.", count=len(divided.stations) - len(line.stations))
        ]
        if pinned:
            notes.append(
                tr(
                    "Times were pinned so that they stay: {trains}.",
                    trains=few(pinned, _MOST_NAMED),
                )
            )
        if moved:
            notes.append(
                tr(
                    "Times that the train could no longer keep have moved: {trains}.",
                    trains=few(moved, _MOST_NAMED),
                )
            )
        document.told.emit("\n".join(notes))

    questions: list[Question] = [
        (
            f"{tr('Longest block')} [{measures.length.unit}]",
            measures.length.figure(2 * measures.distance.scale),
            lambda text: measures.parse_distance(text) if text.strip() else None,
        ),
        (tr("Or posts in each section"), "", lambda t: parse_count(t) if t.strip() else None),
        *_span_questions(document, line.start_m, line.end_m),
    ]
    about = tr(
        "Divides each section between two signals into equal blocks. Trains keep their times."
    )
    ValuesDialog(window, title, about, questions, place)
