"""Tables of effort and resistance by speed, for one train or for several."""

from collections.abc import Sequence
from functools import partial
from itertools import combinations

import numpy as np

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.common.measures import DECELERATION, METRIC, Quantity
from zuglauf.common.notation import parse_number
from zuglauf.common.units import FOOT, KMH, KN, TONNE
from zuglauf.exchange.merging.found import Formation, Imported
from zuglauf.exchange.merging.vehicles import (
    USUAL_BRAKING_MS2,
    guessed_length_m,
    guessed_mass_kg,
)
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.syntax.words import plain
from zuglauf.exchange.tables.line.columns import SPEED_UNITS
from zuglauf.exchange.tables.table import Column, Row, Table, heads
from zuglauf.exchange.tables.vehicles import (
    EFFORT_COLUMNS,
    FORCE_UNITS,
    LOAD_UNITS,
    effort_curve,
    read_effort_table,
)
from zuglauf.model.support.checks import check_range, printable_name
from zuglauf.model.train import Load
from zuglauf.model.vehicles import Formula, Locomotive, Power, Resistance

STOCK_COLUMNS = (
    *EFFORT_COLUMNS,
    Column(
        "resistance_kn",
        heads(
            "resistance runningresistance trainresistance drag r fw widerstand fahrwiderstand "
            "laufwiderstand zugwiderstand"
        ),
        FORCE_UNITS,
    ),
    Column(
        "train",
        heads("train name vehicle class locomotive loco zug fahrzeug baureihe lok tfz"),
        is_name=True,
    ),
    Column("mass_t", heads("mass trainmass weight masse zugmasse gewicht"), LOAD_UNITS),
    Column(
        "rotating_factor",
        heads("rotatingfactor rotatingmassfactor massfactor rotationmass rho massenfaktor"),
    ),
    Column("length_m", heads("length trainlength laenge zuglaenge"), {"m": 1.0, "ft": FOOT}),
    Column(
        "braking_ms2",
        heads("braking brakingrate deceleration decel bremsung verzoegerung bremsverzoegerung"),
        {"ms2": 1.0, "fts2": FOOT},
    ),
    Column("vmax_kmh", heads("vmax maxspeed topspeed hoechstgeschwindigkeit"), SPEED_UNITS),
    Column("power_type", heads("powertype antrieb traktionsart")),
)
# Of the figures that hold for a whole train: their names, ranges and units.
_RANGES = {
    "mass_t": (mark("The mass"), 1, 5000, "t", TONNE),
    "rotating_factor": (mark("The rotating-mass factor"), 1, 2, "", 1.0),
    "length_m": (mark("The length"), 1, 2000, "m", 1.0),
    "braking_ms2": (mark("The braking rate"), 0.05, 3, "m/s²", 1.0),
    "vmax_kmh": (mark("The top speed"), 5, 600, "km/h", KMH),
}
_POWERS = {
    **{plain(power): power for power in Power if power != Power.BATTERY},
    "dampf": Power.STEAM,
    "elektrisch": Power.ELECTRIC,
    "wasserstoff": Power.HYDROGEN,
}
_USUAL_FACTOR = 1.06
_POOR_FIT = 0.05  # of the highest resistance
_FINE_FORCE = Quantity("kN", KN, 2)


def read_stock_table(table: Table, name: str, imported: Imported) -> None:
    """Each train of a table. One without a mass is only a vehicle, as it cannot be timed yet."""
    table.require("speed_kmh")
    table.require("effort_kn")
    if len(table.layout.columns) == len(EFFORT_COLUMNS) or not table.rows:
        imported.curve = name, read_effort_table(table)
        return
    table.note_unit("resistance_kn", "kN")
    trains: dict[str, list[Row]] = {}
    for row in table.rows:
        name = printable_name(row.text("train") or name)  # an empty cell is as the one above
        trains.setdefault(name, []).append(row)
    for name, rows in trains.items():
        figures = {key: each for key in _RANGES if (each := _figure(rows, key)) is not None}
        locomotive = _locomotive(name, rows, figures, imported.notes)
        if "mass_t" in figures:
            imported.formations.append(Formation(name, locomotive, Load(), goods=False))
        else:
            imported.vehicles.append(locomotive)


def _figure(rows: Sequence[Row], key: str) -> float | None:
    """A figure of the whole train, which any of its rows may give, but all alike."""
    found, (what, *limits) = None, _RANGES[key]
    for row in rows:
        if key == "rotating_factor":
            value = row.read(key, partial(parse_number, small=True))
        else:
            value = row.quantity(key, small=key != "mass_t")
        if value is None:
            continue
        value = abs(value) if key == "braking_ms2" else value
        with at_place(row.place(key)):
            check_range(what, value, *limits)  # type: ignore[arg-type]
        if found not in (None, value):
            raise row.error(key, tr("An earlier row of this train gives another value."))
        found = value
    return found


def _power(rows: Sequence[Row]) -> Power | None:
    found = None
    for row in (row for row in rows if row.text("power_type")):
        if (power := _POWERS.get(plain(row.text("power_type")))) is None:
            choices = ", ".join(dict.fromkeys(_POWERS.values()))
            raise row.error("power_type", tr("It must be one of: {choices}.", choices=choices))
        if found not in (None, power):
            raise row.error("power_type", tr("An earlier row of this train gives another value."))
        found = power
    return found


def _locomotive(
    name: str, rows: Sequence[Row], figures: dict[str, float], notes: list[str]
) -> Locomotive:
    with at_place(f"“{name}”"):
        curve = effort_curve(rows)
    power, fitted = _power(rows), _fitted(name, rows, notes)
    mass_kg = figures.get("mass_t", guessed_mass_kg(curve))
    length_m = figures.get("length_m", guessed_length_m(mass_kg))
    top_ms = figures.get("vmax_kmh", max(curve.points[-1][0], 5 * KMH))
    usual = {
        "mass_t": (tr("Mass"), METRIC.mass.text(mass_kg)),
        "length_m": (tr("Length"), METRIC.length.text(length_m)),
        "vmax_kmh": (tr("Top speed"), METRIC.speed.text(top_ms)),
        "braking_ms2": (tr("Braking"), DECELERATION.text(USUAL_BRAKING_MS2)),
        "rotating_factor": (tr("Rotating masses"), Quantity().text(_USUAL_FACTOR)),
    }
    guesses = [" ".join(words) for key, words in usual.items() if key not in figures]
    guesses += [] if fitted else [tr("resistance by gauge")]
    guesses += [] if power else [tr("electric traction")]
    source = tr("Imported from a table. All of its mass is taken to be adhesive.")
    if guesses:
        guess = tr("Not in the table, and so guessed: {guesses}.", guesses="; ".join(guesses))
        notes.append(Loss(f"{name}: {guess}"))
        source += f" {guess}"
    return Locomotive(
        name=name,
        source=source,
        power=power or Power.ELECTRIC,
        multiple_unit="mass_t" in figures,
        traction=curve,
        mass_kg=mass_kg,
        adhesive_mass_kg=mass_kg,
        length_m=length_m,
        top_speed_ms=top_ms,
        gauge_m=None,
        rotating_mass_factor=figures.get("rotating_factor", _USUAL_FACTOR),
        braking_ms2=figures.get("braking_ms2", USUAL_BRAKING_MS2),
        resistance=fitted or Resistance(),
    )


def _fitted(name: str, rows: Sequence[Row], notes: list[str]) -> Resistance | None:
    """The A + Bv + Cv² that is nearest to the rows' resistance, with a note on how near."""
    points = []
    for row in (row for row in rows if row.text("resistance_kn")):
        force_n = row.quantity("resistance_kn", small=row.table.unit("resistance_kn") == "kn")
        with at_place(row.place("resistance_kn")):
            check_range(mark("A resistance"), force_n, 0, 1000, "kN", KN)
        points.append((row.quantity("speed_kmh", small=True), force_n))
    if not points:
        return None
    if len(points) < 2:
        raise rows[0].error("resistance_kn", tr("A resistance is needed at two speeds or more."))
    speeds_ms, forces_n = np.array(points, float).T
    a, b, c = fit_resistance(speeds_ms.tolist(), forces_n.tolist())
    misses_n = np.abs(a + (b + c * speeds_ms) * speeds_ms - forces_n)
    note = tr(
        "{name}: A + Bv + Cv² was fitted to the resistance. It is at most {miss} off, at {speed}.",
        name=name,
        miss=_FINE_FORCE.text(misses_n.max()),
        speed=METRIC.speed.text(speeds_ms[misses_n.argmax()]),
    )
    notes.append(Loss(note) if misses_n.max() > _POOR_FIT * forces_n.max() else note)
    with at_place(rows[0].place("resistance_kn")):
        return Resistance(Formula.FORCES, a, b, c)


def fit_resistance(speeds_ms: Sequence[float], forces_n: Sequence[float]) -> list[float]:
    """A, B and C by least squares, none of them negative. Two points give A and C."""
    terms, best, least = np.vander(speeds_ms, 3, increasing=True), np.zeros(3), np.inf
    usable = (0, 1, 2) if len(speeds_ms) > 2 else (0, 2)
    # The best fit within bounds is the free fit of some of the terms.
    for used in (list(each) for size in (1, 2, 3) for each in combinations(usable, size)):
        tried = np.zeros(3)
        tried[used] = np.linalg.lstsq(terms[:, used], np.array(forces_n), rcond=None)[0]
        miss = float(np.sum((terms @ tried - forces_n) ** 2))
        if tried.min() >= 0 and miss < least:
            best, least = tried, miss
    return [float(each) for each in best]
