"""The Trains menu's commands for recorded runs."""

from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import tr
from zuglauf.model.edits.operation.recordings import put_recording, recordings_of
from zuglauf.model.support.checks import free_name
from zuglauf.model.traction.recording import Recording
from zuglauf.ui.document import Document
from zuglauf.ui.widgets.dialogs import choose_file, in_background

if TYPE_CHECKING:
    from zuglauf.ui.recorded.dialog import RecordedDialog


class RecordedCommands:
    """Lays recorded runs over the selected train, and shows their differences."""

    def __init__(self, window: QWidget, document: Document) -> None:
        self._window, self._document = window, document

    @cached_property
    def _dialog(self) -> "RecordedDialog":
        from zuglauf.ui.recorded.dialog import RecordedDialog  # on use, for a quicker start

        return RecordedDialog(self._window, self._document)

    def has_any(self) -> bool:
        ids = self._document.selection.train_ids
        return bool(ids and recordings_of(self._document.project, ids[0]))

    def show(self) -> None:
        self._dialog.bring_up()

    def lay_over(self) -> None:
        from zuglauf.core.recorded.laying import laid_over
        from zuglauf.exchange.formats.recorded.reader import PATTERNS
        from zuglauf.exchange.reading import read_recorded_run

        document, title = self._document, tr("Lay a recorded run over")
        train, notes = document.trains[0], list[str]()
        if not (path := choose_file(self._window, title, [f"{tr('Recorded runs')} ({PATTERNS})"])):
            return
        journey = document.current_analysis().timed_trains[train.id].schedule.journey

        def read(_: object) -> Recording:
            log = read_recorded_run(path, notes)
            with at_place(path):
                return laid_over(log, train.id, journey, notes)

        if recording := in_background(self._window, tr("Reading…"), read, may_cancel=False):
            taken = {each.name for each in recordings_of(document.project, train.id)}
            recording = replace(recording, name=free_name(recording.name, taken))
            document.edit(title, put_recording(document.project, recording))
            document.profile_wanted.emit()
            self._dialog.bring_up(recording.id, notes)
