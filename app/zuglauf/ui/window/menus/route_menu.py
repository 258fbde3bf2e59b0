"""The Route menu: terrain, maps, and the line's course over them."""

from functools import partial

from PySide6.QtWidgets import QMenu, QWidget

from zuglauf.common.i18n import tr
from zuglauf.ui.document import Document
from zuglauf.ui.plan.menu import add_plan_commands
from zuglauf.ui.plan.panel import PlanPanel
from zuglauf.ui.terrain.commands import SiteCommands, remove_maps, remove_terrain
from zuglauf.ui.window.actions import Actions
from zuglauf.ui.workspaces.desk import Desk


class RouteMenu(QMenu):
    """The commands that lead from a map to a profile."""

    def __init__(self, window: QWidget, document: Document, actions: Actions, desk: Desk) -> None:
        super().__init__(tr("&Route"), window)
        self._window, self._document, self._actions, self._desk = window, document, actions, desk
        self._add_site()
        self.addSeparator()
        self._add_drawing()
        self.addSeparator()
        self._add_design()

    def _add_site(self) -> None:
        """Terrain, maps and existing railways."""
        document, add = self._document, partial(self._actions.add, self)
        site = SiteCommands(self._window, document)
        add(tr("Add terrain…"), site.choose_terrain)
        add(tr("Add map image…"), site.choose_maps)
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

    def _add_drawing(self) -> None:
        """The plan's tools."""
        panel = self._desk.panels["plan"]
        assert isinstance(panel, PlanPanel)
        add_plan_commands(self, self._document, self._actions, self._desk, panel)

    def _add_design(self) -> None:
        """What the program proposes."""
        self._actions.add(
            self, tr("Propose a route…"), self._propose, when=lambda: self._document.project.terrain
        )

    def _propose(self) -> None:
        from zuglauf.ui.route_search.dialog import RouteDialog  # on use, for a quicker start

        panel = self._desk.panels["plan"]
        assert isinstance(panel, PlanPanel)
        for dialog in self._window.findChildren(RouteDialog):
            dialog.reject()
        self._desk.work_in(panel)
        RouteDialog(self._window, self._document, panel.view)
