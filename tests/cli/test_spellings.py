"""Commands read figures as the window does."""

import pytest

from tests.cli.calling import answer, refusal


def test_speeds_and_gradients_take_units_and_words():
    loads = answer(
        "loads", "--loco", "Prussian G 8.1", "--gradients", "1 in 100 R", "--speeds", "25 mph"
    )["loads"]
    assert [(each["gradient_permille"], each["speed_kmh"]) for each in loads] == [(10, 40.2336)]


def test_a_load_follows_the_locale(data, monkeypatch):
    run = ("run", data / "cases" / "single-line.csv", "--loco", "Prussian G 8.1", "--load")
    monkeypatch.setenv("LC_ALL", "en_GB.UTF-8")
    assert answer(*run, "0,300") != answer(*run, "300") == answer(*run, "300,000 kg")
    monkeypatch.setenv("LC_ALL", "de_DE.UTF-8")
    assert answer(*run, "300.000 kg") == answer(*run, "300,000")
    monkeypatch.setenv("LC_ALL", "C")
    assert "1200 or 1.2" in refusal(*run, "1,200")


@pytest.mark.parametrize("speed", ["600.00001", "60 t"])
def test_a_refusal_repeats_the_figure(speed):
    assert speed in refusal("brakes", "--speed", speed, "--gradient", "L")
