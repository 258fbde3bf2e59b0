"""Commands that make files: `example`, `import` and `export`."""

import argparse
from pathlib import Path

from zuglauf.cli.options import (
    DONE,
    Commands,
    add_line_choice,
    add_output,
    add_reading_options,
    chosen_line,
    load,
    print_json,
    refuse_to_overwrite,
    tell,
)
from zuglauf.common.i18n import tr
from zuglauf.core.analysis import analyse
from zuglauf.model.project import Project
from zuglauf.store.shipped import FIRST_EXAMPLE, example, example_names
from zuglauf.workspace import export_line, export_timetable, is_project_file


def add_commands(commands: Commands) -> None:
    parser = commands.add("example", _example)
    parser.add_argument("name", nargs="?", default=FIRST_EXAMPLE, help=", ".join(example_names()))
    add_output(parser)

    parser = commands.add("import", _import)
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="one may be a project")
    add_reading_options(parser)
    add_output(parser)

    parser = commands.add("export", _export, "P")
    parser.add_argument("--what", choices=["line", "timetable"], default="line")
    add_line_choice(parser)
    add_output(parser)


def _export(options: argparse.Namespace) -> int:
    """write a line (.csv, .xlsx, .yaml, .dxf) or its timetable (.csv, .xlsx)"""
    project = load(options)
    line = chosen_line(project, options.line)
    refuse_to_overwrite(options.file, options.output)
    if options.what == "line":
        tell(export_line(line, options.output))
    else:
        export_timetable(analyse(project), line, options.output)
    if options.json:
        print_json({"files": [str(options.output)]})
    return DONE


def _example(options: argparse.Namespace) -> int:
    """write a fictional example project"""
    return _save(example(options.name), options)


def _import(options: argparse.Namespace) -> int:
    """make a project from lines, rolling stock and trains"""
    project = load(options, *options.files)
    for path in options.files:
        if not is_project_file(path):
            refuse_to_overwrite(path, options.output)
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
