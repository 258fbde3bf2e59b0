"""The worksheet, the standard timings, and the comparison with the dynamic run."""

import math
from collections.abc import Callable
from functools import partial
from itertools import pairwise

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QSizePolicy, QTabWidget, QWidget

from zuglauf.common.i18n import tr
from zuglauf.common.measures import WHOLE_TONNES
from zuglauf.common.notation import parse_duration, parse_list, parse_number
from zuglauf.core.journey import Journey
from zuglauf.core.loads import usual_speeds_ms
from zuglauf.core.tabular.reports import compare_methods, standard_timings
from zuglauf.core.tabular.worksheet import worksheet_of
from zuglauf.model.edit_tabular import with_supplement
from zuglauf.model.tabular import Method
from zuglauf.sheets.wording import minutes_text
from zuglauf.sheets.worksheet_rows import (
    LEADING_COLUMNS,
    FormRow,
    Style,
    basis_text,
    form_name,
    form_rows,
    heads_of,
)
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Place
from zuglauf.ui.widgets.live import Live
from zuglauf.ui.widgets.look import plain_label, theme
from zuglauf.ui.widgets.setting import Setting, lay_out
from zuglauf.ui.widgets.text_table import Cell, TextRows, TextTable


class FormTable(TextTable):
    """The times of the supplements can be overwritten."""

    def __init__(self, document: Document) -> None:
        super().__init__(tr("Worksheet"))
        self._document = document
        self.form: list[FormRow] = []
        self.selectionModel().currentRowChanged.connect(self._locate)

    def _locate(self, index: QModelIndex) -> None:
        if index.isValid() and self.hasFocus():
            self._document.located.emit(Place(self.form[index.row()].spans_m))

    def can_edit(self, row: int, column: int) -> bool:
        is_time = column >= LEADING_COLUMNS and bool(self.form[row].entries[column].text)
        return is_time and self.form[row].allowance is not None

    def enter(self, row: int, column: int, block: TextRows) -> None:
        allowance, train, text = self.form[row].allowance, self._document.train, block[0][0].strip()
        with self._document.reporting():
            if allowance and train:
                time_s = parse_duration(text) if text else None
                changed = with_supplement(train, allowance.station.id, allowance.occasion, time_s)
                self._document.edit_trains(tr("Change supplement"), changed)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Delete and self.currentIndex().isValid():
            self.enter(self.currentIndex().row(), 0, [[""]])
        else:
            super().keyPressEvent(event)


class WorksheetPanel(QTabWidget):
    def __init__(self, document: Document) -> None:
        super().__init__(documentMode=True)
        self._document = document
        self.form, self.basis = FormTable(document), plain_label()
        self.basis.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.standard, self.comparison = (
            TextTable(tr("Standard timings")),
            TextTable(tr("Comparison")),
        )
        self.speeds = Setting(document, tr("Base speeds"), "", partial(parse_list, parse_number))
        self.speeds.setPlaceholderText("40; 50; 60")
        pages: list[tuple[TextTable, list[QWidget | str | None], Callable[[Journey], None]]] = [
            (self.form, [self.basis], self._show_form),
            (self.standard, [tr("Base speeds"), self.speeds, None], self._show_standard),
            (self.comparison, [], self._show_comparison),
        ]
        for table, controls, show in pages:
            lay_out(page := QWidget(), controls, table)
            self.addTab(page, table.accessibleName())
            Live(
                page,
                partial(self._refresh, table, show),
                document.analysed,
                document.selected,
                self.speeds.accepted,
            )

    def _refresh(self, table: TextTable, show: Callable[[Journey], None]) -> None:
        working = self._document.working
        if working and (journey := working.schedule.journey.as_timed).makeups:
            show(journey)
        else:
            self.basis.clear()
            table.show_rows([tr("Select a train with a locomotive.")], [])
        table.fit_columns()

    def _show_form(self, journey: Journey) -> None:
        worksheet, colours = worksheet_of(journey), theme()
        form, rows = list(form_rows(worksheet, nil_supplements=True)), []
        for row in form:
            strong, own = (
                row.style in (Style.BLOCK, Style.SUM),
                bool(row.allowance and row.allowance.is_own),
            )
            shade = colours.faint if row.style == Style.BLOCK else None
            hint = (
                "\n" + tr("Type a figure of your own; Delete hands it back.")
                if row.allowance
                else ""
            )
            rows.append(
                [
                    Cell(
                        entry.text,
                        (entry.why + hint) if entry.why else entry.text,
                        bold=strong or entry.governs or own,
                        italic=row.allowance is not None,
                        shade=colours.accent if entry.governs else shade,
                        left=not column,
                    )
                    for column, entry in enumerate(row.entries)
                ]
            )
        heads = heads_of(worksheet)
        groups = [
            "",
            *(group if group != before else "" for (before, _), (group, _) in pairwise(heads)),
        ]
        self.form.form = form
        self.form.show_rows(
            [f"{group}\n{head}" for group, (_, head) in zip(groups, heads, strict=True)],
            rows,
            self._document.is_stale,
        )
        booked = journey.route.line.tabular.method == Method.TABULAR
        source = "" if booked else tr("This line books its times by the dynamic run.")
        self.basis.setText(f"{form_name(worksheet)}. {basis_text(worksheet)} {source}")

    def _show_standard(self, journey: Journey) -> None:
        speed, locomotive = (
            journey.route.line.measures.speed,
            journey.makeups[0].engines.locomotives[0],
        )
        usual = [
            each
            for each in usual_speeds_ms(locomotive, speed.scale)
            if each >= 0.45 * locomotive.top_speed_ms
        ]
        timings = standard_timings(
            journey, [each * speed.scale for each in self.speeds.value if each >= 5] or usual
        )
        why = tr("What it keeps at this speed on the level, and still takes up the steepest row.")
        rows = [
            [
                Cell(tr("Load"), bold=True, left=True),
                *(Cell(WHOLE_TONNES.text(t.load_kg), why, bold=True) for t in timings),
            ]
        ]
        rows += [
            [
                Cell(f"{here.name} – {ahead.name}", left=True),
                *(Cell(minutes_text(t.gaps_s[gap])) for t in timings),
            ]
            for gap, (here, ahead) in enumerate(pairwise(journey.stations))
        ]
        rows.append(
            [
                Cell(tr("Whole run"), bold=True, left=True),
                *(Cell(minutes_text(sum(t.gaps_s)), bold=True) for t in timings),
            ]
        )
        heads = [f"{locomotive.name} [min]", *(speed.text(each.base_speed_ms) for each in timings)]
        self.standard.show_rows(heads, rows, self._document.is_stale)

    def _show_comparison(self, journey: Journey) -> None:
        rows, comparisons = [], compare_methods(worksheet_of(journey))
        for each in comparisons:
            whole, odd = each is comparisons[-1], each.is_notable
            name = (
                tr("Whole run")
                if whole
                else f"{journey.stations[each.first].name} – {journey.stations[each.last].name}"
            )
            difference = (
                f"{100 * each.difference:+z.1f} %" if math.isfinite(each.difference) else "–"
            )
            rows.append(
                [
                    Cell(name, bold=whole, left=True),
                    *(
                        Cell(minutes_text(time_s, 2), bold=whole)
                        for time_s in (each.tabular_s, each.dynamic_s)
                    ),
                    Cell(
                        difference,
                        tr("More than 5 % apart.") * odd,
                        whole,
                        colour=theme().warning if odd else None,
                        icon="warning" * odd,
                    ),
                ]
            )
        heads = [
            tr("Shortest times"),
            f"{tr('Tabular method')} [min]",
            f"{tr('Dynamic run')} [min]",
            tr("Difference"),
        ]
        self.comparison.show_rows(heads, rows, self._document.is_stale)
