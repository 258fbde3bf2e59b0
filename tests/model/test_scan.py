import pytest

from zuglauf.common.errors import ZuglaufError
from zuglauf.model.scan import Scan, ScanMark


def test_two_marks_place_a_square_scan():
    marks = ScanMark(100, 500, 0, 100), ScanMark(1100, 100, 5000, 140)
    assert Scan(b"", marks).placement() == pytest.approx((5, 0, 0, -0.1, -500, 150))


def test_three_marks_straighten_a_skewed_one():
    pixels = (0, 0), (900, 40), (300, 700)
    marks = tuple(ScanMark(c, r, 5 * c + 0.2 * r + 7, 0.01 * c - 0.1 * r + 90) for c, r in pixels)
    assert Scan(b"", marks).placement() == pytest.approx((5, 0.01, 0.2, -0.1, 7, 90))


@pytest.mark.parametrize("second", [(), (ScanMark(50, 9, 500, 0),), (ScanMark(0, 9, 500, 5),)])
def test_marks_that_do_not_fix_both_scales_are_refused(second):
    with pytest.raises(ZuglaufError, match="Two marks are needed"):
        Scan(b"", (ScanMark(0, 0, 0, 0), *second))
