from tests.cli.calling import answer, zuglauf
from tests.core.planning.test_accepting import all_accepted, opposing
from zuglauf.store.project_file import save_project


def test_check_lists_an_accepted_problem_with_its_remark_and_passes(tmp_path):
    path = tmp_path / "p.zuglauf"
    save_project(opposing(), path)
    (before,) = answer("check", path, status=1)["problems"]
    assert (before["accepted"], before["remark"]) == (False, None)
    save_project(all_accepted(opposing(), "Runs {never}\ntogether"), path)
    (after,) = answer("check", path)["problems"]
    assert after == before | {"accepted": True, "remark": "Runs {never}\ntogether"}
    said = f"accepted: opposing: {before['message']} Remark: Runs {{never}} together\n"
    assert zuglauf("check", path).out == said
