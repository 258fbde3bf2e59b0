"""Timetables to roster."""

import random
from dataclasses import replace

from tests.core.networks import forked, through
from tests.core.timetables import ENGINE, level_line, timetable, train
from zuglauf.common.notation import EVERY_DAY, format_time
from zuglauf.core.analysis import analyse
from zuglauf.core.rosters.rostering import Rostering
from zuglauf.model.operation.settings import RosterRules

WEEKEND = 0b110_0000
OTHER = replace(ENGINE, name="Other", id="other")


def rostering(project, **rules):
    return Rostering(analyse(project), RosterRules(**rules) if rules else None)


def numbers(roster):
    return [[duty.trip.train.number for duty in each.duties] for each in roster.diagrams]


def shuttle(*more):
    """One engine all day, and at weekends a second. A run takes 17 min 20 s."""
    trains = (
        train("1", "9:00"),
        train("2", "9:40", "Z", "A"),
        train("3", "10:20"),
        train("4", "11:00", "Z", "A"),
        train("11", "9:10", days=WEEKEND),
        train("12", "9:50", "Z", "A", days=WEEKEND),
    )
    rules, engines = RosterRules(turnround_s=1200), (ENGINE, OTHER)
    return timetable(level_line(double=True), *trains, *more, roster=rules, locomotives=engines)


def scattered(seed, count, hours=(6, 9), *, units=(1,), days=(EVERY_DAY,), returning=False):
    """Trains between any stations of the forked network. Each may have one that comes back."""
    dice, project, trains = random.Random(seed), forked(), []
    for number in range(count):
        ends = dice.sample("AMZQ", 2)
        more = {"units": dice.choice(units), "days": dice.choice(days)}
        for nth, calls in enumerate((ends, ends[::-1])[: 1 + returning]):
            leaves = format_time(60 * dice.randrange(60 * hours[0], 60 * hours[1]))
            trains.append(through(project, f"{number}.{nth}", leaves, *calls, **more))
    return replace(project, trains=tuple(trains))
