"""The fields of the Sheets dialog. Each sheet shows only those that it heeds."""

from collections.abc import Callable, Sequence

from zuglauf.common.catalogue.words import vehicle_text
from zuglauf.common.i18n import LANGUAGES, tr
from zuglauf.common.notation import (
    EVERY_DAY,
    WEEKDAYS,
    format_date,
    format_time,
    parse_date,
    parse_scale,
    parse_time,
)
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
from zuglauf.sheets.scope import OF_A_STATION, OF_THE_LINE
from zuglauf.ui.widgets.forms.fields import Bound, Check, Entry, Field, Heading

_BY_TIME = SheetKind.GRAPH, SheetKind.TRACKS


def parts_of(settings: SheetSettings) -> tuple[SheetKind, ...]:
    return settings.chapters if settings.sheet == SheetKind.BOOK else (settings.sheet,)


def shows_trains(settings: SheetSettings) -> bool:
    return not (parts := parts_of(settings)) or not OF_THE_LINE.issuperset(parts)


def fields(
    project: Project,
    lines: Sequence[Line],
    project_name: str,
    settings: SheetSettings,
    put: Callable[[SheetSettings], None],
    of_the_report: Sequence[Field] = (),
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
    if settings.sheet == SheetKind.REPORT:
        form += [*of_the_report, Heading(tr("Days and hours"))]
    parts = parts_of(settings)
    is_dated = (
        project.calendars or settings.on_date or any(t.days != EVERY_DAY for t in project.trains)
    )
    if is_dated and shows_trains(settings):
        form.append(
            bound.entry("on_date", tr("Date"), format_date, parse_date, empty=tr("all dates"))
        )
    for kind in parts:
        form += _own_fields(kind, bound, project)
        if kind == next((each for each in parts if each in OF_THE_LINE), None):
            form += _scale_fields(bound)
        if kind == next((each for each in parts if each in OF_A_STATION), None):
            form.append(_station_field(bound, lines, halts=SheetKind.STATION in parts))
        if kind == next((each for each in parts if each in _BY_TIME), None):
            form += [*_time_fields(bound), bound.count("tiles", tr("Pages across"))]
    if SheetKind.ROSTER in parts and not any(each in _BY_TIME for each in parts):
        form += _day_fields(bound)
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


def _scale_fields(bound: Bound[SheetSettings]) -> list[Field]:
    scales = ("length_scale", tr("Scale of lengths")), ("height_scale", tr("Scale of heights"))
    return [bound.entry(name, label, "1:{}".format, parse_scale) for name, label in scales]


def _day_fields(bound: Bound[SheetSettings]) -> list[Field]:
    days = [(tr("All days"), None), *((tr(day), n) for n, day in enumerate(WEEKDAYS))]
    return [] if bound.model.on_date else [bound.choice("day", tr("Day"), days)]


def _time_fields(bound: Bound[SheetSettings]) -> list[Field]:
    return [
        bound.entry("from_s", tr("From"), format_time, parse_time, empty=tr("first train")),
        bound.entry("until_s", tr("Until"), format_time, parse_time, empty=tr("last train")),
        *_day_fields(bound),
    ]


def stations_offered(lines: Sequence[Line], *, halts: bool) -> dict[str, str]:
    """Their names by id, a junction once. Only one with tracks has a track chart."""
    kinds = (StationKind.STATION, *[StationKind.HALT] * halts)
    return {each.id: each.name for line in lines for each in line.stations if each.kind in kinds}


def _station_field(bound: Bound[SheetSettings], lines: Sequence[Line], *, halts: bool) -> Field:
    stations = ((name, key) for key, name in stations_offered(lines, halts=halts).items())
    return bound.choice("station_id", tr("Station"), [(tr("All stations"), None), *stations])


def _own_fields(kind: SheetKind, bound: Bound[SheetSettings], project: Project) -> list[Field]:
    match kind:
        case SheetKind.WORKING:
            forms = (tr("Form I"), tr("Form II"), tr("For the driver"))
            return [bound.choice("form", tr("Layout"), zip(forms, WorkingForm, strict=True))]
        case SheetKind.REPORT:
            return _time_fields(bound)
        case SheetKind.LOADS:
            engines = ((vehicle_text(each.name), each.id) for each in project.locomotives)
            options = [(tr("Those of the trains"), None), *engines]
            return [bound.choice("locomotive_id", tr("Locomotive"), options)]
    return []
