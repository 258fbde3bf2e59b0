"""What an import tells the user. A note is plain text; a `Loss` is one that must not be missed."""

from collections.abc import Iterable

from zuglauf.common.i18n import tr
from zuglauf.common.listing import few

_MOST_NAMED = 12
_MOST_NOTES = 40


class Loss(str):
    """A note on something that was left out or guessed, and that may have changed a figure."""

    __slots__ = ()


def losses_first(notes: Iterable[str]) -> list[str]:
    return sorted(notes, key=lambda note: not isinstance(note, Loss))


def in_brief(notes: Iterable[str]) -> list[str]:
    """The notes to show: every loss, and then no more of the others than anyone would read."""
    notes = losses_first(notes)
    shown = sum(isinstance(note, Loss) for note in notes) + _MOST_NOTES
    if (more := len(notes) - shown) > 0:
        notes[shown:] = [tr("Further notes: {count}.", count=more)]
    return notes


def placed(place: str, notes: Iterable[str]) -> list[str]:
    """The notes, each with its file in front. A loss stays one."""
    return [(Loss if isinstance(note, Loss) else str)(f"{place}: {note}") for note in notes]


def some_of(names: Iterable[str]) -> str:
    """Names listed for a note: the first few, and how many there are."""
    return few(list(dict.fromkeys(names)), _MOST_NAMED)
