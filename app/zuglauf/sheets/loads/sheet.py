"""A locomotive's load table and chart, and what the line asks of loads and brakes."""

import math
from collections.abc import Iterator
from dataclasses import replace

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import mark, tr
from zuglauf.common.measures import measures_in_use
from zuglauf.core.findings.applying import has_brake_figures
from zuglauf.core.running.line_loads import ruling_rise
from zuglauf.core.track.brakes import Footing, section_need
from zuglauf.core.track.directed_line import directed_line
from zuglauf.core.track.sections import Section, brake_sections, weight_sections
from zuglauf.core.vehicles.loads import (
    USUAL_GRADIENTS_PERMILLE,
    AxleLimit,
    axle_limit_for,
    load_table,
    usual_speeds_ms,
)
from zuglauf.core.vehicles.old_rules import brake_table_applies
from zuglauf.core.vehicles.words.wagons import usual_wagons_text
from zuglauf.model.line import Line
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.model.vehicles import Locomotive
from zuglauf.sheets.job import Job, NothingToPrintError, Sheet
from zuglauf.sheets.loads.chart import draw_load_chart
from zuglauf.sheets.loads.particulars import particulars_table
from zuglauf.sheets.paper.columns import Cell, Column
from zuglauf.sheets.paper.fields import Field
from zuglauf.sheets.paper.page import PALE, Align
from zuglauf.sheets.paper.table import Flow, Row, Rule, Table, hanging
from zuglauf.sheets.wording import footing_text, load_text, need_text, ratio_text, ruling_text

_LEAST_CHART_MM, _MOST_CHART_MM = 85.0, 150.0


def load_sheets(job: Job) -> Iterator[Sheet]:
    project, every = job.analysis.project, job.analysis.project.locomotives
    used = {timed_train.train.locomotive_id for timed_train in job.chosen}
    locomotives = [each for each in every if each.id == job.settings.locomotive_id]
    locomotives = locomotives or [each for each in every if each.id in used] or list(every)
    if not locomotives:
        raise NothingToPrintError(tr("The project has no locomotive."))
    for number, locomotive in enumerate(locomotives):
        job.progress(number, len(locomotives))
        measures = job.line.measures
        axle_limit = axle_limit_for(project, job.line, locomotive)
        speed, tables = measures.speed, _Tables(job.line, locomotive, axle_limit)
        fields = [
            Field(tr("Mass"), measures.mass.text(locomotive.mass_kg)),
            Field(tr("Adhesive mass"), measures.mass.text(locomotive.adhesive_mass_kg)),
            Field(tr("Top speed"), speed.text(locomotive.top_speed_ms)),
        ]
        name, details = vehicle_text(locomotive.name), [job.line.name] * bool(project.junctions)
        flow = Flow(replace(job.frame(SheetKind.LOADS, name, details), fields=fields))
        flow.table(tables.by_gradient())
        flow.need(_LEAST_CHART_MM)
        bottom = min(flow.room.bottom, flow.room.top + _MOST_CHART_MM)
        draw_load_chart(
            flow.page, flow.room._replace(bottom=bottom), locomotive, measures, axle_limit
        )
        flow.go_to(bottom + 5)
        if particulars := particulars_table(locomotive, measures):
            flow.table(particulars)
        for line in _lines_of(job):
            tables = _Tables(line, locomotive, axle_limit_for(project, line, locomotive))
            flow.table(tables.by_section())
            brakes, footings = tables.brakes()
            if Footing.NO_RULE in footings or _asks_for_brakes(job, line, locomotive):
                flow.table(brakes)
        yield f"{name} · {job.line.name}" if job.among else name, flow.pages


def _lines_of(job: Job) -> list[Line]:
    """Each line by itself, as far as a corridor runs over it, so that its own rules hold."""
    project = job.analysis.project
    traversals = project.course(job.line.id).traversals
    return [project.laid(project.network.course([each])) for each in traversals]


def _asks_for_brakes(job: Job, line: Line, locomotive: Locomotive) -> bool:
    return brake_table_applies(job.analysis.project, line, (locomotive,)) or any(
        has_brake_figures(each.schedule.journey)
        for each in job.chosen
        if each.train.locomotive_id == locomotive.id
    )


class _Tables:
    def __init__(self, line: Line, locomotive: Locomotive, axle_limit: AxleLimit) -> None:
        self._line, self._locomotive, self._axle_limit = line, locomotive, axle_limit
        self._measures = measures = measures_in_use()
        self._gradient, self._speed = measures.gradient, measures.speed
        self._speeds_ms = usual_speeds_ms(locomotive, self._speed.scale)
        self._directed = [directed_line(line, reverse=reverse) for reverse in (False, True)]
        hauled = (
            mark("Tons hauled at {unit}") if measures.imperial else mark("Tonnes hauled at {unit}")
        )
        self._tonnes = self._by_speed(tr(hauled, unit=self._speed.unit))
        legend = [
            tr("All loads are for {wagons}.", wagons=usual_wagons_text(locomotive)),
            tr("Shaded: at the adhesion limit. Grey: estimated effort."),
        ]
        if axle_limit(0) < math.inf:
            legend.append(tr("In brackets: more than a goods train's axle limit."))
        self._legend = " ".join(legend)

    def _by_speed(self, group: str) -> list[Column]:
        return [
            Column(self._speed.figure(each), group=group, ruled=not index, even=True, bold=True)
            for index, each in enumerate(self._speeds_ms)
        ]

    def _loads(self, permille: float) -> list[Cell]:
        return [
            hanging(
                Cell(load_text(c), fill=PALE if c.at_adhesion_limit else None, faint=c.extrapolated)
            )
            for c in load_table(self._locomotive, [permille], self._speeds_ms, self._axle_limit)[0]
        ]

    def by_gradient(self) -> Table:
        rows, both = [], not self._measures.imperial
        for each in USUAL_GRADIENTS_PERMILLE:
            name = Cell(self._gradient.fixed(each), bold=True)
            rows.append(Row([name, *[ratio_text(each)] * both, *self._loads(each)]))
        leading = [Column(head, group=tr("Gradient")) for head in ("‰", "1:n")]
        leading = leading if both else [Column(tr("Gradient"))]
        notes = [self._legend, *filter(None, [vehicle_text(self._locomotive.source)])]
        return Table([*leading, *self._tonnes], rows, 8.5, notes=notes)

    def by_section(self) -> Table:
        rows = [
            _row(section, index, self._gradient.fixed(rise), self._loads(rise))
            for directed in self._directed
            for index, section in enumerate(weight_sections(directed))
            for rise in [ruling_rise(directed, section.start_m, section.end_m).permille]
        ]
        columns = [*self._leading(tr("Weight section"), tr("Ruling rise")), *self._tonnes]
        note = tr(
            "The ruling rise is the steepest over {length}, with the resistance of its curves.",
            length=self._measures.length.rounded(0).text(1000),
        )
        return Table(
            columns, rows, 8, tr("Loads on {line}", line=self._line.name), [note, self._legend]
        )

    def brakes(self) -> tuple[Table, set[Footing]]:
        rows, footings = [], set[Footing]()
        for directed in self._directed:
            for index, section in enumerate(brake_sections(directed)):
                ruling = (section.rise_permille, section.fall_permille)
                needs = [section_need(self._line.brakes, each, *ruling) for each in self._speeds_ms]
                footings |= {need.footing for need in needs}
                cells = [hanging(Cell(need_text(need))) for need in needs]
                rows.append(_row(section, index, ruling_text(section), cells))
        columns = self._leading(tr("Brake section"), tr("Ruling gradient"))
        columns += self._by_speed(tr("Percentage to be braked at {unit}", unit=self._speed.unit))
        notes = [f"* {footing_text(each)}" for each in sorted(footings - {Footing.TABLE})]
        return Table(
            columns, rows, 8, tr("Brakes on {line}", line=self._line.name), notes
        ), footings

    def _leading(self, section: str, ruling: str) -> list[Column]:
        ruling = f"{ruling} {self._gradient.unit}".strip()
        return [Column(section, Align.LEFT, wraps=True, share=3), Column(ruling, share=0)]


def _row(section: Section, index: int, ruling: str, cells: list[Cell]) -> Row:
    name = f"{section.first.name} – {section.last.name}"
    return Row([name, ruling, *cells], Rule.FAINT if index else Rule.HEAVY)
