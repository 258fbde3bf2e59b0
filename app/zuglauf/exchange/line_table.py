"""A line as a table: a row wherever something changes."""

import math
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import parse_chainage, parse_gradient, parse_number, parse_yes
from zuglauf.common.units import FOOT, KM, KMH, MILE, MPH
from zuglauf.exchange.details import with_line_details
from zuglauf.exchange.imported import Ground, Imported
from zuglauf.exchange.survey import (
    curve_formula_for,
    profile_from_gradients,
    signed_curve,
    spans,
    stretches,
)
from zuglauf.exchange.table import Column, Row, Table, plain
from zuglauf.model.chainage import Chainage
from zuglauf.model.checks import check_position, check_range
from zuglauf.model.edit_line import stations_with_ends
from zuglauf.model.line import (
    MAX_GRADIENT_PERMILLE,
    GradientPoint,
    Line,
    SpeedLimit,
    Station,
    StationKind,
    Stretch,
    Tunnel,
    numbered_tracks,
)

_DISTANCES = {"km": KM, "m": 1.0, "mi": MILE, "miles": MILE}
_LENGTHS = {"m": 1.0, "ft": FOOT, "muenn": 1.0, "muenhn": 1.0, "muem": 1.0, "masl": 1.0}
SPEED_UNITS = {"kmh": KMH, "kph": KMH, "mph": MPH, "ms": 1.0}
GRADIENT_UNITS = {
    **dict.fromkeys(("permille", "promille", "permil", "mmm"), 1.0),
    **dict.fromkeys(("percent", "prozent"), 10.0),
    **dict.fromkeys(("1n", "1x", "1"), 1.0),
}
_ONE_IN_N = ("1n", "1x", "1")


def heads(names: str) -> tuple[str, ...]:
    return tuple(names.split())


STATION_HEADS = heads("station bahnhof betriebsstelle stationname stationsname name stop ort")
LINE_COLUMNS = (
    Column(
        "km",
        heads(
            "km chainage kilometer kilometre kilometrierung stationierung position distance "
            "entfernung streckenkm from von fromkm kmfrom vonkm kmvon start anfang"
        ),
        _DISTANCES,
        needs_unit=("station",),
    ),
    Column("to_km", heads("to bis tokm kmto biskm kmbis end ende"), _DISTANCES),
    Column(
        "gradient_permille",
        heads("gradient grade slope neigung steigung laengsneigung"),
        GRADIENT_UNITS,
    ),
    Column(
        "elevation_m",
        heads("elevation height altitude level raillevel hoehe schienenhoehe gradiente so"),
        _LENGTHS,
    ),
    Column(
        "speed_kmh",
        heads("speed speedlimit limit v vmax vzul geschwindigkeit hoechstgeschwindigkeit"),
        SPEED_UNITS,
    ),
    Column("radius_m", heads("radius r curveradius halbmesser bogenradius bogen"), _LENGTHS),
    Column("station", STATION_HEADS),
    Column("kind", heads("kind type art typ")),
    Column("tracks", heads("tracks stationtracks gleise bahnhofsgleise gleiszahl")),
    Column("line_tracks", heads("linetracks streckengleise")),
    Column("tunnel", heads("tunnel")),
    Column("details", heads("details")),
    Column(
        "ground_m",
        heads("ground groundlevel terrain gelaende gelaendehoehe"),
        _LENGTHS,
    ),
)

GROUND_COLUMNS = (
    LINE_COLUMNS[0],
    replace(LINE_COLUMNS[-1], heads=LINE_COLUMNS[-1].heads + LINE_COLUMNS[3].heads + ("z",)),
)

_KINDS = {
    **dict.fromkeys(("", "station", "bahnhof", "bf"), StationKind.STATION),
    **dict.fromkeys(("halt", "stop", "haltepunkt", "haltestelle", "hp"), StationKind.HALT),
    **dict.fromkeys(("block", "blockpost", "blockstelle", "bk"), StationKind.BLOCK_POST),
}

Placed = list[tuple[float, Row]]


def read_line_table(table: Table, name: str, imported: Imported) -> None:
    table.require("km")
    table.require("gradient_permille", "elevation_m")
    chainage, placed, end_m = place_rows(table)
    radii = [(at_m, _radius(row)) for at_m, row in placed]
    curves = stretches(radii, end_m, signed_curve)
    double = spans(_given(placed, _line_tracks), end_m)
    line = Line(
        name,
        _profile(placed, end_m, imported.notes),
        stations_with_ends(_stations(placed), 0, end_m),
        curves=curves,
        limits=stretches(
            [(m, _speed(row)) for m, row in placed if row.text("speed_kmh")], end_m, SpeedLimit
        ),
        tunnels=stretches([(m, _tunnel(row)) for m, row in placed], end_m, Tunnel),
        double_track=tuple(Stretch(start, end) for start, end, tracks in double if tracks == 2),
        ground=heights(placed, "ground_m"),
        chainage=chainage,
        curve_formula=curve_formula_for(curves, imported.notes),
    )
    with at_place(table.rows[0].place("details")):
        imported.lines.append(with_line_details(line, table.rows[0].text("details")))


def read_ground_table(table: Table, name: str, imported: Imported) -> None:
    table.require("km")
    table.require("ground_m")
    chainage, placed, _ = place_rows(table)
    if len(points := heights(placed, "ground_m")) < 2:
        raise ZuglaufError(tr("A line needs rows for two different places at least."))
    imported.ground = Ground(name, points, chainage)


def _tunnel(row: Row) -> float | None:
    """Its air factor, or just that there is one. Like a radius, it ends at an empty cell."""

    def factor(text: str) -> float | None:
        if text[0].isdigit() and text not in ("0", "1"):
            return Tunnel(0, 1, parse_number(text)).air_factor
        return Tunnel(0, 1).air_factor if parse_yes(text) else None

    return row.read("tunnel", factor)


def _chainage_m(row: Row, key: str) -> float:
    if "+" in row.text(key)[1:] and "e" not in row.text(key).lower():
        value = row.read(key, parse_chainage)  # 12+345 carries its own units
    elif key in row.table and row.table.unit(key) == "km":
        value = row.quantity(key, lambda text: parse_chainage(text) / KM, small=True)
    else:
        value = row.quantity(key)
    if value is None:
        raise row.error(key, tr("The chainage is missing."))
    with at_place(row.place(key)):
        check_position(value)
    return round(value, 6)


def place_rows(table: Table) -> tuple[Chainage, Placed, float]:
    """The chainage, each row with its position, and where the line ends."""
    marks_m = [_chainage_m(row, "km") for row in table.rows]
    ends_m = [_chainage_m(row, "to_km") if row.text("to_km") else None for row in table.rows]
    last_m = next((end for end in (*ends_m[-1:], *marks_m[-1:]) if end is not None), 0)
    if not marks_m or last_m == marks_m[0]:
        raise ZuglaufError(tr("A line needs rows for two different places at least."))
    chainage = Chainage(marks_m[0], descending=last_m < marks_m[0])
    positions_m = [round(chainage.position_of(mark_m), 6) for mark_m in (*marks_m, last_m)]
    for index, (row, (here_m, ahead_m)) in enumerate(
        zip(table.rows, pairwise(positions_m), strict=True)
    ):
        following = table.rows[min(index + 1, len(table.rows) - 1)]
        if ahead_m < here_m:
            raise following.error("km", tr("The chainage must rise throughout, or fall."))
        if (until := ends_m[index]) is not None and abs(chainage.at(ahead_m) - until) > 1e-3:
            raise row.error("to_km", tr("The next row does not begin where this one ends."))
    return chainage, list(zip(positions_m, table.rows, strict=False)), positions_m[-1]


def _given(placed: Placed, read: Callable[[Row], float | None]) -> list[tuple[float, float]]:
    return [(at_m, value) for at_m, row in placed if (value := read(row)) is not None]


def _checked(
    row: Row, key: str, value: float | None, what: str, low: float, high: float, unit: str = ""
) -> float | None:
    with at_place(row.place(key)):
        check_range(what, value, low, high, unit, KMH if unit == "km/h" else 1)
    return value


def _speed(row: Row) -> float | None:
    if row.text("speed_kmh").lower() in ("none", "keine"):
        return None
    speed_ms = row.quantity("speed_kmh", small=True)
    return _checked(row, "speed_kmh", speed_ms, mark("A speed limit"), 1, 600, "km/h")


def _line_tracks(row: Row) -> float | None:
    return _checked(
        row, "line_tracks", row.count("line_tracks"), mark("The number of tracks"), 1, 2
    )


def _radius(row: Row) -> float | None:
    if row.text("radius_m").lower() in ("∞", "straight", "gerade"):
        return None
    if radius_m := row.quantity("radius_m"):
        _checked(row, "radius_m", abs(radius_m), mark("A radius"), 10, 1_000_000, "m")
    return radius_m or None


def gradient_of(row: Row, key: str = "gradient_permille") -> float | None:
    text = row.text(key).lower()
    if text in ("level", "horizontal", "eben", "∞"):
        return 0.0
    if any(sign in text for sign in (":", "%", "‰", "in", "/")):
        permille = row.read(key, parse_gradient)  # it carries its own unit
    elif text and row.table.unit(key) in _ONE_IN_N:
        run = row.quantity(key)
        permille = 1000 / run if run else 0.0
    else:
        permille = row.quantity(key, parse_number, small=True)
    limit = MAX_GRADIENT_PERMILLE
    return _checked(row, key, permille, mark("A gradient"), -limit, limit, "‰")


def heights(placed: Placed, key: str) -> tuple[GradientPoint, ...]:
    points: list[GradientPoint] = []
    for at_m, row in placed:
        if (height_m := row.quantity(key)) is not None:
            with at_place(row.place(key)):
                point = GradientPoint(at_m, height_m)
            if not points or points[-1].position_m != at_m:
                points.append(point)
            elif points[-1] != point:
                raise row.error(key, tr("The row before gives this place another height."))
    return tuple(points)


def _profile(placed: Placed, end_m: float, notes: list[str]) -> tuple[GradientPoint, ...]:
    """Heights hold if they reach from end to end. Else gradients do, hung on the first height."""
    gradients, points = _given(placed, gradient_of), heights(placed, "elevation_m")
    whole = bool(points) and (points[0].position_m, points[-1].position_m) == (0, end_m)
    if not gradients:
        if not whole:
            row = placed[-1 if points and points[0].position_m == 0 else 0][1]
            raise row.error("elevation_m", tr("A height or a gradient is needed here."))
        return points
    if gradients[0][0] > 0 and not whole:
        notes.append(tr("The first row gives no gradient, so the line begins level."))
    graded = Line(
        "-", profile_from_gradients(gradients, 0, end_m), stations_with_ends((), 0, end_m)
    )
    lifts_m = [point.elevation_m - graded.elevation_m(point.position_m) for point in points] or [0]
    if not math.isclose(min(lifts_m), max(lifts_m), abs_tol=0.05):
        notes.append(
            tr("Heights and gradients disagree; the heights were used.")
            if whole
            else tr("Heights and gradients disagree; the gradients were used.")
        )
    covered = {point.position_m for point in points} >= {p.position_m for p in graded.profile}
    if whole and (covered or max(lifts_m) - min(lifts_m) > 0.05):
        return points
    return tuple(replace(p, elevation_m=p.elevation_m + lifts_m[0]) for p in graded.profile)


def _stations(placed: Placed) -> list[Station]:
    stations: list[Station] = []
    for at_m, row in placed:
        if not (name := row.text("station")):
            continue
        kind = _KINDS.get(plain(row.text("kind")).replace(" ", ""))
        if kind is None:
            choices = ", ".join(StationKind)
            raise row.error("kind", tr("It must be one of: {choices}.", choices=choices))
        if stations and stations[-1].position_m == at_m:
            if stations[-1].name == name:
                continue
            raise row.error("station", tr("Another station stands at the same place."))
        count = row.count("tracks")
        with at_place(row.place("tracks")):
            tracks = numbered_tracks(2 if count is None else count)
        with at_place(row.place("station")):
            stations.append(Station(name, at_m, kind, tracks))
    return stations
