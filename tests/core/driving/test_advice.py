import numpy as np

from zuglauf.core.driving.advice import coasting_spans, cues_of
from zuglauf.core.running.motion.regimes import BRAKING, COASTING, HOLDING, PULLING
from zuglauf.core.running.run import DynamicRun

# Distance, speed, time, and the regime that led there.
TRACE = [
    (0, 0, 0, PULLING),
    (400, 20, 40, PULLING),
    (1400, 20, 90, HOLDING),
    (2100, 15, 130, COASTING),
    (2130, 15, 132, HOLDING),
    (2380, 10, 152, COASTING),
    (2680, 20, 172, PULLING),
    (3080, 0, 212, BRAKING),
]
RUN = DynamicRun(np.array(TRACE, float), (), None)


def test_the_driver_is_told_of_each_change_that_can_be_followed():
    faster = DynamicRun(RUN.trace * (1, 1.2, 1, 1), (), None)
    cues = [(400, HOLDING, 20), (1400, COASTING, 20), (2380, PULLING, 10)]
    assert cues_of(RUN, faster) == cues
    assert cues_of(RUN, RUN) == cues[1:]  # then 20 m/s is the limit


def test_where_it_coasts():
    assert coasting_spans(RUN) == [(1400, 2100), (2130, 2380)]
