"""A run that was recorded on a real train, to be laid over a computed one."""

import math
from dataclasses import dataclass, field
from itertools import pairwise

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.model.support.checks import check_name, check_position, check_range, new_id


@dataclass(frozen=True)
class Recording:
    """Times and the distances run until then. One whose train is gone is passed over."""

    name: str
    train_id: str
    times_s: tuple[float, ...] = field(repr=False)  # from its first point
    distances_m: tuple[float, ...] = field(repr=False)
    speeds_ms: tuple[float, ...] = field(default=(), repr=False)  # if they were recorded
    shift_m: float = 0.0  # how far beyond the train's origin its distance 0 lies
    scale: float = 1.0  # on its distances, for an odometer that errs
    id: str = field(default_factory=new_id)

    def __post_init__(self) -> None:
        check_name(self.name)
        check_position(self.shift_m)
        check_range(mark("The scale"), self.scale, 0.5, 2)
        count = len(self.times_s)
        check_range(mark("The number of points"), count, 2, 200_000)
        if len(self.distances_m) != count or len(self.speeds_ms) not in (0, count):
            raise ZuglaufError(tr("Each point of a recorded run needs a time and a distance."))
        if not all(map(math.isfinite, self.times_s + self.distances_m + self.speeds_ms)):
            raise ZuglaufError(tr("Each point of a recorded run needs a time and a distance."))
        if any(b <= a for a, b in pairwise(self.times_s)) or any(
            b < a for a, b in pairwise(self.distances_m)
        ):
            raise ZuglaufError(tr("The times and distances of a recorded run must rise."))
