"""The station track chart with its controls."""

from operator import is_

from PySide6.QtWidgets import QComboBox, QHBoxLayout, QWidget

from zuglauf.common.i18n import tr
from zuglauf.core.analysis.track_chart import TrackChart
from zuglauf.model.network.path import visited
from zuglauf.model.station import Station, StationKind
from zuglauf.ui.document import Document
from zuglauf.ui.scheduler import Urgency
from zuglauf.ui.selection import Part, Subject
from zuglauf.ui.timetable.filter_bar import FilterBar
from zuglauf.ui.tracks.view import TrackView
from zuglauf.ui.widgets.forms.setting import lay_out
from zuglauf.ui.widgets.live import Live


class TracksPanel(QWidget):
    """The Station tracks tab: the chart of the station that was last selected or chosen."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._station_id = document, ""
        self.view, self.station, self.filter = TrackView(document), QComboBox(), FilterBar(document)
        self.station.setAccessibleName(tr("Station"))
        self.station.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.station.setMinimumContentsLength(16)
        body = QWidget()
        row = QHBoxLayout(body)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        row.addWidget(self.view)
        row.addWidget(self.view.scroll_bar)
        body.setFocusProxy(self.view)
        lay_out(self, [self.station, self.filter], body)
        self.station.activated.connect(self._choose)
        document.selected.connect(self._follow)
        self._follow()
        signals = document.analysed, document.selected, document.filtered
        Live(self, self._refresh, *signals, urgency=Urgency.AT_ONCE)

    def _choose(self) -> None:
        self._document.select(Subject(Part.STATION, self.station.currentData()))

    def _follow(self) -> None:
        subject, line = self._document.subject, self._document.line
        station_id = visited(subject.id) if subject.part in (Part.STATION, Part.TRAIN) else ""
        if station_id in line.station_index and _has_tracks(line.station(station_id)):
            self._station_id = station_id

    def _refresh(self) -> None:
        analysis, result, chart = self._document.analysis, self._document.result, self.view.chart
        stations = list(filter(_has_tracks, result.line.stations)) if result else []
        choices, combo = [(each.name, each.id) for each in stations], self.station
        if choices != [(combo.itemText(i), combo.itemData(i)) for i in range(combo.count())]:
            combo.clear()
            for name, station_id in choices:
                combo.addItem(name, station_id)
        if not (analysis and result and stations):
            self.view.show_chart(None)
            return
        # Until one is chosen: the largest, and rather one on the way than an end.
        station = max(
            (*stations[1:], stations[0]), key=lambda s: (s.id == self._station_id, len(s.tracks))
        )
        combo.setCurrentIndex(stations.index(station))
        shown = analysis.project, result, station
        if not chart or not all(map(is_, shown, (chart.project, chart.result, chart.station))):
            chart = TrackChart(analysis, self._document.selection.line_id, station.id)
        self.view.show_chart(chart)


def _has_tracks(station: Station) -> bool:
    return station.kind == StationKind.STATION
