"""Comparing names and heads, however they are spelled."""

import re
import unicodedata
from functools import lru_cache


@lru_cache(4096)
def plain(text: str) -> str:
    """The form in which texts are compared: lower case, without accents and punctuation."""
    text = text.casefold().replace("‰", " permille ").replace("%", " percent ")
    for umlaut, spelled in zip("äöü", ("ae", "oe", "ue"), strict=True):
        text = text.replace(umlaut, spelled)
    text = re.sub(r"km\s*/\s*h", "kmh", text).replace("m/s", "ms")
    text = re.sub("[o0]/(oo|00)", "permille", text)
    letters = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+", "".join(letters)))
