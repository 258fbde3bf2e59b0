"""Problems of particular trains that are neither a pattern's finding nor a conflict."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import date
from functools import cached_property
from typing import NamedTuple

from zuglauf.common.units import DAY
from zuglauf.core.support.problems import Kind, Problem, Severity
from zuglauf.core.traffic.ledger import OPEN, Ledger, with_dates
from zuglauf.model.operation.date_words import dates_text
from zuglauf.model.operation.dates import ALWAYS, Dates
from zuglauf.model.project import Project


class TrainProblem(NamedTuple):
    """Something wrong with one train or two, at one place and on some dates."""

    kind: Kind
    severity: Severity
    train_ids: tuple[str, ...]  # the first comes to the place
    line_id: str  # a stored line, and a position on it
    position_m: float
    place: str  # what an acceptance knows it by: ids, which outlast edits elsewhere
    words: Callable[[], str]  # a sentence, in the language of the moment; the dates are added
    time_s: float | None = None  # from the midnight of its dates
    extent: float = 0.0  # how bad it is; more is worse
    dates: Dates = ALWAYS  # none at all for one that is of no date in particular

    @property
    def accepted_as(self) -> str:
        """Its place in an acceptance. Of two trains, it is a worse one on further dates."""
        is_dated = not self.dates.is_empty and len(self.train_ids) == 2
        return with_dates(self.place, self.dates) if is_dated else self.place

    def entry_in(self, ledger: Ledger) -> int:
        """The number of the acceptance that covers it, or OPEN."""
        return ledger.of_trains(self.kind, self.place, self.train_ids, self.extent, self.dates)

    def is_on(self, day: date) -> bool:
        later = self.dates.later(int((self.time_s or 0) // DAY))
        return self.dates.is_empty or self.dates.has(day) or later.has(day)

    def worded(self, project: Project) -> Problem:
        message = self.words()
        if self.dates != ALWAYS and not self.dates.is_empty:
            message += f" ({dates_text(self.dates, project.calendars)})"
        where = self.line_id, self.train_ids, self.position_m
        return Problem(self.kind, self.severity, *where, message, self.time_s, self.extent)


class TrainProblems:
    """All of a project's, or those of one date."""

    def __init__(self, found: Iterable[TrainProblem], ledger: Ledger, on: date | None) -> None:
        self.every = [each for each in found if on is None or each.is_on(on)]  # accepted or not
        still = [e for e in self.every if not ledger.entries or e.entry_in(ledger) == OPEN]
        self.errors = [each for each in still if each.severity == Severity.ERROR]
        self.warnings = [each for each in still if each.severity != Severity.ERROR]

    @cached_property
    def _by_train(self) -> Mapping[str, Sequence[TrainProblem]]:
        found: dict[str, list[TrainProblem]] = {}
        for each in (*self.errors, *self.warnings):
            for train_id in set(each.train_ids):
                found.setdefault(train_id, []).append(each)
        return found

    def of(self, train_id: str) -> Sequence[TrainProblem]:
        """The open ones that name a train, errors first."""
        return self._by_train.get(train_id, ())

    def errors_of(self, train_id: str) -> list[TrainProblem]:
        return [each for each in self.of(train_id) if each.severity == Severity.ERROR]
