"""Running a unit or a light engine from where one train ends to where another begins."""

from dataclasses import replace

from zuglauf.common.units import DAY
from zuglauf.core.rosters.trips import Duty, Trip, trip_of
from zuglauf.core.timetable.retiming import Timer
from zuglauf.model.network.routing import route_through
from zuglauf.model.network.topology import Node
from zuglauf.model.project import Project
from zuglauf.model.train import Call, Train


class EmptyRuns:
    """Times each empty run once, by the shortest way and like any other train."""

    def __init__(self, project: Project, turnround_s: int | None) -> None:
        self._project, self._turnround_s, self._timer = project, turnround_s, Timer(project)
        self._known: dict[tuple[str, Node, Node], Trip | None] = {}
        # An engine runs empty in the category of its first train.
        self._categories = {t.locomotive_id: t.category_id for t in reversed(project.trains)}

    def between(self, kind_id: str, origin: Node, destination: Node) -> Trip | None:
        """The run, leaving at midnight. None without a locomotive, or a way that it can manage."""
        if (key := (kind_id, origin, destination)) not in self._known:
            self._known[key] = self._timed(*key)
        return self._known[key]

    def after(self, duty: Duty, destination: Node) -> Duty | None:
        """The run that leaves as soon as it can after a duty."""
        if (run := self.between(duty.trip.kind_id, duty.trip.destination, destination)) is None:
            return None
        day, leaves_s = divmod(duty.free_s, DAY)
        return Duty(replace(run, leaves_s=leaves_s, arrives_s=leaves_s + run.arrives_s), day)

    def _timed(self, kind_id: str, origin: Node, destination: Node) -> Trip | None:
        if kind_id not in self._categories:
            return None
        if (route := route_through(self._project, [[origin], [destination]])) is None:
            return None
        train = Train(
            "–",
            route.path.line_id,
            self._categories[kind_id],
            (Call(route.visits[0], departure_s=0), Call(route.visits[-1])),
            kind_id,
            changes=route.path.changes,
            empty=True,
        )
        schedule = self._timer.times(train).schedule
        return (
            None if schedule.stall else trip_of(self._project, train, schedule, self._turnround_s)
        )
