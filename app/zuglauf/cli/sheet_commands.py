"""The command `print`, which needs no display."""

import argparse
from dataclasses import fields, replace
from typing import Any

from zuglauf.cli.options import (
    DONE,
    Commands,
    add_line_choice,
    add_output,
    chosen_line,
    chosen_trains,
    load,
    print_json,
    refuse_to_overwrite,
    typed,
)
from zuglauf.cli.qt_start import start_headless
from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import LANGUAGES, tr
from zuglauf.common.notation import parse_count, parse_days, parse_time
from zuglauf.core.analysis import analyse
from zuglauf.model.edits.project import adopt
from zuglauf.model.sheet_settings import (
    PAPERS_MM,
    Orientation,
    SheetKind,
    SheetSettings,
    WorkingForm,
)
from zuglauf.workspace import find_locomotive


def add_commands(commands: Commands) -> None:
    """Add `print` and its options.

    What is not given is as the project's Sheets dialog has it, except that all trains count.
    """
    parser = commands.add("print", _print, "P")
    for flag, kind in (
        ("--sheet", SheetKind),
        ("--form", WorkingForm),
        ("--orientation", Orientation),
    ):
        parser.add_argument(flag, type=kind, choices=list(kind), required=kind is SheetKind)
    parser.add_argument(
        "--train", action="append", metavar="N", help="may be repeated; all by default"
    )
    parser.add_argument("--station", metavar="NAME", help="for the station sheet; all by default")
    parser.add_argument("--loco", metavar="NAME", help="for the loads sheet")
    parser.add_argument(
        "--chapter",
        dest="chapters",
        action="append",
        type=SheetKind,
        choices=list(SheetKind)[:-1],
        help="of the book; may be repeated",
    )
    parser.add_argument("--language", choices=list(LANGUAGES))
    parser.add_argument("--paper", choices=list(PAPERS_MM))
    for flag in ("--railway", "--author", "--valid-from"):
        parser.add_argument(flag, metavar="TEXT")
    for flag, meaning in (
        ("--length-scale", "25000 for 1:25,000"),
        ("--height-scale", None),
        ("--tiles", "pages across the train graph"),
    ):
        parser.add_argument(flag, type=typed(parse_count), metavar="N", help=meaning)
    for flag in ("from", "until"):
        parser.add_argument(f"--{flag}", dest=f"{flag}_s", type=typed(parse_time), metavar="HH:MM")
    parser.add_argument("--day", type=typed(_parse_day), help="of the train graph, Mo to Su")
    add_line_choice(parser)
    add_output(parser)


def _parse_day(text: str) -> int:
    if (days := parse_days(text)).bit_count() != 1:
        raise ZuglaufError(tr("Name one day, such as Mo."))
    return days.bit_length() - 1


def _print(options: argparse.Namespace) -> int:
    """write a sheet as .pdf, .svg or .png"""
    project = load(options)
    refuse_to_overwrite(options.file, options.output)
    trains = chosen_trains(project, options.train or (), options.line)
    line = project.line(trains[0].line_id) if trains else chosen_line(project, options.line)
    if any(train.line_id != line.id for train in trains):
        raise ZuglaufError(tr("The trains of one sheet must run on one line."))
    given: dict[str, Any] = {
        each.name: tuple(value) if isinstance(value, list) else value
        for each in fields(SheetSettings)
        if (value := getattr(options, each.name, None)) is not None
    }
    given |= {
        "train_ids": tuple(t.id for t in trains) or None,
        "station_id": None,
        "locomotive_id": None,
    }
    if options.station is not None:
        named = [station.id for station in line.stations if station.name == options.station]
        if not named:
            raise ZuglaufError(tr("The line has no station “{name}”.", name=options.station))
        given["station_id"] = named[0]
    if options.loco is not None:
        project, locomotive = adopt(project, find_locomotive(options.loco, project))
        given["locomotive_id"] = locomotive.id
    settings = replace(project.sheets, **given)
    start_headless()
    from zuglauf.sheets.compose import compose
    from zuglauf.sheets.naming import name_of, titled
    from zuglauf.sheets.paper.output import write_pages

    name = name_of(project, options.file, line)
    with at_place(options.file):
        pages = compose(analyse(project), line.id, titled(settings, name))
    files = write_pages(pages, options.output, name)
    if options.json:
        print_json({"files": list(map(str, files)), "pages": len(pages)})
    return DONE
