"""Keeping a sorted table's rows where they were typed, so that none moves under the cursor."""

from collections.abc import Callable, Sequence

from zuglauf.common.i18n import tr

Row = Sequence[str]


def order_as_typed(typed: Sequence[Row], listed: Sequence[Row]) -> list[int]:
    """For each typed row, its place among the rows that came back sorted and spelt anew.

    Empty if no row has moved, or if rows were merged.
    """
    if len(typed) != len(listed):
        return []
    places = {row: row for row in range(len(typed)) if typed[row] == listed[row]}
    keys: tuple[Callable[[Row], object], ...] = (tuple, lambda row: row[0], lambda _: None)
    for key in keys:
        taken, free = set(places.values()), dict[object, list[int]]()
        for place in reversed(range(len(listed))):
            if place not in taken:
                free.setdefault(key(listed[place]), []).append(place)
        for row, cells in enumerate(typed):
            if row not in places and (found := free.get(key(cells))):
                places[row] = found.pop()
    order = [places[row] for row in range(len(typed))]
    return [] if order == sorted(order) else order


def renumbered(complaint: str, order: Sequence[int]) -> str:
    """A complaint about a listed row, with the number of the row that shows it."""
    for row, place in enumerate(order):
        if complaint.startswith(named := tr("row {row}", row=place + 1) + ":"):
            return tr("row {row}", row=row + 1) + ":" + complaint.removeprefix(named)
    return complaint
