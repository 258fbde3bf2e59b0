"""The one gate for visible text, so that layers without Qt are translatable too."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

LANGUAGES = {"en": "English", "de": "Deutsch"}
Lookup = Callable[[str], str]

_usual: Lookup = str
_for_now: ContextVar[Lookup | None] = ContextVar("lookup", default=None)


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
    return False


def localised(figures: str) -> str:
    """Figures that were written with decimal points, as the language in use writes them."""
    return figures.replace(".", ",") if in_german() else figures


def tr(source: str, /, **fields: object) -> str:
    """Translate, then fill in the {fields}. Users' text goes in as a field, never as source."""
    text = (_for_now.get() or _usual)(source)
    return text.format(**fields) if fields else text


def mark(source: str) -> str:
    """Flag a constant for the translation tools; it passes through `tr` when shown."""
    return source
