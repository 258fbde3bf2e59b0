import pytest

from tests.exchange.files import curves, heights, read, sample
from tests.exchange.formats.railml.files import case, track, warns


def test_a_gradient_for_the_way_down_ends_at_its_position():
    imported = case("gradient-down")
    assert heights(imported.lines[0].profile) == [(0, 0), (4000, -40), (10000, -40)]
    assert warns(imported, "no gradient here")


def test_so_does_a_radius():
    radius = '<radiusChanges><radiusChange pos="400" dir="down" radius="500"/></radiusChanges>'
    assert curves(track(radius).lines[0]) == [(0, 400, -500)]


@pytest.mark.parametrize(("slope", "differs"), [(-5, False), (-7, True)])
def test_gradients_that_differ_by_direction_are_named(slope, differs):
    both = '<gradientChange pos="0" slope="5"/>'
    both += f'<gradientChange pos="10000" dir="down" slope="{slope}"/>'
    assert warns(track(f"<gradientChanges>{both}</gradientChanges>"), "by direction") == differs


def mileage(change):
    return (
        "<crossSections>",
        f"<mileageChanges><mileageChange {change}/></mileageChanges><crossSections>",
    )


@pytest.mark.parametrize(
    ("changes", "posts_m"),
    [
        ([('id="tb"', 'absPos="30000" absDir="falling"')], (30000, 20000)),
        ([('id="te"', 'absPos="30000"')], (20000, 30000)),
        ([('id="cB5000"', 'absPos="25000"'), ('id="te"', 'absPos="20000"')], (30000, 20000)),
        ([mileage('pos="0" absPosIn="0" absPos="30000" absDir="falling"')], (30000, 20000)),
        (
            [('id="tb"', 'absPos="30000"'), mileage('pos="1000" absPosIn="29000" absPos="50000"')],
            (30000, 41000),
        ),
    ],
)
def test_chainage(changes, posts_m):
    imported = track("", *changes)
    assert tuple(map(imported.lines[0].chainage.at, (0, 10000))) == posts_m
    assert not warns(imported, "chainage")


def test_chainage_that_the_line_cannot_follow_is_named():
    begin = ('id="tb"', 'absPos="0"')
    turn = mileage('pos="1000" absPosIn="1000" absPos="50000" absDir="falling"')
    assert warns(track("", begin, turn), "turns round")
    assert warns(track("", begin, ('id="te"', 'absPos="10200"')), "absPos differs")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("<tunnels>", '<slowZones><zone v="5"/></slowZones><tunnels>', "<slowZones>"),
        ('slope="12.5"', 'slope="12.5" transitionLength="80"', "<gradientChange transitionLength>"),
        ('<gradientChange id="g3" pos="0" slope="-5"/>', "", "that of the track before"),
        ('vMax="50"', 'vMax="50" trainRelation="midOfTrain"', "midOfTrain"),
        ('vMax="50"', 'vMax="50" profileRef="gone"', 'profileRef="gone"'),
        ('id="s3" pos="1000"', 'id="s3" pos="21000"', "beyond the end of its track"),
        ('<macroscopicNode ocpRef="c"/>', '<connection id="x" ref="y"/>', "The tracks go on"),
        ('"pass">', '"stop"><stopDescription operatingPeriodRef="w"/>', "operatingPeriodRef"),
        ('<operatingPeriodRef ref="w"/>', '<operatingPeriodRef ref="gone"/>', 'ref="gone"'),
        ('"scheduled" arrival="06:11', '"actual" arrival="06:11', 'scope="actual"'),
        ("<trains>", '<patternTrains><patternTrain id="q"/></patternTrains><trains>', "pattern"),
    ],
)
def test_what_is_not_read_is_named(old, new, words):
    assert warns(read(sample("valley.railml", (old, new))), words)
