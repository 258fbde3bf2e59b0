"""The Trains menu, which is also the menu of the grid and of the train graph."""

from functools import partial

from PySide6.QtWidgets import QMainWindow, QMenu

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import (
    format_number,
    format_time,
    parse_count,
    parse_duration,
    parse_time,
)
from zuglauf.common.units import DAY, HOUR, MINUTE
from zuglauf.core.analysis.buffers import length_text
from zuglauf.core.timetable.retiming import Timer
from zuglauf.model.edits.project import put_trains
from zuglauf.model.edits.times import Event
from zuglauf.model.operation.links import Service
from zuglauf.model.train import Train
from zuglauf.ui.document import Document
from zuglauf.ui.recorded.commands import RecordedCommands
from zuglauf.ui.selection import Part, Place, Subject
from zuglauf.ui.timetable import clipboard, commands, service_commands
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
        of_trains = partial(actions.add, self, when=lambda: document.selection.train_ids)
        self.addSeparator()
        of_trains(tr("Duplicate"), partial(commands.duplicate, document), "Ctrl+D")
        of_trains(
            tr("Add return working"), partial(commands.add_return_working, document), "Ctrl+R"
        )
        of_trains(tr("Repeat at an interval…"), self._repeat)
        of_trains(tr("Find a slot…"), self._find_slot, "Ctrl+L")
        of_trains(tr("Fill a window…"), self._fill_window)
        self.addSeparator()
        of_trains(tr("Shift…"), self._shift)
        for text, run in (
            (tr("Stop everywhere"), partial(commands.set_stops, document, stop=True)),
            (tr("Run through"), partial(commands.set_stops, document, stop=False)),
            (tr("Pin all times"), partial(commands.pin_all, document)),
            (tr("Release all times"), partial(commands.release_all, document)),
        ):
            of_trains(text, run, edits=True)
        self.addSeparator()
        of_trains(tr("Delete train"), partial(commands.delete, document), "Ctrl+Del")
        of_trains(tr("Cut trains"), partial(clipboard.cut_trains, document))
        of_trains(tr("Copy trains"), partial(clipboard.copy_trains, document))
        actions.add(self, tr("Paste trains"), partial(clipboard.paste_trains, document))
        actions.add(
            self,
            tr("Select all trains"),
            document.select_all_trains,
            when=lambda: document.project.trains,
        )
        actions.add(
            self,
            tr("Select the whole service"),
            partial(service_commands.select_whole, document),
            when=lambda: service_commands.selected_services(document),
        )
        actions.add(
            self,
            tr("Gather into services"),
            partial(service_commands.gather, document),
            when=lambda: document.project.trains,
        )
        self.addSeparator()
        recorded = RecordedCommands(window, document)
        actions.add(
            self, tr("Lay a recorded run over…"), recorded.lay_over, when=lambda: document.train
        )
        actions.add(self, tr("Recorded runs…"), recorded.show, when=recorded.has_any)
        self.addSeparator()
        actions.add(self, tr("Calendars…"), self._edit_calendars)

    def lend_to(self, menu: QMenu) -> None:
        menu.addActions(self.actions())

    def _edit_calendars(self) -> None:
        from zuglauf.ui.calendars.dialog import CalendarDialog  # on use, for a quicker start

        CalendarDialog(self._window, self._document)

    def _repeat(self) -> None:
        document = self._document
        first = min(document.trains, key=lambda train: train.anchor_s)
        if len(chosen := service_commands.selected_services(document)) == 1 and all(
            train.member for train in document.trains
        ):
            service, apply = chosen[0], partial(service_commands.change_times, document, chosen[0])
            about = tr("Changes the service that train {train} is of.", train=first.number)
        else:
            service = Service(first.number, first.anchor_s, first.anchor_s + 3 * HOUR, HOUR)
            apply = partial(service_commands.repeat, document)
            about = tr("Makes a service of each selected train, whose trains are edited as one.")
        pinned = next(call for call in first.calls if call.pins)
        station = document.project.way(first).station(pinned.station_id).name
        times = tr("Times are those of {train} at {station}.", train=first.number, station=station)
        questions = (
            (f"{tr('Every')} [min]", format_number(service.every_s / MINUTE, 2), parse_duration),
            (tr("First train"), format_time(service.from_s), parse_time),
            (tr("Until"), format_time(service.until_s), parse_time),
            (tr("Number step"), str(service.number_step), parse_count),
        )
        ValuesDialog(
            self._window, tr("Repeat at an interval"), f"{about} {times}", questions, apply
        )

    def _shift(self) -> None:
        questions = [(f"{tr('Later by')} [min]", "10", parse_duration)]
        about = tr("Moves all times of the selected trains. A negative figure makes them earlier.")
        shift = partial(commands.shift, self._document)
        ValuesDialog(self._window, tr("Shift trains"), about, questions, shift)

    def _find_slot(self) -> None:
        from zuglauf.core.planning.pathing import find_slot, why_no_slot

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
            leaves = format_time(self._leaves_s(found))
            note = tr("Train {train} leaves at {time}.", train=found.number, time=leaves)
            self._add(title, [found], note)

        about = tr(
            "Adds a train like {train} on the free slot that arrives earliest.", train=like.number
        )
        questions: list[Question] = [
            _time_question(tr("Leaving after"), self._leaves_s(like)),
            (tr("Move this train there instead"), False),
        ]
        ValuesDialog(self._window, title, self._with_buffer(about), questions, find)

    def _fill_window(self) -> None:
        from zuglauf.core.planning.pathing import fill_window, why_no_slot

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
            self._add(title, found, tr("Trains added: {count}.", count=len(found)))

        about = tr("Adds as many trains like {train} as can leave in this time.", train=like.number)
        questions = (
            _time_question(tr("From"), self._leaves_s(like)),
            _time_question(tr("Until"), self._leaves_s(like) + 3 * HOUR),
        )
        ValuesDialog(self._window, title, self._with_buffer(about), questions, fill)

    def _with_buffer(self, about: str) -> str:
        if not (least_s := self._document.project.study.least_buffer_s):
            return about
        return f"{about} {tr('The least buffer of {least} is kept.', least=length_text(least_s))}"

    def _leaves_s(self, train: Train) -> int:
        return Timer(self._document.project).leaves_s(train)

    def _add(self, label: str, trains: list[Train], note: str) -> None:
        """Put trains in the slots that were found, which are free only for them alone."""
        document, train, ids = self._document, trains[0], tuple(each.id for each in trains)
        project = put_trains(document.project, *trains)
        document.edit(label, project, Subject(Part.TRAIN), ids, notes=[note], alone=True)
        for shown in shown_portions(document.project, train, document.line.id)[:1]:
            place, time_s = shown.portion.start, train.anchor_s
            if shown.joins:
                times = Timer(document.project).times(train).at
                time_s = times[Event(shown.visits[place], arrival=False)] or time_s
            position_m = document.line.stations[place].position_m
            document.located.emit(Place(((position_m, position_m),), time_s))
