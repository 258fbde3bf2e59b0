from dataclasses import replace
from datetime import date

import pytest

from tests.core.rosters.samples import shuttle
from tests.core.timetables import train
from tests.sheets.proofs import faults, pages_of
from zuglauf.model.operation.links import Link
from zuglauf.model.operation.settings import RosterRules
from zuglauf.sheets.job import NothingToPrintError


def texts(pages):
    return [text.text for page in pages for text in page.texts]


def titles(pages):
    return list(dict.fromkeys(each for each in texts(pages) if each.startswith("Roster: ")))


def test_each_kind_of_day_has_its_roster_unless_one_is_chosen():
    assert len(titles(pages_of(shuttle(), "roster"))) == 2
    assert titles(pages_of(shuttle(), "roster", day=6)) == ["Roster: Sa, Su"]
    tuesday = texts(pages_of(shuttle(), "roster", on_date=date(2031, 4, 1)))
    assert {"Diagram 1", "09:40", "80 km"} <= set(tuesday)
    assert "Diagram 2" not in tuesday
    chosen = texts(pages_of(shuttle(), "roster", train_ids=("11",)))
    assert {"Diagram 2", "Not all diagrams are shown."} <= set(chosen)
    with pytest.raises(NothingToPrintError):
        pages_of(replace(shuttle(), trains=()), "roster")


@pytest.mark.parametrize(("week", "paper"), [(False, "A5"), (True, "A4")])
def test_short_turnrounds_empty_runs_and_night_trains_are_set_cleanly(week, paper):
    more = (
        train("5", "23:30", forms=(Link("6"),)),
        train("6", "23:55", "Z", "A"),
        train("7", "13:00"),
    )
    project = replace(shuttle(*more), roster=RosterRules(1200, empty_runs=True, week=week))
    pages = pages_of(project, "roster", paper=paper)
    assert {"empty", "The turnround is too short before: 6."} <= set(texts(pages))
    assert not [fault for page in pages for fault in faults(page)]
