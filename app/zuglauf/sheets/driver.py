"""The driver's timetable: stations and changes of speed, in running order."""

from collections.abc import Iterator

from zuglauf.common.i18n import tr
from zuglauf.core.brakes import speed_limits
from zuglauf.core.journey import Journey
from zuglauf.core.meetings import meetings_of
from zuglauf.core.pattern import Working
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.sheets.job import Job
from zuglauf.sheets.page import Align, Page
from zuglauf.sheets.particulars import clock, details_of, load_changes, meeting_remarks, title_of
from zuglauf.sheets.table import Cell, Column, Flow, Row


def _speeds(journey: Journey) -> Iterator[tuple[float, float]]:
    """Where each permitted speed begins. The train's own top speed and brakes count too."""
    route, ends = journey.route, journey.distances_m[[0, -1]].tolist()
    if not journey.makeups:
        yield from ((start_m, speed_ms) for start_m, _, speed_ms in route.limit.pieces(*ends))
        return
    for first_m, last_m, makeup in journey.leg(0, len(journey.makeups)):
        for start_m, _, speed_ms in speed_limits(route, makeup.load.brake_percent).pieces(
            first_m, last_m
        ):
            yield start_m, min(speed_ms, makeup.top_speed_ms)


def driver_sheet(job: Job, working: Working) -> list[Page]:
    project, line, journey = job.analysis.project, job.line, working.schedule.journey
    route, speed = journey.route, line.measures.speed
    meetings, changes = meetings_of(job.result.traffic, working.train.id), load_changes(working)
    speeds, last = dict[float, str](), ""
    for start_m, speed_ms in _speeds(journey):
        if (text := str(int(speed_ms / speed.scale + 1e-6)) if speed_ms < 1e6 else "–") != last:
            speeds[start_m] = last = text
    remarks: dict[float, list[str]] = {}
    for tunnel in line.tunnels:
        length = line.measures.length.rounded(0).text(tunnel.end_m - tunnel.start_m)
        portal_m = min(route.distance_m(tunnel.start_m), route.distance_m(tunnel.end_m))
        remarks[portal_m] = [f"{tr('Tunnel')}, {length}"]
    for jump in line.chainage.jumps:
        sides = [line.post(jump.position_m - 1e-6), line.post(jump.position_m)][
            :: -1 if route.reverse else 1
        ]
        remarks.setdefault(route.distance_m(jump.position_m), []).append(" = ".join(sides))
    stations = {distance_m: index for index, distance_m in enumerate(journey.distances_m.tolist())}
    seconds, rows, holding = job.shows_seconds([working]), [], ""
    for distance_m in sorted({*speeds, *stations, *remarks}):
        if not min(stations) <= distance_m <= max(stations):
            continue
        said, changed = remarks.get(distance_m, []), distance_m in speeds
        holding = speeds.get(distance_m, holding)
        call_cells = [Cell(), Cell(), Cell()]
        if (index := stations.get(distance_m)) is not None:
            station, call = journey.stations[index], journey.calls[index]
            said += [tr("track {track}", track=call.track)] * bool(call.track)
            said += meeting_remarks(project, working, meetings.get(station.id, []))
            said += [changes[index]] if index in changes else []
            times = (
                clock(each, seconds)
                for each in (working.arrival_s(index), working.departure_s(index))
            )
            call_cells = [
                Cell(station.name, call.stop),
                *(Cell(time, call.stop, call.stop) for time in times),
            ]
        place = line.post(route.position_m(distance_m))
        shown = Cell(holding if distance_m < max(stations) else "", bold=changed, faint=not changed)
        rows.append(Row([place, shown, *call_cells, "; ".join(said)], ruled=changed))
    flow = Flow(
        job.frame(SheetKind.WORKING, title_of(working), details_of(project, working), [working])
    )
    columns = [
        Column(line.measures.distance.unit),
        Column(speed.unit, ruled=True),
        Column(tr("Station"), Align.LEFT, wraps=True, ruled=True),
        Column(tr("Arrival"), ruled=True),
        Column(tr("Departure")),
        Column(tr("Remarks"), Align.LEFT, wraps=True, ruled=True),
    ]
    flow.table(columns, rows, 10)
    flow.note(
        tr(
            "A speed holds from its row on. A higher one may be taken up once the whole train has "
            "passed that place."
        )
    )
    return flow.pages
