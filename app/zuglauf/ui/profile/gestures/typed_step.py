"""What is typed while drawing: a place or a length, a gradient and a height, in any order."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.measures import Measures
from zuglauf.common.notation import find_unit, parse_gradient, split_terms
from zuglauf.common.units import CHAIN, MILE, YARD

_MOST_WORDS = 16


class Step(NamedTuple):
    """What has been typed for the pen's next point. The mouse decides what is None."""

    chainage_m: float | None = None
    length_m: float | None = None
    gradient_permille: float | None = None
    height_m: float | None = None


def is_milepost(text: str) -> bool:
    """Whether a text is written as 1m 25ch is, so that it can be no metric chainage."""
    sizes = [(unit := find_unit(name, "length")) and unit.size for _, name in split_terms(text)[1]]
    return len(sizes) == 2 and sizes[0] in (1, MILE) and sizes[1] in (CHAIN, YARD)


def _value(text: str, measures: Measures, *, first: bool) -> dict[str, float]:
    """The one value that this text gives, under its name in a `Step`."""
    units = [unit for _, unit in split_terms(text)[1]]
    if text.startswith("h") and text[1:2] != "o":  # but not "horizontal"
        return {"height_m": measures.length.parse(text[1:])}
    if text.startswith("@"):
        return {"chainage_m": measures.parse_chainage(text[1:])}
    is_post = is_milepost(text) or (measures.imperial and units == ["m"] and len(text) <= 3)
    if (is_post or text.startswith("km") or "+" in text[1:]) and not text.startswith("+"):
        return {"chainage_m": measures.parse_chainage(text)}
    if first and units == [""]:  # no gradient leads to the first point
        return {"chainage_m": measures.parse_chainage(text)}
    try:
        return {"gradient_permille": parse_gradient(text)}
    except ZuglaufError:
        if not (units and find_unit(units[0], "length") and units[-1]):
            raise
    if first:
        return {"chainage_m": measures.parse_chainage(text)}
    return {"length_m": measures.parse_distance(text)}


def _readings(
    words: Sequence[str], measures: Measures, errors: list[ZuglaufError], *, first: bool
) -> Iterator[dict[str, float]]:
    """Each way to part the words into values. The fewest and longest come first."""
    if not words:
        yield {}
    for count in range(len(words), 0, -1):
        try:
            value = _value(" ".join(words[:count]), measures, first=first)
        except ZuglaufError as error:
            errors += [error] * (count == 1)
            continue
        if words[count - 2 : count] == ["1", "in"] and words[count:]:  # 300ft 1 in 80 has no inch
            continue
        after_place = first and "chainage_m" not in value
        for rest in _readings(words[count:], measures, errors, first=after_place):
            both = value | rest
            if len(both) > len(rest) and not {"chainage_m", "length_m"} <= both.keys():
                yield both


def read_step(text: str, measures: Measures, *, first: bool) -> Step:
    """Read what was typed for the next point. Every word must have its part in it."""
    words, errors = text.lower().split(), list[ZuglaufError]()
    if len(words) <= _MOST_WORDS:
        for values in _readings(words, measures, errors, first=first):
            return Step(**values)
    advice = tr(
        "Type a place or a length, a gradient and a height, as in 1m 25ch 1:80 or 800m h312."
    )
    raise ZuglaufError(f"{errors[0]} {advice}" if errors else advice)


def names_a_milepost(text: str) -> bool:
    words = text.removeprefix("@").split()
    runs = (words[i : i + count] for i in range(len(words)) for count in (1, 2, 4))
    return any(is_milepost(" ".join(run)) for run in runs)
