"""XML, read safely and without its namespaces, with every element knowing where it stands."""

import io
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from xml.etree.ElementTree import Element, ParseError

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.limits import check_extent, parse_figure
from zuglauf.exchange.syntax.notes import Loss


@dataclass(frozen=True)
class Tag:
    """An XML element that knows where it stands, so that a refusal can name its place."""

    element: Element
    nth: int = 1  # among those that were looked for
    parent: "Tag | None" = None

    def __str__(self) -> str:
        label = self.get("name") or self.get("id")
        own = f"<{self.name}> " + (f"“{label[:40]}”" if label else str(self.nth))
        return f"{self.parent} › {own}" if self.parent and self.parent.parent else own

    @property
    def name(self) -> str:
        return self.element.tag

    def find(self, path: str) -> Iterator["Tag"]:
        return (Tag(each, nth, self) for nth, each in enumerate(self.element.iterfind(path), 1))

    def first(self, path: str) -> "Tag | None":
        return next(self.find(path), None)

    def get(self, attribute: str) -> str:
        return " ".join(self.element.get(attribute, "").split())

    def error(self, cause: str) -> ZuglaufError:
        return ZuglaufError(f"{self}: {cause}")

    def number(self, attribute: str, default: float | None = None) -> float:
        if not (text := self.get(attribute)):
            if default is None:
                raise self.error(tr("“{key}” is missing.", key=attribute))
            return default
        try:
            return parse_figure(text)
        except ZuglaufError as error:
            raise self.error(f"{attribute}: {error}") from None

    def checked(self, attribute: str, check: Callable[[float], object], scale: float = 1) -> float:
        value = self.number(attribute) * scale
        with at_place(self):
            check(value)
        return value

    def weekdays(self, attribute: str) -> int:
        """The days that an attribute gives: a bit a day, Monday lowest."""
        if not re.fullmatch("[01]{7}", code := self.get(attribute)):
            raise self.error(tr("Days are seven digits, 0 or 1, from Monday on."))
        return int(code[::-1], 2)

    def numbers(self) -> list[float]:
        """The numbers in its text."""
        with at_place(self):
            return [parse_figure(word) for word in (self.element.text or "").split()]


def declared_encoding(data: bytes) -> str | None:
    """The encoding that an XML file declares, unless its bytes are UTF-8 after all.

    So they are once an editor has saved the file anew.
    """
    declared = re.match(rb"\s*<\?xml[^>]*encoding=[\"']([\w.-]{1,30})", data)
    try:
        data.decode("utf-8")
    except UnicodeError:
        if declared and not declared[1].lower().startswith(b"utf"):
            return declared[1].decode()
    return None


def parse_xml(text: str) -> Tag:
    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import iterparse

    body = re.sub(r"^\s*<\?xml[^>]*\?>", lambda head: "\n" * head[0].count("\n"), text)
    depth = count = 0
    try:
        for event, element in iterparse(io.StringIO(body), ("start", "end")):
            depth, count = depth + (1 if event == "start" else -1), count + (event == "start")
            check_extent(count, depth)
            if event == "end":
                element.tag = element.tag.rpartition("}")[2]
    except DefusedXmlException:
        raise ZuglaufError(tr("It defines XML entities, which Zuglauf does not expand.")) from None
    except ParseError as error:
        raise ZuglaufError(tr("The XML is broken: {cause}.", cause=error)) from None
    return Tag(element)


def unknown_children(tag: Tag, known: dict[str, str]) -> Iterator[str]:
    """Find the elements that a reader does not expect.

    `known` gives, for each kind of element to look into, the names of its expected children.
    """
    expected = known[tag.name].split()
    for child in tag.find("*"):
        if child.name not in expected:
            yield f"<{child.name[:40]}>"
        elif child.name in known:
            yield from unknown_children(child, known)


def choose(lengths_m: dict[str, float], wanted: str | None, notes: list[str]) -> list[str]:
    """The names on offer, the chosen one first. Unless one is wanted, that is the longest."""
    names = sorted(lengths_m, key=lambda name: -lengths_m[name])
    if wanted is not None and wanted not in names:
        raise ZuglaufError(
            tr(
                "There is no alignment “{name}”. Choose from: {names}.",
                name=wanted,
                names=", ".join(names[:30]),
            )
        )
    if wanted is None and len(names) > 1:
        note = tr(
            "Of {count} alignments the longest was taken, “{name}”.",
            count=len(names),
            name=names[0],
        )
        notes.append(Loss(note))
    return sorted(names, key=lambda name: name != wanted)
