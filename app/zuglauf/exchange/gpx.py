"""A GPS track or route as a ground line: smoothed, with its gaps reported."""

import math

import numpy as np

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import format_number
from zuglauf.common.units import KM
from zuglauf.exchange.imported import Ground, Imported
from zuglauf.exchange.markup import Tag
from zuglauf.model.checks import check_position, check_range
from zuglauf.model.line import GradientPoint

_EARTH_RADIUS_M = 6_371_009.0
_LEAST_MOVE_M = 15.0  # a receiver that stands still wanders by about this much
_GAP_FROM_M = 500.0
_STEP_M, _WINDOW = 25.0, 11  # samples, and how many of them the smoothing takes in
_GAPS_NAMED = 8


def read_gpx(root: Tag, name: str) -> Imported:
    imported = Imported()
    tags = list(root.find("trk/trkseg/trkpt")) or list(root.find("rte/rtept"))
    fixes = [fix for tag in tags if (fix := _fix(tag))]
    if len(fixes) < len(tags):
        imported.notes.append(
            tr(
                "Points without a height or a position were left out: {count}.",
                count=len(tags) - len(fixes),
            )
        )
    if len(tracks := list(root.find("trk")) or list(root.find("rte"))) > 1:
        imported.notes.append(
            tr("The file's {count} tracks were joined, one after the other.", count=len(tracks))
        )
    if root.first("wpt") or (root.first("rte/rtept") and root.first("trk/trkseg/trkpt")):
        imported.notes.append(tr("Waypoints and routes beside the track were left out."))
    distances_m, heights_m = _along(fixes)
    if len(distances_m) < 2 or distances_m[-1] < 2 * _STEP_M:
        raise ZuglaufError(tr("The file has no track of 50 m or more with heights."))
    check_position(distances_m[-1])
    gaps = np.flatnonzero(np.diff(distances_m) > _GAP_FROM_M)
    if len(gaps):
        longest = sorted(gaps[np.argsort(-np.diff(distances_m)[gaps])[:_GAPS_NAMED]])
        places = ", ".join(
            "–".join(format_number(m / KM) for m in distances_m[i : i + 2]) for i in longest
        )
        imported.notes.append(
            tr(
                "Gaps of over 500 m were bridged straight: {count}. The longest are at km "
                "{places}.",
                count=len(gaps),
                places=places,
            )
        )
    xs = np.linspace(0, round(distances_m[-1]), max(round(distances_m[-1] / _STEP_M), 2) + 1)
    ys = np.interp(xs, distances_m, heights_m)
    # A running median takes out spikes, and a running mean the jitter that is left.
    for smooth in (np.median, np.mean):
        padded = np.pad(ys, _WINDOW // 2, "reflect", reflect_type="odd")
        ys = smooth(np.lib.stride_tricks.sliding_window_view(padded, _WINDOW), axis=1)
    # Deep inside a gap the samples lie on one straight line, and say nothing.
    ahead = np.searchsorted(distances_m, xs).clip(1, len(distances_m) - 1)
    fixes_m = np.array(distances_m)
    kept = np.minimum(xs - fixes_m[ahead - 1], fixes_m[ahead] - xs) <= _GAP_FROM_M
    xs, ys = xs[kept], ys[kept]
    imported.notes.append(tr("The heights were smoothed over 250 m."))
    imported.ground = Ground(
        name, tuple(map(GradientPoint, xs.round(3).tolist(), ys.round(2).tolist())), None
    )
    return imported


def _fix(tag: Tag) -> tuple[float, float, float] | None:
    latitude, longitude, height = tag.number("lat"), tag.number("lon"), tag.first("ele")
    heights = height.numbers() if height else []
    with at_place(tag):
        check_range("lat", latitude, -90, 90)
        check_range("lon", longitude, -180, 180)
        check_range(mark("A height"), heights[0] if heights else None, -500, 9000, "m")
    has_fix = latitude or longitude  # some receivers log 0, 0 until they have one
    return (latitude, longitude, heights[0]) if heights and has_fix else None


def _along(fixes: list[tuple[float, float, float]]) -> tuple[list[float], list[float]]:
    """Great-circle distances from the first point, and the heights there."""
    distances_m, heights_m, last = [0.0], [fix[2] for fix in fixes[:1]], fixes[:1]
    for fix in fixes[1:]:
        (north, east), (before, west) = (map(math.radians, each[:2]) for each in (fix, last[0]))
        half = (
            math.sin((north - before) / 2) ** 2
            + math.cos(north) * math.cos(before) * math.sin((east - west) / 2) ** 2
        )
        if (step_m := 2 * _EARTH_RADIUS_M * math.asin(min(math.sqrt(half), 1))) >= _LEAST_MOVE_M:
            distances_m.append(distances_m[-1] + step_m)
            heights_m.append(fix[2])
            last = [fix]
    return distances_m, heights_m
