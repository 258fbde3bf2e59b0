import random

import pytest

from tests.cli import calling
from tests.exchange.files import is_noted, read, refusal
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.tables.stock import fit_resistance

TWO = """Fahrzeug;Masse [t];Verzögerung [m/s²];Antrieb;V [km/h];Zugkraft [kN];Widerstand [N]
Light;60;0,8;Diesel;0;90;1000
;;;;36;60;1700
;;;;72;30;3400
Heavy;300;;;0;200;4000
Heavy;300;;;72;100;8000
"""


def test_several_trains_with_their_figures_given_once():
    imported = read(TWO)
    light, heavy = (each.locomotive for each in imported.formations)
    assert (light.name, light.mass_kg, light.braking_ms2) == ("Light", 60_000, 0.8)
    assert (light.power, heavy.power) == ("diesel", "electric")
    for unit, terms in ((light, (1000, 20, 5)), (heavy, (4000, 0, 10))):
        assert (unit.resistance.a, unit.resistance.b, unit.resistance.c) == pytest.approx(terms)
    assert is_noted(imported, "Heavy: Not in the table, and so guessed: Length 150 m")


def test_the_fit_finds_any_polynomial_again():
    chance, speeds = random.Random(1), range(0, 50, 5)
    for _ in range(30):
        a, b, c = (chance.choice([0, chance.uniform(0, most)]) for most in (9000, 200, 30))
        forces = [a + b * v + c * v * v for v in speeds]
        assert fit_resistance(speeds, forces) == pytest.approx([a, b, c], abs=1e-6)


def test_a_poor_fit_is_a_warning_with_the_worst_deviation():
    imported = read("speed,effort,resistance_kn\n0,90,5\n50,50,2\n100,25,2\n")
    assert imported.vehicles[0].resistance.a == pytest.approx(3000)  # no term may be negative
    assert isinstance(next(n for n in imported.notes if "at most 2 kN off, at 0 km/h" in n), Loss)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("Heavy;300;;;72", "Heavy;310;;;72", "row 6, column “Masse [t]”: An earlier row"),
        ("1700", "-1700", "row 3, column “Widerstand [N]”: A resistance must be"),
        ("Diesel", "Sail", "It must be one of"),
        (";8000", ";", "needed at two speeds"),
        ("Widerstand [N]", "Widerstand [N/kN]", "Its unit must be one of"),
    ],
)
def test_a_bad_table_is_refused_at_its_place(old, new, words):
    assert words in refusal(TWO.replace(old, new))


def test_run_takes_the_train_that_is_named(tmp_path):
    (path := tmp_path / "two.csv").write_text(TWO, encoding="utf-8")
    run = ("run", calling.LINE, "--train", path)
    first, named = calling.zuglauf(*run), calling.zuglauf(*run, "--train-name", "heavy")
    assert first.out != named.out
    assert "Heavy:" in named.err
    assert "Light:" not in named.err
    assert "Choose from: Light, Heavy" in calling.refusal(*run, "--train-name", "x")
    path.write_text("speed,effort,resistance\n0,90,1\n50,50,2\n")
    assert "mass_t" in calling.refusal(*run)


@pytest.mark.parametrize(
    ("name", "shipped", "time_s"),
    [
        ("RB425", "DB class 425", 502.3),
        ("RB628", "DB class 628", 696.0),
        ("REDosto7", None, 537.7),
        ("ICE3", "ICE 3", 530.0),
    ],
)
def test_the_running_times_are_those_of_sumo(public, tmp_path, name, shipped, time_s):
    line = tmp_path / "level.csv"
    line.write_text("km,gradient_permille,speed_kmh,station\n0,0,160,A\n20,,,B\n")
    table = ("--train", public / "stock" / "sumo_rail_figures.csv", "--train-name", name)
    for train in (table, ("--loco", shipped))[: 1 + bool(shipped)]:
        taken_s = calling.answer("run", line, *train)["running_time_s"]
        assert taken_s == pytest.approx(time_s, rel=0.001)
