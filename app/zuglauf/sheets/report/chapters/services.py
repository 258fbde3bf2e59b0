"""Which trains run, how often, and how long they take."""

from collections.abc import Iterator, Sequence

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import tr
from zuglauf.common.listing import few
from zuglauf.common.measures import SHARE
from zuglauf.common.notation import format_time
from zuglauf.core.traffic.readings.services import Offer, offers
from zuglauf.core.vehicles.words.conditions import condition_texts
from zuglauf.model.train import Category
from zuglauf.sheets.operation import calendar_key, days_label, days_text
from zuglauf.sheets.paper.columns import Cell, Column
from zuglauf.sheets.report.content import (
    MINUTES,
    MOST_NAMED,
    Chapter,
    Figures,
    KeyFigure,
    Paragraph,
    Subject,
    amounts_in,
    names,
    span_of,
)

_MOST_ROWS, _MOST_LISTED = 24, 8
_MOST_LETTERS = 50  # below a key figure


def services_chapter(subject: Subject, chapter: Chapter) -> None:
    every, count = offers(subject.project, subject.trains), subject.day.trains
    count += len(subject.day.left_out)
    chapter.summary = subject.on_days(
        tr("One train runs in a day.")
        if count == 1
        else tr("{count} trains run in a day.", count=count)
    )
    chapter.key_figures.append(KeyFigure(str(count), tr("trains a day")))
    chapter.assumptions += _assumed(subject)
    if timed := [each for each in every if each.durations_s]:
        _tell_of(max(timed, key=_weight), chapter)
    kept = {id(each) for each in sorted(every, key=_weight, reverse=True)[:_MOST_ROWS]}
    shown = [each for each in every if id(each) in kept]
    if not shown:
        return
    notes = [tr("Journey times and mean speeds include the stops on the way.")]
    if any(each.interval and not each.interval[1] for each in shown):
        notes.append(tr("An interval in brackets holds for most trains, but not for all."))
    if others := len(subject.trains) - sum(len(each.trains) for each in shown):
        notes.append(tr("Empty runs and lesser services not listed: {count}.", count=others))
    notes += [f"{each}." for each in calendar_key(subject.project, [e.trains[0] for e in shown])]
    chapter.blocks += [_table(subject, shown), Paragraph(" ".join(notes), is_note=True)]


def _weight(offer: Offer) -> tuple[bool, float]:
    return not offer.trains[0].schedule.category.goods, len(offer.trains) * offer.length_m


def _tell_of(main: Offer, chapter: Chapter) -> None:
    first, last = main.ends
    time = f"{span_of(main.durations_s, MINUTES.rounded(0).figure)} {MINUTES.unit}"
    chapter.summary += " " + tr(
        "The journey from {first} to {last} takes {time} ({category}).",
        first=first,
        last=last,
        time=time,
        category=main.trains[0].schedule.category.name,
    )
    if main.interval:
        gap = MINUTES.text(main.interval[0])
        chapter.summary += " " + (
            tr("These trains leave every {interval}.", interval=gap)
            if main.interval[1]
            else tr("Most of these trains leave every {interval}.", interval=gap)
        )
    run = f"{first} – {last}"
    chapter.key_figures.append(
        KeyFigure(time, run if len(run) <= _MOST_LETTERS else tr("Journey time"))
    )


def _table(subject: Subject, shown: Sequence[Offer]) -> Figures:
    project, measures = subject.project, subject.measures
    distance, speed = measures.distance.rounded(1), measures.speed.rounded(0)
    has_days = any(days_label(project, each.trains[0]) for each in shown)
    columns = [
        names(tr("From – to"), 3),
        *[names(tr("Days"), 0.1)] * has_days,
        Column(tr("Trains")),
        Column(tr("First and last departure")),
        amounts_in(tr("Interval"), MINUTES),
        Column(tr("Stops on the way")),
        amounts_in(tr("Length"), distance),
        amounts_in(tr("Journey time"), MINUTES),
        amounts_in(tr("Mean speed"), speed),
    ]
    rows, category = list[list[Cell | str]](), shown[0].trains[0].schedule.category
    for offer in shown:
        before, category = category, offer.trains[0].schedule.category
        if category != before or not rows:
            rows.append([Cell(category.name, bold=True)])
        gap = MINUTES.figure(offer.interval[0]) if offer.interval else "–"
        rows.append(
            [
                " – ".join(offer.ends),
                *[days_text(project, offer.trains[0])] * has_days,
                str(len(offer.trains)),
                span_of(offer.departures_s, lambda time_s: format_time(time_s, seconds=False)),
                f"({gap})" if offer.interval and not offer.interval[1] else gap,
                span_of(offer.stops, str),
                distance.fixed(offer.length_m),
                Cell(span_of(offer.durations_s, MINUTES.fixed), bold=True),
                speed.fixed(offer.speed_ms) if offer.speed_ms else "–",
            ]
        )
    return Figures("", columns, rows)


def _assumed(subject: Subject) -> Iterator[str]:
    project = subject.project
    schedules = list({each.pattern: each.schedule for each in subject.trains}.values())
    journeys = [each.journey for each in schedules if each.journey.makeups]
    if any(not all(each.by_tables) for each in journeys):
        yield tr(
            "Running times are calculated from each train's power, weight and brakes, and from the "
            "gradients, curves and speed limits. They have not been measured."
        )
    if any(any(each.by_tables) for each in journeys):
        yield tr("Some or all running times are worked out by Geibel's tables of 1919.")
    if given := [each.train.number for each in subject.trains if not each.train.locomotive_id]:
        yield tr(
            "These trains have no vehicle, so their times are as given and are not checked: "
            "{trains}.",
            trains=few(given, MOST_NAMED),
        )
    categories = list(dict.fromkeys(each.category for each in schedules))
    yield from map(_margin_text, categories[:_MOST_LISTED])
    if conditions := [text for each in journeys for text in condition_texts(each.makeups)]:
        listed = few(list(dict.fromkeys(conditions)), _MOST_LISTED)
        yield tr("Some trains are timed under special conditions: {conditions}.", conditions=listed)
    used = {key for each in subject.trains for key in each.train.vehicle_ids}
    engines = [each for each in project.locomotives if each.id in used]
    for engine in engines[:_MOST_LISTED]:
        source = " ".join(vehicle_text(engine.source).split())
        yield f"{vehicle_text(engine.name)}: {source or tr('No source is given for its figures.')}"
    if categories[_MOST_LISTED:] or engines[_MOST_LISTED:]:
        yield tr("There are more categories or vehicles than these.")


def _margin_text(category: Category) -> str:
    text = tr(
        "{category}: {margin} is added to the shortest running time, and a stop lasts {dwell}, "
        "unless the timetable fixes other times.",
        category=category.name,
        margin=SHARE.text(category.margin),
        dwell=MINUTES.rounded(2).text(category.dwell_s),
    )
    more = [tr("A further margin goes by the distance run.")] * bool(category.margin_s_per_m)
    return " ".join([text, *more])
