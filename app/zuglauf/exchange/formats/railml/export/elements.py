"""Building the elements of a railML file."""

from collections.abc import Mapping
from xml.etree.ElementTree import Element, SubElement

from zuglauf.exchange.formats.railml.export.own import DIGITS

Value = str | float | None


def add(parent: Element, tag: str, /, **attributes: Value) -> Element:
    """A new last child. Empty attributes are left out, and `own_x` is x in our own namespace."""
    given = {key: value for key, value in attributes.items() if value not in (None, "")}
    for key, digits in DIGITS.items():
        if isinstance(exact := given.get(key), float):
            given[key] = round(exact, digits)
            given |= {f"own_{key}": exact} if abs(round(exact, digits) - exact) > 1e-9 else {}
    return SubElement(parent, tag, _texts(given))


def group(parent: Element, tag: str) -> Element:
    """The child that holds others of a kind. It is made on first use, as none may be empty."""
    found = parent.find(tag)
    return SubElement(parent, tag) if found is None else found


def figure(value: float, digits: int = 6) -> str:
    return f"{round(value, digits) + 0.0:.{digits}f}".rstrip("0").removesuffix(".")


def _texts(attributes: Mapping[str, Value]) -> dict[str, str]:
    return {
        key.replace("own_", "zuglauf:"): (
            figure(value, 9 if key.startswith("own_") else 6)
            if isinstance(value, float)
            else str(value)
        )
        for key, value in attributes.items()
    }
