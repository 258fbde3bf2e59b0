import math
import random
from dataclasses import replace

import pytest

from tests.cli.calling import answer, zuglauf
from tests.core.energy.battery.battery_samples import (
    DRIVE,
    RUN_J,
    line_with,
    shuttle,
    with_batteries,
)
from tests.core.timetables import ENGINE, train
from tests.model.samples import line_of
from zuglauf.common.units import KW, KWH
from zuglauf.core.analysis import Analyser, analyse
from zuglauf.core.planning.charging.proposals import Proposer
from zuglauf.core.planning.charging.shortest import fitted, shortest_row
from zuglauf.model.line import Stretch
from zuglauf.model.vehicles import Power
from zuglauf.store.project_file import save_project


def proposed(project):
    analysis = analyse(project)
    problem = next(each for each in analysis.problems if each.kind == "battery")
    return Proposer(analysis).proposals(problem)


def holds(project, analyser=None):
    return all(e.kind != "battery" for e in (analyser or Analyser()).analyse(project).problems)


@pytest.mark.parametrize("linked", [True, False])
def test_the_least_charger_and_wire_at_a_turnround(linked):
    wire, charger = proposed(with_batteries(line_with(), *shuttle(2, linked=linked), kwh=60))
    least_kw = 100 + (2 * RUN_J - 48 * KWH) / 760 / 0.9 / KW
    assert charger.label == f"Charge at Z with {math.ceil(least_kw)} kW"
    assert wire.label == "Put up 0.1 km of wire: km 19.900 – km 20.000"
    assert holds(wire.project)
    assert holds(charger.project)


@pytest.mark.parametrize("off_wire_w", [None, 400 * KW])
def test_the_wire_against_trying_every_stretch(off_wire_w):
    line, drive = line_of((0.7, 0), (0.7, 25), (0.6, -5), id="line"), DRIVE
    drive = replace(drive, off_wire_power_w=off_wire_w)
    project = with_batteries(line, *shuttle(1), kwh=11, drive=drive)
    wire, analyser = proposed(project).wire, Analyser()
    assert holds(wire.project)
    shorter_m = round(wire.length_m) - 100
    assert shorter_m > 0
    for start_m in range(0, 2001 - shorter_m, 100):
        wired = replace(line, electrified=(Stretch(start_m, start_m + shorter_m),))
        assert not holds(replace(project, lines=(wired,)), analyser)


def test_the_search_against_trying_every_row():
    dice = random.Random(1)
    for _ in range(200):
        gains, need = [dice.randint(0, 9) for _ in range(dice.randint(1, 25))], dice.randint(1, 60)
        count = len(gains)

        def enough(first, end, gains=gains, need=need):
            return sum(gains[first:end]) >= need

        lengths = [b - a for a in range(count) for b in range(a + 1, count + 1) if enough(a, b)]
        row, trimmed = shortest_row(count, enough), fitted((0, 1), count, enough)
        assert bool(row) == bool(trimmed) == bool(lengths)
        if row:
            assert enough(*row)
            assert row[1] - row[0] == min(lengths)
            assert enough(*trimmed)
            assert not enough(trimmed[0] + 1, trimmed[1])
            assert not enough(trimmed[0], trimmed[1] - 1)


def test_what_cannot_mend_it_is_said():
    assert proposed(with_batteries(line_with(), *shuttle(1), kwh=25)).lack.startswith(
        "No single ch"
    )
    dead = replace(line_with(), neutral_sections=(Stretch(1000, 19_000),))
    assert proposed(with_batteries(dead, *shuttle(1), kwh=25)).lack.startswith("Neither")


def test_wire_that_is_there_is_joined_and_not_counted():
    wire = proposed(with_batteries(line_with((4, 4.2)), *shuttle(1), kwh=25)).wire
    (whole,) = wire.project.lines[0].electrified
    assert wire.length_m == whole.end_m - whole.start_m - 200


def test_the_first_wire_says_that_it_strands_electric_trains():
    electric = replace(ENGINE, power=Power.ELECTRIC, id="electric")
    project = with_batteries(line_with(), *shuttle(1), kwh=25)
    project = replace(
        project,
        locomotives=(*project.locomotives, electric),
        trains=(*project.trains, train("E", "12:00", locomotive_id="electric")),
    )
    assert "but then: " in proposed(project).wire.label


def test_from_the_command_line(tmp_path):
    save_project(with_batteries(line_with(), *shuttle(2), kwh=60), path := tmp_path / "b.zuglauf")
    assert "remedies" not in answer("check", path, status=1)["problems"][0]
    (problem,) = answer("check", path, "--propose", status=1)["problems"]
    assert problem["remedies"]["charger"] == {"station": "Z", "power_kw": 225, "but": None}
    assert problem["remedies"]["wire"]["stretches"][0]["from_km"] == 19.9
    assert "  remedy: Charge at Z with 225 kW\n" in zuglauf("check", path, "--propose").out
