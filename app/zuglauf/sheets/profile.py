"""The longitudinal section at true scales, continued over pages."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_ratio
from zuglauf.core.arrays import Floats
from zuglauf.core.earthwork import open_stretches
from zuglauf.core.route import route_of
from zuglauf.model.line import GradientPoint, Line, StationKind
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.sheets.fonts import leading_mm, wrap
from zuglauf.sheets.job import Job, Sheet
from zuglauf.sheets.labels import Labels, fitting_size
from zuglauf.sheets.page import (
    BLACK,
    GREY,
    HAIR_MM,
    PALE,
    THICK_MM,
    THIN_MM,
    Align,
    Box,
    Page,
    Point,
    Stroke,
    Text,
)
from zuglauf.sheets.wording import chainage_marks

_CAPTIONS_MM, _NAMES_MM, _BLOCK_MM, _FOOTROOM_MM = 24.0, 22.0, 12.0, 5.0
_MOST_PAGES = 2000
_SMALL_PT = 6.0


def _curve(points: tuple[GradientPoint, ...]) -> tuple[Floats, Floats]:
    return np.array([p.position_m for p in points], float), np.array(
        [p.elevation_m for p in points], float
    )


def _cut(curve: tuple[Floats, Floats], start_m: float, end_m: float) -> tuple[Floats, Floats]:
    xs, ys = curve
    if not len(xs) or (start_m := max(start_m, xs[0])) >= (end_m := min(end_m, xs[-1])):
        return xs[:0], ys[:0]
    inside: Floats = np.r_[start_m, xs[(xs > start_m) & (xs < end_m)], end_m]
    return inside, np.interp(inside, xs, ys)


def profile_sheets(job: Job) -> Iterator[Sheet]:
    line, settings = job.line, job.settings
    frame = job.frame(SheetKind.PROFILE, line.name, wide=True)
    frame = replace(frame, imprint="Zuglauf")  # the title block has the rest
    curves = _curve(line.profile), _curve(line.ground)
    pages, start_m = list[Page](), line.start_m
    while start_m < line.end_m - 1e-6:
        job.progress(round(start_m - line.start_m), round(line.end_m - line.start_m) + 1)
        page, room = frame.new_page()
        drawing = _Drawing(
            line,
            page,
            room,
            *curves,
            1000 / settings.length_scale,
            1000 / settings.height_scale,
            start_m,
        )
        if len(pages) >= _MOST_PAGES or not drawing.fit():
            raise ZuglaufError(
                tr("The line does not fit this paper at these scales. Choose smaller ones.")
            )
        drawing.draw(len(pages) + 1)
        _title_block(job, page, room._replace(top=room.bottom - _BLOCK_MM), drawing, len(pages) + 1)
        pages.append(page)
        start_m = drawing.end_m
    yield line.name, pages


def _title_block(job: Job, page: Page, box: Box, drawing: "_Drawing", number: int) -> None:
    line, settings = job.line, job.settings
    fields = (
        (tr("Railway"), job.railway, 3.0),
        (tr("Section"), f"{line.place(drawing.start_m)} – {line.post(drawing.end_m)}", 2.2),
        (tr("Lengths"), f"1:{settings.length_scale:,}".replace(",", "\u202f"), 1.1),
        (tr("Heights"), f"1:{settings.height_scale:,}".replace(",", "\u202f"), 1.1),
        (tr("Author"), settings.author, 2.0),
        (tr("Valid from"), settings.valid_from, 1.3),
        (tr("Sheet"), str(number), 0.7),
    )
    left = max(box.left, box.right - 270)
    unit = (box.right - left) / sum(share for *_, share in fields)
    page.frame(Box(left, box.top + 2, box.right, box.bottom), THICK_MM)
    for head, text, share in fields:
        page.rule((left, box.top + 2), (left, box.bottom))
        page.texts.append(
            Text(
                left + 1.2,
                box.top + 5,
                head,
                fitting_size(head, share * unit - 2.4, _SMALL_PT),
                colour=GREY,
            )
        )
        size = fitting_size(text, share * unit - 2.4, 9, True)
        page.texts += [Text(left + 1.2, box.bottom - 2.2, text, size, True)] * bool(text)
        left += share * unit


@dataclass
class _Drawing:
    line: Line
    page: Page
    room: Box
    rail: tuple[Floats, Floats]
    ground: tuple[Floats, Floats]
    along: float  # mm a metre
    up: float
    start_m: float
    end_m: float = 0.0
    datum_m: float = 0.0

    @property
    def bands(self) -> list[tuple[str, float]]:
        measures = self.line.measures
        ground = [(f"{tr('Ground')} {measures.length.unit}", 10.0)] * bool(self.line.ground)
        return [
            (f"{tr('Gradient')} ‰", 8.0),
            (f"{tr('Rail level')} {measures.length.unit}", 10.0),
            *ground,
            (tr("Curves"), 7.0),
            (f"{tr('Limits')} {measures.speed.unit}", 7.0),
            (f"{tr('Chainage')} {measures.distance.unit}", 6.0),
        ]

    @property
    def base(self) -> float:
        return self.room.bottom - _BLOCK_MM - sum(height for _, height in self.bands)

    def x(self, position_m: float) -> float:
        return self.room.left + _CAPTIONS_MM + (position_m - self.start_m) * self.along

    def y(self, height_m: float) -> float:
        return self.base - (height_m - self.datum_m) * self.up

    def points(self, xs: Floats, ys: Floats) -> list[Point]:
        return [(self.x(x), self.y(y)) for x, y in zip(xs.tolist(), ys.tolist(), strict=True)]

    def fit(self) -> bool:
        """The page ends on a round figure, and sooner if its heights would not fit."""
        unit_m, height_unit_m = self.line.measures.distance.scale, self.line.measures.length.scale
        step_m = unit_m * 10 ** math.floor(math.log10(50 / self.along / unit_m)) / 2
        datum_step_m = height_unit_m * 10 ** math.floor(math.log10(12 / self.up / height_unit_m))
        reach_m = (self.room.width - _CAPTIONS_MM - 5) / self.along
        for steps in range(int(reach_m / step_m), 0, -1):
            self.end_m = min(self.start_m + steps * step_m, self.line.end_m)
            heights = np.concatenate(
                [_cut(c, self.start_m, self.end_m)[1] for c in (self.rail, self.ground)]
            )
            self.datum_m = datum_step_m * math.floor(
                (heights.min() - _FOOTROOM_MM / self.up) / datum_step_m
            )
            if self.y(heights.max()) >= self.room.top + _NAMES_MM * self.room.height / 160:
                return True
        return False

    def draw(self, number: int) -> None:
        page, line, length = self.page, self.line, self.line.measures.length
        left, right, base = self.x(self.start_m), self.x(self.end_m), self.base
        self._section()
        datum = tr("Datum {height}", height=length.rounded(1).text(self.datum_m))
        page.texts.append(
            Text(self.room.left, base - 1.2, datum, fitting_size(datum, _CAPTIONS_MM - 2, 7))
        )
        boxes, top = [], base
        for caption, height in self.bands:
            boxes.append(Box(left, top, right, top + height))
            size = fitting_size(caption, _CAPTIONS_MM - 3, 7)
            page.texts.append(Text(self.room.left + 1.2, top + height / 2 + 0.9, caption, size))
            page.rule((self.room.left, top), (right, top))
            top += height
        page.frame(Box(self.room.left, base, right, top), THICK_MM * 0.8)
        page.rule((left, base), (left, top), THICK_MM * 0.8)
        self._gradients(boxes[0])
        for box, curve in zip(boxes[1:-3], (self.rail, self.ground), strict=False):
            self._levels(box, curve)
        self._curves(boxes[-3])
        self._limits(boxes[-2])
        self._chainage(boxes[-1])
        for x, position_m, other, side in (
            (left, self.start_m, number - 1, -1.2),
            (right, self.end_m, number + 1, 3),
        ):
            if line.start_m < position_m < line.end_m:
                page.strokes.append(
                    Stroke([(x, self.room.top), (x, base)], THIN_MM, BLACK, (4, 1, 0.5, 1))
                )
                note = tr("Match line, sheet {number}", number=other)
                page.texts.append(
                    Text(x + side, self.room.top, note, _SMALL_PT, align=Align.RIGHT, angle=90)
                )

    def _section(self) -> None:
        page, line = self.page, self.line
        xs, ys = _cut(self.rail, self.start_m, self.end_m)
        ground = _cut(self.ground, self.start_m, self.end_m)
        for start_m, end_m in open_stretches(line):
            if len(both := _cut(ground, start_m, end_m)[0]):
                both = np.unique(np.r_[both, xs[(xs > both[0]) & (xs < both[-1])]])
                rail, earth = np.interp(both, xs, ys), np.interp(both, *ground)
                for other, shade in (
                    (np.maximum(rail, earth), "#c4c4c4"),
                    (np.minimum(rail, earth), PALE),
                ):
                    page.strokes.append(
                        Stroke(
                            self.points(both, rail) + self.points(both, other)[::-1], 0, fill=shade
                        )
                    )
        page.strokes.append(Stroke(self.points(*ground), THIN_MM, GREY))
        for x, y in self.points(xs[1:-1], ys[1:-1]):
            page.rule((x, y), (x, self.base), HAIR_MM, "#999999")
        page.strokes.append(Stroke(self.points(xs, ys), 0.55))
        labels = Labels(
            page,
            Box(self.x(self.start_m) - 0.8, self.room.top, self.x(self.end_m) + 0.8, self.base),
        )
        self._stations(labels)
        for stretches, name, lift in (
            (line.tunnels, tr("Tunnel"), -1.6),
            (line.bridges, tr("Bridge"), 1.2),
            (line.double_track, "", 0.7),
        ):
            for stretch in stretches:
                if points := self.points(*_cut((xs, ys), stretch.start_m, stretch.end_m)):
                    beside = [(x, y + lift) for x, y in points]
                    page.strokes.append(
                        Stroke([points[0], *beside, points[-1]] if name else beside, THIN_MM * 1.4)
                    )
                    length = line.measures.length.rounded(0).text(stretch.end_m - stretch.start_m)
                    text = f"{name} {length}"
                    y = (
                        min(y for _, y in beside) - 1.2
                        if lift < 0
                        else max(y for _, y in beside) + 2.8
                    )
                    labels.place(
                        *[
                            Text(
                                (points[0][0] + points[-1][0]) / 2,
                                y,
                                text,
                                _SMALL_PT,
                                align=Align.CENTRE,
                            )
                        ]
                        * bool(name)
                    )

    def _stations(self, labels: Labels) -> None:
        line = self.line
        here = [each for each in line.stations if self.start_m <= each.position_m <= self.end_m]
        for station in sorted(here, key=lambda each: each.kind != StationKind.STATION):
            x, y = self.x(station.position_m), self.y(line.elevation_m(station.position_m))
            major, room_mm = station.kind == StationKind.STATION, y - self.room.top - 3.5
            self.page.strokes.append(
                Stroke([(x, y), (x, self.room.top)], THIN_MM, BLACK, () if major else (1.5, 1))
            )
            text = f"{station.name}  {line.post(station.position_m)}"
            size = fitting_size(text, 1.7 * room_mm, 8, major)
            lines = wrap(text, room_mm, size, major)
            leading = leading_mm(size)
            for first_x in (x - 1 - leading * (len(lines) - 1), x + leading):
                first = Text(first_x, self.room.top + 0.3, lines[0], size, major, Align.RIGHT, 90)
                if labels.place(first):
                    for row, more in enumerate(lines[1:], 1):
                        labels.place(first._replace(x=first_x + row * leading, text=more))
                    break

    def _gradients(self, box: Box) -> None:
        line, labels = self.line, Labels(self.page, box)
        for index in range(
            line.gradient_index(self.start_m), line.gradient_index(self.end_m - 1e-6) + 1
        ):
            first, last = (point.position_m for point in line.profile[index : index + 2])
            left, right = self.x(max(first, self.start_m)), self.x(min(last, self.end_m))
            permille, middle = line.gradient_permille(index), (left + right) / 2
            self.page.rule((right, box.top), (right, box.bottom), HAIR_MM)
            figure = f"{permille:+z.1f}".replace("-", "−") if abs(permille) >= 0.05 else "0"
            upper = Text(
                middle,
                box.top + 3.3,
                f"{figure}  ({format_ratio(permille)})",
                7,
                True,
                Align.CENTRE,
            )
            lower = Text(
                middle,
                box.bottom - 1.3,
                line.measures.length.rounded(0).text(last - first),
                _SMALL_PT,
                align=Align.CENTRE,
            )
            upright = Text(
                middle + 0.75, box.top + box.height / 2, figure, _SMALL_PT, False, Align.CENTRE, 90
            )
            if labels.place(
                *(t for t in (upper, upper._replace(text=figure)) if t.width + 1 < right - left)
            ):
                labels.place(*[lower] * (lower.width + 1 < right - left))
            elif right - left > 2.2:
                labels.place(upright)

    def _levels(self, box: Box, curve: tuple[Floats, Floats]) -> None:
        """Of rail and ground alike, at the gradient points."""
        labels, unit = Labels(self.page, box), self.line.measures.length
        xs, ys = curve
        marks = (
            position_m
            for position_m, _ in chainage_marks(self.line, self.start_m, self.end_m, 9 / self.along)
        )
        for position_m in (*_cut(self.rail, self.start_m, self.end_m)[0].tolist(), *marks):
            if xs[0] <= position_m <= xs[-1]:
                text = f"{np.interp(position_m, xs, ys) / unit.scale:z.2f}"
                x = min(max(self.x(position_m) + 0.7, box.left + 2.1), box.right - 0.8)
                labels.place(
                    Text(
                        x,
                        box.top + box.height / 2,
                        text,
                        fitting_size(text, box.height - 1, _SMALL_PT),
                        False,
                        Align.CENTRE,
                        90,
                    )
                )

    def _curves(self, box: Box) -> None:
        middle, labels = box.top + box.height / 2, Labels(self.page, box)
        points = [(box.left, middle)]
        for curve in self.line.curves:
            if curve.start_m < self.end_m and curve.end_m > self.start_m:
                left, right = (
                    max(self.x(curve.start_m), box.left),
                    min(self.x(curve.end_m), box.right),
                )
                y = middle + (2.2 if curve.left_hand else -2.2)
                points += [(left, middle), (left, y), (right, y), (right, middle)]
                radius = self.line.measures.length.rounded(0).figure(curve.radius_m)
                label = Text(
                    (left + right) / 2,
                    middle + (-0.7 if curve.left_hand else 2.4),
                    f"R {radius}",
                    _SMALL_PT,
                    align=Align.CENTRE,
                )
                labels.place(
                    *(
                        t
                        for t in (label, label._replace(text=radius))
                        if t.width < right - left + 1.5
                    )
                )
        self.page.strokes.append(Stroke([*points, (box.right, middle)], THIN_MM * 1.4))

    def _limits(self, box: Box) -> None:
        """Where the directions differ: outward above, return below."""
        outward, back = route_of(self.line, False).limit, route_of(self.line, True).limit.mirrored()
        speed, labels = self.line.measures.speed.rounded(0), Labels(self.page, box)
        for start_m, end_m, _ in outward.combined(back, np.minimum).pieces(
            self.start_m, self.end_m
        ):
            left, right = self.x(start_m), self.x(end_m)
            self.page.rule((right, box.top), (right, box.bottom), HAIR_MM)
            speeds = [each.value_at((start_m + end_m) / 2) for each in (outward, back)]
            texts = [speed.figure(each) if math.isfinite(each) else "–" for each in speeds]
            rows = (
                [(texts[0], 4.4, 7.0)]
                if texts[0] == texts[1]
                else [(f"{texts[0]} ›", 2.8, _SMALL_PT), (f"‹ {texts[1]}", 5.9, _SMALL_PT)]
            )
            for text, y, size in rows:
                label = Text((left + right) / 2, box.top + y, text, size, align=Align.CENTRE)
                upright = label._replace(
                    x=label.x + 0.7, y=box.top + 3.5, angle=90, size_pt=_SMALL_PT
                )
                labels.place(
                    *[label] * (label.width + 0.6 < right - left),
                    *[upright] * (len(rows) == 1 and right - left > 2.2),
                )

    def _chainage(self, box: Box) -> None:
        labels = Labels(self.page, box)
        for position_m, _ in chainage_marks(self.line, self.start_m, self.end_m, 2.5 / self.along):
            self.page.rule(
                (self.x(position_m), box.top), (self.x(position_m), box.top + 0.9), HAIR_MM
            )
        for jump in self.line.chainage.jumps:
            text = f"{self.line.post(jump.position_m - 1e-6)} = {self.line.post(jump.position_m)}"
            labels.place(
                Text(self.x(jump.position_m), box.bottom - 1.2, text, _SMALL_PT, True, Align.CENTRE)
            )
        for position_m, text in chainage_marks(
            self.line, self.start_m, self.end_m, 25 / self.along
        ):
            x = self.x(position_m)
            self.page.rule((x, box.top), (x, box.top + 2))
            label = Text(x, box.bottom - 1.2, text, 7, True, Align.CENTRE)
            labels.place(
                label,
                label._replace(x=x + 0.8, align=Align.LEFT),
                label._replace(x=x - 0.8, align=Align.RIGHT),
            )
