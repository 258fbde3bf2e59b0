"""The fields of the Sheets dialog. Each sheet shows only those that it heeds."""

from collections.abc import Callable

from zuglauf.common.catalogue_words import vehicle_text
from zuglauf.common.i18n import LANGUAGES, tr
from zuglauf.common.notation import WEEKDAYS, format_time, parse_scale, parse_time
from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.sheet_settings import (
    PAPERS_MM,
    SHEET_NAMES,
    Orientation,
    SheetKind,
    SheetSettings,
    WorkingForm,
)
from zuglauf.model.station import StationKind
from zuglauf.sheets.compose import CHAPTERS
from zuglauf.ui.widgets.forms.fields import Bound, Check, Entry, Field, Heading


def parts_of(settings: SheetSettings) -> tuple[SheetKind, ...]:
    return settings.chapters if settings.sheet == SheetKind.BOOK else (settings.sheet,)


def fields(
    project: Project,
    line: Line,
    project_name: str,
    settings: SheetSettings,
    put: Callable[[SheetSettings], None],
) -> list[Field]:
    bound = Bound(settings, put)
    form: list[Field] = [
        bound.choice("sheet", tr("Sheet"), ((tr(n), k) for k, n in SHEET_NAMES.items()))
    ]
    if settings.sheet == SheetKind.BOOK:

        def switching(kind: SheetKind) -> Callable[[bool], tuple[SheetKind, ...]]:
            return lambda on: tuple(
                k for k in CHAPTERS if (on if k == kind else k in settings.chapters)
            )

        form += [
            Check(
                tr(SHEET_NAMES[kind]),
                kind in settings.chapters,
                bound.setter("chapters", switching(kind)),
            )
            for kind in CHAPTERS
        ]
    for kind in parts_of(settings):
        form += _own_fields(kind, bound, project, line)
    ways = (tr("Automatic"), tr("Portrait"), tr("Landscape"))
    railway = bound.setter("railway", str.strip)
    return [
        *form,
        Heading(tr("Page")),
        bound.choice("paper", tr("Paper"), ((name, name) for name in PAPERS_MM)),
        bound.choice("orientation", tr("Orientation"), zip(ways, Orientation, strict=True)),
        bound.choice("language", tr("Language"), ((n, code) for code, n in LANGUAGES.items())),
        Heading(tr("Title block")),
        Entry(tr("Railway"), settings.railway, railway, hint=project_name),
        bound.text("author", tr("Author")),
        bound.text("valid_from", tr("Valid from")),
    ]


def _own_fields(
    kind: SheetKind, bound: Bound[SheetSettings], project: Project, line: Line
) -> list[Field]:
    match kind:
        case SheetKind.WORKING:
            forms = (tr("Form I"), tr("Form II"), tr("For the driver"))
            return [bound.choice("form", tr("Layout"), zip(forms, WorkingForm, strict=True))]
        case SheetKind.PROFILE:
            return [
                bound.entry(name, label, "1:{}".format, parse_scale)
                for name, label in (
                    ("length_scale", tr("Scale of lengths")),
                    ("height_scale", tr("Scale of heights")),
                )
            ]
        case SheetKind.GRAPH:
            days = [(tr("All days"), None), *((tr(day), n) for n, day in enumerate(WEEKDAYS))]
            return [
                bound.entry("from_s", tr("From"), format_time, parse_time, empty=tr("first train")),
                bound.entry(
                    "until_s", tr("Until"), format_time, parse_time, empty=tr("last train")
                ),
                bound.choice("day", tr("Day"), days),
                bound.count("tiles", tr("Pages across")),
            ]
        case SheetKind.STATION:
            stations = ((s.name, s.id) for s in line.stations if s.kind != StationKind.BLOCK_POST)
            return [
                bound.choice("station_id", tr("Station"), [(tr("All stations"), None), *stations])
            ]
        case SheetKind.LOADS:
            engines = ((vehicle_text(each.name), each.id) for each in project.locomotives)
            options = [(tr("Those of the trains"), None), *engines]
            return [bound.choice("locomotive_id", tr("Locomotive"), options)]
    return []
