"""What a train's margin is made of, among its results."""

import math

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_minutes
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.ui.widgets.forms.fields import Field, Figure


def margin_fields(schedule: Schedule, *, is_stale: bool) -> list[Field]:
    """The parts that are given in minutes. A train with only its per cent has no such rows."""
    margins = schedule.running.margins
    if margins is None or all(map(math.isnan, schedule.wanted_s)):
        return []
    tip = tr("Part of the wanted time, but not of the shortest. Pinned times may leave less.")
    return [
        Figure(label, "…" if is_stale else f"{format_minutes(sum(times_s))} min", tip)
        for label, times_s in (
            (tr("Margin by distance"), margins.by_distance_s),
            (tr("Allowances of the line"), margins.of_line_s),
            (tr("Its own allowances"), margins.of_train_s),
        )
        if any(times_s)
    ]
