import pytest

from tests.exchange.files import calls, clock, is_noted, limits, merged, read, refusal

NETWORK = """<jTrainGraph_timetable version="101"><stations>
<sta name="C" km="0:9.0" fpl-id="3" fpl-rt="0" fpl-pos="200;0"/>
<sta name="A" km="0:0.0" fpl-id="1" fpl-rt="0" tr="0:2" fpl-pos="0;0"/>
<sta name="B" km="0:4.0;1:6.0" fpl-id="2" fpl-rt="0,1" fpl-vmax="0:80" fpl-pos="100;0">
<track name="1"/><track name="2"/><track name="3a"/></sta>
<sta name="D" km="1:0.0" fpl-id="4" fpl-rt="1" fpl-vmax="1:50" fpl-pos="200;100"/>
</stations><trains>
<tr name="7" d="1111100"><t fpl-id="1" a="" d="08:00"/><t fpl-id="2" a="08:05" d="08:06" at="3a"/>
<t fpl-id="4" a="08:15" d=""/></tr>
<tr name="9" d="1111111"><t fpl-id="3" a="" d="09:00"/><t fpl-id="2" a="09:05" d="09:10"/>
<t fpl-id="4" a="09:19" d=""/></tr>
</trains><bfpl_attrs><p km="1:2.0" fpl-rt="1" fpl-vmax="1:30"/></bfpl_attrs>
</jTrainGraph_timetable>"""


def test_routes_become_joined_lines():
    project = merged(read(NETWORK))
    main, branch = project.lines
    assert (main.name, branch.name, main.end_m, branch.end_m) == ("A – C", "D – B", 9000, 6000)
    assert [(each.start_m, each.end_m) for each in main.double_track] == [(0, 4000)]
    assert limits(main.limits) == [(4000, 9000, 80)]
    assert limits(branch.limits) == [(0, 2000, 50), (2000, 6000, 30)]
    assert [track.name for track in branch.stations[1].tracks] == ["1", "2", "3a"]
    assert sorted((p.x, p.y) for p in project.plan) == [(0, 0), (1, 0), (2, 0), (2, 1)]


def test_trains_run_through_and_show_how_the_routes_lie():
    project = merged(imported := read(NETWORK))
    through, turning = project.trains
    assert calls(project, through)[1:] == [
        ("B", clock(8, 5), clock(8, 6)),
        ("D", clock(8, 15), None),
    ]
    assert (through.calls[1].track, through.days) == ("3a", 0b11111)
    assert [len(project.network.exactly(t.path).turns) for t in project.trains] == [0, 1]
    assert turning.reversing_s == 300
    assert is_noted(imported, "was turned at B")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('km="0:9.0"', 'km="9.0"', "“C”: In a network"),
        ('km="0:9.0"', 'km="1:9.0"', "“C”: “km” is missing"),
        ('<t fpl-id="1"', '<t fpl-id="8"', "“7” › <t> 1: No station"),
        ('fpl-pos="0;0"', 'fpl-pos="left"', "“A”: fpl-pos"),
    ],
)
def test_refusals(old, new, words):
    assert words in refusal(NETWORK.replace(old, new))
