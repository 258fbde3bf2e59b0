"""The project's lines side by side, each with the same train."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtWidgets import QComboBox, QWidget

from zuglauf.common.i18n import tr
from zuglauf.common.measures import PERMILLE, WHOLE_TONNES, Measures, Quantity
from zuglauf.common.units import KWH, MINUTE
from zuglauf.core.design.variants import Alignment, Trial, alignment_of
from zuglauf.core.findings.train import describe_stall
from zuglauf.core.running.line_loads import CLIMBING_SPEED_MS
from zuglauf.core.track.directed_line import directed_line
from zuglauf.model.line import Band
from zuglauf.model.project import Project
from zuglauf.model.train import Train
from zuglauf.ui.document import Document
from zuglauf.ui.loads.load_table import ruling_tip
from zuglauf.ui.widgets.cell_table import Cell
from zuglauf.ui.widgets.forms.setting import lay_out
from zuglauf.ui.widgets.live import Live
from zuglauf.ui.widgets.look import theme
from zuglauf.ui.widgets.text_table import Table, TextTable


class VariantsPanel(QWidget):
    """The Variants tab, which compares the project's lines under one train."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.train, self.table = QComboBox(), TextTable(tr("Variants"))
        self.train.setAccessibleName(tr("Train"))
        self.train.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        hint = tr("Line › Copy as a variant adds a column. The better figure is in bold.")
        lay_out(self, [tr("Train"), self.train, hint, None], self.table)
        Live(self, self._refresh, document.analysed, self.train.activated)

    def _refresh(self) -> None:
        document, project = self._document, self._document.project
        if document.analysis is None:
            return
        wanted = self.train.currentData() or next(iter(document.selection.train_ids), None)
        self.train.clear()
        for each in (each for each in project.trains if each.locomotive_id):
            self.train.addItem(each.number, each.id)
        self.train.setCurrentIndex(max(self.train.findData(wanted), 0))
        train = project.train(self.train.currentData()) if self.train.count() else None
        self.table.work_out(partial(_compared, project, train, document.line.measures))


def _compared(project: Project, train: Train | None, measures: Measures) -> Table:
    found = [alignment_of(project, line, train) for line in project.lines]

    def row(
        name: str,
        value: Callable[[Alignment], float | None],
        show: Callable[[float], str],
        best: Callable[[Sequence[float]], float] = min,
        tip: str = "",
    ) -> list[Cell]:
        values = [value(each) for each in found]
        known = [each for each in values if each is not None]
        better = show(best(known)) if len({show(each) for each in known}) > 1 else None
        return [
            Cell(name, tip, left=True),
            *(Cell("–") if v is None else Cell(show(v), tip, show(v) == better) for v in values),
        ]

    height = measures.length.rounded(1).text
    rows = [
        row(tr("Length"), lambda a: a.length_m, measures.distance.text),
        row(tr("Rise"), lambda a: a.rise_m, height),
        row(tr("Fall"), lambda a: a.fall_m, height),
        row(
            tr("Cuttings"),
            lambda a: a.earthwork.cutting_m3 if a.earthwork else None,
            measures.volume_text,
        ),
        row(
            tr("Embankments"),
            lambda a: a.earthwork.embankment_m3 if a.earthwork else None,
            measures.volume_text,
        ),
    ]
    for name, band in ((tr("Tunnels"), Band.TUNNELS), (tr("Bridges"), Band.BRIDGES)):
        lengths_m = (sum(s.end_m - s.start_m for s in line.band(band)) for line in project.lines)
        rows.append(
            [Cell(name, left=True), *(Cell(measures.length.rounded(0).text(m)) for m in lengths_m)]
        )
    for way, name in enumerate((tr("outward"), tr("return"))):

        def of_run(
            value: Callable[[Trial], float], way: int = way
        ) -> Callable[[Alignment], float | None]:
            return lambda a: None if a.trials[way].stall else value(a.trials[way])

        rows.append(
            row(
                f"{tr('Ruling gradient')}, {name}",
                partial(_ruling, way),
                PERMILLE.text,
                tip=ruling_tip(),
            )
        )
        if train is None:
            continue
        times = row(
            f"{tr('Running time')}, {name}",
            of_run(lambda t: t.running_time_s),
            Quantity("min", MINUTE, 1).text,
        )
        for column, (line, figures) in enumerate(zip(project.lines, found, strict=True), 1):
            if stall := figures.trials[way].stall:
                why = tr(
                    "The train {cause}",
                    cause=describe_stall(directed_line(line, reverse=bool(way)), stall),
                )
                times[column] = Cell(tr("stalls"), why, colour=theme().error, icon="error")
        rows += [
            times,
            row(
                f"{tr('Heaviest load')}, {name}",
                partial(_heaviest, way),
                WHOLE_TONNES.text,
                max,
                tr(
                    "What it takes up the ruling gradient at {speed}.",
                    speed=measures.speed.rounded(0).text(CLIMBING_SPEED_MS),
                ),
            ),
            row(
                f"{tr('Energy at the rim')}, {name}",
                of_run(lambda t: t.consumption.work_j),
                Quantity("kWh", KWH, 0).text,
            ),
        ]
    return ["", *(line.name for line in project.lines)], rows


def _ruling(way: int, alignment: Alignment) -> float:
    return alignment.ruling_permille[way]


def _heaviest(way: int, alignment: Alignment) -> float:
    return alignment.trials[way].heaviest_load_kg
