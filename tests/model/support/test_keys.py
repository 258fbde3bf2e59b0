from copy import copy
from dataclasses import dataclass, fields, replace

import pytest

from zuglauf.model.network.path import Change
from zuglauf.model.operation.calendar import CalendarUse
from zuglauf.model.operation.links import Connection, Link, Member
from zuglauf.model.support.keys import all_but
from zuglauf.model.tabular import TabularTiming
from zuglauf.model.traction.conditions import Conditions
from zuglauf.model.train import Assistance, Call, Load, Role, StopKind, Train, WagonGroup
from zuglauf.model.vehicles import Formula, Resistance

STOP = Call("M", arrival_s=600, departure_s=700, load=Load(1000))
TRAIN = Train("1", "line", "goods", (Call("A", departure_s=0), STOP, Call("Z")), "engine", id="1")
ALL, TIMES, BOOKING, NONE = (
    {"physics", "pattern", "references"},
    {"physics", "pattern"},
    {"pattern"},
    set(),
)
# Another value for each field, and the keys that must tell it apart.
OF_TRAIN = {
    "number": ("2", NONE),
    "line_id": ("other", ALL),
    "category_id": ("other", ALL),
    "calls": (TRAIN.calls[::2], ALL),
    "locomotive_id": ("other", ALL),
    "load": (Load(wagons=(WagonGroup("wagon"),)), ALL),
    "assistance": ((Assistance("pilot", Role.PILOT, "A", "M"),), ALL),
    "top_speed_ms": (20, TIMES),
    "braking_ms2": (0.2, TIMES),
    "timing": (TabularTiming("other"), ALL),
    "days": (1, NONE),
    "id": ("2", NONE),
    "changes": ((Change("M", "branch"),), ALL),
    "calendar": (CalendarUse("summer"), NONE),
    "forms": ((Link("other"),), NONE),
    "connections": ((Connection("M", "other"),), NONE),
    "member": (Member("hourly", 1), NONE),
    "units": (2, TIMES),
    "empty": (True, NONE),
    "note": ("Buffet", NONE),
    "conditions": (Conditions(0.1), TIMES),
    "economical": (True, BOOKING),
    "push_pull": (True, TIMES),
    "reversing_s": (90, TIMES),
}
OF_CALL = {
    "station_id": ("N", ALL),
    "stop": (False, TIMES),
    "arrival_s": (610, BOOKING),
    "departure_s": (710, BOOKING),
    "dwell_s": (30, BOOKING),
    "track": ("2", BOOKING),
    "kind": (StopKind.REQUEST, BOOKING),
    "allowance_s": (30, TIMES),
    "note": ("Takes water", BOOKING),
    "load": (Load(wagons=(WagonGroup("wagon"),)), ALL),
}
OF_LOAD = {
    "mass_kg": (5000, TIMES),
    "length_m": (80, TIMES),
    "brake_percent": (40, TIMES),
    "resistance": (Resistance(Formula.OWN, 2), TIMES),
    "wagons": ((WagonGroup("wagon"),), ALL),
}


def differing(one, other=TRAIN):
    return {key for key in ALL if getattr(one, key) != getattr(other, key)}


def calling(call):
    return replace(TRAIN, calls=(TRAIN.calls[0], call, TRAIN.calls[-1]))


@pytest.mark.parametrize("name", [each.name for each in fields(Train)])
def test_each_field_of_a_train_is_in_the_keys_that_it_bears_on(name):
    value, keys = OF_TRAIN[name]
    assert differing(replace(TRAIN, **{name: value})) == keys


@pytest.mark.parametrize("name", [each.name for each in fields(Call)])
def test_so_is_each_field_of_a_call(name):
    value, keys = OF_CALL[name]
    call = copy(STOP)  # one field alone, although a pass may have no arrival
    vars(call)[name] = value
    assert differing(calling(call)) == keys


@pytest.mark.parametrize("name", [each.name for each in fields(Load)])
def test_so_is_each_field_of_a_load_wherever_it_is_taken_on(name):
    value, keys = OF_LOAD[name]
    assert differing(replace(TRAIN, load=Load(**{name: value}))) == keys
    assert differing(calling(replace(STOP, load=replace(STOP.load, **{name: value})))) == keys


def test_a_pinned_arrival_is_not_a_pinned_departure():
    assert differing(calling(Call("M", arrival_s=9)), calling(Call("M", departure_s=9))) == BOOKING


def test_a_pinned_pass_has_the_physics_of_a_train_that_runs_through():
    through = replace(TRAIN, calls=TRAIN.calls[::2])
    assert calling(Call("M", stop=False, departure_s=600)).physics == through.physics


def test_a_field_counts_unless_it_is_named():
    @dataclass
    class Grown:
        name: str
        old: int
        new: int

    assert all_but(Grown, "name")(Grown("a", 1, 2)) == (1, 2)
    with pytest.raises(ValueError, match="renamed"):
        all_but(Grown, "renamed")
