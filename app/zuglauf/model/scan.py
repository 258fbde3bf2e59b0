"""A scanned profile that lies behind the canvas."""

from dataclasses import dataclass, field

import numpy as np

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.model.support.checks import check_position, check_range

MAX_IMAGE_BYTES = 40 * 2**20
_LEAST_TRIANGLE_PX = 10  # marks nearer than this to one straight line say nothing about skew


@dataclass(frozen=True)
class ScanMark:
    """A pixel of the image whose place is known."""

    column: float
    row: float
    position_m: float
    elevation_m: float

    def __post_init__(self) -> None:
        check_position(self.position_m)
        check_range(mark("A height"), self.elevation_m, -20_000, 20_000, "m")
        for pixel in (self.column, self.row):
            check_range(mark("A position"), pixel, -1e6, 1e6)


@dataclass(frozen=True)
class Scan:
    """An image of a drawn profile, with the marks that tie it to the line."""

    image: bytes = field(repr=False)
    marks: tuple[ScanMark, ...]

    def __post_init__(self) -> None:
        if len(self.image) > MAX_IMAGE_BYTES:
            raise ZuglaufError(tr("The file is larger than {size} MB.", size=40))
        self.placement()

    def placement(self) -> tuple[float, float, float, float, float, float]:
        """Where the image lies on the line.

        Gives a…f of position = a·column + c·row + e and height = b·column + d·row + f. Two marks
        take the scan to be square to the page. More also straighten a skewed one.
        """
        if len(self.marks) >= 2:
            known = np.array(
                [(m.column, m.row, 1, m.position_m, m.elevation_m) for m in self.marks]
            )
            pixels, places = known[:, :3], known[:, 3:]
            spread = np.linalg.svd(pixels[:, :2] - pixels[:, :2].mean(axis=0), compute_uv=False)
            if spread[-1] > _LEAST_TRIANGLE_PX:
                (a, b), (c, d), (e, f) = np.linalg.lstsq(pixels, places, rcond=None)[0].tolist()
            else:
                (a, e), b = np.linalg.lstsq(pixels[:, ::2], places[:, 0], rcond=None)[0].tolist(), 0
                (d, f), c = np.linalg.lstsq(pixels[:, 1:], places[:, 1], rcond=None)[0].tolist(), 0
            if np.ptp(known[:, [0, 1, 3, 4]], axis=0).min() > 1e-6 and abs(a * d - b * c) > 1e-12:
                return a, b, c, d, e, f
        raise ZuglaufError(tr("Two marks are needed that differ in both chainage and height."))
