"""Naming several things in a message without listing them all."""

from collections.abc import Sequence


def few(names: Sequence[str], most: int) -> str:
    """The first names, and how many there are if those are not all."""
    more = [f"… ({len(names)})"] * (len(names) > most)
    return ", ".join([*names[:most], *more])
