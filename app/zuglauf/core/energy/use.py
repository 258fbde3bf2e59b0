"""What a train uses: energy from the supply, less what it recovers, and fuel."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from zuglauf.core.energy import assumptions as words
from zuglauf.core.energy import drives
from zuglauf.core.energy.assumptions import Assumption
from zuglauf.core.energy.battery.discharge import Discharge, battery_of, discharge_of
from zuglauf.core.energy.flows import EngineFlow, Flows, flows_along, flows_of, under
from zuglauf.core.energy.steam import consumption
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.run import DynamicRun, Leg, MassModel, joined
from zuglauf.core.running.wires import supply_spans, supply_that_counts
from zuglauf.core.support.arrays import Flags, Floats
from zuglauf.core.support.derived import derived
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.track.directed_line import DirectedLine
from zuglauf.core.vehicles import efficiencies
from zuglauf.core.vehicles.available_effort import Supply
from zuglauf.model.project import Project
from zuglauf.model.vehicles import Locomotive, Power

_AMOUNTS = "supply_j", "recovered_j", "spilled_j", "diesel_m3", "hydrogen_kg", "coal_kg", "water_kg"


@dataclass(frozen=True)
class Use:
    """The energy and fuel of a run, or of many. What does not apply to its vehicles is None."""

    work_j: float = 0.0  # at the rim
    supply_j: float | None = None  # net of what is recovered
    recovered_j: float | None = None  # into the wire or a battery
    diesel_m3: float | None = None
    hydrogen_kg: float | None = None
    coal_kg: float | None = None
    water_kg: float | None = None
    assumed: tuple[Assumption, ...] = ()
    spilled_j: float | None = None  # of what is recovered, the most that finds a battery full

    @property
    def assumptions(self) -> tuple[str, ...]:
        """What the figures rest on, in words."""
        return *words.spill_texts(self.spilled_j), *words.texts_of(self.assumed)

    def times(self, factor: float) -> "Use":
        own = {name: amount for name in _AMOUNTS if (amount := getattr(self, name)) is not None}
        scaled = {name: factor * amount for name, amount in own.items()}
        return replace(self, work_j=factor * self.work_j, **scaled)

    def assuming(self, source: str) -> "Use":
        return replace(self, assumed=(Assumption(source), *self.assumed))


def total_of(uses: Iterable[Use]) -> Use:
    parts, sums = list(uses), {}
    for name in _AMOUNTS:
        amounts = [amount for part in parts if (amount := getattr(part, name)) is not None]
        sums[name] = sum(amounts) if amounts else None
    assumed = tuple(dict.fromkeys(each for part in parts for each in part.assumed))
    return Use(sum(part.work_j for part in parts), **sums, assumed=assumed)


def use_of(project: Project, schedule: Schedule) -> Use | None:
    """From departure to arrival, as it is driven. None without a locomotive, or if it stalls."""
    return _use_of(schedule, knows_wires=project.knows_wires)


@derived
def _use_of(schedule: Schedule, *, knows_wires: bool) -> Use | None:
    if not schedule.runs or schedule.stall:
        return None
    run = joined(schedule.driven)
    flows = None if _is_all_steam(run) else flows_of(schedule)
    use = _use(run, flows, knows_wires=knows_wires)
    if discharge := discharge_of(schedule):
        use = _spilling(use, discharge)
    return use if schedule.is_eased else use.assuming(words.SHORTEST_RUN)


def use_of_runs(
    project: Project,
    directed: DirectedLine,
    legs: Sequence[Leg],
    runs: Sequence[DynamicRun],
    mass_model: MassModel = MassModel.STRIP,
) -> Use | None:
    """For a run on each leg, with no booked times and no dwell. None if one stalls."""
    if (run := joined(runs)).stall:
        return None
    flows = None if _is_all_steam(run) else flows_of_runs(project, directed, legs, runs, mass_model)
    return _use(run, flows, knows_wires=project.knows_wires)


def use_from_full(project: Project, journey: Journey, runs: Sequence[DynamicRun]) -> Use | None:
    """As `use_of_runs`, and with what a battery that sets out full has no room for."""
    directed, legs = journey.directed, journey.legs
    use = use_of_runs(project, directed, legs, runs)
    if use is None or (battery := battery_of(journey)) is None:
        return use
    flows = flows_of_runs(project, directed, legs, runs, MassModel.STRIP)
    return _spilling(use, Discharge(journey, flows, battery))


def _spilling(use: Use, discharge: Discharge) -> Use:
    # No battery sets out with less room than a full one, so this bounds the loss on every date.
    return replace(use, spilled_j=discharge.spilled_j(0) * discharge.units)


def flows_of_runs(
    project: Project,
    directed: DirectedLine,
    legs: Sequence[Leg],
    runs: Sequence[DynamicRun],
    mass_model: MassModel,
) -> Flows:
    makeups = tuple(stage.makeup for leg in legs for stage in leg)
    supply = supply_that_counts(project, directed, makeups)
    return flows_along(directed, legs, runs, mass_model, supply=supply)


def standing_use(project: Project, schedule: Schedule, time_s: float) -> Use:
    """What the auxiliaries of one of a train's units take while it waits to set out."""
    locomotive, journey = schedule.journey.makeups[0].engines.locomotives[0], schedule.journey
    if locomotive.power == Power.STEAM or not locomotive.drive.auxiliaries_w:
        return Use()
    overhead, at_m = supply_spans(journey.directed), journey.distances_m[:1]
    wire = under(overhead, Supply.LIVE, at_m), under(overhead, Supply.NEUTRAL, at_m)
    idle = EngineFlow(locomotive, np.ones(1, bool), np.zeros(1), np.zeros(1))
    return _engine_use(idle, np.array([float(time_s)]), wire, knows_wires=project.knows_wires)


def _is_all_steam(run: DynamicRun) -> bool:
    teams = {effort.makeup.engines for effort in run.efforts}
    return all(each.power == Power.STEAM for team in teams for each in team.locomotives)


def _use(run: DynamicRun, flows: Flows | None, *, knows_wires: bool) -> Use:
    work_j, coal_kg, water_kg = consumption(run)
    parts = [Use(work_j)]
    if flows is None or any(each.locomotive.power == Power.STEAM for each in flows.engines):
        steam = Use(coal_kg=coal_kg, water_kg=water_kg)
        parts.append(steam.assuming(words.STEAM))
    if flows is not None:
        parts += [
            _engine_use(
                each, flows.durations_s, (flows.live, flows.neutral), knows_wires=knows_wires
            )
            for each in flows.engines
            if each.locomotive.power != Power.STEAM
        ]
    return total_of(parts)


def _engine_use(
    flow: EngineFlow, durations_s: Floats, wire: tuple[Flags, Flags], *, knows_wires: bool
) -> Use:
    locomotive, power, (live, neutral) = flow.locomotive, flow.locomotive.power, wire
    durations_s = durations_s * flow.aboard
    if power in drives.NEED_WIRES_KNOWN and not knows_wires:
        live = ~neutral
    use, on_fuel = Use(), ~live if power == Power.BI_MODE else flow.aboard
    if power in efficiencies.TAKE_CURRENT:
        back_j = flow.braking_j * efficiencies.recovery_efficiency(locomotive)
        back_j = back_j if power == Power.BATTERY else back_j * live
        net_j = drives.drawn_j(locomotive, flow.work_j, durations_s) - back_j
        elsewhere_j = 0.0 if power == Power.BI_MODE else float(net_j[~live].sum())
        if power == Power.BATTERY and locomotive.battery and elsewhere_j > 0:
            elsewhere_j /= locomotive.battery.charging_efficiency
        use = Use(
            supply_j=float(net_j[live].sum()) + elsewhere_j,
            recovered_j=float(back_j.sum()) if efficiencies.recovers(locomotive) else None,
        )
    if power in drives.BURN_DIESEL or power == Power.HYDROGEN:
        needed_j = flow.work_j + locomotive.drive.auxiliaries_w * durations_s
        fuel_j = float(needed_j[on_fuel].sum()) / drives.fuel_efficiency(locomotive)
        if power == Power.HYDROGEN:
            use = replace(use, hydrogen_kg=fuel_j / drives.HYDROGEN_J_PER_KG)
        else:
            use = replace(use, diesel_m3=fuel_j / drives.DIESEL_J_PER_M3)
    assumed = list(_assumed(locomotive, use, knows_wires=knows_wires))
    if power == Power.ELECTRIC and (flow.aboard & ~live & ~neutral).any():
        assumed.insert(0, Assumption(words.OFF_WIRE, locomotive.name))
    return replace(use, assumed=tuple(assumed))


def _assumed(locomotive: Locomotive, use: Use, *, knows_wires: bool) -> Iterator[Assumption]:
    drive, power, name = locomotive.drive, locomotive.power, locomotive.name
    if power in drives.NEED_WIRES_KNOWN and not knows_wires:
        yield Assumption(words.WIRE)
    if power in efficiencies.TAKE_CURRENT:
        if drive.efficiency is None:
            yield Assumption(words.EFFICIENCY, name, efficiencies.efficiency(locomotive))
        if not efficiencies.recovers(locomotive):
            yield Assumption(words.NO_BRAKE, name)
        else:
            yield Assumption(words.BATTERY_TAKES if power == Power.BATTERY else words.SUPPLY_TAKES)
    if power == Power.BATTERY:
        yield Assumption(words.RECHARGED)
    if drive.fuel_efficiency is None and (use.diesel_m3 or use.hydrogen_kg):
        yield Assumption(words.FUEL_EFFICIENCY, name, drives.fuel_efficiency(locomotive))
    if not drive.auxiliaries_w:
        yield Assumption(words.NO_AUXILIARIES, name)
