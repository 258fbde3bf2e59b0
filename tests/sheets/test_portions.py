from dataclasses import replace

import pytest

from tests.core.networks import through
from tests.sheets.networks import ENGINE, valley
from tests.sheets.proofs import EVERY_SHEET, analysed
from zuglauf.common.units import KM
from zuglauf.model.edits.network.joining import join
from zuglauf.model.edits.project import put_trains
from zuglauf.model.line import GradientPoint, Line
from zuglauf.model.station import Station
from zuglauf.sheets.compose import compose


@pytest.mark.parametrize("way", [("A", "S", "Z", "M", "A"), ("A", "M", "Z", "S", "A")])
def test_a_train_that_reverses_where_it_changes_lines_says_where_it_runs(way):
    """A loop from B by S to Z, where the train turns onto the main line or off it."""
    stations = tuple(
        Station(name, km * KM, id=name) for name, km in (("B", 0), ("S", 9), ("Z", 18))
    )
    loop = Line("Loop", (GradientPoint(0, 120), GradientPoint(18 * KM, 90)), stations, id="loop")
    project = replace(valley(), lines=(*valley().lines, loop), trains=())
    for station in "BZ":
        project = join(project, ("main", station), ("loop", station))
    project = put_trains(project, through(project, "1", "8:00", *way, locomotive_id=ENGINE.id))
    settings = replace(project.sheets, **EVERY_SHEET["public"])
    texts = {t.text for page in compose(analysed(project), "main", settings) for t in page.texts}
    assert ({"to Zell", "from Aue"} if way[1] == "S" else {"to Aue", "from Zell"}) <= texts
