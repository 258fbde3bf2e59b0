"""The public interface. A change to what is pinned here breaks other people's scripts."""

import dataclasses
import datetime
import inspect
import json
import re
import shutil
import subprocess
import sys
from functools import partial
from pathlib import Path

import numpy as np
import pytest
import rasterio

import zuglauf
from tests.cli.calling import answer, project_of, refusal
from tests.core.route_search.country import ridge
from zuglauf.core.route_search import proposing

MANUAL = (Path(__file__).parents[1] / "docs" / "python.md").read_text(encoding="utf-8")
HOURS = {"from_s": 8 * 3600, "until_s": 12 * 3600}


@pytest.fixture
def project(data):
    cases = data / "cases"
    return zuglauf.open_project(str(cases / "single-line.csv"), cases / "single-line-trains.csv")


def test_the_exported_names():
    kinds = "CallTimes Delays Energy Problem Project Roster Route ServicePlan TrainDelay TrainTimes"
    functions = "delays energy open_project plan_services problems propose_routes roster"
    names = f"{kinds} ZuglaufError {functions} running_time_s save_project timetable"
    assert zuglauf.__all__ == dir(zuglauf) == names.split()
    assert "All subpackages and all other modules are private" in zuglauf.__doc__
    assert not hasattr(zuglauf, "slot_tonnes")


def test_the_signatures():
    def bare(function):
        signature = inspect.signature(function)
        parameters = [each.replace(annotation=each.empty) for each in signature.parameters.values()]
        return str(inspect.Signature(parameters))

    assert bare(zuglauf.open_project) == "(path, /, *more, crs='')"
    assert bare(zuglauf.save_project) == "(project, path)"
    assert bare(zuglauf.timetable) == "(project, date=None)"
    assert bare(zuglauf.running_time_s) == (
        "(project, *, locomotive, load_t, line=None, reverse=False, all_stops=True)"
    )
    for signature in (
        "problems(project, date=None)",
        "energy(project, date=None, *, train=None, line=None)",
        "roster(project, date=None, *, turnround_s=None, week=None, empty_runs=None)",
        "delays(project, date=None, *, late_s=None, runs=None, seed=None, line=None)",
        "plan_services(project, *, like, every_s, from_s, until_s, line=None, replace=False, "
        "add_loops=False, time_limit_s=None)",
        "propose_routes(project, *, start, end, gradient_permille, radius_m, line=None)",
    ):
        name = signature.partition("(")[0]
        assert name + bare(getattr(zuglauf, name)) == signature
        assert f"`{signature}`" in MANUAL


def test_the_fields():
    def public(kind):
        return " ".join(each.name for each in dataclasses.fields(kind) if each.name[0] != "_")

    assert public(zuglauf.Project) == "name line_names notes"
    assert public(zuglauf.TrainTimes) == "number slot_load_t calls line"
    assert public(zuglauf.CallTimes) == "station km arrival_s departure_s line"
    for name, fields in {
        "Problem": "kind severity trains line km time_s message accepted remark",
        "Energy": "energy_kwh supply_kwh recovered_kwh diesel_l hydrogen_kg coal_kg water_kg "
        "left_out assumptions",
        "Roster": "units diagrams warnings notes project",
        "Delays": "punctual_percent knock_on_s trains warnings assumptions",
        "TrainDelay": "number line delay_s punctual_percent",
        "ServicePlan": "project optimal timed_out added_s reasons proposals assumptions",
        "Route": "name length_m cost tunnel_m bridge_m earthwork_m3 warnings project",
    }.items():
        kind = getattr(zuglauf, name)
        assert public(kind) == fields
        assert kind.__dataclass_params__.frozen
        assert all(each.kw_only and f"`{each.name}`" in MANUAL for each in dataclasses.fields(kind))


def test_importing_the_package_loads_nothing_heavy():
    code = "import sys, zuglauf; print({'numpy', 'PySide6', 'sqlalchemy'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"


def test_a_timetable_survives_saving(project, tmp_path):
    zuglauf.save_project(project, tmp_path / "p.zuglauf")
    again = zuglauf.open_project(tmp_path / "p.zuglauf")
    first, _ = zuglauf.timetable(again)
    assert (again.name, again.line_names, again.notes) == ("single-line", ("single-line",), ())
    assert zuglauf.timetable(again) == zuglauf.timetable(project)
    assert first.calls[1] == zuglauf.CallTimes(
        station="Böhmte", km=8, arrival_s=29_580, departure_s=29_760
    )


def test_running_times(project):
    def time_s(**given):
        return zuglauf.running_time_s(project, locomotive="Prussian P 8", **given)

    at_the_limits_s = 3600 * (17.1 / 80 + 0.9 / 60)
    assert at_the_limits_s < time_s(load_t=100, all_stops=False) < time_s(load_t=100)
    assert time_s(load_t=100) < time_s(load_t=200) != time_s(load_t=200, reverse=True)
    assert time_s(load_t=5000) is None
    with pytest.raises(zuglauf.ZuglaufError, match="The load must be"):
        time_s(load_t=float("nan"))
    with pytest.raises(zuglauf.ZuglaufError, match="There is no line “other”"):
        time_s(load_t=0, line="other")


def test_a_script_is_told_what_was_left_out(tmp_path):
    (path := tmp_path / "line.csv").write_text("km,gradient_permille,remark\n0,0,old\n1\n")
    assert zuglauf.open_project(path).notes == ("line.csv: Column “remark” was left out.",)


def as_json(result):
    return json.loads(json.dumps(dataclasses.asdict(result)))


def test_the_answers_are_those_of_the_commands(tmp_path):
    project = zuglauf.open_project(path := project_of(tmp_path, ("Böhmte", "Au")))
    told = answer("timetable", path)
    for energy, expected in (
        (zuglauf.energy(project), told["day"]["energy"]),
        (zuglauf.energy(project, train="102"), told["trains"][1]["energy"]),
    ):
        assert {k: v for k, v in as_json(energy).items() if v not in (None, [])} == expected
    told, roster = answer("roster", path), zuglauf.roster(project)
    assert roster.units == told["units"] == 2  # the two trains cross
    assert list(map(list, roster.diagrams)) == [each["trains"] for each in told["diagrams"]]
    for flags, asked in (
        (["--late", "101@Au=30"], {"late_s": {"101@Au": 1800}}),
        (["--runs", 2000, "--seed", 3], {"runs": 2000, "seed": 3}),
    ):
        told, delays = answer("delays", path, *flags), zuglauf.delays(project, **asked)
        assert delays.punctual_percent == told["punctual_percent"]
        assert any(each.delay_s for each in delays.trains)
        assert [each.delay_s for each in delays.trains] == [e["delay_s"] for e in told["trains"]]
        assert list(delays.assumptions) == told["assumptions"]


def test_problems_are_those_of_check(tmp_path):
    path = project_of(tmp_path, ("08:13", "08:03"), ("8:13", "8:03"))
    found = zuglauf.problems(zuglauf.open_project(path))
    assert list(map(as_json, found)) == answer("check", path, status=1)["problems"]
    assert ("time-too-short", ("101",)) in {(each.kind, each.trains) for each in found}


def test_a_line_without_trains_has_empty_answers(data):
    bare = zuglauf.open_project(data / "cases" / "single-line.csv")
    assert (zuglauf.energy(bare).energy_kwh, zuglauf.roster(bare).units) == (0, 0)
    assert (zuglauf.delays(bare).punctual_percent, zuglauf.problems(bare)) == (None, ())


@pytest.mark.parametrize(
    ("name", "asked", "words"),
    [
        ("energy", {"train": "7"}, "There is no train “7”"),
        ("problems", {"date": datetime.date(1, 1, 1)}, "does not lie in the years"),
        ("roster", {"turnround_s": -1}, "The turnround must be"),
        ("delays", {"late_s": {"101": float("nan")}}, "A delay must be"),
        ("delays", {"late_s": {"101": 60}, "runs": 5}, "late_s=, or runs="),
        ("plan_services", {"like": "101", "every_s": float("inf"), **HOURS}, "The interval must"),
        ("plan_services", {"like": ["101", "101"], "every_s": 3600, **HOURS}, "named twice"),
        (
            "propose_routes",
            {"start": (0, 0), "end": (0, 1), "gradient_permille": 25, "radius_m": 200},
            "no terrain",
        ),
    ],
)
def test_a_bad_question_is_refused(project, name, asked, words):
    with pytest.raises(zuglauf.ZuglaufError, match=words):
        getattr(zuglauf, name)(project, **asked)


def test_a_message_names_the_keyword_that_mends_it(tmp_path):
    grid = tmp_path / "land.asc"
    grid.write_text(
        "ncols 2\nnrows 2\nxllcorner 500000\nyllcorner 5200000\ncellsize 50\n1 2\n3 4\n"
    )
    with pytest.raises(zuglauf.ZuglaufError, match="with crs=, like"):
        zuglauf.open_project(grid)
    ends = {"start": (47, 9), "end": (47, 9.1), "gradient_permille": 25, "radius_m": 200}
    with pytest.raises(zuglauf.ZuglaufError, match="its file with crs="):
        zuglauf.propose_routes(zuglauf.open_project(grid, crs="local"), **ends)
    assert "with --crs, like" in refusal("import", grid, "-o", tmp_path / "p.zuglauf")


def test_the_examples_of_the_manual_run(data, tmp_path, monkeypatch):
    for name in ("single-line.csv", "single-line-trains.csv"):
        shutil.copy(data / "cases" / name, tmp_path)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(proposing, "propose_routes", partial(proposing.propose_routes, effort=0.05))
    axis = np.arange(-3000, 3001, 50.0)
    corner = rasterio.Affine(50, 0, 554_400, 0, -50, 5_167_300)
    grid = {"width": 121, "height": 121, "count": 1, "dtype": "float64", "transform": corner}
    with rasterio.open("valley.tif", "w", driver="GTiff", crs="EPSG:32632", **grid) as raster:
        raster.write(ridge(*np.meshgrid(axis, axis[::-1])), 1)
    names = {}
    for example in re.findall(r"(?s)```python\n(.*?)```", MANUAL):
        exec(example, names)
    planned = zuglauf.open_project("planned.zuglauf")
    assert len(zuglauf.timetable(planned)) == 6  # three each way in five hours
    assert len(zuglauf.timetable(names["project"])) == 2
    assert [each for each in zuglauf.problems(planned) if each.severity == "error"] == []
    best = names["routes"][0]
    assert best.project.line_names[0] == best.name
    assert best.length_m > 3060  # the ends are 3.06 km apart
