"""The rules and constants that a line chooses for itself."""

from dataclasses import dataclass
from enum import StrEnum

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.measures import measures_in_use
from zuglauf.common.units import KMH, MM
from zuglauf.model.support.checks import check_range


@dataclass(frozen=True)
class CurveFormula:
    """Curve resistance in ‰ is factor / (radius − offset). The default is Röckl's."""

    factor_m: float = 650.0
    offset_m: float = 55.0

    def __post_init__(self) -> None:
        check_range(mark("The curve factor"), self.factor_m, 0, 2000, "m")
        check_range(mark("The radius offset"), self.offset_m, 0, 200, "m")

    def check_radius(self, radius_m: float) -> None:
        if radius_m <= self.offset_m:
            length = measures_in_use().length
            raise ZuglaufError(
                tr(
                    "A radius of {radius} is too small for the curve formula "
                    "{factor:g}/(R − {offset:g}), which needs more than {least}.",
                    radius=length.text(radius_m),
                    factor=self.factor_m,
                    offset=self.offset_m,
                    least=length.text(self.offset_m),
                )
            )


@dataclass(frozen=True)
class TrackForm:
    """Rail, sleepers and ballast, as Diehl's formula takes them."""

    rail_kg_per_m: float = 33.4
    ballast_modulus_kg_per_cm3: float = 8.0
    sleeper_length_m: float = 2.7
    sleeper_width_m: float = 0.232
    sleeper_pitch_m: float = 0.68

    def __post_init__(self) -> None:
        check_range(mark("The rail's mass"), self.rail_kg_per_m, 5, 100, "kg/m")
        check_range(mark("The ballast modulus"), self.ballast_modulus_kg_per_cm3, 1, 50, "kg/cm³")
        check_range(mark("The sleeper length"), self.sleeper_length_m, 800, 4000, "mm", MM)
        check_range(mark("The sleeper width"), self.sleeper_width_m, 50, 600, "mm", MM)
        check_range(mark("The sleeper pitch"), self.sleeper_pitch_m, 300, 1500, "mm", MM)


@dataclass(frozen=True)
class BrakeCell:
    """One figure of a brake table: the percentage that is needed on a fall at a speed."""

    fall_permille: float
    speed_ms: float
    percent: float

    def __post_init__(self) -> None:
        check_range(mark("A fall"), self.fall_permille, 0, 250, "‰")
        check_range(mark("A speed"), self.speed_ms, 1, 600, "km/h", KMH)
        check_range(mark("A brake percentage"), self.percent, 0, 300, "%")


class BrakeBasis(StrEnum):
    """Whether a brake percentage counts a train's weight or its axles."""

    WEIGHT = "weight"
    AXLES = "axles"


@dataclass(frozen=True)
class BrakeRules:
    """How a line finds the brake percentage that its trains need: by rule, or by its own table."""

    branch_line: bool = False
    basis: BrakeBasis = BrakeBasis.WEIGHT
    table: tuple[BrakeCell, ...] = ()  # the user's own; without one, that of 1901 holds

    def __post_init__(self) -> None:
        rows: dict[float, list[BrakeCell]] = {}
        for cell in sorted(self.table, key=lambda cell: cell.speed_ms):
            rows.setdefault(cell.fall_permille, []).append(cell)
        speeds = sorted({cell.speed_ms for cell in self.table})
        gradient = measures_in_use().exact_gradient
        for fall, row in rows.items():
            if [cell.speed_ms for cell in row] != speeds[: len(row)]:
                raise ZuglaufError(
                    tr(
                        "The brake table's row for {fall} has a gap or a repeat.",
                        fall=gradient.text(fall),
                    )
                )
            if (percents := [cell.percent for cell in row]) != sorted(percents):
                raise ZuglaufError(
                    tr(
                        "The brake table's row for {fall} must rise with speed.",
                        fall=gradient.text(fall),
                    )
                )


@dataclass(frozen=True)
class Signalling:
    """What a blocking time adds to the time for which a train occupies a section."""

    route_setting_s: float = 12.0
    sighting_s: float = 12.0
    distant_signal_m: float = 700.0
    release_s: float = 6.0

    def __post_init__(self) -> None:
        for seconds in (self.route_setting_s, self.sighting_s, self.release_s):
            check_range(mark("This time"), seconds, 0, 900, "s")
        check_range(mark("The distant signal's distance"), self.distant_signal_m, 0, 20_000, "m")


class SpeedRule(StrEnum):
    """Which rule, if any, derives speed limits from the alignment."""

    NONE = "none"
    HISTORICAL = "historical"
    MODERN = "modern"


@dataclass(frozen=True)
class DesignRules:
    """What the alignment must keep to. None is not checked."""

    ruling_permille: float | None = None  # curve resistance included
    station_permille: float | None = None
    least_radius_m: float | None = None
    vertical_radius_m: float | None = None
    speed_rule: SpeedRule = SpeedRule.NONE
    cant_m: float = 0.15
    cant_deficiency_m: float = 0.1

    def __post_init__(self) -> None:
        check_range(mark("The ruling gradient"), self.ruling_permille, 0.1, 250, "‰")
        check_range(mark("A gradient"), self.station_permille, 0, 250, "‰")
        check_range(mark("A radius"), self.least_radius_m, 10, 100_000, "m")
        check_range(mark("A radius"), self.vertical_radius_m, 100, 100_000, "m")
        check_range(mark("The cant"), self.cant_m, 0, 250, "mm", MM)
        check_range(mark("The cant deficiency"), self.cant_deficiency_m, 10, 350, "mm", MM)


@dataclass(frozen=True)
class CrossSection:
    """The shape of cuttings and embankments, for the earthwork.

    Side slopes are the run for a rise of one.
    """

    formation_width_m: float = 6.0
    cutting_slope: float = 1.5
    embankment_slope: float = 1.5

    def __post_init__(self) -> None:
        check_range(mark("The formation width"), self.formation_width_m, 1, 50, "m")
        for slope in (self.cutting_slope, self.embankment_slope):
            check_range(mark("A side slope"), slope, 0, 10)
