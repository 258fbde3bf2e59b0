from xml.etree import ElementTree

import pytest

from tests.exchange.intricate import intricate_project
from tests.exchange.operated import operated, operation, places
from zuglauf.cli.main import main
from zuglauf.common.units import DAY
from zuglauf.core.analysis import analyse
from zuglauf.core.track.limits import entered_limits
from zuglauf.exchange.formats.railml.omissions import OWN
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.store.project_file import save_project
from zuglauf.workspace import _times, export_network, open_files


def runs(project):
    """Each train's dates, and its stations with the times from the first of these."""
    found = []
    for key, pairs in _times(analyse(project), project.trains).items():
        train, days = project.train(key), pairs[0][1] // DAY
        times = [[s if s is None else s - days * DAY for s in pair] for pair in pairs]
        names = [each.name for each in project.stations_of(train)]
        found.append((project.dates_of(train).later(days), names, times))
    return found


def figures(line):
    at_m = [line.start_m + (n + 0.37) * (line.end_m - line.start_m) / 200 for n in range(200)]
    limits = [entered_limits(line, reverse=way) for way in (False, True)]
    return pytest.approx(
        [s.position_m - line.start_m for s in line.stations]
        + [f(m) for m in at_m for f in (line.elevation_m, line.chainage.at)]
        + [each.value_at(m) for each in limits for m in at_m]
        + [c.radius_m for c in line.curves]
        + [e.end_m - e.start_m for e in line.tunnels + line.bridges + line.double_track],
        abs=1e-5,
    )


@pytest.mark.parametrize("seed", [None, 0, 1, 2])
def test_it_comes_back(seed, tmp_path):
    project, notes = intricate_project() if seed is None else operated(seed), []
    told = export_network(analyse(project), path := tmp_path / "all.railml")
    again = open_files([path], notes)
    assert runs(again) == runs(project)
    for view in (operation, places):
        assert view(again) == view(project)
    for old, new in zip(project.lines, again.lines, strict=True):
        assert figures(new).expected == figures(old)
    assert len(again.junctions) == len(project.junctions)
    assert not [note for note in notes if isinstance(note, Loss) and "left out" in note]
    assert any("Locomotives" in note for note in told if isinstance(note, Loss))


def test_the_schema_alone_carries_trains_and_dates(tmp_path):
    project, path = operated(0), tmp_path / "all.railml"
    save_project(project, tmp_path / "p.zuglauf")
    assert main(["export", str(tmp_path / "p.zuglauf"), "-o", str(path)]) == 0
    tree = ElementTree.parse(path)
    ids = [tag.get("id") for tag in tree.iter() if tag.get("id")]
    refs = {v for tag in tree.iter() for k, v in tag.attrib.items() if k.lower().endswith("ref")}
    assert len(set(ids)) == len(ids)
    assert refs <= set(ids)
    for tag in tree.iter():
        tag.attrib = {key: value for key, value in tag.attrib.items() if OWN not in key}
    tree.write(path)
    assert runs(open_files([path], [])) == runs(project)
