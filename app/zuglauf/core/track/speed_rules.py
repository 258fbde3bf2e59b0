"""Where the rules for curves and falls govern the speed limit, and not what was entered."""

from dataclasses import dataclass
from itertools import groupby

import numpy as np

from zuglauf.common.i18n import tr
from zuglauf.core.support.derived import derived
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.model.line import Stretch


@dataclass(frozen=True)
class RuleLimit(Stretch):
    """A stretch on which the rule for curves, or that for falls, sets the speed."""

    speed_ms: float
    by_curve: bool

    def cause(self) -> str:
        return tr("curve") if self.by_curve else tr("fall")

    def letter(self) -> str:
        return "R" if self.by_curve else "‰"


@derived
def governing_rules(directed: DirectedLine) -> list[RuleLimit]:
    """The stretches, by position, on which a rule asks for less than what was entered."""
    entered, curves, falls = directed.limit_causes
    line = directed.line
    edges = np.unique(np.r_[line.start_m, line.end_m, entered.edges, curves.edges, falls.edges])
    edges = edges[(line.start_m <= edges) & (edges <= line.end_m)]
    speeds = np.array([steps.at(edges[:-1]) for steps in directed.limit_causes])
    keys = list(zip(speeds.argmin(axis=0).tolist(), speeds.min(axis=0).tolist(), strict=True))
    return [
        RuleLimit(float(edges[run[0]]), float(edges[run[-1] + 1]), speed_ms, cause == 1)
        for (cause, speed_ms), group in groupby(range(len(keys)), keys.__getitem__)
        if cause and (run := list(group))
    ]


def limit_cause(directed: DirectedLine, position_m: float) -> str:
    """What sets the speed limit at a position, in words."""
    line = directed.line
    for limit in governing_rules(directed):
        if limit.start_m <= position_m < limit.end_m:
            return limit.cause()
    own = line.reverse_limits if directed.reverse else line.forward_limits
    entered = any(each.start_m <= position_m < each.end_m for each in line.limits + own)
    return tr("entered") if entered else tr("line speed")
