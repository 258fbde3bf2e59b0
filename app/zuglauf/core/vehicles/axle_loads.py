"""What the track bears, and what vehicles put on it."""

from zuglauf.model.line import RAIL_HEAD_M, Line
from zuglauf.model.rules import TrackForm
from zuglauf.model.vehicles import Locomotive, Vehicle, Wagon


def permitted_wheel_load_kg(track: TrackForm, gauge_m: float) -> float:
    """The wheel load that a track bears.

    G = 400 k/z, for flat-bottomed rail at 1500 kg/cm² (Diehl, 1919). Lengths are in cm.
    """
    overhang_cm = 100 * max(track.sleeper_length_m - gauge_m - RAIL_HEAD_M, 0)
    bearing = track.ballast_modulus_kg_per_cm3 * 100 * track.sleeper_width_m * overhang_cm
    x = bearing / (100 * track.sleeper_pitch_m) ** 2
    return 400 * track.rail_kg_per_m * (x + 1.60) / (x + 3.79)


def permitted_axle_load_kg(line: Line) -> float | None:
    if line.axle_load_kg is None and line.track_form is not None:
        return 2 * permitted_wheel_load_kg(line.track_form, line.gauge_m)
    return line.axle_load_kg


def axle_load_kg(vehicle: Vehicle, *, loaded: bool = True) -> float:
    if isinstance(vehicle, Wagon):
        return (vehicle.tare_kg + loaded * vehicle.payload_kg) / vehicle.axles
    assert isinstance(vehicle, Locomotive)
    return vehicle.axle_load_kg or vehicle.adhesive_mass_kg / vehicle.coupled_axles
