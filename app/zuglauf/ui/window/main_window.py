"""The main window: views in the middle, panels around them, and the menus."""

from concurrent.futures import Future, wait
from functools import partial
from importlib.metadata import version
from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, QSize, Qt, QTimer
from PySide6.QtGui import (
    QAction,
    QCloseEvent,
    QDragEnterEvent,
    QDropEvent,
    QKeySequence,
    QShowEvent,
)
from PySide6.QtWidgets import (
    QApplication,
    QComboBox,
    QDockWidget,
    QLineEdit,
    QMainWindow,
    QMenu,
    QMessageBox,
    QTabWidget,
    QToolBar,
    QToolButton,
    QWidget,
)

from zuglauf.common.i18n import mark, tr
from zuglauf.model.tabular import Method
from zuglauf.store.shipped import example
from zuglauf.ui.catalogue.fit_dialog import FitDialog
from zuglauf.ui.catalogue.panel import CataloguePanel
from zuglauf.ui.diagram.panel import DiagramPanel
from zuglauf.ui.document import Document
from zuglauf.ui.graph.panel import GraphPanel
from zuglauf.ui.loads.load_table import LoadTableView
from zuglauf.ui.loads.slot_panel import SlotPanel
from zuglauf.ui.manual import Manual
from zuglauf.ui.profile.editor import ProfileEditor
from zuglauf.ui.profile.tables.panel import TablesPanel
from zuglauf.ui.properties.panel import PropertiesPanel
from zuglauf.ui.selection import Part, Subject
from zuglauf.ui.timetable.panel import TimetablePanel
from zuglauf.ui.timetable.problems import ProblemsPanel
from zuglauf.ui.variants.panel import VariantsPanel
from zuglauf.ui.widgets.dialogs import ask, in_background, settings
from zuglauf.ui.widgets.live import is_on_show
from zuglauf.ui.widgets.look import menu_text
from zuglauf.ui.window.actions import Actions
from zuglauf.ui.window.file_menu import FileMenu
from zuglauf.ui.window.files import Files, blank_project, speaking_our_language
from zuglauf.ui.window.line_menu import LineMenu
from zuglauf.ui.window.messages import Notice, StatusBar
from zuglauf.ui.window.own_catalogue import read_own_vehicles
from zuglauf.ui.window.train_menu import TrainMenu
from zuglauf.ui.window.view_menu import Exaggeration, ViewMenu, add_tools
from zuglauf.ui.worker import Worker
from zuglauf.ui.worksheet.panel import WorksheetPanel

Area = Qt.DockWidgetArea
_USUAL_SIZE = QSize(1500, 900)
_COMPILING_AFTER_MS = 3000
_FIRST_WAIT = mark("The first calculation after installing takes a while.")


class MainWindow(QMainWindow):
    """Makes the document, and arranges every view and menu of it."""

    def __init__(self, *, blank: bool = False) -> None:
        super().__init__()
        complaints: list[str] = []
        project = blank_project() if blank else speaking_our_language(example())
        self.document = document = Document(project, read_own_vehicles(complaints))
        document.setParent(self)
        self.editor, self.graph = ProfileEditor(document), GraphPanel(document)
        self.load_table, self.variants = LoadTableView(document), VariantsPanel(document)
        self.catalogue, self.properties = CataloguePanel(document), PropertiesPanel(document)
        self.timetable, self.problems = TimetablePanel(document), ProblemsPanel(document)
        self.slots, self.worksheet = SlotPanel(document), WorksheetPanel(document)
        self.diagram, self.tables = DiagramPanel(document), TablesPanel(document)
        self.views = QTabWidget(documentMode=True)
        self.views.addTab(self.editor, tr("Profile"))
        self.views.addTab(self.graph, tr("Train graph"))
        self.views.addTab(self.load_table, tr("Load table"))
        self.views.addTab(self.variants, tr("Variants"))
        self.setCentralWidget(self.views)
        self.docks = self._make_docks()
        self.files = Files(self, document, complaints)
        self._actions = Actions(self, document, self._settle)
        self.lines = QComboBox()
        self._make_menus()
        self.setStatusBar(StatusBar(self.views, self.editor, self.graph))
        self.notice = Notice(self, document)
        self.setAcceptDrops(True)
        self._method: Method | None = None
        self._is_laid_out = False
        self.manual: Manual | None = None
        for signal in (document.changed, document.selected, document.file_changed):
            signal.connect(self._show_project)
        document.analysed.connect(self._count_problems)
        document.awaited.connect(self._wait_openly)
        document.fit_wanted.connect(lambda engine: FitDialog(self, document, engine).open())
        self._show_project()
        self._actions.refresh()
        self._restore_layout()
        QTimer.singleShot(_COMPILING_AFTER_MS, self, self._explain_wait)
        self.editor.setFocus()

    def _make_docks(self) -> dict[QWidget, QDockWidget]:
        docks: dict[QWidget, QDockWidget] = {}
        for panel, name, title in (
            (self.timetable, "timetable", tr("Timetable")),
            (self.problems, "problems", tr("Problems")),
            (self.slots, "slots", tr("Slot loads")),
            (self.worksheet, "worksheet", tr("Worksheet")),
            (self.diagram, "diagram", tr("Track diagram")),
            (self.tables, "tables", tr("Line tables")),
            (self.catalogue, "catalogue", tr("Locomotives")),
            (self.properties, "properties", tr("Properties")),
        ):
            docks[panel] = dock = QDockWidget(title, self)
            dock.setObjectName(name)
            dock.setWidget(panel)
        self.setCorner(Qt.Corner.BottomLeftCorner, Area.LeftDockWidgetArea)
        self.setTabPosition(Area.AllDockWidgetAreas, QTabWidget.TabPosition.North)
        return docks

    def reset_layout(self) -> None:
        self._view_menu.alone.setChecked(False)
        *lower, left, right = self.docks.values()
        for dock in self.docks.values():
            dock.setFloating(False)
            dock.show()
        self.addDockWidget(Area.LeftDockWidgetArea, left)
        self.addDockWidget(Area.RightDockWidgetArea, right)
        for dock in lower:
            # Height is scarce, and the tabs name these anyway.
            dock.setFeatures(dock.features() | dock.DockWidgetFeature.DockWidgetVerticalTitleBar)
            self.addDockWidget(Area.BottomDockWidgetArea, dock)
        for dock in lower[1:]:
            self.tabifyDockWidget(lower[0], dock)
        lower[0].raise_()
        self._size_docks()

    def _size_docks(self) -> None:
        *lower, left, right = self.docks.values()
        letter = self.fontMetrics().horizontalAdvance("n")
        self.resizeDocks([left, right], [31 * letter, 39 * letter], Qt.Orientation.Horizontal)
        self.resizeDocks(lower[:1], [round(0.36 * self.height())], Qt.Orientation.Vertical)

    def _restore_layout(self) -> None:
        geometry, layout = (settings().value(key) for key in ("geometry", "layout"))
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            room = self.screen().availableSize()
            self.resize(_USUAL_SIZE.boundedTo(room))
            if self.size() != _USUAL_SIZE:
                self.setWindowState(Qt.WindowState.WindowMaximized)
        self.reset_layout()
        self._is_laid_out = isinstance(layout, QByteArray) and self.restoreState(layout)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not self._is_laid_out:  # docks take their sizes only once the window has its own
            self._is_laid_out = True
            self._size_docks()

    def _make_menus(self) -> None:
        document, actions, editor = self.document, self._actions, self.editor
        files = FileMenu(self, document, actions, self.files)
        edit = QMenu(tr("&Edit"), self)
        history = self._add_history(edit)
        tools = add_tools(edit, actions, editor, self._show_editor)
        edit.addSeparator()
        actions.add(edit, tr("Project settings"), lambda: document.select(Subject(Part.PROJECT)))
        self._view_menu = view = ViewMenu(
            self, document, actions, self.views, (editor, self.graph.graph)
        )
        view.add_panels(list(self.docks.values()), self.reset_layout)
        self.docks[self.worksheet].visibilityChanged.connect(self._show_pieces_with_worksheet)
        line = LineMenu(self, document, actions, editor, self._show_editor)
        trains = TrainMenu(self, document, actions)
        self.timetable.grid.menu_wanted.connect(trains.lend_to)
        self.graph.graph.menu_wanted.connect(trains.lend_to)
        helping = QMenu(tr("&Help"), self)
        actions.add(helping, tr("Manual"), self._show_manual, "F1")
        actions.add(helping, tr("About Zuglauf"), self._about)
        for menu in (files, edit, view, line, trains, files.sheets, helping):
            self.menuBar().addMenu(menu)

        bar = QToolBar(tr("Tools"), self, movable=False, iconSize=QSize(18, 18))
        bar.setObjectName("tools")
        self.addToolBar(bar)
        self.lines.setAccessibleName(tr("Line"))
        self.lines.setMinimumContentsLength(26)
        self.lines.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.lines.activated.connect(lambda row: document.select(line_id=self.lines.itemData(row)))
        bar.addActions([*files.for_toolbar, *history])
        bar.addSeparator()
        bar.addWidget(self.lines)
        for group in (tools, [trains.new_train]):
            bar.addSeparator()
            for action in group:
                bar.addAction(action)
                if isinstance(button := bar.widgetForAction(action), QToolButton):
                    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        bar.addSeparator()
        bar.addAction(view.fit)
        self.exaggeration = Exaggeration(editor)
        bar.addWidget(self.exaggeration)

    def _add_history(self, menu: QMenu) -> list[QAction]:
        history, keys = self.document.history, QKeySequence.StandardKey
        undo = self._actions.add(menu, "", history.undo, keys.Undo, picture="undo")
        redo = self._actions.add(menu, "", history.redo, picture="redo")
        redo.setShortcuts([QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")])
        menu.addSeparator()

        def name_steps() -> None:
            for action, plain, named, step in (
                (undo, tr("Undo"), tr("Undo: {step}"), history.undoText()),
                (redo, tr("Redo"), tr("Redo: {step}"), history.redoText()),
            ):
                action.setEnabled(bool(step))
                action.setText(menu_text(named.format(step=step)) if step else plain)
                action.setToolTip(plain)

        history.indexChanged.connect(name_steps)
        name_steps()
        return [undo, redo]

    def _show_editor(self) -> None:
        self.views.setCurrentWidget(self.editor)
        self.editor.setFocus()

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
        listed = [(each.name, each.id) for each in project.lines]
        shown = [
            (self.lines.itemText(i), self.lines.itemData(i)) for i in range(self.lines.count())
        ]
        if listed != shown:
            self.lines.clear()
            for name, line_id in listed:
                self.lines.addItem(name, line_id)
        self.lines.setCurrentIndex(self.lines.findData(line.id))
        if line.tabular.method != self._method:
            self._method = line.tabular.method
            self._show_pieces_with_worksheet(is_on_show(self.worksheet))

    def _show_pieces_with_worksheet(self, shows: bool) -> None:  # noqa: FBT001 (a Qt slot)
        self._view_menu.pieces.setChecked(shows or self._method == Method.TABULAR)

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
        self.docks[self.problems].setWindowTitle(tr("Problems") + f" ({count})" * bool(count))

    def _show_manual(self) -> None:
        self.manual = self.manual or Manual()
        self.manual.bring_forward()

    def _about(self) -> None:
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
        QTimer.singleShot(0, self, partial(self._take_in, paths))

    def _take_in(self, paths: list[Path]) -> None:
        for path in paths:
            self.files.take_in(path)

    def closeEvent(self, event: QCloseEvent) -> None:
        self._settle()
        event.setAccepted(self.files.close())
        if event.isAccepted():
            self._view_menu.alone.setChecked(False)
            stored = settings()
            stored.setValue("geometry", self.saveGeometry())
            stored.setValue("layout", self.saveState())
            self.hide()  # a calculation that is under way is waited for, but not by the user
            self.document.close()
            if self.manual:
                self.manual.close()
            for worker in self.findChildren(Worker):
                worker.stop()
