"""Load against speed, a curve a gradient. Loads are on a ratio scale, which parts the curves."""

import math

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.common.measures import Measures
from zuglauf.common.notation import format_number
from zuglauf.common.steps import multiples, round_step
from zuglauf.core.vehicles.loads import USUAL_GRADIENTS_PERMILLE, AxleLimit, load_table
from zuglauf.model.vehicles import Locomotive
from zuglauf.sheets.paper.clipping import clipped
from zuglauf.sheets.paper.key import set_key
from zuglauf.sheets.paper.labels import Labels
from zuglauf.sheets.paper.page import (
    GREY,
    HAIR_MM,
    LIGHT,
    PALE,
    Align,
    Box,
    Page,
    Point,
    Stroke,
    Text,
)

_CURVE, _AXLES = Stroke([], 0.35), Stroke([], 0.35, GREY, (1.8, 0.9))
_SLIPPING = Stroke([], 0, fill=PALE)
# Of the load axis. Where they crowd, the top one and then the earlier ones are written.
_FIGURES = [n * 10**power for n in (1, 2, 5, 3, 4, 6, 8) for power in range(7)]
_RANGE = 120  # from the least load shown to the greatest


def draw_load_chart(
    page: Page, room: Box, locomotive: Locomotive, measures: Measures, axle_limit: AxleLimit
) -> None:
    top_ms, speed, mass = locomotive.top_speed_ms, measures.speed, measures.mass
    table = load_table(
        locomotive, USUAL_GRADIENTS_PERMILLE, np.linspace(0, top_ms, 241).tolist(), axle_limit
    )
    most_kg = 1.05 * max(1e4, *(c.load_kg for row in table for c in row if c.load_kg < math.inf))
    top_kg = min(
        (each * mass.scale for each in _FIGURES if each * mass.scale >= most_kg), default=most_kg
    )
    slipping_ms = max((c.speed_ms for c in table[0] if c.at_adhesion_limit), default=0)
    limited = [cell for cell in table[0] if cell.axle_limit_kg < top_kg]
    key = [(_CURVE, tr("load on a gradient"))]
    key += [(_AXLES, tr("axle limit of goods trains"))] * bool(limited)
    key += [(_SLIPPING, tr("at the adhesion limit"))] * bool(slipping_ms)
    bottom = set_key(page, key, room._replace(left=room.left + 11))
    box = Box(room.left + 11, room.top + 5, room.right, bottom - 6)

    def at(speed_ms: float, load_kg: float) -> Point:
        down = math.log(top_kg / min(max(load_kg, 1), top_kg), _RANGE)
        return box.left + box.width * speed_ms / top_ms, box.top + box.height * down

    page.frame(box._replace(right=at(slipping_ms, 0)[0]), 0, PALE)
    axes = Labels(page, room)
    axes.place([Text(box.left - 1.5, box.top - 2.4, mass.unit, 7, bold=True, align=Align.RIGHT)])
    axes.place([Text(box.right, box.bottom + 3.5, speed.unit, 7, bold=True, align=Align.RIGHT)])
    for figure in multiples(round_step(top_ms / speed.scale / 14), 0, top_ms / speed.scale):
        x = at(figure * speed.scale, 0)[0]
        page.rule((x, box.top), (x, box.bottom), HAIR_MM, LIGHT)
        axes.place([Text(x, box.bottom + 3.5, format_number(figure), 7, align=Align.CENTRE)])
    for tonnes in sorted(_FIGURES, key=lambda each: each * mass.scale != top_kg):
        if top_kg / _RANGE <= tonnes * mass.scale <= top_kg:
            y = at(0, tonnes * mass.scale)[1]
            page.rule((box.left, y), (box.right, y), HAIR_MM, LIGHT)
            axes.place([Text(box.left - 1.5, y + 0.8, str(tonnes), 7, align=Align.RIGHT)])
    page.strokes.append(_AXLES._replace(points=[at(c.speed_ms, c.axle_limit_kg) for c in limited]))
    curves = [clipped([at(cell.speed_ms, cell.load_kg) for cell in row], box) for row in table]
    page.strokes += [_CURVE._replace(points=each) for each in curves]
    page.frame(box, 0.35)
    labels = Labels(page, box)
    for gradient, points in zip(USUAL_GRADIENTS_PERMILLE, curves, strict=True):
        name = measures.gradient.text(gradient)
        places = (
            Text(x, y + 0.8, name, 6.5, bold=True, align=Align.CENTRE) for x, y in points[10::14]
        )
        labels.place(places, backed=True)
