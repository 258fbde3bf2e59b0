"""Commands on a project's timetable: `timetable`."""

import argparse

from zuglauf.cli.options import DONE, NO, Commands, load, print_json, print_table, tell
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_days, format_time
from zuglauf.common.units import KM
from zuglauf.core.analysis import Working, analyse
from zuglauf.core.problems import Kind


def add_commands(commands: Commands) -> None:
    commands.add("timetable", _timetable, "P")


def _timetable(options: argparse.Namespace) -> int:
    """the booked times of every train"""
    analysis = analyse(load(options.file))
    workings = [analysis.workings[train.id] for train in analysis.project.trains]
    if options.json:
        print_json({"trains": [_as_json(working) for working in workings]})
    else:
        for working in workings:
            _print_working(working)
        if not workings:
            print(tr("The project has no trains."))
    stalls = [problem.message for problem in analysis.problems if problem.kind == Kind.STALL]
    tell(stalls)
    return NO if stalls else DONE


def _as_json(working: Working) -> dict[str, object]:
    journey = working.schedule.journey
    line = journey.route.line
    return {
        "number": working.train.number,
        "line": line.name,
        "category": working.schedule.category.name,
        "days": [day + 1 for day in range(7) if working.train.days >> day & 1],
        "calls": [
            {
                "station": station.name,
                "km": round(line.chainage.at(station.position_m) / KM, 6),
                "arrival_s": working.arrival_s(index),
                "departure_s": working.departure_s(index),
                "stop": journey.calls[index].stop,
            }
            for index, station in enumerate(journey.stations)
        ],
    }


def _print_working(working: Working) -> None:
    journey, train = working.schedule.journey, working.train
    print(f"{train.number}  ({working.schedule.category.name}, {format_days(train.days)})")
    rows = [
        (
            station.name,
            journey.route.line.post(station.position_m),
            *(
                "" if time_s is None else format_time(time_s, seconds=True)
                for time_s in (working.arrival_s(index), working.departure_s(index))
            ),
        )
        for index, station in enumerate(journey.stations)
    ]
    print_table((tr("Station"), "km", tr("Arrival"), tr("Departure")), rows)
    print()
