"""Which of a train's stops and times passengers are told of."""

import math

from zuglauf.common.units import MINUTE
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.train import Call, StopKind
from zuglauf.sheets.paper.columns import Cell
from zuglauf.sheets.particulars import time_cell
from zuglauf.sheets.portions import leaves_s


def is_published(call: Call) -> bool:
    return call.stop and call.kind != StopKind.OPERATING


def served_by(timed_train: TimedTrain) -> range:
    """Its stations from the first published stop to the last."""
    calls = timed_train.schedule.journey.calls
    stops = [index for index, call in enumerate(calls) if is_published(call)]
    return range(stops[0], stops[-1] + 1) if stops else range(0)


def marked(cell: Cell, signs: str) -> Cell:
    return cell._replace(tail=f"{cell.tail} {signs}") if signs and cell.text else cell


def public_times(timed_train: TimedTrain, index: int, first_s: float | None = None) -> list[Cell]:
    """So that no passenger is late, departures are rounded down and arrivals up."""
    arrival_s, departure_s = timed_train.arrival_s(index), timed_train.departure_s(index)
    due_s = None if arrival_s is None else MINUTE * math.ceil(arrival_s / MINUTE)
    if due_s is not None and departure_s is not None:
        due_s = min(due_s, departure_s)
    return [
        time_cell(
            time_s,
            int(leaves_s(timed_train) if first_s is None else first_s),
            seconds=False,
            bold=bold,
        )
        for time_s, bold in ((due_s, False), (departure_s, True))
    ]
