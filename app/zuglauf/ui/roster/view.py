"""The canvas of the roster's bar chart."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QFontMetrics, QKeyEvent, QPainter, QWheelEvent
from PySide6.QtWidgets import QScrollBar

from zuglauf.common.i18n import tr
from zuglauf.common.measures import measures_in_use
from zuglauf.common.notation import format_minutes, format_time
from zuglauf.common.steps import multiples
from zuglauf.common.units import DAY, HOUR, MINUTE
from zuglauf.core.rosters import words
from zuglauf.core.rosters.diagrams import Step
from zuglauf.core.rosters.moves import Move
from zuglauf.core.rosters.trips import Duty
from zuglauf.ui.document import Document
from zuglauf.ui.graph.painting import time_ticks
from zuglauf.ui.graph.time_canvas import TimeCanvas
from zuglauf.ui.roster import dragging, painting
from zuglauf.ui.roster.dragging import MoveToDiagram, Shown
from zuglauf.ui.roster.painting import Rows
from zuglauf.ui.selection import Part, Subject, runs_on
from zuglauf.ui.widgets.drawing.canvas import Drag, Modifier, Pan, Pointer
from zuglauf.ui.widgets.drawing.lanes import Axis, Lane, Ticks, small_font
from zuglauf.ui.widgets.drawing.scale import Scale

_ALONG = {Qt.Key.Key_Left.value: -1, Qt.Key.Key_Right.value: 1}
_ACROSS = {Qt.Key.Key_Up.value: -1, Qt.Key.Key_Down.value: 1}
_WIDEST_SIDE_PX = 170


class RosterView(TimeCanvas):
    """The diagrams against time. Their trains are selected, and dragged to other diagrams."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Rosters"))
        self.shown: Shown | None = None
        self.scroll_bar = QScrollBar(Qt.Orientation.Vertical)
        self.scroll_bar.setSingleStep(20)
        self._meant = 0, 0  # of a train that is there more than once: which row, and which day
        self._followed: object = None
        self.names, self.plot, self.figures = self.lanes = [
            Lane(paint, downwards=True)
            for paint in (
                partial(self._paint_side, figures=False),
                self._paint,
                partial(self._paint_side, figures=True),
            )
        ]
        self.axes = [Axis("bottom", self.plot, self._ticks)]
        for column, lane in enumerate(self.lanes):
            self.ci.addItem(lane, 0, column)
        self.axes[0].setHeight(QFontMetrics(small_font()).height() + 6)
        self.ci.addItem(self.axes[0], 1, 1)
        self.ci.layout.setColumnStretchFactor(1, 1)
        self.restyle()
        self.scroll_bar.valueChanged.connect(self.redraw)
        self.plot.geometryChanged.connect(self._fit_scroll_bar)

    def show_roster(self, shown: Shown | None) -> None:
        old, self.shown = self.shown, shown
        if shown and not (old and old.roster.units and old.roster.span.days == self._days):
            self.fit()
        self._fit_sides()
        self._fit_scroll_bar()
        self.follow_selection()

    @property
    def is_current(self) -> bool:
        return self.shown is not None and self.shown.roster.project is self.document.project

    @property
    def rows(self) -> Rows | None:
        line_px = QFontMetrics(small_font()).height()
        return Rows(self.shown.roster, line_px, self.scroll_bar.value()) if self.shown else None

    @property
    def chosen(self) -> tuple[int, Duty] | None:
        """The selected train's row and duty."""
        ids, diagrams = (
            self.document.selection.train_ids[:1],
            self.shown.roster.diagrams if self.shown else (),
        )
        found = [(n, e) for n, d in enumerate(diagrams) for e in d.duties if e.trip.train.id in ids]
        row, day = self._meant
        return min(found, key=lambda each: (each[1].day != day, each[0] != row), default=None)

    @property
    def _days(self) -> int:
        return self.shown.roster.span.days if self.shown else 1

    # Moving about.

    def fit(self, longest_s: float = DAY) -> None:
        duties = [step.duty for step in self.shown.roster.steps] if self.shown else []
        first_s = min((duty.leaves_s for duty in duties), default=6 * HOUR)
        last_s = max((duty.arrives_s for duty in duties), default=12 * HOUR)
        length_s = max(last_s - first_s, HOUR)
        self._set_view((first_s - 0.02 * length_s, first_s + 1.1 * length_s), (0, 1))

    def _set_view(self, times_s: tuple[float, float], positions_m: tuple[float, float]) -> None:
        self.plot.show_range(xs=times_s)
        self.redraw()

    def pan(self, by_s: float, by_m: float) -> None:
        """Here the second figure is a share of the view's height."""
        scale = self.plot.mapping
        self.scroll_bar.setValue(self.scroll_bar.value() + round(by_m * scale.height))
        middle_s = (scale.left + scale.right) / 2
        by_s = min(max(by_s, -middle_s), (self._days + 1) * DAY - middle_s)
        self._set_view((scale.left + by_s, scale.right + by_s), (0, 1))

    def zoom(self, factor: float, about_s: float | None = None) -> None:
        left_s, right_s = self.plot.mapping.left, self.plot.mapping.right
        about_s = (left_s + right_s) / 2 if about_s is None else about_s
        length_s = min(max((right_s - left_s) * factor, 30 * MINUTE), (self._days + 1) * DAY)
        left_s = about_s - (about_s - left_s) * length_s / (right_s - left_s)
        self._set_view((left_s, left_s + length_s), (0, 1))

    def wheelEvent(self, event: QWheelEvent) -> None:
        over = self.pointer_at(event.position(), event.modifiers())
        scrolls = over and (over.lane is not self.plot or over.holds(Modifier.ControlModifier))
        if self.drag or scrolls:
            self.pan(0, -event.angleDelta().y() / 1200)
        else:
            super().wheelEvent(event)

    def _fit_sides(self) -> None:
        diagrams, font = self.shown.roster.diagrams if self.shown else (), small_font()
        font.setBold(True)
        names = {text for each in diagrams for text in (words.diagram_name(each), each.kind)}
        figures = {text for each in diagrams for text in painting.side_texts(each)}
        for lane, texts in ((self.names, names), (self.figures, figures)):
            longest_px = max(map(QFontMetrics(font).horizontalAdvance, texts), default=0)
            lane.setMinimumWidth(width := min(longest_px + 12, _WIDEST_SIDE_PX))
            lane.setMaximumWidth(width)

    def _fit_scroll_bar(self) -> None:
        room_px, rows = int(self.plot.mapping.height), self.rows
        beyond_px = max(rows.height - room_px, 0) if rows else 0
        self.scroll_bar.setRange(0, beyond_px)
        self.scroll_bar.setPageStep(room_px)
        self.scroll_bar.setEnabled(beyond_px > 0)

    def follow_selection(self) -> None:
        """Bring a train that was selected elsewhere, or has changed rows, into view."""
        rows, chosen, scale = self.rows, self.chosen, self.plot.mapping
        if rows and chosen and not self.drag:
            row, duty = chosen
            if self._followed != (followed := (row, duty.trip.train.id, duty.day)):
                self._followed = followed
                is_seen = duty.arrives_s > scale.left and duty.leaves_s < scale.right
                by_s = 0 if is_seen else duty.leaves_s - (scale.left + scale.right) / 2
                below_px = max(rows.top(row + 1) - scale.height, 0)
                self.pan(by_s, min(below_px, rows.top(row)) / scale.height)
        self.redraw()

    # Painting.

    def _ticks(self, low_s: float, high_s: float, pixels: float) -> Ticks:
        if self.shown is None or self._days == 1:
            return time_ticks(low_s, high_s, pixels)
        times_s = [time_s for time_s, _ in time_ticks(low_s, high_s, pixels, 80)]
        if len(times_s) > pixels / 80:
            times_s = list(multiples(DAY, low_s, high_s))
        return [(each, words.time_text(self.shown.roster, round(each))) for each in times_s]

    def _paint_side(self, painter: QPainter, scale: Scale, *, figures: bool) -> None:
        if rows := self.rows:
            painting.paint_side(painter, scale, rows, figures=figures)

    def _paint(self, painter: QPainter, scale: Scale) -> None:
        if not ((rows := self.rows) and rows.roster.units):
            return
        painting.paint_ruling(
            painter, scale, rows, self._ticks(scale.left, scale.right, scale.width)
        )
        painter.setOpacity(1 if self.is_current else 0.4)
        chosen, dim = set(self.document.selection.train_ids), self.document.hidden_ids(any_day=True)
        for row, _ in rows.in_view(scale):
            painting.paint_row(painter, scale, rows, row, chosen, dim)
        if isinstance(self.drag, MoveToDiagram):
            painting.paint_drag(painter, scale, rows, self.drag)

    # The mouse and the keys.

    def _row_under(self, pointer: Pointer) -> int | None:
        """For a drag, which scrolls the rows when it goes above or below them."""
        height, rows = self.plot.mapping.height, self.rows
        if beyond_px := min(pointer.py, 0) + max(pointer.py - height, 0):
            self.pan(0, beyond_px / height / 2)
        return rows.row_at(pointer.py) if rows and not beyond_px else None

    def _step_at(self, pointer: Pointer | None) -> tuple[int, Step] | None:
        if not (pointer and pointer.lane is self.plot and (rows := self.rows)):
            return None
        row, scale = rows.row_at(pointer.py), self.plot.mapping
        for step in (e for diagram in rows.roster.diagrams[row : row + 1] for e in diagram.steps):
            box = rows.bar(row, step.duty, scale)
            if box.left() - 1 <= pointer.px <= box.right() + 1:
                return row, step
        return None

    def _move(self, row: int, duty: Duty, *, with_rest: bool) -> Move:
        assert self.shown is not None
        return Move(*self.shown, self.shown.roster.diagrams[row], duty, with_rest)

    def _select(self, row: int, duty: Duty) -> None:
        document, train, self._meant = self.document, duty.trip.train, (row, duty.day)
        is_here = runs_on(document.project, train, document.selection.line_id)
        document.select(Subject(Part.TRAIN), (train.id,), None if is_here else train.line_id)

    def press(self, pointer: Pointer, button: Qt.MouseButton) -> Drag | None:
        if button == Qt.MouseButton.RightButton:
            return None
        found = self._step_at(pointer) if button == Qt.MouseButton.LeftButton else None
        if found is None or found[1].is_proposed or not self.is_current:
            return Pan(pointer, self.pan) if pointer.lane is self.plot else None
        row, duty = found[0], found[1].duty
        self._select(row, duty)
        return MoveToDiagram(self.document, self._move(row, duty, with_rest=False), self._row_under)

    def hover(self, pointer: Pointer | None) -> None:
        found, shapes = self._step_at(pointer), Qt.CursorShape
        is_train = found and not found[1].is_proposed
        self.viewport().setCursor(shapes.SizeVerCursor if is_train else shapes.ArrowCursor)

    def explain(self, pointer: Pointer) -> str:
        if (rows := self.rows) is None or (row := rows.row_at(pointer.py)) == rows.roster.units:
            return ""
        diagram = rows.roster.diagrams[row]
        if pointer.lane is self.figures:
            figures = words.totals_texts(diagram.totals, measures_in_use(), in_full=True)
            return "\n".join([" · ".join(figures), *words.footing_of(diagram.totals)])
        if (found := self._step_at(pointer)) is None:
            before = diagram.comes_off
            return words.comes_off_text(before) if before else diagram.kind
        duty, turn, _ = step = found[1]
        ends = zip(duty.trip.ends, (duty.leaves_s, duty.arrives_s), strict=True)
        texts = [words.step_name(step), " – ".join(f"{e.name} {format_time(t)}" for e, t in ends)]
        if turn:
            wait, least = format_minutes(turn.wait_s), format_minutes(turn.least_s)
            texts.append(
                tr("Turnround before it: {wait} min, at least {least} min.", wait=wait, least=least)
            )
            texts.append(tr("linked") if turn.is_given else tr("proposed"))
        return "\n".join(texts)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, held, chosen = event.key(), event.modifiers(), self.chosen
        is_ours = key in (*_ALONG, *_ACROSS, Qt.Key.Key_Backspace)
        if self.drag or not (is_ours and self.is_current):
            super().keyPressEvent(event)
            return
        with_rest = bool(held & Modifier.ShiftModifier)
        with self.document.reporting():
            if key in _ALONG or (
                key in _ACROSS and not (chosen and held & Modifier.ControlModifier)
            ):
                self._select_next(_ALONG.get(key, 0), _ACROSS.get(key, 0))
            elif chosen and key in _ACROSS:
                move = self._move(*chosen, with_rest=with_rest)
                dragging.put_in_next_row(self.document, move, _ACROSS[key])
            elif chosen:
                move = self._move(*chosen, with_rest=with_rest)
                dragging.put_in_row(self.document, move, move.roster.units)

    def _select_next(self, along: int, across: int) -> None:
        diagrams = self.shown.roster.diagrams if self.shown else ()
        if not (rows := [row for row, each in enumerate(diagrams) if each.duties]):
            return
        if (chosen := self.chosen) is None:
            self._select(rows[0], diagrams[rows[0]].duties[0])
            return
        row, time_s = rows[(rows.index(chosen[0]) + across) % len(rows)], chosen[1].leaves_s
        duties = diagrams[row].duties
        nearest = min(duties, key=lambda each: abs(each.leaves_s - time_s))
        self._select(row, duties[(duties.index(nearest) + along) % len(duties)])
