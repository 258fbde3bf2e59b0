"""What the line in view has of a train's run, and the words for where it comes from and goes."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from zuglauf.common.i18n import tr
from zuglauf.model.network.course import Course, Portion
from zuglauf.model.network.path import Path
from zuglauf.model.network.side_lines import SideLine
from zuglauf.model.network.topology import Network
from zuglauf.model.project import Project
from zuglauf.model.train import Train


@dataclass(frozen=True, eq=False)
class ShownPortion:
    """A portion that runs along the line in view. Trains of one path share it."""

    portion: Portion
    run: Course
    nth: int  # among those of its run
    bounds: tuple[int, int]  # see `far_ends`

    @cached_property
    def visits(self) -> dict[int, str]:
        """The run's visits in running order, by the index of their station on the line."""
        indices = range(self.portion.first, self.portion.last + 1)
        return {self.portion.place_of(index): self.run.visits[index] for index in indices}

    @cached_property
    def turns(self) -> frozenset[str]:
        """The visits at which it reverses."""
        portion = self.portion
        within = (index for index in self.run.turns if portion.first <= index <= portion.last)
        return frozenset(self.run.visits[index] for index in within)

    @property
    def sense(self) -> int:
        return -1 if self.portion.reverse else 1

    @property
    def joins(self) -> bool:
        """Whether the train has run before it."""
        return self.portion.first > 0

    @property
    def leaves(self) -> bool:
        """Whether the train runs on after it."""
        return self.portion.last < len(self.run.visits) - 1

    @property
    def end(self) -> int:
        """The index on the line of its last station."""
        return self.portion.place_of(self.portion.last)

    def begins_after(self, place: int) -> bool:
        return self.sense * (place - self.portion.start) < 0


def shown_portions(project: Project, train: Train, line_id: str) -> tuple[ShownPortion, ...]:
    """In running order: two for a train that comes back, none for one that only touches."""
    return _shown_portions(project.network, train.path, project.course(line_id))


@lru_cache(maxsize=1024)
def _shown_portions(network: Network, path: Path, along: Course) -> tuple[ShownPortion, ...]:
    run = network.exactly(path)
    assert run is not None
    every, last = network.portions(run, along), len(run.visits) - 1
    return tuple(
        ShownPortion(portion, run, nth, far_ends(portion, every, run.turns, last))
        for nth, portion in enumerate(each for each in every if not each.touches_only)
    )


def far_ends(
    portion: Portion, every: Sequence[Portion], turns: Sequence[int], last: int
) -> tuple[int, int]:
    """The stations of its run that a portion is said to be from, and to be bound for.

    They are the run's ends; but on a side where it comes to the line again, where it turns back.
    """
    behind = [each for each in turns if each < portion.first]
    ahead = [each for each in turns if each > portion.last]
    was_here = behind and any(each.first < portion.first for each in every)
    comes_back = ahead and any(each.last > portion.last for each in every)
    return behind[-1] if was_here else 0, ahead[0] if comes_back else last


def visits_to(project: Project, train: Train, line_id: str, station_id: str) -> list[str]:
    """Each time that a train comes to a station of a line or a corridor."""
    place, run = project.course(line_id).index[station_id], project.network.exactly(train.path)
    indices = {portion.index_at(place) for portion in project.portions(train, line_id)}
    return [visit for index, visit in enumerate(run.visits if run else ()) if index in indices]


def end_names(project: Project, train: Train) -> tuple[str, str]:
    """Those of a train's origin and destination."""
    path = train.path
    first, last = project.line(path.line_id), project.line(path.line_ids[-1])
    return first.station(path.origin_id).name, last.station(path.destination_id).name


def from_text(station: str) -> str:
    return tr("from {station}", station=station)


def to_text(station: str) -> str:
    return tr("to {station}", station=station)


def side_line_text(side_line: SideLine) -> str:
    return f"{side_line.name}, {to_text(side_line.towards)}"


def junction_text(station: str, side_lines: Iterable[SideLine]) -> str:
    head = tr("{station} is a junction with:", station=station)
    return "\n".join([head, *map(side_line_text, side_lines)])
