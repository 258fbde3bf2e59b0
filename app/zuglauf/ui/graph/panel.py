"""The train graph with its controls."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QSizePolicy, QWidget

from zuglauf.common.i18n import tr
from zuglauf.core.analysis.buffers import assumption_text
from zuglauf.core.traffic.readings.capacity import bottleneck
from zuglauf.ui.delays.question import LateQuestion
from zuglauf.ui.document import Document
from zuglauf.ui.graph import margins
from zuglauf.ui.graph.view import TrainGraph
from zuglauf.ui.scheduler import Urgency
from zuglauf.ui.timetable.filter_bar import FilterBar
from zuglauf.ui.widgets.forms.setting import lay_out
from zuglauf.ui.widgets.live import Live
from zuglauf.ui.widgets.look import colour_label, plain_label, theme, tooltip


class GraphPanel(QWidget):
    """The Train graph tab: the graph, and the controls for what it shows."""

    def __init__(self, document: Document, question: LateQuestion) -> None:
        super().__init__()
        self.graph, self.filter, self.stairs = (
            TrainGraph(document, question),
            FilterBar(document),
            QCheckBox(tr("Blocking times")),
        )
        self.buffers = QCheckBox(tr("Buffer times"))
        self.buffers.setToolTip(tooltip(assumption_text()))
        self.bottleneck = plain_label()
        self.bottleneck.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.bottleneck.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.bottleneck.setContentsMargins(6, 0, 6, 1)
        lay_out(self, [self.filter, self.stairs, self.buffers], self.graph, self.bottleneck)
        Live(
            self,
            self._refresh,
            document.analysed,
            document.selected,
            document.filtered,
            document.previewed,
            question.changed,
            self.graph.let_go,
            self.stairs.toggled,
            self.buffers.toggled,
            document.buffer_search.found,
            urgency=Urgency.AT_ONCE,
        )

    def _refresh(self) -> None:
        graph = self.graph
        graph.day, graph.backdrop.stairs = graph.document.filter.day, self.stairs.isChecked()
        graph.buffers.shows_all = self.buffers.isChecked()
        graph.refresh()
        worst = bottleneck(graph.loads) if graph.loads else None
        parts = [] if graph.document.preview else [graph.buffers.summary()]  # of present trains
        if worst and worst.share:
            parts.append(tr("Bottleneck {section}", section=margins.load_text(worst)))
        self.bottleneck.setText("    ".join(filter(None, parts)))
        colour_label(self.bottleneck, theme().faint if graph.loads_are_old else None)
