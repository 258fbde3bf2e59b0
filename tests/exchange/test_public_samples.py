"""Other people's files. What each should give is read here from its raw text."""

import json
import math
import re
from itertools import pairwise

import pytest
import yaml

from tests.exchange.files import calls, clock, heights, limits, stations
from zuglauf.common.errors import ZuglaufError
from zuglauf.exchange.reading import Choices
from zuglauf.workspace import open_files

OPENTRACK = "railml/OpenTrack_to_railML.V_2.2.timetable.railml"


def opened(path, alignment=None):
    return open_files([path], [], Choices(alignment))


def raw(path):
    return path.read_text(encoding="utf-8", errors="replace")


def attribute(text, name):
    found = re.search(f' {name}="([^"]*)"', text)
    return found[1] if found else ""


def seconds(text):
    return clock(*(int(float(part)) for part in text.split(":")))


def test_every_sample_opens(public):
    endings = (".fpl", ".gpx", ".xml", ".railml", ".yaml")
    paths = [p for p in public.rglob("*") if p.suffix in endings and p != public / OPENTRACK]
    paths += public.glob("ttobench/*.json")
    assert len(paths) >= 21
    assert all(opened(path).lines for path in paths)


@pytest.mark.parametrize(
    ("name", "counts"), [("crossing2", (2, 1, 11, 0)), ("cycles", (3, 3, 0, 5))]
)
def test_fpl_networks(public, name, counts):
    project = opened(public / "fpl" / f"fpledit_test_{name}.fpl")
    assert (
        tuple(map(len, (project.lines, project.junctions, project.trains, project.plan))) == counts
    )


@pytest.mark.parametrize(
    ("name", "counts"), [("dortmund.fpl", (49, 196)), ("selketalbahn_84-85.fpl", (3, 12))]
)
def test_fpl_stations_and_every_time(public, name, counts):
    text, project = raw(public / "fpl" / name), opened(public / "fpl" / name)
    (line,), posts = project.lines, re.findall("<sta [^>]*>", text)
    assert (len(line.stations), len(project.trains)) == counts
    posts_m = [1000 * float(attribute(post, "kml") or attribute(post, "km")) for post in posts]
    assert stations(line) == [
        (attribute(post, "name"), pytest.approx(m)) for post, m in zip(posts, posts_m, strict=True)
    ]
    written = re.findall(r"(?s)<(t[ia])( .*?)</\1>", text)
    for (way, body), train in zip(written, project.trains, strict=True):
        times = [
            (attribute(post, "name"), [seconds(t) for k in "ad" if (t := attribute(entry, k))])
            for post, entry in zip(posts, re.findall("<t [^>]*>", body), strict=True)
        ]
        times = [each for each in times if each[1]][:: 1 if way == "ti" else -1]
        times[0], times[-1] = (times[0][0], times[0][1][-1:]), (times[-1][0], times[-1][1][:1])
        pins = [
            (line.station(call.station_id).name, [pin % 86_400 for pin in call.pins])
            for call in train.calls
            if call.pins
        ]
        assert (train.number, pins) == (attribute(body, "name"), times)


@pytest.mark.parametrize(
    "name", ["Alignment_STN02.xml", "BC001_Alignment.xml", "Mainbruecke_Klingenberg.xml"]
)
def test_landxml_longest_alignment(public, name):
    bodies = re.findall("(?s)<Alignment .*?</Alignment>", raw(public / "landxml" / name))
    body = max(bodies, key=lambda each: float(attribute(each, "length")))
    (line,), start = opened(public / "landxml" / name).lines, float(attribute(body, "staStart"))
    assert line.name == attribute(body, "name")
    assert line.end_m == pytest.approx(float(attribute(body, "length")))
    assert line.chainage.at(0) == pytest.approx(start)
    profile = re.search("(?s)<ProfAlign.*?</ProfAlign>", body)[0]
    points = [(float(s) - start, float(h)) for s, h in re.findall(r">(\S+) (\S+) ?</", profile)]
    inside = [(at_m, height_m) for at_m, height_m in points if 0 <= at_m <= line.end_m]
    assert len(inside) > 5
    for at_m, height_m in inside:
        assert line.elevation_m(at_m) == pytest.approx(height_m, abs=1e-3)
    turn = 0
    for element in re.findall("<(?:Curve|Spiral) [^>]*>", body):
        radii = [float(r) for r in re.findall('radius[A-Za-z]*="([^"]*)"', element)]
        turn += float(attribute(element, "length")) * sum(1 / r for r in radii if r) / len(radii)
    assert sum((c.end_m - c.start_m) / c.radius_m for c in line.curves) == pytest.approx(turn, 1e-4)


def test_landxml_station_equation_and_ground(public):
    (line,) = opened(public / "landxml/Alignment_STN02.xml").lines
    assert line.chainage.at(876.272071 + 153.1 + 10) == pytest.approx(5360)
    path = public / "landxml/Mainbruecke_Klingenberg.xml"
    listed = re.search(r'(?s)<ProfSurf name="A1">\s*<PntList2D>(.*?)<', raw(path))[1].split()
    first = (round(float(listed[0]) + 75.932, 4), float(listed[1]))
    assert heights(opened(path).lines[0].ground)[0] == first


def test_landxml_every_alignment_can_be_chosen(public):
    for path in public.glob("landxml/*.xml"):
        for head in re.findall("<Alignment [^>]*>", raw(path)):
            if (name := attribute(head, "name")) == "KREIS2":  # a road's roundabout
                with pytest.raises(ZuglaufError, match="A radius must be between 10"):
                    opened(path, name)
                continue
            (line,) = opened(path, name).lines
            assert line.end_m == pytest.approx(float(attribute(head, "length")))


def test_railml_tracks(public):
    path = public / "railml/railml_tutorial_tracks.railml"
    for body in re.findall("(?s)<track .*?</track>", raw(path)):
        (line,) = opened(path, attribute(body, "code")).lines
        end_m = float(re.search(r'<trackEnd [^>]* pos="(\d+)"', body)[1])
        changes = re.findall(r'<gradientChange [^>]* pos="(\d+)"[^>]* slope="(.*?)"', body)
        pieces = pairwise([*changes, (end_m, 0)])
        rise_m = sum((float(b) - float(a)) * float(slope) / 1000 for (a, slope), (b, _) in pieces)
        assert (line.end_m, line.profile[-1].elevation_m) == (end_m, pytest.approx(rise_m))
        assert line.chainage.at(0) == float(attribute(body, "absPos"))
    # Its changes all say 350 km/h, and refer to groups of speeds that say 120 and 160.
    assert limits(opened(path).lines[0].limits) == [(0, 334, 120), (334, 1248, 160)]


def test_the_timetable_without_distances_says_what_it_needs(public):
    with pytest.raises(ZuglaufError, match=r"no distances\. Import it together with a line"):
        opened(public / OPENTRACK)


def test_that_timetable_on_a_line_with_its_stations(public, tmp_path):
    (line := tmp_path / "line.csv").write_text(
        "km,gradient_permille,station\n0,0,Uster\n10,,Stettbach\n15,,ZSTH\n", encoding="utf-8"
    )
    project, count = open_files([line, public / OPENTRACK], []), 0
    for body in re.findall("(?s)<trainPart .*?</trainPart>", raw(public / OPENTRACK)):
        entries = re.findall(r'"ocp-(?:UST|STET|ZSTH)"[^>]*>\s*(<times [^>]*>)', body)
        count += len(entries) > 1 and any(":" in entry for entry in entries)
    assert len(project.trains) == count > 10
    train = next(train for train in project.trains if train.number == "18020")
    assert calls(project, train) == [
        ("Uster", None, clock(7, 8)),
        ("Stettbach", None, clock(7, 15, 20)),
        ("ZSTH", clock(7, 19), None),
    ]


def test_gpx_length_heights_and_gaps(public):
    path, notes = public / "gpx/20250705-113659.gpx", []
    found = re.findall(r'<trkpt lat="(.*?)" lon="(.*?)"><ele>(.*?)<', raw(path))
    fixes = [tuple(map(float, each)) for each in found]
    steps_m = [
        111_195 * math.hypot(b[0] - a[0], (b[1] - a[1]) * math.cos(math.radians(a[0])))
        for a, b in pairwise(fixes)
    ]
    (line,) = open_files([path], notes).lines
    # The raw sum also counts the receiver's wandering while the train stands.
    assert 0.98 * sum(steps_m) < line.end_m <= sum(steps_m)
    assert line.ground[0].elevation_m == pytest.approx(fixes[0][2], abs=0.01)
    assert f"straight: {sum(step_m > 500 for step_m in steps_m)}." in notes[0]


@pytest.mark.parametrize("name", ["const", "slope", "speed", "realworld"])
def test_railtoolkit_paths(public, name):
    path = public / f"railtoolkit/paths/{name}.yaml"
    rows = yaml.safe_load(raw(path))["paths"][0]["characteristic_sections"]
    rows = [list(row.values()) if isinstance(row, dict) else row for row in rows]
    (line,) = opened(path).lines
    assert line.end_m == rows[-1][0] - rows[0][0]
    for (from_m, speed, slope), (until_m, _, _) in pairwise(rows):
        middle_m = (from_m + until_m) / 2 - rows[0][0]
        assert line.gradient_permille(line.gradient_index(middle_m)) == pytest.approx(slope)
        assert [v for a, b, v in limits(line.limits) if a < middle_m < b] == [speed]


@pytest.mark.parametrize("name", ["freight", "local", "longdistance"])
def test_railtoolkit_trains(public, name):
    path, notes = public / f"railtoolkit/trains/{name}.yaml", []
    document, project = yaml.safe_load(raw(path)), open_files([path], notes)
    tonnes = {each["id"]: each["mass"] + each.get("load_limit", 0) for each in document["vehicles"]}
    (train,) = project.trains
    wagons = [(project.wagon(group.wagon_id), group.count) for group in train.load.wagons]
    mass_kg = project.locomotive(train.locomotive_id).mass_kg
    mass_kg += sum(count * (wagon.tare_kg + wagon.payload_kg) for wagon, count in wagons)
    assert mass_kg / 1000 == pytest.approx(sum(map(tonnes.get, document["trains"][0]["formation"])))
    assert notes == [f"{name}.yaml: It holds no line, so the project has a blank one."]


def test_ttobench_tracks(public):
    for path in public.glob("ttobench/*.json"):
        document, (line,) = json.loads(raw(path)), opened(path).lines
        assert [station.position_m for station in line.stations] == document["stops"]["values"]
        speeds = [[start_m, speed] for start_m, _, speed in limits(line.limits)]
        assert speeds == document["speed limits"]["values"]
        for at_m, slope in document["gradients"]["values"]:
            assert line.gradient_permille(line.gradient_index(at_m)) == pytest.approx(slope)
