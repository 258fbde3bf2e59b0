"""The View menu, and the drawing tools."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Protocol

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QComboBox, QMainWindow, QMenu

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import LANGUAGES, mark, tr
from zuglauf.common.notation import as_typed, format_number, parse_number
from zuglauf.model.support.checks import check_range
from zuglauf.ui.appearance import THEMES, chosen_language, chosen_theme, use_theme
from zuglauf.ui.document import Document
from zuglauf.ui.profile.commands import selected_span
from zuglauf.ui.profile.editor import ProfileEditor, Tool
from zuglauf.ui.widgets.dialogs import settings
from zuglauf.ui.widgets.look import tooltip
from zuglauf.ui.window.actions import Actions
from zuglauf.ui.window.messages import TOOL_HINTS
from zuglauf.ui.workspaces.desk import Desk
from zuglauf.ui.workspaces.kinds import DOCK_TITLES, VIEW_TITLES, WORKSPACES

_TOOLS = {
    Tool.SELECT: (mark("Select"), "V"),
    Tool.PEN: (mark("Pen"), "P"),
    Tool.GRADIENT: (mark("Gradient"), "G"),
    Tool.STATION: (mark("Station"), "S"),
    Tool.CURVE: (mark("Curve"), "C"),
    Tool.LIMIT: (mark("Limit"), "L"),
    Tool.GROUND: (mark("Ground"), "T"),
}


def add_tools(
    menu: QMenu, actions: Actions, editor: ProfileEditor, show_editor: Callable[[], None]
) -> list[QAction]:
    def take_up(tool: Tool) -> None:
        show_editor()
        editor.set_tool(tool)

    group, tools = QActionGroup(menu), {}
    for tool, (name, key) in _TOOLS.items():
        tools[tool] = action = actions.add(
            menu, tr(name), partial(take_up, tool), key, picture=tool.name.lower()
        )
        action.setCheckable(True)
        action.setActionGroup(group)
        action.setToolTip(tooltip(f"{tr(name)} ({key})\n{tr(TOOL_HINTS[tool])}"))
        # Elsewhere a bare letter is typed into a cell.
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        editor.addAction(action)
    tools[editor.tool].setChecked(True)
    editor.tool_changed.connect(lambda tool: tools[tool].setChecked(True))
    return list(tools.values())


class Exaggeration(QComboBox):
    """How many times steeper than nature the profile is drawn."""

    def __init__(self, editor: ProfileEditor) -> None:
        super().__init__(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self._editor = editor
        self.setAccessibleName(tr("Exaggeration"))
        self.setToolTip(tooltip(tr("Exaggeration of heights (Ctrl + wheel)")))
        self.addItems([tr("Automatic"), *(f"{times}×" for times in (1, 10, 25, 50, 100, 200))])
        self.setCompleter(None)  # type: ignore[arg-type]
        self.setMinimumContentsLength(10)
        self.activated.connect(self._take)
        entry = self.lineEdit()
        assert entry is not None
        entry.returnPressed.connect(self._take)
        editor.view_changed.connect(self._show)

    def _take(self) -> None:
        text = self.currentText().strip().rstrip("×x")
        with self._editor.document.reporting(), at_place(self.accessibleName()), as_typed():
            times = None if text in ("", self.itemText(0)) else parse_number(text)
            check_range(mark("The scale"), times, 0.1, 5000)
            self._editor.set_exaggeration(times)
        self._show()

    def _show(self) -> None:
        times = self._editor.exaggeration
        self.setEditText(f"{format_number(times)}×" if times else self.itemText(0))


class _Zoomable(Protocol):
    def fit(self) -> None: ...

    def zoom(self, factor: float, /) -> None: ...


def _view_to_zoom(window: QMainWindow, desk: Desk, editor: ProfileEditor) -> _Zoomable:
    from zuglauf.ui.graph.time_canvas import TimeCanvas  # on use, for a quicker start

    network, plan = desk.panels.if_built("network"), desk.panels.if_built("plan")
    views: list[_Zoomable] = []
    if network and (network.view.hasFocus() or desk.view is network):
        views.append(network.view)
    if plan and desk.view == plan and not editor.hasFocus():
        views.append(plan.view)
    views += (canvas for canvas in window.findChildren(TimeCanvas) if canvas.isVisible())
    if views:
        return views[0]
    desk.bring_up(editor)
    return editor


class ViewMenu(QMenu):
    """The commands that choose what the window shows. They do not edit the project."""

    def __init__(
        self,
        window: QMainWindow,
        document: Document,
        actions: Actions,
        desk: Desk,
        editor: ProfileEditor,
    ) -> None:
        super().__init__(tr("&View"), window)
        self._document, self._actions = document, actions
        shown = partial(_view_to_zoom, window, desk, editor)

        def zoom_to_selection() -> None:
            if span := selected_span(document):
                desk.bring_up(editor)
                editor.zoom_to(*span)

        add = partial(actions.add, self)
        self.workspaces: list[QAction] = []
        for number, workspace in enumerate(WORKSPACES, 1):
            choice = add(tr(workspace.title), partial(desk.enter, workspace), f"Ctrl+{number}")
            keys = choice.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            choice.setToolTip(tooltip(f"{tr(workspace.title)} ({keys})"))
            self.workspaces.append(choice)
        self.addSeparator()
        self._add_panels(desk)
        self.addSeparator()
        self.fit = add(tr("Zoom to fit"), lambda: shown().fit(), "Ctrl+0", picture="fit")
        add(
            tr("Zoom to selection"),
            zoom_to_selection,
            "Ctrl+E",
            when=partial(selected_span, document),
        )
        add(tr("Zoom in"), lambda: shown().zoom(0.6), QKeySequence.StandardKey.ZoomIn)
        add(tr("Zoom out"), lambda: shown().zoom(1 / 0.6), QKeySequence.StandardKey.ZoomOut)
        self.pieces = self.addAction(tr("Calculation sections"))
        self.pieces.setCheckable(True)
        self.pieces.toggled.connect(lambda shown: editor.show_calculation(shown=shown))
        self.buffers = self.addAction(tr("Buffer times"))
        self.buffers.setCheckable(True)
        for switch, name in ((self.pieces, "profile"), (self.buffers, "graph")):
            switch.triggered.connect(
                lambda on, name=name: desk.bring_up(desk.panels[name]) if on else None
            )
        self.addSeparator()
        themes = {key: tr(name) for key, name in THEMES.items()}
        self._add_choice(tr("Theme"), "theme", themes, chosen_theme(), use_theme)
        self._add_choice(
            tr("Language"), "language", LANGUAGES, chosen_language(), self._tell_language
        )

    def _add_panels(self, desk: Desk) -> None:
        add, menu = self._actions.add, self.addMenu(tr("Panels"))
        for name, title in VIEW_TITLES.items():
            add(menu, tr(title), partial(desk.work_in_named, name))
        menu.addSeparator()
        docks = {
            name: add(menu, tr(title), partial(desk.work_in_named, name), f"Alt+{number % 10}")
            for number, (name, title) in enumerate(DOCK_TITLES.items(), 1)
        }
        desk.offered.connect(lambda name, offered: docks[name].setVisible(offered))
        add(self, tr("Next view"), desk.next_view, "F6")
        alone: QAction = add(
            self, tr("Hide all panels"), lambda: desk.clear(cleared=alone.isChecked()), "F11"
        )
        alone.setCheckable(True)
        desk.cleared.connect(alone.setChecked)
        add(self, tr("Reset the layout"), desk.reset)

    def _tell_language(self, _language: str) -> None:
        self._document.told.emit(tr("The language changes when Zuglauf is next started."))

    def _add_choice(
        self,
        title: str,
        setting: str,
        names: Mapping[str, str],
        now: str,
        use: Callable[[str], None],
    ) -> None:
        def choose(key: str) -> None:
            settings().setValue(setting, key)
            use(key)

        menu, group = self.addMenu(title), QActionGroup(self)
        for key, name in names.items():
            action = self._actions.add(menu, name, partial(choose, key))
            action.setCheckable(True)
            action.setChecked(key == now)
            action.setActionGroup(group)
