"""The charge of all a project's battery trains, and the problems of those that fall short."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from functools import partial

from zuglauf.common.units import KWH
from zuglauf.core.analysis.batteries.charge import Charge
from zuglauf.core.analysis.batteries.rotations import (
    BatteryTrain,
    Stay,
    battery_trains,
    guessed_stays,
    linked_stays,
    rotations,
)
from zuglauf.core.analysis.batteries.words import shortfall_text
from zuglauf.core.operation.train_problems import TrainProblem
from zuglauf.core.operation.workings import Workings
from zuglauf.core.support.problems import Kind, Severity
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.project import Project
from zuglauf.model.vehicles import Power


class Charges:
    """Each battery train's charge by its links; and by guess, where that leaves it with less."""

    def __init__(
        self,
        project: Project,
        timed_trains: Mapping[str, TimedTrain],
        workings: Workings,
        on: date | None = None,
    ) -> None:
        self.linked: dict[str, Charge] = {}
        self.guessed: dict[str, Charge] = {}
        if not (kinds := {each.id for each in project.locomotives if each.power == Power.BATTERY}):
            return
        own = (each for each in timed_trains.values() if each.train.locomotive_id in kinds)
        trains = battery_trains(project, own)
        stays = list(linked_stays(trains, workings))
        self.linked = dict(_charges(trains, stays, on, is_guess=False))
        if guesses := list(guessed_stays(project, trains, stays)):
            self.guessed = {
                key: charge
                for key, charge in _charges(trains, stays + guesses, on, is_guess=True)
                if charge.start_depth_j > self.linked[key].start_depth_j
            }

    def short(self, train_id: str) -> Charge | None:
        """The charge with which a train falls short, if it does."""
        either = self.linked.get(train_id), self.guessed.get(train_id)
        return next((each for each in either if each and each.shortfall), None)

    def problems(self) -> Iterator[TrainProblem]:
        for train_id in self.linked:
            if (charge := self.short(train_id)) and (shortfall := charge.shortfall):
                yield TrainProblem(
                    Kind.BATTERY,
                    Severity.WARNING if charge.is_guess else Severity.ERROR,
                    (train_id,),
                    shortfall.line.id,
                    shortfall.position_m,
                    "guess" if charge.is_guess else "reserve",
                    partial(shortfall_text, charge),
                    shortfall.time_s,
                    shortfall.lacking_j / KWH,
                    charge.short_dates,
                )


def _charges(
    trains: Mapping[str, BatteryTrain], stays: Sequence[Stay], on: date | None, *, is_guess: bool
) -> Iterator[tuple[str, Charge]]:
    for rotation in rotations(trains, stays):
        for train, carried in zip(rotation.trains, rotation.carried(), strict=True):
            yield train.id, Charge(train, rotation, carried, on, is_guess)
