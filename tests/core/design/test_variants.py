import math
from dataclasses import replace

import pytest

from tests.model.samples import line_of, place, points, project_of, steady_engine
from zuglauf.common.units import TONNE, G
from zuglauf.core.design.variants import alignment_of
from zuglauf.model.edits.alignment import variant_of
from zuglauf.model.edits.project import put_line
from zuglauf.model.train import Call

LINE = line_of((8, 0), between=[place("M", 4)], ground=points((8, 0)))


def compared(*gradients, **changes):
    variant = replace(variant_of(LINE, "Variant"), profile=points(*gradients))
    project = put_line(project_of(LINE, steady_engine(), 400, **changes), variant)
    return [alignment_of(project, line, project.trains[0]) for line in project.lines]


def test_the_figures_of_two_alignments():
    level, hilly = compared((3, 10), (5, -4))
    assert hilly[:3] == pytest.approx((8000, 30, 20))
    assert hilly.ruling_permille == pytest.approx((10, 4))
    assert level.earthwork.embankment_m3 == 0 < hilly.earthwork.embankment_m3
    assert [trial.running_time_s for trial in level.trials] == pytest.approx([400 + 2 * 73] * 2)
    loads_t = [trial.heaviest_load_kg / TONNE for trial in hilly.trials]
    assert loads_t == pytest.approx([1e5 / G / 10 - 100, 1e5 / G / 4 - 100])
    assert hilly.trials[0].use.work_j > level.trials[0].use.work_j


def test_the_train_keeps_its_stops_on_a_copy():
    own, copy = compared((8, 0), calls=(Call("A", departure_s=0), Call("Z")))
    assert own.trials == copy.trials
    assert copy.trials[0].running_time_s == pytest.approx(473)


def test_a_stall_on_a_variant_is_a_result():
    outward, back = compared((4, 0), (4, 30))[1].trials
    assert (outward.running_time_s, back.stall) == (math.inf, None)
    assert outward.stall.distance_m > 4000


def test_without_a_locomotive_there_are_no_trials():
    assert compared((8, 0), locomotive_id=None)[1].trials == ()
