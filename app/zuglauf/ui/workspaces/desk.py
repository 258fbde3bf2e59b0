"""Putting the panels where the current workspace wants them, and remembering where that is."""

from typing import NamedTuple

from PySide6.QtCore import QByteArray, QObject, QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QDockWidget, QMainWindow, QSplitter, QTabWidget, QWidget

from zuglauf.common.i18n import tr
from zuglauf.ui.widgets.dialogs import settings
from zuglauf.ui.workspaces.kinds import (
    DOCK_TITLES,
    LOWER_TITLES,
    TITLES,
    VIEW_TITLES,
    WORKSPACES,
    Workspace,
)
from zuglauf.ui.workspaces.middle import Middle
from zuglauf.ui.workspaces.panels import Panels

Area = Qt.DockWidgetArea
_VERSION = 3  # raise it when docks come or go: older arrangements are then set aside


class _Arrangement(NamedTuple):
    docks: QByteArray
    view: str
    reopens: bool  # the view's own dock, when the view leaves the middle


class Desk(QObject):
    """Owns the window's middle and docks, and arranges them for one workspace at a time."""

    entered = Signal()  # a workspace
    turned = Signal()  # to another view
    cleared = Signal(bool)  # of all docks, or no longer
    offered = Signal(str, bool)  # a panel, or no longer

    def __init__(self, window: QMainWindow, panels: Panels) -> None:
        super().__init__(window)
        self._window, self.panels = window, panels
        self._frames = panels.frames
        self._titles = {name: tr(title) for name, title in TITLES.items()}
        self.middle = Middle()
        self.docks: dict[str, QDockWidget] = {}
        self.workspace, self._view, self._reopens = WORKSPACES[0], "profile", False
        self._remembered: dict[str, _Arrangement] = {}
        self._before_clearing: _Arrangement | None = None
        self._is_sized = False
        self._withheld: set[str] = set()  # panels that the project has no use for
        self._pair = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._pair.addWidget(self._frames["plan"])  # the profile joins it while it is shown
        self._pair_sizes = [5300, 4700]
        for name in VIEW_TITLES:
            self.middle.stack.addWidget(self._pair if name == "plan" else self._frames[name])
        for name in DOCK_TITLES:
            self.docks[name] = dock = QDockWidget(self._titles[name], window)
            dock.setObjectName(name)
            dock.setWidget(self._frames[name])
            if name in LOWER_TITLES:  # height is scarce
                dock.setFeatures(
                    dock.features() | dock.DockWidgetFeature.DockWidgetVerticalTitleBar
                )
        window.setCentralWidget(self.middle)
        window.setCorner(Qt.Corner.BottomLeftCorner, Area.LeftDockWidgetArea)
        window.setCorner(Qt.Corner.BottomRightCorner, Area.RightDockWidgetArea)
        window.setTabPosition(Area.AllDockWidgetAreas, QTabWidget.TabPosition.North)
        self.middle.tabs.currentChanged.connect(
            lambda index: self._turn_to(self.workspace.views[index])
        )

    @property
    def view(self) -> QWidget:
        """The panel in the middle."""
        return self.panels[self._view]

    @property
    def view_name(self) -> str:
        return self._view

    def enter(self, workspace: Workspace) -> None:
        if workspace != self.workspace:
            self._remember()
            self._lay_out(workspace)
        self.view.setFocus()

    def next_view(self) -> None:
        views = [name for name in self.workspace.views if name not in self._withheld]
        self._turn_to(views[(views.index(self._view) + 1) % len(views)])
        self.view.setFocus()

    def bring_up(self, panel: QWidget) -> None:
        """Show a panel: in its dock, or else in the middle of a workspace that has it."""
        name = self.panels.name_of(panel)
        if name == self._view or (name, self._view) == ("profile", "plan"):
            return
        if dock := self.docks.get(name):
            self.clear(cleared=False)
            dock.show()
            dock.raise_()
            return
        if name not in self.workspace.views:
            self.enter(next(each for each in WORKSPACES if name in each.views))
        self._turn_to(name)

    def work_in(self, panel: QWidget) -> None:
        """Show a panel and take the keyboard there."""
        self.bring_up(panel)
        panel.setFocus()

    def work_in_named(self, name: str) -> None:
        self.work_in(self.panels[name])

    def offer(self, name: str, *, offered: bool) -> None:
        """Let a panel be chosen, or take it out of sight while it does not apply."""
        if offered == (name in self._withheld):
            self._withheld ^= {name}
            self._hide_withheld()
            self.offered.emit(name, offered)

    def retitle(self, name: str, title: str) -> None:
        if title != self._titles[name]:
            self._titles[name] = title
            self.docks[name].setWindowTitle(title)
            if name in self.workspace.views:
                self.middle.tabs.setTabText(self.workspace.views.index(name), title)

    def clear(self, *, cleared: bool) -> None:
        """Hide all docks, or bring them back."""
        if cleared == (self._before_clearing is not None):
            return
        if before := self._before_clearing:
            view, self._before_clearing = self._view, None
            self._restore(before)
            self._turn_to(view)
            self._hide_withheld()
        else:
            self._before_clearing = self._arrangement()
            for dock in self.docks.values():
                dock.hide()
        self.cleared.emit(cleared)

    def reset(self) -> None:
        """Arrange the current workspace as at the first start."""
        self.clear(cleared=False)
        self._remembered.pop(self.workspace.name, None)
        self._lay_out(self.workspace)

    def recall(self) -> None:
        """Take up the arrangements that were stored, and the workspace that was left."""
        stored = settings()
        for workspace in WORKSPACES:
            docks, view, reopens = (
                stored.value(f"workspaces/{workspace.name}/{key}") for key in _Arrangement._fields
            )
            if isinstance(docks, QByteArray) and view in workspace.views:
                self._remembered[workspace.name] = _Arrangement(
                    docks, str(view), reopens in (True, "true")
                )
        last = stored.value("workspace")
        self._lay_out(next((each for each in WORKSPACES if each.name == last), WORKSPACES[0]))

    def store(self) -> None:
        self._remember()
        stored = settings()
        stored.setValue("workspace", self.workspace.name)
        for name, arrangement in self._remembered.items():
            for key, value in arrangement._asdict().items():
                stored.setValue(f"workspaces/{name}/{key}", value)

    def size_docks(self) -> None:
        """Give new docks their sizes, which they take only once the window has its own."""
        window, docks = self._window, self.docks
        if self._is_sized or not window.isVisible():
            return
        self._is_sized = True
        letter = window.fontMetrics().horizontalAdvance("n")
        sides = [docks["catalogue"], docks["properties"]]
        window.resizeDocks(sides, [31 * letter, 39 * letter], Qt.Orientation.Horizontal)
        lower = [docks[name] for name in (*self.workspace.docks, "tables") if name in LOWER_TITLES]
        window.resizeDocks(lower[:1], [round(0.37 * window.height())], Qt.Orientation.Vertical)

    def _arrangement(self) -> _Arrangement:
        return _Arrangement(self._window.saveState(_VERSION), self._view, self._reopens)

    def _remember(self) -> None:
        self.clear(cleared=False)
        if self._is_sized:
            self._remembered[self.workspace.name] = self._arrangement()

    def _lay_out(self, workspace: Workspace) -> None:
        self.workspace, tabs = workspace, self.middle.tabs
        with QSignalBlocker(tabs):
            while tabs.count():
                tabs.removeTab(0)
            for name in workspace.views:
                tabs.addTab(self._titles[name])
        remembered = self._remembered.get(workspace.name)
        self._is_sized = remembered is not None and self._restore(remembered)
        if not self._is_sized:
            self._turn_to(workspace.views[0])
            self._dock_as_at_first()
            self.size_docks()
        self._hide_withheld()
        self.entered.emit()

    def _hide_withheld(self) -> None:
        tabs, views = self.middle.tabs, self.workspace.views
        if self._view in self._withheld:
            self._turn_to(views[0])
        for name in self._withheld:
            self.docks[name].hide()
        with QSignalBlocker(tabs):
            for index in range(tabs.count()):
                if tabs.isTabVisible(index) == (views[index] in self._withheld):
                    tabs.setTabVisible(index, views[index] not in self._withheld)
        tabs.updateGeometry()

    def _restore(self, arrangement: _Arrangement) -> bool:
        self._turn_to(arrangement.view)
        self._reopens = arrangement.reopens
        return self._window.restoreState(arrangement.docks, _VERSION)

    def _dock_as_at_first(self) -> None:
        window, docks, wanted = self._window, self.docks, self.workspace.docks
        for dock in docks.values():
            dock.setFloating(False)
            window.removeDockWidget(dock)
        window.addDockWidget(Area.LeftDockWidgetArea, docks["catalogue"])
        window.addDockWidget(Area.RightDockWidgetArea, docks["properties"])
        first, *others = (docks[name] for name in LOWER_TITLES)
        window.addDockWidget(Area.BottomDockWidgetArea, first)
        for dock in others:
            window.tabifyDockWidget(first, dock)
        for name, dock in docks.items():
            dock.setVisible(name in wanted)
        docks[wanted[0]].raise_()

    def _turn_to(self, name: str) -> None:
        stack, frame = self.middle.stack, self._frames[name]
        with QSignalBlocker(self.middle.tabs):
            self.middle.tabs.setCurrentIndex(self.workspace.views.index(name))
        if name == self._view:
            return
        if left := self.docks.get(self._view):
            stack.removeWidget(self._frames[self._view])
            left.setWidget(self._frames[self._view])
            self._frames[self._view].show()
            if self._reopens and not self._before_clearing:
                left.show()
                left.raise_()
        if dock := self.docks.get(name):
            self._reopens = not dock.isHidden()
            dock.hide()
            stack.addWidget(frame)
        if name == "plan":
            stack.removeWidget(profile := self._frames["profile"])
            self._pair.addWidget(profile)
            profile.show()
            self._pair.setSizes(self._pair_sizes)
        elif self._view == "plan":
            self._pair_sizes = self._pair.sizes() if self._pair.isVisible() else self._pair_sizes
            stack.addWidget(self._frames["profile"])
        self._view = name
        stack.setCurrentWidget(self._pair if name == "plan" else frame)
        self.turned.emit()
