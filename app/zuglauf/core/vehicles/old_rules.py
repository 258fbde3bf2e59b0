"""To which vehicles the axle limits of 1904 and the brake table of 1901 apply."""

from collections.abc import Iterable

from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.vehicles import Vehicle


def old_rules_apply(project: Project, vehicles: Iterable[Vehicle]) -> bool:
    """Whether they hold for a train of these: one is old, or the project asks for them."""
    return project.old_rules_for_all or any(each.is_old for each in vehicles)


def brake_table_applies(project: Project, line: Line, vehicles: Iterable[Vehicle]) -> bool:
    """Whether the line's brake percentages are worth showing beside these vehicles."""
    return any(part.line.brakes.table for part in line.parts) or old_rules_apply(project, vehicles)
