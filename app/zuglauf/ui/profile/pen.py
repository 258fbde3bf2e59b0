"""Drawing a profile or a ground line click by click, with values typed on the way."""

import re
from contextlib import suppress
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QPainter

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import parse_gradient, parse_number
from zuglauf.common.units import CHAIN, FOOT, KM, MILE
from zuglauf.model import edit_line
from zuglauf.model.line import MAX_GRADIENT_PERMILLE, GradientPoint
from zuglauf.ui.profile.readouts import point_text, slope_text
from zuglauf.ui.profile.scene import Scene, curve_of
from zuglauf.ui.profile.snapping import snap_height, snap_position
from zuglauf.ui.selection import Subject
from zuglauf.ui.widgets.canvas import Modifier, Pointer
from zuglauf.ui.widgets.look import theme
from zuglauf.ui.widgets.scale import Scale, pen

_LENGTHS = {"m": 1.0, "km": KM, "ft": FOOT, "ch": CHAIN, "mi": MILE}
_LENGTH = re.compile(r"([\d.,]+)\s*(km|mi|m|ft|ch)\b")
_HEIGHT = re.compile(r"h\s*(-?[\d.,]+)")


class Pen:
    def __init__(self, *, ground: bool) -> None:
        self.ground = ground
        self.stroke: list[GradientPoint] = []
        self.typed = ""
        self._aim: GradientPoint | None = None

    def aim(self, scene: Scene, pointer: Pointer | None) -> None:
        if pointer is None:
            return
        line, scale = scene.line, pointer.lane.mapping
        drawn = line.ground if self.ground else line.profile
        ends_m = [
            p.position_m for points in (line.profile, line.ground) for p in points[:1] + points[-1:]
        ]
        near = (
            point
            for point in (() if pointer.holds(Modifier.AltModifier) else drawn)
            if abs(scale.px(point.position_m) - pointer.px)
            + abs(scale.py(point.elevation_m) - pointer.py)
            < 7
        )
        x = snap_position(scene, pointer, pointer.x, *ends_m)
        y = snap_height(scene, pointer, x, pointer.y, *self.stroke[-1:], to_ground=not self.ground)
        with suppress(ZuglaufError):  # zoomed out beyond the ends of the earth
            self._aim = next(near, None) or GradientPoint(x, y)

    def target(self, scene: Scene) -> GradientPoint | None:
        """Where the next point goes: what is typed decides, and the mouse does the rest."""
        if self._aim is None or not self.typed.strip():
            return self._aim
        x, y, rest = self._aim.position_m, self._aim.elevation_m, self.typed.lower()
        length = _LENGTH.search(rest)
        height = _HEIGHT.search(rest := _LENGTH.sub("", rest))
        rest = _HEIGHT.sub("", rest).strip()
        if height:
            y = scene.line.measures.length.parse(height[1])
        if not self.stroke:  # the first point has no gradient, so a bare figure is its chainage
            return GradientPoint(scene.line.parse_place(rest, x) if rest else x, y)
        last = self.stroke[-1]
        if length:
            x = last.position_m + self._sense() * parse_number(length[1]) * _LENGTHS[length[2]]
        if rest:
            slope = parse_gradient(rest) / 1000
            if height and not length and slope:
                x = last.position_m + (y - last.elevation_m) / slope
            y = last.elevation_m + slope * (x - last.position_m)
        return GradientPoint(round(x, 6), y)

    def _sense(self) -> int:
        return (
            -1 if self.stroke[1:] and self.stroke[1].position_m < self.stroke[0].position_m else 1
        )

    def place(self, scene: Scene) -> None:
        if (point := self.target(scene)) is None:
            return
        if self.stroke:
            last = self.stroke[-1]
            run_m = point.position_m - last.position_m
            if abs(run_m) < 1 or (len(self.stroke) > 1 and run_m * self._sense() < 0):
                raise ZuglaufError(tr("Go on in the same direction, or press Enter to finish."))
            steepness = 1000 * abs((point.elevation_m - last.elevation_m) / run_m)
            if steepness > MAX_GRADIENT_PERMILLE and not self.ground:
                raise ZuglaufError(tr("That is too steep for a railway."))
        self.stroke.append(point)
        self.typed = ""

    def finish(self, scene: Scene) -> None:
        """A stroke that the line refuses stays, so that it can be mended."""
        line, edit = scene.line, scene.document.edit_line
        if len(self.stroke) > 1 and self.ground:
            ground = edit_line.overdrawn(line.ground, self.stroke)
            drawn = (
                replace(line, ground=ground) if line.ground else edit_line.lay_ground(line, ground)
            )
            edit(tr("Draw ground line"), drawn, Subject())
        elif len(self.stroke) > 1:
            edit(tr("Draw profile"), edit_line.draw_profile(line, self.stroke), Subject())
        self.cancel()

    def cancel(self) -> None:
        self.stroke, self.typed = [], ""

    def wants(self, event: QKeyEvent) -> bool:
        """Whether a key is for the pen rather than for a shortcut."""
        if event.modifiers() & Modifier.ControlModifier:
            return bool(self.stroke) and event.key() == Qt.Key.Key_Z
        busy = bool(self.stroke or self.typed)
        return busy or event.text().isdigit() or event.text() in ("h", "H")

    def key(self, scene: Scene, event: QKeyEvent) -> bool:
        """Whether it used the key."""
        key = event.key()
        if key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._aim = self._aim or scene.line.profile[0]
            (self.place if self.typed else self.finish)(scene)
        elif key == Qt.Key.Key_Backspace or event.modifiers() & Modifier.ControlModifier:
            self.stroke, self.typed = (
                self.stroke if self.typed else self.stroke[:-1],
                self.typed[:-1],
            )
        elif key == Qt.Key.Key_Escape:
            self.stroke, self.typed = self.stroke if self.typed else [], ""
        elif event.text() and event.text().isprintable():
            self.typed += event.text()
        else:
            return False
        return True

    def _shown_target(self, scene: Scene) -> GradientPoint | None:
        try:
            return self.target(scene)
        except ZuglaufError:  # half typed
            return self._aim

    def readout(self, scene: Scene) -> str:
        if (point := self._shown_target(scene)) is None:
            return ""
        texts = [slope_text(scene.line, self.stroke[-1], point)] if self.stroke else []
        texts.append(point_text(scene.line, point))
        return "\n".join([*texts, f"» {self.typed}_"] if self.typed else texts)

    def draw(self, painter: QPainter, scale: Scale, scene: Scene) -> None:
        colour, target = theme().selected, self._shown_target(scene)
        painter.setPen(pen(colour, 2))
        painter.drawPolyline(scale.polygon(*curve_of(tuple(self.stroke))))
        if target and self.stroke:
            painter.setPen(pen(colour, 1.5, Qt.PenStyle.DashLine))
            painter.drawPolyline(scale.polygon(*curve_of((self.stroke[-1], target))))
        painter.setPen(pen(colour))
        painter.setBrush(colour)
        for point in (*self.stroke, *filter(None, [target])):
            painter.drawEllipse(scale.point(point.position_m, point.elevation_m), 3, 3)
