"""A GPX track with times as a recorded run."""

import math

import numpy as np

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.exchange.formats.recorded.clock import parse_moment
from zuglauf.exchange.formats.recorded.samples import Samples
from zuglauf.exchange.syntax.limits import parse_figure
from zuglauf.exchange.syntax.markup import Tag
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.model.support.checks import check_range


def gpx_samples(root: Tag, notes: list[str]) -> Samples:
    tags = list(root.find("trk/trkseg/trkpt"))
    if not any(tag.element.findtext("time", "").strip() for tag in tags):
        raise ZuglaufError(tr("The file has no track with times."))
    if (count := len(list(root.find("trk")))) > 1:
        told = tr("The file's {count} tracks were joined, one after the other.", count=count)
        notes.append(Loss(told))
    times_s, speeds_ms, latitudes, longitudes = np.array(list(map(_point, tags))).T
    none = np.full(len(tags), math.nan)
    return Samples(times_s, none, none, speeds_ms, latitudes, longitudes, lambda i: str(tags[i]))


def _point(tag: Tag) -> tuple[float, float, float, float]:
    latitude, longitude = tag.number("lat"), tag.number("lon")
    time, speed, fix = (tag.element.findtext(e, "").strip() for e in ("time", ".//speed", "fix"))
    with at_place(tag):
        check_range("lat", latitude, -90, 90)
        check_range("lon", longitude, -180, 180)
        time_s = parse_moment(time) if time else math.nan
        speed_ms = parse_figure(speed) if speed else -1  # as receivers write “unknown”
    latitude = math.nan if fix == "none" else latitude
    return time_s, math.nan if speed_ms < 0 else speed_ms, latitude, longitude
