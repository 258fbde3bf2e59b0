"""What an import leaves out or assumes, with the warnings where they cannot be missed."""

from collections.abc import Sequence

from PySide6.QtGui import QFont, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPlainTextEdit, QWidget

from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.notes import Loss, in_brief
from zuglauf.ui.widgets.look import colour_label, icon, plain_label, theme

_MOST_REPEATED = 4


def _as_warning(note: str) -> str:
    return tr("Warning: {note}", note=note)


def reminder(notes: Sequence[str]) -> str:
    """The warnings once more, for when the dialog has closed. Empty without any."""
    lines = [_as_warning(note) for note in notes if isinstance(note, Loss)]
    if (more := len(lines) - _MOST_REPEATED) > 0:
        lines[_MOST_REPEATED:] = [tr("Further warnings: {count}.", count=more)]
    return "\n".join(lines)


class WarningBanner(QWidget):
    """Shows an import's losses, which may have changed a figure."""

    def __init__(self) -> None:
        super().__init__()
        sign, self.label, row = QLabel(), plain_label(wrap=True), QHBoxLayout(self)
        sign.setPixmap(icon("warning", theme().warning).pixmap(20))
        font = self.label.font()
        font.setBold(True)
        self.label.setFont(font)
        colour_label(self.label, theme().warning)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(sign)
        row.addWidget(self.label, 1)

    def show_notes(self, notes: Sequence[str]) -> None:
        count = sum(isinstance(note, Loss) for note in notes)
        self.setVisible(count > 0)
        self.label.setText(
            tr("Warnings: {count}. What was left out or guessed may change figures.", count=count)
        )


class NoteList(QPlainTextEdit):
    """Lists the notes of an import."""

    def __init__(self) -> None:
        super().__init__(readOnly=True)
        self.setAccessibleName(tr("Left out or assumed"))

    def show_notes(self, notes: Sequence[str]) -> None:
        self.clear()
        cursor, plain, loud = QTextCursor(self.document()), QTextCharFormat(), QTextCharFormat()
        loud.setFontWeight(QFont.Weight.Bold)
        loud.setForeground(theme().warning)
        for index, note in enumerate(in_brief(notes)):
            text, looks = (_as_warning(note), loud) if isinstance(note, Loss) else (note, plain)
            cursor.insertText("\n" * bool(index) + f"• {text}", looks)
        self.moveCursor(QTextCursor.MoveOperation.Start)
