"""Gradients, as figures, ratios and the words of a gradient chart."""

import math
import re

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import in_german, tr
from zuglauf.common.notation.doubt import is_doubtful
from zuglauf.common.notation.figures import format_number, number_or_none, parse_number, plain

_SENSES = {
    **dict.fromkeys(("r", "rise", "rises", "rising", "up", "uphill", "↑", "↗"), 1),
    **dict.fromkeys(("steigung", "steigend", "steigt", "stg", "bergauf", "aufwärts"), 1),
    **dict.fromkeys(("f", "fall", "falls", "falling", "down", "dn", "downhill", "↓", "↘"), -1),
    **dict.fromkeys(("gefälle", "gefaelle", "fallend", "fällt", "gef", "bergab", "abwärts"), -1),
    **dict.fromkeys(("l", "level", "lvl", "flat", "horizontal", "∞"), 0),
    **dict.fromkeys(("eben", "waagerecht", "waagrecht", "horiz"), 0),
}
_CHART_WORDS = ("r", "rise", "rises", "rising", "up", "f", "fall", "falls", "falling", "down", "dn")
# Between these a bare figure is a likely gradient both as 1 in n and in per mille.
_LEAST_RUN, _MOST_PERMILLE = 20, 50
_WORD = "|".join(sorted(_SENSES.keys() - {"∞"}, key=len, reverse=True))
_WORDED = re.compile(rf"(?:({_WORD})\.? ?)?(.*?)(?: ?\(?(?<![a-z])({_WORD})\.?\)?)?")
_RATIO = re.compile(r"([+-]?) ?1 ?(?::|in|/|zu) ?([^+-]+)")
_BOTH = re.compile(r"([^‰]+‰) \(?1:(\d+|∞)\)?")
_SHARE = re.compile(r"(.+?) ?(%|‰|o/oo|mm/m|m/km|per ?mille|promille|)")


def gradient_sense(word: str) -> int | None:
    """1 for a word that says rising, -1 for falling, 0 for level, and None for any other."""
    return _SENSES.get(plain(word).lower().removesuffix("."))


def _permille(text: str) -> float | None:
    if both := _BOTH.fullmatch(text):
        # Each is rounded, the figure to a tenth and the ratio to a whole number.
        value = _permille(both[1])
        ends = (max(abs(value or 0) + slack, 1e-9) for slack in (0.05, -0.05))
        least, most = (1000 / end for end in ends)
        shown = 1e9 if both[2] == "∞" else int(both[2])
        return value if least - 0.5 <= shown <= most + 0.5 else None
    if ratio := _RATIO.fullmatch(text):
        # No railway climbs at 1 in 1.2, so 1 in 1,200 is in no doubt.
        figure = re.sub("[.,]", "", ratio[2]) if is_doubtful(ratio[2]) else ratio[2]
        run = math.inf if figure in ("∞", "inf") else number_or_none(figure, small=True)
        return (-1000 if ratio[1] == "-" else 1000) / run if run else None
    share = _SHARE.fullmatch(text)
    if not share or (value := number_or_none(share[1], small=True)) is None:
        return None
    return value * 10 if share[2] == "%" else value


def _as_on_a_chart(figure: str, text: str) -> float:
    """Read a gradient as a chart means it.

    A British chart leaves out "1 in": 264 F is no fall of 264 ‰, but 5 F is one of 5 ‰.
    """
    run = parse_number(figure.replace(",", "") if is_doubtful(figure) else figure, small=True)
    if run < _LEAST_RUN:
        return run
    if run < _MOST_PERMILLE:
        raise ZuglaufError(
            tr(
                "“{text}” may mean {one} or {other}. Write one of these.",
                text=text[:40],
                one=f"1 in {figure}",
                other=f"{figure} ‰",
            )
        )
    return 1000 / run


def parse_gradient(text: str) -> float:
    """Read 12.5, 12.5 ‰, 1:80, -1 in 80, 1 in 80 F, 1.25% or level as per mille."""
    written = plain(text)
    if gradient_sense(written) == 0:
        return 0.0
    found = _WORDED.fullmatch(written.lower()) if len(written) < 100 else None
    value = _permille(found[2]) if found else None
    if not found or value is None or not math.isfinite(value) or (found[1] and found[3]):
        raise ZuglaufError(
            tr("“{text}” is not a gradient. Write 12.5, 1:80 or 1.25%.", text=written[:40])
        )
    sense = gradient_sense(found[1] or found[3] or "")
    if sense is None or not value:
        return value
    if sense == 0 or found[2].startswith("-" if sense > 0 else "+"):
        raise ZuglaufError(tr("In “{text}” the figure contradicts the word.", text=written[:40]))
    if (
        (found[1] or found[3]) in _CHART_WORDS
        and found[2][-1].isdigit()
        and not _RATIO.fullmatch(found[2])
    ):
        return sense * _as_on_a_chart(found[2].lstrip("+-"), written)
    return sense * abs(value)


def format_ratio(gradient_permille: float) -> str:
    if abs(gradient_permille) < 0.05:
        return "1:∞"
    return f"1:{format_number(1000 / abs(gradient_permille), 0)}"


def format_one_in(gradient_permille: float, decimals: int = 0) -> str:
    """1 in 264, -1 in 80 or level. In German 1:264."""
    if abs(gradient_permille) < (0.0005 if decimals else 0.05):
        return tr("level")
    run = 1000 / abs(gradient_permille)
    figure = format_number(run, max(decimals, 1) if run < 50 else decimals)
    return f"{'-' * (gradient_permille < 0)}{'1:' if in_german() else '1 in '}{figure}"


def is_round_ratio(gradient_permille: float) -> bool:
    """Whether a gradient is round as a ratio and not in per mille, as 1 in 264 or 1 in 37½ is."""
    size = abs(gradient_permille)
    if not 0.05 <= size < math.inf or abs(size - round(size, 3)) < 1e-7:
        return False
    return abs(1000 / size - round(1000 / size, 1)) < 1e-7 * 1000 / size


def parse_one_in(text: str) -> float:
    """As `parse_gradient`, where ratios are usual: a bare 264 is 1 in 264."""
    written = plain(text)
    if not re.fullmatch(r"[+-]?\d[\d.,]*", written):
        return parse_gradient(text)
    figure = written.lstrip("+-")
    if in_german():
        figure = str(parse_number(figure))
    return (-1 if written[0] == "-" else 1) * _as_on_a_chart(figure, written)
