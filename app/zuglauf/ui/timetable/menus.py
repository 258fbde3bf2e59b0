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
    stops = {t.call_at(visit).stop for t, visit in commands.running_through(document, station)}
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
    visits = ((t.id, commands.stopping_visit(document, t, station)) for t in document.shown_trains)
    calling = {train_id: visit for train_id, visit in visits if visit}
    subject = Subject(Part.TRAIN, next(iter(calling.values()), ""))
    offer(
        tr("Select the trains that call here"),
        partial(document.select, subject, tuple(calling)),
        applies=bool(calling),
    )
    offer(tr("Select all trains"), document.select_all_trains)
