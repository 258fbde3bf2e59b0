"""The command `compare`."""

import argparse
import math
from functools import partial
from pathlib import Path

from zuglauf.cli.options import (
    DONE,
    NO,
    Commands,
    add_line_choice,
    chosen_train,
    load,
    print_json,
    print_table,
    tell,
    typed,
)
from zuglauf.common.errors import at_place
from zuglauf.common.measures import Quantity
from zuglauf.common.notation import parse_number
from zuglauf.common.units import KM, KMH
from zuglauf.core.analysis import analyse
from zuglauf.core.recorded import words
from zuglauf.core.recorded.comparison import LegComparison, compare
from zuglauf.core.recorded.laying import laid_over
from zuglauf.exchange.reading import read_recorded_run
from zuglauf.exchange.syntax.notes import Loss


def add_commands(commands: Commands) -> None:
    parser = commands.add("compare", _compare, "P")
    parser.add_argument(
        "recording", type=Path, metavar="RECORDING", help="a GPX track or a table, with times"
    )
    parser.add_argument("--train", required=True, metavar="NUMBER", help="the train it is of")
    add_line_choice(parser)
    parser.add_argument(
        "--shift",
        type=typed(Quantity("m", 1, 1).parse),
        metavar="M",
        help="how far beyond the train's origin it begins; fitted by default",
    )
    parser.add_argument(
        "--scale",
        type=typed(partial(parse_number, small=True)),
        help="the factor on its distances; fitted by default, or 1 with --shift",
    )


def _compare(options: argparse.Namespace) -> int:
    """a recorded run against a train's computed one, leg by leg"""
    project, notes = load(options), list[str]()
    train = chosen_train(project, options.train, options.line)
    log = read_recorded_run(options.recording, notes, options.encoding)
    schedule = analyse(project).timed_trains[train.id].schedule
    with at_place(options.recording):
        recording = laid_over(log, train.id, schedule.journey, notes, options.shift, options.scale)
    comparison = compare(recording, schedule)
    notes += map(Loss, comparison.warnings)
    total = comparison.total
    if options.json:
        print_json(
            {
                "train": train.number,
                "shift_m": recording.shift_m,
                "scale": recording.scale,
                "legs": list(map(_leg_json, comparison.legs)),
                "total": _leg_json(total) if total else None,
                "warnings": [note for note in notes if isinstance(note, Loss)],
                "notes": [note for note in notes if not isinstance(note, Loss)],
            }
        )
    else:
        measures = project.way(train).measures
        rows = [list(map(str, row)) for row in words.rows(comparison, measures)]
        print_table(words.flat_heads(measures), rows)
    tell(notes)
    return DONE if total else NO


def _leg_json(leg: LegComparison) -> dict[str, object]:
    def figure(value: float, decimals: int = 1) -> float | None:
        return round(value, decimals) + 0.0 if math.isfinite(value) else None

    over_shortest_s, over_booked_s, over_driven_s = map(figure, leg.differences_s)
    is_timed = math.isfinite(leg.recorded_s)
    return {
        "from": leg.origin,
        "to": leg.destination,
        "length_km": figure(leg.length_m / KM, 3),
        "recorded_km": figure(leg.recorded_m / KM, 3),
        "recorded_s": figure(leg.recorded_s),
        "shortest_s": figure(leg.shortest_s),
        "booked_s": figure(leg.booked_s),
        "driven_s": figure(leg.driven_s),
        "over_shortest_s": over_shortest_s,
        "over_booked_s": over_booked_s,
        "over_driven_s": over_driven_s,
        "recorded_dwell_s": figure(leg.recorded_dwell_s),
        "booked_dwell_s": figure(leg.booked_dwell_s),
        "recorded_top_kmh": figure(leg.recorded_top_ms / KMH),
        "driven_top_kmh": figure(leg.driven_top_ms / KMH),
        "stops_on_the_way": leg.halts if is_timed else None,
        "stood_s": figure(leg.halted_s) if is_timed else None,
        "has_gap": leg.has_gap,
    }
