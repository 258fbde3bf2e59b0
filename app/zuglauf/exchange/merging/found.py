"""What a reader found in a file."""

from dataclasses import dataclass, field
from typing import NamedTuple

from zuglauf.exchange.merging.listed import ListedTrain
from zuglauf.exchange.merging.network.links import Links
from zuglauf.exchange.merging.network.meetings import Meeting
from zuglauf.model.chainage import Chainage
from zuglauf.model.line import GradientPoint, Line
from zuglauf.model.network.junction import PlanPoint
from zuglauf.model.project import Project
from zuglauf.model.train import Load
from zuglauf.model.vehicles import EffortCurve, Locomotive, Vehicle


@dataclass(frozen=True)
class Formation:
    """A train that has no line and no times yet."""

    number: str
    locomotive: Locomotive
    load: Load
    goods: bool


class Ground(NamedTuple):
    """A ground line from a file, which is yet to be laid under a line."""

    name: str
    points: tuple[GradientPoint, ...]
    chainage: Chainage | None  # None: its distances count from the start of the line


@dataclass
class Imported:
    """All that readers have found in files, with their notes, before it joins a project."""

    lines: list[Line] = field(default_factory=list)
    ground: Ground | None = None
    vehicles: list[Vehicle] = field(default_factory=list)
    curve: tuple[str, EffortCurve] | None = None  # with a name for its locomotive
    formations: list[Formation] = field(default_factory=list)
    trains: list[ListedTrain] = field(default_factory=list)
    alignments: list[str] = field(default_factory=list)  # that the file offers, the one read first
    profiles: list[str] = field(default_factory=list)  # of that alignment, likewise
    notes: list[str] = field(default_factory=list)  # what was left out or assumed
    meetings: list[Meeting] = field(default_factory=list)  # of its own lines
    plan: list[PlanPoint] = field(default_factory=list)
    links: dict[str, Links] = field(default_factory=dict)  # of exported lines, by their ids
    surveyed: set[str] = field(default_factory=set)  # lines whose heights the file states
    whole: Project | None = None  # its lines, where the reader has joined them and laid trains
    is_exported: bool = False  # by Zuglauf, so that its lines have their own rules

    @property
    def without_heights(self) -> list[str]:
        """The lines that begin at nought only for want of a height."""
        at_nought = (line.id for line in self.lines if not line.profile[0].elevation_m)
        return [line_id for line_id in at_nought if line_id not in self.surveyed]
