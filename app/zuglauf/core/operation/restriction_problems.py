"""Closures and temporary limits as problems of the trains that meet them."""

import math
import zlib
from collections.abc import Callable, Iterable, Iterator
from functools import partial

from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_time
from zuglauf.common.units import DAY
from zuglauf.core.operation.restrictions import (
    Delay,
    Exposure,
    delays,
    holding_together,
    restrictions_met,
)
from zuglauf.core.operation.train_problems import TrainProblem
from zuglauf.core.support.problems import Kind, Severity
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.operation.dates import NEVER, Dates
from zuglauf.model.project import Project

_NOTICED_S = 0.5  # a smaller loss would read as none


def restriction_problems(
    project: Project, timed_trains: Iterable[TimedTrain]
) -> Iterator[TrainProblem]:
    if not any(line.restrictions for line in project.lines):
        return
    for timed_train in timed_trains:
        met = restrictions_met(project, timed_train)
        for exposure, dates in (e for e in met if e.exposure.restriction.speed_ms is None):
            words = partial(_closure_text, timed_train, exposure)
            yield _problem(timed_train, exposure, dates, Severity.ERROR, words)
        limits = [each for each in met if each.exposure.restriction.speed_ms]
        alike: dict[object, tuple[Delay, Dates]] = {}
        for together, dates in holding_together(limits):
            for delay in delays(timed_train.schedule, together):
                lost = repr(round(delay.lost_s, 1))  # as text, since NaN equals nothing
                key = delay.first, lost, *(e.restriction for e in delay.limits)
                alike[key] = delay, dates.either(alike.get(key, (delay, NEVER))[1])
        for delay, dates in alike.values():
            is_short = delay.short_s > 1e-6
            if is_short or (delay.cuts_margin and not delay.lost_s < _NOTICED_S):
                is_error = delay.short_s > project.tolerance_s + 1e-6
                severity = Severity.ERROR if is_error else Severity.WARNING
                words = partial(_limit_text, timed_train, delay)
                found = _problem(timed_train, delay.limits[0], dates, severity, words)
                since = timed_train.schedule.journey.stations[delay.first].id
                extent = min(delay.short_s, DAY)
                yield found._replace(place=f"{since}>{found.place}", extent=extent)


def _problem(
    timed_train: TimedTrain,
    exposure: Exposure,
    dates: Dates,
    severity: Severity,
    words: Callable[[], str],
) -> TrainProblem:
    restriction, train = exposure.restriction, timed_train.train
    days_on, time_s = divmod(train.anchor_s + exposure.from_s, DAY)
    dates = dates.later(int(days_on))
    # What was accepted for some dates is not so for others.
    place = (
        f"{exposure.station_index} {restriction.name} {zlib.crc32(str(tuple(dates)).encode()):x}"
    )
    kind = Kind.TEMPORARY_LIMIT if restriction.speed_ms else Kind.CLOSURE
    where = exposure.line.id, exposure.position_m, place
    return TrainProblem(kind, severity, (train.id,), *where, words, time_s, dates=dates)


def _closure_text(timed_train: TimedTrain, exposure: Exposure) -> str:
    restriction, line = exposure.restriction, exposure.line
    return tr(
        "Train {train} is between {start} and {end} from {time}, which is closed: {name}.",
        train=timed_train.train.number,
        start=line.place(restriction.start_m),
        end=line.place(restriction.end_m),
        time=format_time((timed_train.train.anchor_s + exposure.from_s) % DAY, seconds=False),
        name=restriction.name,
    )


def _limit_text(timed_train: TimedTrain, delay: Delay) -> str:
    stations = timed_train.schedule.journey.stations
    limits = (
        f"{each.restriction.name} ({each.line.measures.speed.text(each.restriction.speed_ms or 0)})"
        for each in delay.limits
    )
    fields = {
        "train": timed_train.train.number,
        "first": stations[delay.first].name,
        "last": stations[delay.last].name,
        "limits": ", ".join(dict.fromkeys(limits)),
    }
    if delay.lost_s == math.inf:
        return tr("Train {train} stalls between {first} and {last} under {limits}.", **fields)
    short_s = math.ceil(delay.short_s - 1e-6)
    if math.isnan(delay.lost_s):
        if short_s > 0:
            return tr(
                "Train {train} is at least {short} s short between {first} and {last} under "
                "{limits}.",
                short=short_s,
                **fields,
            )
        return tr(
            "Train {train} meets {limits} between {first} and {last}. Without a locomotive, what "
            "it loses is not known.",
            **fields,
        )
    lost_s = math.ceil(delay.lost_s - 1e-6)
    if short_s > 0:
        return tr(
            "Train {train} loses {lost} s between {first} and {last} under {limits}, and is "
            "{short} s short.",
            lost=lost_s,
            short=short_s,
            **fields,
        )
    return tr(
        "Train {train} loses {lost} s of its margin between {first} and {last} under {limits}.",
        lost=lost_s,
        **fields,
    )
