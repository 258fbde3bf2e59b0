"""How the lines lie in a junction. The fields stand under those of its station."""

from functools import partial

from zuglauf.common.i18n import tr
from zuglauf.model.edits.network.joining import put_junction
from zuglauf.model.line import Line
from zuglauf.model.network.junction import Junction, JunctionLine, Side
from zuglauf.model.network.topology import Node
from zuglauf.model.project import Project
from zuglauf.ui.document import Document
from zuglauf.ui.network import commands
from zuglauf.ui.network.words import destinations, reversing_moves
from zuglauf.ui.widgets.forms.fields import Action, Bound, Field, Heading, Note


def with_junction(form: list[Field], document: Document) -> list[Field]:
    """A station's form with its junction's fields, if any, above the buttons that close it."""
    end = form.index(Heading("")) if Heading("") in form else len(form)
    return [*form[:end], *_fields(document), *form[end:]]


def _fields(document: Document) -> list[Field]:
    project, node = document.project, commands.station(document)
    if node is None or (junction := project.network.junction_at(*node)) is None:
        return []

    def put(changed: Junction) -> None:
        document.edit(tr("Change junction"), put_junction(document.project, changed))

    bound = Bound(junction, put)
    form: list[Field] = [
        Heading(tr("Junction")),
        Note(reversing_moves(project, node)),
        bound.check("flying", tr("Flying junction")),
    ]
    if any(_is_double(project.line(each), node[1]) for each in junction.line_ids):
        sides = (tr("On the right"), False), (tr("On the left"), True)
        form.append(bound.choice("left_hand_running", tr("Trains run"), sides))
    for nth, member in enumerate(junction.lines):
        line, own = project.line(member.line_id), bound.item("lines", nth)
        names = (tr("Left"), tr("Straight on"), tr("Right"))
        form += [
            Heading(line.name, key=f"junction line {nth}"),
            *([_end_choice(project, node, own)] if nth else []),
            own.choice("side", tr("Side"), zip(names, Side, strict=True)),
            own.number(
                "turnout_speed_ms",
                tr("Turnout"),
                line.measures.speed,
                tr("none"),
                tr("The speed of trains that change to this line or from it."),
            ),
        ]
        if junction.lines[2:] or nth:
            leave = partial(commands.part_line, document, (line.id, node[1]))
            form.append(Action(tr("Part it from the junction"), leave))
    return form


def _is_double(line: Line, station_id: str) -> bool:
    at_m = line.station(station_id).position_m
    return any(each.start_m <= at_m <= each.end_m for each in line.double_track)


def _end_choice(project: Project, node: Node, bound: Bound[JunctionLine]) -> Field:
    """The end that a line leaves by. The ends are named after where the first line goes."""
    network = project.network
    arms = network.arms(*node)
    names = destinations(project, arms)
    ends = {
        network.is_far_end(arm, node[1]): tr("{station} end", station=names[arm])
        for arm in arms
        if arm.line_id == arms[0].line_id
    }
    own = [arm for arm in arms if arm.line_id == bound.model.line_id][-1]
    options = [(ends.get(own.onward != t, tr("The other end")), t) for t in (False, True)]
    passes = sum(arm.line_id == own.line_id for arm in arms) > 1
    label = tr("Leaves for {station} by", station=names[own]) if passes else tr("Leaves by")
    return bound.choice("turned", label, options)
