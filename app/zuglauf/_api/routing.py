"""Cheap routes between two points over a terrain."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from zuglauf._api.projects import Project, for_scripts
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.geodesy import DEGREES, transformed
from zuglauf.common.i18n import mark, tr
from zuglauf.common.options import option, options_as_keywords
from zuglauf.core.route_search import laying, proposing
from zuglauf.core.route_search.brief import Brief, with_rules
from zuglauf.core.route_search.words import route_doubts
from zuglauf.model import project as model
from zuglauf.model.land.site import Waymark
from zuglauf.model.line import Line
from zuglauf.model.support.checks import check_range
from zuglauf.workspace import find_line

USUAL_RADIUS_M = 100.0  # of a place


@dataclass(frozen=True, kw_only=True)
class Route:
    """A proposed route. It is the line `name` of `project`, which holds its rivals too."""

    name: str
    length_m: float
    cost: float
    tunnel_m: float
    bridge_m: float
    earthwork_m3: int
    warnings: tuple[str, ...]  # of all the routes that were proposed together
    project: Project = field(repr=False, compare=False)


class Place(NamedTuple):
    degrees: complex  # longitude + 1j · latitude
    radius_m: float


@options_as_keywords()
def propose_routes(
    project: Project,
    *,
    start: tuple[float, float],
    end: tuple[float, float],
    gradient_permille: float,
    radius_m: float,
    line: str | None = None,
) -> tuple[Route, ...]:
    """Up to three routes over the project's terrain, the cheapest first.

    Each end is a latitude and a longitude. `line` gives the other rules and the cross section.
    """
    stored = project._model
    like = with_rules(find_line(line, stored), gradient_permille, radius_m)
    brief = brief_of(stored, like, (place_at(*start), place_at(*end)))
    stored, routes = with_proposals(stored, brief, keep_lines=True)
    routed, doubts = for_scripts(stored, project.notes), tuple(route_doubts(brief, routes))
    return tuple(
        Route(name=each.line.name, **route_figures(each), warnings=doubts, project=routed)
        for each in routes
    )


def place_at(latitude: float, longitude: float, radius_m: float = USUAL_RADIUS_M) -> Place:
    check_range(mark("The latitude"), latitude, -90, 90, "°")
    check_range(mark("The longitude"), longitude, -180, 180, "°")
    check_range(mark("A radius"), radius_m, 1, 100_000, "m")
    return Place(complex(longitude, latitude), radius_m)


def brief_of(
    project: model.Project,
    like: Line,
    ends: tuple[Place, Place],
    via: Sequence[Place] = (),
    avoid: Sequence[Place] = (),
) -> Brief:
    if not (terrain := project.terrain):
        raise ZuglaufError(tr("The project has no terrain. Add one first."))
    if not terrain.crs:
        cause = tr(
            "The terrain names no coordinate system. Open its file with {option}.",
            option=option("crs"),
        )
        raise ZuglaufError(cause)

    def at(place: Place) -> complex:
        return complex(transformed([place.degrees], DEGREES, terrain.crs)[0])

    marked = (
        Waymark(at(place).real, at(place).imag, place.radius_m, avoided)
        for places, avoided in ((via, False), (avoid, True))
        for place in places
    )
    waymarks = tuple(dict.fromkeys((*project.waymarks, *marked)))
    return Brief(terrain, at(ends[0]), at(ends[1]), like, project.prices, waymarks, project.lines)


def with_proposals(
    project: model.Project, brief: Brief, *, keep_lines: bool
) -> tuple[model.Project, list[laying.Route]]:
    """The project whose first lines are the routes that were found, and those routes."""
    routes = proposing.propose_routes(brief)
    marked = replace(project, waymarks=brief.waymarks)
    project = proposing.with_routes(marked, [each.line for each in routes])
    older, lines = project.lines[: -len(routes)], project.lines[-len(routes) :]
    named = [route._replace(line=line) for route, line in zip(routes, lines, strict=True)]
    return replace(project, lines=lines + older if keep_lines else lines), named


def route_figures(route: laying.Route) -> dict[str, Any]:
    return {
        "length_m": round(route.line.end_m, 1),
        "cost": round(route.cost.total, 2),
        "tunnel_m": round(route.cost.tunnel_m, 1),
        "bridge_m": round(route.cost.bridge_m, 1),
        "earthwork_m3": round(route.earthwork_m3),
    }
