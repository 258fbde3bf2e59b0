import json
from dataclasses import replace

import pytest

from tests.core.generated_networks import generated_network
from tests.core.networks import forked, level_branch, running
from zuglauf.cli.main import main
from zuglauf.common.units import KMH
from zuglauf.core.analysis import analyse
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.model.network.junction import PlanPoint
from zuglauf.model.network.path import Change, Corridor
from zuglauf.model.support.plain import to_plain
from zuglauf.model.traction.conditions import Conditions
from zuglauf.store.project_file import save_project
from zuglauf.workspace import export_line, export_network, export_timetable, open_files

ACROSS = Corridor("Across", "line", "A", (Change("M", "branch"),), "Q")


def described(project):
    """With names for ids, and figures to a thousandth of a millimetre."""
    stations = [station for line in project.lines for station in line.stations]
    named = (*project.categories, *project.vehicles, *project.lines, *project.corridors, *stations)
    text = json.dumps(
        to_plain(replace(project, trains=[replace(t, id=t.number) for t in project.trains]))
    )
    for each in named:
        text = text.replace(f'"{each.id}"', f'"{each.name}"').replace(
            f'"{each.id}#', f'"{each.name}#'
        )
    plain = json.loads(text, parse_float=lambda figure: round(float(figure), 6))
    for key in ("junctions", "plan"):
        plain[key].sort(key=lambda each: each["station_id"])
    for train in plain["trains"]:
        train["calls"] = [c for c in train["calls"] if c["stop"] or c["departure_s"] or c["track"]]
    return {key: plain[key] for key in ("lines", "junctions", "corridors", "plan", "trains")}


def results(project):
    analysis = analyse(project)
    timed = [analysis.timed_trains[train.id] for train in project.trains]
    times = [
        [(each.arrival_s(i), each.departure_s(i)) for i in range(len(each.schedule.least_s) + 1)]
        for each in timed
    ]
    loads = [[round(slot.slot_load_kg, -1) for slot in each.pattern.slots] for each in timed]
    return times, loads, sorted(problem.message for problem in analysis.problems)


def as_tables(project, folder):
    paths = [folder / f"{nth}.csv" for nth in range(len(project.lines))]
    for line, path in zip(project.lines, paths, strict=True):
        export_line(line, path, project)
    export_timetable(analyse(project), None, folder / "trains.csv")
    return [*paths, folder / "trains.csv"]


@pytest.mark.parametrize("seed", range(6))
def test_a_generated_network_comes_back(seed, tmp_path):
    project = generated_network(seed, trains=5, limits=True)
    if seed % 2:
        export_network(analyse(project), path := tmp_path / "network.xlsx")
        again = open_files([path], notes := [])
    else:
        again = open_files(as_tables(project, tmp_path), notes := [], join=True)
    assert described(again) == described(project)
    assert results(again) == results(project)
    assert not [note for note in notes if isinstance(note, Loss)]


def test_corridors_the_plan_and_namesakes_that_are_apart_come_back(tmp_path):
    branch = level_branch()
    branch = replace(branch, stations=(*branch.stations[:2], replace(branch.stations[2], name="Z")))
    project = running(forked(branch=branch), ("1", "8:00", "Z", "M", "Q", "P"))
    driving = {"conditions": Conditions(0.1, 2, 0.5, brakes_by_percentage=True), "economical": True}
    project = replace(
        project,
        trains=(replace(project.trains[0], push_pull=True, reversing_s=150, **driving),),
        corridors=(ACROSS,),
        plan=(PlanPoint("branch", "P", 3, -4.5),),
    )
    paths = as_tables(project, tmp_path)
    assert described(open_files(paths, [], join=True)) == described(project)
    assert not open_files(paths[:2], notes := []).junctions
    assert "were not made, or not whole: M" in notes[0]


def test_the_command_writes_a_joined_project_whole(tmp_path):
    project = running(forked(), ("1", "8:00", "A", "Q"), ("2", "9:00", "Q", "P"))
    save_project(project, stored := tmp_path / "p.zuglauf")
    for more in (["-o", "all.xlsx"], ["--what", "timetable", "-o", "trains.csv"]):
        assert main(["export", str(stored), *more[:-1], str(tmp_path / more[-1])]) == 0
    assert described(open_files([tmp_path / "all.xlsx"], [])) == described(project)
    rows = (tmp_path / "trains.csv").read_text(encoding="utf-8").splitlines()[1:]
    assert "".join(row[0] for row in rows) == "111122"


def test_a_corridor_is_written_as_one_line(tmp_path):
    project = forked(branch=level_branch(speed_ms=40 * KMH, gauge_m=1.0))
    project = replace(project, corridors=(ACROSS,))
    corridor = project.line(ACROSS.id)
    notes = export_line(corridor, path := tmp_path / "corridor.csv", project)
    (line,) = open_files([path], []).lines
    assert [(s.name, s.position_m) for s in line.stations] == [
        (s.name, s.position_m) for s in corridor.stations
    ]
    last = line.limits[-1]
    assert (last.end_m - last.start_m, last.speed_ms) == (8000, pytest.approx(40 * KMH))
    assert "“Branch”" in notes[1]
    assert "gauge" in notes[1]
    for ending in ("yaml", "dxf"):
        assert set(notes) <= set(export_line(corridor, tmp_path / f"corridor.{ending}", project))
