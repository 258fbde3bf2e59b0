import json

import pytest

from tests.recorded_runs import ride, running_time_s, table
from zuglauf.cli.main import main
from zuglauf.core.analysis import analyse
from zuglauf.store.project_file import save_project
from zuglauf.workspace import open_files


def test_compare(data, tmp_path, capsys):
    files = [data / "cases" / name for name in ("single-line.csv", "single-line-trains.csv")]
    save_project(project := open_files(files, []), path := tmp_path / "p.zuglauf")
    (run := tmp_path / "run.csv").write_text(table("t_s,distance_m", *ride([0, 8000, 18_000])[:2]))
    command = ["compare", str(path), str(run), "--train"]

    assert main([*command, "101", "--json"]) == 0
    answer = json.loads(capsys.readouterr().out)
    computed = analyse(project).timed_trains[project.trains[0].id].schedule.runs[0]
    shortest_s = computed.duration_s
    time_s = running_time_s(8000)
    assert set(answer) == {"train", "shift_m", "scale", "legs", "total", "warnings", "notes"}
    expected = {"from": "Ahlden", "to": "Böhmte", "length_km": 8, "recorded_km": 8}
    expected |= {"recorded_s": time_s, "booked_s": 780, "over_booked_s": time_s - 780}
    expected |= dict.fromkeys(("shortest_s", "driven_s"), shortest_s)
    expected |= dict.fromkeys(("over_shortest_s", "over_driven_s"), time_s - shortest_s)
    expected |= {"recorded_dwell_s": 45.3, "booked_dwell_s": 180, "recorded_top_kmh": 72}
    expected |= {"driven_top_kmh": 3.6 * computed.speeds_ms.max()}
    expected |= {"stops_on_the_way": 0, "stood_s": 0, "has_gap": False}
    assert answer["legs"][0] == pytest.approx(expected, abs=0.11)
    assert answer["total"]["recorded_s"] == pytest.approx(time_s + running_time_s(10_000), abs=0.2)

    assert main([*command, "101", "--shift", "3 km"]) == 1
    assert "not covered" in capsys.readouterr().out
    assert main([*command, "102"]) == 2
    assert "other direction" in capsys.readouterr().err
