"""A line as a table: a row wherever something changes."""

import math
import re
from collections.abc import Callable
from dataclasses import replace
from itertools import groupby, pairwise

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import parse_chainage, parse_gradient, parse_number, parse_yes
from zuglauf.common.units import FOOT, KM, KMH, MILE, MPH
from zuglauf.exchange.details import with_line_details
from zuglauf.exchange.imported import Ground, Imported, with_distant_signals
from zuglauf.exchange.survey import (
    check_gradient,
    check_limit,
    curve_formula_for,
    profile_from_gradients,
    signed_curve,
    spans,
    stretches,
)
from zuglauf.exchange.table import Column, Row, Table, heads, plain
from zuglauf.model.chainage import Chainage
from zuglauf.model.checks import check_position, check_range
from zuglauf.model.edit_line import stations_with_ends
from zuglauf.model.line import (
    GradientPoint,
    Line,
    SpeedLimit,
    Station,
    StationKind,
    Stretch,
    Tunnel,
    numbered_tracks,
)

_METRES = dict.fromkeys(heads("m metre metres meter meters"), 1.0)
_FEET = dict.fromkeys(("ft", "feet"), FOOT)
_DISTANCES = {"km": KM, **_METRES, "mi": MILE, "miles": MILE, **_FEET}
_LENGTHS = _METRES | _FEET
_HEIGHTS = _LENGTHS | dict.fromkeys(heads("muenn muenhn muem muea mnn mnhn masl maod"), 1.0)
SPEED_UNITS = {"kmh": KMH, "kph": KMH, "mph": MPH, "ms": 1.0}
GRADIENT_UNITS = {
    **dict.fromkeys(("permille", "promille", "permil", "mmm"), 1.0),
    **dict.fromkeys(("percent", "prozent"), 10.0),
    **dict.fromkeys(("1n", "1x", "1"), 1.0),
}
_ONE_IN_N = ("1n", "1x", "1")


STATION_HEADS = heads(
    "station bahnhof betriebsstelle haltestelle stationname stationsname bahnhofsname name stop ort"
)
LINE_COLUMNS = (
    Column(
        "km",
        heads(
            "km chainage kilometer kilometre kilometrierung stationierung position distance "
            "entfernung streckenkm streckenkilometer from von fromkm kmfrom vonkm kmvon start "
            "anfang beginn chainagefrom fromchainage startchainage stationvon vonstation"
        ),
        _DISTANCES,
        needs_unit=("station",),
    ),
    Column(
        "to_km",
        heads(
            "to bis tokm kmto biskm kmbis end ende chainageto tochainage endchainage stationbis "
            "bisstation"
        ),
        _DISTANCES,
    ),
    Column(
        "gradient_permille",
        heads("gradient grade slope neigung steigung laengsneigung"),
        GRADIENT_UNITS,
    ),
    Column(
        "elevation_m",
        heads(
            "elevation height altitude level raillevel hoehe hohe schienenhoehe gradiente "
            "gradientenhoehe so hoeheso sohoehe schienenoberkante"
        ),
        _HEIGHTS,
    ),
    Column(
        "speed_kmh",
        heads(
            "speed speedlimit linespeed maxspeed limit v vmax vzul vzg geschw geschwindigkeit "
            "hoechstgeschwindigkeit streckengeschwindigkeit zulgeschwindigkeit"
        ),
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
        heads("ground groundlevel groundelevation terrain gelaende gelaendehoehe gok"),
        _HEIGHTS,
    ),
)

GROUND_COLUMNS = (
    LINE_COLUMNS[0],
    replace(LINE_COLUMNS[-1], heads=LINE_COLUMNS[-1].heads + LINE_COLUMNS[3].heads + ("z",)),
)

STATION_KINDS = {
    **dict.fromkeys(("", *heads("station bahnhof bf bhf hbf")), StationKind.STATION),
    **dict.fromkeys(heads("halt stop haltepunkt haltestelle hp hst"), StationKind.HALT),
    **dict.fromkeys(heads("block blockpost blockstelle bk sbk"), StationKind.BLOCK_POST),
}

_PLUS_FORM = re.compile(r"(?:km ?)?([-−]?)(\d{1,6}(?:[.,]\d)?) ?\+ ?((\d{1,3})(?:[.,]\d+)?)", re.I)
_LONG_LINE_M = 100 * KM  # from here on, figures without a unit may well be metres

Placed = list[tuple[float, Row]]


def read_line_table(table: Table, name: str, imported: Imported) -> None:
    table.require("km")
    table.require("gradient_permille", "elevation_m")
    chainage, placed, end_m = place_rows(table)
    _note_doubts(table)
    curves = stretches(_until_empty(placed, _radius), end_m, signed_curve)
    double = spans(_given(placed, _line_tracks), end_m)
    line = Line(
        name,
        _profile(placed, end_m, imported.notes),
        stations_with_ends(_stations(placed), 0, end_m),
        curves=curves,
        limits=stretches(
            [(m, _speed(row)) for m, row in placed if row.text("speed_kmh")], end_m, SpeedLimit
        ),
        tunnels=stretches(_until_empty(placed, _tunnel), end_m, Tunnel),
        double_track=tuple(Stretch(start, end) for start, end, tracks in double if tracks == 2),
        ground=heights(placed, "ground_m"),
        chainage=chainage,
        curve_formula=curve_formula_for(curves, imported.notes),
    )
    if "details" not in table:  # an exported line keeps its distance, even the usual one
        line = with_distant_signals(line, imported.notes)
    detailed = next((row for row in table.rows if row.text("details")), table.rows[0])
    with at_place(detailed.place("details")):
        imported.lines.append(with_line_details(line, detailed.text("details")))


def _note_doubts(table: Table) -> None:
    key = "gradient_permille"
    bare = [row for row in table.rows if re.fullmatch(r"[-+−]?[\d.,]*[1-9][\d.,]*", row.text(key))]
    if bare and table.unit(key) == "permille":
        if not re.search("p(er|ro) ?mil", plain(table.head(key))):
            table.notes.append(
                tr("Column {column} names no unit; ‰ was taken.", column=table.head(key))
            )
        # A spreadsheet takes a typed 1:80 for one hour and eighty minutes, and shows 0.0972222.
        for row in (row for row in bare if re.fullmatch(r"0[.,]\d{7,}", row.text(key))):
            run = parse_number(row.text(key)) * 1440 - 60
            if run >= 60 and abs(run - round(run)) < 2e-4:
                doubt = tr("A spreadsheet may have made this figure of 1:{run}.", run=round(run))
                table.notes.append(f"{row.place(key)}: {doubt}")
    for key in ("kind", "tracks"):
        if stray := [row for row in table.rows if row.text(key) and not row.text("station")]:
            cause = tr("Rows that name no station have no use for this; it was left out.")
            table.notes.append(f"{stray[0].place(key)}: {cause}")


def _until_empty(
    placed: Placed, read: Callable[[Row], float | None]
) -> list[tuple[float, float | None]]:
    """An empty cell ends the value, unless that begins in another row for the same place."""
    changes: list[tuple[float, float | None]] = []
    for at_m, rows in groupby(placed, key=lambda each: each[0]):
        values = [read(row) for _, row in rows]
        before = changes[-1][1] if changes else None
        begun = [value for value in values if value not in (None, before)]
        changes.append((at_m, (begun or values)[-1]))
    return changes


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


def _plus_form_m(row: Row, key: str, split: re.Match[str]) -> float:
    """12+345 and 12,3+45 are kilometres and metres. In feet, 12+34 counts hundreds."""
    whole, rest, digits = parse_number(split[2]), parse_number(split[3]), len(split[4])
    if row.table.unit(key) in _FEET and digits == 2:
        metres = (100 * whole + rest) * FOOT
    elif digits == 3 or not split[2].isdigit() or not (whole or rest):
        metres = whole * KM + rest
    else:
        cause = tr("Write three digits of metres, as in 12+045, or put [ft] in the head.")
        raise row.error(key, cause)
    return -metres if split[1] else metres


def _chainage_m(row: Row, key: str) -> float:
    value: float | None
    if split := _PLUS_FORM.fullmatch(row.text(key)):
        value = _plus_form_m(row, key, split)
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
    names_unit = re.search("km|kilomet", plain(table.head("km"))) or table.unit("km") != "km"
    if positions_m[-1] >= _LONG_LINE_M and not (names_unit or "+" in table.rows[-1].text("km")):
        table.notes.append(
            tr("Column {column} names no unit; km was taken.", column=table.head("km"))
        )
    return chainage, list(zip(positions_m, table.rows, strict=False)), positions_m[-1]


def _given(placed: Placed, read: Callable[[Row], float | None]) -> list[tuple[float, float]]:
    return [(at_m, value) for at_m, row in placed if (value := read(row)) is not None]


def _checked(
    row: Row, key: str, value: float | None, check: Callable[[float | None], None]
) -> float | None:
    with at_place(row.place(key)):
        check(value)
    return value


def _speed(row: Row) -> float | None:
    if row.text("speed_kmh").lower() in ("none", "keine"):
        return None
    speed_ms = row.quantity("speed_kmh", small=True)
    return _checked(row, "speed_kmh", speed_ms, check_limit)


def _line_tracks(row: Row) -> float | None:
    count = row.count("line_tracks")
    with at_place(row.place("line_tracks")):
        check_range(mark("The number of tracks"), count, 1, 2)
    return count


def _radius(row: Row) -> float | None:
    if row.text("radius_m").lower() in ("∞", "inf", "straight", "gerade"):
        return None
    if radius_m := row.quantity("radius_m"):
        with at_place(row.place("radius_m")):
            signed_curve(0, 1, radius_m)
    return radius_m or None


def gradient_of(row: Row, key: str = "gradient_permille") -> float | None:
    text = row.text(key).lower()
    if text in ("level", "horizontal", "eben", "∞"):
        return 0.0
    if clock := re.fullmatch(r"01:(\d\d):00", text):  # what a spreadsheet makes of a typed 1:40
        permille: float | None = row.read(key, lambda _: parse_gradient(f"1:{clock[1]}"))
    elif any(sign in text for sign in (":", "%", "‰", "in", "/")):
        permille = row.read(key, parse_gradient)  # it carries its own unit
    elif text and row.table.unit(key) in _ONE_IN_N:
        run = row.quantity(key)
        permille = 1000 / run if run else 0.0
    else:
        permille = row.quantity(key, parse_number, small=True)
    return _checked(row, key, permille, check_gradient)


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
        kind = STATION_KINDS.get(plain(row.text("kind")).replace(" ", ""))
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
