import pytest

from tests.exchange.files import heights, line_in, read, refusal, sample
from tests.exchange.losses import is_warned

REFERRING, IRREGULAR = "point-references.landxml.xml", "irregular-line.landxml.xml"
NO_LENGTH = (' length="3000"', "")
LINE = '<Line><Start pntRef="1"/><End pntRef="2"/></Line>'


@pytest.mark.parametrize("name", [REFERRING, IRREGULAR])
@pytest.mark.parametrize("changes", [(), (NO_LENGTH,)])
def test_lengths_from_points(name, changes):
    assert heights(line_in(sample(name, *changes)).profile) == [(0, 100), (3000, 130)]


def test_lines_through_points_are_measured_round_their_corners():
    bent = read(sample(IRREGULAR, NO_LENGTH, ("0 1000", "2000 1500")))
    chain = read(sample(REFERRING, NO_LENGTH, (LINE, "<Chain>1 2 1</Chain>")))
    assert (bent.lines[0].end_m, chain.lines[0].end_m) == (5000, 6000)
    assert is_warned(bent, "taken as straight")


def test_an_alignment_without_a_plan():
    assert is_warned(read(sample(REFERRING, (LINE, ""))), "the line is straight")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('pntRef="2"', 'pntRef="9"', "<End> 1: The file has no point “9”"),
        ('name="2">0 3000', 'name="2" pntRef="2">', "“2”: The point has no coordinates"),
    ],
)
def test_broken_references(old, new, words):
    assert words in refusal(sample(REFERRING, (old, new)))
