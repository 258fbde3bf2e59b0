"""The rows of the table that compares a line with its variants."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from zuglauf.common.i18n import tr
from zuglauf.common.measures import SHARE, Measures, Quantity
from zuglauf.common.notation import format_number
from zuglauf.common.units import MINUTE
from zuglauf.core.analysis import Analysis
from zuglauf.core.design.cost import Cost, cost_of, length_on_m
from zuglauf.core.design.variants import Alignment, alignment_of
from zuglauf.core.design.words import earthwork_doubts, money_text, price_doubts
from zuglauf.core.energy.assumptions import WORTH_TELLING_J
from zuglauf.core.energy.use import Use
from zuglauf.core.energy.words import ELECTRIC, RECOVERED, amounts
from zuglauf.core.findings.train import describe_stall
from zuglauf.core.rosters.day_use import day_use
from zuglauf.core.running.line_loads import CLIMBING_SPEED_MS
from zuglauf.core.track.directed_line import directed_line
from zuglauf.core.traffic.readings.comparison import JourneyTime, Operation, operation_of
from zuglauf.model.line import Band, Line
from zuglauf.model.operation.date_words import dates_text
from zuglauf.model.project import Project
from zuglauf.model.station import StationKind
from zuglauf.model.train import Train
from zuglauf.sheets.wording import ruling_tip

_MINUTES = Quantity("min", MINUTE, 1)


class Figure(NamedTuple):
    """A row's name, or its figure for one line."""

    text: str
    tip: str = ""  # what it rests on
    bold: bool = False  # it is the best
    is_error: bool = False


class Topic(NamedTuple):
    """Rows that belong together."""

    title: str
    rows: list[list[Figure]]


_Rows = Iterator[list[Figure]]


def comparison(
    analysis: Analysis,
    lines: Sequence[Line],
    train: Train | None,
    measures: Measures,
    *,
    with_load: bool,
) -> Iterator[Topic]:
    """The rows, each with its name and then a figure for each line. It takes a while."""
    project, results = analysis.project, [analysis.lines[line.id] for line in lines]
    alignments = [alignment_of(project, line, train) for line in lines]
    operations = [operation_of(each.traffic, each.timed_trains, each.on) for each in results]
    yield Topic(tr("Line"), list(_alignment_rows(lines, alignments, measures)))
    if any(costs := [cost_of(line, project.prices) for line in lines]):
        title = tr("Cost, at guessed prices") if price_doubts(project.prices) else tr("Cost")
        yield Topic(title, list(_cost_rows(lines, costs, project, measures)))
    if train:
        trials = _trial_rows(lines, alignments, measures, with_load=with_load)
        yield Topic(tr("Train {train} on each line", train=train.number), list(trials))
    conflicts = _row(tr("Conflicts"), [len(each.every_conflict) for each in results], format_number)
    for column, result in enumerate(results, 1):
        if not result.is_whole:
            conflicts[column] = Figure(f"> {conflicts[column].text}")
    yield Topic(tr("Stations and traffic"), [*_traffic_rows(operations), conflicts])
    if journeys := list(_journey_rows(project, operations)):
        yield Topic(tr("Mean times of each line's own trains"), journeys)
    if days := list(_day_rows(analysis, lines, measures)):
        yield Topic(tr("Energy of each line's own trains in a day"), days)


def _row(
    name: str,
    values: Sequence[float | None],
    show: Callable[[float], str],
    best: Callable[[Sequence[float]], float] | None = min,
    tip: str = "",
) -> list[Figure]:
    """A figure for each line, the best in bold. Without `best`, none is better than another."""
    known = [each for each in values if each is not None]
    better = show(best(known)) if best and len(set(map(show, known))) > 1 else None
    return [
        Figure(name, tip),
        *(Figure("–") if v is None else Figure(show(v), tip, show(v) == better) for v in values),
    ]


def _ways() -> list[tuple[int, str]]:
    return [(0, tr("outward")), (1, tr("return"))]


def _alignment_rows(lines: Sequence[Line], found: Sequence[Alignment], measures: Measures) -> _Rows:
    height, works = measures.length.rounded(1).text, [each.earthwork for each in found]
    whole = measures.length.rounded(0).text
    yield _row(tr("Length"), [each.length_m for each in found], measures.distance.text)
    yield _row(tr("Rise"), [each.rise_m for each in found], height)
    yield _row(tr("Fall"), [each.fall_m for each in found], height)
    for way, name in _ways():
        rises = [each.ruling_permille[way] for each in found]
        yield _row(
            f"{tr('Ruling gradient')}, {name}", rises, measures.gradient.text, tip=ruling_tip()
        )
    yield _row(tr("Cuttings"), [w.cutting_m3 if w else None for w in works], measures.volume_text)
    yield _row(
        tr("Embankments"), [w.embankment_m3 if w else None for w in works], measures.volume_text
    )
    for name, band in (
        (tr("Tunnels"), Band.TUNNELS),
        (tr("Bridges"), Band.BRIDGES),
        (tr("Double track"), Band.DOUBLE_TRACK),
    ):
        lengths_m = [length_on_m(line, line.band(band)) for line in lines]
        yield _row(name, lengths_m, whole, None)
    for name, some_m in (
        (tr("Walls assumed"), [w.wall_m if w else None for w in works]),
        (tr("Without ground line"), [w.uncovered_m if w else None for w in works]),
    ):
        if any(each and each >= 1 for each in some_m):
            yield _row(name, some_m, whole, None)


def _cost_rows(
    lines: Sequence[Line], costs: Sequence[Cost | None], project: Project, measures: Measures
) -> _Rows:
    money, guesses = partial(money_text, prices=project.prices), price_doubts(project.prices)
    tips = [
        " ".join(guesses + earthwork_doubts(line, cost.earthwork, project.terrain, measures))
        if cost
        else tr("Draw or import a ground line to estimate it.")
        for line, cost in zip(lines, costs, strict=True)
    ]
    names = tr("Track"), tr("Cuttings"), tr("Embankments"), tr("Tunnels"), tr("Bridges")
    rows = [
        _row(f"{name}, {tr('cost')}", [c.parts[nth] if c else None for c in costs], money, None)
        for nth, name in enumerate(names)
    ]
    # A line whose earthwork is known only in part is not the cheaper for that.
    is_whole = all(each.earthwork.uncovered_m < 1 for each in costs if each)
    totals = [each.total if each else None for each in costs]
    rows.append(_row(tr("Total cost"), totals, money, min if is_whole else None))
    for label, *cells in rows:
        yield [label, *(cell._replace(tip=tip) for cell, tip in zip(cells, tips, strict=True))]


def _trial_rows(
    lines: Sequence[Line], found: Sequence[Alignment], measures: Measures, *, with_load: bool
) -> _Rows:
    for way, name in _ways():
        trials = [each.trials[way] for each in found]
        times_s = [None if each.stall else each.running_time_s for each in trials]
        times = _row(f"{tr('Running time')}, {name}", times_s, _MINUTES.text)
        for column, (line, trial) in enumerate(zip(lines, trials, strict=True), 1):
            if trial.stall:
                cause = describe_stall(directed_line(line, reverse=bool(way)), trial.stall)
                why = tr("The train {cause}", cause=cause)
                times[column] = Figure(tr("stalls"), why, is_error=True)
        yield times
        if with_load:
            yield _row(
                f"{tr('Heaviest load')}, {name}",
                [each.heaviest_load_kg for each in trials],
                measures.mass.rounded(0).text,
                max,
                tr(
                    "What it takes up the ruling gradient at {speed}.",
                    speed=measures.speed.rounded(0).text(CLIMBING_SPEED_MS),
                ),
            )
        uses = [each.use for each in trials]
        basis = [tr("For the shortest run, without dwell.")] * len(uses)
        yield from _use_rows(uses, basis, measures, f", {name}")


def _use_rows(
    uses: Sequence[Use | None], bases: Sequence[str], measures: Measures, suffix: str = ""
) -> _Rows:
    """The figures that apply on any line. Each one's tip says what it rests on."""
    assumed = [use.assumptions if use else () for use in uses]
    tips = [" ".join([basis, *own]) for basis, own in zip(bases, assumed, strict=True)]
    works_j = [use.work_j if use else None for use in uses]
    rows = [_row(tr("Energy at the rim") + suffix, works_j, measures.work.text)]
    for alike in zip(*(amounts(use or Use(), measures) for use in uses), strict=True):
        (name, _, quantity), values = alike[0], [each.value for each in alike]
        if any(value is not None for value in values):
            best = max if name == RECOVERED else min
            rows.append(_row(tr(name) + suffix, values, quantity.text, best))
    lost_j = [use.spilled_j if use else None for use in uses]
    if any(each and each >= WORTH_TELLING_J for each in lost_j):
        name = tr("Lost to full batteries, at most")
        rows.append(_row(name + suffix, lost_j, ELECTRIC.text))
    for label, *cells in rows:
        yield [label, *(cell._replace(tip=tip) for cell, tip in zip(cells, tips, strict=True))]


def _day_rows(analysis: Analysis, lines: Sequence[Line], measures: Measures) -> _Rows:
    project, timed = analysis.project, analysis.timed_trains
    own = ([timed[train.id] for train in project.trains_on(line.id)] for line in lines)
    days = [day_use(project, trains, analysis.on) for trains in own]
    if any(day.trains for day in days):
        yield _row(tr("Trains counted"), [day.trains for day in days], format_number, None)
        bases = [dates_text(day.dates, project.calendars, most=4) + ":" for day in days]
        rows = _use_rows([day.use if day.trains else None for day in days], bases, measures)
        # With fewer trains, less is not better.
        alike = len({day.trains for day in days}) == 1
        yield from ([cell._replace(bold=cell.bold and alike) for cell in row] for row in rows)


def _traffic_rows(found: Sequence[Operation]) -> _Rows:
    for name, kind in (
        (tr("Stations with tracks"), StationKind.STATION),
        (tr("Halts"), StationKind.HALT),
        (tr("Block posts"), StationKind.BLOCK_POST),
    ):
        yield _row(name, [each.places[kind] for each in found], format_number, None)
    tip = tr("Stations between the ends that have more than one track.")
    yield _row(tr("Stations with a loop"), [each.loops for each in found], format_number, None, tip)
    yield _row(tr("Trains"), [each.trains for each in found], format_number, None)
    necks = [each.bottleneck for each in found]
    sections = (each.name if each else "–" for each in necks)
    yield [Figure(tr("Busiest section")), *map(Figure, sections)]
    share = SHARE.rounded(0).text
    yield _row(tr("Capacity used there"), [each.share if each else None for each in necks], share)
    peaks = [each.peak_hour_share for each in found]
    tip = tr("The peak hour of any section.")
    yield _row(tr("Capacity used in the peak hour"), peaks, share, tip=tip)


def _journey_rows(project: Project, found: Sequence[Operation]) -> _Rows:
    for category in project.categories:
        for way, name in _ways():
            journeys = [each.journeys.get((category.id, bool(way))) for each in found]
            if not any(journeys):
                continue
            label = f"{category.name}, {name}"
            booked_s = [each.booked_s if each else None for each in journeys]
            yield _journey_row(tr("{trains}: booked", trains=label), journeys, booked_s)
            if any(shortest_s := [each.shortest_s if each else None for each in journeys]):
                label = tr("{trains}: shortest, without dwells", trains=label)
                yield _journey_row(label, journeys, shortest_s)


def _journey_row(
    name: str, journeys: Sequence[JourneyTime | None], times_s: Sequence[float | None]
) -> list[Figure]:
    """Runs between different ends are named, and none of them is the better."""
    alike = len({each.ends for each in journeys if each}) == 1
    row = _row(name, times_s, _MINUTES.text, min if alike else None)
    for column, journey in enumerate(journeys, 1):
        if journey:
            cell, run = row[column], " – ".join(journey.ends)
            tip = tr("{run}; trains: {count}", run=run, count=journey.trains)
            row[column] = cell._replace(text=cell.text + f" ({run})" * (not alike), tip=tip)
    return row
