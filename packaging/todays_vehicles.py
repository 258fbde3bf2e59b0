"""The catalogue's vehicles of today: real classes from published figures, and generic ones."""

from collections.abc import Iterator
from typing import Any

from zuglauf.common.units import KMH, KN, KW, KWH, TONNE
from zuglauf.model.traction.drive import Battery, Drive
from zuglauf.model.vehicles import (
    EffortCurve,
    Formula,
    Locomotive,
    Power,
    PowerRating,
    Resistance,
    Wagon,
)

GENERIC = "Generic, not a real class: every figure is an estimate."
TTOBENCH = (
    "Mass, rotating masses, top speed, power, starting effort, resistance, electric brake "
    "and efficiencies are from the TTOBench library (Kouzoupis and others)."
)
SUMO = (
    "Mass, rotating masses, length, top speed, braking and effort are from the Rail model "
    "of the simulator SUMO, which names no source. The resistance is fitted to its table."
)
RAILTOOLKIT = (
    "Masses, length and top speed are from railtoolkit's rolling-stock-data (CC BY 4.0). "
    "Resistance and rotating masses are its textbook estimates for the type."
)
MODERN_WAGONS = Resistance(Formula.OWN, 1.6, 0, 0.0003)
ORE_WAGONS = Resistance(Formula.OWN, 0.8, 0.003, 0.00012)


def locomotive(
    name: str, mass_t: float, adhesive_t: float, axles: int, top_kmh: float, **more: Any
) -> Locomotive:
    return Locomotive(
        name=name,
        mass_kg=round(mass_t * TONNE),
        adhesive_mass_kg=round(adhesive_t * TONNE),
        coupled_axles=axles,
        axle_load_kg=round(adhesive_t * TONNE / axles),
        top_speed_ms=top_kmh * KMH,
        **more,
    )


def _forces(a_kn: float, b_kn_per_kmh: float, c_kn_per_kmh2: float) -> Resistance:
    a, b, c = a_kn * KN, b_kn_per_kmh * KN / KMH, c_kn_per_kmh2 * KN / KMH**2
    return Resistance(Formula.FORCES, round(a, 6), round(b, 6), round(c, 6))


def _in_head_wind(constant: float, air: float, linear: float = 0) -> Resistance:
    """The textbooks' constant + linear·V/100 + air·((V + 15)/100)², in ‰."""
    terms = constant + air * 0.15**2, linear / 100 + air * 0.003, air / 100**2
    return Resistance(Formula.OWN, *(round(each, 8) for each in terms))


def _curve(kn_by_kmh: dict[int, float]) -> EffortCurve:
    return EffortCurve(tuple((kmh * KMH, round(kn * KN)) for kmh, kn in kn_by_kmh.items()))


def _drive(motors: int, brake_kn: float, brake_kw: float, **more: Any) -> Drive:
    return Drive(
        motors=motors, electric_brake_n=brake_kn * KN, electric_brake_w=brake_kw * KW, **more
    )


def real_units() -> Iterator[Locomotive]:
    unit: dict[str, Any] = {"multiple_unit": True, "power": Power.ELECTRIC}
    for name, mass_t, adhesive_t, axles, length_m, seats, kw, kn, resistance in (
        ("Stadler FLIRT (TPF)", 122, 68, 4, 74, 167, 2600, 200, (2.37888, 0.01698165, 0.00093264)),
        ("Stadler KISS (SBB)", 297, 136, 8, 150, 535, 6000, 400,
         (5.672025, 0.025449525, 0.00121104)),
    ):  # fmt: skip
        yield locomotive(
            name, mass_t, adhesive_t, axles, 160, **unit,
            traction=PowerRating(kw * KW, kn * KN), resistance=_forces(*resistance),
            length_m=length_m, rotating_mass_factor=1.1, braking_ms2=0.8, seats=seats,
            drive=_drive(
                axles, kn, kw, max_acceleration_ms2=1.1, max_braking_ms2=1.1, efficiency=0.9
            ),
            source=(
                f"{TTOBENCH} So are the seats and the limits on acceleration and braking. "
                "Estimates: length, driven axles, adhesive mass, motors and the everyday "
                "braking rate."
            ),
        )  # fmt: skip
    yield locomotive(
        "NS VIRM, six cars", 391, 108, 6, 140, **unit,
        traction=PowerRating(2157 * KW, 213.9 * KN), resistance=_forces(5.854, 0.0206, 0.001),
        length_m=162, rotating_mass_factor=1.06, braking_ms2=0.66,
        drive=_drive(
            6, 142.5, 3616, max_braking_ms2=0.66, efficiency=0.875, recovery_efficiency=0.7
        ),
        source=(
            f"{TTOBENCH} It brakes at the limit given there. Estimates: length, driven "
            "axles, adhesive mass and motors."
        ),
    )  # fmt: skip
    yield locomotive(
        "Beijing metro train", 278, 139, 12, 80, **unit,
        traction=PowerRating(3100 * KW, 310 * KN), resistance=_forces(3.9476, 0, 0.0022294),
        length_m=118, rotating_mass_factor=1, braking_ms2=0.7,
        drive=_drive(12, 260, 4333, efficiency=0.7, recovery_efficiency=0.8),
        source=(
            f"{TTOBENCH} Estimates: length, driven axles, adhesive mass, motors and braking."
        ),
    )  # fmt: skip
    electric = f"{SUMO} Estimates: driven axles, adhesive mass, motors and electric brake."
    yield locomotive(
        "DB class 425", 138, 110, 8, 160, **unit,
        traction=_curve({
            0: 150, 50: 150, 60: 140, 70: 120, 80: 105, 90: 93, 100: 84, 110: 75, 120: 70,
            130: 56, 140: 52, 150: 46, 160: 40,
        }),
        resistance=_forces(2.617, 0.02221, 0.0004886), drive=_drive(8, 130, 2300),
        length_m=67.5, rotating_mass_factor=1.04, braking_ms2=1.0, source=electric,
    )  # fmt: skip
    yield locomotive(
        "ICE 3", 420, 210, 16, 300, **unit,
        traction=_curve({
            0: 300, 10: 298, 20: 297, 30: 295, 40: 293, 50: 292, 60: 290, 70: 288, 80: 286.5,
            90: 285, 100: 283, 110: 262, 120: 240, 130: 221, 140: 206, 150: 192, 160: 180,
            170: 169, 180: 160, 190: 152, 200: 144, 210: 137, 220: 131, 230: 125, 240: 120,
            250: 115, 260: 111, 270: 107, 280: 103, 290: 99, 300: 96,
        }),
        resistance=_forces(7.396, 0.01442, 0.0006711), drive=_drive(16, 300, 8000),
        length_m=200, rotating_mass_factor=1.04, braking_ms2=0.5, source=electric,
    )  # fmt: skip
    unit["power"] = Power.DIESEL
    yield locomotive(
        "DB class 628", 72.2, 30, 2, 120, **unit,
        traction=_curve({
            0: 60, 10: 53.8, 20: 47.6, 30: 36.9, 40: 28.7, 50: 23.5, 60: 20, 70: 17.5,
            80: 15.2, 90: 13.9, 100: 12.8, 110: 11.7, 120: 10.8,
        }),
        resistance=_forces(1.289, 0.01315, 0.0004398),
        length_m=46, rotating_mass_factor=1.04, braking_ms2=0.5,
        source=(
            f"{SUMO} Estimates: driven axles and adhesive mass."
        ),
    )  # fmt: skip
    yield locomotive(
        "Siemens Desiro Classic", 68, 45.333, 4, 120, **unit,
        traction=_curve({
            0: 94.4, 1: 94.4, 10: 80, 32: 38.9, 36: 35.8, 46: 34.7, 51: 31.6, 52: 26.3,
            64: 25.1, 70: 23, 71: 19.4, 81: 19.4, 88: 18.2, 89: 15.4, 111: 14.5, 120: 13.4,
        }),
        resistance=_forces(1.703, 0.007802, 0.0002601), payload_kg=20 * TONNE,
        length_m=41.7, rotating_mass_factor=1.08, braking_ms2=0.4253,
        source=(
            f"{RAILTOOLKIT} The adhesive mass is an estimate by the axles. Braking and "
            "effort are as given there, the curve in fewer points."
        ),
    )  # fmt: skip


def real_locomotives() -> Iterator[Locomotive]:
    yield locomotive(
        "Bombardier Traxx P160", 85, 85, 4, 160, power=Power.ELECTRIC,
        traction=PowerRating(5542 * KW, 300 * KN, 0.36), drive=_drive(4, 150, 5500),
        resistance=_in_head_wind(2.5, 6), wagon_resistance=MODERN_WAGONS,
        length_m=18.9, rotating_mass_factor=1.09, braking_ms2=0.5,
        source=(
            f"{RAILTOOLKIT} Power and starting effort follow its curve. Further estimates: "
            "driven axles, motors, braking, electric brake and usual wagons."
        ),
    )  # fmt: skip
    yield locomotive(
        "DB V 90", 80, 80, 4, 80, power=Power.DIESEL,
        traction=_curve({
            0: 186.9, 1: 186.9, 14: 125.2, 19: 105.1, 24: 88.7, 28: 78.1, 32: 69.7, 37: 60.7,
            45: 48.7, 56: 40.1, 65: 34.2, 73: 30, 80: 27,
        }),
        resistance=_in_head_wind(2.2, 10), wagon_resistance=MODERN_WAGONS,
        length_m=14.32, rotating_mass_factor=1.09, braking_ms2=0.3,
        source=(
            f"{RAILTOOLKIT} The effort is its curve, in fewer points. Further estimates: "
            "driven axles, braking and usual wagons."
        ),
    )  # fmt: skip


def generic_units() -> Iterator[Locomotive]:
    by_wire: dict[str, Any] = {"efficiency": 0.85, "max_acceleration_ms2": 1.1}
    for name, power, mass_t, adhesive_t, top_kmh, length_m, seats, kw, kn, aux_kw, drive in (
        ("regional electric unit", Power.ELECTRIC, 125, 68, 160, 75, 220, 2400, 180, 80, by_wire),
        ("regional diesel unit", Power.DIESEL, 95, 64, 140, 54, 150, 640, 110, 45,
         {"fuel_efficiency": 0.3}),
        ("battery unit", Power.BATTERY, 98, 68, 140, 47, 120, 1700, 130, 50,
         by_wire | {"off_wire_power_w": 1000 * KW}),
        ("hydrogen unit", Power.HYDROGEN, 108, 68, 140, 54, 150, 700, 110, 50,
         {"fuel_efficiency": 0.4}),
        ("bi-mode unit", Power.BI_MODE, 140, 72, 160, 70, 180, 2400, 190, 70,
         by_wire | {"off_wire_power_w": 900 * KW, "fuel_efficiency": 0.3}),
        ("tram", Power.ELECTRIC, 40, 28, 70, 31, 65, 420, 64, 20,
         by_wire | {"max_acceleration_ms2": 1.3}),
    ):  # fmt: skip
        tram, stored = name == "tram", power == Power.BATTERY
        brake = {"electric_brake_n": 0.8 * kn * KN, "electric_brake_w": kw * KW}
        yield locomotive(
            f"Generic {name}", mass_t, adhesive_t, 4, top_kmh,
            power=power, multiple_unit=True, traction=PowerRating(kw * KW, kn * KN),
            resistance=_forces(0.013 * mass_t, 0.0001 * mass_t, 0.0003 + 0.000003 * length_m),
            length_m=length_m, rotating_mass_factor=1.08, braking_ms2=1.0 if tram else 0.7,
            seats=seats, payload_kg=80 * (140 if tram else seats),
            brake_percent=None if tram else 150,
            drive=Drive(
                motors=2 if power == Power.DIESEL else 4, auxiliaries_w=aux_kw * KW,
                max_braking_ms2=1.3 if tram else 1.1, **drive,
                **(brake if "efficiency" in drive else {}),
            ),
            battery=Battery(600 * KWH, 1200 * KW) if stored else None,
            source=GENERIC,
        )  # fmt: skip


def heavy_haul() -> Locomotive:
    return locomotive(
        "Generic heavy-haul diesel", 195, 195, 6, 110, power=Power.DIESEL,
        traction=PowerRating(2900 * KW, 700 * KN, 0.37),
        resistance=_forces(2.1, 0.018, 0.0005), wagon_resistance=ORE_WAGONS,
        length_m=22.5, rotating_mass_factor=1.1, braking_ms2=0.15,
        drive=Drive(motors=6, fuel_efficiency=0.33, auxiliaries_w=60 * KW),
        source=GENERIC,
    )  # fmt: skip


def todays_wagons() -> Iterator[Wagon]:
    real = f"{RAILTOOLKIT} The number of axles is an estimate."
    for name, tare_t, payload_t, axles, length_m, top_kmh, resistance, source in (
        ("Double-deck coach DBpza", 50, 20, 4, 26.8, 160, _in_head_wind(2, 3.64, 0.715), real),
        ("Container wagon Sggrs 80", 28, 107, 6, 26.7, 120,
         Resistance(Formula.OWN, 1.4, 0, 0.000322), real),
        ("Heavy-haul wagon", 22, 108, 4, 11, 80, ORE_WAGONS, GENERIC),
    ):  # fmt: skip
        yield Wagon(
            name=name, tare_kg=tare_t * TONNE, payload_kg=payload_t * TONNE, axles=axles,
            length_m=length_m, top_speed_ms=top_kmh * KMH, coach="coach" in name, braked=None,
            resistance=resistance, source=source,
        )  # fmt: skip


def todays_locomotives() -> tuple[Locomotive, ...]:
    return *generic_units(), heavy_haul(), *real_locomotives(), *real_units()
