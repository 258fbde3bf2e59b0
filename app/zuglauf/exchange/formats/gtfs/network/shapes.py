"""The shapes that trips follow, and where on them a stop lies."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from zuglauf.exchange.formats.gtfs.archive import Feed, check_count, figure, whole
from zuglauf.exchange.formats.gtfs.stops import Point, point_at

Floats = NDArray[np.float64]
_MOST_PAIRS = 5_000_000  # of a stop and a segment; a finer shape is thinned


class Shape(NamedTuple):
    """Points joined by straight segments, and how far along them each lies."""

    points: Floats
    along_m: Floats

    @staticmethod
    def through(points: Floats | Sequence[Point]) -> "Shape":
        array = np.asarray(points, dtype=float)
        steps_m = np.linalg.norm(np.diff(array, axis=0), axis=1)
        return Shape(array, np.concatenate(([0.0], np.cumsum(steps_m))))

    @property
    def length_m(self) -> float:
        return float(self.along_m[-1])

    @property
    def backwards(self) -> "Shape":
        return Shape.through(self.points[::-1])

    def part(self, start_m: float, end_m: float) -> "Shape":
        inside = self.along_m[(start_m < self.along_m) & (self.along_m < end_m)]
        places_m = np.concatenate(([start_m], inside, [end_m]))
        axes = [np.interp(places_m, self.along_m, axis) for axis in self.points.T]
        return Shape(np.column_stack(axes), places_m - start_m)

    def nearest(self, point: Point) -> tuple[float, float]:
        """How far along the shape a point lies, and how far off it."""
        along_m, off_m = self._feet(point)
        return float(along_m[off_m.argmin()]), float(off_m.min())

    def in_order(self, points: Sequence[Point]) -> list[tuple[float, float]]:
        """`nearest` for points that are met in turn, also where the shape comes by twice."""
        step = len(points) * len(self.points) // _MOST_PAIRS + 1
        kept = np.append(np.arange(0, len(self.points) - 1, step), len(self.points) - 1)
        thinned = Shape(self.points[kept], self.along_m[kept])
        feet = [thinned._feet(point) for point in points]
        costs = [feet[0][1]]
        for _, off_m in feet[1:]:
            costs.append(off_m + np.minimum.accumulate(costs[-1]))
        found, segment = [], len(kept)
        for (along_m, off_m), cost in zip(feet[::-1], costs[::-1], strict=True):
            segment = int(cost[: segment + 1].argmin())
            found.append((float(along_m[segment]), float(off_m[segment])))
        return found[::-1]

    def _feet(self, point: Point) -> tuple[Floats, Floats]:
        """For each segment, its place nearest to a point, and how far that is from it."""
        steps, to_point = np.diff(self.points, axis=0), np.array(point) - self.points[:-1]
        squares = np.maximum((steps * steps).sum(axis=1), 1e-9)
        shares = ((steps * to_point).sum(axis=1) / squares).clip(0, 1)
        off_m = np.linalg.norm(to_point - shares[:, None] * steps, axis=1)
        return self.along_m[:-1] + shares * np.diff(self.along_m), off_m


def read_shapes(feed: Feed, wanted: Collection[str]) -> dict[str, Shape]:
    rows: dict[str, list[tuple[int, Point]]] = {}

    def take(_row: int, key: str, sequence: str, latitude: str, longitude: str) -> None:
        if key and key in wanted:
            point = point_at(figure("shape_pt_lat", latitude), figure("shape_pt_lon", longitude))
            rows.setdefault(key, []).append((whole("shape_pt_sequence", sequence), point))
            check_count(len(rows[key]))

    feed.read("shapes.txt", "shape_id shape_pt_sequence shape_pt_lat shape_pt_lon", "", take)
    return {
        key: Shape.through([point for _, point in sorted(points)])
        for key, points in rows.items()
        if points[1:]
    }
