"""What one journey, or one stand, does to the battery of each of a train's units."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np

from zuglauf.core.energy.drives import drawn_j
from zuglauf.core.energy.flows import Flows, flows_of
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.wires import live_spans
from zuglauf.core.support.arrays import Floats
from zuglauf.core.support.derived import derived
from zuglauf.core.timetable.schedule import Schedule
from zuglauf.core.vehicles.efficiencies import recovery_efficiency
from zuglauf.model.network.path import visited
from zuglauf.model.traction.drive import Battery
from zuglauf.model.vehicles import Power

_NEAR_M = 1e-6


class Wire(NamedTuple):
    """New wire between two positions of a stored line."""

    line_id: str
    start_m: float
    end_m: float


class Works(NamedTuple):
    """What is tried beyond what is there: wire, or a charger at one station."""

    wires: tuple[Wire, ...] = ()
    station_id: str = ""
    charger_w: float = 0.0


AS_BUILT = Works()


class Swing(NamedTuple):
    """How the depth at the end, and the greatest on the way, follow from that at the start."""

    net_j: float  # what is taken out, if the battery is never full
    peak_j: float  # the most of that on the way
    end_j: float  # the depth at the end, from full
    deepest_j: float  # the greatest, from full

    def after(self, start_j: float) -> float:
        return max(start_j + self.net_j, self.end_j)

    def deepest(self, start_j: float) -> float:
        return max(start_j + self.peak_j, self.deepest_j)

    def then(self, other: "Swing") -> "Swing":
        return Swing(
            self.net_j + other.net_j,
            max(self.peak_j, self.net_j + other.peak_j),
            other.after(self.end_j),
            max(self.deepest_j, other.deepest(self.end_j)),
        )


class Discharge:
    """The depth along a journey. It may pass the capacity, which tells how much is lacking."""

    def __init__(self, journey: Journey, flows: Flows, battery: Battery) -> None:
        self.journey, self.flows, self.battery = journey, flows, battery
        self.usable_j = battery.capacity_j * (1 - battery.reserve)
        self.unit, _, work_j, braking_j = flows.engines[0]
        alike = (each for each in flows.engines if each.locomotive.id == self.unit.id)
        self.units = sum(bool(each.aboard.all()) for each in alike)
        durations_s = flows.durations_s
        back_j = braking_j * recovery_efficiency(self.unit)
        self._off_wire_j = drawn_j(self.unit, work_j, durations_s) - back_j
        # The wire drives the train, and makes what is recovered up to the charging power.
        charged_j = battery.charging_w * battery.charging_efficiency * durations_s
        self._under_wire_j = np.minimum(self._off_wire_j, -charged_j)
        self._dwells = np.flatnonzero(flows.stops >= 0).tolist()
        self._live_m = live_spans(journey.directed)

    def standing_w(
        self, index: int, works: Works = AS_BUILT, *, switched_off: bool = False
    ) -> float:
        """What a unit's battery gives at a station of the journey. It is negative if it charges."""
        station, battery = self.journey.stations[index], self.battery
        is_tried = visited(station.id) == works.station_id
        offered_w = (works.charger_w if is_tried else station.charger_w or 0.0) / self.units
        at_m = self.journey.places_m[index]
        if any(a - _NEAR_M <= at_m <= b + _NEAR_M for a, b in self._live_m + self._spans_m(works)):
            offered_w = max(
                offered_w, math.inf if battery.standing_w is None else battery.standing_w
            )
        spare_w = offered_w - (0.0 if switched_off else self.unit.drive.auxiliaries_w)
        if spare_w < 0:
            return -spare_w
        return -min(spare_w, battery.charging_w) * battery.charging_efficiency

    def depths_j(self, start_j: float) -> Floats:
        """At each of the flows' distances."""
        taken_j = self._as_built_j
        return taken_j - np.minimum(np.minimum.accumulate(taken_j), -start_j)

    def spilled_j(self, start_j: float) -> float:
        """What a unit recovers away from the wire, and finds no room for in its battery."""
        refused_j = np.diff(self.depths_j(start_j) - self._as_built_j)
        return float(refused_j[~self.flows.live & (self.flows.stops < 0)].sum())

    def swing(self, works: Works = AS_BUILT) -> Swing:
        return self._swing if works == AS_BUILT else _swing_of(self._taken_j(works))

    @cached_property
    def _swing(self) -> Swing:
        return _swing_of(self._as_built_j)

    @cached_property
    def _as_built_j(self) -> Floats:
        return self._taken_j(AS_BUILT)

    def _taken_j(self, works: Works) -> Floats:
        """What has left the battery by each distance, if it is never full."""
        flows, live = self.flows, self.flows.live.astype(float)
        for start_m, end_m in self._spans_m(works):
            wired_m = np.diff(flows.distances_m.clip(start_m, end_m))
            live += wired_m / np.diff(flows.distances_m).clip(min=1e-9)
        steps_j = self._off_wire_j + live.clip(max=1) * (self._under_wire_j - self._off_wire_j)
        for step in self._dwells:
            steps_j[step] = self.standing_w(int(flows.stops[step]), works) * flows.durations_s[step]
        return np.concatenate(([0.0], steps_j.cumsum()))

    def _spans_m(self, works: Works) -> list[tuple[float, float]]:
        """From and to which distances the train would be under the new wire."""
        directed, spans = self.journey.directed, []
        for line_id, start_m, end_m in works.wires:
            for part in (each for each in directed.line.parts if each.line.id == line_id):
                low_m, high_m = part.own_span_m
                if (low_m := max(low_m, start_m)) <= (high_m := min(high_m, end_m)):
                    a, b = (directed.distance_m(part.joined_m(m)) for m in (low_m, high_m))
                    spans.append((min(a, b), max(a, b)))
        return spans


def _swing_of(taken_j: Floats) -> Swing:
    from_full_j = taken_j - np.minimum.accumulate(taken_j)
    return Swing(*map(float, (taken_j[-1], taken_j.max(), from_full_j[-1], from_full_j.max())))


@derived
def discharge_of(schedule: Schedule) -> Discharge | None:
    """None unless the train's own locomotive has a battery, and it arrives."""
    if (battery := battery_of(schedule.journey)) is None:
        return None
    flows = flows_of(schedule)
    return Discharge(schedule.journey, flows, battery) if flows else None


def battery_of(journey: Journey) -> Battery | None:
    """That of the train's own locomotive, if it runs on one."""
    unit = journey.makeups[0].engines.locomotives[0] if journey.makeups else None
    return unit.battery if unit and unit.power == Power.BATTERY else None
