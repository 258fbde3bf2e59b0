"""Notes that each name many things, gathered while a feed is read or written."""

from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.notes import Loss, some_of


class Remarks:
    """Marked sentences, each with its `{names}`."""

    def __init__(self) -> None:
        self._names: dict[tuple[type[str], str], list[str]] = {}

    def note(self, sentence: str, name: str) -> None:
        self._names.setdefault((str, sentence), []).append(name)

    def loss(self, sentence: str, name: str) -> None:
        self._names.setdefault((Loss, sentence), []).append(name)

    @property
    def notes(self) -> list[str]:
        return [kind(tr(text, names=some_of(names))) for (kind, text), names in self._names.items()]
