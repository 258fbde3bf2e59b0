"""Where trains would meet on the open line, if it were all double."""

from collections.abc import Iterator

import numpy as np

from zuglauf.common.units import DAY
from zuglauf.core.analysis import analyse
from zuglauf.core.solving.mending.survey.reaches import Reach, Survey
from zuglauf.core.solving.mending.survey.spacing import nearest
from zuglauf.core.solving.mending.works import Piece, Site, pieces_of, site_at
from zuglauf.core.traffic.occupancy import Traffic
from zuglauf.model.project import Project

_SAME_PLACE_M = 500.0
_HALT_WITHIN_M = 500.0


def all_single_track(survey: Survey) -> list[Piece]:
    return [
        piece
        for reach in survey.singles
        for piece in pieces_of(reach.line, *reach.positions_m[[0, -1]].tolist())
    ]


def meeting_sites(survey: Survey, planned: Project) -> list[Site]:
    """The places for loops that are nearest to where the trains of a timetable meet."""
    analysis, sites = analyse(planned), []
    for reach in survey.singles:
        traffic = analysis.trunk_of(reach.line.parts[0].line.id).traffic
        last_m = -np.inf
        for at_m in sorted(_meetings_m(reach, traffic)):
            place = nearest(reach, at_m, _HALT_WITHIN_M)
            if place is not None and reach.positions_m[place] - last_m > _SAME_PLACE_M:
                sites.append(site_at(reach.line, last_m := float(reach.positions_m[place])))
    return sites


def _meetings_m(reach: Reach, traffic: Traffic) -> Iterator[float]:
    times_s, places_m = traffic.occupancy.times, traffic.layout.positions_m
    forward, reverse = times_s[~traffic.reverse], times_s[traffic.reverse]
    for gap in range(len(places_m) - 1):
        if reach.positions_m[0] <= places_m[gap] < reach.positions_m[-1]:
            # How long before the other each forward train is at the gap's two ends.
            near_s = (reverse[:, 0, gap] - forward[:, 1, gap, None]) % DAY
            both_s = (forward[:, 0, gap + 1] - forward[:, 1, gap])[:, None]
            both_s = both_s + reverse[:, 0, gap] - reverse[:, 1, gap + 1]
            meet = (near_s > 0) & (near_s < both_s)
            shares = np.unique((near_s[meet] / both_s[meet]).round(3))
            yield from (places_m[gap] + shares * (places_m[gap + 1] - places_m[gap])).tolist()
