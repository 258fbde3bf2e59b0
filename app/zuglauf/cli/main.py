"""The `zuglauf` command: 0 when done, 1 when the answer is no, 2 for bad input."""

import argparse
import gc
import io
import os
import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stderr
from importlib import import_module
from pathlib import Path
from typing import NoReturn

from zuglauf.cli.qt_start import prepare_window
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.exchange.text import repaired

_BAD_INPUT, _INTERRUPTED = 2, 130
# Only the module of the command that is asked for is loaded, so that it starts sooner.
_MODULES = {
    "file_commands": ("example", "import", "export"),
    "run_commands": ("run", "worksheet"),
    "load_commands": ("loads", "brakes"),
    "timetable_commands": ("timetable", "check", "slot", "capacity"),
    "sheet_commands": ("print",),
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise ZuglaufError(tr("{cause}. See “{command} --help”.", cause=message, command=self.prog))


def _parser(modules: Sequence[str]) -> argparse.ArgumentParser:
    from zuglauf.cli.options import Commands

    parser = _Parser(
        prog="zuglauf",
        usage="zuglauf [FILE] | zuglauf COMMAND ...",
        description="Railway running times and timetables. Without a command, opens the window.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="store_true", help="show the version and exit")
    subparsers = parser.add_subparsers(
        title="commands", metavar="COMMAND", required=True, prog="zuglauf"
    )
    for module in modules:
        import_module(f"zuglauf.cli.{module}").add_commands(Commands(subparsers.add_parser))
    return parser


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
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # the same bytes in any locale
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        return _dispatch(sys.argv[1:] if argv is None else argv)
    except ZuglaufError as error:
        print(f"zuglauf: {_one_line(str(error))}", file=sys.stderr)
        return _BAD_INPUT
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return _INTERRUPTED


def _one_line(message: str) -> str:
    """It may quote a damaged file, whose control characters must not reach the terminal."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", repaired(message))


def _dispatch(arguments: Sequence[str]) -> int:
    if not arguments:
        return _open_window(None)
    first = arguments[0]
    if first == "--version":
        from importlib.metadata import version

        print(f"Zuglauf {version('zuglauf')}")
        return 0
    modules = [module for module, commands in _MODULES.items() if first in commands]
    if len(arguments) == 1 and not modules and not first.startswith("-"):
        if not os.path.lexists(first):
            cause = tr("“{name}” is neither a command nor a file", name=first)
            _Parser(prog="zuglauf").error(cause)
        return _open_window(Path(first))
    options = _parser(modules or list(_MODULES)).parse_args(_with_negative_values(arguments))
    for key, value in vars(options).items():
        if type(value) is str:
            setattr(options, key, repaired(value))
    with _notes_last():
        status: int = options.command(options)
        sys.stdout.flush()
    return status


@contextmanager
def _notes_last() -> Iterator[None]:
    """Notes follow the answer. A refusal takes their place, and so is the only message."""
    with redirect_stderr(io.StringIO()) as notes:
        yield
    sys.stderr.writelines(f"{_one_line(note)}\n" for note in notes.getvalue().splitlines())


def ready_for_window() -> None:
    gc.disable()  # the window collects by itself, and its imports leave nothing to collect
    prepare_window()


def _open_window(path: Path | None) -> int:
    ready_for_window()
    from zuglauf.ui.application import run_window

    return run_window(path)
