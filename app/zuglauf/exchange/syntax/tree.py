"""YAML and JSON documents, with every value knowing where it stands."""

import json
from collections import Counter
from collections.abc import Container, Iterator
from dataclasses import dataclass
from typing import Any

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.limits import MAX_YAML_BYTES, check_extent, check_size, parse_figure
from zuglauf.exchange.syntax.notes import Loss

# Keys that only describe. Any other may be a mistyped one that carries a figure.
_DESCRIPTIVE = (
    "comment",
    "comments",
    "note",
    "notes",
    "remark",
    "source",
    "author",
    "license",
    "url",
)


@dataclass(frozen=True)
class Node:
    """A value in a YAML or JSON document that knows where it stands, for a refusal to name."""

    value: Any
    place: str = ""

    def error(self, cause: str) -> ZuglaufError:
        return ZuglaufError(f"{self.place}: {cause}" if self.place else cause)

    def get(self, key: str) -> "Node | None":
        if not isinstance(self.value, dict):
            raise self.error(tr("Named entries were expected here."))
        value = self.value.get(key)
        return None if value in (None, "", "~", "null") else Node(value, self._at(key))

    def __getitem__(self, key: str) -> "Node":
        if (node := self.get(key)) is None:
            raise self.error(tr("“{key}” is missing.", key=key))
        return node

    def __iter__(self) -> Iterator["Node"]:
        if not isinstance(self.value, list):
            raise self.error(tr("A list was expected here."))
        return (Node(item, f"{self.place}[{i}]") for i, item in enumerate(self.value, 1))

    def __str__(self) -> str:
        return self.place

    def row(self, length: int) -> list["Node"]:
        if len(items := list(self)) != length:
            raise self.error(tr("{count} values were expected here.", count=length))
        return items

    def text(self) -> str:
        if isinstance(self.value, dict | list):
            raise self.error(tr("A single value was expected here."))
        return " ".join(str(self.value).split())

    def number(self) -> float:
        text = self.text()
        try:
            return parse_figure(text)
        except ZuglaufError as error:
            raise self.error(str(error)) from None

    def number_or(self, key: str, default: float) -> float:
        return default if (node := self.get(key)) is None else node.number()

    def text_or(self, key: str, default: str) -> str:
        return default if (node := self.get(key)) is None else node.text()

    def note_other_keys(self, known: Container[str], notes: list[str]) -> None:
        """Note the keys that are not read: a mistyped one must not pass for a missing one."""
        for key in self.value if isinstance(self.value, dict) else ():
            if key not in known:
                note = tr("{what} was left out.", what=self._at(key[:40]))
                notes.append(note if key.lower() in _DESCRIPTIVE else Loss(note))

    def _at(self, key: str) -> str:
        return f"{self.place}.{key}" if self.place else key


def parse_json(text: str) -> Node:
    try:
        document = json.loads(text, parse_int=float, object_pairs_hook=_entries)
    except json.JSONDecodeError as error:
        raise _syntax_error(error.lineno, error.colno, error.msg) from None
    except RecursionError:
        check_extent(0, depth=1000)
        raise
    _resolve(document, [0], 0)
    return Node(document)


def _entries(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    for key, count in Counter(key for key, _ in pairs).most_common(1):
        if count > 1:
            raise ZuglaufError(tr("“{key}” is given twice.", key=key[:40]))
    return dict(pairs)


def parse_yaml(text: str) -> Node:
    """A YAML text as a document.

    Every scalar stays text, so that an id like `no` or `010` is not mistaken.
    """
    import yaml

    check_size(len(text), MAX_YAML_BYTES)

    class Loader(getattr(yaml, "CBaseLoader", yaml.BaseLoader)):  # type: ignore[misc]
        def construct_mapping(self, node: yaml.MappingNode) -> dict[str, Any]:
            super().construct_mapping(node)  # refuses a key that is not a single value
            with at_place(tr("line {line}", line=node.start_mark.line + 1)):
                return _entries(self.construct_pairs(node))

    try:
        # A first pass, because the loader recurses as deep as the file nests.
        depth = 0
        for count, event in enumerate(yaml.parse(text, Loader)):
            depth += isinstance(event, yaml.CollectionStartEvent)
            depth -= isinstance(event, yaml.CollectionEndEvent)
            check_extent(count, depth)
        document = yaml.load(text, Loader)
    except yaml.MarkedYAMLError as error:
        line, column = (mark.line, mark.column) if (mark := error.problem_mark) else (0, 0)
        raise _syntax_error(line + 1, column + 1, error.problem or "") from None
    except yaml.YAMLError as error:
        raise ZuglaufError(" ".join(str(error).split())) from None
    _resolve(document, [0], 0)
    return Node(document)


def _resolve(value: Any, count: list[int], depth: int) -> None:
    """Apply `<<` merges, and count entries as if every alias were written out."""
    count[0] += 1
    check_extent(count[0], depth)
    if isinstance(value, dict | list):
        for item in list(value.values() if isinstance(value, dict) else value):
            _resolve(item, count, depth + 1)
    if isinstance(value, dict) and (merged := value.pop("<<", None)):
        for base in merged if isinstance(merged, list) else [merged]:
            for key, item in base.items() if isinstance(base, dict) else ():
                value.setdefault(key, item)


def _syntax_error(line: int, column: int, cause: str) -> ZuglaufError:
    return ZuglaufError(
        tr("line {line}, column {column}: {cause}.", line=line, column=column, cause=cause)
    )
