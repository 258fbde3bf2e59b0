"""The command `print`, which needs no display."""

import argparse

from zuglauf.cli.options import DONE, Commands, add_output, chosen_train, load
from zuglauf.cli.qt_start import start_headless
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.core.analysis import analyse


def add_commands(commands: Commands) -> None:
    parser = commands.add("print", _print, "P")
    parser.add_argument("--sheet", choices=["working"], required=True)
    parser.add_argument("--train", action="append", metavar="N", help="all trains by default")
    add_output(parser)


def _print(options: argparse.Namespace) -> int:
    """write a sheet to a file"""
    project = load(options.file)
    trains = [chosen_train(project, number) for number in options.train or ()] or project.trains
    if not trains:
        raise ZuglaufError(tr("The project has no trains."))
    start_headless()
    from zuglauf.sheets.frame import number_pages
    from zuglauf.sheets.output import write_pdf
    from zuglauf.sheets.working import working_sheet

    analysis = analyse(project)
    pages = [page for train in trains for page in working_sheet(analysis, train.id)]
    number_pages(pages)
    write_pdf(pages, options.output, project.name)
    return DONE
