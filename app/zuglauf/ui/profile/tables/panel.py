"""Everything on a line as tables, which take a paste from a spreadsheet."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QComboBox, QSizePolicy, QWidget

from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.clipboard import has_these_heads, pasted_rows
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.model.line import (
    Line,
)
from zuglauf.ui.calendars.restriction_entry import restriction_listing
from zuglauf.ui.document import Document
from zuglauf.ui.profile import commands
from zuglauf.ui.profile.bands import BAND_KINDS
from zuglauf.ui.profile.tables.chart import Onward, Put, chart_listing
from zuglauf.ui.profile.tables.listings import (
    brake_listing,
    ground_listing,
    jump_listing,
    profile_listing,
    station_listing,
    stretch_listing,
    timing_point_listing,
    vertical_curve_listing,
)
from zuglauf.ui.widgets.cell_table import Cell
from zuglauf.ui.widgets.forms.fields import Listing
from zuglauf.ui.widgets.forms.setting import lay_out
from zuglauf.ui.widgets.live import Trailing
from zuglauf.ui.widgets.look import colour_label, plain_label, theme, tooltip
from zuglauf.ui.widgets.text_table import ListTable

_MOST_EVEN_COLUMNS = 6  # more of one width would cut their heads short


class TablesPanel(QWidget):
    """The Line tables panel: one of the line's tables at a time, to type or paste into."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        onward = self._onward = Onward()
        self._cause, self._listing = "", ("", "")  # the line and the table on show
        self._typed_columns = {tr("Gradient chart"): (0, 1), tr("Stations"): (0, 1)}
        self._tables: dict[str, Callable[[Line, Put], Listing]] = {
            tr("Gradient points"): partial(profile_listing, onward=onward),
            tr("Gradient chart"): partial(chart_listing, onward=onward),
            tr("Stations"): station_listing,
            **{
                tr(kind.plural): partial(stretch_listing, band=band)
                for band, kind in BAND_KINDS.items()
            },
            tr("Ground line"): ground_listing,
            tr("Vertical curves"): vertical_curve_listing,
            tr("Jumps in the chainage"): jump_listing,
            tr("Timing points"): timing_point_listing,
            tr("Brake table"): brake_listing,
            tr("Closures and temporary limits"): restriction_listing,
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
        self.table.waiting.connect(lambda: self._complain(self._cause))
        self.choice.currentIndexChanged.connect(lambda: self._complain(""))
        document.changed.connect(self._forget_complaint)
        self.table.take_paste = lambda text, whole: self._take_paste(text, whole=whole)
        self.notes = plain_label(wrap=True)
        self.notes.setMargin(6)
        document.changed.connect(self.notes.hide)
        lay_out(self, [self.choice, self.complaint], self.table, self.notes)
        self._live = Trailing(
            self,
            self._refresh,
            document.changed,
            document.selected,
            self.choice.currentIndexChanged,
        )
        self._complain("")

    def _forget_complaint(self) -> None:
        if self._cause:
            self._complain("")

    def _lack(self) -> str:
        """What has been typed, but is not part of the line yet."""
        is_profile = self.choice.currentText() in (tr("Gradient points"), tr("Gradient chart"))
        if not self.table.lack and is_profile and self._onward.at_end_of(self._document.line):
            return tr("The last gradient waits for the place where it ends, in the next row.")
        return self.table.lack

    def _complain(self, cause: str) -> None:
        self._cause, lack = cause, self._lack()
        hint = (
            tr("Type each place and its gradient. A height that you type lifts the whole line.")
            if self.choice.currentText() == tr("Gradient chart")
            else tr("Paste into the last row to add rows, or select all and paste to replace them.")
        )
        self.complaint.setText(cause or lack or hint)
        self.complaint.setToolTip(tooltip(cause or lack or hint))
        colour_label(self.complaint, theme().error if cause else theme().warning if lack else None)
        self.notes.hide()

    def _take_paste(self, text: str, *, whole: bool) -> bool:
        """Hand a pasted table of a line to its reader, unless it has this table's own shape."""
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

        if self._listing != (listing := (self._document.line.id, name)):
            self._listing = listing
            self.table.start_afresh()
            self._complain("")
        table = self._tables[name](self._document.line, put)
        self.table.typed_columns = self._typed_columns.get(name, ())
        self.table.show_list(table.heads, table.rows, table.commit, table.required)
        header = self.table.horizontalHeader()
        if len(table.heads) > _MOST_EVEN_COLUMNS:
            header.setSectionResizeMode(header.ResizeMode.Interactive)
            for column, texts in enumerate(zip(table.heads, *table.rows, strict=True)):
                header.resizeSection(column, max(self.table.width_of(Cell(t)) for t in texts) + 2)
        elif header.sectionResizeMode(0) != header.ResizeMode.Stretch:
            header.setSectionResizeMode(0, header.ResizeMode.Stretch)
        self.table.setMaximumWidth(
            len(table.heads) * self.fontMetrics().horizontalAdvance("n" * 24)
        )
