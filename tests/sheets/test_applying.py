from dataclasses import replace

import pytest

from tests.model.samples import shipped
from tests.sheets.projects import points, project_of, train, valley, valley_line
from tests.sheets.proofs import faults, pages_of, printed
from zuglauf.common.units import HOUR, LONG_TON, MPH
from zuglauf.core.vehicles.loads import load_table
from zuglauf.model.train import Load

UNIT = shipped("Generic diesel multiple unit")


def modern(**changes):
    made = train("RB 1", "ace", 8 * HOUR, locomotive_id=UNIT.id, load=Load())
    project = project_of(valley_line(**changes))
    return replace(project, locomotives=(UNIT,), trains=(made,), old_rules_for_all=False)


def words(project, name):
    return " ".join(page.text for page in printed(project, name))


@pytest.mark.parametrize("name", ["working", "form II"])
def test_a_multiple_unit_has_neither_brakes_nor_tonnes_until_they_are_asked_for(name):
    assert not {"braked", "hauled", "brakes"} & set(words(modern(), name).split())
    assert "braked" in words(replace(modern(), old_rules_for_all=True), name)
    assert not list(faults(pages_of(modern(), name)[0]))


def test_a_modern_engines_loads_have_no_old_rules_and_name_their_wagons():
    text = words(modern(), "loads")
    assert "axle limit" not in text
    assert "Brakes on" not in text
    assert "usual wagons" in text
    asked = words(replace(modern(), old_rules_for_all=True), "loads")
    assert "axle limit" in asked
    assert "Brakes on" in asked


@pytest.mark.parametrize("name", ["working", "loads"])
def test_a_fall_without_a_rule_is_printed_for_a_modern_train_too(name):
    assert "no rule" in words(modern(profile=points((0, 700), (12, 100))), name)


def test_the_load_axis_is_labelled_above_the_heaviest_load():
    page = printed(valley(), "loads")[0]
    unit = page.word("t")
    figures = [int(w.text) for w in page.words if w.text.isdigit() and 0 < w.y - unit.y < 5]
    assert max(figures) >= load_table(valley().locomotives[0], [0], [1])[0][0].load_kg / 1000


def test_an_imperial_line_has_its_loads_in_tons():
    project = project_of(valley_line(imperial=True))
    row = printed(project, "loads")[0].row("1 in 40")
    speed_ms = 5 * MPH
    expected = load_table(project.locomotives[0], [25], [speed_ms])[0][0].load_kg / LONG_TON
    assert int(row[1]) == round(expected)
