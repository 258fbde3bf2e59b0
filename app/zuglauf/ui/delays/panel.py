"""The Delays panel."""

from PySide6.QtWidgets import QTabWidget

from zuglauf.common.i18n import tr
from zuglauf.ui.delays.days_page import DaysPage
from zuglauf.ui.delays.late_page import LatePage
from zuglauf.ui.delays.question import LateQuestion
from zuglauf.ui.document import Document


class DelaysPanel(QTabWidget):
    """A page for one late train, and one for many days."""

    def __init__(self, document: Document, question: LateQuestion) -> None:
        super().__init__(documentMode=True)
        self.question = question
        self.late, self.many = LatePage(document, question), DaysPage(document)
        self.addTab(self.late, tr("One late train"))
        self.addTab(self.many, tr("Many days"))

    def ask_of_selected(self) -> None:
        self.setCurrentWidget(self.late)
        self.late.ask_of_selected()

    def run_days(self) -> None:
        self.setCurrentWidget(self.many)
        self.many.ask()
