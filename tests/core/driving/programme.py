"""A dynamic programme over distance and speed, which shares no code with what it checks."""

import numpy as np

from zuglauf.common.units import G

_NEVER = 1e15


def cheapest_run(track, leg, price_w, *, step_m=10.0, levels=200):
    """Time and energy of the run that makes energy plus priced time least.

    The energy is the work at the rim, less what braking wins back of it. One stage, no tunnel.
    """
    ((start_m, end_m, makeup),) = leg
    engine, load, length_m = makeup.engines.locomotives[0], makeup.load, makeup.length_m
    drive, braking = engine.drive, makeup.braking_ms2
    inertia = engine.mass_kg * engine.rotating_mass_factor + load.mass_kg * 1.06
    share = drive.efficiency * drive.recovery_efficiency if drive.electric_brake_n else 0
    edges = np.r_[track.limit_edges, track.limit_edges + length_m]
    xs = np.unique(np.r_[np.arange(start_m, end_m, step_m), edges, end_m].round(3))
    xs = xs[(start_m <= xs) & (xs <= end_m)]
    steps, middles = np.diff(xs), (xs[:-1] + xs[1:]) / 2
    under = middles[:, None] - length_m * (np.arange(200) + 0.5) / 200
    rises = track.rises[track.rise_edges.searchsorted(under)].mean(axis=1)
    under = middles[:, None] - length_m * np.linspace(0, 1, 200)
    limits = track.limits[track.limit_edges.searchsorted(under)].min(axis=1)
    limits = limits.clip(max=makeup.top_speed_ms)
    tops = np.minimum(np.r_[0, limits], np.r_[limits, 0])
    for i in reversed(range(len(steps))):
        tops[i] = min(tops[i], np.sqrt(tops[i + 1] ** 2 + 2 * braking * steps[i]))
    shares = np.linspace(0, 1, levels)

    def choices(i, v, later):
        def against(u):
            return makeup.resisting_n(u, 0, load.mass_kg) + makeup.mass_kg * G * rises[i] / 1000

        def electric(u):
            return np.minimum(drive.electric_brake_n or 0, (drive.electric_brake_w or 0) / u)

        v = v[:, None]
        middle = v + 1e-9 + np.zeros(7)
        for _ in range(2):
            effort = np.interp(middle, *makeup.engines.effort)
            gain = effort * [1, 0.5, 0, 0, 0, 0, 0] - electric(middle) * [0, 0, 0, 0.5, 1, 0, 0]
            gain = (gain - against(middle)) / inertia * [1, 1, 1, 1, 1, 0, 0]
            gain[:, -1] = -braking
            most = ((effort - against(middle)) / inertia).clip(max=drive.max_acceleration_ms2 or 9)
            gain = np.minimum(gain.clip(min=-braking), most)
            square = (v * v + 2 * gain * steps[i]).clip(max=tops[i + 1] ** 2)
            ahead = np.sqrt(square.clip(min=0))
            middle = np.sqrt((v * v + ahead * ahead) / 2) + 1e-9
        force = inertia * (ahead**2 - v * v) / (2 * steps[i]) + against(middle)
        energy = steps[i] * np.where(force > 0, force, share * np.maximum(force, -electric(middle)))
        time = 2 * steps[i] / (v + ahead + 1e-9)
        total = energy + price_w * time + np.interp(ahead**2, (tops[i + 1] * shares) ** 2, later)
        return np.where(square < -1e-6, _NEVER, total), ahead, time, energy

    values = [np.zeros(levels)]
    for i in reversed(range(1, len(steps))):
        values.append(choices(i, tops[i] * shares, values[-1])[0].min(axis=1))
    v, time_s, energy_j = np.zeros(1), 0.0, 0.0
    for i in range(len(steps)):
        total, ahead, time, energy = choices(i, v, values.pop())
        best = total[0].argmin()
        v, time_s, energy_j = ahead[:, best], time_s + time[0, best], energy_j + energy[0, best]
    return time_s, energy_j
