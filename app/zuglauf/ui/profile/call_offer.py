"""The small offer at a new station or halt: which categories of train call there?"""

from dataclasses import replace
from itertools import pairwise
from typing import Any

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QKeySequence, QPainter, QPaintEvent, QShortcut
from PySide6.QtWidgets import (
    QApplication,
    QCheckBox,
    QHBoxLayout,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from zuglauf.common.i18n import tr
from zuglauf.model.edits.calls import passing_trains, with_stops
from zuglauf.model.edits.line import put_station
from zuglauf.model.edits.network.stations import stored_at
from zuglauf.model.edits.project import put_line
from zuglauf.model.station import Station, StationKind
from zuglauf.ui.profile.editor import ProfileEditor
from zuglauf.ui.widgets.drawing.scale import pen
from zuglauf.ui.widgets.live import is_on_show
from zuglauf.ui.widgets.look import colour_label, menu_text, plain_label, theme

_GAP_PX = 12


class CallOffer(QWidget):
    """Lies over the window until it is answered, and blocks nothing meanwhile.

    It watches the document, so it does not matter how a station was made.
    """

    def __init__(self, window: QWidget, editor: ProfileEditor) -> None:
        super().__init__(window)
        self._window, self._editor, self._document = window, editor, editor.document
        self._known: set[str] = set()  # lines and stations, kept so that a redo asks nothing
        self._station_ids: list[str] = []
        self._back_to: QWidget = editor
        self.ticks: dict[str, QCheckBox] = {}  # by category
        self._lay_out()
        self.hide()
        self._shortcut = QShortcut(QKeySequence("Ctrl+Return"), window, self._take_keyboard)
        self._shortcut.setEnabled(False)
        self._document.replaced.connect(self._start_afresh)
        self._document.changed.connect(self._look)
        self._document.selected.connect(self._refresh)
        editor.entry.closed.connect(self._after_naming)
        editor.view_changed.connect(self._place)
        editor.installEventFilter(self)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._show_keys)
        self._start_afresh()

    def _lay_out(self) -> None:
        self.question, self._hint = plain_label(wrap=True), plain_label()
        self.halt = QCheckBox(tr("It is a halt, without signals or loop"))
        self.yes, no = QPushButton(tr("Call here")), QPushButton(tr("Not now"))
        self.yes.setDefault(True)
        self.yes.clicked.connect(self._accept)
        no.clicked.connect(self._dismiss)
        self._no, self._rows, buttons, layout = no, QVBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        layout.setSpacing(4)
        layout.addWidget(self.question)
        layout.addLayout(self._rows)
        layout.addSpacing(6)
        layout.addWidget(self.halt)
        buttons.addWidget(self.yes)
        buttons.addWidget(no)
        layout.addLayout(buttons)
        layout.addWidget(self._hint)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)

    def _ids(self) -> set[str]:
        lines = self._document.project.lines
        stations = (s for line in lines for s in line.stations if s.kind != StationKind.BLOCK_POST)
        return {line.id for line in lines} | {station.id for station in stations}

    def _start_afresh(self) -> None:
        self._known = self._ids()
        self._dismiss()

    def _look(self) -> None:
        document = self._document
        if document.is_dragging:
            return
        new = self._ids() - self._known
        self._known |= new
        if new and document.line.id not in new:
            trains = document.project.trains_on(document.line.id)
            served = {call.station_id for train in trains for call in train.calls if call.stop}
            if unserved := new - served:
                self._station_ids += unserved
                QTimer.singleShot(0, self, self._after_naming)
        self._refresh()

    def ask(self, station_id: str) -> None:
        """Ask about a station that is not new."""
        self._dismiss()
        self._station_ids = [station_id]
        self._refresh()
        if self.isVisible():
            self._take_keyboard()
        else:
            self._document.told.emit(tr("No train passes here without a stop."))

    def _stations(self) -> list[Station]:
        stations = self._document.line.stations
        return [
            s for s in stations if s.id in self._station_ids and s.kind != StationKind.BLOCK_POST
        ]

    def _refresh(self) -> None:
        if not self._station_ids or self._document.is_dragging:
            return
        stations, document = self._stations(), self._document
        self._station_ids = [station.id for station in stations]
        found = passing_trains(document.project, document.line, self._station_ids)
        if not found:
            self._dismiss()
            return
        for gone in self.ticks.keys() - {each.category.id for each in found}:
            self._remove_tick(gone)
        for category, trains, stopping in found:
            if category.id not in self.ticks:
                self.ticks[category.id] = tick = QCheckBox(self)
                tick.setChecked(stopping)
                self._rows.addWidget(tick)
                tick.show()
            self.ticks[category.id].setText(menu_text(f"{category.name} ({len(trains)})"))
        chain = [*self.ticks.values(), self.halt, self.yes, self._no]
        for one, other in pairwise(chain):
            self.setTabOrder(one, other)
        names = ", ".join([station.name for station in stations[:3]] + ["…"] * bool(stations[3:]))
        self.question.setText(tr("Which trains call at {stations}?", stations=names))
        junction_ids = {each.station_id for each in document.project.junctions}
        is_plain = stations[0].kind == StationKind.STATION and stations[0].id not in junction_ids
        self.halt.setVisible(len(stations) == 1 and is_plain)
        colour_label(self._hint, theme().faint)
        self._shortcut.setEnabled(True)
        self._show_keys()
        self.show()
        self.raise_()
        self._place()

    def _show_keys(self) -> None:
        focus = QApplication.focusWidget()
        self._hint.setText(
            tr("Enter applies, Escape declines.")
            if focus and self.isAncestorOf(focus)
            else tr("Ctrl+Enter brings the keyboard here.")
        )

    def _remove_tick(self, category_id: str) -> None:
        tick = self.ticks.pop(category_id)
        tick.hide()
        tick.deleteLater()

    def _place(self) -> None:
        """Go beside the station's line, below its name; without the profile, to the right."""
        if not (self._station_ids and (stations := self._stations())):
            return
        self.adjustSize()
        editor, room = self._editor, self._window.rect()
        at = QPoint(room.right(), room.height() // 4)
        if is_on_show(editor):
            foot = editor.pixel_of(editor.names, stations[-1].position_m, 0).toPoint()
            foot.setX(min(max(foot.x(), 0), editor.width()))
            at = editor.mapTo(self._window, foot) + QPoint(0, _GAP_PX)
            room.setRight(editor.mapTo(self._window, editor.rect().topRight()).x())
        fits = at.x() + _GAP_PX + self.width() <= room.right()
        left = at.x() + _GAP_PX if fits else at.x() - _GAP_PX - self.width()
        self.move(max(left, 0), max(min(at.y(), room.bottom() - self.height()), 0))

    def _after_naming(self) -> None:
        """Take the keyboard from the profile. In a table the typing goes on undisturbed."""
        if self.isVisible() and self._editor.hasFocus() and self._editor.drag is None:
            self._take_keyboard()

    def _take_keyboard(self) -> None:
        if (focus := QApplication.focusWidget()) and not self.isAncestorOf(focus):
            self._back_to = focus.parentWidget() or focus if focus.inherits("QLineEdit") else focus
        if self.ticks:
            next(iter(self.ticks.values())).setFocus(Qt.FocusReason.TabFocusReason)

    def _dismiss(self) -> None:
        if (focus := QApplication.focusWidget()) and self.isAncestorOf(focus):
            self._back_to.setFocus()
        self._back_to, self._station_ids = self._editor, []
        for category_id in list(self.ticks):
            self._remove_tick(category_id)
        self.halt.setChecked(False)
        self._shortcut.setEnabled(False)
        self.hide()

    def _accept(self) -> None:
        document, ids = self._document, self._station_ids
        project, line = document.project, document.line
        found = passing_trains(project, line, ids)
        trains = [
            t for each in found if self.ticks[each.category.id].isChecked() for t in each.trains
        ]
        if self.halt.isVisible() and self.halt.isChecked():
            own, station = stored_at(project, line.id, ids[0])
            project = put_line(project, put_station(own, replace(station, kind=StationKind.HALT)))
        self._dismiss()
        with document.reporting():
            document.edit(tr("Add stops"), with_stops(project, trains, ids))
            if trains:
                text = tr(
                    "Trains that now call: {count}. Their pinned times stay; Problems lists any "
                    "that have become too short.",
                    count=len(trains),
                )
                document.told.emit(text)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            (self._dismiss if self._no.hasFocus() else self._accept)()
        elif event.key() == Qt.Key.Key_Escape:
            self._dismiss()
        else:
            super().keyPressEvent(event)

    def eventFilter(self, watched: QObject, event: Any) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.Show, QEvent.Type.Hide):
            QTimer.singleShot(0, self, self._place)
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(pen(theme().accent, 1.5))
            painter.setBrush(self.palette().window())
            painter.drawRoundedRect(self.rect().adjusted(1, 1, -1, -1), 5, 5)
