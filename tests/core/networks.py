"""Networks for tests: a plain one with closed forms, and any line cut in two."""

from dataclasses import replace

from tests.core.timetables import ENGINE, PLAIN, level_line, station
from zuglauf.common.notation import parse_time
from zuglauf.common.units import KM
from zuglauf.model.edits.network.joining import join
from zuglauf.model.edits.project import put_trains
from zuglauf.model.line import GradientPoint, Line, Stretch
from zuglauf.model.network.routing import route_through
from zuglauf.model.project import Project
from zuglauf.model.train import Call, Train


def level_branch(*, double=False, **more):
    """8 km from M by P to Q. As everywhere here, a station's id is its name."""
    return Line(
        "Branch",
        (GradientPoint(0, 0), GradientPoint(8 * KM, 0)),
        (station("M", 0, None, None), station("P", 4, None, None), station("Q", 8, None, None)),
        double_track=(Stretch(0, 8 * KM),) * double,
        id="branch",
        **more,
    )


def forked(main=None, branch=None, **more):
    """The line A–M–Z, and a branch that leaves M by the end that faces Z."""
    lines = main or level_line(), branch or level_branch()
    settings = {"time_step_s": 1, "categories": (PLAIN,), "locomotives": (ENGINE,)} | more
    return join(Project("Forked", lines, **settings), ("line", "M"), ("branch", "M"))


def through(project, number, leaves, *calls, **more):
    """A train by the shortest way. Calls are stations' ids or `Call`s, and may come twice."""
    calls = [Call(each) if isinstance(each, str) else each for each in calls]
    places = [
        [
            (line.id, call.station_id)
            for line in project.lines
            if call.station_id in line.station_ids
        ]
        for call in calls
    ]
    path, visits, _ = route_through(project, places)
    calls = [replace(call, station_id=visit) for call, visit in zip(calls, visits, strict=True)]
    calls[0] = replace(calls[0], departure_s=parse_time(leaves))
    more = {"locomotive_id": ENGINE.id, "changes": path.changes, "id": number} | more
    return Train(number, path.line_id, PLAIN.id, tuple(calls), **more)


def running(project, *trains):
    """The project with trains, each given as the arguments of `through`."""
    return put_trains(project, *(through(project, *each) for each in trains))
