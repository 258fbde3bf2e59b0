"""The window's panels by name, each built when it is first wanted."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from PySide6.QtWidgets import QWidget

from zuglauf.ui.workspaces.middle import Frame


class Panels(Mapping[str, QWidget]):
    """Takes panels, or functions that make them. Looking one up builds it, as showing it does."""

    def __init__(self, panels: Mapping[str, QWidget | Callable[[], QWidget]]) -> None:
        self.frames = {name: Frame(panel) for name, panel in panels.items()}

    def __getitem__(self, name: str) -> QWidget:
        return self.frames[name].panel

    def __iter__(self) -> Iterator[str]:
        return iter(self.frames)

    def __len__(self) -> int:
        return len(self.frames)

    def if_built(self, name: str) -> Any:
        """The panel, or None if nobody has wanted it yet."""
        return self.frames[name].widget()

    def when_built(self, name: str, connect: Callable[[Any], object]) -> None:
        """Have a panel connected to the rest of the window, without building it for that."""
        if panel := self.if_built(name):
            connect(panel)
        else:
            self.frames[name].built.connect(connect)

    def name_of(self, panel: QWidget) -> str:
        return next(name for name, frame in self.frames.items() if frame.widget() is panel)
