"""What the sheets say about a train as a whole, and about the trains it meets."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import tr
from zuglauf.common.measures import measures_in_use
from zuglauf.common.notation import day_mark, format_day_time, format_number
from zuglauf.common.units import DAY, MINUTE
from zuglauf.core.findings.applying import has_brake_figures, has_slot_load
from zuglauf.core.running.permitted_speeds import permitted_speeds
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.core.traffic.readings.meetings import Encounter, Meeting
from zuglauf.core.vehicles.makeup import Makeup
from zuglauf.core.vehicles.words.conditions import condition_texts
from zuglauf.model.project import Project
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.model.train import Role
from zuglauf.sheets.job import Job
from zuglauf.sheets.operation import (
    calendar_key,
    days_label,
    days_text,
    in_words,
    restriction_notes,
    stop_remarks,
    train_notes,
)
from zuglauf.sheets.paper.columns import Cell
from zuglauf.sheets.paper.fields import Field
from zuglauf.sheets.paper.frame import Frame
from zuglauf.sheets.paper.page import PALE
from zuglauf.sheets.portions import leaves_s
from zuglauf.sheets.wording import limit_text

_LEAST_S = 0.3  # an allowance of no more would be printed as nought


def day_key() -> str:
    return tr("+1 = on the day after the train sets out, +2 = two days after, and so on")


def day_notes(timed_trains: Sequence[TimedTrain]) -> list[str]:
    """The key to the mark for a later day, if any of these trains has one."""
    later = any(
        day_mark(timed_train.train.anchor_s + time_s, leaves_s(timed_train))
        for timed_train in timed_trains
        for time_s in timed_train.schedule.booked_times.departures_s
        if time_s is not None
    )
    return [day_key()] * later


def route_name(timed_train: TimedTrain) -> str:
    stations = timed_train.schedule.journey.stations
    return f"{stations[0].name} – {stations[-1].name}"


def title_of(timed_train: TimedTrain) -> str:
    return f"{timed_train.train.number} · {route_name(timed_train)}"


def assistance_texts(project: Project, timed_train: TimedTrain) -> list[str]:
    way = timed_train.schedule.journey.directed.line
    return [
        tr(
            "{role}: {engine} from {first} to {last}",
            role=tr("Pilot") if helper.role == Role.PILOT else tr("Banker"),
            engine=vehicle_text(project.locomotive(helper.locomotive_id).name),
            first=way.station(helper.from_station_id).name,
            last=way.station(helper.to_station_id).name,
        )
        for helper in timed_train.train.assistance
    ]


def train_frame(
    job: Job,
    kind: SheetKind,
    timed_train: TimedTrain,
    details: Sequence[str] = (),
    *,
    wide: bool = False,
) -> Frame:
    helpers = assistance_texts(job.analysis.project, timed_train)
    helpers += calendar_key(job.analysis.project, [timed_train])
    helpers += [tr("Empty run: it carries no passengers.")] * timed_train.train.empty
    if conditions := condition_texts(timed_train.schedule.journey.makeups):
        helpers.append(tr("Conditions: {conditions}.", conditions="; ".join(conditions)))
    frame = job.frame(kind, route_name(timed_train), [*helpers, *details], [timed_train], wide=wide)
    return replace(frame, badge=timed_train.train.number, fields=list(_fields(job, timed_train)))


def _fields(job: Job, timed_train: TimedTrain) -> Iterator[Field]:
    journey = timed_train.schedule.journey
    yield Field(tr("Category"), timed_train.schedule.category.name)
    yield Field(tr("Days"), days_text(job.analysis.project, timed_train))
    if not journey.makeups:
        yield Field(tr("Locomotive"), tr("none; the times are as given"))
        return
    makeup, measures = journey.makeups[0], measures_in_use()
    yield Field(tr("Locomotive"), engine_text(timed_train, makeup))
    if has_slot_load(journey):
        yield Field(tr("Load"), measures.mass.rounded(0).text(makeup.load.mass_kg))
    yield Field(tr("Length"), measures.length.rounded(0).text(makeup.length_m))
    top_ms = max(each.speed_ms for each in permitted_speeds(journey))
    yield Field(tr("Top speed"), f"{limit_text(top_ms, measures.speed)} {measures.speed.unit}")
    if (percent := makeup.load.brake_percent) is not None and has_brake_figures(journey):
        yield Field(tr("Brake percentage"), f"{int(percent + 1e-9)} %")


def engine_text(timed_train: TimedTrain, makeup: Makeup) -> str:
    units, name = timed_train.train.units, vehicle_text(makeup.engines.locomotives[0].name)
    return f"{units} × {name}" if units > 1 else name


def notes_below(job: Job, timed_train: TimedTrain) -> list[str]:
    """The footnotes of a sheet of one train."""
    notes = [*train_notes(timed_train), *restriction_notes(job.analysis, timed_train)]
    return day_notes([timed_train]) + allowance_key([timed_train]) + notes


def allowance_marks(timed_train: TimedTrain, index: int) -> list[str]:
    """The minutes allowed since the station before: [2] by the line, (1.5) for this train."""
    schedule = timed_train.schedule
    margins = schedule.running.margins
    if not (margins and index and schedule.journey.as_timed.makeups):
        return []
    parts = ("[{}]", margins.of_line_s[index - 1]), ("({})", margins.of_train_s[index - 1])
    marks = [form.format(format_number(s / MINUTE, 2)) for form, s in parts if s > _LEAST_S]
    return [" ".join(marks)] * bool(marks)


def allowance_key(timed_trains: Sequence[TimedTrain]) -> list[str]:
    """The key to those marks, if any of these trains has one."""
    marked = any(
        allowance_marks(each, index)
        for each in timed_trains
        if each.schedule.running.margins
        for index in range(each.schedule.last + 1)
    )
    key = tr(
        "[ ] = minutes allowed to all trains, ( ) = to this train, since the station before; "
        "they are in the times, as far as pinned times leave room"
    )
    return [key] * marked


def call_remarks(timed_train: TimedTrain, index: int) -> list[str]:
    """A train's allowances, its kind of stop and its track, and its load if that changes there."""
    journey = timed_train.schedule.journey
    remarks = allowance_marks(timed_train, index) + stop_remarks(timed_train, index)
    remarks += [tr("track {track}", track=track)] if (track := journey.calls[index].track) else []
    if 0 < index < len(journey.makeups):
        before_kg, load_kg = (each.load.mass_kg for each in journey.makeups[index - 1 : index + 1])
        if load_kg != before_kg:
            mass = measures_in_use().mass.rounded(0)
            remarks.append(tr("load {load}", load=mass.text(load_kg)))
    return remarks


def shows_seconds(timed_trains: Sequence[TimedTrain]) -> bool:
    return any(
        (timed_train.train.anchor_s + time_s) % 60
        for timed_train in timed_trains
        for time_s in timed_train.schedule.booked_times.arrivals_s
        + timed_train.schedule.booked_times.departures_s
        if time_s is not None
    )


def time_cell(time_s: int | None, first_s: int, *, seconds: bool, bold: bool) -> Cell:
    """A time as a cell.

    Its seconds, and a mark for a later day than that of `first_s`, are in smaller figures.
    """
    text = "" if time_s is None else format_day_time(time_s, first_s, seconds=seconds)
    return Cell(text[:5], bold, tail=text[5:], tail_size=0.74)


def time_cells(
    timed_train: TimedTrain, index: int, *, seconds: bool, first_s: int | None = None
) -> list[Cell]:
    """The arrival and the departure. Days count from `first_s`, or else from its setting out."""
    first_s = leaves_s(timed_train) if first_s is None else first_s
    stop = timed_train.schedule.journey.calls[index].stop
    times = (timed_train.arrival_s(index), timed_train.departure_s(index))
    cells = (time_cell(each, first_s, seconds=seconds, bold=stop) for each in times)
    return [cell._replace(fill=PALE if stop and cell.text else None) for cell in cells]


def met_trains(
    job: Job,
    timed_train: TimedTrain,
    meetings: list[Meeting],
    kind: Encounter,
    first_s: int | None = None,
) -> list[str]:
    """The trains that one meets, with their days if they are not met on all of its own.

    Days are counted as in `time_cells`.
    """
    days_on = (leaves_s(timed_train) if first_s is None else first_s) // DAY
    project = job.analysis.project
    own = project.dates_of(timed_train.train)

    def named(meeting: Meeting) -> str:
        other, dates = project.train(meeting.other_id), meeting.dates.later(days_on)
        if meeting.dates == own or job.analysis.on:
            return other.number
        if dates.is_weekly:
            return f"{other.number} ({in_words(project, dates)})"
        # The cell is narrow. The two meet whenever both run.
        label = days_label(project, job.analysis.timed_trains[other.id])
        return f"{other.number} ({label})" if label else other.number

    on = job.analysis.on
    names = [
        named(each)
        for each in meetings
        if each.encounter == kind and (on is None or each.dates.later(days_on).has(on))
    ]
    return names if len(names) <= 6 else [*names[:5], "…"]


def meeting_remarks(
    job: Job, timed_train: TimedTrain, meetings: list[Meeting], first_s: int | None = None
) -> list[str]:
    words = {
        Encounter.CROSSES: tr("crosses {trains}"),
        Encounter.OVERTAKES: tr("overtakes {trains}"),
        Encounter.IS_OVERTAKEN: tr("overtaken by {trains}"),
    }
    return [
        text.format(trains=", ".join(names))
        for kind, text in words.items()
        if (names := met_trains(job, timed_train, meetings, kind, first_s))
    ]
