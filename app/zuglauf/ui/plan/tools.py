"""The tools of the plan, and how each is used."""

from enum import Enum, auto

from zuglauf.common.i18n import mark


class PlanTool(Enum):
    """What a click in the plan does."""

    SELECT = auto()
    DRAW = auto()
    THROUGH = auto()
    AROUND = auto()


HINTS = {
    PlanTool.SELECT: mark(
        "Drag a square to move a point, the dot in its curve for the radius, or a plus for a new "
        "point. The wheel zooms."
    ),
    PlanTool.DRAW: mark(
        "Click from point to point; Enter finishes. Begin at an end of the line to lead it on."
    ),
    PlanTool.THROUGH: mark("Click, or drag a circle, where proposed routes must pass."),
    PlanTool.AROUND: mark("Click, or drag a circle, where proposed routes must keep out."),
}
