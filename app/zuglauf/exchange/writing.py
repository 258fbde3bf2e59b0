"""Writing a line or its timetable, in the format of the file's ending."""

import csv
import io
import math
from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import TypeVar

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.files import replacing
from zuglauf.common.i18n import tr, translating
from zuglauf.common.notation import format_days, format_number, format_time
from zuglauf.common.units import KM, KMH, MINUTE, TONNE
from zuglauf.exchange.cells import Cell, defused
from zuglauf.exchange.details import line_details, train_details
from zuglauf.exchange.dxf import profile_dxf
from zuglauf.exchange.trains_table import PINNED, TRAIN_COLUMNS
from zuglauf.exchange.workbook import workbook_bytes
from zuglauf.model.edit_alignment import starting_at_zero
from zuglauf.model.line import Line, Stretch
from zuglauf.model.project import Project
from zuglauf.model.train import Load
from zuglauf.model.vehicles import Vehicle

Times = Mapping[str, Sequence[tuple[int | None, int | None]]]  # by train, at each of its stations
_Stretch = TypeVar("_Stretch", bound=Stretch)
_LINE_HEADS = "km station kind tracks line_tracks gradient_permille elevation_m speed_kmh radius_m tunnel ground_m details"
_MEASURES = {0.0: "front", 1.0: "rear"}


def write_line(line: Line, sections: Sequence[tuple[float, float, float]], path: Path) -> list[str]:
    """`sections` are position, limit and resistance as an outward train meets them.

    Returns what the format could not carry.
    """
    notes = []
    if path.suffix.lower() in (".yaml", ".yml"):
        data = _running_path(line, sections)
        notes.append(
            tr(
                "Curves are folded into the outward resistance, and stations become points of "
                "interest. Tunnels are left out."
            )
        )
    elif path.suffix.lower() == ".dxf":
        data = profile_dxf(line)
    else:
        data = _table(
            path, "line", list(_line_rows(starting_at_zero(line))), ".csv, .xlsx, .yaml, .dxf"
        )
        notes += [tr("Scans were left out.")] * bool(line.scans)
    with replacing(path) as draft:
        draft.write_bytes(data)
    return notes


def write_timetable(
    project: Project, line: Line, times: Times, catalogue: Sequence[Vehicle], path: Path
) -> None:
    if not times:
        raise ZuglaufError(tr("The line has no trains."))
    with translating(str):  # a file is the same in any language
        rows = list(_timetable_rows(project, line, times, catalogue))
    data = _table(path, "trains", rows, ".csv, .xlsx")
    with replacing(path) as draft:
        draft.write_bytes(data)


def _table(path: Path, title: str, rows: Sequence[Sequence[Cell]], endings: str) -> bytes:
    if path.suffix.lower() == ".xlsx":
        return workbook_bytes(title, rows)
    if path.suffix.lower() != ".csv":
        raise ZuglaufError(
            tr("{path}: The name must end in {endings}.", path=path, endings=endings)
        )
    text = io.StringIO()
    csv.writer(text).writerows(
        [defused(c) if isinstance(c, str) else format_number(c, 9) for c in row] for row in rows
    )
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel misreads umlauts


def _line_rows(line: Line) -> Iterator[Sequence[Cell]]:
    """The km column runs on through jumps in the chainage, which are among the details."""
    points, ground = (
        {p.position_m: p.elevation_m for p in each} for each in (line.profile, line.ground)
    )
    stations = {station.position_m: station for station in line.stations}
    bands = (line.curves, line.limits, line.tunnels, line.double_track)
    places = {
        *points,
        *ground,
        *stations,
        *(m for band in bands for s in band for m in (s.start_m, s.end_m)),
    }
    places_m = sorted(m for m in places if line.start_m <= m <= line.end_m)
    yield _LINE_HEADS.split()
    speed_before: Cell = "none"
    tracks_before: Cell = ""
    for at_m in places_m:
        curve, limit, tunnel = (
            _at(line.curves, at_m),
            _at(line.limits, at_m),
            _at(line.tunnels, at_m),
        )
        speed_ms, station = limit.speed_ms if limit else line.speed_ms, stations.get(at_m)
        speed: Cell = round(speed_ms / KMH, 9) if speed_ms else "none"
        tracks: Cell = 2.0 if _at(line.double_track, at_m) else 1.0
        goes_on = at_m < line.end_m
        yield [
            round((line.chainage.origin_m + line.chainage.sense * at_m) / KM, 9),
            *(
                (station.name, station.kind.value, float(len(station.tracks)))
                if station
                else ("", "", "")
            ),
            tracks if goes_on and tracks != tracks_before else "",
            round(line.gradient_permille(line.gradient_index(at_m)), 6)
            if goes_on and at_m in points
            else "",
            round(points[at_m], 9) if at_m in points else "",
            speed if goes_on and speed != speed_before else "",
            curve.radius_m * (-1.0 if curve.left_hand else 1.0) if curve else "",
            ("1.0" if tunnel.air_factor == 1 else float(tunnel.air_factor)) if tunnel else "",
            ground.get(at_m, ""),
            "" if at_m else line_details(line),
        ]
        speed_before, tracks_before = speed, tracks


def _at(stretches: Sequence[_Stretch], position_m: float) -> _Stretch | None:
    index = bisect_right(stretches, position_m, key=lambda each: each.start_m)
    return stretches[index - 1] if index and position_m < stretches[index - 1].end_m else None


def _timetable_rows(
    project: Project, line: Line, times: Times, catalogue: Sequence[Vehicle]
) -> Iterator[Sequence[Cell]]:
    yield [column.key for column in TRAIN_COLUMNS]
    pinned, known = {pins: name for name, pins in PINNED.items()}, set[str]()

    def tonnes(load: Load | None) -> Cell:
        wagons = [(project.wagon(g.wagon_id), g) for g in load.wagons] if load else []
        consist_kg = sum(
            g.count * (wagon.tare_kg + g.loaded * wagon.payload_kg) for wagon, g in wagons
        )
        return (consist_kg or load.mass_kg) / TONNE if load else ""

    for train in project.trains_on(line.id):
        for index, (station, pair) in enumerate(
            zip(project.stations_of(train), times[train.id], strict=True)
        ):
            call, first = train.call_at(station.id), index == 0
            locomotive = project.locomotive(train.locomotive_id).name if train.locomotive_id else ""
            yield [
                train.number,
                project.category(train.category_id).name * first,
                locomotive * first,
                tonnes(train.load if first else call.load),
                format_days(train.days).replace("–", "-") * first,
                station.name,
                *("" if time_s is None else format_time(time_s, seconds=True) for time_s in pair),
                "yes" if call.stop else "no",
                "" if call.dwell_s is None else round(call.dwell_s / MINUTE, 4),
                call.track or "",
                pinned[call.arrival_s is not None, call.departure_s is not None],
                train_details(project, train, known, catalogue) if first else "",
            ]


def _running_path(line: Line, sections: Sequence[tuple[float, float, float]]) -> bytes:
    """railtoolkit's schema 2024.07, whose positions must rise."""
    import yaml

    plain = not (line.chainage.descending or line.chainage.jumps)
    shift_m = line.chainage.origin_m if plain else -line.start_m
    rows = [
        {"position": round(at_m + shift_m, 6)}
        | ({"speed": round(limit_ms / KMH, 9)} if math.isfinite(limit_ms) else {})
        | {"resistance": round(rise, 8) + 0.0}
        for at_m, limit_ms, rise in (*sections, (line.end_m, *sections[-1][1:]))
    ]
    points = {(s.position_m, s.name, "front") for s in line.stations}
    points |= {
        (p.position_m, p.name, _MEASURES.get(p.train_share, "middle")) for p in line.timing_points
    }
    path = {
        "id": line.name,
        "description": line.name,
        "points_of_interest": [
            {"position": round(m + shift_m, 6), "label": name, "measure": part}
            for m, name, part in sorted(points)
        ],
        "characteristic_sections": rows,
    }
    document = {
        "schema": "https://railtoolkit.org/schema/running-path.json",
        "schema_version": "2024.07",
        "paths": [path],
    }
    return yaml.safe_dump(
        document, sort_keys=False, allow_unicode=True, default_flow_style=None
    ).encode()
