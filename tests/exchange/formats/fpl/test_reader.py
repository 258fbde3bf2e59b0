import pytest

from tests.exchange.files import (
    calls,
    clock,
    is_noted,
    limits,
    line_in,
    merged,
    read,
    refusal,
    sample,
    stations,
)
from tests.exchange.losses import is_warned

NAME = "valley.fpl"


def test_stations_with_a_jump_in_the_chainage():
    line = line_in(sample(NAME))
    assert stations(line) == [("Au", 0), ("Brück", 3500), ("Celle", 7000)]
    assert [line.post(m) for m in (0, 3499, 7000)] == ["10.000", "13.499", "3.500"]
    assert [track.name for track in line.stations[1].tracks] == ["1", "1a"]
    assert line.stations[2].kind == "halt"
    assert [(each.start_m, each.end_m) for each in line.double_track] == [(0, 3500)]
    assert limits(line.limits) == [(0, 2000, 60), (2000, 7000, 40)]


def test_times_are_pinned_in_both_directions():
    project = merged(read(sample(NAME)))
    out, back = project.trains
    assert calls(project, out) == [
        ("Au", None, clock(23, 50)),
        ("Brück", clock(23, 56), clock(23, 58, 30)),
        ("Celle", clock(24, 4), None),
    ]
    assert (out.days, out.locomotive_id, out.calls[1].track) == (31, None, "1a")
    assert calls(project, back) == [
        ("Celle", None, clock(6, 0)),
        ("Brück", None, None),
        ("Au", clock(6, 11), None),
    ]
    assert (back.calls[1].stop, back.calls[1].track) == (False, "1")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('d="1111100"', 'd="0000000"', "were left out: 71"),
        ('a="06:11"', 'a=""', "were left out: 72"),
        ("</trains>", '<ti name="73"/></trains>', "were left out: 73"),
        ('fpl-vmax="60"', 'fpl-vmax="60/80"', "<sta> “Au”: fpl-vmax “60/80” was left out"),
        ('name="71"', 'name="71" fpl-tfz="99"', "no locomotives"),
    ],
)
def test_what_is_left_out_is_named(old, new, words):
    assert is_noted(read(sample(NAME, (old, new))), words)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('version="012"', 'version="101"', "“fpl-id” is missing"),
        ('kml="3.5"', 'kml="0"', "<sta> “Celle”: The chainage must rise"),
        ('kml="3.5"', 'kml="inf"', "<sta> “Celle”: kml: “inf” is not a number"),
        ('<t a="00:04" d=""/>', "", "<ti> “71”: 3 values were expected"),
        ("23:56", "late", "<ti> “71” › <t> 2: “late” is not a time"),
    ],
)
def test_refusals(old, new, words):
    assert words in refusal(sample(NAME, (old, new)))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('tr="2"', 'tr="4"', "double track, from: Au"),
        ('tr="2"', 'fpl-wl="2"', "steep gradients were left out: Au"),
        ('tr="2"', 'fpl-grade="5"', "not read: fpl-grade"),
        ("</stations>", "<slow/></stations>", "not read: <slow>"),
        ('km="12.0"', 'km="9.0"', "“Bend” is not on the line"),
        ('kml="3.5" kmr="3.5"', 'km="20"', "“Bend”: its chainage occurs twice"),
    ],
)
def test_warnings(old, new, words):
    assert is_warned(read(sample(NAME, (old, new))), words)


def test_falling_chainage():
    changes = ('kml="13.5" kmr="0.0"', 'kml="6.5" kmr="7.0"'), ('km="12.0"', 'km="8.0"')
    line = line_in(sample(NAME, *changes))
    assert [line.post(m) for m in (0, 3499, 3500, 7000)] == ["10.000", "6.501", "7.000", "3.500"]
    assert limits(line.limits) == [(0, 2000, 60), (2000, 7000, 40)]


def test_chainage_that_turns_where_it_begins_anew():
    imported = read(sample(NAME, ('kmr="0.0"', 'kmr="5.5"'), ('km="12.0"', 'km="4.5"')))
    (line,) = imported.lines
    assert stations(line) == [("Au", 0), ("Brück", 3500), ("Celle", 5500)]
    assert limits(line.limits) == [(0, 4500, 60), (4500, 5500, 40)]
    assert line.post(5500) == "15.500"
    assert is_warned(imported, "over 2000 m")
    assert "must rise" in refusal(sample(NAME, ('kmr="0.0"', 'kmr="13.5"')))
