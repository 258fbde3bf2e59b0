"""The Line menu, and the menu of the profile."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QMainWindow, QMenu

from zuglauf.common.i18n import tr
from zuglauf.model.edits import alignment as edit_alignment
from zuglauf.model.edits.project import new_line, put_line, remove_line
from zuglauf.model.line import Band
from zuglauf.model.station import StationKind
from zuglauf.model.support.checks import free_name
from zuglauf.ui.calendars.restriction_entry import ask_restriction
from zuglauf.ui.document import Document
from zuglauf.ui.profile import clipboard, commands
from zuglauf.ui.profile.bands import BAND_KINDS
from zuglauf.ui.profile.call_offer import CallOffer
from zuglauf.ui.profile.editor import ProfileEditor, Tool
from zuglauf.ui.profile.gestures.snapping import snap_position
from zuglauf.ui.profile.painting.calculation import piece_commands
from zuglauf.ui.profile.scans import Calibration, place_scan
from zuglauf.ui.properties.station_form import station_kinds
from zuglauf.ui.selection import Part, Subject
from zuglauf.ui.widgets.dialogs import choose_file
from zuglauf.ui.widgets.drawing.canvas import Pointer
from zuglauf.ui.widgets.look import menu_text
from zuglauf.ui.window.actions import Actions
from zuglauf.ui.window.menus import length_dialogs
from zuglauf.ui.window.menus.network_menu import NetworkMenu

_DRAWN_BANDS = (
    Band.CURVES,
    Band.LIMITS,
    Band.TUNNELS,
    Band.BRIDGES,
    Band.DOUBLE_TRACK,
    Band.ELECTRIFIED,
    Band.NEUTRAL_SECTIONS,
    Band.ALLOWANCES,
)


class LineMenu(QMenu):
    """The commands that edit a line as a whole or add things to it."""

    def __init__(
        self,
        window: QMainWindow,
        document: Document,
        actions: Actions,
        editor: ProfileEditor,
        show_editor: Callable[[], None],
    ) -> None:
        super().__init__(tr("&Line"), window)
        self._window, self._document, self._editor = window, document, editor
        self._show_editor = show_editor
        self.call_offer = CallOffer(window, editor)
        self._pointed_m: float | None = None  # where the profile's menu was opened
        self.aboutToShow.connect(lambda: setattr(self, "_pointed_m", None))
        add = partial(actions.add, self)
        of_a_line = partial(add, when=lambda: not document.shows_corridor)
        add(tr("Line settings"), lambda: document.select(Subject(Part.LINE)))
        self.addSeparator()
        adding = self.addMenu(tr("Add"))
        self._additions = [
            actions.add(adding, name, partial(self._add, put))
            for name, put in (
                (tr("Gradient point"), partial(commands.add_point, document)),
                *(
                    (name, partial(commands.add_station, document, kind=kind))
                    for name, kind in station_kinds()
                ),
                *(
                    (tr(BAND_KINDS[b].name), partial(commands.add_stretch, document, b))
                    for b in _DRAWN_BANDS
                ),
            )
        ]
        self._lengths = [
            of_a_line(
                tr("Insert a length…"),
                lambda: length_dialogs.insert_length(window, document, self._here_m()),
            ),
            of_a_line(
                tr("Remove a length…"),
                lambda: length_dialogs.remove_length(window, document, self._here_m()),
            ),
            of_a_line(tr("Copy a length…"), partial(length_dialogs.copy_length, window, document)),
            of_a_line(
                tr("Place block posts…"),
                partial(length_dialogs.place_block_posts, window, document),
            ),
        ]
        of_a_line(
            tr("Closure or temporary limit…"),
            lambda: ask_restriction(window, document, self._here_m()),
        )
        add(
            tr("Trains that call here…"),
            lambda: self.call_offer.ask(document.subject.id),
            when=self._is_at_a_stop,
        )
        add(tr("Electrify the whole line"), self._electrify, edits=True)
        of_a_line(tr("Reverse the line"), self._reverse)
        of_a_line(tr("Fit to ground…"), self._fit_to_ground, "Ctrl+G")
        self.addSeparator()
        of_a_line(tr("Place a scan…"), self._place_scan)
        add(tr("Calibrate the scan"), self._calibrate, when=lambda: document.line.scans)
        add(tr("Remove the scan"), self._remove_scan, when=lambda: document.line.scans)
        self.addSeparator()
        self.network = NetworkMenu(window, document, actions, show_editor)
        self.addMenu(self.network)
        add(tr("New line"), self._new_line)
        of_a_line(tr("Copy as a variant"), self._copy_as_variant)
        add(
            tr("Delete line"),
            self._delete,
            when=lambda: document.project.lines[1:] and not document.shows_corridor,
        )
        editor.menu_wanted.connect(self._fill_profile_menu)

    def _is_at_a_stop(self) -> bool:
        subject, line = self._document.subject, self._document.line
        return (
            subject.part == Part.STATION and line.station(subject.id).kind != StationKind.BLOCK_POST
        )

    def _fill_profile_menu(self, menu: QMenu, pointer: Pointer | None) -> None:
        document, editor = self._document, self._editor
        self._pointed_m = pointer and snap_position(editor.scene_now, pointer, pointer.x)

        def offer(text: str, run: Callable[[], None] | None) -> None:
            def triggered() -> None:
                with document.reporting():
                    assert run is not None
                    run()

            menu.addAction(menu_text(text), triggered).setEnabled(run is not None)

        if document.subject.part == Part.PIECE:
            for text, run in piece_commands(document):
                offer(text, run)
            return
        if document.subject.part == Part.STATION:
            station = document.line.station(document.subject.id)
            offer(tr("Rename"), editor.type_value)
            kinds = menu.addMenu(tr("Kind"))
            for name, kind in station_kinds():
                change = partial(commands.put_station, document, replace(station, kind=kind))
                action = kinds.addAction(name, change)
                action.setCheckable(True)
                action.setChecked(kind == station.kind)
            ask = partial(self.call_offer.ask, station.id)
            offer(tr("Trains that call here…"), ask if self._is_at_a_stop() else None)
            self.network.lend_to(menu.addMenu(self.network.title()))
        if span := commands.selected_span(document):
            if document.subject.part != Part.STATION:
                can_type = commands.main_value(document) is not None
                offer(tr("Type its value"), editor.type_value if can_type else None)
            if span[0] < span[1]:
                offer(tr("Cut this length"), None if document.shows_corridor else editor.cut)
                offer(tr("Copy this length"), editor.copy)
            offer(tr("Zoom to selection"), lambda: editor.zoom_to(*span))
            offer(tr("Delete"), partial(commands.delete_selected, document))
            menu.addSeparator()
        menu.addMenu(tr("Add here")).addActions(self._additions)
        at_m = span[0] if span and span[0] == span[1] else self._here_m()
        paste = partial(clipboard.paste, document, at_m)
        offer(
            tr("Paste here"),
            paste if clipboard.has_piece() and not document.shows_corridor else None,
        )
        menu.addActions(self._lengths)
        offer(tr("Zoom to fit"), editor.fit)

    def _here_m(self) -> float:
        """Where the profile's menu was opened, or else the middle of what is in view."""
        line, view = self._document.line, self._editor.section.mapping
        middle_m = round((max(view.left, line.start_m) + min(view.right, line.end_m)) / 2, -1)
        here_m = middle_m if self._pointed_m is None else self._pointed_m
        return min(max(here_m, line.start_m), line.end_m)

    def _add(self, put: Callable[[float], None]) -> None:
        self._show_editor()
        put(self._here_m())
        self._editor.type_value()

    def _electrify(self) -> None:
        self._show_editor()
        commands.electrify(self._document)

    def _reverse(self) -> None:
        document = self._document
        turned = edit_alignment.reverse_line(document.project, document.line.id)
        document.edit(tr("Reverse the line"), turned, Subject())

    def _fit_to_ground(self) -> None:
        from zuglauf.ui.variants.fit_dialog import ask_to_fit  # on use, for a quicker start

        ask_to_fit(self._window, self._document)

    def _place_scan(self) -> None:
        filters = [f"{tr('Images')} (*.png *.jpg *.jpeg *.tif *.tiff *.bmp)"]
        if path := choose_file(self._window, tr("Place a scan"), filters):
            self._show_editor()
            place_scan(self._document, path, self._editor.section.mapping)
            self._calibrate()

    def _calibrate(self) -> None:
        editor = self._editor

        def ask(pointer: Pointer, hint: str, take: Callable[[str], None]) -> None:
            editor.entry.open(editor.pixel_of(pointer.lane, pointer.x, pointer.y), "", take, hint)

        self._show_editor()
        editor.set_tool(Tool.SELECT)
        editor.calibration = Calibration(self._document, ask, editor.show_scan)

    def _remove_scan(self) -> None:
        line = self._document.line
        self._editor.set_tool(Tool.SELECT)
        self._document.edit_line(tr("Remove the scan"), replace(line, scans=line.scans[:-1]))

    def _free_name(self, name: str) -> str:
        project = self._document.project
        return free_name(name, {each.name for each in project.lines + project.corridors})

    def _new_line(self) -> None:
        document, line = self._document, new_line(self._free_name(tr("New line")))
        document.edit(tr("New line"), put_line(document.project, line), Subject(), line_id=line.id)

    def _copy_as_variant(self) -> None:
        document, line = self._document, self._document.line
        variant = edit_alignment.variant_of(line, self._free_name(line.name))
        project = edit_alignment.with_variant(document.project, line, variant)
        document.edit(tr("Copy as a variant"), project, Subject(), line_id=variant.id)
        self._document.told.emit(tr("You are now editing the copy. The original is its ghost."))

    def _delete(self) -> None:
        document = self._document
        project = remove_line(document.project, document.line.id)
        document.edit(tr("Delete line"), project, line_id=project.lines[0].id)
