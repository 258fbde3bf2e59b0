"""A project that is proposed and not yet applied, for views to draw over the present one."""

from dataclasses import dataclass
from datetime import date

from zuglauf.core.analysis import Analyser, Analysis
from zuglauf.model.project import Project


@dataclass(frozen=True, eq=False)
class Preview:
    """A proposal's results, and how its trains differ from the present ones."""

    analysis: Analysis
    changed_ids: tuple[str, ...]  # trains that are new, or not as they were
    caption: str = ""

    @property
    def project(self) -> Project:
        return self.analysis.project


def preview_of(
    proposed: Project, present: Project, known: Analysis | None, on: date | None, caption: str
) -> Preview:
    """Work out a proposal, from what is `known` of the present project."""
    before = set(present.trains)
    changed = tuple(train.id for train in proposed.trains if train not in before)
    return Preview(Analyser(known).analyse(proposed, on), changed, caption)
