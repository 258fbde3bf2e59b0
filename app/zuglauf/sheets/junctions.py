"""What the sheets of a line or corridor say beside a station where lines meet."""

from typing import NamedTuple

from zuglauf.common.i18n import tr
from zuglauf.model.line import Line
from zuglauf.model.network.path import visited
from zuglauf.model.network.topology import Arm
from zuglauf.model.project import Project
from zuglauf.sheets.posts import parts_at, station_chainage_m, station_place


class Signpost(NamedTuple):
    """A station as it stands at the side of a table or a graph."""

    chainage_m: float  # of the line by which it is reached
    onward: str  # its place on the next line, where a corridor changes to one
    junction: str  # the lines that part from the one shown

    @property
    def remarks(self) -> list[str]:
        return [each for each in (self.onward, self.junction) if each]


def signpost(project: Project, line: Line, place: int, *, reverse: bool = False) -> Signpost:
    behind, ahead = parts_at(line, place, reverse=reverse)
    onward = f"= {station_place(line, place, ahead)}" if ahead.first != behind.first else ""
    shown = {Arm(p.line.id, onward=p.reverse) for p in line.parts if p.first < place <= p.last}
    shown |= {Arm(p.line.id, not p.reverse) for p in line.parts if p.first <= place < p.last}
    station = behind.line.id, visited(line.stations[place].id)
    arms = project.network.arms(*station) if project.network.junction_at(*station) else []
    names = dict.fromkeys(project.line(arm.line_id).name for arm in arms if arm not in shown)
    junction = tr("Junction for {lines}", lines=", ".join(names)) if names else ""
    return Signpost(station_chainage_m(line, place, behind), onward, junction)
