import pytest

from tests.cli.calling import LINE, P8, TRAINS, answer, project_of, refusal, zuglauf
from tests.exchange.files import SAMPLES
from zuglauf.store.project_file import read_project
from zuglauf.store.shipped import example


def test_example(tmp_path):
    path = tmp_path / "p.zuglauf"
    assert zuglauf("example", "-o", path).out.startswith(f"{path}: lines: 1, stations: ")
    assert read_project(path) == example()
    assert "Choose from: steam-main-line" in refusal("example", "maglev", "-o", path)


def test_import(tmp_path):
    path = tmp_path / "p.zuglauf"
    expected = {"file": str(path), "lines": 1, "stations": 4, "trains": 2, "warnings": []}
    assert answer("import", LINE, TRAINS, "-o", path) == expected


def test_import_adds_to_a_project_that_is_among_the_files(tmp_path):
    path = project_of(tmp_path)
    assert answer("import", path, SAMPLES / "valley.fpl", "-o", path)["trains"] == 4
    assert "Of 2 lines the first was taken" in zuglauf("capacity", path).err
    assert len(answer("run", path, *P8, "--line", "Mühltal")["stations"]) == 3
    assert f"{path}: There is no line “x”" in refusal("capacity", path, "--line", "x")


def test_a_failed_import_changes_nothing(tmp_path):
    path = project_of(tmp_path)
    before, wrong = path.read_bytes(), SAMPLES / "valley-trains.csv"
    message = refusal("import", path, wrong, "-o", path)
    assert f"{wrong}: row 2, column “Bahnhof”: The line has no station “Au”." in message
    assert path.read_bytes() == before


def test_the_choice_of_alignment_is_told_or_given(tmp_path):
    arguments = ("import", SAMPLES / "valley.landxml.xml", "-o", tmp_path / "p.zuglauf")
    assert "Of 2 alignments the longest was taken, “Mühltal”." in zuglauf(*arguments).err
    assert "longest" not in zuglauf(*arguments, "--alignment", "Siding").err
    assert read_project(arguments[-1]).lines[0].name == "Siding"


def test_a_given_encoding(tmp_path):
    (path := tmp_path / "line.csv").write_bytes(
        "km,slope,name\n0,0,東京\n1,,品川\n".encode("cp932")
    )
    assert answer("run", path, *P8, "--encoding", "cp932")["stations"][1]["name"] == "品川"


def test_no_other_kind_of_file_is_overwritten(tmp_path):
    (line := tmp_path / "line.csv").write_bytes(LINE.read_bytes())
    assert "not a project" in refusal("import", line, "-o", line)
    assert "not a project" in refusal("example", "-o", line)
    assert "overwrite its source" in refusal("export", line, "-o", line)
    assert line.read_bytes() == LINE.read_bytes()


@pytest.mark.parametrize("ending", ["csv", "XLSX"])
def test_export_then_import_keeps_the_timetable(tmp_path, ending):
    path, line, trains = project_of(tmp_path), tmp_path / f"l.{ending}", tmp_path / f"t.{ending}"
    assert answer("export", path, "-o", line) == {"files": [str(line)]}
    assert zuglauf("export", path, "-o", trains, "--what", "timetable") == (0, "", "")
    assert zuglauf("import", line, trains, "-o", again := tmp_path / "again.zuglauf").err == ""
    assert answer("timetable", again) == answer("timetable", path)


def test_a_running_path_takes_as_long_as_its_line(tmp_path):
    path = tmp_path / "line.yaml"
    assert "curves are folded" in zuglauf("export", LINE, "-o", path).err
    times_s = [
        answer("run", each, *P8, "--stops", "ends")["running_time_s"] for each in (LINE, path)
    ]
    assert times_s[1] == pytest.approx(times_s[0], abs=0.01)


def test_export_refusals(tmp_path):
    path, what = project_of(tmp_path), ("--what", "timetable")
    assert "must end in .csv, .xlsx." in refusal("export", path, *what, "-o", tmp_path / "t.dxf")
    assert f"{LINE}: The line has no" in refusal("export", LINE, *what, "-o", tmp_path / "t.csv")
    assert "could not be written" in refusal("export", path, "-o", tmp_path / "absent" / "l.csv")
    assert "could not be written" in refusal("example", "-o", tmp_path / "absent" / "p.zuglauf")
