"""The one gate for visible text, so that layers without Qt are translatable too."""

from collections.abc import Callable

_lookup: Callable[[str], str] = str


def install_translator(lookup: Callable[[str], str]) -> None:
    global _lookup
    _lookup = lookup


def tr(source: str, /, **fields: object) -> str:
    """Translate, then fill in the {fields}. Users' text goes in as a field, never as source."""
    text = _lookup(source)
    return text.format(**fields) if fields else text


def mark(source: str) -> str:
    """Flag a constant for the translation tools; it passes through `tr` when shown."""
    return source
