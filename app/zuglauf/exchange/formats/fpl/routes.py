"""FPLedit's network form, taken apart into routes that are each read like a linear file."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple
from xml.etree.ElementTree import Element

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import tr
from zuglauf.exchange.syntax.limits import parse_figure
from zuglauf.exchange.syntax.markup import Tag
from zuglauf.model.line import Line
from zuglauf.model.network.junction import PlanPoint

_BY_ROUTE = ("km", "tr", "fpl-vmax", "fpl-wl", "dTi", "dTa")  # written like 0:1.5;2:0.0


class Route(NamedTuple):
    """Stations in the order of their chainage, and the points between them."""

    stations: list[Tag]
    points: list[Tag]


def is_network(root: Tag) -> bool:
    return root.number("version", 0) >= 100 or root.first("trains/tr") is not None


def routes_of(root: Tag) -> list[Route]:
    routes: dict[str, Route] = {}
    keys = set[str]()
    for tag in root.find("stations/sta"):
        if not tag.get("fpl-id"):
            raise tag.error(tr("“{key}” is missing.", key="fpl-id"))
        if tag.get("fpl-id") in keys:
            raise tag.error(tr("Two stations have the same id."))
        keys.add(tag.get("fpl-id"))
        for key, own in _on_each_route(tag):
            routes.setdefault(key, Route([], [])).stations.append(own)
    for tag in root.find("bfpl_attrs//p"):
        for key, own in _on_each_route(tag):
            routes.setdefault(key, Route([], [])).points.append(own)
    for route in routes.values():
        route.stations.sort(key=lambda tag: tag.number("km"))
    return [routes[key] for key in sorted(routes, key=lambda key: (len(key), key))]


def _on_each_route(tag: Tag) -> Iterator[tuple[str, Tag]]:
    """The element as a linear file of each of its routes would have it."""
    values = {name: _by_route(tag, name) for name in _BY_ROUTE}
    listed = [key.strip() for key in tag.get("fpl-rt").split(",") if key.strip()]
    if not (keys := dict.fromkeys(listed or values["km"])):
        raise tag.error(tr("“{key}” is missing.", key="km"))
    for key in keys:
        own = {name: each.get(key, "") for name, each in values.items()}
        element = Element(tag.name, tag.element.attrib | own | {"kml": "", "kmr": ""})
        element.extend(tag.element)
        yield key, Tag(element, tag.nth, tag.parent)


def _by_route(tag: Tag, name: str) -> dict[str, str]:
    parts = [each.partition(":") for each in tag.get(name).split(";") if each.strip()]
    if name == "km" and not all(colon for _, colon, _ in parts):
        raise tag.error(tr("In a network, “km” gives each route and its figure, as in 0:1.5."))
    return {key.strip(): value for key, colon, value in parts if colon}


def plan_of(root: Tag, lines: Sequence[Line], ids: dict[str, str]) -> list[PlanPoint]:
    """Where the stations were drawn, from pixels to usual steps between two stations."""
    drawn: dict[str, tuple[float, float]] = {}
    for tag in (each for each in root.find("stations/sta") if each.get("fpl-pos")):
        x, _, y = tag.get("fpl-pos").partition(";")
        with at_place(f"{tag}: fpl-pos"):
            drawn[ids[tag.get("fpl-id")]] = parse_figure(x), parse_figure(y)
    gaps = (pair for line in lines for pair in pairwise(line.station_ids))
    steps = [math.dist(drawn[a], drawn[b]) for a, b in gaps if a in drawn and b in drawn]
    if not (steps := [each for each in steps if each >= 1]):
        return []
    step, homes = median(steps), {key: line.id for line in lines[::-1] for key in line.station_ids}
    return [
        PlanPoint(homes[key], key, round(x / step, 3), round(y / step, 3))
        for key, (x, y) in drawn.items()
        if key in homes
    ]
