"""The warnings among an import's notes."""

from zuglauf.exchange.syntax.notes import Loss


def is_warned(imported, words):
    return any(words in note for note in imported.notes if isinstance(note, Loss))
