"""How long a train must stand where it changes its direction."""

from zuglauf.common.units import MINUTE
from zuglauf.model.project import Project
from zuglauf.model.train import Train

CHANGING_ENDS_S = round(4 * MINUTE)  # the driver walks to the other cab
RUNNING_ROUND_S = round(12 * MINUTE)  # the engine goes to the other end


def reversing_s(project: Project, train: Train) -> int:
    """The least time that a train needs to reverse: its own, or the usual one for its kind."""
    if train.reversing_s is not None:
        return train.reversing_s
    if train.push_pull or train.locomotive_id is None:
        return CHANGING_ENDS_S
    is_unit = project.locomotive(train.locomotive_id).multiple_unit
    return CHANGING_ENDS_S if is_unit else RUNNING_ROUND_S
