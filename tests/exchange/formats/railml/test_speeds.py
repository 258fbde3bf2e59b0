import random

import pytest

from tests.exchange.files import read, sample
from tests.exchange.formats.railml.files import both_ways, case, track, warns

GROUP = (
    "<tracks>",
    '<infraAttrGroups><infraAttributes id="g"><speeds><speed vMax="70"/></speeds>'
    "</infraAttributes></infraAttrGroups><tracks>",
)
REF = '<infraAttrGroupRefs><infraAttrGroupRef ref="g"/></infraAttrGroupRefs>'


def speeds(*changes):
    tags = (f'<speedChange pos="{m}" dir="{way}" vMax="{kmh}"/>' for m, way, kmh in changes)
    return f"<speedChanges>{''.join(tags)}</speedChanges>"


@pytest.mark.parametrize("end", ["end", "999.9"])
def test_the_speed_from_before_resumes_where_a_restriction_ends(end):
    up, down = both_ways(case("end-of-restriction", ('"end"', f'"{end}"')))
    assert up == down == [(0, 2000, 40), (2000, 2150, 20), (2150, 10000, 40)]


def test_a_restriction_in_steps_ends_as_a_whole():
    imported = track(speeds((0, "up", 80), (10, "up", 20), (20, "up", 30), (30, "up", "end")))
    assert both_ways(imported)[0][-1] == (30, 10000, 80)
    assert warns(imported, "several steps")


def test_a_restriction_for_one_direction_lies_over_the_line_speed_of_the_other():
    imported = case("one-way-restriction")
    up, down = both_ways(imported)
    assert (up, down) == ([(0, 10000, 40)], [(0, 5800, 40), (5800, 6000, 20), (6000, 10000, 40)])
    assert warns(imported, "the other's line speed")
    assert both_ways(case("one-way-restriction", (' profileRef="tmp"', ""))) == (up, down)


@pytest.mark.parametrize("name", ["mandatory-stop", "mandatory-stop-with-speed"])
def test_a_mandatory_stop_is_named(name):
    imported = case(name)
    assert both_ways(imported)[0] == [(0, 10000, 60)]
    assert warns(imported, "Mandatory stops")
    assert warns(imported, "3.000")


def test_the_speed_of_a_whole_track_holds_where_no_change_does():
    own = (GROUP, ("</track>", REF + "</track>"))
    assert both_ways(track("", *own)) == ([(0, 10000, 70)],) * 2
    assert both_ways(track(speeds((500, "up", 90)), *own))[0] == [(0, 500, 70), (500, 10000, 90)]
    slow = track(speeds((500, "up", 20), (600, "up", "end")), *own)
    assert both_ways(slow)[0] == [(0, 500, 70), (500, 600, 20), (600, 10000, 70)]


def test_a_change_lapses_on_a_track_with_its_own_speed():
    imported = read(sample("valley.railml", GROUP, ('name="Upper">', 'name="Upper">' + REF)))
    assert both_ways(imported)[0] == [(0, 4000, 80), (4000, 5000, 70), (5000, 7000, 50)]


def test_at_a_joint_the_change_of_the_track_ahead_holds():
    first, last = '<speedChange id="s1"', '<speedChange id="s3"'
    text = sample(
        "valley.railml",
        (first, '<speedChange pos="4000" dir="down" vMax="30"/>' + first),
        (last, '<speedChange pos="0" dir="down" vMax="90"/>' + last),
    )
    assert both_ways(read(text))[1] == [(0, 4000, 30)]


def test_a_stretch_with_no_limit_is_named():
    assert warns(track(speeds((600, "up", 80))), "no speed limit here")


@pytest.mark.parametrize("seed", range(20))
def test_restrictions_read_alike_in_either_direction(seed):
    draw = random.Random(seed)
    posts = sorted(draw.sample(range(1, 10000), 6))
    up, down, wanted = [(0, "up", 100)], [(10000, "down", 100)], []
    for free, start, end in zip([0, *posts[1::2]], posts[::2], posts[1::2], strict=False):
        kmh = draw.randrange(10, 100)
        up += [(start, "up", kmh), (end, "up", "end")]
        down += [(end, "down", kmh), (start, "down", "end")]
        wanted += [(free, start, 100), (start, end, kmh)]
    wanted.append((posts[-1], 10000, 100))
    for changes in (up, down, up + down):
        assert both_ways(track(speeds(*draw.sample(changes, len(changes))))) == (wanted, wanted)
