"""The network's schematic plan on paper."""

from collections.abc import Iterator, Sequence

from zuglauf.common.i18n import tr
from zuglauf.core.schematic.plan import plan_of
from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.station import StationKind
from zuglauf.sheets.paper.labels import Labels
from zuglauf.sheets.paper.page import WHITE, Align, Box, Point, Stroke, Text
from zuglauf.sheets.paper.table import Flow
from zuglauf.sheets.report.content import ACCENT
from zuglauf.sheets.report.setting import set_heading, set_note

_MOST_MM, _ROUND_MM, _STEP_MM = 115.0, 16.0, 14.0
_MOST_STATIONS = 60


def set_schematic(project: Project, lines: Sequence[Line], flow: Flow) -> None:
    plan, network = plan_of(project), project.network
    tracks = [way for line in lines if (way := plan.along(project.course(line.id)))]
    if not tracks:
        return
    xs, ys = zip(*((p.real, p.imag) for way in tracks for p in way), strict=True)
    across = (flow.room.width - 2 * _ROUND_MM) / (max(xs) - min(xs) or 1)
    down = min(max(across, _STEP_MM), (_MOST_MM - 2 * _ROUND_MM) / (max(ys) - min(ys) or 1))
    height_mm = (max(ys) - min(ys)) * down + 2 * _ROUND_MM
    set_heading(flow, tr("Network"), height_mm + 6)
    page, box = flow.page, flow.room._replace(bottom=flow.room.top + height_mm)
    left, top = box.left + _ROUND_MM - min(xs) * across, box.top + _ROUND_MM - min(ys) * down

    def placed(point: complex) -> Point:
        return left + point.real * across, top + point.imag * down

    labels = Labels(page, box)
    for drawn in ([*map(placed, each)] for each in tracks):
        page.strokes.append(Stroke(drawn, 0.6, ACCENT))
        labels.keep_clear(drawn, 1.6)
    for drawn in ([*map(placed, each)] for line in lines for each in plan.double_track(line)):
        page.strokes += [Stroke(drawn, 1.5, ACCENT), Stroke(drawn, 0.4, WHITE)]
    stations = {
        network.node(line.id, each.id): each
        for line in lines
        for each in line.stations
        if each.kind != StationKind.BLOCK_POST and network.node(line.id, each.id) in plan.points
    }
    ends = {network.node(line.id, line.stations[end].id) for line in lines for end in (0, -1)}
    if is_crowded := len(stations) > _MOST_STATIONS:
        stations = {
            node: each for node, each in stations.items() if node in ends or node in plan.axes
        }
    lacking = 0
    for node in sorted(stations, key=lambda e: e not in ends and e not in plan.axes):
        (x, y), station = placed(plan.points[node]), stations[node]
        is_major = station.kind == StationKind.STATION
        mark = Box(x, y, x, y).inset(-1.0 if is_major else -0.6)
        page.strokes.append(Stroke(mark.corners, 0.3, ACCENT, fill=WHITE if is_major else ACCENT))
        lacking += not labels.place(_places(Text(x, y, station.name, 6.5, is_major)))
    flow.go_to(box.bottom + 1)
    note = tr("Not to scale. Open squares are stations with tracks, filled ones halts.")
    if is_crowded:
        note += " " + tr("Only junctions and the ends of lines are shown.")
    if lacking:
        note += " " + tr("Names left out for lack of room: {count}.", count=lacking)
    set_note(flow, note)


def _places(name: Text) -> Iterator[Text]:
    """Round its station: level if there is room, or else aslant."""
    for dx, dy, align, angle in (
        (0, -2.4, Align.CENTRE, 0),
        (0, 4.0, Align.CENTRE, 0),
        (2.2, 0.8, Align.LEFT, 0),
        (-2.2, 0.8, Align.RIGHT, 0),
        (0, -2.4, Align.LEFT, 0),
        (0, 4.0, Align.LEFT, 0),
        (0, -2.4, Align.RIGHT, 0),
        (0, 4.0, Align.RIGHT, 0),
        (1.0, -2.0, Align.LEFT, 45),
        (0, 3.0, Align.RIGHT, 45),
    ):
        yield name._replace(x=name.x + dx, y=name.y + dy, align=align, angle=angle)
