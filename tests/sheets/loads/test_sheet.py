from dataclasses import replace

import pytest

from tests.sheets.projects import ENGINE, project_of, valley, valley_line
from tests.sheets.proofs import pages_of, printed
from zuglauf.common.errors import ZuglaufError
from zuglauf.core.track.brakes import brake_need
from zuglauf.core.vehicles.loads import load_table

SPEEDS_MS = [kmh / 3.6 for kmh in range(10, 100, 10)]


def tonnes(permille):
    return [round(cell.load_kg / 1000) for cell in load_table(ENGINE, [permille], SPEEDS_MS)[0]]


def figures(row):
    return [int(each.strip("()*")) for each in row[2:]]


def test_the_load_table_and_its_chart():
    page = printed(valley(), "loads")[0]
    assert figures(page.row("10.0", "1:100")) == tonnes(10)
    assert figures(page.row("level")) == tonnes(0)
    assert page.row("level")[2] == f"({tonnes(0)[0]})"  # more than 120 axles
    # The steeper the gradient, the lower its curve.
    assert page.word("0 ‰").y < page.word("10 ‰").y < page.word("25 ‰").y


def test_loads_and_brakes_by_section_in_both_directions():
    rows = printed(valley(), "loads")[1].rows
    loads, brakes = (row for row in rows if row[0] == "Aue – Castell")
    _, falling = (row for row in rows if row[0] == "Castell – Aue")
    assert (loads[1], figures(loads)) == ("8.0", tonnes(8))
    for row, ruling, permille in ((brakes, "0", 0), (falling, "–8.0", -8)):
        needs = (
            max(brake_need(valley_line().brakes, speed_ms, each).percent for each in (permille, 8))
            for speed_ms in SPEEDS_MS
        )
        assert (row[1], figures(row)) == (ruling, list(needs))


def test_it_needs_no_train_but_a_locomotive():
    project = project_of(valley_line())
    assert ENGINE.name in printed(project, "loads")[0].text
    with pytest.raises(ZuglaufError, match="no locomotive"):
        pages_of(replace(project, locomotives=()), "loads")


def test_a_top_speed_keeps_its_decimal():
    project = replace(valley(), locomotives=(replace(ENGINE, top_speed_ms=22.5 / 3.6),))
    rows = printed(project, "loads")[0].rows
    assert any(list(row[-3:]) == ["15", "20", "22.5"] for row in rows)
