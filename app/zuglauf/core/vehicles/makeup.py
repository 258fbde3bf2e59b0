"""Locomotives and load, reduced to the figures that the equation of motion needs."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, reduce
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from zuglauf.common.units import KMH, TONNE, G
from zuglauf.core.support.arrays import Floats
from zuglauf.core.vehicles.available_effort import (
    Supply,
    available_effort,
    is_dead,
    own_power_w,
    working_share,
)
from zuglauf.core.vehicles.braking import BrakingRates
from zuglauf.core.vehicles.resistance import (
    WHOLE_TRAIN_FORMULAS,
    Coefficients,
    locomotive_resistance_n,
    own_wagon_coefficients,
    wagon_coefficients,
)
from zuglauf.core.vehicles.traction import EffortTable
from zuglauf.model.line import Line
from zuglauf.model.project import Project
from zuglauf.model.rules import BrakeBasis
from zuglauf.model.traction.conditions import Conditions
from zuglauf.model.train import Load
from zuglauf.model.vehicles import Formula, Locomotive, Wagon

_Speed = TypeVar("_Speed", float, Floats)
_Cell = TypeVar("_Cell", float, int)

# A plain load is taken to be wagons of 10 t an axle, each axle taking 4.5 m of train.
MASS_PER_AXLE_KG = 10 * TONNE
_LENGTH_PER_AXLE_M = 4.5
_PLAIN_ROTATING_MASS_FACTOR = 1.06
# Loads are set for 15 km/h at full effort, so up to that speed none of it can be held back.
_EASING_MS = np.array([15.0, 16.0]) * KMH


@dataclass(frozen=True)
class Hauled:
    """A load, per kilogram, so that the same kind of load can be tried at any mass."""

    mass_kg: float
    resistance: Coefficients
    whole_train_formula: bool = False
    length_m_per_kg: float = _LENGTH_PER_AXLE_M / MASS_PER_AXLE_KG
    axles_per_kg: float = 1 / MASS_PER_AXLE_KG
    tare_share: float = 1.0
    rotating_mass_factor: float = _PLAIN_ROTATING_MASS_FACTOR
    top_speed_ms: float = math.inf
    brake_percent: float | None = None

    @property
    def length_m(self) -> float:
        return self.mass_kg * self.length_m_per_kg

    @property
    def axles(self) -> float:
        return self.mass_kg * self.axles_per_kg


def hauled(project: Project, line: Line, load: Load, locomotive: Locomotive) -> Hauled:
    if load.wagons:
        groups = [(project.wagon(g.wagon_id), g.count, g.loaded) for g in load.wagons]
        return _consist(groups, line, load)
    resistance = load.resistance or locomotive.wagon_resistance
    plain = Hauled(
        load.mass_kg,
        wagon_coefficients(resistance, line.gauge_m),
        resistance.formula in WHOLE_TRAIN_FORMULAS,
        brake_percent=load.brake_percent,
    )
    if load.length_m is not None and load.mass_kg > 0:
        return replace(plain, length_m_per_kg=load.length_m / load.mass_kg)
    return plain


def _consist(groups: list[tuple[Wagon, int, bool]], line: Line, load: Load) -> Hauled:
    masses, tare_kg, rotating_kg, length_m, axles, top_ms = [], 0.0, 0.0, 0.0, 0, math.inf
    for wagon, count, loaded in groups:
        masses.append(count * (wagon.tare_kg + loaded * wagon.payload_kg))
        tare_kg += count * wagon.tare_kg
        rotating_kg += wagon.rotating_mass_factor * (count * wagon.tare_kg)
        length_m, axles = length_m + count * wagon.length_m, axles + count * wagon.axles
        top_ms = min(top_ms, wagon.top_speed_ms)
    mass_kg = float(sum(masses))
    if load.resistance is None:
        each = [own_wagon_coefficients(w, line.gauge_m, loaded=loaded) for w, _, loaded in groups]
        resistance = Coefficients(*(_mean(terms, masses) for terms in zip(*each, strict=True)))
    else:
        resistance = wagon_coefficients(load.resistance, line.gauge_m)
    brake_percent = load.brake_percent
    if brake_percent is None and any(wagon.braked is not None for wagon, _, _ in groups):
        brake_percent = _braked_percent(groups, np.array(masses), line.brakes.basis)
    return Hauled(
        mass_kg,
        resistance,
        load.resistance is not None and load.resistance.formula in WHOLE_TRAIN_FORMULAS,
        length_m_per_kg=length_m / mass_kg,
        axles_per_kg=axles / mass_kg,
        tare_share=tare_kg / mass_kg,
        rotating_mass_factor=rotating_kg / tare_kg,
        top_speed_ms=top_ms,
        brake_percent=brake_percent,
    )


def _mean(values: Sequence[float], weights: Sequence[float]) -> float:
    return sum(v * w for v, w in zip(values, weights, strict=True)) / sum(weights)


def _braked_percent(
    groups: list[tuple[Wagon, int, bool]], masses_kg: Floats, basis: BrakeBasis
) -> float:
    """The braked share of a consist. Among older wagons, one with a modern brake is braked."""
    braked = np.array([wagon.braked is not False for wagon, _, _ in groups])
    if basis == BrakeBasis.WEIGHT or braked.all():
        return 100 * float(masses_kg[braked].sum() / masses_kg.sum())
    # An empty goods axle counts half. What is needed is rounded up, so a half left over is no use.
    axles = np.array([n * w.axles * (1 if loaded or w.coach else 0.5) for w, n, loaded in groups])
    return float(100 * math.floor(axles[braked].sum()) / axles.sum())


@dataclass(frozen=True, eq=False)
class Engines:
    """The locomotives that work a train together. Equal ones are one object: see `engines`."""

    locomotives: tuple[Locomotive, ...]
    effort: EffortTable
    mass_kg: float  # with their payload
    inertia_kg: float
    length_m: float
    top_speed_ms: float
    resistance_n: tuple[float, float, float]
    bankers: int  # so many of the last locomotives push from behind
    units: int  # so many of the first are the train's own
    conditions: Conditions
    payloads_kg: tuple[float, ...]
    max_acceleration_ms2: float

    @cached_property
    def is_powerless(self) -> bool:
        return not np.count_nonzero(self.effort.efforts_n)


USUAL_CONDITIONS = Conditions()


@lru_cache(maxsize=512)
def engines(
    locomotives: tuple[Locomotive, ...],
    gauge_m: float,
    bankers: int = 0,
    units: int = 1,
    conditions: Conditions = USUAL_CONDITIONS,
) -> Engines:
    """A team under a live wire. Failed motors and the share of payload are its own units'."""
    payloads_kg, mass_kg, inertia_kg, length_m = [], 0.0, 0.0, 0.0
    constant, linear, square, top_ms, most_ms2 = 0.0, 0.0, 0.0, math.inf, math.inf
    for nth, each in enumerate(locomotives):
        payloads_kg.append(kg := each.payload_kg * (conditions.payload_share if nth < units else 1))
        mass_kg += each.mass_kg + kg
        inertia_kg += each.mass_kg * each.rotating_mass_factor + kg
        length_m += each.length_m
        a, b, c = locomotive_resistance_n(each, gauge_m, kg)
        constant, linear, square = constant + a, linear + b, square + c
        top_ms = min(top_ms, each.top_speed_ms)
        most_ms2 = min(most_ms2, each.drive.max_acceleration_ms2 or math.inf)
    return Engines(
        locomotives,
        _joint_effort(locomotives, units, conditions, Supply.LIVE),
        mass_kg=mass_kg,
        inertia_kg=inertia_kg,
        length_m=length_m,
        top_speed_ms=top_ms,
        resistance_n=(constant, linear, square),
        bankers=bankers,
        units=units,
        conditions=conditions,
        payloads_kg=tuple(payloads_kg),
        max_acceleration_ms2=most_ms2,
    )


def _joint_effort(
    locomotives: tuple[Locomotive, ...], units: int, conditions: Conditions, supply: Supply
) -> EffortTable:
    share = working_share(locomotives[0], units, conditions.motors_out)
    tables = [
        available_effort(each, conditions.adhesion, share if nth < units else 1, supply)
        for nth, each in enumerate(locomotives)
    ]
    if len(tables) == 1:
        return tables[0]
    speeds = reduce(np.union1d, (table.speeds_ms for table in tables))
    return EffortTable(speeds, reduce(np.add, (np.interp(speeds, *table) for table in tables)))


class StageRow(NamedTuple, Generic[_Cell]):
    """A stage as the compiled code takes it, which works out the train at any mass of its load."""

    start_m: _Cell
    end_m: _Cell
    first_point: _Cell  # of its effort table, among those of the whole leg
    end_point: _Cell
    engines_kg: _Cell
    engines_inertia_kg: _Cell
    engines_length_m: _Cell
    engines_constant_n: _Cell
    engines_linear_n: _Cell
    engines_square_n: _Cell
    tare_share: _Cell
    rotating_mass_factor: _Cell
    length_m_per_kg: _Cell
    constant_n_per_kg: _Cell
    linear_n_per_kg: _Cell
    square_n_per_kg: _Cell
    top_speed_ms: _Cell
    braking_ms2: _Cell  # on the level
    most_braking_ms2: _Cell  # this and the next are as in BrakingRates
    brakes_ms2: _Cell
    max_acceleration_ms2: _Cell


# The columns of such a row in an array: `row[STAGE.end_m]`.
STAGE: StageRow[int] = StageRow(*range(len(StageRow._fields)))


@dataclass(frozen=True, eq=False)
class Makeup:
    """A train as it runs: its engines, its load and its braking.

    Equal ones are one object, and so are cheap as keys: see `makeup_of`.
    """

    engines: Engines
    load: Hauled
    braking_ms2: float  # on the level
    speed_cap_ms: float = math.inf
    by_gradient: BrakingRates | None = None  # None: it brakes at that rate on any gradient

    @property
    def mass_kg(self) -> float:
        return self.engines.mass_kg + self.load.mass_kg

    @cached_property
    def length_m(self) -> float:
        return self.engines.length_m + self.load.length_m

    @cached_property
    def top_speed_ms(self) -> float:
        return min(self.engines.top_speed_ms, self.load.top_speed_ms, self.speed_cap_ms)

    @cached_property
    def engine_resistance_n(self) -> tuple[float, float, float]:
        """The engines' running resistance, as a polynomial in m/s."""
        own = self.engines
        if not self.load.whole_train_formula:
            return own.resistance_n
        # A maker's forces are better than a formula for whole trains.
        in_forces = [
            (each.mass_kg + payload_kg, each.resistance)
            for each, payload_kg in zip(own.locomotives, own.payloads_kg, strict=True)
            if each.resistance.formula == Formula.FORCES
        ]
        a, b, c = self.load.resistance.in_newtons(own.mass_kg - sum(kg for kg, _ in in_forces))
        for _, forces in in_forces:
            a, b, c = a + forces.a, b + forces.b, c + forces.c
        return a, b, c

    @cached_property
    def figures(self) -> StageRow[float]:
        """The train's row for the compiled code, as a stage of no length."""
        own, load = self.engines, self.load
        own_constant, own_linear, own_square = self.engine_resistance_n
        constant, linear, square = load.resistance.in_newtons(1)
        rates = self.by_gradient or BrakingRates(self.braking_ms2)
        return StageRow(
            start_m=0.0,
            end_m=0.0,
            first_point=0,
            end_point=len(own.effort.speeds_ms),
            engines_kg=own.mass_kg,
            engines_inertia_kg=own.inertia_kg,
            engines_length_m=own.length_m,
            engines_constant_n=own_constant,
            engines_linear_n=own_linear,
            engines_square_n=own_square,
            tare_share=load.tare_share,
            rotating_mass_factor=load.rotating_mass_factor,
            length_m_per_kg=load.length_m_per_kg,
            constant_n_per_kg=constant,
            linear_n_per_kg=linear,
            square_n_per_kg=square,
            top_speed_ms=self.top_speed_ms,
            braking_ms2=self.braking_ms2,
            most_braking_ms2=rates.most_ms2,
            brakes_ms2=rates.brakes_ms2,
            max_acceleration_ms2=own.max_acceleration_ms2,
        )

    def resisting_n(self, speed_ms: _Speed, rise_permille: float, load_kg: float) -> _Speed:
        own, load = self.engine_resistance_n, self.load.resistance.in_newtons(load_kg)
        climbing_n = (self.engines.mass_kg + load_kg) * G * rise_permille / 1000
        running_n = (own[1] + load[1] + (own[2] + load[2]) * speed_ms) * speed_ms
        return running_n + (own[0] + load[0] + climbing_n)

    def heaviest_load_kg(self, speed_ms: float, rise_permille: float) -> float:
        """The load that these engines just keep at this speed; infinite if it would roll."""
        spare_n = self.engines.effort.at(speed_ms) - self.resisting_n(speed_ms, rise_permille, 0)
        per_kg_n = G * (self.load.resistance.permille(speed_ms) + rise_permille) / 1000
        return max(spare_n, 0) / per_kg_n if per_kg_n > 0 else math.inf

    def varied(
        self, load_kg: float | None = None, effort_share: float = 1, cap_ms: float = math.inf
    ) -> "Makeup":
        load = self.load if load_kg is None else replace(self.load, mass_kg=load_kg)
        weaker = self.engines if effort_share == 1 else _eased(self.engines, effort_share)
        cap_ms = min(cap_ms, self.speed_cap_ms)
        return makeup_of(weaker, load, self.braking_ms2, cap_ms, self.by_gradient)

    def under(self, supply: Supply) -> "Makeup":
        """The train with the effort that it has under this supply: itself, if that is the same."""
        if (weaker := _under(self.engines, supply)) is self.engines:
            return self
        return makeup_of(weaker, self.load, self.braking_ms2, self.speed_cap_ms, self.by_gradient)


makeup_of = lru_cache(maxsize=4096)(Makeup)


@lru_cache(maxsize=512)
def _under(full: Engines, supply: Supply) -> Engines:
    team = full.locomotives
    if not any(is_dead(each, supply) or own_power_w(each, supply) for each in team):
        return full
    if supply == Supply.NEUTRAL and not any(is_dead(each, supply) for each in team):
        return _under(full, Supply.NONE)
    return replace(full, effort=_joint_effort(team, full.units, full.conditions, supply))


@lru_cache(maxsize=256)
def _eased(full: Engines, share: float) -> Engines:
    speeds_ms = np.union1d(full.effort.speeds_ms.round(9), _EASING_MS.round(9))
    efforts_n = np.interp(speeds_ms, *full.effort) * np.interp(speeds_ms, _EASING_MS, (1, share))
    return replace(full, effort=EffortTable(speeds_ms, efforts_n))
