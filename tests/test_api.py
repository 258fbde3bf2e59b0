"""The public interface. A change to what is pinned here breaks other people's scripts."""

import dataclasses
import inspect
import subprocess
import sys

import pytest

import zuglauf


@pytest.fixture
def project(data):
    cases = data / "cases"
    return zuglauf.open_project(str(cases / "single-line.csv"), cases / "single-line-trains.csv")


def test_the_exported_names():
    names = "CallTimes Project TrainTimes ZuglaufError open_project running_time_s save_project"
    assert zuglauf.__all__ == dir(zuglauf) == [*names.split(), "timetable"]
    assert "All subpackages and all other modules are private" in zuglauf.__doc__
    assert not hasattr(zuglauf, "slot_tonnes")


def test_the_signatures():
    def bare(function):
        signature = inspect.signature(function)
        parameters = [each.replace(annotation=each.empty) for each in signature.parameters.values()]
        return str(inspect.Signature(parameters))

    assert bare(zuglauf.open_project) == "(path, /, *more)"
    assert bare(zuglauf.save_project) == "(project, path)"
    assert bare(zuglauf.timetable) == "(project, date=None)"
    assert bare(zuglauf.running_time_s) == (
        "(project, *, locomotive, load_t, line=None, reverse=False, all_stops=True)"
    )


def test_the_fields():
    def public(kind):
        return " ".join(each.name for each in dataclasses.fields(kind) if each.name[0] != "_")

    assert public(zuglauf.Project) == "name line_names notes"
    assert public(zuglauf.TrainTimes) == "number slot_load_t calls line"
    assert public(zuglauf.CallTimes) == "station km arrival_s departure_s line"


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
