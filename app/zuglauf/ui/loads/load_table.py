"""The load table of a locomotive, as figures and as a chart."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QSplitter, QWidget

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import tr
from zuglauf.common.measures import Measures
from zuglauf.common.notation import format_ratio
from zuglauf.core.running.line_loads import CLIMBING_SPEED_MS, heaviest_load_kg, whole_line_rise
from zuglauf.core.track.directed_line import directed_line
from zuglauf.core.vehicles.loads import (
    USUAL_GRADIENTS_PERMILLE,
    AxleLimit,
    LoadCell,
    axle_limit_for,
    load_table,
    usual_makeup,
    usual_speeds_ms,
)
from zuglauf.core.vehicles.words.wagons import usual_wagons_text
from zuglauf.model.vehicles import Locomotive
from zuglauf.sheets.posts import place_text
from zuglauf.sheets.wording import load_text, ruling_tip
from zuglauf.ui.catalogue.settings import gradients_setting
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Part, Subject
from zuglauf.ui.timetable.commands import choosable
from zuglauf.ui.widgets.cell_table import Cell
from zuglauf.ui.widgets.drawing.chart import Chart, Series
from zuglauf.ui.widgets.forms.setting import lay_out, speeds_setting
from zuglauf.ui.widgets.live import Trailing
from zuglauf.ui.widgets.look import plain_label, theme, tooltip
from zuglauf.ui.widgets.text_table import TextTable


class LoadTableView(QWidget):
    """The Load table tab: what one locomotive hauls at each speed and gradient."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._locomotive_id = ""
        self.choice = QComboBox()
        self.choice.setAccessibleName(tr("Locomotive"))
        self.choice.setMinimumContentsLength(26)
        self.choice.setMaxVisibleItems(25)
        self.choice.activated.connect(
            lambda: document.select(Subject(Part.VEHICLE, self.choice.currentData()))
        )
        self.gradients = gradients_setting(document, "")
        self.speeds = speeds_setting(document, tr("Speeds"))
        self.gradients.setPlaceholderText(tr("such as {example}", example="0; 1:200; 25 ‰"))
        self.speeds.setPlaceholderText(tr("such as {example}", example="20; 30; 40"))
        self.table, self.chart = TextTable(tr("Load table")), Chart(document, tr("Load table"))
        self.summary = plain_label(wrap=True)
        self.summary.setContentsMargins(6, 3, 6, 3)
        splitter = QSplitter()
        splitter.addWidget(self.table)
        splitter.addWidget(self.chart)
        splitter.setSizes([600, 330])
        lay_out(
            self,
            [self.choice, tr("Gradients"), self.gradients, tr("Speeds"), self.speeds],
            splitter,
            self.summary,
        )
        Trailing(
            self,
            self._refresh,
            document.changed,
            document.selected,
            self.gradients.accepted,
            self.speeds.accepted,
        )

    def _locomotive(self) -> Locomotive:
        """The locomotive last selected, by itself or with its train."""
        document, train = self._document, self._document.train
        subject, of_train = document.subject, train.locomotive_id if train else None
        wanted = {Part.VEHICLE: subject.id, Part.TRAIN: of_train}.get(subject.part)
        known = [each for each in choosable(document) if isinstance(each, Locomotive)]
        found = (document.vehicle(key) for key in (wanted, self._locomotive_id, of_train) if key)
        locomotive = next((each for each in found if isinstance(each, Locomotive)), known[0])
        self._locomotive_id = locomotive.id
        self.choice.clear()
        for each in known if locomotive in known else [locomotive, *known]:
            self.choice.addItem(vehicle_text(each.name), each.id)
        self.choice.setCurrentIndex(self.choice.findData(locomotive.id))
        return locomotive

    def _refresh(self) -> None:
        locomotive, line = self._locomotive(), self._document.line
        measures, axle_limit = (
            line.measures,
            axle_limit_for(self._document.project, line, locomotive),
        )
        speed, mass = measures.speed, measures.mass.rounded(0)
        gradients = self.gradients.value or USUAL_GRADIENTS_PERMILLE
        speeds_ms = [abs(each) * speed.scale for each in self.speeds.value] or usual_speeds_ms(
            locomotive, speed.scale
        )
        table = load_table(locomotive, gradients, speeds_ms, axle_limit)
        rows = [
            [_gradient_cell(gradient, measures), *(_cell(each, measures) for each in cells)]
            for gradient, cells in zip(gradients, table, strict=True)
        ]
        head = speed.rounded(3) if self.speeds.value else speed  # what was typed is not rounded
        self.table.show_rows([f"{mass.unit} · {speed.unit}", *map(head.figure, speeds_ms)], rows)
        self.table.fit_columns()
        self._draw(locomotive, gradients, axle_limit)
        texts = []
        for reverse in (False, True):
            rise, (first, *_, last) = (
                whole_line_rise(directed_line(line, reverse=reverse)),
                line.stations[:: -1 if reverse else 1],
            )
            texts.append(
                tr(
                    "{first} to {last}: ruling gradient {rise} near {place}, heaviest load {load} "
                    "at {speed}.",
                    first=first.name,
                    last=last.name,
                    rise=measures.gradient.text(rise.permille),
                    place=place_text(line, rise.position_m, behind=not reverse),
                    load=mass.text(heaviest_load_kg(usual_makeup(locomotive), rise.permille)),
                    speed=speed.rounded(0).text(CLIMBING_SPEED_MS),
                )
            )
        texts.append(tr("All loads are for {wagons}.", wagons=usual_wagons_text(locomotive)))
        key = tr("Bold: at the adhesion limit. Italic: estimated effort.")
        if any(cell.over_axle_limit for cells in table for cell in cells):
            key += " " + tr("In brackets: more than a goods train's axle limit.")
        self.summary.setToolTip(tooltip(ruling_tip()))
        self.summary.setText("\n".join([*texts, key]))

    def _draw(
        self, locomotive: Locomotive, gradients: Sequence[float], axle_limit: AxleLimit
    ) -> None:
        measures = self._document.line.measures
        colours, speeds_ms = theme(), np.linspace(0, locomotive.top_speed_ms, 111)
        rows = load_table(locomotive, gradients, speeds_ms.tolist(), axle_limit)
        loads = np.array([[cell.load_kg for cell in row] for row in rows])
        top = float(np.max(loads, where=np.isfinite(loads), initial=1e4))
        series = [
            Series(
                speeds_ms,
                np.minimum(row, 3 * top),
                colours.accent,
                1.4,
                label=measures.gradient.text(gradient),
            )
            for gradient, row in zip(gradients, loads, strict=True)
        ]
        limits = np.array([cell.axle_limit_kg for cell in rows[0]])
        if (ruled := np.isfinite(limits)).any():
            style, legend = Qt.PenStyle.DashLine, tr("– – axle limit")
            series.append(
                Series(speeds_ms[ruled], limits[ruled], colours.error, 1.4, style, legend=legend)
            )
        for slipping_ms in [cell.speed_ms for cell in rows[0] if cell.at_adhesion_limit][-1:]:
            ends = np.array([slipping_ms] * 2), np.array([0, 2 * top])
            series.append(
                Series(
                    *ends, colours.good, 1.4, Qt.PenStyle.DotLine, legend=tr("··· adhesion limit")
                )
            )
        self.chart.show_series(
            series,
            (measures.speed, measures.mass.rounded(0)),
            locomotive.top_speed_ms * 1.03,
            top,
            round_top=True,
        )


def _gradient_cell(permille: float, measures: Measures) -> Cell:
    ratio = "" if measures.imperial else f"  {format_ratio(permille)}"
    return Cell(measures.gradient.text(permille) + ratio, bold=True)


def _cell(cell: LoadCell, measures: Measures) -> Cell:
    tips = [
        tr("Set by adhesion.") if cell.at_adhesion_limit else tr("Set by the locomotive's power.")
    ]
    if cell.over_axle_limit:
        tips.append(
            tr(
                "A goods train may have only about {load} at this speed.",
                load=measures.mass.rounded(0).text(cell.axle_limit_kg),
            )
        )
    if cell.extrapolated:
        tips.append(tr("The effort at this speed is an estimate."))
    shade = theme().good if cell.at_adhesion_limit else None
    return Cell(
        load_text(cell), " ".join(tips), cell.at_adhesion_limit, cell.extrapolated, shade=shade
    )
