from dataclasses import replace

import pytest

from tests.core.traffic.tight_timetables import crowded
from tests.sheets.projects import awkward, project_of, train, valley, valley_line
from tests.sheets.proofs import analysed, faults, pages_of, printed
from zuglauf.common.units import HOUR, KMH
from zuglauf.core.support.problems import Severity
from zuglauf.model.line import SpeedLimit
from zuglauf.model.tabular import Method
from zuglauf.model.traction.conditions import Conditions
from zuglauf.model.train import Call, Load

FRIDAY, SATURDAY = 16, 32


def texts(project, name, **settings):
    return [text.text for page in pages_of(project, name, **settings) for text in page.texts]


@pytest.mark.parametrize("name", ["working", "form II", "driver", "public", "station"])
def test_a_stand_of_more_than_a_day_is_marked_and_the_key_explains_it(name):
    stand = Call("c", arrival_s=19 * HOUR + 600, departure_s=44 * HOUR + 1800)
    project = project_of(valley_line(), train("1", ("a", stand, "e"), 19 * HOUR, days=FRIDAY))
    project = replace(project, time_step_s=60)
    (page,) = printed(project, name, station_id="c")
    assert "20:30 +1" in " ".join(page.text.split())
    assert "19:10 +" not in " ".join(page.text.split())
    assert "+1 = on the day after" in page.text
    assert not faults(pages_of(project, name, station_id="c")[0])
    assert not any("+1" in each for each in texts(valley(), name, train_ids=("P 1",)))


def test_days_are_those_of_setting_out_even_if_the_first_pin_is_after_midnight():
    calls = (Call("a"), Call("e", arrival_s=120))
    project = project_of(valley_line(), train("1", "ae", 0, calls=calls, days=SATURDAY))
    assert "Fr" in texts(project, "working")
    assert "1 (Fr)" in texts(project, "graph")
    assert "Sa" in texts(project, "station", station_id="e")


def test_a_graph_beyond_midnight_names_the_next_day():
    window = {"day": 6, "from_s": 22 * HOUR, "until_s": 2 * HOUR}
    assert "Su · 22:00 – Mo 02:00" in texts(valley(), "graph", **window)
    tiles = set(texts(valley(), "graph", tiles=2, **window))
    assert {"Su · 22:00 – 24:00", "Mo · 00:00 – 02:00"} <= tiles


def test_the_driver_is_told_of_a_limit_under_the_tail_and_where_it_is_clear():
    line = valley_line(limits=(SpeedLimit(5000, 5900, 10 * KMH),))
    project = project_of(line, train("1", "ce", 8 * HOUR, load=Load(150_000, length_m=400)))
    (page,) = printed(project, "driver")
    clear_m = 5900 + 400 + project.locomotives[0].length_m
    assert page.row("Castell", "6.000")[1] == "10"
    assert page.row(f"{clear_m / 1000:.3f}")[1] == "80"
    assert "tail is still within" in page.text
    assert "tail is clear" in page.text


@pytest.mark.parametrize(("line_kmh", "shown"), [(50, "50 km/h"), (160, "70 km/h")])
def test_the_top_speed_is_no_more_than_line_and_train_allow(line_kmh, shown):
    line = valley_line(speed_ms=line_kmh * KMH)
    assert shown in texts(project_of(line, train("1", "ae", 0, top_speed_ms=70 * KMH)), "driver")


@pytest.mark.parametrize("seed", range(4))
def test_every_train_that_an_error_names_is_not_fit_for_use_and_no_other(seed):
    project = crowded(seed, Method.DYNAMIC)
    errors = [each for each in analysed(project).problems if each.severity == Severity.ERROR]
    warned = {
        each.id
        for each in project.trains
        if any("Not fit" in text for text in texts(project, "driver", train_ids=(each.id,)))
    }
    assert warned == {train_id for each in errors for train_id in each.train_ids} != set()


def test_a_book_with_an_error_says_so_on_its_cover_and_contents():
    for project, unfit in ((awkward(), True), (valley(), False)):
        for page in pages_of(project, "book")[:2]:
            assert any("Not fit for use" in each.text for each in page.texts) == unfit


@pytest.mark.parametrize("name", ["working", "driver"])
def test_conditions_that_are_not_the_usual_ones_are_stated(name):
    wet = train("1", "ae", 8 * HOUR, conditions=Conditions(adhesion=0.12))
    (page,) = pages_of(project_of(valley_line(), wet), name)
    assert any("Conditions: adhesion 0.12." in text.text for text in page.texts)
    assert not faults(page)
    assert not any("Conditions" in each for each in texts(valley(), name, train_ids=("P 1",)))
