"""Rarer forms that the railML 2 schema allows."""

import pytest

from tests.exchange.files import read, sample
from tests.exchange.formats.railml.files import both_ways, case, track, warns

CLOSED = '<states><state disabled="true"/></states>'
OPEN = '<states><state disabled="false" status="operational"/></states>'
OCPS = "<operationControlPoints>"
PASS = '"pass"><times scope="scheduled"/>'


def valley(*changes):
    return read(sample("valley.railml", *changes))


def group(speed):
    own = f'<infraAttributes id="g"><speeds><speed {speed}/></speeds></infraAttributes>'
    tracks = ("<tracks>", f"<infraAttrGroups>{own}</infraAttrGroups><tracks>")
    return track("", tracks, ('<track id="t"', '<track id="t" infraAttrGroupRef="g"'))


def profiled(profiles, *changes):
    tags = "".join(
        f'<speedChange pos="{m}" dir="{way}" vMax="{kmh}" profileRef="{ref}"/>'
        for m, way, kmh, ref in changes
    )
    listed = ("</infrastructure>", f"<speedProfiles>{profiles}</speedProfiles></infrastructure>")
    return track(f"<speedChanges>{tags}</speedChanges>", listed)


def test_a_track_may_name_its_group_in_an_attribute():
    imported = group('vMax="70"')
    assert both_ways(imported) == ([(0, 10000, 70)],) * 2
    assert not warns(imported, "infraAttrGroupRef")


def test_conditions_on_the_speed_of_a_group_are_named():
    assert warns(group('vMax="70" etcsTrainCategory="3"'), "certain trains")
    assert warns(group('vMax="70" status="planned"'), "<speed status>")


def test_one_profile_for_each_direction_is_no_loss():
    profiles = '<speedProfile id="u" xml:lang="de"><additionalName name="Hin"/></speedProfile>'
    imported = profiled(
        profiles + '<speedProfile id="d"/>', (0, "up", 80, "u"), (10000, "down", 60, "d")
    )
    assert both_ways(imported) == ([(0, 10000, 80)], [(0, 10000, 60)])
    assert not warns(imported, "rofiles")


def test_a_restricting_profile_ends_even_if_it_begins_with_the_line():
    imported = profiled(
        '<speedProfile id="r" influence="decreasing"/>',
        (0, "up", 100, ""),
        (0, "up", 40, "r"),
        (100, "up", 20, "r"),
        (200, "up", "end", "r"),
    )
    assert both_ways(imported)[0] == [(0, 100, 40), (100, 200, 20), (200, 10000, 100)]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('vMax="', 'etcsTrainCategory="3" vMax="', "certain trains"),
        ('length="250"', 'length="250" dir="down"', "towards the track's end"),
        ("</crossSections>", '<crossSection pos="3900" ocpRef="b"/></crossSections>', "places"),
        ('name="Au"/>', f'name="Au"><propOther>{CLOSED}</propOther></ocp>', "disabled"),
        ("<tracks>", CLOSED + "<tracks>", "disabled"),
        (
            OCPS,
            f'<trackGroups><line>{CLOSED}<trackRef ref="t1"/></line></trackGroups>{OCPS}',
            "disabled",
        ),
        ("<tracks>", '<tracks><include href="more.xml"/>', "more.xml"),
        ('<operatingDay operatingCode="1111100"/>', "", "state no days"),
        ('type="operational"', 'type="operational" scope="secondaryEnd"', "Alternative runs"),
        ('sequence="2"', 'sequence="2" pathStatus="cancelled"', 'pathStatus="cancelled"'),
    ],
)
def test_what_is_guessed_is_named(old, new, words):
    assert warns(valley((old, new)), words)
    assert not warns(valley(), words)


def test_stations_in_different_time_zones_are_named():
    zones = [(f'code="{c}"', f'timezone="Europe/{z}"') for c, z in (("AU", "Oslo"), ("CE", "Riga"))]
    assert warns(valley(*zones), "time zones")


@pytest.mark.parametrize(
    "change",
    [
        ('slope="12.5"', 'slope="12.5" transitionLenght="0.000"'),
        ('slope="12.5"/>', f'slope="12.5">{OPEN}</gradientChange>'),
        ('ocpType="pass"', 'ocpType="pass" offset="0.00" shuntingTime="PT0H0M0S"'),
    ],
)
def test_what_says_nothing_is_not_named(change):
    assert valley(change).notes == valley().notes


def test_a_call_without_a_number_keeps_its_place():
    imported = valley(
        ('"c" ocpType="stop"><times', '"c" sequence="1" ocpType="stop"><times'),
        ('ocpType="pass"', 'sequence="2" ocpType="pass"'),
    )
    assert [call.names[0] for call in imported.trains[1].calls] == ["Celle", "Brück", "Au"]


@pytest.mark.parametrize(
    ("times", "described", "stops"),
    [
        ('departure="06:05:00"', 'commercial="false"', True),
        ('departure="06:05:00"', 'stopOnRequest="true"', True),
        ('arrival="06:05:00" departure="06:05:00"', 'guaranteedPass="true"', False),
    ],
)
def test_a_call_of_no_type_goes_by_its_description(times, described, stops):
    call = f'><times scope="scheduled" {times}/><stopDescription {described}/>'
    assert valley(("ocpType=" + PASS, call)).trains[1].calls[1].stop == stops


def test_a_commercial_train_alone_keeps_its_number_and_its_parts_together():
    trains = valley(('type="operational"', 'type="commercial"')).trains
    assert [(train.number, len(train.calls)) for train in trains] == [("71", 4), ("72", 3)]


def test_a_part_may_state_its_own_dates():
    own = ('<operatingPeriodRef ref="sp"/>', '<operatingPeriodRef bitMask="01000000100000"/>')
    assert case("single-date", own).trains[0].days == 0b10


def test_a_station_is_known_by_its_additional_names():
    other = ('name="Au"/>', 'name="Au"><additionalName name="Aue"/></ocp>')
    assert "Aue" in valley(other).trains[0].calls[0].names


def test_a_file_that_is_only_a_timetable_is_looked_through_too():
    text = sample("valley.railml", ('ocpType="pass"', 'ocpType="pass" offset="200"'))
    assert warns(read(text[text.index("<timetable") : text.index("</railml>")]), "<ocpTT offset>")
