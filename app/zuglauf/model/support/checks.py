"""The checks that the model's classes make on themselves."""

import math
import re
import secrets
from collections.abc import Container

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.measures import IMPERIAL, Quantity, measures_in_use
from zuglauf.common.notation import format_beyond, format_number
from zuglauf.common.units import KM

MAX_NAME_LENGTH, MAX_NOTE_LENGTH = 200, 500
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f\ud800-\udfff]")


def new_id() -> str:
    return secrets.token_hex(8)


def check_range(
    what: str, value: float | None, low: float, high: float, unit: str = "", scale: float = 1.0
) -> None:
    """Refuse an SI `value` outside `low`..`high`, which are in `unit`. NaN is outside."""
    if value is None or low - 1e-9 <= value / scale <= high + 1e-9:
        return
    shown = measures_in_use().like(Quantity(unit, scale))
    if shown.unit != unit:
        # Rounded inwards, so that the limits named are themselves allowed.
        low = math.ceil(100 * low * scale / shown.scale) / 100
        high = math.floor(100 * high * scale / shown.scale) / 100
        unit, scale = shown.unit, shown.scale
    raise ZuglaufError(
        tr(
            "{what} must be between {low} and {high}, not {value}.",
            what=tr(what),
            low=format_number(low, 4),
            high=f"{format_number(high, 4)} {unit}".strip(),
            value=format_beyond(value / scale, low, high),
        )
    )


def check_position(position_m: float) -> None:
    check_range(mark("A position"), position_m, -20_000, 20_000, "km", KM)


def too_steep(permille: float, most_permille: float, *, imperial: bool) -> str:
    """Why a gradient is refused."""
    if imperial:
        gradient = IMPERIAL.exact_gradient
        return tr(
            "A gradient of {value} is steeper than the limit of {limit}.",
            value=gradient.text(permille),
            limit=gradient.text(most_permille),
        )
    return tr(
        "A gradient of {value} ‰ is steeper than the limit of {limit:.0f} ‰.",
        value=format_beyond(permille, most_permille, digits=5),
        limit=most_permille,
    )


def check_name(name: str) -> None:
    if not name.strip():
        raise ZuglaufError(tr("A name cannot be empty."))
    if len(name) > MAX_NAME_LENGTH or _UNPRINTABLE.search(name):
        raise ZuglaufError(
            tr("A name is one line of at most {count} characters.", count=MAX_NAME_LENGTH)
        )


def check_note(note: str) -> None:
    if len(note) > MAX_NOTE_LENGTH or _UNPRINTABLE.search(note):
        raise ZuglaufError(
            tr("A note is one line of at most {count} characters.", count=MAX_NOTE_LENGTH)
        )


def printable_name(text: str) -> str:
    """A valid name made of any text, such as a file's name."""
    return " ".join(_UNPRINTABLE.sub(" ", text).split())[:MAX_NAME_LENGTH] or "?"


def printable_note(text: str) -> str:
    """A valid note made of any text."""
    return " ".join(_UNPRINTABLE.sub(" ", text).split())[:MAX_NOTE_LENGTH]


def free_name(name: str, taken: Container[str]) -> str:
    """`name`, numbered if it is taken."""
    candidate, number = name, 1
    while candidate in taken:
        number += 1
        candidate = f"{name[: MAX_NAME_LENGTH - 8]} ({number})"
    return candidate
