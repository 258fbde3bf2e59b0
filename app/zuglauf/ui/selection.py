"""The one selection that all views share."""

from dataclasses import dataclass
from enum import Enum, auto

from zuglauf.model.line import Band


class Part(Enum):
    """The kinds of thing that can be selected."""

    LINE = auto()
    PROJECT = auto()
    POINTS = auto()
    GRADIENT = auto()
    STATION = auto()
    STRETCH = auto()
    PIECE = auto()  # a calculation section of the tabular method
    TRAIN = auto()
    VEHICLE = auto()


@dataclass(frozen=True)
class Subject:
    """What the Properties panel shows."""

    part: Part = Part.LINE
    id: str = ""  # of a station or vehicle; with a train, of the station whose call is meant
    indices: tuple[int, ...] = ()  # of points, a gradient or a stretch, which have no ids
    band: Band = Band.CURVES
    reverse: bool = False  # of a piece, with a position that lies in it
    position_m: float = 0.0

    @property
    def index(self) -> int:
        return self.indices[0]


@dataclass(frozen=True)
class Selection:
    """The current line, the subject and the selected trains.

    The trains stay selected while the line is edited, so that their speed curve stays.
    """

    line_id: str
    subject: Subject = Subject()
    train_ids: tuple[str, ...] = ()


@dataclass(frozen=True)
class Place:
    """What one view points out to the others: stretches of the line, and perhaps a time.

    A stretch may have no length.
    """

    spans_m: tuple[tuple[float, float], ...] = ()
    time_s: float | None = None

    @property
    def middle_m(self) -> float:
        return sum(self.spans_m[0]) / 2
