"""The Trains menu, which is also the menu of the grid and of the train graph."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QMainWindow, QMenu

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_time, parse_count, parse_duration, parse_time
from zuglauf.common.units import DAY, HOUR
from zuglauf.core.planning.pathing import fill_window, find_slot, why_no_slot
from zuglauf.core.timetable.retiming import Timer
from zuglauf.model.edits import trains as edit_trains
from zuglauf.model.edits.times import Event
from zuglauf.model.train import Train
from zuglauf.ui.calendars.dialog import CalendarDialog
from zuglauf.ui.document import Document
from zuglauf.ui.selection import Place
from zuglauf.ui.timetable import clipboard, commands
from zuglauf.ui.timetable.portions import shown_portions
from zuglauf.ui.widgets.dialogs import in_background
from zuglauf.ui.widgets.forms.dialog import Question, ValuesDialog
from zuglauf.ui.window.actions import Actions


def _time_question(label: str, time_s: int) -> Question:
    return label, format_time(time_s % DAY, seconds=False), parse_time


class TrainMenu(QMenu):
    """The commands that add trains and edit the selected ones."""

    def __init__(self, window: QMainWindow, document: Document, actions: Actions) -> None:
        super().__init__(tr("&Trains"), window)
        self._window, self._document = window, document
        self.new_train = actions.add(
            self, tr("New train"), partial(commands.add_train, document), "Ctrl+T", picture="train"
        )
        actions.add(
            self,
            tr("New train, return direction"),
            partial(commands.add_train, document, reverse=True),
            "Ctrl+Shift+T",
        )
        groups: list[list[tuple[str, Callable[[], object], str]]] = [
            [
                (tr("Duplicate"), partial(commands.duplicate, document), "Ctrl+D"),
                (
                    tr("Add return working"),
                    partial(commands.add_return_working, document),
                    "Ctrl+R",
                ),
                (tr("Repeat at an interval…"), self._repeat, ""),
                (tr("Find a slot…"), self._find_slot, "Ctrl+L"),
                (tr("Fill a window…"), self._fill_window, ""),
            ],
            [
                (tr("Shift…"), self._shift, ""),
                (tr("Stop everywhere"), partial(commands.set_stops, document, stop=True), ""),
                (tr("Run through"), partial(commands.set_stops, document, stop=False), ""),
                (tr("Pin all times"), partial(commands.pin_all, document), ""),
                (tr("Release all times"), partial(commands.release_all, document), ""),
            ],
            [
                (tr("Delete train"), partial(commands.delete, document), "Ctrl+Del"),
                (tr("Cut trains"), partial(clipboard.cut_trains, document), ""),
                (tr("Copy trains"), partial(clipboard.copy_trains, document), ""),
            ],
        ]
        for group in groups:
            self.addSeparator()
            for text, run, shortcut in group:
                actions.add(self, text, run, shortcut, when=lambda: document.selection.train_ids)
        actions.add(self, tr("Paste trains"), partial(clipboard.paste_trains, document))
        actions.add(self, tr("Select all trains"), document.select_all_trains)
        self.addSeparator()
        actions.add(self, tr("Calendars…"), partial(CalendarDialog, window, document))

    def lend_to(self, menu: QMenu) -> None:
        menu.addActions(self.actions())

    def _repeat(self) -> None:
        document, title = self._document, tr("Repeat at an interval")

        def repeat(every_s: int, count: int) -> None:
            taken, copies = commands.numbers(document), []
            for train in document.trains:
                copies += edit_trains.repeats(train, every_s, count, taken)
                taken.update(copy.number for copy in copies)
            commands.put_train(document, title, *copies)

        questions = (
            (f"{tr('Every')} [min]", "60", parse_duration),
            (tr("Further trains"), "3", parse_count),
        )
        about = tr("Adds copies of the selected trains, numbered on in twos.")
        ValuesDialog(self._window, title, about, questions, repeat)

    def _shift(self) -> None:
        questions = [(f"{tr('Later by')} [min]", "10", parse_duration)]
        about = tr("Moves all times of the selected trains. A negative figure makes them earlier.")
        shift = partial(commands.shift, self._document)
        ValuesDialog(self._window, tr("Shift trains"), about, questions, shift)

    def _find_slot(self) -> None:
        document, like, title = self._document, self._document.trains[0], tr("Find a slot")

        def find(after_s: int, move: bool) -> None:  # noqa: FBT001 (the answers, in order)
            analysis = document.current_analysis()

            def search(_: object) -> Train | None:
                return find_slot(analysis, like, after_s, instead=move)

            found = in_background(self._window, tr("Searching…"), search, may_cancel=False)
            if found is None:
                raise ZuglaufError(
                    why_no_slot(analysis, like) or tr("No slot is free within a day.")
                )
            self._add(title, [found])
            document.told.emit(
                tr(
                    "Train {train} leaves at {time}.",
                    train=found.number,
                    time=format_time(self._leaves_s(found)),
                )
            )

        about = tr(
            "Adds a train like {train} on the free path that arrives earliest.", train=like.number
        )
        questions: list[Question] = [
            _time_question(tr("Leaving after"), self._leaves_s(like)),
            (tr("Move this train there instead"), False),
        ]
        ValuesDialog(self._window, title, about, questions, find)

    def _fill_window(self) -> None:
        document, like, title = self._document, self._document.trains[0], tr("Fill a window")

        def fill(from_s: int, until_s: int) -> None:
            until_s += DAY * (until_s < from_s)
            analysis = document.current_analysis()
            work = partial(fill_window, analysis, like, from_s, until_s)
            if (found := in_background(self._window, tr("Searching…"), work)) is None:
                return
            if not found:
                raise ZuglaufError(
                    why_no_slot(analysis, like) or tr("No slot is free in this window.")
                )
            self._add(title, found)
            document.told.emit(tr("Trains added: {count}.", count=len(found)))

        about = tr("Adds as many trains like {train} as can leave in this time.", train=like.number)
        questions = (
            _time_question(tr("From"), self._leaves_s(like)),
            _time_question(tr("Until"), self._leaves_s(like) + 3 * HOUR),
        )
        ValuesDialog(self._window, title, about, questions, fill)

    def _leaves_s(self, train: Train) -> int:
        return Timer(self._document.project).leaves_s(train)

    def _add(self, label: str, trains: list[Train]) -> None:
        commands.put_train(self._document, label, *trains, select=True)
        document, train = self._document, trains[0]
        for shown in shown_portions(document.project, train, document.line.id)[:1]:
            place, time_s = shown.portion.start, train.anchor_s
            if shown.joins:
                times = Timer(document.project).times(train).at
                time_s = times[Event(shown.visits[place], arrival=False)] or time_s
            position_m = document.line.stations[place].position_m
            document.located.emit(Place(((position_m, position_m),), time_s))
