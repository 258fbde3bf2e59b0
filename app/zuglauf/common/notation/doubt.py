"""Whether 1,200 and 1.200 are a thousand or a decimal, when the user types them."""

import locale
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import in_german, localised, tr

_DOUBTFUL = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")


class Marks(NamedTuple):
    """What a locale writes before the decimals and between thousands; empty if unknown."""

    decimal: str = ""
    group: str = ""


_installed: Marks | None = None
_typing: ContextVar[Marks | None] = ContextVar("marks", default=None)


def install_marks(marks: Marks | None) -> None:
    """Set the user's marks, for the window, which can ask the desktop.

    With None the locale's name decides.
    """
    global _installed
    _installed = marks


def _users_marks() -> Marks:
    if _installed is not None:
        return _installed
    names = (os.environ.get(key) for key in ("LC_ALL", "LC_NUMERIC", "LANG"))
    name = next(filter(None, names), None) or locale.setlocale(locale.LC_CTYPE)
    if re.match(r"en_(?!ZA|DK|DE|SE)|English_(?!South)", name):
        return Marks(".", ",")
    if re.match(r"de_(?!CH|LI)|German_(?!Sw|Li)", name):
        return Marks(",", ".")
    return Marks()


@contextmanager
def as_typed(marks: Marks | None = None) -> Iterator[None]:
    """Figures read within follow the user's locale. No file is read within: it has its own rule."""
    token = _typing.set(_users_marks() if marks is None else marks)
    try:
        yield
    finally:
        _typing.reset(token)


def is_doubtful(text: str) -> bool:
    return _DOUBTFUL.fullmatch(text) is not None


def settled(digits: str, *, small: bool) -> str:
    """The figure without its mark, if that parts thousands for the one who typed it."""
    marks, found = _typing.get(), _DOUBTFUL.fullmatch(digits)
    if marks is None or not found:
        return digits
    sign = found[1]
    if sign == "," and in_german():  # as the window shows it, whatever the desktop's locale
        return digits
    if sign == marks.group and not small:
        return digits.replace(sign, "")
    if sign == "." and in_german() and not small:
        # A German thousand, unless the locale is one like the Swiss, with points for decimals.
        if marks.decimal == "." and marks.group != ",":
            return digits
    elif sign in (".", marks.decimal):  # in English the program shows points in every locale
        return digits
    raise ZuglaufError(
        tr(
            "“{text}” may mean {one} or {other}. Write one of these.",
            text=digits,
            one=digits.replace(sign, ""),
            other=localised(digits.replace(sign, ".").rstrip("0").rstrip(".")),
        )
    )
