"""Binding a form to the selected trains."""

from collections.abc import Sequence
from contextlib import nullcontext

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import tr
from zuglauf.model.network.path import visited
from zuglauf.model.project import Project
from zuglauf.model.station import Station
from zuglauf.model.train import Train
from zuglauf.ui.document import Document
from zuglauf.ui.timetable.commands import put_train
from zuglauf.ui.widgets.forms.several import Change, Several, several


def bind_trains(document: Document, trains: Sequence[Train]) -> Several[Train]:
    """An entry changes all of these in one undo step, or none if one of them refuses it."""

    def changed(train: Train, change: Change) -> Train:
        name = tr("Train {train}", train=train.number)
        with at_place(name) if len(trains) > 1 else nullcontext():
            new: Train = change(train)
        return new

    def put(change: Change) -> None:
        put_train(document, tr("Change train"), *(changed(train, change) for train in trains))

    return several(trains, put)


def visit_name(station: Station) -> str:
    """The name of a station on a train's way, and which time it comes there if not the first."""
    match station.id.removeprefix(visited(station.id)).removeprefix("#"):
        case "":
            return station.name
        case "2":
            return tr("{station} (2nd time)", station=station.name)
        case "3":
            return tr("{station} (3rd time)", station=station.name)
        case count:
            return tr("{station} (visit {count})", station=station.name, count=count)


def served_stations(project: Project, trains: Sequence[Train]) -> list[Station]:
    """The visits of any of these trains: in the order of their way, if they have the same."""
    examples = list({train.path: train for train in trains}.values())
    way = project.way(examples[0])
    if all(project.way(train) is way for train in examples):
        ends = [way.station_index[t.calls[end].station_id] for t in examples for end in (0, -1)]
        return list(way.stations[min(ends) : max(ends) + 1])
    return list({s.id: s for train in examples for s in project.stations_of(train)}.values())


def helper_stations(project: Project, trains: Sequence[Train]) -> list[tuple[str, str]]:
    """Where an engine may join or leave these trains, as the options of a choice."""
    way = project.way(trains[0])
    on_one_line = len(way.parts) == 1 and all(project.way(train) is way for train in trains)
    stations = way.stations if on_one_line else served_stations(project, trains)
    return [(visit_name(station), station.id) for station in stations]
