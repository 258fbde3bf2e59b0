"""What the profile canvas shows, gathered once for each state of the document."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from zuglauf.core.running.trace_along import Overlay, overlay_of
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.problems import Problem
from zuglauf.core.track.directed_line import DirectedLine, directed_line
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.line import Line
from zuglauf.model.support.arrays import corners_of
from zuglauf.model.vertical_curves import rail_outline, vertical_curves
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Part, Place, Subject

Curve = tuple[Floats, Floats]


@dataclass
class Scene:
    """A line as the painters need it, with what is selected, hovered and marked on it."""

    document: Document
    line: Line
    hovered: Subject | None = None
    marked: Place = field(default_factory=Place)  # what another view points to
    is_led: bool = False  # what is selected is in hand, and is painted over this

    @property
    def profile(self) -> Curve:
        return self.line.corners

    @cached_property
    def rail(self) -> Curve:
        """The profile, rounded off by its vertical curves."""
        return rail_outline(self.line) if vertical_curves(self.line) else self.profile

    @cached_property
    def ground(self) -> Curve | None:
        return corners_of(self.line.ground) if len(self.line.ground) > 1 else None

    @cached_property
    def ghost(self) -> Curve | None:
        other = self.document.project.by_id.get(self.line.ghost_id or "")
        return other.corners if isinstance(other, Line) else None

    @cached_property
    def _directed(self) -> dict[bool, DirectedLine]:
        return {}

    def directed(self, *, reverse: bool) -> DirectedLine:
        if reverse not in self._directed:
            self._directed[reverse] = directed_line(self.line, reverse=reverse)
        return self._directed[reverse]

    @property
    def timed_train(self) -> TimedTrain | None:
        """The selected train, if it runs here."""
        return self.document.timed_train if self.overlays else None

    @property
    def overlays(self) -> list[Overlay]:
        """Where the selected train's run lies along the line: twice, if it comes back."""
        analysis, timed_train = self.document.analysis, self.document.timed_train
        if analysis is None or timed_train is None or self.line.id not in analysis.lines:
            return []
        journey, line = timed_train.schedule.journey, analysis.project.line(self.line.id)
        portions = analysis.project.portions(timed_train.train, line.id)
        return [overlay_of(journey, each, line) for each in portions if not each.touches_only]

    @property
    def as_the_train_runs(self) -> DirectedLine:
        """The line in the selected train's direction, or else outwards."""
        return self.directed(reverse=any(each.reverse for each in self.overlays[:1]))

    @property
    def problems(self) -> list[Problem]:
        result = self.document.result
        return result.on_profile if result else []

    def ground_at(self, position_m: float) -> float | None:
        if self.ground is None or not self.ground[0][0] <= position_m <= self.ground[0][-1]:
            return None
        return float(np.interp(position_m, *self.ground))

    def emphasis(self, subject: Subject) -> int:
        """How much a thing stands out: 2 if selected, 1 under the mouse, else 0."""
        return 2 if subject == self.document.subject else int(subject == self.hovered)

    def emphases(self) -> list[tuple[Subject, int]]:
        """The things that stand out, each with its emphasis, the stronger last."""
        return [(s, level) for s, level in ((self.hovered, 1), (self.document.subject, 2)) if s]

    def selected_points(self) -> tuple[int, ...]:
        subject = self.document.subject
        if subject.part == Part.GRADIENT:
            return subject.index, subject.index + 1
        return subject.indices if subject.part == Part.POINTS else ()
