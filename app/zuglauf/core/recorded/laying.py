"""Laying a recorded run on a train's way: by chainage or coordinates, or else by its halts."""

from dataclasses import replace

import numpy as np

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.core.recorded.fitting import Stops, line_through
from zuglauf.core.recorded.motion import motion_of
from zuglauf.core.running.journey import Journey
from zuglauf.core.running.trace_along import line_and_chainage_m
from zuglauf.core.support.arrays import Floats
from zuglauf.model.traction.recording import Recording
from zuglauf.model.traction.run_log import RunLog, earth_points

_NEAR_M = 300.0
_AGREEING_M = 500.0


def laid_over(
    log: RunLog,
    train_id: str,
    journey: Journey,
    notes: list[str],
    shift_m: float | None = None,
    scale: float | None = None,
) -> Recording:
    """The log as a recording of this train. A shift or a scale that is given is kept."""
    recording = Recording(
        log.name,
        train_id,
        tuple(log.times_s.round(3).tolist()),
        tuple(log.distances_m.round(2).tolist()),
        () if log.speeds_ms is None else tuple(log.speeds_ms.round(3).tolist()),
        shift_m or 0.0,
        1.0 if scale is None else scale,
    )
    if shift_m is not None:
        return recording
    if (pairs_m := _by_coordinates(log, journey)) is not None:
        notes.append(tr("It was placed by the stations' coordinates."))
    elif (pairs_m := _by_chainage(log, journey)) is not None:
        notes.append(tr("It was placed by its chainage."))
    else:
        notes.append(tr("It was placed by its stops."))
        return fitted(recording, journey, scale)
    return _placed(recording, *line_through(pairs_m, scale))


def fitted(recording: Recording, journey: Journey, scale: float | None = None) -> Recording:
    """The recording with its halts brought to the train's stops."""
    stops, motion = Stops.of(journey), motion_of(recording)
    fit = stops.best_fit(motion, scale)
    if stops.is_other_direction(motion, fit):
        raise ZuglaufError(
            tr("Its stops are those of the other direction. Choose a train that runs that way.")
        )
    return _placed(recording, fit.shift_m, fit.scale)


def _placed(recording: Recording, shift_m: float, scale: float) -> Recording:
    return replace(recording, shift_m=round(shift_m, 1) + 0.0, scale=round(scale, 5))


def _by_coordinates(log: RunLog, journey: Journey) -> Floats | None:
    if log.points_m is None:
        return None
    degrees = np.array([(each.latitude, each.longitude) for each in journey.stations], float)
    pairs_m = _passes(log, log.points_m, earth_points(*degrees.T), journey)
    if not len(pairs_m) and np.isfinite(degrees[list(journey.stops)]).all():
        raise ZuglaufError(tr("By its coordinates it comes to none of this train's stations."))
    cause = tr("By its coordinates it runs in the other direction. Choose a train that does.")
    return _agreeing(pairs_m, cause)


def _by_chainage(log: RunLog, journey: Journey) -> Floats | None:
    if log.chainages_m is None:
        return None
    posts_m = [[line_and_chainage_m(journey, index)[1]] for index in range(len(journey.stations))]
    cause = tr(
        "By its chainage it runs in the other direction. Choose a train that does, or head the "
        "column “distance” if it counts the distance run."
    )
    return _agreeing(_passes(log, log.chainages_m[:, None], np.array(posts_m), journey), cause)


def _passes(log: RunLog, points_m: Floats, stations_m: Floats, journey: Journey) -> Floats:
    """Each time that it comes to a station: the recorded distance, and the station's place."""
    known = np.isfinite(points_m).all(axis=1)
    points_m, distances_m = points_m[known], log.distances_m[known]
    steps_m, run_m = np.diff(points_m, axis=0), np.diff(distances_m)
    squares = np.maximum((steps_m**2).sum(axis=1), 1e-9)
    is_run = np.sqrt(squares) <= run_m + _NEAR_M  # and no jump in the chainage
    pairs = []
    for station_m, place_m in zip(stations_m, journey.distances_m, strict=True):
        to_station_m = station_m - points_m[:-1]
        shares = ((to_station_m * steps_m).sum(axis=1) / squares).clip(0, 1)
        off_m = np.linalg.norm(to_station_m - shares[:, None] * steps_m, axis=1)
        near = np.flatnonzero((off_m < _NEAR_M) & is_run)
        for visit in np.split(near, np.flatnonzero(np.diff(near) > 1) + 1) if len(near) else ():
            step = visit[off_m[visit].argmin()]
            at_m = distances_m[step] + shares[step] * run_m[step]
            pairs.append((at_m, place_m - journey.distances_m[0]))
    return np.array(pairs, float).reshape(-1, 2)


def _in_step(pairs_m: Floats) -> Floats:
    """The most passes that lie as far apart in the recording as on the way, near enough."""
    if not len(pairs_m):
        return pairs_m
    recorded_m, apart_m = (np.subtract.outer(each, each) for each in pairs_m.T)
    agree = np.abs(recorded_m - apart_m) <= np.minimum(_AGREEING_M, np.abs(apart_m)) + 0.1 * np.abs(
        apart_m
    )
    most: Floats = pairs_m[agree[agree.sum(axis=1).argmax()]]
    return most


def _agreeing(pairs_m: Floats, if_reversed: str) -> Floats | None:
    onwards, backwards = _in_step(pairs_m), _in_step(pairs_m * (1, -1))
    if len(onwards) < 2 <= len(backwards):
        raise ZuglaufError(if_reversed)
    return onwards if len(onwards) > 1 else None
