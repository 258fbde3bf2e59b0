"""Recordings from the closed form of a run: a uniform start, a steady speed, a uniform stop."""

from datetime import UTC, datetime, timedelta

import numpy as np

STARTING_MS2, TOP_MS, BRAKING_MS2, DWELL_S = 0.5, 20.0, 0.4, 45.3
METRES_A_DEGREE = 6_378_137 * np.pi / 180  # along the equator


def running_time_s(length_m):
    return length_m / TOP_MS + TOP_MS / 2 * (1 / STARTING_MS2 + 1 / BRAKING_MS2)


def ride(halts_m, step_s=1.0):
    """Times, distances and speeds of a train that stands at each of these places."""
    knots, time_s = [(0, 0)], DWELL_S
    for length_m in np.diff(halts_m):
        end_s = time_s + running_time_s(length_m)
        knots += [(time_s, 0), (time_s + TOP_MS / STARTING_MS2, TOP_MS)]
        knots += [(end_s - TOP_MS / BRAKING_MS2, TOP_MS), (end_s, 0)]
        time_s = end_s + DWELL_S
    fine_s = np.arange(0, time_s, 0.05)
    speeds_ms = np.interp(fine_s, *np.transpose(knots))
    distances_m = np.r_[0, np.cumsum(speeds_ms[1:] + speeds_ms[:-1]) * 0.025]
    return np.array([fine_s, distances_m, speeds_ms])[:, :: round(step_s / 0.05)]


def table(heads, *columns, delimiter=","):
    rows = (delimiter.join(map(str, row)) for row in zip(*columns, strict=True))
    return "\n".join([heads, *rows]) + "\n"


def track(times_s, east_m, north_m=0.0, speeds_ms=None):
    """A GPX track along the equator, from 10° east and over midnight."""
    start, points = datetime(2031, 12, 24, 23, 55, tzinfo=UTC), []
    for nth, (time_s, east, north) in enumerate(np.broadcast(times_s, east_m, north_m)):
        time = (start + timedelta(seconds=time_s)).isoformat().replace("+00:00", "Z")
        speed = "" if speeds_ms is None else f"<speed>{speeds_ms[nth]:.2f}</speed>"
        place = f'lat="{north / METRES_A_DEGREE:.7f}" lon="{10 + east / METRES_A_DEGREE:.7f}"'
        points.append(f"<trkpt {place}><time>{time}</time>{speed}</trkpt>")
    return f"<gpx><trk><trkseg>{''.join(points)}</trkseg></trk></gpx>"
