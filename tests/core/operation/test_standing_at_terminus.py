from pathlib import Path

import pytest

from tests.cli.calling import answer, zuglauf

FILES = Path(__file__).parent / "standing_at_terminus"


@pytest.mark.parametrize(
    ("name", "kind", "trains", "words"),
    [
        ("terminus", "standing", {"1", "3"}, "Cedar has no track free for 3/4 at 08:21"),
        ("dwell", "station-full", {"1", "3"}, "Cedar has no track free for 3 at 08:21"),
        ("halt", "standing", {"1", "3"}, "1/2 stands on the open line at Heath"),
    ],
)
def test_trains_do_not_vanish_where_they_end(tmp_path, name, kind, trains, words):
    project = tmp_path / "p.zuglauf"
    zuglauf("import", FILES / "line.csv", FILES / f"{name}.csv", "-o", project)
    (problem,) = answer("check", project, status=int(kind != "standing"))["problems"]
    assert (problem["kind"], set(problem["trains"])) == (kind, trains)
    assert words in problem["message"]
    assert ("This is a guess" in problem["message"]) == (kind == "standing")
