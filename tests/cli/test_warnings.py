import json

import pytest

from tests.cli.calling import CASES, P8, answer, refusal, zuglauf
from tests.exchange.files import two_profiles
from zuglauf import open_project

HIDDEN = CASES.parent / "workbooks" / "hidden-sheet.xlsx"


def test_a_hidden_sheet_is_left_out_with_a_warning():
    _, out, err = zuglauf("run", HIDDEN, *P8, "--json")
    assert json.loads(out)["running_time_s"] == pytest.approx(313.4, abs=0.05)
    assert err.startswith("zuglauf: warning: hidden-sheet.xlsx: The hidden sheet “")


def test_warnings_come_first_and_are_never_cut(tmp_path):
    paths = [
        {
            "id": f"p{n}",
            "comment": "",
            "gradiant": 1,
            "characteristic_sections": [[0, 40, 0], [9, 40, 0]],
        }
        for n in range(45)
    ]
    (path := tmp_path / "a.json").write_text(
        json.dumps({"schema_version": "2022.05", "paths": paths})
    )
    arguments = ("import", path, "-o", tmp_path / "p.zuglauf")
    told = zuglauf(*arguments).err.splitlines()
    assert ["warning:" in line for line in told] == [True] * 45 + [False] * 41
    assert told[-1] == "zuglauf: Further notes: 5."
    notes = open_project(path).notes
    assert (len(notes), list(notes[:45])) == (90, answer(*arguments)["warnings"])


@pytest.mark.parametrize(
    ("row", "words"), [("0,5,600.00001", "not 600.00001"), ("0,5,1000000000001", "1000000000001")]
)
def test_a_refused_figure_is_not_rounded_to_the_limit(tmp_path, row, words):
    (path := tmp_path / "a.csv").write_text(f"km,gradient_permille,speed_kmh\n{row}\n1,,\n")
    assert words in refusal("run", path, *P8)


def test_a_profile_is_chosen_by_name(tmp_path):
    (path := tmp_path / "a.xml").write_text(two_profiles(), encoding="utf-8")
    assert "Level" in zuglauf("run", path, *P8).err
    assert answer("run", path, *P8, "--profile", "Level") != answer("run", path, *P8)


def test_a_geopackage_is_not_taken_for_a_project(tmp_path):
    (path := tmp_path / "a").write_bytes(b"SQLite format 3".ljust(68, b"\0") + b"GPKG")
    assert "This is a GeoPackage" in refusal("run", path, *P8)
