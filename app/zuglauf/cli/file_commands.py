"""Commands that make files: `example` and `import`."""

import argparse
from pathlib import Path

from zuglauf.cli.options import DONE, Commands, add_output, load, print_json
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.project import Project
from zuglauf.store.shipped import FIRST_EXAMPLE, example, example_names
from zuglauf.workspace import is_project_file


def add_commands(commands: Commands) -> None:
    parser = commands.add("example", _example)
    parser.add_argument("name", nargs="?", default=FIRST_EXAMPLE, help=", ".join(example_names()))
    add_output(parser)

    parser = commands.add("import", _import)
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="one may be a project")
    add_output(parser)


def _example(options: argparse.Namespace) -> int:
    """write a fictional example project"""
    return _save(example(options.name), options)


def _import(options: argparse.Namespace) -> int:
    """make a project from lines, rolling stock and trains"""
    project = load(*options.files)
    for path in options.files:
        if path.resolve() == options.output.resolve() and not is_project_file(path):
            raise ZuglaufError(tr("{path}: The project would overwrite its source.", path=path))
    return _save(project, options)


def _save(project: Project, options: argparse.Namespace) -> int:
    from zuglauf.store.project_file import save_project  # SQLAlchemy takes a while to load

    save_project(project, options.output)
    counts = {
        "lines": len(project.lines),
        "stations": sum(len(line.stations) for line in project.lines),
        "trains": len(project.trains),
    }
    if options.json:
        print_json({"file": str(options.output), **counts})
    else:
        summary = tr("lines: {lines}, stations: {stations}, trains: {trains}", **counts)
        print(f"{options.output}: {summary}")
    return DONE
