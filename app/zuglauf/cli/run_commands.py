"""Commands that put one train on a line: `run` and `worksheet`."""

import argparse
import math
from dataclasses import replace
from itertools import accumulate
from pathlib import Path

import numpy as np

from zuglauf._api.projects import journey_on_its_way, shortest_run
from zuglauf.cli.options import (
    DONE,
    NO,
    Commands,
    add_line_choice,
    load_line,
    print_json,
    print_table,
    tell,
    typed,
)
from zuglauf.cli.run_energy import battery_notes, driven_runs, print_use, use_json
from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.measures import BRAKE_PERCENT, DECELERATION, METRIC, SECONDS, TONNES
from zuglauf.common.units import KM, KMH, MINUTE
from zuglauf.core.energy.use import use_of_runs
from zuglauf.core.findings.train import describe_stall
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run import DynamicRun, MassModel, Stall, joined
from zuglauf.core.running.trace_along import line_and_chainage_m
from zuglauf.core.tabular.rows import Timing, Variant, unit_time
from zuglauf.core.tabular.worksheet import Worksheet
from zuglauf.exchange.merging.found import Imported
from zuglauf.exchange.merging.imported import plain_stock
from zuglauf.exchange.reading import Choices, read_file
from zuglauf.exchange.syntax.notes import placed
from zuglauf.model.project import Project
from zuglauf.model.tabular import Method, TabularTiming
from zuglauf.model.train import Train
from zuglauf.sheets.worksheet.rows import (
    LEADING_COLUMNS,
    basis_text,
    causes_of,
    form_rows,
    heads_of,
)
from zuglauf.workspace import find_locomotive, one_train, trial_project


def add_commands(commands: Commands) -> None:
    parser = commands.add("run", _run, "LINE")
    _add_train_options(parser)
    parser.add_argument("--mass-model", choices=[m.value for m in MassModel], default="strip")
    parser.add_argument("--method", choices=[m.value for m in Method], default="dynamic")
    parser.add_argument(
        "--braking", type=typed(DECELERATION.parse_figure), metavar="M_S2", help="the braking rate"
    )
    parser.add_argument(
        "--in-time",
        type=typed(SECONDS.parse_figure),
        metavar="S",
        help="take so many seconds, with the least energy",
    )

    parser = commands.add("worksheet", _worksheet, "LINE")
    _add_train_options(parser)
    parser.add_argument(
        "--base-speed",
        type=typed(METRIC.speed.parse_figure),
        metavar="V",
        help="km/h; its top speed by default",
    )
    parser.add_argument(
        "--hand-braked",
        type=typed(BRAKE_PERCENT.parse_figure),
        metavar="PERCENT",
        help="form IV, with these brakes",
    )


def _add_train_options(parser: argparse.ArgumentParser) -> None:
    add_line_choice(parser)
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument(
        "--train", type=Path, metavar="FILE", help="railtoolkit, TTOBench or a table"
    )
    source.add_argument("--loco", metavar="NAME", help="from the project or the catalogue")
    parser.add_argument("--train-name", metavar="NAME", help="which of that file's trains")
    parser.add_argument(
        "--load", type=typed(TONNES.parse_figure), metavar="T", help="tonnes hauled"
    )
    parser.add_argument("--reverse", action="store_true", help="from the last station to the first")
    parser.add_argument("--stops", choices=["all", "ends"], default="all")


def _trial(options: argparse.Namespace) -> tuple[Project, Train]:
    """The project with the one train that the options describe."""
    project, line = load_line(options)
    stock = _stock_from_file(options) if options.train else _stock_by_name(options, project)
    project = trial_project(
        project, line, stock, reversed_=options.reverse, all_stops=options.stops == "all"
    )
    return project, project.trains[0]


def _stock_from_file(options: argparse.Namespace) -> Imported:
    if options.load is not None:
        raise ZuglaufError(tr("--load goes with --loco; a --train file has its own wagons."))
    stock = read_file(options.train, Choices(encoding=options.encoding))
    with at_place(options.train):
        stock = one_train(stock, options.train_name)
    tell(placed(options.train.name, stock.notes))
    return stock


def _stock_by_name(options: argparse.Namespace, project: Project) -> Imported:
    if options.train_name is not None:
        raise ZuglaufError(tr("--train-name goes with --train."))
    with at_place("--loco"):
        locomotive = find_locomotive(options.loco, project)
    if options.load is None and not locomotive.multiple_unit:
        raise ZuglaufError(tr("--loco needs --load, which is 0 for a light engine."))
    with at_place("--load"):
        return plain_stock(locomotive, options.load or 0)


def _run(options: argparse.Namespace) -> int:
    """the shortest running time of one train, or its least energy in a given time"""
    project, train = _trial(options)
    by_table, mass_model = options.method == Method.TABULAR, MassModel(options.mass_model)
    if by_table and options.in_time is not None:
        raise ZuglaufError(tr("--in-time goes with the dynamic method."))
    with at_place("--braking"):
        train = train if options.braking is None else replace(train, braking_ms2=options.braking)
    journey = journey_on_its_way(project, train)
    _tell_lower_braking(journey, options.braking)
    runs, off_time = driven_runs(journey, mass_model, options.in_time)
    run = joined(runs)
    use = (
        None if by_table else use_of_runs(project, journey.directed, journey.legs, runs, mass_model)
    )
    times_s = [_known(time_s) for time_s in run.times_at(journey.distances_m)]
    stalled = run.stall
    if by_table:
        worksheet = Worksheet(journey)
        times_s = [
            _known(each) for each in accumulate(worksheet.gaps_s[Variant.SHORTEST], initial=0)
        ]
        stalled = worksheet.stall
        _tell_hidden_stall(journey, worksheet, run)
    stall = _stall_message(journey, stalled)
    length_m = float(journey.distances_m[-1] - journey.distances_m[0])
    last = len(times_s) - 1
    posts = [line_and_chainage_m(journey, index) for index in range(last + 1)]
    if options.json:
        stations = [
            {
                "name": station.name,
                "km": round(posts[index][1] / KM, 6),
                "arrival_s": time_s if index else None,
                "departure_s": time_s if index < last else None,
                "stop": journey.calls[index].stop,
            }
            for index, (station, time_s) in enumerate(zip(journey.stations, times_s, strict=True))
        ]
        print_json(
            {
                "running_time_s": times_s[-1],
                "length_m": round(length_m, 3),
                "stations": stations,
                "timing_points": [] if by_table else _timing_points(journey, run),
                "stall": _stall(journey, stalled),
                **(use_json(use) if use else {}),
            }
        )
    else:
        rows = [
            (station.name, posts[0][0].measures.chainage(post_m), *_time_cells(time_s))
            for station, (_, post_m), time_s in zip(journey.stations, posts, times_s, strict=True)
        ]
        print_table((tr("Station"), "km", "s", "min"), rows)
        if use:
            print_use(use, posts[0][0].measures, always=options.in_time is not None)
    tell(filter(None, [stall, off_time]))
    tell(battery_notes(project, journey, runs, mass_model) if use else [])
    return NO if stall or off_time else DONE


def _tell_lower_braking(journey: Journey, asked_ms2: float | None) -> None:
    rate_ms2 = min(makeup.braking_ms2 for makeup in journey.makeups)
    if asked_ms2 is not None and rate_ms2 < asked_ms2:
        rate = DECELERATION.text(rate_ms2)
        tell([tr("The vehicle brakes at no more than {rate}, so that is used.", rate=rate)])


def _worksheet(options: argparse.Namespace) -> int:
    """one train's running time by Geibel's tabular method, row by row"""
    project, train = _trial(options)
    base_ms = None if options.base_speed is None else options.base_speed * KMH
    with at_place("--base-speed"):
        timing = TabularTiming(base_speed_ms=base_ms, hand_braked=options.hand_braked is not None)
    with at_place("--hand-braked"):
        braked = replace(train.load, brake_percent=options.hand_braked)
    train = replace(train, timing=timing, load=braked)
    journey = journey_on_its_way(project, train)
    worksheet = Worksheet(journey)
    if options.json:
        print_json(_worksheet_json(worksheet))
    else:
        width = LEADING_COLUMNS + len(causes_of(worksheet)) + 1  # the scheduled times
        rows = form_rows(worksheet, nil_supplements=False)
        texts = ([e.text + "*" * e.governs for e in row.entries[:width]] for row in rows)
        print_table([head for _, head in heads_of(worksheet)[:width]], texts)
        print(basis_text(worksheet))
    tell(filter(None, [_stall_message(journey, worksheet.stall)]))
    _tell_hidden_stall(journey, worksheet, shortest_run(journey))
    return NO if worksheet.stall else DONE


def _tell_hidden_stall(journey: Journey, worksheet: Worksheet, run: DynamicRun) -> None:
    """Warn of a stall that the worksheet does not show.

    The tables average short pitches away, and with them a stall.
    """
    if run.stall and not worksheet.stall:
        cause = describe_stall(journey.directed, run.stall)
        tell(
            [tr("The tables do not show it, but in the dynamic run the train {cause}", cause=cause)]
        )


def _worksheet_json(worksheet: Worksheet) -> dict[str, object]:
    def minutes(time_s: float) -> float | None:
        return round(time_s / MINUTE, 4) if math.isfinite(time_s) else None

    def timed(timing: Timing) -> dict[str, object]:
        return {
            "unit_time_min_per_km": minutes(MINUTE * unit_time(timing.speed_ms)),
            "governed_by": timing.governed_by,
            "time_min": minutes(timing.time_s),
        }

    rows = [
        {
            "from": block.timed.block.first.name,
            "to": block.timed.block.last.name,
            "length_km": round(worked.length_m / KM, 6),
            "gradient_permille": worked.row.permille,
            "radius_m": worked.row.radius_m,
            "behind_crest": worked.row.behind_crest,
            **timed(worked.timings[Variant.SCHEDULED]),
            "shortest": timed(worked.timings[Variant.SHORTEST]),
            "lighter": timed(worked.timings[Variant.LIGHTER]),
        }
        for block in worksheet.blocks
        for worked in block.timed.rows
    ]
    supplements = [
        {"for": each.occasion, "station": each.station.name, "time_min": minutes(time_s)}
        for block in worksheet.blocks
        for each in block.allowances
        if (time_s := each.times_s[Variant.SCHEDULED])
    ]
    totals = {f"{variant}_min": minutes(sum(gaps)) for variant, gaps in worksheet.gaps_s.items()}
    return {"rows": rows, "supplements": supplements, **totals}


def _stall_message(journey: Journey, stall: Stall | None) -> str | None:
    return tr("The train {cause}", cause=describe_stall(journey.directed, stall)) if stall else None


def _known(value: float) -> float | None:
    return None if math.isnan(value) else round(float(value), 3)


def _time_cells(time_s: float | None) -> tuple[str, str]:
    return ("–", "–") if time_s is None else (f"{time_s:.1f}", f"{time_s / MINUTE:.1f}")


def _timing_points(journey: Journey, run: DynamicRun) -> list[dict[str, object]]:
    directed, found = journey.directed, []
    for point in directed.line.timing_points[:: -1 if directed.reverse else 1]:
        behind_m = point.train_share * journey.makeups[0].length_m
        head_m = directed.distance_m(point.position_m) + behind_m
        if journey.distances_m[0] <= head_m <= journey.distances_m[-1]:
            km = round(directed.line.chainage.at(point.position_m) / KM, 6)
            time_s = _known(run.times_at(np.array([head_m]))[0])
            found.append(dict[str, object](name=point.name, km=km, time_s=time_s))
    return found


def _stall(journey: Journey, stall: Stall | None) -> dict[str, object] | None:
    if stall is None:
        return None
    position_m = journey.directed.position_m(stall.distance_m)
    return {
        "km": round(journey.directed.line.chainage.at(position_m) / KM, 3),
        "gradient_permille": round(stall.rise_permille, 2),
        "missing_force_n": round(stall.missing_n),
        "message": _stall_message(journey, stall),
    }
