"""The one filter that grid, graph and problems share, and the trains that it hides."""

from dataclasses import dataclass, replace
from datetime import date
from typing import Protocol

from zuglauf.common.catalogue.words import vehicle_spellings
from zuglauf.common.i18n import tr
from zuglauf.common.units import DAY
from zuglauf.core.analysis import Analysis
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.project import Project
from zuglauf.model.train import Train
from zuglauf.ui.selection import Selection, on_other_line
from zuglauf.ui.timetable.portions import end_names, shown_portions
from zuglauf.ui.undo_step import State

NO_LOCOMOTIVE = ""


def running_span_s(train: Train, timed_train: TimedTrain | None) -> tuple[int, int]:
    """When a train sets out and when it arrives. Its pins stand in for times that are not known."""
    times_s = [pin for call in train.calls for pin in call.pins]
    if timed_train and timed_train.train.anchor_s == train.anchor_s:
        ends = timed_train.departure_s(0), timed_train.arrival_s(timed_train.schedule.last)
        times_s += (time_s for time_s in ends if time_s is not None)
    return min(times_s), max(times_s)


def _directions(project: Project, train: Train, line_id: str | None) -> list[bool]:
    portions = shown_portions(project, train, line_id) if line_id else ()
    return [e.portion.reverse for e in portions or shown_portions(project, train, train.line_id)]


@dataclass(frozen=True)
class TrainFilter:
    """What a train must be to be shown. None asks for nothing."""

    text: str = ""
    category_id: str | None = None
    locomotive_id: str | None = None  # or NO_LOCOMOTIVE
    hours_s: tuple[int, int] | None = None  # under way at some time from the one to the other
    reverse: bool | None = None
    day: int | None = None  # on which it sets out
    on: date | None = None  # the one date that is shown; `day` is then its weekday

    def __bool__(self) -> bool:
        return self != TrainFilter()

    def within(self, project: Project) -> "TrainFilter":
        """The filter, less what it asks of a category or locomotive that is gone."""
        kept = self
        if self.category_id and self.category_id not in project.by_id:
            kept = replace(kept, category_id=None)
        if self.locomotive_id and self.locomotive_id not in project.by_id:
            kept = replace(kept, locomotive_id=None)
        return kept

    def passes(
        self,
        project: Project,
        train: Train,
        timed_train: TimedTrain | None,
        line_id: str | None = None,
    ) -> bool:
        """Its direction is that along `line_id` or, if it does not run there, along its first."""
        return (
            self.category_id in (None, train.category_id)
            and self.locomotive_id in (None, train.locomotive_id or NO_LOCOMOTIVE)
            and (self.reverse is None or self.reverse in _directions(project, train, line_id))
            and self._fits_text(project, train)
            and self._fits_time(project, train, timed_train)
        )

    def _fits_text(self, project: Project, train: Train) -> bool:
        if not (words := self.text.casefold().split()):
            return True
        names = [train.number, project.category(train.category_id).name]
        names += end_names(project, train)
        if train.locomotive_id:
            names += vehicle_spellings(project.locomotive(train.locomotive_id).name)
        about = " ".join([*names, "".join(train.number.split())]).casefold()
        return all(word in about for word in words)

    def _fits_time(self, project: Project, train: Train, timed_train: TimedTrain | None) -> bool:
        if self.day is None and self.hours_s is None:
            return True
        leaves_s, arrives_s = running_span_s(train, timed_train)
        if self.day is not None:
            dates = project.dates_of(train).later(leaves_s // DAY)
            if not (dates.has(self.on) if self.on else dates.weekdays >> self.day & 1):
                return False
        if self.hours_s is None:
            return True
        from_s, until_s = self.hours_s
        length_s = until_s - from_s + DAY * (until_s < from_s)
        return (leaves_s - from_s) % DAY <= length_s or (
            (from_s - leaves_s) % DAY <= arrives_s - leaves_s
        )


class Sifted(Protocol):
    """What a sieve has to know of the document."""

    @property
    def project(self) -> Project: ...
    @property
    def analysis(self) -> Analysis | None: ...
    @property
    def selection(self) -> Selection: ...
    @property
    def is_dragging(self) -> bool: ...


class Sieve:
    """A filter at work. A train once selected stays in view until the filter is applied anew.

    So no train vanishes while it is edited, and no hidden train is ever selected.
    """

    def __init__(self, wanted: TrainFilter) -> None:
        self.filter = wanted
        self.kept: set[str] = set()
        self._basis: tuple[Project, Analysis | None] | None = None
        self._failing: dict[object, frozenset[str]] = {}

    def hidden(self, now: Sifted, *, any_day: bool = False) -> frozenset[str]:
        return self._failing_now(now, any_day=any_day) - self.kept

    def shown_trains(self, now: Sifted) -> list[Train]:
        trains, hidden = now.project.trains_on(now.selection.line_id), self.hidden(now)
        return [train for train in trains if train.id not in hidden] if hidden else list(trains)

    def kept_trains(self, now: Sifted) -> list[Train]:
        failing = self._failing_now(now)
        return [train for train in self.shown_trains(now) if train.id in failing] if failing else []

    def keep_in_view(self, now: Sifted) -> bool:
        """Keep the selected trains in view, and say whether the filter would have hidden any."""
        self.filter = self.filter.within(now.project)
        hidden, chosen = self.hidden(now), now.selection.train_ids
        if self.filter:
            self.kept.update(chosen)
        return not hidden.isdisjoint(chosen)

    def on_other_line(self, now: Sifted, project: Project, line_id: str) -> Selection:
        """The selection as it goes over to another line, where the filter may hide other trains."""
        failing = self.failing(project, now.analysis, line_id, frozen=now.is_dragging)
        return on_other_line(now.selection, project, line_id, failing - self.kept)

    def _failing_now(self, now: Sifted, *, any_day: bool = False) -> frozenset[str]:
        basis = now.project, now.analysis, now.selection.line_id
        return self.failing(*basis, frozen=now.is_dragging, any_day=any_day)

    def exceptions_text(self, now: Sifted, after: State) -> list[str]:
        """A note on the trains that only their being newly selected brings into view."""
        project, line_id = after.project, after.selection.line_id
        chosen = (e for e in after.selection.train_ids if e not in now.selection.train_ids)
        new = [each for each in chosen if each not in self.kept] if self.filter else []
        failing = self.failing(project, now.analysis, line_id, frozen=False) if new else ()
        numbers = [project.train(each).number for each in new if each in failing]
        trains = ", ".join(numbers[:5] + ["…"] * (len(numbers) > 5))
        return [tr("Shown in spite of the filter: {trains}.", trains=trains)] if numbers else []

    def failing(
        self,
        project: Project,
        analysis: Analysis | None,
        line_id: str,
        *,
        frozen: bool,
        any_day: bool = False,
    ) -> frozenset[str]:
        """The ids of the trains that do not pass. While `frozen`, the last answer stands."""
        wanted = replace(self.filter, day=None, on=None) if any_day else self.filter
        if not wanted:
            return frozenset()
        old = self._basis
        if not (frozen or (old and old[0] is project and old[1] is analysis)):
            self._basis, self._failing = (project, analysis), {}
        if (key := (wanted, None if wanted.reverse is None else line_id)) not in self._failing:
            timed = analysis.timed_trains if analysis else None
            self._failing[key] = frozenset(
                train.id
                for train in project.trains
                if not wanted.passes(
                    project, train, timed.get(train.id) if timed else None, line_id
                )
            )
        return self._failing[key]
