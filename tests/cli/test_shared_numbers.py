"""Commands on a project whose variant has the same train numbers as its original."""

import json
from dataclasses import replace

import pytest
from pypdf import PdfReader

import zuglauf
from tests.sheets.projects import valley
from tests.sheets.proofs import Printed
from zuglauf.cli.main import main
from zuglauf.model.edits.alignment import variant_of, with_variant
from zuglauf.store.project_file import read_project, save_project


@pytest.fixture
def study(tmp_path, qapp):
    project = replace(valley(), name="Untitled")
    line, path = project.lines[0], tmp_path / "Moor study.zuglauf"
    save_project(with_variant(project, line, variant_of(line, "Over the hill")), path)
    return str(path)


def test_print_takes_the_train_of_the_line_named_or_says_which_it_took(study, tmp_path, capsys):
    def printed(*options):
        pdf = tmp_path / "s.pdf"
        assert main(["print", study, "--sheet", "columns", "-o", str(pdf), *options]) == 0
        return {word.text for word in Printed(PdfReader(pdf).pages[0]).words}

    assert {"Moor study", "Over the hill", "P 1"} <= printed(
        "--train", "1", "--line", "Over the hill"
    )
    assert capsys.readouterr().err == ""
    assert "Valley line" in printed("--train", "1", "--train", "G 3")
    assert "That of “Valley line” was taken; --line" in capsys.readouterr().err


def test_a_variants_timetable_is_exported_and_imported_under_its_numbers(study, tmp_path, capsys):
    table, bare, merged = (str(tmp_path / name) for name in ("t.csv", "b.zuglauf", "m.zuglauf"))
    line = ("--line", "Over the hill")
    assert main(["export", study, "--what", "timetable", *line, "-o", table]) == 0
    project = read_project(tmp_path / "Moor study.zuglauf")
    save_project(replace(project, trains=project.trains[:3]), tmp_path / "b.zuglauf")
    assert main(["import", bare, table, *line, "-o", merged]) == 0
    assert "same number" not in capsys.readouterr().err
    assert main(["timetable", merged, "--json"]) == 0
    listed = [(t["line"], t["number"]) for t in json.loads(capsys.readouterr().out)["trains"]]
    names, numbers = ("Valley line", "Over the hill"), ("P 1", "P 2", "G 3")
    assert listed == [(name, number) for name in names for number in numbers]
    assert [(t.line, t.number) for t in zuglauf.timetable(zuglauf.open_project(merged))] == listed
