"""The signs of a public timetable, and the key to those that one table uses."""

from collections.abc import Iterable
from string import ascii_lowercase

from zuglauf.common.i18n import tr
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.operation.dates import ALWAYS, Dates
from zuglauf.model.train import Call, StopKind
from zuglauf.sheets.job import Job
from zuglauf.sheets.operation import dates_at, in_words

ON_REQUEST = "×"


class Footnotes:
    """Dates get a letter and notes a figure, the same on every page."""

    def __init__(self, job: Job, timed_trains: Iterable[TimedTrain]) -> None:
        self._job, self._letters, self._figures = job, dict[Dates, str](), dict[str, str]()
        self._used = set[str]()
        for each in timed_trains:
            self.of_train(each)
        self._used.clear()

    def of_dates(self, dates: Dates) -> str:
        """Nothing for every day, or on a sheet of one date."""
        if dates == ALWAYS or self._job.analysis.on:
            return ""
        nth = len(self._letters)
        letter = self._letters.setdefault(dates, ascii_lowercase[nth % 26] * (nth // 26 + 1))
        self._used.add(letter)
        return letter

    def _of_note(self, note: str) -> str:
        if not note:
            return ""
        figure = self._figures.setdefault(note, f"{len(self._figures) + 1})")
        self._used.add(figure)
        return figure

    def of_train(self, timed_train: TimedTrain) -> str:
        letter = self.of_dates(dates_at(self._job.analysis.project, timed_train))
        return f"{letter} {self._of_note(timed_train.train.note)}".strip()

    def of_call(self, call: Call) -> str:
        sign = ON_REQUEST * (call.kind == StopKind.REQUEST)
        self._used.add(sign)
        return f"{sign} {self._of_note(call.note)}".strip()

    def key(self) -> list[str]:
        """What each sign means that was given out since the last key."""
        used, self._used, project = self._used, set(), self._job.analysis.project
        return [
            *(
                f"{s} = {in_words(project, dates)}"
                for dates, s in self._letters.items()
                if s in used
            ),
            *[f"{ON_REQUEST} = {tr('stops on request')}"] * (ON_REQUEST in used),
            *(f"{sign} {note}" for note, sign in self._figures.items() if sign in used),
        ]
