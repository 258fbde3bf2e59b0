"""The buttons that choose a workspace, and the toolbar with that workspace's tools."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMainWindow, QToolBar, QToolButton, QWidget, QWidgetAction

from zuglauf.common.i18n import tr
from zuglauf.ui.workspaces.desk import Desk
from zuglauf.ui.workspaces.kinds import WORKSPACES

Groups = Sequence[Sequence[QAction]]


def add_switch(window: QMainWindow, desk: Desk, choices: Sequence[QAction]) -> QToolBar:
    """Put the workspaces' buttons beside the menus, where they take no height from the views."""
    bar = QToolBar(tr("Workspaces"), window, movable=False)
    bar.setObjectName("workspaces")
    bar.addActions(choices)
    if layout := bar.layout():
        layout.setContentsMargins(0, 0, 0, 0)
    if window.menuBar().isNativeMenuBar():
        window.addToolBar(bar)
    else:
        window.menuBar().setCornerWidget(bar)
    group = QActionGroup(bar)
    for choice in choices:
        choice.setCheckable(True)
        choice.setActionGroup(group)
    desk.entered.connect(lambda: choices[WORKSPACES.index(desk.workspace)].setChecked(True))
    return bar


def holding(widget: QWidget, parent: QWidget) -> QAction:
    """An action that stands for a control in the toolbar."""
    action = QWidgetAction(parent)
    action.setDefaultWidget(widget)
    return action


class ToolBar(QToolBar):
    """What every workspace needs, as icons, and then the current one's own tools by name."""

    def __init__(
        self, window: QMainWindow, desk: Desk, common: Groups, own: Mapping[str, Groups]
    ) -> None:
        super().__init__(tr("Tools"), window, movable=False, iconSize=QSize(18, 18))
        self.setObjectName("tools")
        window.addToolBar(self)
        self._desk, self._own = desk, own
        for group in common:
            self.addActions(group)
        self._common = len(self.actions())
        self._separators = [QAction(self) for _ in range(max(map(len, own.values())))]
        for separator in self._separators:
            separator.setSeparator(True)
        desk.entered.connect(self._show_tools)

    def _show_tools(self) -> None:
        for action in self.actions()[self._common :]:
            self.removeAction(action)
        groups = self._own[self._desk.workspace.name]
        for separator, group in zip(self._separators, groups, strict=False):
            self.addActions([separator, *group])
            for action in group:
                if isinstance(button := self.widgetForAction(action), QToolButton):
                    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
