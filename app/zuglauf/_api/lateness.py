"""What follows from late trains, and the punctuality of many random days."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from zuglauf._api.arguments import find_trains, given
from zuglauf._api.projects import Project
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.options import options_as_keywords
from zuglauf.common.units import PERCENT
from zuglauf.core.analysis import Analysis, analyse
from zuglauf.core.delays import words
from zuglauf.core.delays.building import event_graph
from zuglauf.core.delays.days import Day, with_late
from zuglauf.core.delays.random_days import random_days
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.exchange.syntax.notes import some_of
from zuglauf.model.operation.calendar import check_date
from zuglauf.model.operation.study import DelayRules
from zuglauf.workspace import find_line


@dataclass(frozen=True, kw_only=True)
class TrainDelay:
    """One train at its destination. The delay is the mean of the days that were run."""

    number: str
    line: str
    delay_s: float
    punctual_percent: float


@dataclass(frozen=True, kw_only=True)
class Delays:
    """How punctual the trains are. `knock_on_s` is what they lose a day by waiting for others."""

    punctual_percent: float | None  # None if no train runs
    knock_on_s: float
    trains: tuple[TrainDelay, ...]
    warnings: tuple[str, ...]
    assumptions: tuple[str, ...]


@options_as_keywords()
def delays(
    project: Project,
    date: datetime.date | None = None,
    *,
    late_s: Mapping[str, float] | None = None,
    runs: int | None = None,
    seed: int | None = None,
    line: str | None = None,
) -> Delays:
    """Run one day with some trains late, like {"101": 300, "102@Au": 60}, or else random days."""
    check_date(date)
    if late_s is not None and (runs, seed) != (None, None):
        raise ZuglaufError(tr("Give either late_s=, or runs= and seed=."))
    stored, notes = project._model, list[str]()
    rules = replace(stored.study.delays, **given(runs=runs, seed=seed))
    analysis = analyse(stored)
    if late_s is None:
        line_id = find_line(line, stored).id if line else None
        figures = random_days(event_graph(analysis, date, line_id=line_id), rules)
    else:
        figures = late_day(analysis, list(late_s.items()), date, line, rules, notes).figures
    trains = (
        TrainDelay(
            number=each.run.number,
            line=stored.line(stored.train(each.run.train_id).line_id).name,
            delay_s=round(float(each.delay_s), 1),
            punctual_percent=percent(each.punctual) or 0.0,
        )
        for each in figures.trains
    )
    return Delays(
        punctual_percent=percent(figures.punctual),
        knock_on_s=round(float(figures.knock_on_s), 1),
        trains=tuple(trains),
        warnings=tuple(words.warnings(figures.basis)),
        assumptions=(*notes, *words.assumptions(figures)),
    )


def percent(share: float | None) -> float | None:
    return None if share is None else round(float(share) / PERCENT, 2)


def late_day(
    analysis: Analysis,
    delays_s: Sequence[tuple[str, float]],
    on: datetime.date | None,
    line: str | None,
    rules: DelayRules,
    notes: list[str],
) -> Day:
    """The day with these delays, each after a train's number, and perhaps @ and a station."""
    project = analysis.project
    line_id = find_line(line, project).id if line else None
    numbers = {train.number for train in project.trains}
    parts = [(at, "", "") if at in numbers else at.partition("@") for at, _ in delays_s]
    trains = find_trains(project, [each[0].strip() for each in parts], line, notes)
    late = dict[tuple[str, int], float]()
    for train, (_, _, station), (_, delay_s) in zip(trains, parts, delays_s, strict=True):
        key = train.id, _index_of(analysis.timed_trains[train.id], station.strip())
        if key in late and late[key] != delay_s:
            raise ZuglaufError(tr("Train {train} has two delays at one place.", train=train.number))
        late[key] = delay_s
    graph = event_graph(analysis, on, line_id=line_id, including={e.id for e in trains})
    for train in (each for each in trains if each.id not in graph.run_of):
        cause = tr(
            "Train {train} does not set out on that day, or has no times.", train=train.number
        )
        raise ZuglaufError(f"{cause} {words.day_text(graph.basis)}")
    return with_late(graph, late, rules.punctual_s)


def _index_of(timed_train: TimedTrain, name: str) -> int:
    """Where it first comes to a station. With no name, its origin."""
    names = [station.name for station in timed_train.schedule.journey.stations]
    if name and name not in names:
        raise ZuglaufError(
            tr(
                "Train {train} does not come to “{name}”. Choose from: {names}.",
                train=timed_train.train.number,
                name=name,
                names=some_of(dict.fromkeys(names)),
            )
        )
    return names.index(name) if name else 0
