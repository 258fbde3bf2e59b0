"""The commands that change the network, for the Line menu, the plan and Properties alike."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from zuglauf.common.i18n import tr
from zuglauf.model.edits.network import corridors, cutting, joining, parting
from zuglauf.model.edits.network.placing import tidied_up
from zuglauf.model.network.path import Path, visited
from zuglauf.model.network.topology import Node
from zuglauf.model.support.checks import free_name
from zuglauf.ui.document import Document
from zuglauf.ui.network.words import reversing_moves, station_name
from zuglauf.ui.selection import Part, Subject, selected_node
from zuglauf.ui.timetable.commands import add_train


def station(document: Document) -> Node | None:
    """The selected station."""
    return selected_node(document.project, document.selection)


def draw_branch(document: Document, node: Node) -> None:
    project, origin = document.project, station_name(document.project, node)
    name = free_name(tr("New branch"), {each.name for each in project.lines + project.corridors})
    project = joining.new_branch(project, *node, name)
    note = tr("The branch begins at {station}. Draw it as you would any line.", station=origin)
    document.edit(tr("Draw branch"), project, Subject(), line_id=project.lines[-1].id, notes=[note])


def join_lines(parent: QWidget, document: Document, *nodes: Node) -> None:
    """Ask how to join two stations, or those that seem to belong together."""

    from zuglauf.ui.network.dialogs import JoinDialog, proposed_join  # on use, for a quicker start

    def join(one: Node, other: Node, turned: bool) -> None:  # noqa: FBT001 (answers come in order)
        index = document.project.line(one[0]).station_index[one[1]]
        project = joining.join(document.project, one, other, turned=turned)
        node = one[0], project.line(one[0]).stations[index].id
        subject, notes = Subject(Part.STATION, node[1]), [reversing_moves(project, node)]
        document.edit(tr("Join lines"), project, subject, line_id=one[0], notes=notes)

    first = station(document) or document.line.parts[0].line.id
    one, other = nodes or proposed_join(document.project, first)
    JoinDialog(parent, document.project, (one, other), join)


def cut_line(document: Document, node: Node) -> None:
    project = cutting.cut_line(document.project, *node)
    new = next(line for line in project.lines if line.id not in document.project.by_id)
    at = station_name(document.project, node)
    note = tr("Beyond {station} the line is now {line}.", station=at, line=new.name)
    document.edit(tr("Split line"), project, notes=[note])


def part_line(document: Document, node: Node) -> None:
    project = document.project
    note = tr(
        "{line} has left the junction at {station}.",
        line=project.line(node[0]).name,
        station=station_name(project, node),
    )
    document.edit(tr("Part at junction"), parting.part(project, *node), notes=[note])


def show_corridor(document: Document, path: Path, *notes: str) -> None:
    """Show a path: as the line or corridor that it is, or else as a new corridor."""
    project = document.project
    if project.network.exactly(path) is project.course(path.line_id):
        line_id = path.line_id
        if line_id == document.line.id:
            notes = (*notes, tr("That way is the one that is shown."))
    else:
        project, line_id = corridors.add_corridor(project, path)
    document.edit(tr("New corridor"), project, line_id=line_id, notes=notes)


def new_corridor(parent: QWidget, document: Document) -> None:
    from zuglauf.ui.network.dialogs import WayDialog

    project, first = document.project, document.line.parts[0].line
    origin = station(document) or (first.id, document.line.stations[0].id)
    last = next((each for each in project.network_lines[::-1] if each.id != origin[0]), first)
    ends = origin, (last.id, last.stations[-1].id)
    WayDialog(parent, tr("New corridor"), project, ends, partial(show_corridor, document))


def corridor_between(parent: QWidget, document: Document, origin: Node, destination: Node) -> None:
    take = partial(show_corridor, document)
    _by_a_way(parent, document, tr("New corridor"), (origin, destination), take)


def train_between(parent: QWidget, document: Document, origin: Node, destination: Node) -> None:
    def add(path: Path) -> None:
        network = document.project.network
        run = network.exactly(path)
        assert run is not None
        if reverse := run.traversals[0].reverse:  # which decides between odd and even numbers
            run = network.course([each.backwards for each in run.traversals[::-1]])
        add_train(document, reverse=reverse, along=document.project.laid(run))

    _by_a_way(parent, document, tr("New train"), (origin, destination), add)


def _by_a_way(
    parent: QWidget,
    document: Document,
    title: str,
    ends: tuple[Node, Node],
    take: Callable[[Path], None],
) -> None:
    from zuglauf.ui.network.dialogs import WayDialog, ways_between

    best, *others = ways_between(document.project, *ends)
    if others:
        WayDialog(parent, title, document.project, ends, take)
    else:
        take(best.path)


def show_way_of_train(document: Document) -> None:
    network, train = document.project.network, document.trains[0]
    run = network.exactly(train.path)
    assert run is not None
    again = next((nth for nth, visit in enumerate(run.visits) if visit != visited(visit)), None)
    if again is None:
        show_corridor(document, train.path)
        return
    nodes = network.nodes(run)
    note = tr(
        "The train comes to {station} twice, so the corridor ends at {end}.",
        station=station_name(document.project, nodes[again]),
        end=station_name(document.project, nodes[again - 1]),
    )
    show_corridor(document, network.path_along(run, 0, again - 1), note)


def delete_corridor(document: Document) -> None:
    project = corridors.remove_corridor(document.project, document.line.id)
    document.edit(tr("Delete corridor"), project)


def tidy_up(document: Document) -> None:
    document.edit(tr("Tidy up"), tidied_up(document.project))
