"""A run that keeps its time by a cap on its speed, which it exceeds only to gather momentum."""

import numpy as np

from zuglauf.core.driving.optimum.cells import (
    LENGTH,
    MOST_LOSS,
    SECTION,
    Grid,
    add_up_times,
    is_fixed,
    pulling_gain,
)
from zuglauf.core.running.motion.tables import Arrays
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.compiling import compiled, inner


@compiled
def capped_heads(arrays: Arrays, allowed_s: Floats, halvings: int) -> Floats:
    """The heads of the run in which each section has the cap that uses its time."""
    grid, count = Grid(*arrays), len(allowed_s)
    heads, times = np.zeros(len(grid.ceilings)), np.zeros(count)
    low, high, caps = np.zeros(count), np.zeros(count), np.zeros(count)
    for i in range(len(grid.cells)):
        section = int(grid.cells[i, SECTION])
        high[section] = max(high[section], grid.ceilings[i], grid.ceilings[i + 1])
        low[section] += grid.cells[i, LENGTH] / allowed_s[section]
    for section in range(count):
        low[section] = low[section] * low[section] / 200  # a tenth of the mean speed
    for _ in range(halvings):
        for section in range(count):
            caps[section] = np.sqrt(low[section] * high[section])
        _cap(grid, caps, heads)
        add_up_times(grid.cells, heads, times)
        for section in range(count):
            (low if times[section] > allowed_s[section] else high)[section] = caps[section]
    _cap(grid, high, heads)
    return heads


@inner
def _cap(grid: Grid, caps: Floats, heads: Floats) -> None:
    cells, ceilings = grid.cells, grid.ceilings
    heads[0] = ceilings[0]
    for i in range(len(cells)):
        least = max(caps[int(cells[i, SECTION])], heads[i] - cells[i, MOST_LOSS] * cells[i, LENGTH])
        heads[i + 1] = ceilings[i + 1] if is_fixed(ceilings, i + 1) else min(ceilings[i + 1], least)
    for i in range(len(cells) - 1, 0, -1):
        for _ in range(8):
            if heads[i] >= ceilings[i]:
                break
            gain = pulling_gain(grid, i, heads[i], heads[i + 1])
            needed = heads[i + 1] - gain * cells[i, LENGTH]
            if needed <= heads[i] * (1 + 1e-6):
                break
            heads[i] = min(needed, ceilings[i])
