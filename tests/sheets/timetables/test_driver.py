from dataclasses import replace

from tests.sheets.projects import ENGINE, project_of, train, valley_line
from tests.sheets.proofs import analysed, faults, pages_of, printed
from zuglauf.core.running.motion.regimes import COASTING
from zuglauf.model.line import Stretch
from zuglauf.store.shipped import shipped_vehicles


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


def test_the_driver_of_a_train_that_takes_current_is_told_of_the_wire():
    line = valley_line(electrified=(Stretch(0, 7200),), neutral_sections=(Stretch(1200, 1400),))
    trains = train("P 1", ("a", "e"), 8 * 3600), train("P 2", ("e", "a"), 10 * 3600)
    steam = project_of(line, *trains)
    assert not any("wire" in page.text for page in printed(steam, "driver"))
    unit = next(each for each in shipped_vehicles() if each.id == "generic-bi-mode-unit")
    up, down = printed(replace(steam, locomotives=(replace(unit, id=ENGINE.id),)), "driver")
    assert "wire ends" in " ".join(up.row("7.200"))
    assert "wire begins" in " ".join(down.row("7.200"))
    assert "Neutral section, 200 m" in " ".join(up.row("1.200"))
    assert "Neutral section, 200 m" in " ".join(down.row("1.400"))
