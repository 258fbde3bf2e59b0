import json

import pytest

from zuglauf.common.errors import ZuglaufError
from zuglauf.model.project import Project
from zuglauf.model.support.plain import from_plain, to_plain
from zuglauf.model.vehicles import Locomotive
from zuglauf.store.shipped import example, shipped_vehicles


def test_a_project_and_every_kind_of_vehicle_come_back_the_same():
    for model in (example(), *shipped_vehicles()):
        assert from_plain(json.loads(json.dumps(to_plain(model))), type(model)) == model


@pytest.mark.parametrize(
    "damage", [{"mass_kg": -1}, {"mass_kg": "x"}, {"traction": {"kind": "sail"}}, {"power": None}]
)
def test_a_damaged_value_is_refused(damage):
    with pytest.raises(ZuglaufError):
        from_plain(to_plain(shipped_vehicles()[0]) | damage, Locomotive)


def test_what_is_no_project_at_all_is_refused():
    with pytest.raises(ZuglaufError, match="damaged"):
        from_plain([1, 2], Project)
