from dataclasses import replace

import pytest
from pypdf import PdfReader

from tests.sheets.networks import valley
from tests.sheets.proofs import Printed
from zuglauf.cli.main import main
from zuglauf.cli.print_choice import with_corridor
from zuglauf.store.project_file import save_project


@pytest.fixture(scope="module")
def network_file(tmp_path_factory, qapp):
    path = tmp_path_factory.mktemp("print") / "network.zuglauf"
    save_project(valley(), path)
    return path


@pytest.fixture
def run(network_file, tmp_path):
    return lambda options: main(
        ["print", str(network_file), "--sheet", *options.split(), "-o", str(tmp_path / "s.pdf")]
    )


@pytest.mark.parametrize(
    ("options", "titles"),
    [
        ("public", ["Main", "Branch"]),
        ("public --line Hills", ["Hills"]),
        ("public --between Zell,Quelle", ["Zell – Quelle"]),
        ("working --train 202", ["202"]),
        ("working --train 201 --line Branch", ["201"]),
        ("working --train 501 --train 101", ["101", "501"]),
        ("station --station Quelle", ["Quelle"]),
        ("station --station Mitte", ["Mitte"]),
        ("station --station Zell --line Branch", ["Zell"]),
        ("tracks --station Mitte", ["Mitte"]),
        ("tracks --station Quelle", ["Quelle"]),
    ],
)
def test_what_is_printed(run, tmp_path, options, titles):
    assert run(options) == 0
    assert [Printed(page).words[2].text for page in PdfReader(tmp_path / "s.pdf").pages] == titles


def test_a_book_has_all_the_lines(run, tmp_path):
    assert run("book --chapter public") == 0
    cover, *others = PdfReader(tmp_path / "s.pdf").pages
    assert "Main · Branch" in Printed(cover).text
    assert len(others) == 3


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("graph --between Aue,Nowhere", "No line has a station “Nowhere”"),
        ("graph --between Aue", "two stations or more"),
        ("graph --between Aue,Pass,Berg", "come to no station twice"),
        ("graph --between Aue,Pass --line Main", "either --line or --between"),
        ("graph --between Aue,Berg --train 501", "501 does not run on Aue – Berg"),
        ("station --station Nowhere", "No line has a station “Nowhere”"),
    ],
)
def test_refusals(run, capsys, options, message):
    assert run(options) == 2
    assert message in capsys.readouterr().err


def test_a_stations_name_may_have_a_comma():
    line, branch = valley().lines
    stations = replace(line.stations[0], name="Aue, Markt"), *line.stations[1:]
    project = replace(valley(), lines=(replace(line, stations=stations), branch))
    _, corridor = with_corridor(project, "Aue, Markt, Pass")
    assert corridor.station_ids == ("A", "B", "M", "P")
