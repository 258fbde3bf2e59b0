from tests.core.rosters.test_day_use import RUN_J, TURN_J, electric
from tests.sheets.proofs import faults, pages_of
from zuglauf.common.units import KWH


def test_the_sheet_has_the_figures_and_what_they_rest_on():
    pages = pages_of(electric(), "roster", day=0)
    text = " ".join(each.text for page in pages for each in page.texts)
    assert f"{(4 * RUN_J + 3 * TURN_J) / KWH:.0f} kWh supply · 7 kWh recovered" in text
    assert "one is assumed all the way" in text
    assert not any(map(faults, pages))
