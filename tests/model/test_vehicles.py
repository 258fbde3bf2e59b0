from dataclasses import replace

import pytest

from tests.model.samples import shipped, steady_engine
from zuglauf.common.errors import ZuglaufError
from zuglauf.model.train import Load
from zuglauf.model.vehicles import EffortCurve, Formula, Resistance

STRAHL = Resistance(Formula.STRAHL_LOCOMOTIVE)


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda: steady_engine(mass_kg=-5000), "The mass must be between 1 and 5000 t, not -5"),
        (lambda: replace(shipped("Bogie coach"), tare_kg=-1), "The empty mass must be between"),
        (lambda: Load(-1000), "The load must be between 0 and 50000 t, not -1"),
        (lambda: steady_engine(mass_kg=50_000), "adhesive mass cannot be more"),
        (lambda: EffortCurve(()), "needs between 2 and 2000 points"),
        (lambda: EffortCurve(((10, 5), (5, 4))), "must rise, but 18 follows 36 km/h"),
        (lambda: EffortCurve(((5, 5), (5, 4))), "must rise"),
        (lambda: EffortCurve(((0, 5), (5, -4))), "An effort must be between"),
        (lambda: steady_engine(resistance=STRAHL), "go with indicated effort"),
        (lambda: Load(resistance=STRAHL), "do not apply to wagons"),
    ],
)
def test_an_impossible_figure_is_refused_with_the_reason(make, reason):
    with pytest.raises(ZuglaufError, match=reason):
        make()
