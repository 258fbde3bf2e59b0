"""Rounding, the tolerance and day marks, as the commands show them."""

import json
from dataclasses import replace

import pytest

from tests.cli.calling import answer, project_of, refusal, zuglauf
from tests.exchange.files import clock
from zuglauf.store.project_file import save_project
from zuglauf.workspace import open_files

TRAIN_HEADS = "train,locomotive,load_t,days,station,arrival,departure\n"
UNIT = "Generic electric multiple unit,0"


def project_with(folder, calls, *, posts=0, **settings):
    """Of 30 km at 120 km/h from Alder to Birch."""
    between = [f"{30 * n / (posts + 1)},Post {n},block post,," for n in range(1, posts + 1)]
    rows = ["km,station,kind,gradient_permille,speed_kmh", "0,Alder,station,0,120", *between]
    (line := folder / "line.csv").write_text("\n".join([*rows, "30,Birch,station,,"]))
    (trains := folder / "trains.csv").write_text(TRAIN_HEADS + calls)
    save_project(replace(open_files([line, trains], []), **settings), folder / "p.zuglauf")
    return folder / "p.zuglauf"


def severities(*arguments, status):
    """Of the trains' problems, leaving out warnings about the line."""
    problems = answer("check", *arguments, status=status)["problems"]
    return {(each["kind"], each["severity"]) for each in problems if each["trains"]}


@pytest.mark.parametrize("step_s", [1, 6, 30, 60])
@pytest.mark.parametrize("posts", [11, 59])
def test_block_posts_do_not_lengthen_a_run(tmp_path, step_s, posts):
    calls = f"1,{UNIT},,Alder,,8:00\n1,,,,Birch,,"
    path = project_with(tmp_path, calls, posts=posts, time_step_s=step_s)
    (train,) = answer("timetable", path)["trains"]
    booked_s = train["calls"][-1]["arrival_s"] - train["calls"][0]["departure_s"]
    run = answer("run", path, "--loco", UNIT[:-2], "--load", "0", "--stops", "ends")
    assert booked_s == pytest.approx(1.05 * run["running_time_s"], abs=step_s / 2)
    assert severities(path, status=0) == set()


def test_the_tolerance_of_the_command_overrides_the_projects(tmp_path):
    calls = f"1,{UNIT},,Alder,,8:00\n1,,,,Birch,8:15,"  # as if it lost no time at either end
    error, warning = {("time-too-short", "error")}, {("time-too-short", "warning")}
    path = project_with(tmp_path, calls)
    before = path.read_bytes()
    assert severities(path, status=1) >= error
    assert severities(path, "--tolerance", "30", status=1) >= error
    assert severities(path, "--tolerance", "60", status=0) == warning
    assert path.read_bytes() == before
    path = project_with(tmp_path, calls, tolerance_s=60.0)
    assert severities(path, status=0) == warning
    assert severities(path, "--tolerance", "0", status=1) >= error


@pytest.mark.parametrize("text", ["-1", "601", "soon", "nan", "inf", ""])
def test_a_bad_tolerance_is_refused_by_name(tmp_path, text):
    assert "--tolerance" in refusal("check", project_of(tmp_path), "--tolerance", text)


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_a_trains_table_carries_the_tolerance(tmp_path, ending):
    path = project_with(tmp_path, f"1,{UNIT},,Alder,,8:00\n1,,,,Birch,,", tolerance_s=22.5)
    table = tmp_path / f"exported.{ending}"
    assert zuglauf("export", path, "--what", "timetable", "-o", table).status == 0
    assert open_files([tmp_path / "line.csv", table], []).tolerance_s == 22.5


def test_a_real_timetable_in_whole_minutes_passes_with_a_tolerance(public, tmp_path):
    names = ("treviglio_ospitaletto_line.csv", "e464_270t.yaml", "treviglio_train_10711.csv")
    files, path = [public / "timetables" / name for name in names], tmp_path / "p.zuglauf"
    assert zuglauf("import", *files, "-o", path).status == 0
    assert ("time-too-short", "error") in severities(path, status=1)
    assert severities(path, "--tolerance", "30", status=0) == {("time-too-short", "warning")}


def test_check_prints_a_problem_a_line(tmp_path):
    calls = "".join(f"{n},{UNIT},,Alder,,8:0{n}\n{n},,,,Birch,,\n" for n in range(4))
    path = project_with(tmp_path, calls)
    problems = answer("check", path, status=1)["problems"]
    lines = zuglauf("check", path, "--json").out.splitlines()[1:-1]
    assert [json.loads(line.rstrip(",")) for line in lines] == problems
    assert len(zuglauf("check", path).out.splitlines()) == len(problems) >= 3


@pytest.mark.parametrize(
    ("leaves", "arrives", "days", "shown"),
    [
        ("19:07", "44:30", "Fr", ["19:07:00", "20:30:00 +1"]),
        ("23:50", "0:10", "Fr", ["23:50:00", "00:10:00 +1"]),
        ("", "0:10", "Th", ["23:53:30", "00:10:00 +1"]),
        ("8:00", "8:20", "Fr", ["08:00:00", "08:20:00"]),
    ],
)
def test_the_timetable_marks_a_later_day(tmp_path, leaves, arrives, days, shown):
    path = project_with(tmp_path, f"1,{UNIT},Fr,Alder,,{leaves}\n1,,,,Birch,{arrives},")
    head, _, *rows = zuglauf("timetable", path).out.splitlines()
    assert head == f"1  (Passenger, {days})"
    assert [row.split(maxsplit=2)[2] for row in rows[:2]] == shown


@pytest.mark.parametrize(
    ("after", "shown"),
    [("23:50", ["23:50:00", "00:06:30 +1"]), ("25:00", ["01:00:00 +1", "01:16:30 +1"])],
)
def test_a_slot_marks_days_from_the_one_asked_for(tmp_path, after, shown):
    path = project_with(tmp_path, f"1,{UNIT},,Alder,,8:00\n1,,,,Birch,,")
    rows = zuglauf("slot", path, "--like", "1", "--after", after).out.splitlines()[2:4]
    assert [row.split(maxsplit=2)[2] for row in rows] == shown


def test_a_slot_like_a_train_pinned_at_its_end_leaves_on_the_day_asked_for(tmp_path):
    path = project_with(tmp_path, f"1,{UNIT},Fr,Alder,,\n1,,,,Birch,8:00,")
    slot = answer("slot", path, "--like", "1", "--after", "23:50")
    assert slot["calls"][0]["departure_s"] == clock(23, 50)
