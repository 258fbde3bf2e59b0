from tests.cli.calling import answer, refusal, zuglauf
from tests.core.rosters.samples import shuttle
from tests.core.timetables import train
from zuglauf.store.project_file import save_project


def test_a_roster_is_printed_and_written_as_links(tmp_path):
    source, kept = tmp_path / "p.zuglauf", tmp_path / "q.zuglauf"
    save_project(shuttle(train("5", "13:00"), train("7", "15:00")), source)
    found = answer("roster", source)
    assert (found["units"], found["days"], found["closes"]) == (2, [6, 7], False)
    assert answer("roster", source, "--turnround", "30")["units"] > 2
    found = answer("roster", source, "--date", "2031-04-01", "--empty-runs", "-o", kept)
    (diagram,) = found["diagrams"]
    assert diagram["trains"] == ["1", "2", "3", "4", "5", "7"]
    assert (diagram["distance_km"], diagram["empty_km"]) == (160, 40)
    (again,) = answer("roster", kept, "--date", "2031-04-01")["diagrams"]
    assert again["trains"] == ["1", "2", "3", "4", "5", "5E", "7", "7E"]
    assert all(run["linked"] for run in again["runs"])
    assert "every week" in str(zuglauf("roster", kept, "--week"))
    assert "--turnround" in refusal("roster", source, "--turnround", "-5")
