import random
from itertools import product

import pytest

from tests.exchange.files import curves, heights, is_noted, limits, merged, read, stations
from tests.exchange.formats.railml.files import case, warns
from zuglauf.exchange.merging.network.ways import lines_joined_to
from zuglauf.model.network.junction import Side
from zuglauf.model.station import StationKind


def end(name, tag, pos, joint):
    """A joint is an ocp in capitals, a switch's or a track end's id, or nothing."""
    inner = f'<connection id="{name}" ref="{joint}"/>' if joint else "<openEnd/>"
    inner = f'<macroscopicNode ocpRef="{joint}"/>' if joint.isupper() else inner
    return f'<{tag} pos="{pos}">{inner}</{tag}>'


def track(name, length_m, joints=("", ""), switches=(), elements="", **ocps):
    points = "".join(
        f'<switch id="W{key}" pos="{pos}">'
        f'<connection id="{key}" ref="{ref}" orientation="{way}" course="left"/></switch>'
        for key, pos, ref, way in switches
    )
    places = "".join(f'<crossSection pos="{pos}" ocpRef="{key}"/>' for key, pos in ocps.items())
    return (
        f'<track id="{name}"><trackTopology>{end(name + "0", "trackBegin", 0, joints[0])}'
        f"{end(name + '1', 'trackEnd', length_m, joints[1])}<connections>{points}</connections>"
        f"<crossSections>{places}</crossSections></trackTopology>"
        f"<trackElements>{elements}</trackElements></track>"
    )


def railway(*tracks, groups="", timetable="", alignment=None):
    return read(
        f'<railml version="2.4"><infrastructure><tracks>{"".join(tracks)}</tracks>'
        f"<trackGroups>{groups}</trackGroups></infrastructure>{timetable}</railml>",
        alignment,
    )


def doubled(line):
    return [(each.start_m, each.end_m) for each in line.double_track]


def test_parallel_tracks_between_nodes_are_double_track():
    (line,) = case("double").lines
    assert stations(line) == [("A", 0), ("B", 5000), ("C", 9000)]
    assert doubled(line) == [(0, 9000)]


def test_tracks_that_meet_end_to_end():
    (line,) = case("flipped").lines
    assert stations(line) == [("A", 0), ("B", 4900), ("C", 9000)]


def test_a_track_laid_the_other_way_has_its_figures_turned():
    elements = (
        '<speedChanges><speedChange pos="0" dir="up" vMax="60"/>'
        '<speedChange pos="4000" dir="down" vMax="40"/></speedChanges>'
        '<gradientChanges><gradientChange pos="0" slope="10"/>'
        '<gradientChange pos="1000" slope="0"/>'
        '</gradientChanges><radiusChanges><radiusChange pos="3000" radius="500"/></radiusChanges>'
    )
    tracks = track("a", 5000, ("", "b1"), A=0), track("b", 4000, ("", "a1"), (), elements, C=0)
    (line,) = railway(*tracks).lines
    assert heights(line.profile) == [(0, 0), (8000, 0), (9000, -10)]
    assert curves(line) == [(5000, 6000, -500)]
    assert limits(line.forward_limits) == [(5000, 9000, 40)]
    assert limits(line.reverse_limits) == [(5000, 9000, 60)]
    assert stations(railway(*tracks, alignment="b").lines[0]) == [("C", 0), ("End", 4000)]


@pytest.mark.parametrize("second_m", [3000, 8000])
@pytest.mark.parametrize("facing", [False, True])
def test_a_main_track_goes_on_through_a_switch(facing, second_m):
    if facing:
        first = track("a", 5200, switches=[("s", 5000, "b0", "outgoing")], A=0, B=4800)
        second = track("b", second_m, ("s", ""), C=second_m)
    else:
        first = track("a", 5000, ("", "s"), A=0, B=4800)
        second = track(
            "b", second_m + 200, switches=[("s", 200, "a1", "incoming")], C=second_m + 200
        )
    (line,) = railway(first, second).lines
    assert stations(line) == [("A", 0), ("B", 4800), ("C", 5000 + second_m)]


@pytest.mark.parametrize(("from_m", "to_m", "double"), [(4700, 5300, False), (2000, 8000, True)])
def test_a_track_between_two_switches(from_m, to_m, double):
    switches = [("s", from_m, "b0", "outgoing"), ("t", to_m, "b1", "incoming")]
    switches += [("u", 4600, "c0", "outgoing"), ("v", 5400, "c1", "incoming")]
    (line,) = railway(
        track("a", 9000, switches=switches, A=0, B=5000, C=9000),
        track("b", to_m - from_m + 4, ("s", "t")),
        track("c", 805, ("u", "v"), B=400),
    ).lines
    assert doubled(line) == [(from_m, to_m)] * double
    assert len(line.stations[1].tracks) == (2 if double else 3)


def timetable(*calls):
    rows = "".join(
        f'<ocpTT ocpRef="{key}"><times scope="scheduled" departure="08:{nth}0:00"/></ocpTT>'
        for nth, key in enumerate(calls)
    )
    part = f'<trainPart id="p" trainNumber="1"><ocpsTT>{rows}</ocpsTT></trainPart>'
    return f"<timetable><trainParts>{part}</trainParts></timetable>"


@pytest.mark.parametrize("branch_m", [3000, 20_000])
@pytest.mark.parametrize("inward", [False, True])
@pytest.mark.parametrize(
    ("at_m", "way", "from_b_m"),
    [(5200, "outgoing", 200), (4900, "outgoing", -100), (4800, "incoming", 200)],
)
def test_a_branch_leaves_by_the_end_of_its_switch(at_m, way, from_b_m, inward, branch_m):
    switch = "s", at_m, "b1" if inward else "b0", way
    imported = railway(
        track("a", 9000, switches=[switch], A=0, B=5000, C=9000),
        track("b", branch_m, ("", "s") if inward else ("s", ""), D=0 if inward else branch_m),
        timetable=timetable("A" if way == "outgoing" else "C", "D"),
    )
    project = merged(imported)
    main, branch = project.lines
    assert (main.name, branch.end_m) == ("A – C", branch_m + from_b_m)
    assert [each.side for each in project.junctions[0].lines] == [Side.STRAIGHT, Side.LEFT]
    (train,) = project.trains
    assert [each.name for each in project.stations_of(train)][1:] == ["B", "D"]
    assert not project.network.exactly(train.path).turns
    assert not is_noted(imported, "was turned")


def test_a_switch_on_the_open_line_is_a_block_post():
    main = track("a", 9000, switches=[("s", 4000, "b0", "outgoing")], A=0, C=9000)
    project = merged(railway(main, track("b", 3000, ("s", ""), D=3000)))
    assert stations(project.lines[1]) == [("Ws", 0), ("D", 3000)]
    assert project.lines[0].stations[1].kind == StationKind.BLOCK_POST


def test_lines_are_joined_at_their_common_ocps():
    groups = '<line name="Main"><trackRef ref="a"/><trackRef ref="b"/></line>'
    groups += '<line name="Hill"><trackRef ref="c"/></line>'
    imported = railway(
        track("a", 5000, ("A", "B")),
        track("b", 4000, ("B", "C")),
        track("c", 4500, ("B", "D")),
        track("far", 1000, ("X", "Y")),
        groups=groups,
        timetable=timetable("A", "B", "D"),
    )
    project = merged(imported)
    assert [(line.name, line.end_m) for line in project.lines] == [("Main", 9000), ("Hill", 4500)]
    assert project.trains[0].path.line_ids == tuple(line.id for line in project.lines)
    assert warns(imported, "were left out: far")


def tangle(dice):
    """A few tracks, with ends and switches that meet at random."""
    lengths_m = dice.choices((300, 800, 3000, 5000, 9000), k=dice.randint(2, 6))
    joints, switches = [["", ""] for _ in lengths_m], [[] for _ in lengths_m]
    for own, side in product(range(len(joints)), (0, 1)):
        other, at = dice.choice([n for n in range(len(joints)) if n != own]), dice.randint(0, 1)
        kind = "" if joints[own][side] else dice.choice(("ocp", "end", "switch", "switch", ""))
        if kind == "ocp":
            joints[own][side] = dice.choice("ABCDEFG")
        elif kind == "end" and not joints[other][at]:
            joints[own][side], joints[other][at] = f"t{other}{at}", f"t{own}{side}"
        elif kind == "switch":
            joints[own][side] = key = f"s{own}{side}"
            at_m, way = dice.randrange(0, lengths_m[other], 100), ("incoming", "outgoing")[at]
            switches[other].append((key, at_m, f"t{own}{side}", way))
    for nth, length_m in enumerate(lengths_m):
        names = dice.sample("ABCDEFGHIJKL", dice.randint(0, 3))
        ocps = {name: dice.randrange(0, length_m + 1, 100) for name in names}
        yield track(f"t{nth}", length_m, joints[nth], switches[nth], **ocps)


def test_any_tangle_gives_lines_that_hang_together():
    for seed in range(100):
        project = merged(railway(*tangle(random.Random(seed))))
        assert len(lines_joined_to(project, project.lines[0].id)) == len(project.lines), seed
