"""The grid's groups of columns, and how they mark a train that runs beyond them."""

from collections.abc import Iterable
from typing import NamedTuple

from zuglauf.common.i18n import tr
from zuglauf.model.project import Project
from zuglauf.model.train import Train
from zuglauf.ui.timetable.portions import (
    ShownPortion,
    from_text,
    shown_portions,
    to_text,
)


class Group(NamedTuple):
    """The columns of one portion of a train."""

    train: Train
    shown: ShownPortion

    @property
    def key(self) -> tuple[str, int]:
        return self.train.id, self.shown.nth

    def ends_text(self, project: Project) -> tuple[str, str]:
        """Where it is from and where it is bound, each only if that lies beyond the portion."""
        shown = self.shown
        if not (shown.joins or shown.leaves):
            return "", ""
        origin, destination = self._far_names(project)
        return from_text(origin) * shown.joins, to_text(destination) * shown.leaves

    def _far_names(self, project: Project) -> list[str]:
        nodes = project.network.nodes(self.shown.run)
        far = (nodes[index] for index in self.shown.bounds)
        return [project.line(line_id).station(station_id).name for line_id, station_id in far]

    def mark_at(self, project: Project, row: int) -> str:
        """What stands in the row before the portion, or in that after it."""
        shown = self.shown
        if row == shown.portion.start - shown.sense:
            return self.ends_text(project)[0]
        return self.ends_text(project)[1] if row == shown.end + shown.sense else ""

    def elsewhere_text(self, project: Project, row: int) -> str:
        """Why the run cannot be extended to a row outside the portion. Empty if it can."""
        shown, is_before = self.shown, self.shown.begins_after(row)
        if not (shown.joins if is_before else shown.leaves):
            return ""
        stations = project.stations_of(self.train)
        at = stations[shown.portion.first if is_before else shown.portion.last]
        names = {"station": at.name, "end": self._far_names(project)[not is_before]}
        if is_before and at.id in shown.turns:
            return tr("It comes from {end}, and reverses at {station}.", **names)
        if is_before:
            return tr("It comes from {end}, and joins this line at {station}.", **names)
        if at.id in shown.turns:
            return tr("It reverses at {station}, and goes on to {end}.", **names)
        return tr("It leaves this line at {station}, and goes on to {end}.", **names)


def groups_of(
    project: Project, trains: Iterable[Train], line_id: str, *, reverse: bool | None = None
) -> list[Group]:
    """With `reverse`, a train that runs both ways has only those of the one direction."""
    by_path, groups = dict[object, list[ShownPortion]](), []
    for train in trains:
        if (wanted := by_path.get(train.path)) is None:
            every = list(shown_portions(project, train, line_id))
            wanted = [each for each in every if each.portion.reverse == reverse] or every
            by_path[train.path] = wanted
        for shown in wanted:
            groups.append(Group(train, shown))
    return groups


def with_edited_trains(project: Project, groups: list[Group]) -> list[Group] | None:
    """The same groups after an edit that left the network alone. None if it changed a path."""
    now = [project.by_id.get(train.id) for train, _ in groups]
    edited = [nth for nth, train in enumerate(now) if train is not groups[nth].train]
    groups = groups[:] if edited else groups
    for nth in edited:
        if not (isinstance(train := now[nth], Train) and train.path == groups[nth].train.path):
            return None
        groups[nth] = Group(train, groups[nth].shown)
    return groups


def group_in(project: Project, train: Train, line_id: str, nth: int) -> Group | None:
    """A train's `nth` group as it is after an edit, if it still has one."""
    portions = shown_portions(project, train, line_id)
    return Group(train, portions[nth]) if nth < len(portions) else None
