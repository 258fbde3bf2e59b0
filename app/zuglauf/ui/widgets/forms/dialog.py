"""A command that needs a few values first."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QDialog, QFormLayout, QLineEdit, QWidget

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.notation import as_typed
from zuglauf.ui.widgets.dialogs import ok_and_cancel
from zuglauf.ui.widgets.look import colour_label, plain_label, theme

# A label, and either a text with its reader or the state of a check box.
Question = tuple[str, str, Callable[[str], Any]] | tuple[str, bool]


class ValuesDialog(QDialog):
    """Asks for a few values. It stays open, with the reason, while `apply` refuses them."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        about: str,
        questions: Sequence[Question],
        apply: Callable[..., None],
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("n" * 56))
        self._questions, self._apply = questions, apply
        self.editors: list[Any] = []
        self.complaint = plain_label(wrap=True)
        layout = QFormLayout(self)
        layout.addRow(plain_label(about, wrap=True))
        for label, value, *_ in questions:
            if isinstance(value, bool):
                self.editors.append(box := QCheckBox(label))
                box.setChecked(value)
                layout.addRow(box)
            else:
                self.editors.append(QLineEdit(str(value)))
                self.editors[-1].textEdited.connect(self.complaint.clear)
                layout.addRow(label, self.editors[-1])
        colour_label(self.complaint, theme().error)
        layout.addRow(self.complaint)
        buttons, _ = ok_and_cancel(self)
        layout.addRow(buttons)
        self.editors[0].selectAll()
        self.open()

    def accept(self) -> None:
        try:
            values = []
            for question, editor in zip(self._questions, self.editors, strict=True):
                with at_place(question[0]), as_typed():
                    values.append(
                        question[2](editor.text()) if len(question) == 3 else editor.isChecked()
                    )
            self._apply(*values)
        except ZuglaufError as error:
            self.complaint.setText(str(error))
            self.adjustSize()
        else:
            super().accept()
