"""Drawing a profile or a ground line click by click, with values typed on the way."""

from contextlib import suppress
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QPainter

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import as_typed
from zuglauf.model.edits import line as edit_line
from zuglauf.model.line import MAX_GRADIENT_PERMILLE, GradientPoint, Line
from zuglauf.model.support.arrays import corners_of
from zuglauf.ui.profile.gestures.readouts import gradient_text, point_text, slope_text
from zuglauf.ui.profile.gestures.snapping import snap_height, snap_position
from zuglauf.ui.profile.gestures.typed_step import Step, names_a_milepost, read_step
from zuglauf.ui.profile.painting.scene import Scene
from zuglauf.ui.selection import Subject
from zuglauf.ui.widgets.drawing.canvas import Modifier, Pointer
from zuglauf.ui.widgets.drawing.scale import Scale, pen
from zuglauf.ui.widgets.look import theme

_SAME_HEIGHT_M = 0.05


class Pen:
    """Gathers a stroke of points, which becomes one edit when it is finished."""

    def __init__(self, *, ground: bool) -> None:
        self.ground = ground
        self.stroke: list[GradientPoint] = []
        self.typed = ""
        self._onward: list[float | None] = []  # at each point, a gradient typed to hold from there
        self._in_miles = False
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

    def _line(self, scene: Scene) -> Line:
        """The line to draw on. A blank one takes its units from the mileposts that are typed."""
        line = scene.line
        in_miles = (self._in_miles and self.stroke) or names_a_milepost(self.typed)
        return replace(line, imperial=True) if in_miles and line.is_blank else line

    def _step(self, line: Line) -> Step:
        with as_typed():
            return read_step(self.typed, line.measures, first=not self.stroke)

    def target(self, scene: Scene) -> GradientPoint | None:
        """Where the next point goes: what is typed decides, and the mouse does the rest."""
        return self._reach(scene)[0]

    def _reach(self, scene: Scene) -> tuple[GradientPoint | None, float | None]:
        """The next point, and the gradient that is to hold from there on."""
        onward = self._onward[-1] if self.stroke else None
        if self._aim is None or (not self.typed.strip() and onward is None):
            return self._aim, None
        line = self._line(scene)
        chainage_m, length_m, permille, height_m = self._step(line)
        x, y = self._aim.position_m, self._aim.elevation_m if height_m is None else height_m
        if chainage_m is not None:
            x = line.chainage.position_of(
                chainage_m, self.stroke[-1].position_m if self.stroke else x
            )
        if not self.stroke:
            return GradientPoint(x, y), permille
        last = self.stroke[-1]
        if length_m is not None:
            x = last.position_m + self._sense() * length_m
        if onward is not None and (length_m is None or permille is None):
            permille, onward = onward, onward if permille is None else permille
        else:
            onward = None
        if permille is not None:
            # A chart whose mileposts count down still rises and falls as it is read.
            slope = permille / (-1000 if chainage_m is not None and x < last.position_m else 1000)
            if height_m is not None and length_m is None and chainage_m is None and slope:
                x = last.position_m + (height_m - last.elevation_m) / slope
            y = last.elevation_m + slope * (x - last.position_m)
            if height_m is not None and abs(y - height_m) > _SAME_HEIGHT_M:
                raise ZuglaufError(tr("This height does not agree with the gradients."))
        return GradientPoint(round(x, 6), y), onward

    def _sense(self) -> int:
        return (
            -1 if self.stroke[1:] and self.stroke[1].position_m < self.stroke[0].position_m else 1
        )

    def place(self, scene: Scene) -> None:
        point, onward = self._reach(scene)
        if point is None:
            return
        if self.stroke:
            last = self.stroke[-1]
            run_m = point.position_m - last.position_m
            if abs(run_m) < 1 or (len(self.stroke) > 1 and run_m * self._sense() < 0):
                raise ZuglaufError(tr("Go on in the same direction, or press Enter to finish."))
            steepness = 1000 * abs((point.elevation_m - last.elevation_m) / run_m)
            if steepness > MAX_GRADIENT_PERMILLE and not self.ground:
                raise ZuglaufError(tr("That is too steep for a railway."))
        self._in_miles = self._line(scene).imperial
        self._onward[len(self.stroke) :] = [onward]
        self.stroke.append(point)
        self.typed = ""

    def finish(self, scene: Scene) -> None:
        """Put the stroke on the line. One that is refused stays, so that it can be mended."""
        line, edit = self._line(scene), scene.document.edit_line
        if len(self.stroke) > 1 and self.ground:
            ground = edit_line.overdrawn(line.ground, self.stroke)
            edit(tr("Draw ground line"), edit_line.draw_ground(line, ground), Subject())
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
        return busy or event.text().isdigit() or event.text() in ("h", "H", "k", "@")

    def key(self, scene: Scene, event: QKeyEvent) -> bool:
        """Take a key press, and say whether it was used."""
        key = event.key()
        if key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._aim = self._aim or scene.line.profile[0]
            (self.place if self.typed else self.finish)(scene)
        elif key == Qt.Key.Key_Backspace or event.modifiers() & Modifier.ControlModifier:
            self.stroke, self.typed = (
                self.stroke if self.typed else self.stroke[:-1],
                self.typed[:-1],
            )
            del self._onward[len(self.stroke) :]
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
        line, texts = self._line(scene), []
        try:
            point, onward = self._reach(scene)
        except ZuglaufError:  # half typed
            point, onward = None, None
        if point and self.stroke:
            texts.append(slope_text(line, self.stroke[-1], point))
        if point:
            texts.append(point_text(line, point))
        if onward is not None:
            texts.append(tr("then {gradient}", gradient=gradient_text(line, onward)))
        return "\n".join([*texts, f"» {self.typed}_"] if self.typed else texts)

    def draw(self, painter: QPainter, scale: Scale, scene: Scene) -> None:
        colour, target = theme().selected, self._shown_target(scene)
        painter.setPen(pen(colour, 2))
        painter.drawPolyline(scale.polygon(*corners_of(self.stroke)))
        if target and self.stroke:
            painter.setPen(pen(colour, 1.5, Qt.PenStyle.DashLine))
            painter.drawPolyline(scale.polygon(*corners_of((self.stroke[-1], target))))
        painter.setPen(pen(colour))
        painter.setBrush(colour)
        for point in (*self.stroke, *filter(None, [target])):
            painter.drawEllipse(scale.point(point.position_m, point.elevation_m), 3, 3)
