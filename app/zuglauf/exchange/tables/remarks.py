"""Telling a remark that bears on a figure from one that only describes."""

import re

_BEARING = re.compile(
    r"\b(ris(e|es|ing)|fall(s|ing|end)?|(up|down)hill|steig(ung|end|t)|gef(ä|ae)lle|fällt)\b"
    r"|^(up|down|dn|gef|stg|[rf+])\.?($|[;,])|\bberg(auf|ab)\b|[↑↓↗↘‰]|\b1 ?(in|:) ?\d"
    r"|\d ?(mph|km/?h|kph|%|min|t\b|tons?\b|tonne)|\b([pt]sr|v ?max|la \d|langsamfahr)"
    r"|\b(speed|limit|restriction)\b|\b[0-2]?\d[:.][0-5]\d\b(?![.,]\d| ?k?m\b)"
    r"|\b(mon|tues|wednes|thurs|fri|satur|sun|week|holi)days?\b|\b(daily|weekends?|tgl|täglich)\b"
    r"|\b(mon|diens|donners|frei|sams|sonn|werk|feier|wochen|schul)tag|\b(mittwoch|sonnabend)"
    r"|\b(request|bedarf)",
    re.IGNORECASE,
)
# Only their capitals tell these from “so”, “to” and “do”.
_DAY_CODES = re.compile(
    r"\b(?=[MTWFS])M?T?W?(Th)?F?S?(Su)?[OX]\b"
    r"|\b(Mo|Di|Mi|Do|Fr|Sa|So|Tu|We|Th|Su|(Mon|Tue|Wed|Thu|Fri|Sat|Sun)s?)\b"
    r"(?! (?!only|to|and|bis|und|nicht|except)\w)"
)


def bears_on_figures(remark: str) -> bool:
    """Whether it speaks of a slope, a limit, a load, a time, a stop or days."""
    return bool(_BEARING.search(remark[:1000]) or _DAY_CODES.search(remark[:1000]))
