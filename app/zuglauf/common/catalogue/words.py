"""The names and sources of the shipped vehicles in German.

Projects, files and JSON keep the English ones, so that they are the same in either language.
"""

import re

from zuglauf.common.catalogue.german import GERMAN
from zuglauf.common.i18n import in_german

_NUMBERED = re.compile(r"(.*?)((?: \(\d+\))*)", re.DOTALL)


def _german(text: str) -> str:
    """The German for a shipped text, or for a numbered copy of one. Any other stays as it is."""
    if text.endswith(")") and (copy := _NUMBERED.fullmatch(text)):
        return GERMAN.get(copy[1], copy[1]) + copy[2]
    return GERMAN.get(text, text)


def vehicle_text(text: str) -> str:
    """A vehicle's name or source as it is shown."""
    return _german(text) if in_german() else text


def vehicle_spellings(text: str) -> tuple[str, str]:
    """A vehicle's name or source as stored and in German, for finding it by either."""
    return text, _german(text)
