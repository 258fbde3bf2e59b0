"""Everything on a line as tables, which take a paste from a spreadsheet."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QComboBox, QSizePolicy, QWidget

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.measures import PERMILLE
from zuglauf.common.notation import format_number, parse_gradient, parse_number
from zuglauf.core.track.brakes import table_cells
from zuglauf.exchange.syntax.clipboard import has_these_heads, pasted_rows
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.model.chainage import Jump
from zuglauf.model.edits import chart as edit_chart
from zuglauf.model.edits import line as edit_line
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
from zuglauf.ui.profile import commands
from zuglauf.ui.profile.bands import BAND_KINDS
from zuglauf.ui.profile.tables.chart import Onward, Put, chart_listing, commit_chart
from zuglauf.ui.properties.part_forms import station_kinds, with_track_count
from zuglauf.ui.widgets.forms.fields import Listing, head, listing
from zuglauf.ui.widgets.forms.setting import lay_out
from zuglauf.ui.widgets.live import Live
from zuglauf.ui.widgets.look import colour_label, plain_label, theme, tooltip
from zuglauf.ui.widgets.text_table import ListTable, TextRows, UnfinishedRowError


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


def _profile(line: Line, put: Put, onward: Onward) -> Listing:
    """Heights decide, except that a gradient typed by itself lifts or lowers the line beyond."""
    after = [format_number(line.gradient_permille(i), 3) for i in range(len(line.profile) - 1)]
    shown = dict(zip(line.profile, [*after, onward.at_end_of(line)], strict=True))
    typed: dict[int, float] = {}

    def parse(row: list[str], old: GradientPoint | None) -> GradientPoint:
        if (
            old
            and old is not line.profile[-1]
            and row[2].strip()
            and row[:2] == _height_cells(line, old)
        ):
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
    table = listing(
        "", heads, line.profile, lambda p: [*_height_cells(line, p), shown[p]], parse, commit
    )

    def commit_rows(rows: TextRows) -> None:
        """Rows without heights are those of a chart, and a blank line has no heights to keep."""
        assert table.commit is not None
        new = [row for row in rows if row not in table.rows]
        if len(new) == 1 and not any([*new[0][1:], onward.at_end_of(line)]):
            raise UnfinishedRowError
        same_heights = [row[1] for row in rows] == [row[1] for row in table.rows]
        at_end = same_heights and rows[-1][2] != table.rows[-1][2]
        if at_end or (same_heights and line.is_blank) or not all(row[1] for row in rows):
            old, edited = ([[a, c, b] for a, b, c in each] for each in (table.rows, rows))
            commit_chart(line, put, onward, old, edited)
        else:
            table.commit(rows)

    return replace(table, commit=commit_rows, required=1)


def _stations(line: Line, put: Put) -> Listing:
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

    def parse(row: list[str], old: Station | None) -> Station:
        base = old or Station(row[1].strip(), 0)
        kind = kinds.get(row[2].strip().casefold()) if row[2].strip() else base.kind
        if kind is None:
            raise ZuglaufError(
                tr("It must be one of: {choices}.", choices=", ".join(names.values()))
            )
        tracks = with_track_count(base, row[3]) if row[3].strip() else base.tracks
        at_m = _place(line, row[0], old)
        return replace(base, name=row[1].strip(), position_m=at_m, kind=kind, tracks=tracks)

    def commit(rows: TextRows) -> None:
        """A station keeps its trains if a row has its place and name, or else one of the two."""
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
        onward = Onward()
        self._typed_columns = {tr("Gradient chart"): (0, 1), tr("Stations"): (0, 1)}
        self._tables: dict[str, Callable[[Line, Put], Listing]] = {
            tr("Gradient points"): partial(_profile, onward=onward),
            tr("Gradient chart"): partial(chart_listing, onward=onward),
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
        self.table.take_paste = lambda text, whole: self._take_paste(text, whole=whole)
        self.notes = plain_label(wrap=True)
        self.notes.setMargin(6)
        document.changed.connect(self.notes.hide)
        lay_out(self, [self.choice, self.complaint], self.table, self.notes)
        self._live = Live(
            self,
            self._refresh,
            document.changed,
            document.selected,
            self.choice.currentIndexChanged,
        )
        self._complain("")

    def _complain(self, cause: str) -> None:
        hint = (
            tr("Type each place and its gradient. A height that you type lifts the whole line.")
            if self.choice.currentText() == tr("Gradient chart")
            else tr("Paste into the last row to add rows, or select all and paste to replace them.")
        )
        self.complaint.setText(cause or hint)
        self.complaint.setToolTip(tooltip(cause or hint))
        colour_label(self.complaint, theme().error if cause else None)
        self.notes.hide()

    def _take_paste(self, text: str, *, whole: bool) -> bool:
        """A table of a line goes through its reader, unless it has this table's own shape."""
        rows, name = pasted_rows(text, heads=False), self.choice.currentText()
        is_own = has_these_heads(rows, self.table.table.heads) or all(
            any(row == shown[: len(row)] for shown in self.table.texts()) for row in rows
        )
        from_left = min((index.column() for index in self.table.selectedIndexes()), default=0) == 0
        if is_own or not from_left or name not in (tr("Gradient points"), *self._typed_columns):
            return False
        if (notes := commands.paste_table(self._document, text, whole=whole)) is None:
            return False
        self._complain("")
        self.notes.setText("\n".join(notes))
        self.notes.setVisible(bool(notes))
        colour_label(self.notes, theme().warning if notes and isinstance(notes[0], Loss) else None)
        return True

    def _refresh(self) -> None:
        name = self.choice.currentText()

        def put(line: Line) -> None:
            self._document.edit_line(tr("Change: {what}", what=name), line)
            self._live.now()

        table = self._tables[name](self._document.line, put)
        self.table.typed_columns = self._typed_columns.get(name, ())
        self.table.show_list(table.heads, table.rows, table.commit, table.required)
        self.table.setMaximumWidth(
            len(table.heads) * self.fontMetrics().horizontalAdvance("n" * 24)
        )
