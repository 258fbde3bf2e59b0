from dataclasses import replace

from tests.model.samples import line_of, project_of, steady_engine
from tests.ui.user import press_button
from zuglauf.common.units import TONNE
from zuglauf.core.vehicles.words.conditions import condition_texts
from zuglauf.model.traction.conditions import Conditions
from zuglauf.model.traction.drive import Drive

UNIT = steady_engine(drive=Drive(motors=4), payload_kg=20 * TONNE, brake_percent=100)


def test_conditions_are_typed_for_one_train_and_for_several(start):
    project = project_of(line_of((5, 0)), UNIT)
    [first] = project.trains
    second = replace(first, id="2", number="102", units=2)
    user = start(replace(project, trains=(first, second)))
    document = user.document
    user.click_cell(user.grid, 0, 0)
    user.settle().enter("Adhesion", "0.12")
    user.enter("Motors out", "1")
    user.enter("Payload", "50")
    press_button(user.form, "Brake by percentage")
    assert (user.settle().document.train.conditions, user.steps) == (
        Conditions(0.12, 1, 0.5, brakes_by_percentage=True),
        4,
    )
    assert condition_texts(document.timed_train.schedule.journey.makeups) == [
        "adhesion 0.12",
        "1 of 4 motors out",
        "50 % of its payload",
        "brakes at 100 %, for an estimated 0.55 m/s² on the level",
    ]
    document.select(train_ids=(first.id, second.id))
    user.settle().enter("Motors out", "5")
    assert user.steps == 4
    user.enter("Motors out", "2")
    assert [train.conditions for train in document.project.trains] == [
        Conditions(0.12, 2, 0.5, brakes_by_percentage=True),
        Conditions(motors_out=2),
    ]
    assert user.steps == 5
