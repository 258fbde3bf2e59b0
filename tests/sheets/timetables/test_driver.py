from dataclasses import replace

from tests.sheets.projects import project_of, train, valley_line
from tests.sheets.proofs import analysed, faults, pages_of, printed
from zuglauf.core.running.motion.regimes import COASTING


def test_the_sheet_says_where_to_shut_off_only_if_the_train_is_driven_so():
    plain = train("P 1", ("e", "a"), 8 * 3600)
    assert "shut off" not in printed(project_of(valley_line(), plain), "driver")[0].text
    project = project_of(valley_line(), replace(plain, economical=True))
    run = analysed(project).timed_trains["P 1"].schedule.driven_run
    first = (run.regimes[1:] == COASTING).argmax()
    page = printed(project, "driver")[0]
    row = " ".join(page.row(f"{-run.distances_m[first] / 1000:.3f}"))
    assert f"shut off at {run.speeds_ms[first] * 3.6:.0f} km/h" in row
    assert "speed as driven" in page.text
    assert not faults(pages_of(project, "driver")[0])
