"""The plan's commands, for the Route menu and the plan's own bar."""

from functools import partial
from typing import TYPE_CHECKING, cast

from PySide6.QtCore import Qt
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu

from zuglauf.common.i18n import mark, tr
from zuglauf.ui.document import Document
from zuglauf.ui.plan.tools import HINTS, PlanTool
from zuglauf.ui.widgets.look import tooltip
from zuglauf.ui.window.actions import Actions
from zuglauf.ui.workspaces.desk import Desk

if TYPE_CHECKING:
    from zuglauf.ui.plan.editor import PlanEditor
    from zuglauf.ui.plan.panel import PlanPanel

_TOOLS = {
    PlanTool.SELECT: (mark("Edit route"), "E", "select"),
    PlanTool.DRAW: (mark("Draw route"), "R", "route"),
    PlanTool.THROUGH: (mark("Pass through"), "W", "through"),
    PlanTool.AROUND: (mark("Keep out"), "K", "around"),
}


def work_in_plan(desk: Desk) -> "PlanEditor":
    desk.work_in_named("plan")
    return cast("PlanPanel", desk.panels["plan"]).view


def add_plan_commands(menu: QMenu, document: Document, actions: Actions, desk: Desk) -> None:
    def take_up(tool: PlanTool) -> None:
        work_in_plan(desk).set_tool(tool)

    def has_site() -> bool:
        return bool(document.project.terrains or document.project.maps)

    group, tools = QActionGroup(menu), {}
    for tool, (name, key, picture) in _TOOLS.items():
        tools[tool] = action = actions.add(
            menu, tr(name), partial(take_up, tool), key, picture=picture
        )
        action.setCheckable(True)
        action.setActionGroup(group)
        action.setToolTip(tooltip(f"{tr(name)} ({key})\n{tr(HINTS[tool])}"))
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
    tools[PlanTool.SELECT].setChecked(True)
    place = actions.add(
        menu,
        tr("Place line"),
        lambda: work_in_plan(desk).place_line(),
        when=lambda: has_site() and not document.shows_corridor,
    )
    place.setToolTip(tooltip(tr("Move and turn the whole line, with two clicks.")))
    whole = actions.add(
        menu, tr("Show terrain and maps"), lambda: work_in_plan(desk).show_site(), when=has_site
    )

    def offer_those_that_apply() -> None:
        for action in (tools[PlanTool.THROUGH], tools[PlanTool.AROUND]):
            action.setVisible(bool(document.project.terrains))
        for action in (place, whole):
            action.setVisible(has_site())

    def connect(panel: "PlanPanel") -> None:
        panel.view.tool_changed.connect(lambda tool: tools[tool].setChecked(True))
        panel.add_tools([*tools.values(), place, whole])

    offer_those_that_apply()
    document.changed.connect(offer_those_that_apply)
    desk.panels.when_built("plan", connect)
