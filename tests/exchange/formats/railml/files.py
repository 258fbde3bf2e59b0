"""Ways to build and look at small railML files."""

import re

from tests.exchange.files import limits, read, sample
from zuglauf.exchange.syntax.notes import Loss


def case(name, *changes):
    return read(sample(f"railml/{name}.railml", *changes))


def track(elements, *changes):
    """10 km with these elements."""
    text = sample("railml/gradient-down.railml", *changes)
    return read(re.sub("(?<=<trackElements>).*(?=</trackElements>)", elements, text))


def warns(imported, words):
    return any(isinstance(note, Loss) and words in note for note in imported.notes)


def both_ways(imported):
    (line,) = imported.lines
    return limits(line.limits or line.forward_limits), limits(line.limits or line.reverse_limits)
