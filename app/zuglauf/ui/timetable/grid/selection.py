"""The grid's selection by train and station, which outlasts a new order of columns or rows."""

from collections.abc import Iterable
from typing import NamedTuple

from PySide6.QtCore import QItemSelection, QModelIndex

from zuglauf.ui.timetable.grid.model import GridModel


class Spot(NamedTuple):
    """A cell, by what it is about."""

    train_id: str
    portion: int
    station_id: str
    field: int

    @classmethod
    def at(cls, model: GridModel, row: int, column: int) -> "Spot":
        return cls(*model.group_at(column).key, model.stations[row].id, column % model.width)

    def find_in(self, model: GridModel) -> QModelIndex:
        """Where the cell is now. Invalid if its train or station is not shown."""
        column = model.column_of(self.train_id, self.portion)
        row = model.document.line.station_index.get(self.station_id)
        if column is None or row is None:
            return QModelIndex()
        return model.index(row, column + min(self.field, model.width - 1))


def blocks_of(model: GridModel, selection: QItemSelection) -> list[tuple[Spot, Spot]]:
    """The corners of what is selected, group by group."""
    width = model.width
    return [
        (
            Spot.at(model, part.top(), max(part.left(), nth * width)),
            Spot.at(model, part.bottom(), min(part.right(), (nth + 1) * width - 1)),
        )
        for part in selection.toList()
        for nth in range(part.left() // width, part.right() // width + 1)
    ]


def selection_of(model: GridModel, blocks: Iterable[tuple[Spot, Spot]]) -> QItemSelection:
    selection = QItemSelection()
    for corners in blocks:
        first, last = (corner.find_in(model) for corner in corners)
        if first.isValid() and last.isValid():
            selection.select(first, last)
    return selection


def whole_trains(model: GridModel, train_ids: Iterable[str]) -> QItemSelection:
    """Every cell of these trains. Neighbours make one range, as Qt is slow with many."""
    spans: list[list[int]] = []
    for column in sorted(c for each in train_ids for c in model.columns_of(each)):
        if spans and spans[-1][1] == column:
            spans[-1][1] += model.width
        else:
            spans.append([column, column + model.width])
    selection = QItemSelection()
    for first, beyond in spans:
        selection.select(model.index(0, first), model.index(model.rowCount() - 1, beyond - 1))
    return selection
