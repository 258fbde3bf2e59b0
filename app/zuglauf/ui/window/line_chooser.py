"""The toolbar's choice of the line or corridor that the views show."""

from PySide6.QtWidgets import QComboBox

from zuglauf.common.i18n import tr
from zuglauf.ui.document import Document
from zuglauf.ui.scheduler import after_drags


class LineChooser(QComboBox):
    """Lists the lines, and under a rule the corridors."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._listed: list[tuple[str, str]] = []
        self.setAccessibleName(tr("Line"))
        self.setMinimumContentsLength(26)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.activated.connect(lambda row: document.select(line_id=self.itemData(row)))
        after_drags(self, self._show, document.changed)
        document.selected.connect(self._show)
        self._show()

    def _show(self) -> None:
        project = self._document.project
        listed = [(each.name, each.id) for each in project.lines]
        listed += [(tr("Corridor: {name}", name=each.name), each.id) for each in project.corridors]
        if listed != self._listed:
            self._listed = listed
            self.clear()
            for name, line_id in listed:
                self.addItem(name, line_id)
            if project.corridors:
                self.insertSeparator(len(project.lines))
        self.setCurrentIndex(self.findData(self._document.selection.line_id))
