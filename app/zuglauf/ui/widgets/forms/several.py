"""Fields that stand for several things at once."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from zuglauf.ui.widgets.forms.fields import Action, Bound

_Model = TypeVar("_Model")
Change = Callable[[Any], Any]


@dataclass(frozen=True)
class Several(Bound[_Model]):
    """Like `Bound`, but an entry changes that one attribute in each of `models`.

    `model` is the first of them. `change` applies a function to each, as one edit.
    """

    models: Sequence[_Model]
    change: Callable[[Change], None]

    def is_mixed(self, name: str) -> bool:
        return differ([getattr(model, name) for model in self.models])

    def setter(
        self, name: str, convert: Callable[[Any], Any] = lambda v: v
    ) -> Callable[[Any], None]:
        def commit(entered: object) -> None:
            value = convert(entered)
            self._change(name, lambda _: value)

        return commit

    def part(self, name: str) -> "Several[Any]":
        """Bind an attribute, in those that have one."""
        parts = [part for model in self.models if (part := getattr(model, name)) is not None]
        return several(parts, lambda change: self._change(name, lambda old: old and change(old)))

    def item(self, name: str, index: int) -> "Several[Any]":
        """Bind an item that each has in a tuple. Changing it to None removes it."""

        def changed(items: tuple[Any, ...], change: Change) -> tuple[Any, ...]:
            new = change(items[index])
            return (*items[:index], *([] if new is None else [new]), *items[index + 1 :])

        return several(
            [getattr(model, name)[index] for model in self.models],
            lambda change: self._change(name, lambda items: changed(items, change)),
        )

    def action(self, label: str, change: Callable[[_Model], Any]) -> Action:
        return Action(label, lambda: self.change(change))

    def _change(self, name: str, change: Change) -> None:
        self.change(lambda model: replace(model, **{name: change(getattr(model, name))}))


def several(models: Sequence[_Model], change: Callable[[Change], None]) -> Several[_Model]:
    return Several(models[0], lambda new: change(lambda _: new), models, change)


def differ(values: Sequence[object]) -> bool:
    return any(value != values[0] for value in values[1:])
