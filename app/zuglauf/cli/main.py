"""The `zuglauf` command: 0 when done, 1 when the answer is no, 2 for bad input."""

import argparse
import io
import os
import re
import sys
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path
from typing import NoReturn

from zuglauf.cli import (
    file_commands,
    load_commands,
    run_commands,
    sheet_commands,
    timetable_commands,
)
from zuglauf.cli.options import BAD_INPUT, Commands
from zuglauf.cli.qt_start import prepare_window
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise ZuglaufError(tr("{cause}. See “{command} --help”.", cause=message, command=self.prog))


def _parser() -> tuple[argparse.ArgumentParser, list[str]]:
    parser = _Parser(
        prog="zuglauf",
        usage="zuglauf [FILE] | zuglauf COMMAND ...",
        description="Railway running times and timetables. Without a command, opens the window.",
    )
    parser.add_argument("--version", action="version", version=f"Zuglauf {version('zuglauf')}")
    subparsers = parser.add_subparsers(
        title="commands", metavar="COMMAND", required=True, prog="zuglauf"
    )
    for module in (file_commands, run_commands, load_commands, timetable_commands, sheet_commands):
        module.add_commands(Commands(subparsers.add_parser))
    return parser, list(subparsers.choices)


def _with_negative_values(arguments: Sequence[str]) -> list[str]:
    """Tie a value like -1:80 or -5,0 to its option; argparse would take it for another one."""
    tied: list[str] = []
    for argument in arguments:
        if re.match(r"-[\d.]", argument) and tied and re.fullmatch(r"--[a-z-]+", tied[-1]):
            tied[-1] += f"={argument}"
        else:
            tied.append(argument)
    return tied


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    parser, commands = _parser()
    try:
        if not arguments:
            return _open_window(None)
        if len(arguments) == 1 and arguments[0] not in commands and arguments[0][:1] != "-":
            if not Path(arguments[0]).exists():
                parser.error(tr("“{name}” is neither a command nor a file", name=arguments[0]))
            return _open_window(Path(arguments[0]))
        options = parser.parse_args(_with_negative_values(arguments))
        status: int = options.command(options)
        sys.stdout.flush()
    except ZuglaufError as error:
        print(f"zuglauf: {error}", file=sys.stderr)
        return BAD_INPUT
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return status


def _open_window(path: Path | None) -> int:
    prepare_window()
    from zuglauf.ui.application import run_window

    return run_window(path)
