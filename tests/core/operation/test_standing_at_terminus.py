from dataclasses import replace
from pathlib import Path

import pytest

from tests.cli.calling import answer, zuglauf
from zuglauf.core.analysis import analyse
from zuglauf.model.operation.links import Link
from zuglauf.workspace import open_files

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


def test_links_turn_the_guess_into_an_error():
    project = open_files([FILES / "links.fpl"], [])
    ids = {train.number: train.id for train in project.trains}
    forms = {"1": (Link(ids["2"]),), "3": (Link(ids["4"]),)}
    for links, kind in ((forms, "station-full"), ({}, "standing")):
        trains = tuple(replace(each, forms=links.get(each.number, ())) for each in project.trains)
        (problem,) = analyse(replace(project, trains=trains)).problems
        assert problem.kind == kind
        assert problem.message.startswith("Cedar has no track free for 3/4 at 08:21")
