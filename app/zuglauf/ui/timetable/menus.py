"""The menus of a right click that grid and graph share."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QMenu, QWidget

from zuglauf.common.i18n import tr
from zuglauf.model.station import Station, StationKind
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Part, Place, Subject
from zuglauf.ui.timetable import commands


def pop_up(view: QWidget, at: QPoint, fill: Callable[[QMenu], object]) -> None:
    menu = QMenu(view)
    menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    fill(menu)
    menu.popup(at)


def fill_station_menu(document: Document, station: Station, menu: QMenu) -> None:
    def offer(text: str, run: Callable[[], None], *, applies: bool = True) -> None:
        def reported() -> None:
            with document.reporting():
                run()

        menu.addAction(text, reported).setEnabled(applies)

    def show_on_profile() -> None:
        document.select(Subject(Part.STATION, station.id))
        document.profile_wanted.emit()
        document.located.emit(Place(((station.position_m, station.position_m),)))

    offer(tr("Station properties"), partial(document.select, Subject(Part.STATION, station.id)))
    offer(tr("Show on the profile"), show_on_profile)
    menu.addSeparator()
    stops = {t.call_at(station.id).stop for t in commands.running_through(document, station)}
    offer(
        tr("Selected trains call here"),
        partial(commands.set_stop_at, document, station, stop=True),
        applies=False in stops and station.kind != StationKind.BLOCK_POST,
    )
    offer(
        tr("Selected trains pass here"),
        partial(commands.set_stop_at, document, station, stop=False),
        applies=True in stops,
    )
    menu.addSeparator()
    calling = tuple(t.id for t in document.shown_trains if t.call_at(station.id).stop)
    offer(
        tr("Select the trains that call here"),
        partial(document.select, Subject(Part.TRAIN, station.id), calling),
        applies=bool(calling),
    )
    offer(tr("Select all trains"), document.select_all_trains)
