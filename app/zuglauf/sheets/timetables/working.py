"""A train's working timetable, on Geibel's form I or II."""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple, TypeVar

from zuglauf.common.i18n import tr
from zuglauf.common.measures import measures_in_use
from zuglauf.core.findings.applying import has_brake_figures, has_brake_trouble, has_slot_load
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.line_loads import journey_braking
from zuglauf.core.running.run_cache import RunCache
from zuglauf.core.tabular.rows import Variant
from zuglauf.core.tabular.worksheet import Worksheet
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.track.brakes import Footing
from zuglauf.core.traffic.pattern import PatternResult, TimedTrain
from zuglauf.core.traffic.readings.meetings import Encounter
from zuglauf.model.line import Line
from zuglauf.model.rules import BrakeBasis
from zuglauf.model.sheet_settings import SheetKind, WorkingForm
from zuglauf.model.station import StationKind
from zuglauf.sheets.job import Job, Sheet
from zuglauf.sheets.operation import (
    link_remarks,
)
from zuglauf.sheets.paper.columns import Cell, Column
from zuglauf.sheets.paper.page import Align
from zuglauf.sheets.paper.table import Flow, Row, Rule, Table, hanging
from zuglauf.sheets.particulars import (
    call_remarks,
    met_trains,
    notes_below,
    shows_seconds,
    time_cells,
    title_of,
    train_frame,
)
from zuglauf.sheets.timetables.driver import driver_table
from zuglauf.sheets.timetables.line_rows import change_rows, first_line_rows
from zuglauf.sheets.timetables.run_chart import LEAST_CHART_MM, RunCharts
from zuglauf.sheets.ways import again_remark, lines_under, post_of
from zuglauf.sheets.wording import footing_text, minutes_text, need_text

_Part = TypeVar("_Part")
# Columns by their numbers on the form, which they keep when others are left out.
_BRAKED, _HAULED, _LIGHTER = (12, 15), 13, (14, 15, 16)


class _Figures(NamedTuple):
    """Columns 9 and beyond, which trains that are alike have in common."""

    rows: list[list[Cell]]  # a station each, and then the whole run
    footings: set[Footing]
    left_out: set[int]  # the numbers of the form's columns that do not apply to the train


def working_sheets(job: Job) -> Iterator[Sheet]:
    timed_trains, run_cache, charts = job.own_trains(), RunCache(), RunCharts()
    lighter = job.settings.form == WorkingForm.FORM_2
    figures = cache(lambda pattern: _figures(pattern, lighter=lighter, run_cache=run_cache))
    for number, timed_train in enumerate(timed_trains):
        job.progress(number, len(timed_trains))
        flow = Flow(train_frame(job, SheetKind.WORKING, timed_train, wide=lighter))
        if job.settings.form == WorkingForm.DRIVER:
            flow.table(driver_table(job, timed_train))
            if timed_train.schedule.is_eased:  # then the chart is part of the advice
                flow.need(LEAST_CHART_MM)
        else:
            flow.table(_form(job, timed_train, figures(timed_train.pattern), lighter=lighter))
        charts.draw(flow.page, flow.room, timed_train.schedule)
        yield title_of(timed_train), flow.pages


def _counting(lines: Sequence[Line], basis: BrakeBasis) -> str:
    """The names of the lines whose brake percentages count this."""
    return ", ".join(dict.fromkeys(line.name for line in lines if line.brakes.basis == basis))


def _brake_notes(lines: Sequence[Line]) -> list[str]:
    axles, weight = (_counting(lines, each) for each in (BrakeBasis.AXLES, BrakeBasis.WEIGHT))
    note = tr("Brakes count axles on {axles}, and weight on {weight}.", axles=axles, weight=weight)
    return [note] * bool(axles and weight)


def _columns(job: Job, lines: Sequence[Line], *, lighter: bool) -> list[Column]:
    by_axles = lines[0].brakes.basis == BrakeBasis.AXLES
    braked = tr("Axles in 100 to be braked") if by_axles else tr("Tonnes in 100 to be braked")
    hauled = tr("Tonnes to be hauled")
    if job.line.imperial:
        hauled, braked = (
            tr("Tons to be hauled"),
            braked if by_axles else tr("Tons in 100 to be braked"),
        )
    if _brake_notes(lines):
        braked = tr("Percentage to be braked")
    running = f"{tr('Running time')} min"
    unit, overtaking = job.line.measures.distance.unit, tr("Overtaking")
    shortest, light = f"{tr('Shortest time')} min", tr("Lighter train")
    columns = [
        Column(f"{tr('Distance')} {unit}", upright=True),
        Column(tr("Crosses train"), Align.CENTRE, wraps=True, upright=True, ruled=True),
        Column(tr("of train"), Align.CENTRE, wraps=True, group=overtaking, upright=True),
        Column(tr("by train"), Align.CENTRE, wraps=True, group=overtaking, upright=True),
        Column(tr("Stations and block posts"), Align.LEFT, wraps=True, ruled=True, share=5),
        Column(tr("Arrival"), ruled=True),
        Column(f"{tr('Dwell')} min", upright=True),
        Column(tr("Departure")),
        Column(running, upright=True, ruled=True),
        Column(tr("from last station"), group=shortest, upright=True),
        Column(tr("from last stop"), group=shortest, upright=True),
        Column(braked, upright=True, ruled=True),
        Column(hauled, upright=True),
    ]
    for head in (running, braked, hauled) if lighter else ():
        columns.append(Column(head, group=light, upright=True, ruled=head == running))
    numbered = (column._replace(number=str(number)) for number, column in enumerate(columns, 1))
    return [Column(unit), *numbered]


def _needs(journey: Journey, footings: set[Footing]) -> list[str]:
    """The brake percentage on the way to each station but the first."""
    needs = [""] * len(journey.lengths_m)
    index = {station.id: number for number, station in enumerate(journey.stations)}
    for braking in journey_braking(journey):
        first, last = index[braking.section.first.id], index[braking.section.last.id]
        needs[first:last] = [need_text(braking.need)] * (last - first)
        footings.add(braking.need.footing)
    return needs


def _lighter_times_s(schedule: Schedule, run_cache: RunCache) -> list[float]:
    """Each by the method and the lighter load of the line that it is on."""
    journey, by_tables = schedule.journey, _by_tables(schedule)
    tabular_s = dynamic_s = [math.nan] * schedule.last
    if any(by_tables):
        worksheet = Worksheet(journey.as_timed, (Variant.SCHEDULED, Variant.LIGHTER))
        tabular_s = worksheet.gaps_s[Variant.LIGHTER]
    if not all(by_tables):
        makeups = tuple(
            each.varied(each.load.mass_kg * line.tabular.lighter_load)
            for each, line in zip(journey.makeups, lines_under(journey), strict=False)
        )
        dynamic_s = run_cache.gaps_s(journey.varied(makeups))
    return [(tabular_s if flag else dynamic_s)[gap] for gap, flag in enumerate(by_tables)]


def _by_tables(schedule: Schedule) -> list[bool]:
    """From each station to the next, whether the tabular method books the time."""
    return [bool(schedule.worksheet) and flag for flag in schedule.journey.by_tables]


def _figures(pattern: PatternResult, *, lighter: bool, run_cache: RunCache) -> _Figures:
    schedule, footings = pattern.schedule, set[Footing]()
    journey, gaps = schedule.journey, range(schedule.last)
    slots_kg = {gap: s.slot_load_kg for s in pattern.slots for gap in range(s.first, s.last)}

    def minutes(times_s: list[float]) -> list[str]:
        return ["", *map(minutes_text, (*times_s, sum(times_s)))]

    def tonnes(shares: Sequence[float]) -> list[str]:
        unit_kg = measures_in_use().mass.scale
        loads = [
            str(int(shares[g] * slots_kg[g] / unit_kg + 1e-9)) if slots_kg else "" for g in gaps
        ]
        return ["", *loads, ""]

    arrivals_s, departures_s = schedule.times_s
    least_s, since_stop_s = list(schedule.least_s), [0.0]
    for call, time_s in zip(journey.calls, least_s, strict=False):
        since_stop_s.append(time_s + (0 if call.stop else since_stop_s[-1]))
    caps_ms = [(flag and journey.timing.base_speed_ms) or math.inf for flag in _by_tables(schedule)]
    at_base = journey.varied(
        tuple(m.varied(cap_ms=cap) for m, cap in zip(journey.makeups, caps_ms, strict=False))
    )
    columns = [
        minutes((arrivals_s[1:] - departures_s[:-1]).tolist()),
        minutes(least_s),
        [*minutes(since_stop_s[1:])[:-1], ""],
        ["", *_needs(at_base, footings), ""],
        tonnes([1] * len(gaps)),
    ]
    if lighter:
        columns += [
            minutes(_lighter_times_s(schedule, run_cache)),
            ["", *_needs(journey, footings), ""],
            tonnes([line.tabular.lighter_load for line in lines_under(journey)]),
        ]
    rows = [[hanging(Cell(text)) for text in row] for row in zip(*columns, strict=True)]
    left_out = set() if has_slot_load(journey) or not journey.makeups else {_HAULED, *_LIGHTER}
    if not has_brake_figures(journey) and not has_brake_trouble(journey):
        left_out, footings = left_out | set(_BRAKED), set()
    return _Figures(rows, footings, left_out)


def _form(job: Job, timed_train: TimedTrain, figures: _Figures, *, lighter: bool) -> Table:
    journey, line = timed_train.schedule.journey, job.line
    meetings, seconds = job.analysis.meetings_of(timed_train.train.id), shows_seconds([timed_train])
    lines = lines_under(journey)
    rows, dwells_s, distance = first_line_rows(journey), 0, line.measures.distance.rounded(2)

    def applying(parts: Sequence[_Part]) -> list[_Part]:
        return [part for number, part in enumerate(parts) if number not in figures.left_out]

    for index, (station, call) in enumerate(zip(journey.stations, journey.calls, strict=True)):
        arrival, departure = time_cells(timed_train, index, seconds=seconds)
        dwell, arrival_s, departure_s = (
            "",
            timed_train.arrival_s(index),
            timed_train.departure_s(index),
        )
        if arrival_s is not None and departure_s is not None:
            dwell, dwells_s = (
                minutes_text(departure_s - arrival_s),
                dwells_s + departure_s - arrival_s,
            )
        met = meetings.get(station.id, [])
        faint = station.kind == StationKind.BLOCK_POST and not call.stop
        cells: list[Cell | str] = [
            post_of(journey, index),
            distance.fixed(journey.lengths_m[index - 1]) if index else "",
            *("\n".join(met_trains(job, timed_train, met, kind)) for kind in Encounter),
            Cell(
                station.name,
                call.stop,
                faint=faint,
                remark=", ".join(
                    again_remark(journey, index)
                    + call_remarks(timed_train, index)
                    + link_remarks(job.analysis, timed_train, index)
                ),
            ),
            arrival if call.stop else "–",
            dwell,
            departure,
            *figures.rows[index],
        ]
        rows.append(Row(applying(cells), keeps_next=index == len(journey.lengths_m)))
        rows += change_rows(timed_train, index)
    length = distance.fixed(sum(journey.lengths_m))
    sums = [
        "",
        length,
        "",
        "",
        "",
        tr("Whole run"),
        "",
        minutes_text(dwells_s) * bool(dwells_s),
        "",
    ]
    rows.append(Row(applying([*sums, *figures.rows[-1]]), Rule.HEAVY))
    notes = [
        tr(
            "Stops are in bold. Distances, running times, brakes and tonnes hold from the station "
            "above."
        )
        if figures.left_out.isdisjoint({_HAULED, _BRAKED[0]})
        else tr("Stops are in bold. The figures beside them hold from the station above."),
        *notes_below(job, timed_train),
        *_brake_notes(lines) * (_BRAKED[0] not in figures.left_out),
        *(f"* {footing_text(each)}" for each in sorted(figures.footings - {Footing.TABLE})),
    ]
    return Table(applying(_columns(job, lines, lighter=lighter)), rows, 9, notes=notes, spacing=1.9)
