"""Saving and opening the usual project, and printing its working timetables as one book."""

import os
import tempfile
from dataclasses import replace
from pathlib import Path

from tests.benchmarks.timing import median_s, now_s, report
from tests.benchmarks.usual import usual_project
from zuglauf.cli.process.qt_start import start_headless
from zuglauf.core.analysis import analyse
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.store.project_file import read_project, save_project
from zuglauf.workspace import open_files


def _open_feed():
    beside = Path(__file__).resolve().parents[3] / "shared" / "public"
    feed = Path(os.environ.get("ZUGLAUF_PUBLIC_DATA") or beside, "gtfs", "trimet_2routes.zip")
    if feed.exists():
        opening_s = median_s(lambda: analyse(open_files([feed], [])).problems, 3)
        report("GTFS feed of 2,341 trips opened and computed", opening_s, "s", most=10)


def main():
    project = usual_project()
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "usual.zuglauf")
        report("saved", median_s(lambda: save_project(project, path), 5), "s", most=0.5)
        opening_s = median_s(lambda: analyse(read_project(path)).problems, 5)
        report("opened and computed", opening_s, "s", most=0.5)

        _open_feed()

        start_headless()
        from zuglauf.sheets.compose import compose
        from zuglauf.sheets.paper.output import write_pages

        began_s = now_s()
        settings = replace(project.sheets, sheet=SheetKind.BOOK, chapters=(SheetKind.WORKING,))
        pages = compose(analyse(project), project.lines[0].id, settings)
        write_pages(pages, Path(scratch, "book.pdf"), project.name)
        what = f"book of {len(project.trains)} working timetables as PDF ({len(pages)} pages)"
        report(what, now_s() - began_s, "s", most=10)
