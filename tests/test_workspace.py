import os
import threading
from dataclasses import replace

import pytest

from tests.exchange.files import SAMPLES
from zuglauf.common.errors import ZuglaufError
from zuglauf.model.edits.project import adopt, new_project
from zuglauf.store.project_file import save_project
from zuglauf.workspace import find_locomotive, is_project_file, open_files

LINE, TRAINS = SAMPLES / "valley.csv", SAMPLES / "valley-trains.csv"


@pytest.fixture
def stored(tmp_path):
    save_project(open_files([SAMPLES / "valley.fpl"], []), path := tmp_path / "renamed.bak")
    return path


def test_a_project_is_known_by_its_content(stored):
    assert is_project_file(stored)
    assert not is_project_file(LINE)


def test_the_order_of_files_does_not_matter():
    notes = []
    project = open_files([TRAINS, SAMPLES / "valley.gpx", LINE], notes)
    assert (len(project.lines), len(project.trains)) == (1, 2)
    assert project.lines[0].ground[0].elevation_m == 200
    assert notes[0].startswith("valley-trains.csv: The historical axle limits")
    assert notes[1:] == ["valley.gpx: The heights were smoothed over 250 m."]


@pytest.mark.parametrize(("name", "counts"), [(None, [2, 2]), ("Mühltal", [4, 0])])
def test_trains_go_on_the_imported_line_unless_another_is_named(stored, name, counts):
    project = open_files([stored, LINE, TRAINS], [], line_name=name)
    assert [len(project.trains_on(line.id)) for line in project.lines] == counts


@pytest.mark.parametrize("name", ["valley.gpx", "valley-stock.yaml", "effort.tsv"])
def test_a_file_with_no_line_opens_and_says_so(name):
    assert len(open_files([SAMPLES / name], notes := []).lines) == 1
    assert any("only the ground" in note or "holds no line" in note for note in notes)


def test_refusals_name_the_file(stored, tmp_path):
    for paths, words in (
        ([TRAINS], "no distances. Import it together with a line that has its stations: Au, Brück"),
        ([stored, stored], "Two projects"),
        ([tmp_path / "absent.csv"], "cannot be read"),
        ([tmp_path / ("long" * 100)], "cannot be read"),
        ([tmp_path], "cannot be read"),
    ):
        with pytest.raises(ZuglaufError, match=words) as caught:
            open_files(paths, [])
        assert str(caught.value).startswith(f"{paths[-1]}: ")


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="no named pipes here")
def test_a_line_from_a_pipe(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    threading.Thread(target=pipe.write_bytes, args=[LINE.read_bytes()], daemon=True).start()
    assert open_files([pipe], []).lines[0].end_m == 7000


def test_the_projects_own_locomotive_comes_first():
    shipped = find_locomotive(" prussian  p 8")
    project, own = adopt(new_project("test"), replace(shipped, mass_kg=99_000))
    assert (shipped.name, find_locomotive("Prussian P 8", project)) == ("Prussian P 8", own)
    with pytest.raises(ZuglaufError, match="Did you mean: Prussian P 8"):
        find_locomotive("Prussian P8")
