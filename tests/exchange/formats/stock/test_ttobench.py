import json

import pytest

from tests.exchange.files import is_noted, read, refusal
from tests.model.samples import shipped
from zuglauf.exchange.reading import read_file

TRAIN = {
    "mass": ("t", 100),
    "rho": ("%", 8),
    "max speed": ("km/h", 144),
    "max traction power": ("MW", 2),
    "max traction force": ("kN", 400),
    "max reg braking power": ("kW", 1600),
    "max reg braking force": ("N", 120_000),
    "max deceleration": ("m/s^2", 0.9),
    "rolling resistance r0": ("kN", 1.5),
    "rolling resistance r1": ("N/(km/h)", 10),
    "rolling resistance r2": ("kN/(km/h)^2", 0.0005),
    "efficiency traction": ("%", 85),
}


def file_with(changes):
    entries = {key: each for key, each in (TRAIN | changes).items() if each}
    return json.dumps({key: {"unit": u, "value": v} for key, (u, v) in entries.items()})


def unit_with(changes):
    return read(file_with(changes)).formations[0].locomotive


def test_every_unit_is_heeded():
    unit = unit_with({})
    own, drive = unit.resistance, unit.drive
    assert (own.a, own.b, own.c) == pytest.approx((1500, 36, 6.48))
    assert (unit.mass_kg, unit.top_speed_ms, unit.rotating_mass_factor) == (100_000, 40, 1.08)
    assert (unit.traction.power_w, drive.electric_brake_n, drive.efficiency) == (2e6, 120e3, 0.85)
    assert unit.traction.adhesion * unit.adhesive_mass_kg * 9.80665 == pytest.approx(400e3)
    assert "50 m is a guess" in unit.source


def test_a_fraction_marked_as_per_cent_is_read_as_meant():
    imported = read(file_with({"efficiency traction": ("%", 0.9)}))
    assert imported.formations[0].locomotive.drive.efficiency == 0.9
    assert is_noted(imported, "“0.9 %” was taken to mean 90 %")


@pytest.mark.parametrize(
    ("changes", "rate_ms2"),
    [
        ({}, 0.9),
        ({"max pn braking force": ("kN", 14)}, (14 + 1600 / 40) / 108),
        ({"max pn braking force": ("kN", 54), "max reg braking force": ("kN", 0)}, 0.5),
        ({"max deceleration": None}, 0.5),
    ],
)
def test_it_brakes_no_harder_than_its_brakes_can(changes, rate_ms2):
    assert unit_with(changes).braking_ms2 == pytest.approx(rate_ms2)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"efficiency traction": ("%", 120)}, "efficiency traction: An efficiency must be between"),
        ({"efficiency reg brake": ("-", 1.2)}, "and 100 %, not 120"),
        ({"mass": ("stone", 1)}, "mass.unit: It must be one of: t, kg"),
        ({"mass": ("t", -1)}, "mass: The mass must be"),
        ({"rolling resistance r2": None}, "“rolling resistance r2” is missing"),
    ],
)
def test_a_bad_figure_is_refused_at_its_place(changes, words):
    assert words in refusal(file_with(changes))


def test_the_librarys_trains_are_those_of_the_catalogue(public):
    for file, name in (
        ("CH_Stadler_FLIRT_TPF", "Stadler FLIRT (TPF)"),
        ("CH_Stadler_KISS", "Stadler KISS (SBB)"),
        ("NL_Intercity_VIRM6", "NS VIRM, six cars"),
        ("CN_Beijing_Subway", "Beijing metro train"),
    ):
        unit = read_file(public / "stock" / "ttobench" / f"{file}.json").formations[0].locomotive
        assert stated(unit) == pytest.approx(stated(shipped(name)))


def stated(unit):
    own, drive, rating = unit.resistance, unit.drive, unit.traction
    return [
        *(unit.mass_kg, unit.rotating_mass_factor, unit.top_speed_ms, unit.seats),
        *(own.a, own.b, own.c, rating.power_w, rating.starting_effort_n),
        *(drive.electric_brake_n, drive.electric_brake_w, drive.max_braking_ms2),
        *(drive.efficiency, drive.recovery_efficiency or drive.efficiency),
    ]
