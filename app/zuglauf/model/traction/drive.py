"""What a maker says of a vehicle's drive, beyond its effort. None is "not stated"."""

from dataclasses import dataclass

from zuglauf.common.i18n import mark
from zuglauf.common.units import KN, KW, KWH, PERCENT
from zuglauf.model.support.checks import check_range


@dataclass(frozen=True)
class Drive:
    """The way of energy to the rim and back, and the limits that the controls set."""

    max_acceleration_ms2: float | None = None
    max_braking_ms2: float | None = None  # no rate is higher, whether typed or worked out
    efficiency: float | None = None  # from the wire or the battery to the rim
    fuel_efficiency: float | None = None  # from the tank to the rim
    auxiliaries_w: float = 0.0
    electric_brake_n: float | None = None  # without either limit it has no such brake
    electric_brake_w: float | None = None
    recovery_efficiency: float | None = None  # from the rim back; None: as `efficiency`
    off_wire_power_w: float | None = None  # at the rim, if it has less away from the wire
    motors: int | None = None  # that can fail one by one

    def __post_init__(self) -> None:
        check_range(mark("The highest acceleration"), self.max_acceleration_ms2, 0.05, 3, "m/s²")
        check_range(mark("The highest braking rate"), self.max_braking_ms2, 0.05, 3, "m/s²")
        for share in (self.efficiency, self.fuel_efficiency):
            check_range(mark("An efficiency"), share, 1, 100, "%", PERCENT)
        check_range(mark("An efficiency"), self.recovery_efficiency, 0, 100, "%", PERCENT)
        check_range(mark("The auxiliaries' power"), self.auxiliaries_w, 0, 5000, "kW", KW)
        check_range(mark("The electric brake's force"), self.electric_brake_n, 0, 10_000, "kN", KN)
        check_range(mark("The electric brake's power"), self.electric_brake_w, 0, 50_000, "kW", KW)
        check_range(mark("The power off the wire"), self.off_wire_power_w, 5, 50_000, "kW", KW)
        check_range(mark("The number of motors"), self.motors, 1, 64)


@dataclass(frozen=True)
class Battery:
    """A traction battery. It charges under the wire and at stations with a charger."""

    capacity_j: float
    charging_w: float  # the most that it takes from outside
    reserve: float = 0.2  # the share of its capacity that must be left
    standing_w: float | None = None  # the most that the pantograph passes at rest, if less
    charging_efficiency: float = 0.95

    def __post_init__(self) -> None:
        check_range(mark("The capacity"), self.capacity_j, 1, 50_000, "kWh", KWH)
        for power_w in (self.charging_w, self.standing_w):
            check_range(mark("The charging power"), power_w, 0, 50_000, "kW", KW)
        check_range(mark("The reserve"), self.reserve, 0, 95, "%", PERCENT)
        check_range(mark("An efficiency"), self.charging_efficiency, 1, 100, "%", PERCENT)
