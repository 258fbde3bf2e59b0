"""The window's commands, each with its icon and the condition under which it applies."""

import logging
from collections.abc import Callable

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from zuglauf.common.i18n import tr
from zuglauf.ui.document import Document
from zuglauf.ui.scheduler import after_drags
from zuglauf.ui.widgets.look import icon

_log = logging.getLogger(__name__)

Shortcut = str | QKeySequence.StandardKey


class Actions(QObject):
    """Makes the menus' commands, and keeps them enabled only while they apply."""

    def __init__(self, window: QWidget, document: Document, settle: Callable[[], None]) -> None:
        """`settle` takes whatever is half typed, before a command acts on the project."""
        super().__init__(window)
        self._window, self._document, self._settle = window, document, settle
        self._conditions: list[tuple[QAction, Callable[[], object]]] = []
        self._pictures: dict[QAction, str] = {}
        self._by_title: dict[str, QAction] = {}
        after_drags(self, self.refresh, document.changed)
        document.selected.connect(self.refresh)

    def add(
        self,
        menu: QMenu,
        text: str,
        run: Callable[[], object],
        shortcut: Shortcut = "",
        *,
        picture: str = "",
        when: Callable[[], object] | None = None,
        settles: bool = True,
        edits: bool = False,
    ) -> QAction:
        """Add a command. One that `edits` at once says so if it finds nothing to change."""

        def triggered() -> None:
            if settles:
                self._settle()
            _log.info("Command: %s", action.iconText())
            before = self._document.project
            with self._document.reporting():
                run()
                if edits and self._document.project is before:
                    self._document.told.emit(tr("There was nothing to change."))

        action = QAction(text, self._window)
        action.setShortcut(QKeySequence(shortcut))
        action.triggered.connect(triggered)
        menu.addAction(action)
        self._by_title[text] = action
        if when:
            self._conditions.append((action, when))
        if picture:
            self.picture(action, picture)
        return action

    def titled(self, *titles: str) -> list[QAction]:
        """The commands that have these titles in their menus."""
        return [self._by_title[title] for title in titles if title in self._by_title]

    def picture(self, action: QAction, name: str) -> None:
        self._pictures[action] = name
        action.setIcon(icon(name))

    def refresh(self) -> None:
        for action, applies in self._conditions:
            action.setEnabled(bool(applies()))

    def restyle(self) -> None:
        for action, name in self._pictures.items():
            action.setIcon(icon(name))
