"""A network and its trains as a railML 2.4 document."""

from collections.abc import Sequence
from xml.etree.ElementTree import Element, indent, tostring

from zuglauf.common.i18n import mark, tr
from zuglauf.exchange.formats.railml.export.infrastructure import add_infrastructure
from zuglauf.exchange.formats.railml.export.timetable import Times, add_timetable
from zuglauf.exchange.formats.railml.omissions import OWN
from zuglauf.exchange.syntax.notes import Loss, some_of
from zuglauf.model.line import Line, Tunnel
from zuglauf.model.project import Project

_STOCK = mark("Locomotives and loads were left out, so the trains have only their times.")
_SERVICES = mark("The trains of a service were written one by one.")
_GROUND = mark("Ground lines and scans were left out.")
_AIR = mark("The tunnels' own factors on air resistance were left out.")
_ONLY_OWN = mark(
    "Other programs will see each line as a single track. The tracks of stations, double track, "
    "the layout of junctions, heights, closures and the lines' rules are in attributes that only "
    "Zuglauf reads."
)
_SETTINGS = mark("The settings of the project, its categories and its sheets were left out.")


def railml_bytes(project: Project, lines: Sequence[Line], times: Times, notes: list[str]) -> bytes:
    """The lines, and the trains that have `times`. `notes` is told what was left out."""
    spaces = {"xmlns": "https://www.railml.org/schemas/2018", "xmlns:zuglauf": OWN.strip("{}")}
    root = Element("railml", spaces, version="2.4")
    ocp_ids = add_infrastructure(root, project, lines)
    if times:
        add_timetable(root, project, times, ocp_ids, notes)
    trains = [each for each in project.trains if each.id in times]
    if others := some_of(f"“{each.name}”" for each in project.lines if each not in lines):
        notes.append(Loss(tr("Variants and their trains were left out: {names}.", names=others)))
    for sentence, kind, applies in (
        (_STOCK, Loss, any(each.vehicle_ids for each in trains)),
        (_AIR, Loss, any(t.air_factor != Tunnel.air_factor for e in lines for t in e.tunnels)),
        (_SERVICES, str, any(each.member for each in trains)),
        (_GROUND, str, any(each.ground or each.scans for each in lines)),
        (_ONLY_OWN, str, True),
        (_SETTINGS, str, True),
    ):
        notes += [kind(tr(sentence))] * applies
    indent(root)
    data: bytes = tostring(root, "UTF-8", xml_declaration=True)
    return data + b"\n"
