import re
from datetime import date

import pytest

from tests.exchange.files import (
    calls,
    clock,
    curves,
    heights,
    is_noted,
    limits,
    line_in,
    merged,
    read,
    refusal,
    sample,
    stations,
)
from zuglauf.common.errors import ZuglaufError
from zuglauf.model.operation.dates import Dates

NAME = "valley.railml"
FIRST_SPEED = '<speedChange id="s1" pos="0" dir="up" vMax="80"/>'


def timetable_only(*changes):
    return read(re.sub("(?s)<tracks>.*</tracks>", "", sample(NAME, *changes)))


def test_connected_tracks_are_one_line():
    imported = read(sample(NAME))
    (line,) = imported.lines
    assert (line.name, imported.notes) == ("Lower – Upper", [])
    assert heights(line.profile) == [(0, 0), (1000, 0), (4000, 37.5), (7000, 22.5)]
    assert stations(line) == [("Au", 0), ("Brück", 3500), ("Celle", 7000)]
    assert line.stations[1].kind == "halt"
    assert curves(line) == [(1200, 1600, -450)]
    assert limits(line.limits) == [(0, 5000, 80), (5000, 7000, 50)]
    assert [(each.start_m, each.end_m) for each in line.tunnels] == [(4500, 4750)]
    assert [line.post(m) for m in (0, 3999, 4000)] == ["10.000", "13.999", "20.000"]


def test_tracks_that_meet_at_a_station_are_one_line():
    line = line_in(re.sub("<connection [^>]*>", '<macroscopicNode ocpRef="b"/>', sample(NAME)))
    assert line.end_m == 7000


def test_of_unconnected_tracks_the_longest_is_taken():
    imported = read(re.sub("<connection [^>]*>", "", sample(NAME)))
    assert imported.alignments == ["Lower", "Upper"]
    assert is_noted(imported, "no place of their own on it were left out: Celle")


def test_a_ring_of_tracks_ends():
    text = sample(
        NAME,
        ('<macroscopicNode ocpRef="a"/>', '<connection id="c3" ref="c4"/>'),
        ('<macroscopicNode ocpRef="c"/>', '<connection id="c4" ref="c3"/>'),
    )
    assert line_in(text).end_m == 7000


def test_a_limit_for_the_way_down_holds_towards_the_beginning():
    down = '<speedChange pos="4000" dir="down" vMax="70"/>'
    down += '<speedChange pos="900" dir="down" vMax="30"/>'
    line = line_in(sample(NAME, (FIRST_SPEED, FIRST_SPEED + down)))
    assert limits(line.forward_limits) == [(0, 5000, 80), (5000, 7000, 50)]
    assert (limits(line.reverse_limits), line.limits) == ([(0, 900, 30), (900, 4000, 70)], ())


def test_the_lowest_of_several_speed_profiles_holds():
    slow = (
        '<speedChange pos="100" dir="up" vMax="20" profileRef="works"/>'
        '<speedChange pos="300" dir="up" vMax="end" profileRef="works"/>'
    )
    profile = '<speedProfiles><speedProfile id="works"/></speedProfiles><tracks>'
    imported = read(sample(NAME, (FIRST_SPEED, FIRST_SPEED + slow), ("<tracks>", profile)))
    assert limits(imported.lines[0].limits)[:3] == [(0, 100, 80), (100, 300, 20), (300, 5000, 80)]
    assert is_noted(imported, "several speed profiles")


def test_a_gradient_for_the_way_down_has_its_sign_turned():
    line = line_in(sample(NAME, ('pos="0" slope="-5"', 'pos="3000" dir="down" slope="5"')))
    assert heights(line.profile)[-2:] == [(4000, 37.5), (7000, 22.5)]


def test_trains_run_through_their_parts():
    project = merged(read(sample(NAME)))
    late, early = project.trains
    assert (late.number, late.days, project.category(late.category_id).name) == ("71", 31, "RB")
    assert calls(project, late) == [
        ("Au", None, clock(23, 50)),
        ("Brück", clock(23, 56), clock(23, 58)),
        ("Celle", clock(24, 4, 30), None),
    ]
    assert calls(project, early) == [("Celle", None, clock(6, 0)), ("Au", clock(6, 11), None)]


def test_a_timetable_is_matched_to_another_line_by_code_or_name():
    project = merged(read("km,gradient_permille,station\n0,0,au\n3,,BR\n"))
    imported = timetable_only()
    project = merged(imported, project)
    assert calls(project, project.trains[0]) == [
        ("au", None, clock(23, 50)),
        ("BR", clock(23, 56), None),
    ]
    assert is_noted(imported, "not on the line were left out: Celle")


def test_a_timetable_for_another_line_is_refused():
    with pytest.raises(ZuglaufError, match="The file has: Au, Brück, Celle"):
        merged(timetable_only(), merged(read("km,gradient_permille\n0,0\n3,\n")))


def test_days_from_a_mask_of_dates():
    # 2024-05-01 was a Wednesday.
    period = '<operatingPeriod id="w" startDate="2024-05-01" bitMask="00011000001000">'
    imported = timetable_only(
        ('<operatingPeriod id="w">', period), ('<operatingDay operatingCode="1111100"/>', "")
    )
    assert imported.trains[0].days == 0b1100000
    assert imported.trains[0].dates == Dates.of(date(2024, 5, day) for day in (4, 5, 11))


@pytest.mark.parametrize(
    "change", [("1111100", "0000000"), ('type="operational"', 'cancellation="true"')]
)
def test_a_train_that_never_runs_is_left_out_by_name(change):
    imported = timetable_only(change)
    assert [train.number for train in imported.trains] == ["72"]
    assert is_noted(imported, "was left out: 71")


def test_a_least_dwell_stands_in_for_a_missing_time():
    stop = 'ocpType="stop"><stopDescription><stopTimes minimalTime="PT1M6S"/></stopDescription>'
    assert timetable_only(('ocpType="pass">', stop)).trains[1].calls[1].dwell_s == 66


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('slope="12.5"', 'slope="NaN"', "<gradientChange> “g2”: slope: “NaN” is not a number"),
        ('slope="12.5"', 'slope="1250"', "<gradientChange> “g2”: A gradient must be"),
        ('vMax="50"', 'vMax="0"', "<speedChange> “s3”: A speed limit must be"),
        ('radius="-450"', 'radius="-1"', "<radiusChange> “r1”: A radius must be"),
        ('pos="4000"', 'pos="-4000"', "<trackEnd> “e1”"),
        ("06:11:00", "06:71:00", "“06:71:00” is not a time"),
        ('ref="p2"', 'ref="p9"', "“p9” is missing"),
        ('version="2.2"', 'version="3.2"', "This is railML 3"),
    ],
)
def test_refusals(old, new, words):
    assert words in refusal(sample(NAME, (old, new)))
