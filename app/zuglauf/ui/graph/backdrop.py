"""The trains of a graph that are not selected, and their conflicts, as a picture that is kept."""

from collections.abc import Callable

import numpy as np
from PySide6.QtGui import QPainter, QPixmap

from zuglauf.ui.calendars.restriction_painting import paint_restrictions
from zuglauf.ui.document import Document
from zuglauf.ui.graph import painting
from zuglauf.ui.graph.link_layer import LinkLayer
from zuglauf.ui.graph.paths import Paths
from zuglauf.ui.graph.stubs import paint_stubs
from zuglauf.ui.widgets.drawing.scale import Room
from zuglauf.ui.widgets.drawing.still import picture_of
from zuglauf.ui.widgets.look import theme

PALE = 0.4


class Backdrop:
    """Paints all that stands still while some trains are selected or dragged."""

    def __init__(self, document: Document, links: LinkLayer) -> None:
        self._document, self._links = document, links
        self.stairs = self.has_stubs = False
        self._standing: tuple[Paths, object] | None = None  # what it shows all through a drag
        self._trains: tuple[object, QPixmap] = None, QPixmap()
        self._with_conflicts: tuple[object, QPixmap] = None, QPixmap()
        self._signs = Room()

    def let_go(self) -> None:
        self._standing = None

    def paint(
        self, painter: QPainter, paths: Paths, but: tuple[str, ...], *, are_in_hand: bool
    ) -> Room:
        """Paint all trains `but` these. Returns what the signs of the conflicts have taken."""
        document, ratio = self._document, painter.device().devicePixelRatioF()
        shown: tuple[Paths, object] = paths, self._links.ties
        # In a network, what is dragged on another line moves the through trains on this one.
        if not (are_in_hand or (document.is_dragging and not self.has_stubs)):
            self._standing = None
        elif self._standing is None and (document.is_current or not are_in_hand):
            self._standing = shown
        shown = self._standing or shown

        def picture(draw: Callable[[QPainter], None]) -> QPixmap:
            return picture_of(paths.scale.width, paths.scale.height, ratio, theme().paper, draw)

        key: object = shown, paths.scale, self.stairs, but, theme(), ratio
        if key != self._trains[0]:
            self._trains = key, picture(lambda still: self._paint_trains(still, paths, but))
        is_old = document.is_stale or not (are_in_hand or shown[0] is paths)
        boxes = painting.conflict_boxes(paths, ~paths.conflicts_of(but))
        edges = [box.edges for box in boxes]

        def paint_with_conflicts(still: QPainter) -> None:
            still.setOpacity(PALE if is_old else 1)
            still.drawPixmap(0, 0, self._trains[1])
            still.setOpacity(PALE if document.looks_stale else 1)
            self._signs = Room()
            painting.paint_conflicts(still, boxes, self._signs)

        if (key := (key, edges, is_old, document.looks_stale)) != self._with_conflicts[0]:
            self._with_conflicts = key, picture(paint_with_conflicts)
        painter.drawPixmap(0, 0, self._with_conflicts[1])
        return self._signs.copy()

    def _paint_trains(self, painter: QPainter, paths: Paths, but: tuple[str, ...]) -> None:
        chosen = paths.of_trains(but)
        others = np.setdiff1d(np.arange(len(paths.shown[0])), chosen)
        painting.paint_ruling(painter, paths.scale, self._document.line)
        paint_restrictions(painter, paths.scale, self._document)
        if self.stairs:
            painting.paint_stairs(painter, paths, others)
        painting.paint_paths(painter, paths, others, 1.4)
        self._links.paint_others(painter, but)
        room = painting.paint_numbers(painter, paths, others, clear_of=chosen)
        if self.has_stubs:
            paint_stubs(painter, paths, others, room, clear_of=chosen)
