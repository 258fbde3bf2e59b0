"""The selected train's recorded runs, leg by leg. It stays open beside the window."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtGui import QAction, QGuiApplication, QKeySequence
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QLabel,
    QLineEdit,
    QPushButton,
    QSizePolicy,
    QWidget,
)

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.measures import Quantity
from zuglauf.common.notation import as_typed
from zuglauf.core.recorded import words
from zuglauf.core.recorded.comparison import Comparison, compare
from zuglauf.core.recorded.laying import fitted
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.exchange.syntax.cells import defused
from zuglauf.exchange.syntax.notes import Loss, in_brief
from zuglauf.model.edits.operation.recordings import put_recording, recordings_of, remove_recording
from zuglauf.model.traction.recording import Recording
from zuglauf.ui.document import Document
from zuglauf.ui.scheduler import Urgency
from zuglauf.ui.widgets.cell_table import Cell
from zuglauf.ui.widgets.dialogs import choose_file
from zuglauf.ui.widgets.forms.setting import lay_out
from zuglauf.ui.widgets.live import Trailing
from zuglauf.ui.widgets.look import colour_label, plain_label, theme
from zuglauf.ui.widgets.text_table import TextTable

_SCALE = Quantity(decimals=5)


class RecordedDialog(QDialog):
    """Shows the differences of one recording, and lets the user move or remove it."""

    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._document = document
        self._read_notes: dict[str, list[str]] = {}  # by recording, from when it was read
        self.choice, self.shift, self.scale = QComboBox(), QLineEdit(), QLineEdit()
        self.choice.setAccessibleName(tr("Recorded run"))
        self.choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.choice.setMaximumWidth(240)
        for entry, name, field in (
            (self.shift, tr("Begins beyond the origin"), "shift_m"),
            (self.scale, tr("Scale of distances"), "scale"),
        ):
            entry.setAccessibleName(name)
            entry.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 11))
            entry.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
            entry.editingFinished.connect(partial(self._try, partial(self._take, entry, field)))
        buttons = [
            self._button(tr("Fit to the stops"), self._fit),
            self._button(tr("Copy"), self._copy),
            self._button(tr("Export…"), self._export),
            self._button(tr("Remove"), self._remove),
        ]
        self._controls = [self.choice, self.shift, self.scale, *buttons]
        self.table, self._unit = TextTable(tr("Differences by leg")), plain_label()
        self.complaint, self.warnings, self.notes = (plain_label(wrap=True) for _ in range(3))
        for label in (self.complaint, self.warnings, self.notes):
            label.setContentsMargins(6, 2, 6, 2)
        row: list[QWidget | str | None] = [self.choice, self.shift.accessibleName(), self.shift]
        row += [self._unit, self.scale.accessibleName(), self.scale, *buttons, None]
        lay_out(self, row, self.table, self.complaint, self.warnings, self.notes)
        self.complaint.hide()
        signals = document.analysed, document.selected, self.choice.activated
        self._live = Trailing(self, self._refresh, *signals, urgency=Urgency.IN_A_PAUSE)
        self.addActions([each for each in window.findChildren(QAction) if _is_history(each)])
        self.resize(min(1280, window.width() - 40), 300)

    def bring_up(self, recording_id: str | None = None, notes: list[str] | None = None) -> None:
        """Show it, perhaps with a recording that has just been read."""
        if recording_id:
            self._read_notes[recording_id] = notes or []
        if not self.isVisible() and (window := self.parentWidget()):  # clear of the speed lane
            self.move(window.geometry().left() + 20, window.geometry().top() + 20)
        self._list(recording_id)
        self.show()
        self.raise_()
        self._live.now()

    def _button(self, text: str, run: Callable[[Recording], None]) -> QPushButton:
        button = QPushButton(text)
        button.setAutoDefault(False)
        button.clicked.connect(lambda: self._try(run))
        return button

    def _try(self, run: Callable[[Recording], None]) -> None:
        if recording := self._recording:
            try:
                run(recording)
            except ZuglaufError as error:
                _say(self.complaint, str(error))
                colour_label(self.complaint, theme().error)
                self._show_placing(recording)

    @property
    def _recordings(self) -> list[Recording]:
        train = self._document.train
        return recordings_of(self._document.project, train.id) if train else []

    @property
    def _recording(self) -> Recording | None:
        return next((e for e in self._recordings if e.id == self.choice.currentData()), None)

    @property
    def _distance(self) -> Quantity:
        return self._document.line.measures.distance

    def _schedule(self, recording: Recording) -> Schedule:
        return self._document.current_analysis().timed_trains[recording.train_id].schedule

    def _list(self, wanted: str | None = None) -> None:
        wanted = wanted or self.choice.currentData()
        self.choice.clear()
        for each in self._recordings:
            self.choice.addItem(each.name, each.id)
        self.choice.setCurrentIndex(max(self.choice.findData(wanted), 0))

    def _show_placing(self, recording: Recording | None) -> None:
        self._unit.setText(self._distance.unit)
        if not self.shift.isModified():
            self.shift.setText(self._distance.figure(recording.shift_m) if recording else "")
        if not self.scale.isModified():
            self.scale.setText(_SCALE.figure(recording.scale) if recording else "")

    def _refresh(self) -> None:
        document, analysis = self._document, self._document.whole_analysis
        self._list()
        recording, train = self._recording, document.train
        title = tr("Recorded runs")
        self.setWindowTitle(f"{title} – {train.number}" if train else title)
        for control in self._controls:
            control.setEnabled(recording is not None)
        self._show_placing(recording)
        _say(self.complaint, "")
        timed_train = analysis.timed_trains.get(train.id) if analysis and train else None
        if recording and timed_train:
            read = self._read_notes.get(recording.id, [])
            self._show(compare(recording, timed_train.schedule), in_brief(read))
        else:
            self._show(Comparison([], []), [tr("Select a train that has a recorded run.")])

    def _show(self, comparison: Comparison, notes: list[str]) -> None:
        measures = self._document.line.measures
        heads = [_in_two_lines(name, unit) for name, unit in words.heads(measures)]
        rows = [
            [Cell(str(e), bold=nth == len(comparison.legs), left=isinstance(e, str)) for e in row]
            for nth, row in enumerate(words.rows(comparison, measures))
        ]
        self.table.show_rows(heads, rows, stale=self._document.is_stale)
        self.table.fit_columns()
        losses = [note for note in notes if isinstance(note, Loss)]
        _say(self.warnings, " ".join([*comparison.warnings, *losses]))
        colour_label(self.warnings, theme().warning)
        _say(self.notes, " ".join(note for note in notes if note not in losses))

    def _put(self, recording: Recording) -> None:
        _say(self.complaint, "")
        project = put_recording(self._document.project, recording)
        self._document.edit(tr("Move a recorded run"), project)

    def _take(self, entry: QLineEdit, field: str, recording: Recording) -> None:
        if entry.isModified():
            entry.setModified(False)
            with at_place(entry.accessibleName()), as_typed():
                if field == "scale":
                    self._put(replace(recording, scale=_SCALE.parse(entry.text())))
                else:
                    self._put(replace(recording, shift_m=self._distance.parse(entry.text())))

    def _fit(self, recording: Recording) -> None:
        self._put(fitted(recording, self._schedule(recording).journey))

    def _remove(self, recording: Recording) -> None:
        project = remove_recording(self._document.project, recording.id)
        self._document.edit(tr("Remove a recorded run"), project)

    def _copy(self, recording: Recording) -> None:
        measures = self._document.line.measures
        rows = words.rows(compare(recording, self._schedule(recording)), measures)
        lines = [words.flat_heads(measures), *([defused(str(e)) for e in row] for row in rows)]
        QGuiApplication.clipboard().setText("".join("\t".join(line) + "\n" for line in lines))

    def _export(self, recording: Recording) -> None:
        from zuglauf.exchange.writing import write_table  # on use, for a quicker start

        title = tr("Differences by leg")
        filters = ["XLSX (*.xlsx)", "CSV (*.csv)"]
        if path := choose_file(self, title, filters, f"{recording.name} – {title}"):
            comparison = compare(recording, self._schedule(recording))
            rows = words.cells(comparison, self._document.line.measures)
            write_table(path, title, [*rows, *([each] for each in comparison.warnings)])


def _is_history(action: QAction) -> bool:
    """Whether it is Undo or Redo, whose keys must work from here too."""
    keys = QKeySequence.StandardKey
    history = QKeySequence.keyBindings(keys.Undo) + QKeySequence.keyBindings(keys.Redo)
    return any(each in history for each in action.shortcuts())


def _in_two_lines(name: str, unit: str) -> str:
    first, _, rest = name.partition(" ")
    return f"{first}\n{rest} [{unit}]".replace("\n ", "\n") if unit else name


def _say(label: QLabel, text: str) -> None:
    label.setText(text)
    label.setVisible(bool(text))
