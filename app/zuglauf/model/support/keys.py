"""Keys that tell when a result can be used again, drawn from a dataclass's own fields."""

from collections.abc import Callable
from dataclasses import fields
from operator import attrgetter
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

_Model = TypeVar("_Model", bound="DataclassInstance")


def all_but(kind: type[_Model], *left_out: str) -> Callable[[_Model], object]:
    """A reader of every field that is not named here, so that a new field counts by itself."""
    names = [each.name for each in fields(kind)]
    if unknown := set(left_out).difference(names):
        raise ValueError(f"{kind.__name__} has no field {sorted(unknown)}")
    return attrgetter(*(name for name in names if name not in left_out))
