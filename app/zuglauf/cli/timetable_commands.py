"""Commands on a project's timetable: `timetable`, `check`, `slot` and `capacity`."""

import argparse
import json
import math
import sys
from collections.abc import Iterable
from dataclasses import replace
from itertools import chain

from zuglauf._api import slot_tonnes
from zuglauf.cli.options import (
    DONE,
    NO,
    Commands,
    add_line_choice,
    chosen_train,
    load,
    load_line,
    print_json,
    print_table,
    tell,
    typed,
)
from zuglauf.common.errors import at_place
from zuglauf.common.i18n import tr
from zuglauf.common.measures import SECONDS
from zuglauf.common.notation import day_mark, format_days, format_fixed, format_time, parse_time
from zuglauf.common.units import DAY, HOUR, KM, TONNE
from zuglauf.core.analysis import Analyser, analyse
from zuglauf.core.findings.applying import has_slot_load
from zuglauf.core.findings.train import slot_text
from zuglauf.core.planning.group_words import with_remark
from zuglauf.core.planning.pathing import find_slot, why_no_slot
from zuglauf.core.planning.problem_groups import accepted_groups
from zuglauf.core.running.trace_along import line_and_chainage_m
from zuglauf.core.support.problems import Kind, Problem
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.core.traffic.readings.capacity import SectionLoad, all_loads, bottleneck
from zuglauf.model.edits.project import put_trains
from zuglauf.model.operation.dates import rotate_days
from zuglauf.model.project import Project


def add_commands(commands: Commands) -> None:
    commands.add("timetable", _timetable, "P")
    commands.add("check", _check, "P").add_argument(
        "--tolerance",
        type=typed(SECONDS.parse),
        metavar="S",
        help="a booked time too short by no more seconds is a warning; the project's by default",
    )

    parser = commands.add("slot", _slot, "P")
    parser.add_argument("--like", required=True, metavar="TRAIN", help="the train to take after")
    parser.add_argument("--after", required=True, type=typed(parse_time), metavar="HH:MM")
    add_line_choice(parser)

    add_line_choice(commands.add("capacity", _capacity, "P"))


def _check(options: argparse.Namespace) -> int:
    """every problem of the timetable and the line"""
    project = load(options)
    if options.tolerance is not None:
        with at_place("--tolerance"):
            project = replace(project, tolerance_s=options.tolerance)
    analysis = analyse(project)
    problems = analysis.problems
    groups = accepted_groups(analysis)
    listed = chain(problems, *(group.problems() for group in groups))
    # There may be very many, so each is printed as soon as it has been put into words.
    if options.json:
        _print_json_list("problems", (_problem_json(project, problem) for problem in listed))
    else:
        several = _has_trains_on_several_lines(project)
        for problem in listed:
            state, message = str(problem.severity), problem.message
            if several:
                message = f"{project.line(problem.line_id).name}: {message}"
            if problem.remark is not None:
                state, message = "accepted", with_remark(message, problem.remark)
            sys.stdout.write(f"{state}: {problem.kind}: {message}\n")
        if not problems and not groups:
            print(tr("No problems."))
    return NO if problems.error_count else DONE


def _has_trains_on_several_lines(project: Project) -> bool:
    """Then a train's number alone may not tell which is meant."""
    return sum(bool(project.trains_on(line.id)) for line in project.lines) > 1


def _print_json_list(key: str, items: Iterable[object]) -> None:
    """Print an object that holds one list, piece by piece and an item a line."""
    encode, write = json.JSONEncoder(allow_nan=False).encode, sys.stdout.write
    write(f"{{{encode(key)}: [")
    for nth, item in enumerate(items):
        write(f"{',' if nth else ''}\n  {encode(item)}")
    write("\n]}\n")


def _problem_json(project: Project, problem: Problem) -> dict[str, object]:
    line = project.line(problem.line_id)
    return {
        "kind": problem.kind,
        "severity": problem.severity,
        "trains": [project.train(train_id).number for train_id in problem.train_ids],
        "line": line.name,
        "km": round(line.chainage.at(problem.position_m) / KM, 3),
        "time_s": None if problem.time_s is None else round(problem.time_s),
        "message": problem.message,
        "accepted": problem.remark is not None,
        "remark": problem.remark,
    }


def _slot(options: argparse.Namespace) -> int:
    """the earliest-arriving path that is free of conflicts; the project is not changed"""
    project, analyser = load(options), Analyser()
    with at_place(options.file):
        like = chosen_train(project, options.like, options.line)
        analysis = analyser.analyse(project)
        train = find_slot(analysis, like, options.after)
    if train is None:
        if options.json:
            print_json({"number": None, "slot_load_t": None, "calls": []})
        tell([why_no_slot(analysis, like) or tr("No slot is free within a day.")])
        return NO
    timed_train = analyser.analyse(put_trains(project, train)).timed_trains[train.id]
    # A slot beyond midnight is counted from the midnight before the time that was asked for.
    leaves_s = train.anchor_s + (timed_train.schedule.booked_times.departures_s[0] or 0)
    later_s = DAY * math.ceil((options.after - leaves_s) / DAY)
    if options.json:
        print_json(_as_json(timed_train, later_s))
    else:
        _print_working(timed_train, later_s)
    return DONE


def _capacity(options: argparse.Namespace) -> int:
    """the load of each section, by compression of the blocking times"""
    project, line = load_line(options)
    loads = all_loads(analyse(project).lines[line.id].traffic)
    worst = bottleneck(loads) if any(each.share for each in loads) else None

    def figures(load: SectionLoad) -> dict[str, object]:
        return {
            "occupancy_percent": round(100 * load.share, 2),
            "peak_hour": load.peak_hour,
            "peak_hour_percent": round(100 * max(load.hourly), 2),
            "bottleneck": load is worst,
        }

    if options.json:
        sections = [
            {"from": each.first.name, "to": each.last.name, "trains": each.trains} | figures(each)
            for each in loads
            if not each.is_junction
        ]
        junctions = [
            {"station": each.first.name, "moves": each.trains} | figures(each)
            for each in loads
            if each.is_junction
        ]
        print_json({"sections": sections, "junctions": junctions})
    else:
        heads = (tr("From"), tr("To"), tr("Trains"), f"{tr('day')} %", tr("Peak hour"), "%", "")
        rows = (
            (
                each.first.name,
                tr("(its points)") if each.is_junction else each.last.name,
                str(each.trains),
                format_fixed(100 * each.share, 1),
                format_time(each.peak_hour * HOUR),
                format_fixed(100 * max(each.hourly), 1),
                tr("bottleneck") if each is worst else "",
            )
            for each in loads
        )
        print_table(heads, rows, left=2)
    return DONE


def _timetable(options: argparse.Namespace) -> int:
    """the booked times of every train"""
    analysis = analyse(load(options))
    timed_trains = [analysis.timed_trains[train.id] for train in analysis.project.trains]
    if options.json:
        print_json({"trains": [_as_json(timed_train) for timed_train in timed_trains]})
    else:
        several = _has_trains_on_several_lines(analysis.project)
        for timed_train in timed_trains:
            if several:
                print(analysis.project.line(timed_train.train.line_id).name, end=": ")
            _print_working(timed_train)
        if not timed_trains:
            print(tr("The project has no trains."))
    stalls = [
        tr("Train {train} {cause}", train=timed_train.train.number, cause=finding.cause())
        for timed_train in timed_trains
        for finding in timed_train.pattern.findings
        if finding.kind == Kind.STALL
    ]
    tell(stalls)
    return NO if stalls else DONE


def _as_json(timed_train: TimedTrain, later_s: int = 0) -> dict[str, object]:
    def moved(time_s: int | None) -> int | None:
        return None if time_s is None else time_s + later_s

    least, days = (
        timed_train.pattern.least_slot,
        rotate_days(timed_train.train.days, -later_s // DAY),
    )
    journey = timed_train.schedule.journey
    posts = [line_and_chainage_m(journey, index) for index in range(len(journey.stations))]
    turns = {journey.directed.line.stations[index].id for index in journey.directed.line.turns}
    return {
        "number": timed_train.train.number,
        "line": posts[0][0].name,
        "category": timed_train.schedule.category.name,
        "days": [day + 1 for day in range(7) if days >> day & 1],
        "slot_load_t": slot_tonnes(least.slot_load_kg) if least else None,
        "weight_sections": [
            {
                "from": journey.stations[slot.first].name,
                "to": journey.stations[slot.last].name,
                "load_t": round(slot.makeup.load.mass_kg / TONNE, 3),
                "slot_load_t": slot_tonnes(slot.slot_load_kg),
                "spare_percent": round(100 * slot.spare, 1),
                "governed_by": slot.bound.reason,
                "place": journey.stations[slot.bound.first].name,
            }
            for slot in timed_train.pattern.slots
        ],
        "calls": [
            {
                "station": station.name,
                "line": posts[index][0].name,
                "km": round(posts[index][1] / KM, 6),
                "arrival_s": moved(timed_train.arrival_s(index)),
                "departure_s": moved(timed_train.departure_s(index)),
                "stop": journey.calls[index].stop,
                "reverses": station.id in turns,
            }
            for index, station in enumerate(journey.stations)
        ],
    }


def _print_working(timed_train: TimedTrain, later_s: int = 0) -> None:
    """Print one train's times.

    Days and day marks count from the first time shown, or from `later_s` before it.
    """
    journey, train = timed_train.schedule.journey, timed_train.train
    times = [
        (timed_train.arrival_s(i), timed_train.departure_s(i)) for i in range(len(journey.stations))
    ]
    known_s = [time_s for pair in times for time_s in pair if time_s is not None]
    first_s = -later_s if later_s else next(iter(known_s), train.anchor_s)
    days = format_days(rotate_days(train.days, first_s // DAY))
    print(f"{train.number}  ({timed_train.schedule.category.name}, {days})")
    width = max((len(day_mark(time_s, first_s)) for time_s in known_s), default=0)

    def shown(time_s: int | None) -> str:
        if time_s is None:
            return ""
        clock = format_time(time_s, seconds=True)
        return f"{clock} {day_mark(time_s, first_s):{width}}" if width else clock

    posts = [line_and_chainage_m(journey, index) for index in range(len(times))]
    measures, several = posts[0][0].measures, len({line.id for line, _ in posts}) > 1
    rows = [
        (station.name, *[line.name] * several, measures.chainage(chainage_m), *map(shown, pair))
        for station, (line, chainage_m), pair in zip(journey.stations, posts, times, strict=True)
    ]
    heads = (tr("Station"), *[tr("Line")] * several, measures.distance.unit)
    print_table((*heads, tr("Arrival"), tr("Departure")), rows, left=1 + several)
    way = journey.directed.line
    for index in way.turns:
        print(tr("It reverses at {station}.", station=way.stations[index].name))
    if has_slot_load(journey) and (least := timed_train.pattern.least_slot):
        cause = least.governed_by(journey.stations)
        print(f"{tr('Slot load')} {slot_text(least.slot_load_kg)}: {cause}")
    print()
