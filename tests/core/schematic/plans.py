"""Networks for the plan, which needs their topology alone."""

import random

from tests.core.timetables import PLAIN
from zuglauf.model.line import GradientPoint, Line, Stretch
from zuglauf.model.network.junction import Junction, JunctionLine, Side
from zuglauf.model.project import Project
from zuglauf.model.station import Station


def network(lines, turned=(), sides=None, double=()):
    """Lines by their stations' names. Namesakes are junctions; `turned` has (line, station)."""
    made = tuple(
        Line(
            name,
            (GradientPoint(0, 0), GradientPoint(3000 * len(stations), 0)),
            tuple(Station(each, 3000 * nth, id=each) for nth, each in enumerate(stations)),
            double_track=(Stretch(0, 1500 * len(stations)),) * (name in double),
            id=name,
        )
        for name, stations in lines.items()
    )
    members = {}
    for name, stations in lines.items():
        for each in stations:
            side = (sides or {}).get(name, Side.STRAIGHT)
            members.setdefault(each, []).append(JunctionLine(name, (name, each) in turned, side))
    junctions = tuple(Junction(at, tuple(own)) for at, own in members.items() if own[1:])
    return Project("Network", made, (PLAIN,), junctions=junctions)


def generated(seed, count, length, *, rings=0.0):
    """Each line leaves an earlier one by either end and side, and may end on another."""
    dice, lines, turned, sides = random.Random(seed), {}, set(), {}
    for nth in range(count):
        name, known = f"Line {nth}", sorted({each for own in lines.values() for each in own})
        stations = [f"Place {nth}.{at}" for at in range(dice.randint(*length))]
        if known:
            stations[0], last = dice.sample(known, 2)
            stations[-1] = last if dice.random() < rings else stations[-1]
            turned |= {(name, stations[end]) for end in (0, -1) if dice.random() < 0.4}
            sides[name] = dice.choice(list(Side))
        lines[name] = stations[:: dice.choice((1, -1))]
    return network(lines, turned, sides, double=["Line 0"])
