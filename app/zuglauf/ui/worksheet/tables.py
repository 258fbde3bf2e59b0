"""What the three tables of the Worksheet panel hold."""

import math
from collections.abc import Sequence
from itertools import pairwise

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import tr
from zuglauf.common.measures import measures_in_use
from zuglauf.common.notation import format_fixed
from zuglauf.core.running.journey import Journey
from zuglauf.core.tabular.reports import compare_methods, standard_timings
from zuglauf.core.tabular.worksheet import Worksheet
from zuglauf.core.vehicles.loads import usual_speeds_ms
from zuglauf.sheets.wording import minutes_text
from zuglauf.sheets.worksheet.rows import (
    FormRow,
    Style,
    basis_text,
    dynamic_text,
    form_name,
    form_rows,
    heads_of,
)
from zuglauf.ui.widgets.cell_table import Cell
from zuglauf.ui.widgets.look import theme
from zuglauf.ui.widgets.text_table import LazyRows, Table


class FormRows(LazyRows):
    """The rows of the worksheet's form, made into cells as they come into view."""

    def __init__(self, form: list[FormRow], basis: str) -> None:
        super().__init__(len(form), lambda index: _cells(form[index]))
        self.form, self.basis = form, basis


def _cells(row: FormRow) -> list[Cell]:
    colours = theme()
    strong = row.style in (Style.BLOCK, Style.SUM) or bool(row.allowance and row.allowance.is_own)
    shade = colours.faint if row.style == Style.BLOCK else None
    hint = "\n" + tr("Type a figure of your own; Delete hands it back.") if row.allowance else ""
    return [
        Cell(
            entry.text,
            (entry.why + hint) if entry.why else entry.text,
            bold=strong or entry.governs,
            italic=row.allowance is not None,
            shade=colours.accent if entry.governs else shade,
            left=not column,
        )
        for column, entry in enumerate(row.entries)
    ]


def form_table(journey: Journey) -> Table:
    worksheet, measures = Worksheet(journey), measures_in_use()
    heads = heads_of(worksheet, measures)
    groups = [
        "",
        *(group if group != before else "" for (before, _), (group, _) in pairwise(heads)),
    ]
    basis = f"{form_name(worksheet)}. {basis_text(worksheet, measures)}"
    if source := dynamic_text(worksheet):
        basis += f"\n{source}"
    elif not any(journey.by_tables):
        basis += " " + tr("This line books its times by the dynamic run.")
    return (
        [f"{group}\n{head}" for group, (_, head) in zip(groups, heads, strict=True)],
        FormRows(list(form_rows(worksheet, measures, nil_supplements=True)), basis),
    )


def standard_table(journey: Journey, base_speeds: Sequence[float]) -> Table:
    speed, locomotive = (
        measures_in_use().speed,
        journey.makeups[0].engines.locomotives[0],
    )
    usual = [
        each
        for each in usual_speeds_ms(locomotive, speed.scale)
        if each >= 0.45 * locomotive.top_speed_ms
    ]
    timings = standard_timings(
        journey, [each * speed.scale for each in base_speeds if each >= 5] or usual
    )
    mass = measures_in_use().mass.rounded(0)
    why = tr("What it keeps at this speed on the level, and still takes up the steepest row.")
    rows = [
        [
            Cell(tr("Load"), bold=True, left=True),
            *(Cell(mass.text(t.load_kg), why, bold=True) for t in timings),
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
    heads = [
        f"{vehicle_text(locomotive.name)} [min]",
        *(speed.text(each.base_speed_ms) for each in timings),
    ]
    return heads, rows


def comparison_table(journey: Journey) -> Table:
    rows, comparisons = [], compare_methods(Worksheet(journey))
    for each in comparisons:
        whole, odd = each is comparisons[-1], each.is_notable
        name = (
            tr("Whole run")
            if whole
            else f"{journey.stations[each.first].name} – {journey.stations[each.last].name}"
        )
        difference = "–"
        if math.isfinite(each.difference):
            difference = f"{format_fixed(100 * each.difference, 1, signed=True)} %"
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
    return heads, rows
