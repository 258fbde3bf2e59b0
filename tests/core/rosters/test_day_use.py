from dataclasses import replace
from datetime import date

import pytest

from tests.cli.calling import answer
from tests.core.energy.samples import ELECTRIC, START_J
from tests.core.rosters.samples import OTHER, rostering, shuttle
from tests.core.timetables import train
from zuglauf.common.units import KN, KW, KWH
from zuglauf.store.project_file import save_project

RUN_J = START_J / 0.8 + 36 * KW * 1040 - 20 * KN * 400 * 0.8
TURN_J = 36 * KW * (2400 - 1040)


def electric(*more):
    return replace(shuttle(*more), locomotives=(ELECTRIC, OTHER))


def test_a_diagram_has_its_auxiliaries_in_turnrounds_but_not_when_stabled():
    (diagram,) = rostering(electric(train("5", "18:00"))).roster(weekday=0).diagrams
    assert diagram.totals.use.supply_j == pytest.approx(5 * RUN_J + 3 * TURN_J)


def test_the_commands_give_a_train_a_diagram_and_the_day(tmp_path):
    more = train("7", "14:00", locomotive_id="other"), train("8", "16:00", locomotive_id=None)
    save_project(electric(*more), path := tmp_path / "p.zuglauf")
    found = answer("timetable", path)
    first, *_, diesel, engineless = (each["energy"] for each in found["trains"])
    assert first["supply_kwh"] == round(RUN_J / KWH, 2)
    assert set(diesel) == {"energy_kwh", "diesel_l", "assumptions"}
    assert engineless is None
    day = found["day"]
    assert (day["date"], day["days"], day["counted"], day["left_out"]) == (None, [6, 7], 7, ["8"])
    assert day["energy"]["supply_kwh"] == round(6 * RUN_J / KWH, 2)
    assert answer("timetable", path, "--date", date(2031, 4, 1))["day"]["counted"] == 5
    roster = answer("roster", path)
    assert roster["energy"]["supply_kwh"] == round((6 * RUN_J + 4 * TURN_J) / KWH, 2)
    assert ["diesel_l" in each for each in roster["diagrams"]] == [True, False, False]
