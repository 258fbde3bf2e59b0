"""What the sheets say of a train's dates, links, connections, restrictions and notes."""

from collections.abc import Iterable, Iterator

from zuglauf.common.i18n import tr
from zuglauf.common.measures import measures_in_use
from zuglauf.common.notation import EVERY_DAY, format_days, format_time
from zuglauf.common.units import DAY
from zuglauf.core.analysis import Analysis
from zuglauf.core.operation.restrictions import restrictions_met
from zuglauf.core.operation.workings import Working
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.operation.date_words import dates_text, days_of
from zuglauf.model.operation.dates import Dates
from zuglauf.model.project import Project
from zuglauf.model.train import StopKind
from zuglauf.sheets.portions import leaves_s


def _days_on(timed_train: TimedTrain, at_s: float | None) -> int:
    return int((leaves_s(timed_train) if at_s is None else at_s) // DAY)


def dates_at(project: Project, timed_train: TimedTrain, at_s: float | None = None) -> Dates:
    """The dates on which a train sets out, or those of another of its times."""
    return project.dates_of(timed_train.train).later(_days_on(timed_train, at_s))


def days_label(project: Project, timed_train: TimedTrain, at_s: float | None = None) -> str:
    """The same as weekdays or a calendar's name, which `calendar_key` explains. Empty if daily."""
    return days_of(project, timed_train.train, _days_on(timed_train, at_s))


def days_text(project: Project, timed_train: TimedTrain, at_s: float | None = None) -> str:
    return days_label(project, timed_train, at_s) or format_days(EVERY_DAY)


def in_words(project: Project, dates: Dates) -> str:
    return dates_text(dates, project.calendars)


def calendar_key(project: Project, timed_trains: Iterable[TimedTrain]) -> list[str]:
    """What each calendar that these trains run by stands for."""
    ids = {each.train.calendar.calendar_id for each in timed_trains if each.train.calendar}
    used = (each for each in project.calendars if each.id in ids)
    return [f"{each.name} = {dates_text(each.dates, [each])}" for each in used]


def stop_remarks(timed_train: TimedTrain, index: int) -> list[str]:
    call = timed_train.schedule.journey.calls[index]
    words = {StopKind.REQUEST: tr("on request"), StopKind.OPERATING: tr("operating stop")}
    return [words[call.kind]] if call.stop and call.kind in words else []


def train_notes(timed_train: TimedTrain) -> Iterator[str]:
    """The notes on a train and on its calls."""
    journey = timed_train.schedule.journey
    if timed_train.train.note:
        yield timed_train.train.note
    for station, call in zip(journey.stations, journey.calls, strict=True):
        if call.note:
            yield f"{station.name}: {call.note}"


def _linked(analysis: Analysis, own: TimedTrain, workings: list[Working]) -> list[str]:
    """The other train of each link, with its dates where that does not hold on all of its own."""
    project, found = analysis.project, []
    for each in workings:
        other = each.leaving if each.arriving == own else each.arriving
        dates = each.dates.later(0 if each.arriving == own else each.days_on)
        is_always = dates == project.dates_of(own.train)
        dates = dates.later(_days_on(own, None))
        if analysis.on and not dates.has(analysis.on):
            continue
        if is_always or analysis.on:
            found.append(other.train.number)
        elif not dates.is_empty:
            found.append(f"{other.train.number} ({in_words(project, dates)})")
    return found


def forms_text(analysis: Analysis, timed_train: TimedTrain) -> str:
    return ", ".join(_linked(analysis, timed_train, analysis.workings.forms(timed_train.train.id)))


def formed_by_text(analysis: Analysis, timed_train: TimedTrain) -> str:
    links = analysis.workings.formed_by(timed_train.train.id)
    return ", ".join(_linked(analysis, timed_train, links))


def link_remarks(analysis: Analysis, timed_train: TimedTrain, index: int) -> list[str]:
    """At its ends, where its stock comes from and goes to; anywhere, its connections."""
    remarks = []
    if index == 0 and (trains := formed_by_text(analysis, timed_train)):
        remarks.append(tr("stock from {trains}", trains=trains))
    if index == timed_train.schedule.last and (trains := forms_text(analysis, timed_train)):
        remarks.append(tr("forms {trains}", trains=trains))
    feeders = analysis.workings.connections_to(timed_train.train.id)
    if numbers := [each.arriving.train.number for each in feeders if each.leaving_index == index]:
        remarks.append(tr("connects from {trains}", trains=", ".join(numbers)))
    return remarks


def restriction_notes(analysis: Analysis, timed_train: TimedTrain) -> Iterator[str]:
    """The closures and temporary limits that a train meets."""
    project, measures = analysis.project, measures_in_use()
    for met in restrictions_met(project, timed_train):
        dates, own = met.dates.later(_days_on(timed_train, None)), met.exposure.restriction
        if analysis.on and not dates.has(analysis.on):
            continue
        first, last = (
            measures.place(met.exposure.line.chainage.at(m)) for m in (own.start_m, own.end_m)
        )
        speed = own.speed_ms and measures.speed.rounded(0).text(own.speed_ms)
        yield tr(
            "{name}: {limit} from {first} to {last} of {line}, {start} to {end}. "
            "It concerns this train: {dates}.",
            name=own.name,
            limit=speed or tr("closed"),
            first=first,
            last=last,
            line=met.exposure.line.name,
            start=format_time(own.from_s, seconds=False),
            end="24:00" if own.until_s == DAY else format_time(own.until_s, seconds=False),
            dates=in_words(project, dates),
        )
