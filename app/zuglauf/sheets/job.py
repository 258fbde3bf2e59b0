"""What is to be printed, with the settings resolved against the project."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.notation import format_typed_date
from zuglauf.common.progress import Progress
from zuglauf.core.analysis import Analysis, LineResult
from zuglauf.core.planning.group_words import describe, with_remark
from zuglauf.core.planning.problem_groups import Group, accepted_groups, of_trains
from zuglauf.core.traffic.pattern import TimedTrain
from zuglauf.model.line import Line
from zuglauf.model.sheet_settings import (
    PAPERS_MM,
    SHEET_NAMES,
    Orientation,
    SheetKind,
    SheetSettings,
)
from zuglauf.sheets.paper.frame import MOST_WARNINGS, Frame
from zuglauf.sheets.paper.page import Page

# A form is enlarged with its paper. These sheets use most of a larger one to show more.
_GROWTH = {
    SheetKind.PROFILE: 0.25,
    SheetKind.GRAPH: 0.25,
    SheetKind.PUBLIC: 0.5,
    SheetKind.COLUMNS: 0.5,
}

_MOST_NOTES, _MOST_NOTED_LETTERS = 8, 1400  # more would leave a small page no room

# A sheet's pages, under the name that it has in a table of contents.
Sheet = tuple[str, list[Page]]


class NothingToPrintError(ZuglaufError):
    """A sheet would be empty. A book leaves such a sheet out."""


@dataclass(frozen=True)
class Job:
    """One order to print: a line, its results, and the settings that choose among them."""

    analysis: Analysis
    line: Line
    settings: SheetSettings
    progress: Progress

    @property
    def result(self) -> LineResult:
        return self.analysis.lines[self.line.id]

    @property
    def railway(self) -> str:
        return self.settings.railway or self.analysis.project.name

    @cached_property
    def chosen(self) -> list[TimedTrain]:
        ids = self.settings.train_ids
        return [each for each in self.result.running if ids is None or each.train.id in ids]

    def timed_trains(self) -> list[TimedTrain]:
        if not self.chosen:
            raise NothingToPrintError(
                tr("No train is chosen.")
                if self.result.running
                else tr("The line has no trains to print.")
            )
        return self.chosen

    def imprint(self) -> list[str]:
        settings = self.settings
        valid = (
            [tr("Valid from {date}", date=format_typed_date(settings.valid_from))]
            if settings.valid_from
            else []
        )
        return valid + [tr("Prepared by {author}", author=settings.author)] * bool(settings.author)

    def paper(self, kind: SheetKind, *, wide: bool) -> tuple[float, float, float]:
        """The paper's width, height and zoom.

        `wide` is what suits the sheet, unless the user has chosen.
        """
        short, long = PAPERS_MM[self.settings.paper]
        chosen = self.settings.orientation
        wide = wide if chosen == Orientation.AUTOMATIC else chosen == Orientation.LANDSCAPE
        times_a4 = short / PAPERS_MM["A4"][0]
        zoom = times_a4 ** (_GROWTH.get(kind, 1.0) if times_a4 > 1 else 0.5)
        return (long, short, zoom) if wide else (short, long, zoom)

    @cached_property
    def _accepted(self) -> list[Group]:
        return accepted_groups(self.analysis, self.line.id)

    def accepted_notes(self, trains: Sequence[TimedTrain], *, of_the_line: bool) -> list[str]:
        """The accepted problems of these trains, and perhaps of the line, with their remarks."""
        if not self._accepted:
            return []
        ids = {each.train.id for each in trains}
        wanted = of_trains(ids, and_the_line=of_the_line)(self._accepted[0].source)
        groups = [g for each in self._accepted if len(g := each.only(wanted))]
        if sum(map(len, groups)) <= MOST_WARNINGS:
            groups = [group.member(nth) for group in groups for nth in range(len(group))]
        notes = list[str]()
        for group in groups:
            problem = with_remark(describe(group), group.remark or "")
            note = tr("Accepted: {problem}", problem=problem)
            letters = len(note) + sum(map(len, notes))
            if notes and (len(notes) == _MOST_NOTES or letters > _MOST_NOTED_LETTERS):
                return [*notes, tr("More problems than these have been accepted.")]
            notes.append(note)
        return notes

    def frame(
        self,
        kind: SheetKind,
        title: str,
        details: Sequence[str] = (),
        trains: Sequence[TimedTrain] = (),
        *,
        wide: bool = False,
    ) -> Frame:
        """The frame for a sheet's pages, which warns of any error of these `trains`.

        What has been accepted is a note instead.
        """
        warnings: dict[str, None] = {}
        for timed_train in trains:
            if len(warnings) <= MOST_WARNINGS and self.analysis.has_error(timed_train.train.id):
                errors = self.analysis.errors_of(timed_train.train.id, MOST_WARNINGS + 1)
                warnings |= dict.fromkeys(error.message for error in errors)
        notes = self.accepted_notes(trains, of_the_line=kind == SheetKind.PROFILE)
        imprint = " · ".join([*self.imprint(), "Zuglauf"])
        paper, name = self.paper(kind, wide=wide), tr(SHEET_NAMES[kind])
        return Frame(
            paper, self.railway, name, title, details, list(warnings), imprint, notes=notes
        )
