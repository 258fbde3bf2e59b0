import pytest

from tests.exchange.files import curves, heights, is_noted, limits, line_in, read, refusal, sample

NAME = "valley.json"


def test_a_track():
    line = line_in(sample(NAME))
    assert [station.position_m for station in line.stations] == [0, 1500, 4000]
    assert heights(line.profile) == [(0, 300.5), (1000, 300.5), (4000, 338)]
    assert limits(line.limits) == [(0, 2000, 80), (2000, 4000, 50)]
    assert curves(line) == [(500, 600, -800), (600, 900, -400)]


def test_a_mistyped_key_is_noted():
    assert is_noted(read(sample(NAME, ('"gradients"', '"gradient"'))), "gradient was left out")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("12.5", "NaN", "gradients.values[2][2]: “nan” is not a number"),
        ("12.5", "1e999", "gradients.values[2][2]: “inf” is not a number"),
        ("[2000, 50]", "[2000, 5000]", "speed limits.values[2][2]: A speed limit must be"),
        ("[2000, 50]", "[9000, 50]", "beyond the end of the line"),
        ("1500, 4000", "4000, 1500", "stops.values[3]: The positions must rise"),
        ('"permil"', '"degrees"', "It must be one of"),
        ('"altitude"', '"stops"', "“stops” is given twice"),
        ("300.5}", "300.5", "line 9, column 1"),
    ],
)
def test_refusals(old, new, words):
    assert words in refusal(sample(NAME, (old, new)))
