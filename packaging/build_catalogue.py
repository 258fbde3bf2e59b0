"""Write resources/catalogue. The Prussian classes are fitted to their printed load tables."""

import csv
import json
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from todays_vehicles import GENERIC, locomotive, todays_locomotives, todays_wagons

from zuglauf.common.units import KMH, KN, KW, TONNE
from zuglauf.core.vehicles.load_fit import PrintedLoad, fit_load_table
from zuglauf.model.support.plain import to_plain
from zuglauf.model.vehicles import (
    Formula,
    Locomotive,
    Power,
    PowerRating,
    Resistance,
    SteamDimensions,
    Vehicle,
    Wagon,
)

ROOT = Path(__file__).resolve().parents[1]
MERKBUCH = (
    "Merkbuch für die Fahrzeuge der preußisch-hessischen Staatseisenbahnverwaltung (1915, "
    "reprinted 1919)"
)

# Coupled axles, and an estimate of the load on each in t.
PRUSSIAN_AXLES = {
    "S 6": (2, 17),
    "S 7": (2, 15),
    "S 9": (2, 16.5),
    "S 10": (3, 17),
    "S 10.1": (3, 17),
    "S 10.2": (3, 17),
    "P 4.2": (2, 15),
    "P 6": (3, 15),
    "P 7": (3, 14),
    "P 8": (3, 17),
    "G 8": (4, 14.5),
    "G 8.1": (4, 17),
    "G 10": (5, 15),
    "G 12": (5, 16),
    "T 10": (3, 16),
    "T 12": (3, 16),
    "T 14": (4, 16),
    "T 16": (5, 15),
    "T 18": (3, 16),
}


def printed_tables() -> dict[str, list[PrintedLoad]]:
    """Misprints and all: the fit has to find them itself."""
    tables = defaultdict(list)
    with (ROOT / "tests/data/printed/prussian-load-tables.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            figures = (float(row[key]) for key in ("gradient_permille", "speed_kmh", "load_t"))
            gradient, speed_kmh, load_t = figures
            tables[row["class"]].append(PrintedLoad(gradient, speed_kmh * KMH, load_t * TONNE))
    return tables


def prussian_class(name: str, cells: list[PrintedLoad]) -> Locomotive:
    axles, axle_load_t = PRUSSIAN_AXLES[name]
    tank = name.startswith("T")
    base = Locomotive(
        name=f"Prussian {name}",
        source=(
            f"Effort, mass and wagon resistance are fitted to the load table in the {MERKBUCH}, "
            "so the mass is a result of the fit and not a weighing. The top speed is the table's "
            "highest. Estimates: adhesive mass, axle load, length, braking, coal and water, and "
            "the effort below the table's lowest speed."
            + (" With preheater." if name in ("S 10.2", "G 8.1", "G 12") else "")
        ),
        power=Power.STEAM,
        traction=PowerRating(KW * 500, KN * 100),  # replaced by the fit
        mass_kg=(85 if tank else 115) * TONNE,
        adhesive_mass_kg=axles * axle_load_t * TONNE,
        axle_load_kg=axle_load_t * TONNE,
        coupled_axles=axles,
        length_m=13 if tank else 19,
        top_speed_ms=max(cell.speed_ms for cell in cells),
        braking_ms2=0.225 if name.startswith("G") else 0.375,
        resistance=Resistance(Formula.STEAM_LOCOMOTIVE),
    )
    return fit_load_table(cells, base).locomotive


def from_dimensions() -> Iterator[Locomotive]:
    steam: dict[str, Any] = {"power": Power.STEAM}
    yield locomotive(
        "Prussian G 8.1 (no preheater)", 112.4, 67.9, 4, 55, **steam,
        traction=SteamDimensions(0.6, 0.66, 1.35, 2.63),
        length_m=18.3,
        braking_ms2=0.225,
        resistance=Resistance(Formula.STEAM_LOCOMOTIVE),
        wagon_resistance=Resistance(Formula.MIXED_GOODS),
        source="Dimensions, masses, top speed and boiler figures are those of the worked example "
        "in “Schlepplasten von Dampflokomotiven”. Estimates: length, braking, rotating masses "
        "and water.",
    )  # fmt: skip
    yield locomotive(
        "Kaschau-Oderberg 4-8-0", 141.67, 59.96, 4, 80, **steam,
        traction=SteamDimensions(0.61, 0.65, 1.74, 4.47),
        length_m=20.631,
        resistance=Resistance(Formula.STEAM_LOCOMOTIVE),
        wagon_resistance=Resistance(Formula.BORRIES_COACHES),
        source="Dimensions, masses and length from a 1919 report after “Die Lokomotive”, December "
        "1918, p. 201. Estimates: firing rate, coal and mean pressure (those of the G 8.1), top "
        "speed (the range of its speedometer), braking, rotating masses and water.",
    )  # fmt: skip
    for name, gauge_m, mass_t, top_kmh, length_m, dimensions in (
        ("Metre-gauge tank engine", 1.0, 36, 40, 8.5, (0.40, 0.45, 0.90, 1.4)),
        ("750 mm tank engine", 0.75, 26, 30, 7.5, (0.34, 0.38, 0.78, 1.0)),
    ):
        yield locomotive(
            name, mass_t, mass_t, 4, top_kmh, **steam,
            traction=SteamDimensions(*dimensions, firing_rate_kg_per_m2h=350, coal_kg_per_psh=1.4),
            gauge_m=gauge_m,
            length_m=length_m,
            frontal_area_m2=6,
            braking_ms2=0.3,
            resistance=Resistance(Formula.STRAHL_TANK),
            source=GENERIC,
        )  # fmt: skip


def modern() -> Iterator[Locomotive]:
    for name, power, mass_t, adhesive_t, axles, top_kmh, length_m, kw, kn, braking in (
        ("Generic diesel", Power.DIESEL, 80, 80, 4, 120, 17, 1600, 240, 0.4),
        ("Generic electric", Power.ELECTRIC, 85, 85, 4, 160, 19, 5600, 300, 0.5),
        ("Generic diesel multiple unit", Power.DIESEL, 82, 54, 4, 120, 42, 520, 95, 0.6),
        ("Generic electric multiple unit", Power.ELECTRIC, 145, 72, 4, 160, 74, 2000, 200, 0.7),
    ):
        yield locomotive(
            name, mass_t, adhesive_t, axles, top_kmh,
            power=power,
            traction=PowerRating(kw * KW, kn * KN),
            multiple_unit=name.endswith("unit"),
            length_m=length_m,
            braking_ms2=braking,
            rotating_mass_factor=1.09,
            resistance=Resistance(Formula.OWN, 2.2, 0, round(0.045 / mass_t, 6)),
            wagon_resistance=Resistance(Formula.OWN, 1.6, 0, 0.0003),
            source=GENERIC,
        )  # fmt: skip
    yield from todays_locomotives()


def wagons() -> Iterator[Wagon]:
    coaches, by_gauge = Resistance(Formula.BORRIES_COACHES), Resistance()
    roller = Resistance(Formula.OWN, 1.5, 0, 0.0003)
    for name, tare_t, payload_t, axles, length_m, top_kmh, gauge_m, braked, resistance in (
        ("Bogie coach", 40, 4, 4, 19.5, 120, 1.435, True, coaches),
        ("Six-wheel coach", 19, 3.5, 3, 12.5, 90, 1.435, True, by_gauge),
        ("Open wagon, braked", 9.5, 15, 2, 9, 60, 1.435, True, by_gauge),
        ("Open wagon, unbraked", 8.5, 15, 2, 8.5, 60, 1.435, False, by_gauge),
        ("Covered van, braked", 11, 15, 2, 9.6, 65, 1.435, True, by_gauge),
        ("Modern coach", 45, 6, 4, 26.4, 200, 1.435, None, roller),
        ("Modern bogie wagon", 23, 57, 4, 16, 100, 1.435, None, roller),
        ("Metre-gauge coach", 11, 3, 4, 12, 50, 1.0, True, by_gauge),
        ("Metre-gauge wagon", 6, 12, 4, 9, 40, 1.0, True, by_gauge),
        ("750 mm coach", 8, 2.5, 4, 11, 30, 0.75, True, by_gauge),
    ):
        yield Wagon(
            name=name,
            tare_kg=tare_t * TONNE,
            payload_kg=payload_t * TONNE,
            axles=axles,
            length_m=length_m,
            top_speed_ms=top_kmh * KMH,
            gauge_m=gauge_m,
            coach="coach" in name,
            braked=braked,
            resistance=resistance,
            source=GENERIC,
        )
    yield from todays_wagons()


def write_lists(path: Path, plain: dict[str, Any]) -> None:
    """JSON with a line for each entry of a list, which keeps a change readable."""

    def entry(value: Any) -> str:
        if not isinstance(value, list | tuple):
            return json.dumps(value, ensure_ascii=False)
        return "[\n" + ",\n".join(json.dumps(item, ensure_ascii=False) for item in value) + "\n]"

    entries = ",\n".join(f'"{key}": {entry(value)}' for key, value in plain.items())
    path.write_text(f"{{\n{entries}\n}}\n", encoding="utf-8")


def _with_id(vehicle: Vehicle) -> dict[str, Any]:
    return to_plain(replace(vehicle, id=re.sub(r"\W+", "-", vehicle.name.lower()).strip("-")))


if __name__ == "__main__":
    fitted = [prussian_class(name, cells) for name, cells in printed_tables().items()]
    write_lists(
        ROOT / "resources/catalogue/vehicles.json",
        {
            "locomotives": [_with_id(each) for each in (*from_dimensions(), *fitted, *modern())],
            "wagons": [_with_id(each) for each in wagons()],
        },
    )
