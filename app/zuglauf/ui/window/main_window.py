"""The main window: its panels, menus and toolbar."""

from concurrent.futures import Future, wait
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QEvent, QSize, Qt, QTimer, Signal
from PySide6.QtGui import (
    QAction,
    QCloseEvent,
    QDragEnterEvent,
    QDropEvent,
    QResizeEvent,
    QShowEvent,
)
from PySide6.QtWidgets import (
    QApplication,
    QLineEdit,
    QMainWindow,
    QMenu,
    QMessageBox,
    QWidget,
)

from zuglauf.common.i18n import mark, tr
from zuglauf.core.schematic.plan import has_network
from zuglauf.model.line import Line
from zuglauf.model.sheet_settings import SHEET_NAMES, SheetKind
from zuglauf.model.station import Station
from zuglauf.model.tabular import Method
from zuglauf.model.train import Train
from zuglauf.model.vehicles import Locomotive
from zuglauf.ui import showing
from zuglauf.ui.catalogue.panel import CataloguePanel
from zuglauf.ui.document import Document
from zuglauf.ui.finder import finds
from zuglauf.ui.finder.popup import Finder
from zuglauf.ui.profile.editor import ProfileEditor
from zuglauf.ui.properties.panel import PropertiesPanel
from zuglauf.ui.scheduler import after_drags
from zuglauf.ui.selection import Part, Subject
from zuglauf.ui.timetable.panel import TimetablePanel
from zuglauf.ui.timetable.problems import ProblemsPanel
from zuglauf.ui.widgets.dialogs import ask, in_background, settings
from zuglauf.ui.widgets.live import is_on_show
from zuglauf.ui.window.actions import Actions
from zuglauf.ui.window.files import Files, blank_project, example_project
from zuglauf.ui.window.late_panels import LatePanels
from zuglauf.ui.window.line_chooser import LineChooser
from zuglauf.ui.window.menus.edit_menu import add_clipboard, add_history
from zuglauf.ui.window.menus.file_menu import FileMenu
from zuglauf.ui.window.menus.line_menu import LineMenu
from zuglauf.ui.window.menus.route_menu import RouteMenu
from zuglauf.ui.window.menus.study_menu import StudyMenu
from zuglauf.ui.window.menus.train_menu import TrainMenu
from zuglauf.ui.window.menus.view_menu import Exaggeration, ViewMenu, add_tools
from zuglauf.ui.window.messages import Notice, StatusBar
from zuglauf.ui.window.own_catalogue import read_own_vehicles
from zuglauf.ui.worker import Worker
from zuglauf.ui.workspaces.bars import Groups, ToolBar, add_switch, holding
from zuglauf.ui.workspaces.desk import Desk
from zuglauf.ui.workspaces.panels import Panels

if TYPE_CHECKING:
    from zuglauf.ui.graph.panel import GraphPanel
    from zuglauf.ui.manual import Manual
    from zuglauf.ui.plan.panel import PlanPanel

_USUAL_SIZE, _LEAST_SIZE = QSize(1500, 900), QSize(900, 560)
_COMPILING_AFTER_MS = 2000
_FIRST_WAIT = mark("The first calculation after installing takes a while.")


def _late(name: str) -> property:
    return property(lambda window: window.desk.panels[name])


class MainWindow(QMainWindow):
    """Makes the document, and arranges every view and menu of it."""

    compiling = Signal()  # a calculation has found no compiled code; from any thread

    plan, graph, tracks = _late("plan"), _late("graph"), _late("tracks")
    load_table, variants, energy = _late("loads"), _late("variants"), _late("energy")
    slots, worksheet, diagram = _late("slots"), _late("worksheet"), _late("diagram")
    tables, rosters = _late("tables"), _late("rosters")
    network, delays = _late("network"), _late("delays")

    def __init__(self, *, blank: bool = False) -> None:
        super().__init__()
        complaints: list[str] = []
        project = blank_project() if blank else example_project()
        self.document = document = Document(project, read_own_vehicles(complaints))
        document.setParent(self)
        self.editor, self._late = ProfileEditor(document), LatePanels(document)
        self.catalogue, self.properties = CataloguePanel(document), PropertiesPanel(document)
        self.timetable, self.problems = TimetablePanel(document), ProblemsPanel(document)
        self.desk = desk = Desk(self, Panels(self._first_panels() | self._late.makers()))
        # Or the share that the middle claims of a large window would keep it from shrinking.
        self.setMinimumSize(_LEAST_SIZE)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.files = Files(self, document, complaints)
        self._actions = Actions(self, document, self._settle)
        self.lines = LineChooser(document)
        self._make_menus()
        self.setStatusBar(StatusBar(desk, self.editor))
        desk.panels.when_built("plan", self._connect_plan)
        desk.turned.connect(lambda: self.editor.set_compact(compact=desk.view_name == "plan"))
        self.notice = Notice(self, document)
        for rearranged in (desk.entered, *(dock.visibilityChanged for dock in desk.docks.values())):
            rearranged.connect(self.notice.raise_, Qt.ConnectionType.QueuedConnection)
        self.finder = Finder(self)
        document.changed.connect(self.finder.hide)  # it would list what may be gone
        self.setAcceptDrops(True)
        self._method: Method | None = None
        self.manual: Manual | None = None
        for signal in (document.selected, document.file_changed):
            signal.connect(self._show_project)
        after_drags(self, self._show_project, document.changed)
        document.analysed.connect(self._count_problems)
        document.profile_wanted.connect(self._show_editor)
        document.plan_wanted.connect(lambda: desk.work_in_named("plan"))
        document.awaited.connect(self._wait_openly)
        document.import_wanted.connect(self.files.choose_and_import)
        document.fit_wanted.connect(self._fit)
        self._show_project()
        self._actions.refresh()
        self._restore_layout()
        self.compiling.connect(self._explain_wait_soon)
        desk.view.setFocus()

    def _first_panels(self) -> dict[str, QWidget]:
        return {
            "profile": self.editor,
            "timetable": self.timetable,
            "problems": self.problems,
            "catalogue": self.catalogue,
            "properties": self.properties,
        }

    def _connect_plan(self, panel: "PlanPanel") -> None:
        self.editor.cursor_moved.connect(panel.view.show_cursor)
        panel.view.cursor_moved.connect(self.editor.show_cursor)

    def _connect_graph(self, panel: "GraphPanel") -> None:
        buffers = self._view_menu.buffers
        panel.buffers.setChecked(buffers.isChecked())
        buffers.toggled.connect(panel.buffers.setChecked)
        panel.buffers.toggled.connect(buffers.setChecked)
        panel.graph.menu_wanted.connect(self._lend_train_commands)

    def _lend_train_commands(self, menu: QMenu) -> None:
        self._train_menu.lend_to(menu)
        self.study_menu.lend_to(menu)

    def _restore_layout(self) -> None:
        geometry = settings().value("geometry")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            room = self.screen().availableSize()
            self.resize(_USUAL_SIZE.boundedTo(room))
            if self.size() != _USUAL_SIZE:
                self.setWindowState(Qt.WindowState.WindowMaximized)
        self.desk.recall()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.desk.size_docks()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.desk.middle.claim_share_of(event.size())

    def _make_menus(self) -> None:
        document, actions, editor = self.document, self._actions, self.editor
        files = FileMenu(self, document, actions, self.files)
        edit = QMenu(tr("&Edit"), self)
        history = add_history(edit, actions, document)
        edit.addSeparator()
        add_clipboard(edit, actions)
        find = actions.add(edit, tr("Find…"), self._find, "Ctrl+F", picture="find", settles=False)
        edit.addSeparator()
        tools = add_tools(edit, actions, editor, self._show_editor)
        edit.addSeparator()
        actions.add(edit, tr("Project settings"), lambda: document.select(Subject(Part.PROJECT)))
        self._view_menu = view = ViewMenu(self, document, actions, self.desk, editor)
        self.desk.docks["worksheet"].visibilityChanged.connect(self._show_pieces_with_worksheet)
        line = LineMenu(self, document, actions, editor, self._show_editor)
        self.desk.panels.when_built(
            "network", lambda panel: panel.view.menu_wanted.connect(line.network.lend_to)
        )
        self._train_menu = trains = TrainMenu(self, document, actions)
        trains.triggered.connect(self._show_trains)
        for action in actions.titled(tr("Project settings"), tr("Line settings")):
            action.triggered.connect(lambda: self.desk.bring_up(self.properties))
        helping = QMenu(tr("&Help"), self)
        actions.add(helping, tr("Manual"), self._show_manual, "F1")
        actions.add(helping, tr("About Zuglauf"), self._about)
        self.route_menu = route = RouteMenu(self, document, actions, self.desk)
        self.study_menu = study = StudyMenu(self, document, actions, self.desk, self._late.question)
        self.problems.resolve_wanted.connect(study.resolve)
        self.timetable.grid.menu_wanted.connect(self._lend_train_commands)
        self.desk.panels.when_built("graph", self._connect_graph)
        for menu in (files, edit, view, line, route, trains, study, files.sheets, helping):
            self.menuBar().addMenu(menu)
        self.exaggeration = Exaggeration(editor)
        common = [files.for_toolbar, history, [find, holding(self.lines, self)]]
        self.switch = add_switch(self, self.desk, view.workspaces)
        self.toolbar = ToolBar(self, self.desk, common, self._own_tools(tools, trains.new_train))

    def _own_tools(self, drawing: list[QAction], new_train: QAction) -> dict[str, Groups]:
        """The groups of tools that each workspace has in the toolbar."""
        titled, fit = self._actions.titled, self._view_menu.fit
        scale = [fit, holding(self.exaggeration, self)]
        planning = titled(
            tr("Add return working"), tr("Repeat at an interval…"), tr("Find a slot…")
        )
        sheets = (f"{tr(SHEET_NAMES[kind])}…" for kind in (SheetKind.LOADS, SheetKind.WORKSHEET))
        return {
            "sketch": [drawing[:4], [new_train], scale],
            "route": [drawing, scale],
            "timetable": [[new_train, *planning], [fit]],
            "traction": [titled(*sheets)],
            "study": [
                titled(tr("Copy as a variant"), tr("Fit to ground…")),
                titled(tr("Plan a service…"), f"{tr(SHEET_NAMES[SheetKind.REPORT])}…"),
            ],
        }

    def _show_editor(self) -> None:
        self.desk.work_in(self.editor)

    def _show_trains(self) -> None:
        # The plan shares its height with the profile already, which shows the train.
        if self.desk.view_name not in ("graph", "plan") and not is_on_show(self.problems):
            self.desk.bring_up(self.timetable)

    def _find(self) -> None:
        if self.finder.isHidden():
            self._settle()
        project = self.document.project
        self.finder.open(
            [
                *finds.stations(project, self._go_to_station),
                *finds.trains(project, self._go_to_train),
                *finds.commands(self, self.menuBar().actions()),
            ]
        )

    def _go_to_station(self, line: Line, station: Station) -> None:
        if self.desk.view_name not in ("timetable", "network"):
            self.desk.work_in(self.editor)
        showing.show_station(self.document, (line.id, station.id))
        if is_on_show(self.desk.panels.frames["network"]):
            self.network.view.centre_on((line.id, station.id))

    def _go_to_train(self, train: Train) -> None:
        self.desk.work_in(self.timetable)
        showing.show_train(self.document, train)

    def _settle(self) -> None:
        self.properties.form.settle()
        if isinstance(entry := QApplication.focusWidget(), QLineEdit) and entry.isModified():
            entry.clearFocus()  # a cell that is being edited

    def _show_project(self) -> None:
        document = self.document
        project, line = document.project, document.line
        name = document.path.name if document.path else project.name
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')}[*] – Zuglauf")
        if self.isWindowModified() != document.is_modified:
            self.setWindowModified(document.is_modified)
        self.desk.offer("network", offered=has_network(project))
        if line.tabular.method != self._method:
            self._method = line.tabular.method
            self._show_pieces_with_worksheet(is_on_show(self.desk.panels.frames["worksheet"]))

    def _show_pieces_with_worksheet(self, shows: bool) -> None:  # noqa: FBT001 (a Qt slot)
        self._view_menu.pieces.setChecked(shows or self._method == Method.TABULAR)

    def _explain_wait_soon(self) -> None:
        QTimer.singleShot(_COMPILING_AFTER_MS, self, self._explain_wait)

    def _explain_wait(self) -> None:
        if self.document.analysis is None and not QApplication.activeModalWidget():
            self.document.told.emit(" ".join((tr(_FIRST_WAIT), tr("You can edit meanwhile."))))

    def _wait_openly(self, coming: Future[object]) -> None:
        """Wait for results behind a progress box, so that the window stays alive meanwhile."""
        self.notice.hide()
        label = tr("Calculating…") if self.document.analysis else tr(_FIRST_WAIT)
        in_background(self, label, lambda _: wait([coming]), may_cancel=False)

    def _count_problems(self) -> None:
        count = len(self.document.analysis.problems) if self.document.analysis else 0
        self.desk.retitle("problems", tr("Problems") + f" ({count})" * bool(count))

    def _fit(self, locomotive: Locomotive) -> None:
        from zuglauf.ui.catalogue.fit_dialog import FitDialog

        FitDialog(self, self.document, locomotive).open()

    def _show_manual(self) -> None:
        from zuglauf.ui.manual import Manual

        self.manual = self.manual or Manual()
        self.manual.bring_forward()

    def _about(self) -> None:
        from importlib.metadata import version

        about = tr(
            "Zuglauf {version}\nRailway profiles, running times, loads and timetables.\n\n"
            "Free software under the MIT licence. It uses Qt through PySide6 (LGPL) and the "
            "typeface Noto Sans (OFL).",
            version=version("zuglauf"),
        )
        ask(self, about, icon=QMessageBox.Icon.Information)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self._actions.restyle()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(any(url.isLocalFile() for url in event.mimeData().urls()))

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        # Later, so that the file manager does not wait for our dialog.
        QTimer.singleShot(0, self, partial(self.files.take_all, paths))

    def closeEvent(self, event: QCloseEvent) -> None:
        self._settle()
        event.setAccepted(self.files.close())
        if event.isAccepted():
            settings().setValue("geometry", self.saveGeometry())
            self.desk.store()
            self.hide()  # a calculation that is under way is waited for, but not by the user
            self.document.close()
            if self.manual:
                self.manual.close()
            for worker in self.findChildren(Worker):
                worker.stop()
