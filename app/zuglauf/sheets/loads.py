"""A locomotive's load table and chart, and what the line asks of loads and brakes."""

import math
from collections.abc import Iterator

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.common.measures import PERMILLE, TONNES, WHOLE_TONNES
from zuglauf.common.notation import format_ratio
from zuglauf.common.steps import multiples, round_step
from zuglauf.core.brakes import Footing, section_need
from zuglauf.core.line_loads import ruling_rise
from zuglauf.core.loads import USUAL_GRADIENTS_PERMILLE, load_table, usual_speeds_ms
from zuglauf.core.route import route_of
from zuglauf.core.sections import Section, brake_sections, weight_sections
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.model.vehicles import Locomotive
from zuglauf.sheets.job import Job, NothingToPrintError, Sheet
from zuglauf.sheets.labels import Labels
from zuglauf.sheets.page import BLACK, HAIR_MM, THIN_MM, Align, Box, Page, Stroke, Text
from zuglauf.sheets.table import Cell, Column, Flow, Row
from zuglauf.sheets.wording import footing_text, load_text, need_text, ruling_text

_CHART_MM = 88.0


def load_sheets(job: Job) -> Iterator[Sheet]:
    project = job.analysis.project
    used = {working.train.locomotive_id for working in job.chosen}
    locomotives = [each for each in project.locomotives if each.id == job.settings.locomotive_id]
    locomotives = (
        locomotives or [e for e in project.locomotives if e.id in used] or [*project.locomotives]
    )
    if not locomotives:
        raise NothingToPrintError(tr("The project has no locomotive."))
    for number, locomotive in enumerate(locomotives):
        job.progress(number, len(locomotives))
        yield locomotive.name, _sheet(job, locomotive)


def _sheet(job: Job, locomotive: Locomotive) -> list[Page]:
    speed = job.line.measures.speed.rounded(0)
    speeds_ms = usual_speeds_ms(locomotive, speed.scale)
    top_speed = tr("top speed {speed}", speed=speed.text(locomotive.top_speed_ms))
    facts = f"{TONNES.text(locomotive.mass_kg)} · {top_speed}"
    flow = Flow(job.frame(SheetKind.LOADS, locomotive.name, [facts]))

    def speed_columns(group: str) -> list[Column]:
        group = f"{group} {speed.unit}"
        return [
            Column(speed.figure(each), group=group, ruled=not i) for i, each in enumerate(speeds_ms)
        ]

    def loads(gradient: float) -> list[Cell]:
        cells = load_table(locomotive, [gradient], speeds_ms)[0]
        return [
            Cell(load_text(c), c.at_adhesion_limit, c.at_adhesion_limit, c.extrapolated)
            for c in cells
        ]

    def heading(text: str, room_mm: float = 35) -> None:
        flow.advance(2)
        flow.need(room_mm)
        flow.note(text, 10.5, bold=True)
        flow.advance(1)

    tonnes = speed_columns(tr("Tonnes hauled at"))
    rows = [Row([PERMILLE.figure(g), format_ratio(g), *loads(g)]) for g in USUAL_GRADIENTS_PERMILLE]
    flow.table(
        [Column("‰", group=tr("Gradient")), Column("1:n", group=tr("Gradient")), *tonnes], rows, 8.5
    )
    flow.note(
        tr(
            "Bold: at the adhesion limit. In brackets: more than a goods train's axle limit. "
            "Grey: estimated effort."
        )
    )
    flow.note(locomotive.source)
    height_mm = min(_CHART_MM, 0.5 * flow.page.height_mm)
    flow.need(height_mm + 4)
    _chart(
        job,
        flow.page,
        flow.room._replace(top=flow.room.top + 4, bottom=flow.room.top + height_mm),
        locomotive,
    )
    flow.advance(height_mm + 2)

    routes = [route_of(job.line, reverse) for reverse in (False, True)]
    heading(tr("Loads on {line}", line=job.line.name))
    rows = [
        Row([_name(section), PERMILLE.figure(rise), *loads(rise)], ruled=not index)
        for route in routes
        for index, section in enumerate(weight_sections(route))
        for rise in [ruling_rise(route, section.start_m, section.end_m).permille]
    ]
    flow.table(
        [
            Column(tr("Weight section"), Align.LEFT, wraps=True),
            Column(f"{tr('Ruling rise')} ‰"),
            *tonnes,
        ],
        rows,
        8,
    )
    flow.note(tr("The ruling rise is the steepest over 1000 m, with the resistance of its curves."))

    heading(tr("Brakes on {line}", line=job.line.name))
    rows, footings = [], set[Footing]()
    for route in routes:
        for index, section in enumerate(brake_sections(route)):
            needs = [
                section_need(job.line.brakes, v, section.rise_permille, section.fall_permille)
                for v in speeds_ms
            ]
            footings |= {need.footing for need in needs}
            rows.append(
                Row([_name(section), ruling_text(section), *map(need_text, needs)], ruled=not index)
            )
    leading = [
        Column(tr("Brake section"), Align.LEFT, wraps=True),
        Column(f"{tr('Ruling gradient')} ‰"),
    ]
    flow.table([*leading, *speed_columns(tr("Percentage to be braked at"))], rows, 8)
    for footing in sorted(footings - {Footing.TABLE}):
        flow.note(f"* {footing_text(footing)}")
    return flow.pages


def _name(section: Section) -> str:
    return f"{section.first.name} – {section.last.name}"


def _chart(job: Job, page: Page, room: Box, locomotive: Locomotive) -> None:
    speed, box = (
        job.line.measures.speed,
        Box(room.left + 12, room.top, room.right - 3, room.bottom - 6),
    )
    speeds_ms = np.linspace(0, locomotive.top_speed_ms, 81).tolist()
    table = load_table(locomotive, USUAL_GRADIENTS_PERMILLE, speeds_ms)
    top_kg = 1.08 * max(
        1e4, *(cell.load_kg for row in table for cell in row if math.isfinite(cell.load_kg))
    )

    def at(speed_ms: float, load_kg: float) -> tuple[float, float]:
        return box.left + box.width * speed_ms / speeds_ms[-1], box.bottom - box.height * min(
            load_kg / top_kg, 1
        )

    axes = Labels(page, room._replace(top=room.top - 2))
    axes.place(Text(box.left - 1.5, box.top + 2, "t", 7, True, Align.RIGHT))
    axes.place(Text(box.right, box.bottom + 3.5, speed.unit, 7, True, Align.RIGHT))
    for figure in multiples(
        round_step(speeds_ms[-1] / speed.scale / 14), 0, speeds_ms[-1] / speed.scale
    ):
        x = at(figure * speed.scale, 0)[0]
        page.rule((x, box.top), (x, box.bottom), HAIR_MM, "#b8b8b8")
        axes.place(Text(x, box.bottom + 3.5, f"{figure:g}", 7, align=Align.CENTRE))
    for load_kg in multiples(round_step(top_kg / 12), 0, top_kg):
        y = at(0, load_kg)[1]
        page.rule((box.left, y), (box.right, y), HAIR_MM, "#b8b8b8")
        axes.place(
            Text(box.left - 1.5, y + 0.8, WHOLE_TONNES.figure(load_kg), 7, align=Align.RIGHT)
        )
    page.frame(box)
    labels = Labels(page, box)
    for gradient, row in zip(USUAL_GRADIENTS_PERMILLE, table, strict=True):
        points = [at(cell.speed_ms, cell.load_kg) for cell in row]
        page.strokes.append(Stroke(points, 0.3))
        labels.place_first(Text(x, y - 0.7, PERMILLE.text(gradient), 6) for x, y in points[1:60:6])
    limit = [at(c.speed_ms, c.axle_limit_kg) for c in table[0] if c.axle_limit_kg < top_kg]
    slipping = [
        [at(c.speed_ms, top_kg), at(c.speed_ms, 0)] for c in table[0] if c.at_adhesion_limit
    ][-1:]
    keys = [
        (limit, (2.0, 1.0), tr("axle limit of goods trains")),
        *((each, (0.4, 0.8), tr("adhesion limit")) for each in slipping),
    ]
    for row_number, (points, dashes, name) in enumerate(each for each in keys if each[0]):
        y = box.top + 4 + 3.5 * row_number
        page.strokes += [
            Stroke(each, 1.6 * THIN_MM, BLACK, dashes)
            for each in (points, [(box.right - 12, y - 0.8), (box.right - 2, y - 0.8)])
        ]
        labels.place(Text(box.right - 13.5, y, name, 7, align=Align.RIGHT))
