"""A main line with a branch, and every kind of train that the views have to show on them."""

from dataclasses import replace

from tests.core.networks import forked, running
from zuglauf.model.network.path import Change, Corridor

TRAINS = {
    "1": ("8:00", "A", "M", "Q"),  # through, onto the branch
    "2": ("9:00", "Q", "A"),  # through, off it
    "3": ("10:00", "Z", "Q"),  # reverses at the junction
    "4": ("11:00", "A", "M", "Z", "M", "A"),  # comes back
    "5": ("13:00", "M", "Q"),  # only touches the main line
}


def busy_fork(*numbers):
    """A–M–Z with the branch M–P–Q, and the corridor "A to Q"."""
    corridor = Corridor("A to Q", "line", "A", (Change("M", "branch"),), "Q", id="corridor")
    project = replace(forked(time_step_s=60), corridors=(corridor,))
    return running(project, *((number, *TRAINS[number]) for number in numbers or TRAINS))


def showing(user, line_id):
    user.document.select(line_id=line_id)
    return user.settle()
