"""Each kind of thing on a line as a table: its rows, and how edited rows are read back."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.notation import as_typed, format_number, parse_number
from zuglauf.core.track.brakes import table_cells
from zuglauf.model.chainage import Jump
from zuglauf.model.edits import chart as edit_chart
from zuglauf.model.edits import line as edit_line
from zuglauf.model.line import Band, Curve, GradientPoint, Line, Stretch, TimingPoint
from zuglauf.model.rules import BrakeCell
from zuglauf.model.station import Station, StationKind
from zuglauf.model.vertical_curves import radius_for_m, vertical_curves
from zuglauf.ui.profile.bands import BAND_KINDS
from zuglauf.ui.profile.tables.chart import Onward, Put, commit_chart, gradient_head
from zuglauf.ui.properties.station_form import station_kinds, with_track_count
from zuglauf.ui.widgets.forms.fields import Listing, head, listing
from zuglauf.ui.widgets.text_table import TextRows, UnfinishedRowError


def _in_order(items: Sequence[Any]) -> tuple[Any, ...]:
    return tuple(sorted(items, key=lambda each: each.position_m))


def _place(line: Line, text: str, old: Any, name: str = "position_m") -> float:
    """Read a typed place. A figure that was left alone keeps its finer value."""
    near_m: float = getattr(old, name, 0.0)
    return near_m if old and text == line.post(near_m) else line.parse_place(text, near_m)


def _chainage_head(line: Line, name: str | None = None) -> str:
    return head(name or tr("Chainage"), line.measures.distance)


def _height_cells(line: Line, point: GradientPoint) -> list[str]:
    return [line.post(point.position_m), line.measures.length.figure(point.elevation_m)]


def _parse_height(line: Line, row: list[str], old: GradientPoint | None) -> GradientPoint:
    kept = old is not None and row[1] == _height_cells(line, old)[1]  # and finer than its text
    height_m = old.elevation_m if old and kept else line.measures.length.parse(row[1])
    at_m = _place(line, row[0], old)
    return replace(old or GradientPoint(0, 0), position_m=at_m, elevation_m=height_m)


def ground_listing(line: Line, put: Put) -> Listing:
    def commit(points: tuple[GradientPoint, ...]) -> None:
        ground = _in_order(points)
        put(edit_line.draw_ground(line, ground) if ground[1:] else replace(line, ground=ground))

    heads = (_chainage_head(line), head(tr("Height"), line.measures.length))
    return listing(
        "", heads, line.ground, partial(_height_cells, line), partial(_parse_height, line), commit
    )


def profile_listing(line: Line, put: Put, onward: Onward) -> Listing:
    """The gradient points as a table.

    Heights decide, except that a gradient typed by itself lifts or lowers the line beyond.
    """
    gradient = line.measures.exact_gradient
    after = [gradient.figure(line.gradient_permille(i)) for i in range(len(line.profile) - 1)]
    shown = dict(zip(line.profile, [*after, onward.at_end_of(line)], strict=True))
    typed: dict[int, float] = {}

    def parse(row: list[str], old: GradientPoint | None) -> GradientPoint:
        if (
            old
            and old is not line.profile[-1]
            and row[2].strip()
            and row[:2] == _height_cells(line, old)
        ):
            typed[line.profile.index(old)] = gradient.parse(row[2])
            return old
        return _parse_height(line, row, old)

    def commit(points: tuple[GradientPoint, ...]) -> None:
        # New rows find their place. One that is moved past its neighbour is a slip, and refused.
        moved_one = len(points) == len(shown) == 1 + sum(point in shown for point in points)
        changed = edit_line.with_profile(line, points if moved_one else _in_order(points))
        while typed:
            changed = edit_line.set_gradient(changed, *typed.popitem())
        put(changed)

    heads = (
        _chainage_head(line),
        head(tr("Height"), line.measures.length),
        gradient_head(tr("Gradient after"), line),
    )
    table = listing(
        "", heads, line.profile, lambda p: [*_height_cells(line, p), shown[p]], parse, commit
    )

    def commit_rows(rows: TextRows) -> None:
        """Make the profile from the rows.

        Rows without heights are those of a chart, and a blank line has no heights to keep.
        """
        assert table.commit is not None
        new = [row for row in rows if row not in table.rows]
        if len(new) == 1 and not any([*new[0][1:], onward.at_end_of(line)]):
            if len(rows) <= len(table.rows):
                raise ZuglaufError(tr("A gradient point needs a height or a gradient."))
            raise UnfinishedRowError(tr("The new row still needs a height or a gradient."))
        same_heights = [row[1] for row in rows] == [row[1] for row in table.rows]
        at_end = same_heights and rows[-1][2] != table.rows[-1][2]
        if at_end or (same_heights and line.is_blank) or not all(row[1] for row in rows):
            old, edited = ([[a, c, b] for a, b, c in each] for each in (table.rows, rows))
            commit_chart(line, put, onward, old, edited)
        else:
            table.commit(rows)

    return replace(table, commit=commit_rows, required=1)


def vertical_curve_listing(line: Line, put: Put) -> Listing:
    """A row for each gradient point but the ends. A tangent length may be typed for the radius."""
    length, inner = line.measures.length, range(1, len(line.profile) - 1)
    tangents = {c.point: length.rounded(2).figure(c.needed_m) for c in vertical_curves(line)}
    shown = {
        index: [
            line.post(point.position_m),
            length.figure(point.vertical_radius_m) if point.vertical_radius_m else "",
            tangents.get(index, ""),
        ]
        for index in inner
        for point in [line.profile[index]]
    }

    def parse(row: list[str], number: int) -> tuple[int, float | None]:
        if row == shown.get(number):
            return number, line.profile[number].vertical_radius_m
        near_m = line.profile[min(number, len(inner))].position_m
        at_m = line.parse_place(row[0], near_m)
        index = min(inner, key=lambda i: abs(line.profile[i].position_m - at_m), default=0)
        if not index or (
            row[0] != shown[index][0] and abs(line.profile[index].position_m - at_m) > 1
        ):
            raise ZuglaufError(tr("No two gradients meet at {place}.", place=line.place(at_m)))
        if row[1] != shown[index][1]:
            return index, length.parse(row[1]) if row[1].strip() else None
        if row[2] == shown[index][2] or (not row[2].strip() and row[1]):
            return index, line.profile[index].vertical_radius_m
        return index, radius_for_m(line, index, length.parse(row[2])) if row[2].strip() else None

    def commit(rows: TextRows) -> None:
        changed, radii_m = line, dict[int, float | None]()
        for number, row in enumerate(rows, 1):
            with at_place(tr("row {row}", row=number)), as_typed():
                index, radii_m[index] = parse(row, number)
        for index in inner:
            if radii_m.get(index) != line.profile[index].vertical_radius_m:
                changed = edit_line.rounded_off(changed, [index], radii_m.get(index))
        put(changed)

    heads = (_chainage_head(line), head(tr("Radius"), length), head(tr("Tangent length"), length))
    return Listing("", heads, list(shown.values()), commit, required=1)


def station_listing(line: Line, put: Put) -> Listing:
    names = {kind: name for name, kind in station_kinds()}
    kinds = {word.casefold(): kind for kind, name in names.items() for word in (name, kind.value)}
    shown = [
        [
            line.post(station.position_m),
            station.name,
            names[station.kind],
            str(len(station.tracks)) * (station.kind == StationKind.STATION),
        ]
        for station in line.stations
    ]

    edited: TextRows = []

    def parse(row: list[str], old: Station | None) -> Station:
        base = old or Station(row[1].strip(), 0)
        kind = kinds.get(row[2].strip().casefold()) if row[2].strip() else base.kind
        if kind is None:
            raise ZuglaufError(
                tr("It must be one of: {choices}.", choices=", ".join(names.values()))
            )
        # A halt keeps its tracks unseen, for when it becomes a station again.
        counted = bool(row[3].strip()) and kind == StationKind.STATION
        if row[3].strip() and not counted and old and old.kind == kind and len(edited) == 1:
            raise ZuglaufError(tr("A halt or block post has no tracks. Change its kind first."))
        tracks = with_track_count(base, row[3]) if counted else base.tracks
        at_m = _place(line, row[0], old)
        return replace(base, name=row[1].strip(), position_m=at_m, kind=kind, tracks=tracks)

    def commit(rows: TextRows) -> None:
        """Put the edited rows on the line.

        A station keeps its trains if a row has its place and name, or else one of the two.
        """
        edited[:] = [row for row in rows if row not in shown]
        left, olds = dict(enumerate(shown)), dict[int, Station]()
        for cells in (slice(0, 2), slice(1, 2), slice(0, 1)):
            for number, row in enumerate(rows):
                index = next((i for i, old in left.items() if old[cells] == row[cells]), None)
                if number not in olds and index is not None:
                    olds[number] = line.stations[index]
                    del left[index]
        stations = []
        for number, row in enumerate(rows):
            in_its_row = (
                line.stations[number] if len(rows) == len(shown) and number in left else None
            )
            with at_place(tr("row {row}", row=number + 1)):
                stations.append(parse(row, olds.get(number, in_its_row)))
        # A new row at an end of the line gives that end its name.
        ends = {s.position_m for s in stations if edit_chart.is_unnamed(s)}
        naming = [s for s in stations if s.position_m in ends and s.id not in line.station_index]
        changed = edit_line.with_stations(line, [s for s in stations if s not in naming])
        put(edit_chart.with_more_stations(changed, naming))

    heads = (_chainage_head(line), tr("Name"), tr("Kind"), tr("Tracks"))
    return Listing("", heads, shown, commit, required=2)


def stretch_listing(line: Line, put: Put, band: Band) -> Listing:
    kind = BAND_KINDS[band]
    heads = [_chainage_head(line, tr("From")), _chainage_head(line, tr("To"))]
    heads += [head(tr(kind.value_name), kind.quantity(line.measures))] * bool(kind.value)

    def show(stretch: Stretch) -> list[str]:
        sign = "-" if isinstance(stretch, Curve) and stretch.left_hand else ""
        value = [sign + kind.figure(stretch, line)] if kind.value else []
        return [line.post(stretch.start_m), line.post(stretch.end_m), *value]

    def parse(row: list[str], old: Stretch | None) -> Stretch:
        start_m, end_m = sorted(
            (_place(line, row[0], old, "start_m"), _place(line, row[1], old, "end_m"))
        )
        if old and row[2:] == show(old)[2:]:  # its value may be finer than its text
            return edit_line.with_ends(old, start_m, end_m)
        stretch = kind.make(start_m, end_m, line.measures)
        if isinstance(stretch, Curve):  # a negative radius is a left-hand curve
            radius_m = line.measures.length.parse(row[2])
            return replace(stretch, radius_m=abs(radius_m), left_hand=radius_m < 0)
        return (
            kind.with_value(stretch, line, row[2])
            if kind.value and (row[2] or band != Band.TUNNELS)
            else stretch
        )

    required = 2 if band == Band.TUNNELS else None
    return listing(
        "",
        heads,
        line.band(band),
        show,
        parse,
        lambda new: put(edit_line.with_band(line, band, new)),
        required,
    )


def jump_listing(line: Line, put: Put) -> Listing:
    measures = line.measures

    def commit(rows: list[list[str]]) -> None:
        """Put the edited rows on the line.

        Each row is read in the chainage that the rows above it make.
        """
        chainage = replace(line.chainage, jumps=())
        for back, ahead in rows:
            origin_m = chainage.runs()[-1][2]
            position_m = chainage.sense * (measures.parse_chainage(back) - origin_m)
            if not line.start_m < position_m < line.end_m:
                raise ZuglaufError(f"{back}: {tr('This lies beyond the end of the line.')}")
            chainage = replace(
                chainage, jumps=(*chainage.jumps, Jump(position_m, measures.parse_chainage(ahead)))
            )
        put(replace(line, chainage=chainage))

    rows = [
        [line.post(jump.position_m - 1e-6), line.post(jump.position_m)]
        for jump in line.chainage.jumps
    ]
    return Listing(
        "", (_chainage_head(line, tr("Back")), _chainage_head(line, tr("Ahead"))), rows, commit
    )


def timing_point_listing(line: Line, put: Put) -> Listing:
    return listing(
        "",
        (_chainage_head(line), tr("Name"), tr("Head 0 … tail 1")),
        line.timing_points,
        lambda point: [
            line.post(point.position_m),
            point.name,
            format_number(point.train_share, 2),
        ],
        lambda row, old: TimingPoint(
            row[1].strip(), _place(line, row[0], old), parse_number(row[2] or "0")
        ),
        lambda points: put(replace(line, timing_points=_in_order(points))),
        required=2,
    )


def brake_listing(line: Line, put: Put) -> Listing:
    """The brake percentages as a table.

    The table in force. An edit makes it the line's own; emptying it brings back 1901's.
    """
    speed, fall = line.measures.speed, line.measures.exact_gradient
    return listing(
        "",
        (
            gradient_head(tr("Fall"), line),
            head(tr("Speed"), speed),
            f"{tr('Brake percentage')} [%]",
        ),
        table_cells(line.brakes),
        lambda cell: [
            fall.figure(cell.fall_permille),
            speed.figure(cell.speed_ms),
            format_number(cell.percent),
        ],
        lambda row, _: BrakeCell(
            abs(fall.parse(row[0])), speed.parse(row[1]), parse_number(row[2])
        ),
        lambda cells: put(replace(line, brakes=replace(line.brakes, table=cells))),
    )
