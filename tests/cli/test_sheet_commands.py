import json
import os
import subprocess
import sys
from dataclasses import replace

import pytest
from pypdf import PdfReader

from tests.sheets.projects import valley
from tests.sheets.proofs import Printed
from zuglauf.cli.main import main
from zuglauf.model.edits.project import new_project
from zuglauf.model.sheet_settings import SHEET_NAMES, SheetKind, SheetSettings
from zuglauf.store.project_file import save_project


@pytest.fixture(scope="module")
def project_file(tmp_path_factory, qapp):
    path = tmp_path_factory.mktemp("print") / "valley.zuglauf"
    remembered = SheetSettings(author="Drawing office", train_ids=("P 2",))
    save_project(replace(valley(), sheets=remembered), path)
    return path


@pytest.fixture
def printed(project_file, tmp_path):
    def run(*options):
        assert main(["print", str(project_file), *options, "-o", str(tmp_path / "s.pdf")]) == 0
        return [Printed(page) for page in PdfReader(tmp_path / "s.pdf").pages]

    return run


@pytest.mark.parametrize("kind", SheetKind)
def test_every_sheet_is_printed_with_the_remembered_title_block(printed, kind):
    text = printed("--sheet", kind)[0].text
    assert SHEET_NAMES[kind] in text
    assert "Drawing office" in text


def test_all_trains_count_unless_some_are_named(printed):
    assert len(printed("--sheet", "working")) == 3
    pages = printed("--sheet", "working", "--train", "1", "--train", "G 3", "--form", "driver")
    assert [page.words[2].text for page in pages] == ["P 1", "G 3"]
    assert "Remarks" in pages[0].text


@pytest.mark.parametrize(
    ("options", "text"),
    [
        ("--sheet station --station Castell", "Valley line · km 6.000"),
        ("--sheet graph --from 7:30 --until 9:30 --tiles 2 --day Tu", "Tu · 07:30 – 08:30"),
        ("--sheet profile --length-scale 50000 --height-scale 500", "1:500"),
        ("--sheet public --railway Hill --author Office --valid-from May", "Valid from May"),
    ],
)
def test_options_reach_the_sheet(printed, options, text):
    assert text in printed(*options.split())[0].text


def test_paper_chapters_and_a_locomotive_of_the_catalogue(printed):
    options = ("--paper", "A3", "--orientation", "landscape", "--loco", "Prussian G 10")
    cover, contents, *_ = printed("--sheet", "book", "--chapter", "loads", *options)
    assert (cover.width, cover.height) == pytest.approx((420, 297), abs=0.4)
    assert contents.rows[2:4] == [["Loads and brakes"], ["Prussian G 10", "3"]]


def test_json_names_the_files(project_file, tmp_path, capsys):
    output = str(tmp_path / "s.svg")
    assert main(["print", str(project_file), "--sheet", "profile", "--json", "-o", output]) == 0
    files = [str(tmp_path / name) for name in ("s-1.svg", "s-2.svg")]
    assert json.loads(capsys.readouterr().out) == {"files": files, "pages": 2}


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--sheet poster", "--sheet"),
        ("--sheet working --train 99", "no train “99”"),
        ("--sheet station --station Nowhere", "no station “Nowhere”"),
        ("--sheet profile --length-scale 1", "must be between"),
        ("--sheet graph --from noon", "is not a time"),
        ("--sheet graph --day Mo-Fr", "one day"),
    ],
)
def test_bad_input_gives_one_message_and_no_file(project_file, tmp_path, capsys, options, cause):
    assert main(["print", str(project_file), *options.split(), "-o", str(tmp_path / "s.pdf")]) == 2
    (message,) = capsys.readouterr().err.splitlines()
    assert cause in message
    assert not list(tmp_path.iterdir())


def test_an_empty_project_gives_a_message(tmp_path, capsys, qapp):
    save_project(new_project("Empty"), path := tmp_path / "empty.zuglauf")
    assert main(["print", str(path), "--sheet", "book", "-o", str(tmp_path / "s.pdf")]) == 2
    assert "empty.zuglauf: The line has no trains" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == [path]


def test_it_needs_no_display_and_heeds_no_screen_resolution(project_file, printed, tmp_path):
    unset = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {key: value for key, value in os.environ.items() if key not in unset}
    environment |= {"QT_FONT_DPI": "200", "QT_SCALE_FACTOR": "1.75"}
    command = ["print", project_file, "--sheet", "book", "-o", tmp_path / "alone.pdf"]
    done = subprocess.run(
        [sys.executable, "-m", "zuglauf", *command], env=environment, capture_output=True, text=True
    )
    assert (done.returncode, done.stderr) == (0, "")
    alone = [Printed(page) for page in PdfReader(tmp_path / "alone.pdf").pages]
    here = printed("--sheet", "book")
    assert [(page.words, page.lines) for page in alone] == [(p.words, p.lines) for p in here]
