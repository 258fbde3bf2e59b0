from dataclasses import replace

import numpy as np
import pytest

from tests.core.timetable.test_driven_legs import EIGHT_S, eased, schedule_of, work_j
from tests.core.timetables import level_line, timetable, train
from zuglauf.core.energy.curve import energy_curve
from zuglauf.model.train import Call


def curve_of(project):
    return energy_curve(project, schedule_of(project))


def test_the_curve_falls_from_the_shortest_run_through_the_booked_time():
    project = eased(train("1", "8:00", "A", "K", "Z"))
    schedule, curve = schedule_of(project), curve_of(project)
    times_s, works_j = np.array([(p.time_s, p.use.work_j) for p in curve.points]).T
    assert times_s[0] == pytest.approx(schedule.run.duration_s + 60)
    assert works_j[0] == pytest.approx(work_j(schedule.run))
    assert (np.diff(times_s) > 0).all()
    assert (np.diff(works_j) < 0).all()
    assert curve.booked.time_s == schedule.booked_times.arrivals_s[-1] < times_s[-1]
    assert np.interp(curve.booked.time_s, times_s, works_j) == pytest.approx(
        work_j(schedule.driven_run)
    )
    assert curve.saving == pytest.approx(1 - work_j(schedule.driven_run) / works_j[0])


def test_a_train_at_full_effort_is_told_what_it_would_save():
    one = train("1", "8:00")
    plain = curve_of(eased(replace(one, economical=False)))
    assert plain.booked.use.work_j == plain.points[0].use.work_j
    assert plain.economical.use.work_j == curve_of(eased(one)).booked.use.work_j


def test_too_short_a_time_saves_nothing_and_no_engine_has_no_curve():
    curve = curve_of(eased(train("1", "8:00", "A", Call("Z", arrival_s=EIGHT_S + 60))))
    assert (curve.booked.time_s, curve.saving) == (60, 0)
    assert curve_of(timetable(level_line(), train("1", "8:00", locomotive_id=None))) is None
