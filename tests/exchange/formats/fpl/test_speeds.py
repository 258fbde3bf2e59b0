from tests.exchange.files import limits, line_in, read, refusal, sample
from tests.exchange.losses import is_warned

NAME = "speeds-by-direction.fpl"


def test_a_slow_stretch_given_for_each_direction():
    imported = read(sample(NAME))
    (line,) = imported.lines
    assert limits(line.limits) == [(0, 2000, 60), (2000, 2200, 20), (2200, 10_000, 60)]
    assert line.forward_limits == line.reverse_limits == ()
    assert not is_warned(imported, "return trains")


def test_directions_that_differ():
    line = line_in(sample(NAME, ('"20" fpl-dir="ta"', '"80" fpl-dir="ta"')))
    assert limits(line.limits) == [(0, 2000, 60), (2200, 10_000, 60)]
    assert limits(line.forward_limits) == [(2000, 2200, 20)]
    assert limits(line.reverse_limits) == [(2000, 2200, 80)]


def test_a_return_speed_holds_to_the_next_speed_on_the_way_back():
    line = line_in(sample(NAME, ('kml="2.0" kmr="2.0" fpl-vmax="60"', 'km="2.0"')))
    assert limits(line.reverse_limits) == [(0, 2000, 20)]
    assert limits(line.forward_limits) == [(0, 2000, 60)]


def test_a_change_of_speed_for_both_directions_is_in_doubt():
    assert is_warned(read(sample("valley.fpl")), "return trains")
    assert is_warned(read(sample(NAME, ('name="C"', 'name="C" fpl-vmax="30"'))), "return trains")


def test_an_unknown_direction():
    assert "“slow”: “fpl-dir” must be" in refusal(sample(NAME, ('"ta"', '"up"')))
