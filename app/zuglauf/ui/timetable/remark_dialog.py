"""Asks why a problem may stay."""

from PySide6.QtWidgets import QDialog, QLineEdit, QVBoxLayout, QWidget

from zuglauf.common.i18n import tr
from zuglauf.ui.widgets.dialogs import ok_and_cancel
from zuglauf.ui.widgets.look import plain_label


class RemarkDialog(QDialog):
    """A problem, and a field for the remark with which it is accepted."""

    def __init__(self, parent: QWidget, problem: str, remark: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Accept problem"))
        self.setMinimumWidth(480)
        self.remark = QLineEdit(remark)
        self.remark.setAccessibleName(tr("Remark"))
        layout = QVBoxLayout(self)
        for text in (problem, tr("Why may it stay? The sheets print your remark.")):
            layout.addWidget(label := plain_label(text))
            label.setWordWrap(True)
        buttons, ok = ok_and_cancel(self)
        layout.addWidget(self.remark)
        layout.addWidget(buttons)
        ok.setEnabled(bool(remark.strip()))
        self.remark.textChanged.connect(lambda text: ok.setEnabled(bool(text.strip())))


def ask_remark(parent: QWidget, problem: str, remark: str = "") -> str | None:
    dialog = RemarkDialog(parent, problem, remark)
    answer = dialog.remark.text() if dialog.exec() else None
    dialog.deleteLater()
    return answer
