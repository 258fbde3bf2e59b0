"""The transitions of an FPLedit timetable, as links between its listed trains."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from zuglauf.common.errors import at_place
from zuglauf.common.notation import EVERY_DAY, parse_time
from zuglauf.common.units import MINUTE
from zuglauf.exchange.merging.listed import ListedLink
from zuglauf.exchange.syntax.markup import Tag
from zuglauf.model.operation.dates import Dates


class _Repeat(NamedTuple):
    """A train that the file derives from another."""

    key: str
    later_s: float
    copies_links: bool


def is_set(tag: Tag, flag: str) -> bool:
    return tag.get(flag).lower() in ("1", "true")


def keys_of(tags: Sequence[Tag]) -> list[str]:
    """What transitions call each train. A repeat has its parent's id, its link and its place."""
    repeats = {tag.get("id"): list(_repeats(tag)) for tag in tags if tag.first("tl")}
    seen, keys = Counter[str](), []
    by_index = {
        (tag.name, index): f"{tag.get('id')};{nth};{place}"
        for tag in tags
        for nth, link in enumerate(tag.find("tl"))
        for place, index in enumerate(link.get("tli").split(";"))
    }
    indices = Counter[str]()  # a link counts its trains among those of one direction
    for nth, tag in enumerate(tags):
        key = tag.get("id") or f"<{nth}>"
        if is_set(tag, "islink") and key in repeats:
            in_turn = repeats[key][seen[key] :]
            seen[key] += 1
            guess = in_turn[0].key if in_turn else f"<{nth}>"
            key = by_index.get((tag.name, str(indices[tag.name])), guess)
        indices[tag.name] += 1
        keys.append(key)
    return keys


def links_of(
    root: Tag, tags: Sequence[Tag], stations: Mapping[str, str]
) -> dict[str, list[tuple[ListedLink, Dates]]]:
    """Whom each train forms, and on which days. `stations` are names, by the file's keys."""
    links: dict[str, list[tuple[ListedLink, Dates]]] = {}
    for tag in root.find("transitions/tra"):
        at = "" if tag.get("staId") in ("", "LAST") else stations.get(tag.get("staId"), "?")
        link = ListedLink(tag.get("next"), str(tag), by_key=True, station=at)
        days = tag.weekdays("df") if tag.get("df") else EVERY_DAY
        links.setdefault(tag.get("first"), []).append((link, Dates.weekly(days)))
    repeats = {tag.get("id"): list(_repeats(tag)) for tag in tags if tag.first("tl")}
    for key, own in repeats.items():
        for repeat in (each for each in own if each.copies_links and each.key not in links):
            links[repeat.key] = [
                (link._replace(train=other.key), dates)
                for link, dates in links.get(key, ())
                for other in repeats.get(link.train, ())
                if other.later_s == repeat.later_s
            ]
    return links


def _repeats(train: Tag) -> Iterator[_Repeat]:
    for nth, link in enumerate(train.find("tl")):
        first_s, every_s = _span_s(link, "tlo"), _span_s(link, "tld")
        for place in range(min(int(link.number("tlc", 0)), 1440)):
            later_s = first_s + (place + 1) * every_s
            yield _Repeat(f"{train.get('id')};{nth};{place}", later_s, is_set(link, "tlt"))


def _span_s(link: Tag, key: str) -> float:
    """Older files give it in minutes."""
    if ":" not in (text := link.get(key)):
        return link.number(key, 0) * MINUTE
    with at_place(link):
        return parse_time(text.lstrip("-")) * (-1 if text.startswith("-") else 1)
