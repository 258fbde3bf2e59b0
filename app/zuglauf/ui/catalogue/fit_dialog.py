"""Pasting a printed load table, and fitting a locomotive to it."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QPlainTextEdit,
    QVBoxLayout,
    QWidget,
)

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.measures import METRIC, PERMILLE, TONNES, WHOLE_TONNES
from zuglauf.common.notation import format_fixed
from zuglauf.common.units import TONNE
from zuglauf.core.vehicles.load_fit import Fit, PrintedLoad, fit_load_table
from zuglauf.exchange.tables.vehicles import read_load_table
from zuglauf.model.vehicles import Locomotive
from zuglauf.ui.catalogue import commands
from zuglauf.ui.document import Document
from zuglauf.ui.widgets.cell_table import Cell
from zuglauf.ui.widgets.dialogs import ok_and_cancel
from zuglauf.ui.widgets.look import colour_label, plain_label, theme
from zuglauf.ui.widgets.text_table import TextTable


class FitDialog(QDialog):
    """Takes a pasted load table, and shows how well a locomotive can be fitted to it."""

    def __init__(self, parent: QWidget, document: Document, locomotive: Locomotive) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Fit to a load table"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._document, self._locomotive = document, locomotive
        self._fit: Fit | None = None
        self.text = QPlainTextEdit(
            placeholderText="‰\t30\t40\t50\n0\t2760\t2000\t1400\n1:200\t935\t702\t510"
        )
        self.text.setTabChangesFocus(True)
        self.fit_mass = QCheckBox(tr("Fit the locomotive's mass too"))
        self.fit_mass.setChecked(True)
        self.residuals, self.verdict = TextTable(tr("Residuals")), plain_label(wrap=True)
        buttons, self.ok = ok_and_cancel(self)
        self.ok.setEnabled(False)
        about = tr(
            "Paste the table: speeds in km/h across, gradients down, loads in t. "
            "Three columns of gradient, speed and load will do as well."
        )
        layout = QVBoxLayout(self)
        for widget, stretch in (
            (plain_label(about, wrap=True), 0),
            (self.text, 2),
            (self.fit_mass, 0),
            (self.residuals, 3),
            (self.verdict, 0),
            (buttons, 0),
        ):
            layout.addWidget(widget, stretch)
        self.text.textChanged.connect(self._refit)
        self.fit_mass.toggled.connect(self._refit)
        self.resize(760, 600)
        self.open()

    def _refit(self) -> None:
        try:
            cells = [PrintedLoad(*each) for each in read_load_table(self.text.toPlainText())]
            self._fit = fit_load_table(cells, self._locomotive, fit_mass=self.fit_mass.isChecked())
            self._show(self._fit)
        except ZuglaufError as error:
            self._fit = None
            self.verdict.setText(str(error))
            self.residuals.show_rows((), ())
        colour_label(self.verdict, None if self._fit else theme().error)
        self.ok.setEnabled(self._fit is not None)

    def _show(self, fit: Fit) -> None:
        speeds = sorted({each.printed.speed_ms for each in fit.residuals})
        rows: dict[float, list[Cell]] = {}
        for each in fit.residuals:
            gradient, speed_ms, load_kg = each.printed
            row = rows.setdefault(
                gradient, [Cell(PERMILLE.text(gradient), bold=True), *[Cell()] * len(speeds)]
            )
            miss = format_fixed((each.computed_kg - load_kg) / TONNE, 0, signed=True)
            odd = each.is_outlier
            row[1 + speeds.index(speed_ms)] = Cell(
                f"{WHOLE_TONNES.figure(load_kg)} ({miss})",
                tr("The fitted curve gives {load}.", load=WHOLE_TONNES.text(each.computed_kg)),
                bold=odd,
                colour=theme().error if odd else None,
                icon="warning" * odd,
            )
        self.residuals.show_rows(
            [tr("Gradient"), *map(METRIC.speed.text, speeds)], list(rows.values())
        )
        self.residuals.fit_columns()
        wagons = fit.locomotive.wagon_resistance
        self.verdict.setText(
            tr(
                "Outliers, more than 5 % and 10 t off: {outliers} of {count}. Locomotive {mass}, "
                "wagons {formula}. In brackets is what the curve gives more than the table.",
                outliers=sum(each.is_outlier for each in fit.residuals),
                count=len(fit.residuals),
                mass=TONNES.text(fit.locomotive.mass_kg),
                formula=f"{format_fixed(wagons.a, 2)} + {format_fixed(wagons.c, 5)} V² ‰",
            )
        )

    def accept(self) -> None:
        if self._fit:
            note = tr(
                "Effort and wagon resistance are fitted to a load table; below its lowest speed "
                "the effort is an estimate."
            )
            source = self._locomotive.source
            source = source if note in source else f"{source} {note}".strip()
            commands.put(self._document, replace(self._fit.locomotive, source=source))
        super().accept()
