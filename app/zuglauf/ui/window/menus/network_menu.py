"""The Line menu's commands for the network."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QMenu, QWidget

from zuglauf.common.i18n import tr
from zuglauf.core.schematic.plan import has_network
from zuglauf.model.network.topology import Node
from zuglauf.ui.document import Document
from zuglauf.ui.network import commands
from zuglauf.ui.window.actions import Actions


class NetworkMenu(QMenu):
    """Joins, cuts and parts lines, and makes corridors."""

    def __init__(
        self, window: QWidget, document: Document, actions: Actions, show_editor: Callable[[], None]
    ) -> None:
        super().__init__(tr("Network"), window)
        self._document, self._show_editor = document, show_editor
        add, station = partial(actions.add, self), partial(commands.station, document)

        def is_joined() -> bool:
            return bool(document.project.junctions)

        add(tr("Draw branch from station"), self._draw_branch, when=station)
        add(
            tr("Join lines…"),
            partial(commands.join_lines, window, document),
            when=lambda: has_network(document.project),
        )
        add(
            tr("Split line at station"),
            lambda: commands.cut_line(document, self._station),
            when=lambda: station() and self._is_between_the_ends(),
        )
        add(
            tr("Part at junction"),
            lambda: commands.part_line(document, self._station),
            when=lambda: station() and document.project.network.junction_at(*self._station),
        )
        self.addSeparator()
        add(tr("New corridor…"), partial(commands.new_corridor, window, document), when=is_joined)
        add(
            tr("Show the train's way as a corridor"),
            partial(commands.show_way_of_train, document),
            when=lambda: is_joined() and document.train,
        )
        add(
            tr("Delete corridor"),
            partial(commands.delete_corridor, document),
            when=lambda: document.shows_corridor,
        )

    def lend_to(self, menu: QMenu) -> None:
        menu.addActions(self.actions())

    @property
    def _station(self) -> Node:
        node = commands.station(self._document)
        assert node is not None
        return node

    def _is_between_the_ends(self) -> bool:
        line_id, station_id = self._station
        return station_id in self._document.project.line(line_id).station_ids[1:-1]

    def _draw_branch(self) -> None:
        commands.draw_branch(self._document, self._station)
        self._show_editor()
