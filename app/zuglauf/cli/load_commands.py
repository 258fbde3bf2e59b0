"""Commands that look a figure up: `loads` and `brakes`."""

import argparse
import math
from functools import partial

from zuglauf.cli.options import DONE, NO, Commands, print_json, print_table, tell, typed
from zuglauf.common.errors import at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.common.measures import METRIC
from zuglauf.common.notation import format_number, parse_gradient, parse_list
from zuglauf.common.units import KMH, TONNE
from zuglauf.core.track.brakes import Footing, brake_need
from zuglauf.core.vehicles.loads import USUAL_GRADIENTS_PERMILLE, load_table, usual_speeds_ms
from zuglauf.exchange.merging.survey import check_gradient
from zuglauf.model.rules import BrakeRules
from zuglauf.model.support.checks import check_range
from zuglauf.sheets.wording import footing_text, load_text
from zuglauf.workspace import find_locomotive


def add_commands(commands: Commands) -> None:
    parser = commands.add("loads", _loads)
    parser.add_argument("--loco", required=True, metavar="NAME")
    parser.add_argument(
        "--gradients", type=typed(partial(parse_list, parse_gradient)), help="such as 0,5,1:80"
    )
    parser.add_argument(
        "--speeds",
        type=typed(partial(parse_list, METRIC.speed.parse_figure)),
        help="km/h, such as 30,40",
    )

    parser = commands.add("brakes", _brakes)
    parser.add_argument(
        "--speed", required=True, type=typed(METRIC.speed.parse_figure), metavar="V", help="km/h"
    )
    parser.add_argument(
        "--gradient",
        required=True,
        type=typed(parse_gradient),
        metavar="S",
        help="negative when falling",
    )
    parser.add_argument("--branch", action="store_true", help="a branch line")


def _check(speeds_kmh: list[float], gradients: list[float]) -> None:
    for speed_kmh in speeds_kmh:
        check_range(mark("A speed"), speed_kmh, 0, 600, "km/h")
    for gradient in gradients:
        check_gradient(gradient)


def _loads(options: argparse.Namespace) -> int:
    """what a locomotive hauls at steady speeds on gradients, by traction alone"""
    with at_place("--loco"):
        locomotive = find_locomotive(options.loco)
    _check(options.speeds or [], options.gradients or [])
    speeds_ms = [speed * KMH for speed in options.speeds or ()] or usual_speeds_ms(locomotive)
    table = load_table(locomotive, options.gradients or USUAL_GRADIENTS_PERMILLE, speeds_ms)
    if options.json:
        loads = [
            {
                "gradient_permille": round(cell.gradient_permille, 6),
                "speed_kmh": round(cell.speed_ms / KMH, 6),
                "load_t": round(cell.load_kg / TONNE, 1) if math.isfinite(cell.load_kg) else None,
                "at_adhesion_limit": cell.at_adhesion_limit,
                "over_axle_limit": cell.over_axle_limit,
                "estimated": cell.extrapolated,
            }
            for row in table
            for cell in row
        ]
        print_json({"locomotive": locomotive.name, "loads": loads})
    else:
        rows = ([format_number(row[0].gradient_permille), *map(load_text, row)] for row in table)
        head = METRIC.speed.rounded(3) if options.speeds else METRIC.speed
        print_table(["‰", *map(head.text, speeds_ms)], rows, left=0)
        print(tr("Tonnes. In brackets: more than a goods train's axle limit."))
    return DONE


def _brakes(options: argparse.Namespace) -> int:
    """the percentage of a train that must be braked, by the rule of 1901"""
    _check([options.speed], [options.gradient])
    need = brake_need(BrakeRules(options.branch), options.speed * KMH, options.gradient)
    has_rule = need.footing != Footing.NO_RULE
    if options.json:
        print_json({"percent": need.percent if has_rule else None, "basis": need.footing})
    elif has_rule:
        print(f"{need.percent} %")
    if not has_rule:
        tell([tr("The brake table has no rule for a gradient of more than 40 ‰.")])
    elif need.footing != Footing.TABLE:
        tell([footing_text(need.footing)])
    return DONE if has_rule else NO
