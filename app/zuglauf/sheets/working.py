"""A train's working timetable, on Geibel's form I or II."""

import math
from collections.abc import Iterator
from dataclasses import replace

from zuglauf.common.i18n import tr
from zuglauf.common.units import TONNE
from zuglauf.core.brakes import Footing
from zuglauf.core.journey import Journey
from zuglauf.core.line_loads import journey_braking
from zuglauf.core.meetings import Encounter, meetings_of
from zuglauf.core.pattern import Working
from zuglauf.core.runner import Runner
from zuglauf.core.schedule import gap_times_s
from zuglauf.core.tabular.worksheet import Variant, worksheet_of
from zuglauf.model.line import StationKind
from zuglauf.model.rules import BrakeBasis
from zuglauf.model.sheet_settings import SheetKind, WorkingForm
from zuglauf.sheets.driver import driver_sheet
from zuglauf.sheets.job import Job, Sheet
from zuglauf.sheets.page import Align, Page
from zuglauf.sheets.particulars import clock, details_of, load_changes, met_trains, title_of
from zuglauf.sheets.table import Cell, Column, Flow, Row
from zuglauf.sheets.wording import footing_text, minutes_text, need_text


def working_sheets(job: Job) -> Iterator[Sheet]:
    workings, runner = job.workings(), Runner()
    for number, working in enumerate(workings):
        job.progress(number, len(workings))
        by_driver = job.settings.form == WorkingForm.DRIVER
        yield (
            title_of(working),
            driver_sheet(job, working) if by_driver else _form(job, working, runner),
        )


def _columns(job: Job, lighter: bool) -> list[Column]:
    by_axles = job.line.brakes.basis == BrakeBasis.AXLES
    braked = tr("Axles in 100\nto be braked") if by_axles else tr("Tonnes in 100\nto be braked")
    hauled, unit = tr("Tonnes to\nbe hauled"), job.line.measures.distance.unit
    overtaking, shortest = tr("Overtaking"), tr("Shortest time")
    columns = [
        Column(f"{tr('Distance')} {unit}", upright=True),
        Column(tr("Crosses train"), Align.CENTRE, wraps=True, upright=True, grows=False),
        Column(tr("of train"), Align.CENTRE, True, overtaking, upright=True, grows=False),
        Column(tr("by train"), Align.CENTRE, True, overtaking, upright=True, grows=False),
        Column(tr("Stations and block posts"), Align.LEFT, wraps=True, ruled=True),
        Column(tr("Arrival"), ruled=True),
        Column(f"{tr('Dwell')} min", upright=True),
        Column(tr("Departure")),
        Column(tr("Running\ntime min"), upright=True, ruled=True),
        Column("min", group=shortest, upright=True),
        Column(tr("from last\nstop"), group=shortest, upright=True),
        Column(braked, upright=True, ruled=True),
        Column(hauled, upright=True),
    ]
    for head in (tr("Running\ntime min"), braked, hauled) if lighter else ():
        columns.append(
            Column(head, group=tr("Lighter train"), upright=True, ruled=len(columns) == 13)
        )
    numbered = (column._replace(number=str(number)) for number, column in enumerate(columns, 1))
    return [Column(unit), *numbered]


def _needs(journey: Journey, footings: set[Footing]) -> list[str]:
    """The brake percentage on the way to each station but the first."""
    needs = [""] * len(journey.lengths_m)
    for braking in journey_braking(journey):
        first, last = (
            journey.stations.index(s) for s in (braking.section.first, braking.section.last)
        )
        needs[first:last] = [need_text(braking.need)] * (last - first)
        footings.add(braking.need.footing)
    return needs


def _lighter_times_s(working: Working, runner: Runner) -> list[float]:
    schedule, journey = working.schedule, working.schedule.journey
    if schedule.worksheet:
        return worksheet_of(journey.as_timed, (Variant.SCHEDULED, Variant.LIGHTER)).gaps_s[
            Variant.LIGHTER
        ]
    share = journey.route.line.tabular.lighter_load
    lighter = replace(
        journey, makeups=tuple(m.varied(m.load.mass_kg * share) for m in journey.makeups)
    )
    return gap_times_s(lighter, runner.journey(lighter) if lighter.makeups else None)


def _form(job: Job, working: Working, runner: Runner) -> list[Page]:
    project, schedule, line = job.analysis.project, working.schedule, job.line
    journey, booking = schedule.journey, schedule.booking
    lighter, seconds = job.settings.form == WorkingForm.FORM_2, job.shows_seconds([working])
    meetings, footings = meetings_of(job.result.traffic, working.train.id), set[Footing]()
    base_ms = (journey.timing.base_speed_ms if schedule.worksheet else None) or math.inf
    needs = _needs(
        replace(journey, makeups=tuple(m.varied(cap_ms=base_ms) for m in journey.makeups)), footings
    )
    slots_kg = {
        gap: slot.slot_load_kg
        for slot in working.pattern.slots
        for gap in range(slot.first, slot.last)
    }
    lighter_s, lighter_needs = (
        (_lighter_times_s(working, runner), _needs(journey, footings)) if lighter else ([], [])
    )
    changes, rows, since_stop_s = load_changes(working), [], 0.0

    def tonnes(gap: int, share: float) -> str:
        return str(int(share * slots_kg[gap] / TONNE + 1e-9)) if gap in slots_kg else ""

    for index, (station, call) in enumerate(zip(journey.stations, journey.calls, strict=True)):
        arrival_s, departure_s, gap = (
            working.arrival_s(index),
            working.departure_s(index),
            index - 1,
        )
        stays = arrival_s is not None and departure_s is not None
        remarks = [tr("track {track}", track=call.track)] * bool(call.track)
        remarks += [changes[index]] if index in changes else []
        name = station.name + f" ({', '.join(remarks)})" * bool(remarks)
        figures = [""] * (8 if lighter else 5)
        if index:
            left_s, due_s, least_s = (
                booking.departures_s[gap],
                booking.arrivals_s[index],
                schedule.gaps[gap].least_s,
            )
            since_stop_s = least_s + (0 if journey.calls[gap].stop else since_stop_s)
            figures = [
                minutes_text(None if left_s is None or due_s is None else due_s - left_s),
                minutes_text(least_s),
                minutes_text(since_stop_s),
                needs[gap],
                tonnes(gap, 1),
            ]
            if lighter:
                figures += [
                    minutes_text(lighter_s[gap]),
                    lighter_needs[gap],
                    tonnes(gap, line.tabular.lighter_load),
                ]
        cells: list[Cell | str] = [
            line.post(station.position_m),
            f"{journey.lengths_m[gap] / line.measures.distance.scale:.2f}" if index else "",
            *(
                "\n".join(met_trains(project, working, meetings.get(station.id, []), kind))
                for kind in Encounter
            ),
            Cell(
                name, bold=call.stop, faint=station.kind == StationKind.BLOCK_POST and not call.stop
            ),
            Cell(clock(arrival_s, seconds) if call.stop else "–", call.stop, call.stop),
            Cell(
                minutes_text((departure_s or 0) - (arrival_s or 0)).removesuffix(".0")
                if stays
                else "",
                shaded=call.stop,
            ),
            Cell(clock(departure_s, seconds), call.stop, call.stop),
        ]
        rows.append(Row([*cells, *figures]))
    frame = job.frame(
        SheetKind.WORKING, title_of(working), details_of(project, working), [working], wide=lighter
    )
    flow = Flow(frame)
    flow.table(_columns(job, lighter), rows)
    flow.note(
        tr(
            "Stops are in bold. Distances, running times, brakes and tonnes hold from the station "
            "above."
        )
    )
    for footing in sorted(footings - {Footing.TABLE}):
        flow.note(f"* {footing_text(footing)}")
    return flow.pages
