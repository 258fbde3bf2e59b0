"""The names and sources of the shipped vehicles in German.

Projects, files and JSON keep the English ones, so that they are the same in either language.
"""

import json
import re
from functools import cache

from zuglauf.common.files import resource
from zuglauf.common.i18n import in_german

_NUMBERED = re.compile(r"(.*?)((?: \(\d+\))*)", re.DOTALL)


@cache
def _words() -> dict[str, str]:
    words: dict[str, str] = json.loads(resource("catalogue", "de.json").read_bytes())
    return words


def _german(text: str) -> str:
    """The German for a shipped text, or for a numbered copy of one. Any other stays as it is."""
    if text.endswith(")") and (copy := _NUMBERED.fullmatch(text)):
        return _words().get(copy[1], copy[1]) + copy[2]
    return _words().get(text, text)


def vehicle_text(text: str) -> str:
    """A vehicle's name or source as it is shown."""
    return _german(text) if in_german() else text


def vehicle_spellings(text: str) -> tuple[str, str]:
    """A vehicle's name or source as stored and in German, for finding it by either."""
    return text, _german(text)
