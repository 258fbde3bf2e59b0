from PySide6.QtWidgets import QLabel

from tests.core.rosters.test_day_use import RUN_J, TURN_J, electric
from tests.ui.roster.test_panel import opened, rows
from tests.ui.variants.test_variants_panel import shown
from zuglauf.common.units import KWH


def test_a_train_the_variants_and_the_roster_show_what_applies(start):
    user, panel = opened(start, electric())
    rows(user)
    assert f"use: {(6 * RUN_J + 4 * TURN_J) / KWH:.0f} kWh supply" in panel.used.text()
    user.click_cell(user.grid, 1, 0)
    texts = {each.text() for each in user.form.findChildren(QLabel) if each.isVisible()}
    assert {"Energy from the supply", f"{RUN_J / KWH:.0f} kWh", "Energy recovered"} <= texts
    assert "Diesel fuel" not in texts
    assert any("No wire is drawn" in each for each in texts)
    table = shown(user, "Sample")
    assert table["Energy from the supply, return"] == [f"{RUN_J / KWH:.0f} kWh"]
    assert table["Energy from the supply"] == [f"{6 * RUN_J / KWH:.0f} kWh"]
    assert "Coal" not in table
