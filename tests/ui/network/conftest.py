from dataclasses import replace

import pytest

from tests.core.networks import forked, running
from zuglauf.model.network.path import Change, Corridor


@pytest.fixture
def fork():
    """A–M–Z and M–P–Q, with train 1 on the main line and train 3 through to the branch."""
    return running(forked(), ("1", "7:00", "A", "Z"), ("3", "8:00", "A", "M", "Q"))


@pytest.fixture
def with_corridor(fork):
    corridor = Corridor("Through", "line", "A", (Change("M", "branch"),), "Q", id="through")
    return replace(fork, corridors=(corridor,))
