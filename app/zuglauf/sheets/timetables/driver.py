"""The driver's timetable: stations and changes of speed, in running order."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from zuglauf.common.i18n import tr
from zuglauf.common.measures import measures_in_use
from zuglauf.core.driving.advice import Cue, cues_of
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.motion.regimes import COASTING, HOLDING
from zuglauf.core.running.permitted_speeds import permitted_speeds
from zuglauf.core.running.wires import supply_spans
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.track.sections import ruling_gradients
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.core.vehicles.available_effort import Supply
from zuglauf.core.vehicles.efficiencies import TAKE_CURRENT
from zuglauf.sheets.job import Job
from zuglauf.sheets.operation import (
    link_remarks,
)
from zuglauf.sheets.paper.columns import Cell, Column
from zuglauf.sheets.paper.page import BLACK, Align
from zuglauf.sheets.paper.table import Row, Rule, Table
from zuglauf.sheets.particulars import (
    call_remarks,
    meeting_remarks,
    notes_below,
    shows_seconds,
    time_cells,
)
from zuglauf.sheets.posts import chainage_m, jumps_of
from zuglauf.sheets.timetables.line_rows import change_rows, first_line_rows
from zuglauf.sheets.ways import again_remark, post_of
from zuglauf.sheets.wording import gradient_text, limit_text

_NEAR_M = 20.0


@dataclass
class _Place:
    station: int | None = None
    speed_ms: float | None = None  # that begins here
    remarks: list[str] = field(default_factory=list)


def _cue_text(cue: Cue) -> str:
    speed = measures_in_use().speed.rounded(0).text(cue.speed_ms)
    if cue.regime == COASTING:
        return tr("shut off at {speed}", speed=speed)
    return tr("hold {speed}", speed=speed) if cue.regime == HOLDING else tr("full effort")


def _wire_remarks(journey: Journey) -> Iterator[tuple[float, str]]:
    """Where what is overhead changes, for a train that takes current."""
    engines = (each for makeup in set(journey.makeups) for each in makeup.engines.locomotives)
    if not any(each.power in TAKE_CURRENT for each in engines):
        return
    before = None
    for start_m, end_m, supply in supply_spans(journey.directed):
        if supply == Supply.NEUTRAL:
            length = measures_in_use().length.rounded(0).text(end_m - start_m)
            yield start_m, f"{tr('Neutral section')}, {length}"
            continue
        if before not in (None, supply):
            yield start_m, tr("wire begins") if supply == Supply.LIVE else tr("wire ends")
        before = supply


def _places(schedule: Schedule) -> list[tuple[float, _Place]]:
    """The places that get a row, by distance.

    What lies within the same metre as a station shares its row.
    """
    journey = schedule.journey
    directed, line, stations_m = (
        journey.directed,
        journey.directed.line,
        journey.distances_m.tolist(),
    )
    places: dict[float, _Place] = defaultdict(
        _Place, {each: _Place(index) for index, each in enumerate(stations_m)}
    )
    near = {round(each): each for each in stations_m}

    def at(distance_m: float) -> _Place:
        return places[near.get(round(distance_m), distance_m)]

    last, last_ms, held = None, 0.0, False
    stops_m = {stations_m[index] for index in journey.stops}
    for start_m, _, speed_ms, under_tail in permitted_speeds(journey):
        if (text := limit_text(speed_ms, measures_in_use().speed)) != last:
            if held and speed_ms > last_ms and start_m not in stops_m:
                at(start_m).remarks.append(tr("tail is clear: this speed holds at once"))
            at(start_m).speed_ms, last = speed_ms, text
        if under_tail and start_m in stops_m:
            at(start_m).remarks.append(tr("tail is still within this limit"))
        held, last_ms = under_tail, speed_ms
    for tunnel in line.tunnels:
        length = measures_in_use().length.rounded(0).text(tunnel.end_m - tunnel.start_m)
        portal_m = min(directed.distance_m(tunnel.start_m), directed.distance_m(tunnel.end_m))
        at(portal_m).remarks.append(f"{tr('Tunnel')}, {length}")
    for distance_m, remark in _wire_remarks(journey):
        at(distance_m).remarks.append(remark)
    for position_m, sides in jumps_of(line):
        equation = " = ".join(reversed(sides) if directed.reverse else sides)
        at(directed.distance_m(position_m)).remarks.append(equation)
    for run, shortest in zip(schedule.driven, schedule.runs, strict=True):
        for cue in cues_of(run, shortest) if run is not shortest else ():
            # Advice is not given to the metre, so it shares a row that is near.
            row_m = min(places, key=lambda each: abs(each - cue.distance_m))
            is_near = abs(row_m - cue.distance_m) < _NEAR_M and row_m != run.distances_m[-1]
            places[row_m if is_near else cue.distance_m].remarks.append(_cue_text(cue))
    return [
        (each, places[each]) for each in sorted(places) if stations_m[0] <= each <= stations_m[-1]
    ]


def driver_table(job: Job, timed_train: TimedTrain) -> Table:
    line, journey = job.line, timed_train.schedule.journey
    meetings, seconds = job.analysis.meetings_of(timed_train.train.id), shows_seconds([timed_train])
    places, rows, holding = _places(timed_train.schedule), first_line_rows(journey), 0.0
    for number, (distance_m, place) in enumerate(places, 1):
        call_cells, remarks = [Cell(), Cell(), Cell()], place.remarks
        position_m = journey.directed.position_m(distance_m)
        post = line.measures.chainage(chainage_m(journey.directed.line, position_m))
        if (index := place.station) is not None:
            station, met = journey.stations[index], meetings.get(journey.stations[index].id, [])
            post = post_of(journey, index)
            remarks += again_remark(journey, index)
            remarks += call_remarks(timed_train, index) + meeting_remarks(job, timed_train, met)
            remarks += link_remarks(job.analysis, timed_train, index)
            name = Cell(station.name, journey.calls[index].stop)
            call_cells = [name, *time_cells(timed_train, index, seconds=seconds)]
        changes, before, holding = place.speed_ms is not None, holding, place.speed_ms or holding
        text = limit_text(holding, line.measures.speed)
        speed, gradient = Cell(text, changes, BLACK if holding < before else None, not changes), ""
        if number < len(places):
            rise, fall = ruling_gradients(journey.directed, distance_m, places[number][0])
            gradient = gradient_text(rise if rise > fall else -fall)
        cells: list[Cell | str] = [
            post,
            speed if gradient else "",
            gradient,
            *call_cells,
            "; ".join(remarks),
        ]
        rows.append(Row(cells, Rule.HEAVY if changes else Rule.FAINT))
        rows += [] if index is None else change_rows(timed_train, index)
    columns = [
        Column(line.measures.distance.unit),
        Column(line.measures.speed.unit, Align.CENTRE, ruled=True),
        Column(f"{tr('Gradient')} {line.measures.gradient.unit}".strip(), ruled=True, share=0),
        Column(tr("Station"), Align.LEFT, wraps=True, ruled=True, share=4),
        Column(tr("Arrival"), ruled=True),
        Column(tr("Departure")),
        Column(tr("Remarks"), Align.LEFT, wraps=True, ruled=True, share=4),
    ]
    notes = [
        tr(
            "A speed holds from its row on; a lower one is white on black. A higher one may be "
            "taken up once the whole train has passed that place. The gradient is the steepest "
            "over {length} up to the next row.",
            length=line.measures.length.rounded(0).text(1000),
        )
    ]
    if timed_train.schedule.is_eased:
        notes.append(
            tr(
                "Shutting off and holding speed as remarked uses the booked time with the least "
                "energy. It is advice for a train that is on time: the permitted speed comes first."
            )
        )
    return Table(columns, rows, 10, notes=notes + notes_below(job, timed_train))
