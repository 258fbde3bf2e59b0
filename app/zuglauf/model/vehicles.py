"""Locomotives and wagons."""

from dataclasses import dataclass, field
from enum import StrEnum
from itertools import pairwise

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.measures import measures_in_use
from zuglauf.common.units import AT, KMH, KN, KW, MM, TONNE
from zuglauf.model.support.checks import check_name, check_range, new_id
from zuglauf.model.traction.drive import Battery, Drive


class Formula(StrEnum):
    """The running-resistance formulas; core.resistance has their coefficients."""

    BY_GAUGE = "by-gauge"
    CLARK = "clark"
    ERFURT = "erfurt"
    STEAM_LOCOMOTIVE = "steam-locomotive"
    BARBIER_LOCOMOTIVE = "barbier-locomotive"
    STRAHL_LOCOMOTIVE = "strahl-locomotive"
    STRAHL_TANK = "strahl-tank"
    MIXED_GOODS = "mixed-goods"
    BARBIER_COACHES = "barbier-coaches"
    BORRIES_COACHES = "borries-coaches"
    FRANK_STRAHL_GOODS = "frank-strahl-goods"
    GRUENEWALDT_STANDARD = "gruenewaldt-standard"
    GRUENEWALDT_METRE = "gruenewaldt-metre"
    GRUENEWALDT_750 = "gruenewaldt-750"
    OWN = "own"
    FORCES = "forces"


# These count the friction of the motion as resistance, so they go with indicated effort.
INDICATED_FORMULAS = (Formula.STRAHL_LOCOMOTIVE, Formula.STRAHL_TANK)


@dataclass(frozen=True)
class Resistance:
    """A named formula, or coefficients.

    With Formula.OWN they are a + bV + cV² in ‰ of the weight, V in km/h. With Formula.FORCES they
    are a + bv + cv² in N for one whole vehicle, v in m/s, as makers give them.
    """

    formula: Formula = Formula.BY_GAUGE
    a: float = 0.0
    b: float = 0.0
    c: float = 0.0

    def __post_init__(self) -> None:
        if self.formula == Formula.FORCES:
            check_range(mark("The coefficient a"), self.a, 0, 1000, "kN", KN)
            check_range(mark("The coefficient b"), self.b, 0, 20_000, "N/(m/s)")
            check_range(mark("The coefficient c"), self.c, 0, 2000, "N/(m/s)²")
            return
        check_range(mark("The coefficient a"), self.a, 0, 100)
        check_range(mark("The coefficient b"), self.b, 0, 2)
        check_range(mark("The coefficient c"), self.c, 0, 0.1)


@dataclass(frozen=True)
class SteamDimensions:
    """A steam locomotive's main dimensions, from which its tractive effort is worked out."""

    cylinder_diameter_m: float
    stroke_m: float
    wheel_diameter_m: float
    grate_area_m2: float
    cylinders: int = 2
    firing_rate_kg_per_m2h: float = 450.0
    coal_kg_per_psh: float = 1.1
    mean_pressure_pa: float = 3.6 * AT
    adhesion: float = 1 / 6
    preheater: bool = False
    high_speed_exponent: float = 1.6  # beyond the printed ratios, effort goes with V to minus this
    boiler_pressure_pa: float | None = None  # from the data sheet; the mean pressure is set by it
    superheated: bool = True

    def __post_init__(self) -> None:
        check_range(mark("The cylinder diameter"), self.cylinder_diameter_m, 100, 1300, "mm", MM)
        check_range(mark("The stroke"), self.stroke_m, 100, 1000, "mm", MM)
        check_range(mark("The wheel diameter"), self.wheel_diameter_m, 400, 2600, "mm", MM)
        check_range(mark("The grate area"), self.grate_area_m2, 0.1, 20, "m²")
        check_range(mark("The number of cylinders"), self.cylinders, 1, 8)
        check_range(mark("The firing rate"), self.firing_rate_kg_per_m2h, 50, 1500, "kg/m²h")
        check_range(mark("The coal consumption"), self.coal_kg_per_psh, 0.3, 5, "kg/PSh")
        check_range(mark("The mean pressure"), self.mean_pressure_pa, 1, 20, "at", AT)
        check_range(mark("The boiler pressure"), self.boiler_pressure_pa, 3, 40, "at", AT)
        check_range(mark("The adhesion"), self.adhesion, 0.05, 0.6)
        check_range(mark("The exponent beyond the table"), self.high_speed_exponent, 1, 4)


@dataclass(frozen=True)
class EffortCurve:
    """Pairs of speed (m/s) and effort at the rim (N), joined by straight lines."""

    points: tuple[tuple[float, float], ...] = field(hash=False)  # too many for every look-up
    estimated_below_ms: float = 0.0

    def __post_init__(self) -> None:
        check_range(mark("A speed"), self.estimated_below_ms, 0, 600, "km/h", KMH)
        if not 2 <= len(self.points) <= 2000:
            raise ZuglaufError(tr("An effort curve needs between 2 and 2000 points."))
        for speed_ms, effort_n in self.points:
            check_range(mark("A speed"), speed_ms, 0, 600, "km/h", KMH)
            check_range(mark("An effort"), effort_n, 0, 10_000, "kN", KN)
        for (slower, _), (faster, _) in pairwise(self.points):
            if faster - slower < 1e-3:
                raise ZuglaufError(
                    tr(
                        "The speeds of an effort curve must rise, but {b} follows {a}.",
                        a=measures_in_use().speed.rounded(3).text(slower),
                        b=measures_in_use().speed.rounded(3).figure(faster),
                    )
                )


@dataclass(frozen=True)
class PowerRating:
    """A power and a starting effort, which give the tractive effort where no curve is known."""

    power_w: float  # at the rim
    starting_effort_n: float
    adhesion: float = 0.33

    def __post_init__(self) -> None:
        check_range(mark("The power"), self.power_w, 5, 50_000, "kW", KW)
        check_range(mark("The starting effort"), self.starting_effort_n, 1, 10_000, "kN", KN)
        check_range(mark("The adhesion"), self.adhesion, 0.05, 0.6)


Traction = SteamDimensions | EffortCurve | PowerRating


class Power(StrEnum):
    """What drives a locomotive."""

    STEAM = "steam"
    DIESEL = "diesel"
    ELECTRIC = "electric"
    BATTERY = "battery"  # from the wire where there is one
    HYDROGEN = "hydrogen"
    BI_MODE = "bi-mode"  # from the wire where there is one, and else diesel


@dataclass(frozen=True, kw_only=True)
class Vehicle:
    """What locomotives and wagons have in common."""

    name: str
    length_m: float
    top_speed_ms: float
    gauge_m: float | None = 1.435  # None where a source does not say
    rotating_mass_factor: float = 1.06
    resistance: Resistance = field(default_factory=Resistance)
    source: str = ""  # where the figures come from, and which are estimates
    id: str = field(default_factory=new_id)

    def __post_init__(self) -> None:
        check_name(self.name)
        check_range(mark("The length"), self.length_m, 1, 2000, "m")
        check_range(mark("The top speed"), self.top_speed_ms, 5, 600, "km/h", KMH)
        check_range(mark("The gauge"), self.gauge_m, 300, 2200, "mm", MM)
        check_range(mark("The rotating-mass factor"), self.rotating_mass_factor, 1, 2)

    @property
    def is_old(self) -> bool:
        """Whether the rules of 1901 and 1904 are meant for a train that has it."""
        return False


@dataclass(frozen=True, kw_only=True)
class Locomotive(Vehicle):
    """A vehicle that hauls: an engine or a multiple unit."""

    power: Power
    traction: Traction
    mass_kg: float  # in working order, with its tender
    adhesive_mass_kg: float
    multiple_unit: bool = False
    axle_load_kg: float | None = None
    braking_ms2: float = 0.375
    wagon_resistance: Resistance = field(default_factory=Resistance)  # of its usual load
    coupled_axles: int = 4  # this and the next are for Strahl's formulas
    frontal_area_m2: float = 10.0
    coal_kg_per_psh: float = 1.1  # per indicated PS; steam dimensions bring their own
    water_per_coal: float = 7.0
    drive: Drive = field(default_factory=Drive)
    battery: Battery | None = None  # counts only with Power.BATTERY, which needs it
    seats: int | None = None
    payload_kg: float = 0.0  # that it carries itself, beyond `mass_kg`
    brake_percent: float | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        check_range(mark("The mass"), self.mass_kg, 1, 5000, "t", TONNE)
        check_range(mark("The adhesive mass"), self.adhesive_mass_kg, 0.5, 5000, "t", TONNE)
        check_range(mark("The axle load"), self.axle_load_kg, 0.5, 50, "t", TONNE)
        check_range(mark("The braking rate"), self.braking_ms2, 0.05, 3, "m/s²")
        check_range(mark("The number of coupled axles"), self.coupled_axles, 1, 64)
        check_range(mark("The frontal area"), self.frontal_area_m2, 1, 20, "m²")
        check_range(mark("The coal consumption"), self.coal_kg_per_psh, 0.3, 5, "kg/PSh")
        check_range(mark("The evaporation"), self.water_per_coal, 1, 15, "kg/kg")
        check_range(mark("The number of seats"), self.seats, 0, 5000)
        check_range(mark("The payload"), self.payload_kg, 0, 1000, "t", TONNE)
        check_range(mark("A brake percentage"), self.brake_percent, 0, 300, "%")
        if self.power == Power.BATTERY and self.battery is None:
            raise ZuglaufError(tr("A battery vehicle needs the capacity of its battery."))
        if self.adhesive_mass_kg > self.mass_kg + 1e-6:
            raise ZuglaufError(tr("The adhesive mass cannot be more than the whole mass."))
        by_dimensions = isinstance(self.traction, SteamDimensions)
        if self.resistance.formula in INDICATED_FORMULAS and not by_dimensions:
            raise ZuglaufError(
                tr(
                    "Strahl's formulas go with indicated effort, "
                    "which only a steam locomotive's dimensions give."
                )
            )
        check_load_resistance(self.wagon_resistance)

    @property
    def is_old(self) -> bool:
        return self.power == Power.STEAM


@dataclass(frozen=True, kw_only=True)
class Wagon(Vehicle):
    """A vehicle that is hauled: a goods wagon or a coach."""

    tare_kg: float
    payload_kg: float
    axles: int
    coach: bool = False
    braked: bool | None = True  # None: a modern brake, to which the brake table does not apply

    def __post_init__(self) -> None:
        super().__post_init__()
        check_range(mark("The empty mass"), self.tare_kg, 0.2, 1000, "t", TONNE)
        check_range(mark("The payload"), self.payload_kg, 0, 1000, "t", TONNE)
        check_range(mark("The number of axles"), self.axles, 1, 100)
        check_wagon_resistance(self.resistance)

    @property
    def is_old(self) -> bool:
        return self.braked is not None


def check_wagon_resistance(resistance: Resistance | None) -> None:
    if resistance is not None and resistance.formula in INDICATED_FORMULAS:
        raise ZuglaufError(tr("Strahl's locomotive formulas do not apply to wagons."))


def check_load_resistance(resistance: Resistance | None) -> None:
    check_wagon_resistance(resistance)
    if resistance is not None and resistance.formula == Formula.FORCES:
        raise ZuglaufError(tr("A resistance in forces is that of one vehicle, not of any load."))
