"""The File and Sheets menus."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtGui import QAction, QGuiApplication, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.sheet_settings import SHEET_NAMES, SheetKind
from zuglauf.store.shipped import example, example_names
from zuglauf.ui.document import Document
from zuglauf.ui.scheduler import after_drags
from zuglauf.ui.widgets.dialogs import ask, choose_file, in_background
from zuglauf.ui.widgets.look import menu_text
from zuglauf.ui.window.actions import Actions
from zuglauf.ui.window.files import Files, recent_files
from zuglauf.workspace import (
    export_gtfs,
    export_line,
    export_network,
    export_plan,
    export_timetable,
)

Key = QKeySequence.StandardKey

_MAPS = ("LandXML (*.landxml)", "GeoJSON (*.geojson)")


class FileMenu(QMenu):
    """The commands that open, save, import, export and print."""

    def __init__(
        self, window: QMainWindow, document: Document, actions: Actions, files: Files
    ) -> None:
        super().__init__(tr("&File"), window)
        self._window, self._document, self._files = window, document, files
        add = partial(actions.add, self)
        self.for_toolbar: list[QAction] = [
            add(tr("New"), files.new, Key.New, picture="new"),
            add(tr("Open…"), files.choose_and_open, Key.Open, picture="open"),
        ]
        self._recent, self._examples = (
            self.addMenu(tr("Recent files")),
            self.addMenu(tr("Examples")),
        )
        self.aboutToShow.connect(self._list_recent)
        self._examples.aboutToShow.connect(self._list_examples)
        self.addSeparator()
        self.for_toolbar.append(add(tr("Save"), files.save, Key.Save, picture="save"))
        add(tr("Save as…"), files.save_as, "Ctrl+Shift+S")
        self.addSeparator()
        add(tr("Import…"), files.choose_and_import, "Ctrl+I")
        add(tr("Import from the clipboard…"), self._import_clipboard, "Ctrl+Shift+V")
        add(tr("Export line…"), self._export_line)
        add(tr("Export plan…"), self._export_plan)
        add(tr("Export timetable…"), self._export_timetable, when=self._has_trains)
        self._network = add(tr("Export network…"), self._export_network)
        add(tr("Export GTFS feed…"), self._export_gtfs, when=lambda: bool(document.project.trains))
        add(tr("Export railML…"), self._export_railml)
        self._offer_network()
        after_drags(self, self._offer_network, document.changed)
        self.addSeparator()
        self.for_toolbar.append(add(tr("Print…"), self._print, Key.Print, picture="print"))
        self.addSeparator()
        add(tr("Quit"), window.close, "Ctrl+Q")
        self.sheets = QMenu(tr("&Sheets"), window)
        for kind, name in SHEET_NAMES.items():
            actions.add(self.sheets, f"{tr(name)}…", partial(self._show_sheet, kind))

    def _has_trains(self) -> bool:
        return bool(self._document.project.trains_on(self._document.line.id))

    def _offer_network(self) -> None:
        self._network.setVisible(bool(self._document.project.junctions))

    def _list_recent(self) -> None:
        self._recent.clear()
        for path in recent_files():
            self._recent.addAction(menu_text(str(path)), partial(self._files.open, path))
        self._recent.setEnabled(not self._recent.isEmpty())

    def _list_examples(self) -> None:
        for name in example_names() if self._examples.isEmpty() else ():
            title = menu_text(example(name).name)
            self._examples.addAction(title, partial(self._files.open_example, name))

    def _import_clipboard(self) -> None:
        if not (text := QGuiApplication.clipboard().text()).strip():
            raise ZuglaufError(tr("The clipboard holds no text."))
        self._files.take_in(text)

    def _export_line(self) -> None:
        line, project = self._document.line, self._document.project
        filters = ("CSV (*.csv)", "Excel (*.xlsx)", "railtoolkit (*.yaml)", "DXF (*.dxf)")
        if path := choose_file(self._window, tr("Export line"), filters + _MAPS, line.name):
            with self._files.telling():
                self._write(path, partial(export_line, line, path, project))

    def _export_plan(self) -> None:
        line, project = self._document.line, self._document.project
        filters, name = ("DXF (*.dxf)", *_MAPS), f"{line.name} {tr('Plan')}"
        if path := choose_file(self._window, tr("Export plan"), filters, name):
            with self._files.telling():
                self._write(path, partial(export_plan, line, path, project))

    def _export_timetable(self) -> None:
        document, filters = self._document, ("CSV (*.csv)", "Excel (*.xlsx)")
        line, name = document.line, f"{document.line.name} {tr('Timetable')}"
        if path := choose_file(self._window, tr("Export timetable"), filters, name):
            with self._files.telling():
                self._write(
                    path, partial(export_timetable, document.current_analysis(), line, path)
                )

    def _export_network(self) -> None:
        self._export_whole(tr("Export network"), "Excel (*.xlsx)", _MAPS[1])

    def _export_railml(self) -> None:
        self._export_whole(tr("Export railML"), "railML 2 (*.railml)")

    def _export_whole(self, title: str, *kinds: str) -> None:
        document = self._document
        if path := choose_file(self._window, title, kinds, document.project.name):
            with self._files.telling():
                self._write(path, partial(export_network, document.current_analysis(), path))

    def _export_gtfs(self) -> None:
        document, title = self._document, tr("Export GTFS feed")
        if path := choose_file(self._window, title, ("GTFS (*.zip)",), document.project.name):
            with self._files.telling():
                self._write(path, partial(export_gtfs, document.current_analysis(), path))

    def _write(self, path: Path, write: Callable[[], list[str]]) -> None:
        notes = in_background(self._window, tr("Saving…"), lambda _: write(), may_cancel=False)
        self._document.told.emit(tr("Saved {path}.", path=path))
        if notes:
            ask(self._window, "\n".join(notes))

    def _print(self) -> None:
        """Print the selected trains' working timetables, or else the sheet printed last."""
        if chosen := self._document.selection.train_ids:
            self._show_sheet(SheetKind.WORKING, chosen)
        else:
            self._show_sheet(self._document.project.sheets.sheet)

    def _show_sheet(self, kind: SheetKind, train_ids: tuple[str, ...] | None = None) -> None:
        from zuglauf.ui.printing.dialog import SheetsDialog  # on use, for a quicker start

        SheetsDialog(self._window, self._document, kind, train_ids).open()
