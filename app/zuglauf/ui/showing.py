"""Going to a station, a train or a problem: on the line or corridor shown, if that has it."""

from zuglauf.core.planning.problem_groups import Group, Level
from zuglauf.model.network.topology import Node
from zuglauf.model.train import Train
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Part, Place, Subject, line_with, runs_on


def show_station(document: Document, node: Node) -> None:
    document.select(line_id=line_with(document.project, node, document.selection.line_id))
    position_m = document.line.station(node[1]).position_m
    document.located.emit(Place(((position_m, position_m),)))
    document.select(Subject(Part.STATION, node[1]))


def show_train(document: Document, train: Train) -> None:
    """Select a train, and point to where it starts or comes onto the line."""
    project, shown_id = document.project, document.selection.line_id
    line_id = shown_id if runs_on(project, train, shown_id) else train.line_id
    document.select(Subject(Part.TRAIN), (train.id,), line_id)
    portion = next(each for each in project.portions(train, line_id) if not each.touches_only)
    position_m, timed = document.line.stations[portion.start].position_m, document.timed_train
    joins_later = portion.first and timed and document.is_current
    time_s = timed.departure_s(portion.first) if timed and joins_later else train.anchor_s
    document.located.emit(Place(((position_m, position_m),), time_s))


def show_problems(document: Document, group: Group) -> None:
    """Select the trains of some problems, and point to their places."""
    project, worst, line = document.project, group.worst, document.line
    if line.position_of(worst.line_id, worst.position_m) is None:
        line = project.line(worst.line_id)
    hidden = document.hidden_ids()
    named = dict.fromkeys((*worst.train_ids[::-1], *group.train_ids))
    ids = tuple(e for e in named if e not in hidden and project.portions(project.train(e), line.id))
    at_m = line.position_of(worst.line_id, worst.position_m)
    assert at_m is not None
    places = () if group.level == Level.PROBLEM else group.by_place
    spans_m = tuple(span for each in places if (span := each.span_on(line)))
    document.select(Subject(Part.TRAIN) if ids else Subject(), ids or None, line.id)
    document.located.emit(Place(spans_m or ((at_m, at_m),), worst.time_s))
