import pytest

from tests.exchange.files import heights, read, sample
from tests.exchange.losses import is_warned
from zuglauf.common.errors import ZuglaufError
from zuglauf.exchange.formats.landxml.reader import read_landxml
from zuglauf.exchange.syntax.markup import parse_xml

TWO, PARTS = "two-profiles.landxml.xml", "profile-in-parts.landxml.xml"
SECOND = '"part2"><PVI>1600 132'


def with_profile(text, name):
    return read_landxml(parse_xml(text), None, name)


def test_the_proposed_profile_is_taken_unless_another_is_chosen():
    imported, chosen = read(sample(TWO)), with_profile(sample(TWO), "old")
    assert (imported.profiles, imported.lines[0].elevation_m(3000)) == (["new", "old"], 130)
    assert is_warned(imported, "left out: old")
    assert (chosen.profiles, chosen.lines[0].elevation_m(3000)) == (["old", "new"], 160)
    assert not is_warned(chosen, "left out")
    with pytest.raises(ZuglaufError, match="Choose from: new, old"):
        with_profile(sample(TWO), "other")


def test_a_choice_gets_past_a_broken_profile():
    assert with_profile(sample(TWO, ("3000 160", "3000")), "new").profiles == ["new"]


@pytest.mark.parametrize("name", [None, "part1", "part2"])
def test_parts_are_joined(name):
    imported = with_profile(sample(PARTS), name)
    assert heights(imported.lines[0].profile) == [(0, 100), (1600, 132), (3000, 104)]
    assert not is_warned(imported, "")


@pytest.mark.parametrize(("start", "between"), [("1500 134", []), ("1800 130", [(1800, 130)])])
def test_parts_that_overlap_or_leave_a_gap(start, between):
    imported = read(sample(PARTS, (SECOND, f'"part2"><PVI>{start}')))
    assert heights(imported.lines[0].profile) == [(0, 100), (1600, 132), *between, (3000, 104)]
    assert is_warned(imported, "do not meet end to end: part1, part2")


def test_an_overlap_at_another_height_is_an_alternative():
    imported = read(sample(PARTS, (SECOND, '"part2"><PVI>1500 120')))
    assert is_warned(imported, "left out: part2")
    assert is_warned(imported, "continued by 1400 m")


def test_a_step_in_the_profile():
    text = sample(TWO, ("<PVI>3000 130", "<PVI>0 101</PVI><PVI>3000 130"))
    assert is_warned(read(text), "“new” has two heights at one place")


def test_a_gap_in_the_ground():
    imported = read(sample("ground-gap.landxml.xml"))
    assert heights(imported.lines[0].ground) == [(0, 100), (500, 105), (2500, 140), (3000, 130)]
    assert is_warned(imported, "bridged straight: 1, with 2000 m")
