"""The one gate for visible text, so that layers without Qt are translatable too."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

LANGUAGES = {"en": "English", "de": "Deutsch"}
Lookup = Callable[[str], str]

_usual: Lookup = str
_for_now: ContextVar[Lookup | None] = ContextVar("lookup", default=None)
_points = ContextVar("points", default=False)


def install_translator(lookup: Lookup) -> None:
    global _usual
    _usual = lookup


@contextmanager
def translating(lookup: Lookup) -> Iterator[None]:
    """Use another language in this thread only: a sheet need not be in that of the window."""
    token = _for_now.set(lookup)
    try:
        yield
    finally:
        _for_now.reset(token)


def in_german() -> bool:
    """Whether text is being written in German, which has its own figures and dates."""
    return (_for_now.get() or _usual)("Su") == "So"


@contextmanager
def decimal_points() -> Iterator[None]:
    """Figures written within have points in any language, as those of a file must."""
    token = _points.set(True)
    try:
        yield
    finally:
        _points.reset(token)


def localised(figures: str) -> str:
    """Figures that were written with decimal points, as the language in use writes them."""
    return figures.replace(".", ",") if in_german() and not _points.get() else figures


class _Figure(float):
    """A field that takes any format, and is then localised."""

    def __format__(self, spec: str) -> str:
        return localised(format(float(self), spec))


def tr(source: str, /, **fields: object) -> str:
    """Translate, then fill in the {fields}. Users' text goes in as a field, never as source."""
    text = (_for_now.get() or _usual)(source)
    if not fields:
        return text
    return text.format_map(
        {name: _Figure(each) if isinstance(each, float) else each for name, each in fields.items()}
    )


def mark(source: str) -> str:
    """Flag a constant for the translation tools; it passes through `tr` when shown."""
    return source
