"""The track diagram with its clock."""

import numpy as np
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import (
    QComboBox,
    QFrame,
    QScrollArea,
    QSizePolicy,
    QSlider,
    QToolButton,
    QWidget,
)

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_time, parse_time
from zuglauf.common.units import DAY, HOUR, MINUTE
from zuglauf.core.analysis import LineResult
from zuglauf.core.traffic.readings.illumination import Illumination, Moment
from zuglauf.model.network.side_lines import SideLine, side_lines
from zuglauf.ui.calendars.date_stepper import DateStepper
from zuglauf.ui.diagram.board import Board
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Place
from zuglauf.ui.widgets.forms.setting import DayChoice, Setting, lay_out
from zuglauf.ui.widgets.live import Trailing
from zuglauf.ui.widgets.look import icon

_TICK_MS = 50


class DiagramPanel(QWidget):
    """The board with a clock that can be set or left to run."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._illumination: Illumination | None = None
        self._shown: LineResult | None = None
        self._side_lines: dict[int, tuple[SideLine, ...]] = {}
        self._is_set = False
        self.moment = Moment()
        self.board, self.day, self.pace = Board(), DayChoice(), QComboBox()
        self.play = QToolButton()
        self.play.setCheckable(True)
        self.play.setText(tr("Play"))
        self.play.setToolTip(tr("Play"))
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setRange(0, DAY - 1)
        self.slider.setSingleStep(MINUTE // 2)
        self.slider.setPageStep(HOUR // 4)
        self.slider.setAccessibleName(tr("Time"))
        self.clock = Setting(document, tr("Time"), "00:00:00", parse_time)
        self.clock.setFixedWidth(self.fontMetrics().horizontalAdvance("00:00:00") + 18)
        self.clock.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        for factor in (20, 60, 200, 600):
            self.pace.addItem(f"× {factor}", factor)
        self.pace.setCurrentIndex(1)
        self.pace.setAccessibleName(tr("Speed"))
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setFrameShape(QFrame.Shape.NoFrame)
        self._scroll.setWidget(self.board)
        self.date = DateStepper(document)
        controls = self.play, self.clock, self.slider, self.pace, self.day, self.date
        lay_out(self, list(controls), self._scroll)
        self._timer = QTimer(self, interval=_TICK_MS)
        self._timer.timeout.connect(self._tick)
        self.play.toggled.connect(self._follow_play)
        self.slider.valueChanged.connect(self._show)
        self.day.activated.connect(self._show)
        self.clock.accepted.connect(lambda: self._set(self.clock.value))
        document.filtered.connect(self._offer_days)
        self._offer_days()
        document.located.connect(self.point_out)
        document.replaced.connect(lambda: setattr(self, "_is_set", False))
        Trailing(self, self._refresh, document.analysed, document.selected)

    def _offer_days(self) -> None:
        self.day.setHidden(bool(self._document.filter.on))

    def _set(self, time_s: float) -> None:
        self._is_set = True
        self.slider.setValue(round(time_s) % DAY)

    def _tick(self) -> None:
        self._set(self.slider.value() + self.pace.currentData() * _TICK_MS / 1000)

    def _follow_play(self) -> None:
        running = self.play.isChecked()
        self.play.setIcon(icon("pause" if running else "play"))
        (self._timer.start if running else self._timer.stop)()

    def hideEvent(self, event: QHideEvent) -> None:
        self.play.setChecked(False)

    def _refresh(self) -> None:
        self._shown = result = self._document.result
        self._illumination = Illumination(result.traffic) if result else None
        analysis, line_id = self._document.analysis, self._document.selection.line_id
        self._side_lines = side_lines(analysis.project, line_id) if analysis and result else {}
        if result and result.timed_trains and not self._is_set:
            self._set(float(np.nanmin(result.traffic.occupancy.times)) + 2 * MINUTE)
        self._follow_play()
        self._show()

    def _show(self) -> None:
        time_s, illumination = self.slider.value(), self._illumination
        self.clock.setText(format_time(time_s, seconds=True))
        on = self._shown.on if self._shown else None
        day = on.weekday() if on else self.day.day
        self.moment = illumination.at(time_s, day) if illumination else Moment()
        self.board.show_moment(self._shown, self.moment, self._side_lines)

    def point_out(self, place: Place) -> None:
        if place.time_s is not None:
            self._set(place.time_s + MINUTE // 2)
        if place.spans_m and self._shown:
            ends = self._shown.traffic.layout.line.block_ends
            nearest = int(np.argmin([abs(each.position_m - place.middle_m) for each in ends]))
            self._scroll.ensureVisible(round(self.board.spans()[nearest][0]), 0, 250, 0)
