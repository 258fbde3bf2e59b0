"""Everything on a line as tables, which take a paste from a spreadsheet."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QComboBox, QSizePolicy, QWidget

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.measures import PERMILLE
from zuglauf.common.notation import format_number, parse_gradient, parse_number
from zuglauf.core.brakes import table_cells
from zuglauf.model import edit_line
from zuglauf.model.chainage import Jump
from zuglauf.model.line import (
    Band,
    Curve,
    GradientPoint,
    Line,
    Station,
    StationKind,
    Stretch,
    TimingPoint,
)
from zuglauf.model.rules import BrakeCell
from zuglauf.ui.document import Document
from zuglauf.ui.profile.bands import BAND_KINDS
from zuglauf.ui.properties.part_forms import station_kinds, with_track_count
from zuglauf.ui.widgets.fields import Listing, head, listing
from zuglauf.ui.widgets.live import Live
from zuglauf.ui.widgets.look import colour_label, plain_label, theme
from zuglauf.ui.widgets.setting import lay_out
from zuglauf.ui.widgets.text_table import ListTable

Put = Callable[[Line], None]


def _in_order(items: Sequence[Any]) -> tuple[Any, ...]:
    return tuple(sorted(items, key=lambda each: each.position_m))


def _place(line: Line, text: str, old: Any, name: str = "position_m") -> float:
    """A figure that was left alone keeps its finer value."""
    near_m: float = getattr(old, name, 0.0)
    return near_m if old and text == line.post(near_m) else line.parse_place(text, near_m)


def _chainage_head(line: Line, name: str | None = None) -> str:
    return head(name or tr("Chainage"), line.measures.distance)


def _height_cells(line: Line, point: GradientPoint) -> list[str]:
    return [line.post(point.position_m), line.measures.length.figure(point.elevation_m)]


def _parse_height(line: Line, row: list[str], old: GradientPoint | None) -> GradientPoint:
    height_m = line.measures.length.parse(row[1])
    return GradientPoint(_place(line, row[0], old), height_m, bool(old and old.fixed))


def _ground(line: Line, put: Put) -> Listing:
    def commit(points: tuple[GradientPoint, ...]) -> None:
        ground = _in_order(points)
        put(replace(line, ground=ground) if line.ground else edit_line.lay_ground(line, ground))

    heads = (_chainage_head(line), head(tr("Height"), line.measures.length))
    return listing(
        "", heads, line.ground, partial(_height_cells, line), partial(_parse_height, line), commit
    )


def _profile(line: Line, put: Put) -> Listing:
    """Heights decide, except that a gradient typed by itself lifts or lowers the line beyond."""
    onward = [format_number(line.gradient_permille(i), 3) for i in range(len(line.profile) - 1)]
    shown = dict(zip(line.profile, [*onward, ""], strict=True))
    typed: dict[int, float] = {}

    def parse(row: list[str], old: GradientPoint | None) -> GradientPoint:
        if old and shown[old] and row[2].strip() and row[:2] == _height_cells(line, old):
            typed[line.profile.index(old)] = parse_gradient(row[2])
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
        head(tr("Gradient after"), PERMILLE),
    )
    return listing(
        "",
        heads,
        line.profile,
        lambda p: [*_height_cells(line, p), shown[p]],
        parse,
        commit,
        required=2,
    )


def _stations(line: Line, put: Put) -> Listing:
    names = {kind: name for name, kind in station_kinds()}

    def parse(row: list[str], old: Station | None) -> Station:
        kinds = [
            k for k, name in names.items() if name.casefold().startswith(row[2].strip().casefold())
        ]
        if not kinds:
            raise ZuglaufError(
                tr("It must be one of: {choices}.", choices=", ".join(names.values()))
            )
        # A pasted list keeps the trains of the stations that it names again.
        name = row[1].strip()
        base = (
            next((each for each in line.stations if each.name == name), None)
            or old
            or Station(name, 0)
        )
        tracks = with_track_count(base, row[3]) if row[3].strip() else base.tracks
        return replace(
            base, name=name, position_m=_place(line, row[0], old), kind=kinds[0], tracks=tracks
        )

    return listing(
        "",
        (_chainage_head(line), tr("Name"), tr("Kind"), tr("Tracks")),
        line.stations,
        lambda s: [
            line.post(s.position_m),
            s.name,
            names[s.kind],
            str(len(s.tracks)) * (s.kind == StationKind.STATION),
        ],
        parse,
        lambda stations: put(edit_line.with_stations(line, stations)),
        required=2,
    )


def _stretches(line: Line, put: Put, band: Band) -> Listing:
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


def _jumps(line: Line, put: Put) -> Listing:
    measures = line.measures

    def commit(rows: list[list[str]]) -> None:
        """Each row is read in the chainage that the rows above it make."""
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


def _timing_points(line: Line, put: Put) -> Listing:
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


def _brake_table(line: Line, put: Put) -> Listing:
    """The table in force. An edit makes it the line's own; emptying it brings back 1901's."""
    speed = line.measures.speed
    return listing(
        "",
        (f"{tr('Fall')} [‰]", head(tr("Speed"), speed), f"{tr('Braked')} [%]"),
        table_cells(line.brakes),
        lambda cell: [
            format_number(cell.fall_permille),
            speed.figure(cell.speed_ms),
            format_number(cell.percent),
        ],
        lambda row, _: BrakeCell(
            abs(parse_gradient(row[0])), speed.parse(row[1]), parse_number(row[2])
        ),
        lambda cells: put(replace(line, brakes=replace(line.brakes, table=cells))),
    )


class TablesPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._tables: dict[str, Callable[[Line, Put], Listing]] = {
            tr("Gradient points"): _profile,
            tr("Stations"): _stations,
            **{
                tr(kind.plural): partial(_stretches, band=band) for band, kind in BAND_KINDS.items()
            },
            tr("Ground line"): _ground,
            tr("Jumps in the chainage"): _jumps,
            tr("Timing points"): _timing_points,
            tr("Brake table"): _brake_table,
        }
        self.choice, self.table, self.complaint = (
            QComboBox(),
            ListTable(tr("Line tables")),
            plain_label(),
        )
        self.choice.setAccessibleName(tr("Line tables"))
        self.choice.addItems(list(self._tables))
        self.choice.setMaxVisibleItems(len(self._tables))
        self.complaint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.table.refused.connect(self._complain)
        self.choice.currentIndexChanged.connect(lambda: self._complain(""))
        lay_out(self, [self.choice, self.complaint], self.table)
        self._live = Live(
            self,
            self._refresh,
            document.changed,
            document.selected,
            self.choice.currentIndexChanged,
        )
        self._complain("")

    def _complain(self, cause: str) -> None:
        self.complaint.setText(
            cause
            or tr("Paste into the last row to add rows, or select all and paste to replace them.")
        )
        colour_label(self.complaint, theme().error if cause else None)

    def _refresh(self) -> None:
        name = self.choice.currentText()

        def put(line: Line) -> None:
            self._document.edit_line(tr("Change: {what}", what=name), line)
            self._live.now()

        table = self._tables[name](self._document.line, put)
        self.table.show_list(table.heads, table.rows, table.commit, table.required)
        self.table.setMaximumWidth(
            len(table.heads) * self.fontMetrics().horizontalAdvance("n" * 24)
        )
