"""The Route menu: terrain, maps, and the line's course over them."""

from functools import partial

from PySide6.QtWidgets import QMenu, QWidget

from zuglauf.common.i18n import tr
from zuglauf.ui.document import Document
from zuglauf.ui.plan.menu import add_plan_commands, work_in_plan
from zuglauf.ui.terrain.particulars import remove_maps, remove_terrain
from zuglauf.ui.window.actions import Actions
from zuglauf.ui.workspaces.desk import Desk


class RouteMenu(QMenu):
    """The commands that lead from a map to a profile."""

    def __init__(self, window: QWidget, document: Document, actions: Actions, desk: Desk) -> None:
        super().__init__(tr("&Route"), window)
        self._window, self._document, self._actions, self._desk = window, document, actions, desk
        self._add_site()
        self.addSeparator()
        add_plan_commands(self, document, actions, desk)
        self.addSeparator()
        self._add_design()

    def _add_site(self) -> None:
        """Terrain, maps and existing railways."""
        document, add = self._document, partial(self._actions.add, self)
        add(tr("Add terrain…"), self._choose_terrain)
        add(tr("Add map image…"), self._choose_maps)
        add(
            tr("Remove terrain"),
            partial(remove_terrain, document),
            when=lambda: document.project.terrain,
        )
        add(
            tr("Remove map images"),
            lambda: remove_maps(document, *document.project.maps),
            when=lambda: document.project.maps,
        )

    def _choose_terrain(self) -> None:
        from zuglauf.ui.terrain.commands import SiteCommands

        SiteCommands(self._window, self._document).choose_terrain()

    def _choose_maps(self) -> None:
        from zuglauf.ui.terrain.commands import SiteCommands

        SiteCommands(self._window, self._document).choose_maps()

    def _add_design(self) -> None:
        """What the program proposes."""
        self._actions.add(
            self, tr("Propose a route…"), self._propose, when=lambda: self._document.project.terrain
        )

    def _propose(self) -> None:
        from zuglauf.ui.route_search.dialog import RouteDialog  # on use, for a quicker start

        for dialog in self._window.findChildren(RouteDialog):
            dialog.reject()
        RouteDialog(self._window, self._document, work_in_plan(self._desk))
