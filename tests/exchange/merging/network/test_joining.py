import json
from dataclasses import replace

import pytest

from tests.exchange.files import SAMPLES, calls, clock
from zuglauf.cli.main import main
from zuglauf.common.errors import ZuglaufError
from zuglauf.core.analysis import analyse
from zuglauf.exchange.syntax.clipboard import pasted_cells
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.tables.pasted_line import with_pasted
from zuglauf.model.edits.project import put_line, remove_line
from zuglauf.store.project_file import save_project
from zuglauf.workspace import export_line, open_files

CASE = [SAMPLES / "network" / f"{name}.csv" for name in ("single-line", "branch", "network-trains")]
HEADS = "km,station,gradient_permille,tracks,line_tracks,elevation_m\n"
MAIN = HEADS + "0,A,10,2,1,\n5,M,,2,,\n9,Z,,2,,\n"
BRANCH = HEADS + "0,M,0,2,1,\n3,P,,2,,\n6,Q,,2,,\n"
TRAINS = "train,station,arrival,departure\n"


@pytest.fixture
def opened(tmp_path):
    def opened(*, join=True, **texts):
        for name, text in texts.items():
            (tmp_path / f"{name}.csv").write_text(text, encoding="utf-8")
        paths = [tmp_path / f"{name}.csv" for name in texts]
        return open_files(paths, notes := [], join=join), notes

    return opened


def runs(project):
    return ["".join(s.name for s in project.stations_of(train)) for train in project.trains]


def reversals(project):
    return [len(project.network.exactly(train.path).turns) for train in project.trains]


def says(notes, words, kind=str):
    return any(words in note and isinstance(note, kind) for note in notes)


@pytest.mark.parametrize("order", [(0, 1, 2), (2, 1, 0)])
def test_a_main_line_a_branch_and_through_trains(order):
    project = open_files([CASE[nth] for nth in order], notes := [], join=True)
    assert reversals(project) == [0, 1]
    assert analyse(project).problems.error_count == 0
    assert says(notes, "202 (Böhmte)")
    assert not says(notes, "", Loss)


def test_two_minutes_are_too_few_to_reverse(tmp_path):
    text = CASE[2].read_text(encoding="utf-8").replace("Böhmte,,10:20", "Böhmte,10:18,10:20")
    (path := tmp_path / "trains.csv").write_text(text, encoding="utf-8")
    (problem,) = analyse(open_files([*CASE[:2], path], [], join=True)).problems
    assert "Böhmte" in problem.message


def test_the_command_counts_junctions(tmp_path, capsys):
    main(["import", *map(str, CASE), "--join", "--json", "-o", str(tmp_path / "p.zuglauf")])
    counts = json.loads(capsys.readouterr().out)
    assert [counts[key] for key in ("lines", "junctions", "trains")] == [2, 1, 2]


def test_without_joining_a_through_train_is_refused_by_name():
    refusal = r"network-trains.csv: row 4.*201 has no way from Böhmte to Erlenau.*--join"
    with pytest.raises(ZuglaufError, match=refusal):
        open_files(CASE, [])


def test_a_train_goes_on_the_line_that_has_its_stations(opened):
    project, notes = opened(join=False, main=MAIN, branch=BRANCH, t=TRAINS + "1,M,,8:00\n1,Q,,")
    assert project.trains[0].line_id == project.lines[1].id
    assert says(notes, "another line")


@pytest.mark.parametrize(("at_m", "turned"), [("", True), ("1,M,,|\n", True), ("1,M,,\n", False)])
def test_a_line_is_turned_for_a_train_that_does_not_stop(opened, at_m, turned):
    project, notes = opened(main=MAIN, branch=BRANCH, t=f"{TRAINS}1,Z,,8:00\n{at_m}1,Q,,")
    assert [each.turned for each in project.junctions[0].lines] == [False, turned]
    assert reversals(project) == [not turned]
    assert says(notes, "“branch” was turned at M") == turned
    assert says(notes, "reverse there: " + ("A – P" if turned else "Z – P"))


def test_trains_cannot_pass_from_both_ends(opened):
    rows = "1,A,,8:00\n1,Q,,\n2,Z,,9:00\n2,Q,,"
    project, notes = opened(main=MAIN, branch=BRANCH, t=TRAINS + rows)
    assert [len(train.calls) for train in project.trains] == [2, 3]
    assert says(notes, "have to reverse, so they stop where the file has no stop: 2 (M)", Loss)


def test_heights_are_met_or_told(opened):
    high = BRANCH.replace("0,M,0,2,1,", "0,M,0,2,1,200")
    assert opened(main=MAIN, branch=BRANCH)[0].lines[1].elevation_m(0) == pytest.approx(50)
    assert opened(main=MAIN, branch=high)[0].lines[0].elevation_m(0) == pytest.approx(150)
    project, notes = opened(main=MAIN.replace("0,A,10,2,1,", "0,A,10,2,1,0"), branch=high)
    assert [line.elevation_m(0) for line in project.lines] == [0, 200]
    assert says(notes, "heights at M differ by 150")


def test_tracks_and_the_side_on_double_track_are_told(opened):
    project, notes = opened(main=MAIN, branch=BRANCH.replace("0,M,0,2,1", "0,M,0,3,2"))
    assert len(project.lines[0].stations[1].tracks) == 3
    assert says(notes, "tracks 1, 2, 3", Loss)
    assert says(notes, "the line to P lies to the right of that to Z", Loss)


def test_a_stored_project_is_joined_but_not_its_variants(opened, tmp_path):
    project, _ = opened(join=False, main=MAIN, branch=BRANCH, t=TRAINS + "1,A,,8:00\n1,Z,,")
    first = project.lines[0]
    project = put_line(project, replace(first, id="rival", name="Rival", variant_of=first.id))
    save_project(project, path := tmp_path / "p.zuglauf")
    project = open_files([path], [], join=True)
    assert [each.line_ids for each in project.junctions] == [{e.id for e in project.lines[:2]}]
    save_project(project, path)
    (third := tmp_path / "third.csv").write_text(HEADS + "0,X,0,,,\n4,M,,,,\n", encoding="utf-8")
    (junction,) = open_files([path, third], [], join=True).junctions
    assert len(junction.lines) == 3


def test_a_train_round_a_loop_calls_twice(opened):
    loop = HEADS + "0,Q,0,,,\n2,R,,,,\n4,P,,,,\n"
    rows = "1,A,,8:00\n1,P,8:10,8:11\n1,Q,8:15,8:16\n1,R,8:20,8:21\n1,P,8:25,8:40\n1,M,8:50,"
    project, _ = opened(main=MAIN, branch=BRANCH, loop=loop, t=TRAINS + rows)
    assert runs(project) == ["AMPQRPM"]


def test_a_matrix_has_rows_for_other_branches(opened):
    rows = ["Train,,1,2,3", "A,dep,8:00,9:00,", "M,arr,8:10,9:10,", "P,dep,8:20,,", "Q,arr,8:30,|,"]
    rows += ["M,dep,,9:12,10:00", "Z,arr,,9:20,10:10"]
    project, _ = opened(main=MAIN, branch=BRANCH, t="\n".join(rows))
    assert runs(project) == ["AMPQ", "AMZ", "MZ"]
    assert calls(project, project.trains[1])[1] == ("M", clock(9, 10), clock(9, 12))


def test_a_station_that_a_line_has_twice_is_named_with_its_line(opened):
    files = {"main": MAIN + "12,H,,,,\n15,H,,,,\n", "branch": BRANCH + "8,H,,,,\n"}
    with pytest.raises(ZuglaufError, match=r"Write “H \(1\) \(main\)”.*“H \(branch\)”"):
        opened(**files, t=TRAINS + "1,A,,8:00\n1,H,,")
    project, notes = opened(**files, t=TRAINS + "1,A,,8:00\n1,H (branch),,")
    assert runs(project) == ["AMPQH"]
    assert says(notes, "twice were not joined", Loss)


def test_a_pasted_table_keeps_the_junction(opened):
    project, _ = opened(main=MAIN, branch=BRANCH, t=TRAINS + "1,A,,8:00\n1,Q,,")
    table = pasted_cells("km\tstation\tgradient_permille\n0\tMitte\t5\n3.5\tP\t\n6\tQ\t\n")
    project = put_line(project, with_pasted(project.lines[1], table, []))
    assert runs(project) == ["AMittePQ"]
    assert project.lines[0].stations[1].name == "Mitte"


def test_an_exported_branch_finds_its_junction_again(opened, tmp_path):
    project, _ = opened(main=MAIN, branch=BRANCH, t=TRAINS + "1,Z,,8:00\n1,Q,,")
    export_line(project.lines[1], path := tmp_path / "again.csv", project)
    save_project(remove_line(project, project.lines[1].id), stored := tmp_path / "p.zuglauf")
    (junction,) = open_files([stored, path], [], join=True).junctions
    assert [each.turned for each in junction.lines] == [False, True]
