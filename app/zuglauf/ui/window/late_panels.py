"""The panels that the first screen does not show. Each is loaded when it is first wanted."""

from collections.abc import Callable

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from zuglauf.ui.delays.question import LateQuestion
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Place


class LatePanels(QObject):
    """Makes those panels, and tells them what was pointed out before they were there."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document, self._place = document, Place()
        self.question = LateQuestion(document)  # which the graph and the Delays panel share
        document.located.connect(self._remember)
        document.changed.connect(lambda: self._remember(Place()))

    def _remember(self, place: Place) -> None:
        self._place = place

    def makers(self) -> dict[str, Callable[[], QWidget]]:
        return {
            "plan": self._plan,
            "graph": self._graph,
            "tracks": self._tracks,
            "rosters": self._rosters,
            "loads": self._loads,
            "energy": self._energy,
            "variants": self._variants,
            "slots": self._slots,
            "worksheet": self._worksheet,
            "diagram": self._diagram,
            "tables": self._tables,
            "network": self._network,
            "delays": self._delays,
        }

    def _plan(self) -> QWidget:
        from zuglauf.ui.plan.panel import PlanPanel

        panel = PlanPanel(self._document)
        panel.view.point_out(self._place)
        return panel

    def _graph(self) -> QWidget:
        from zuglauf.ui.graph.panel import GraphPanel

        panel = GraphPanel(self._document, self.question)
        panel.graph.point_out(self._place)
        return panel

    def _tracks(self) -> QWidget:
        from zuglauf.ui.tracks.panel import TracksPanel

        panel = TracksPanel(self._document)
        panel.view.point_out(self._place)
        return panel

    def _diagram(self) -> QWidget:
        from zuglauf.ui.diagram.panel import DiagramPanel

        panel = DiagramPanel(self._document)
        panel.point_out(self._place)
        return panel

    def _delays(self) -> QWidget:
        from zuglauf.ui.delays.panel import DelaysPanel

        return DelaysPanel(self._document, self.question)

    def _rosters(self) -> QWidget:
        from zuglauf.ui.roster.panel import RosterPanel

        return RosterPanel(self._document)

    def _loads(self) -> QWidget:
        from zuglauf.ui.loads.load_table import LoadTableView

        return LoadTableView(self._document)

    def _energy(self) -> QWidget:
        from zuglauf.ui.energy.panel import EnergyPanel

        return EnergyPanel(self._document)

    def _variants(self) -> QWidget:
        from zuglauf.ui.variants.panel import VariantsPanel

        return VariantsPanel(self._document)

    def _slots(self) -> QWidget:
        from zuglauf.ui.loads.slot_panel import SlotPanel

        return SlotPanel(self._document)

    def _worksheet(self) -> QWidget:
        from zuglauf.ui.worksheet.panel import WorksheetPanel

        return WorksheetPanel(self._document)

    def _tables(self) -> QWidget:
        from zuglauf.ui.profile.tables.panel import TablesPanel

        return TablesPanel(self._document)

    def _network(self) -> QWidget:
        from zuglauf.ui.network.panel import NetworkPanel

        return NetworkPanel(self._document)
