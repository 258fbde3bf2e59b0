from dataclasses import replace

from tests.sheets.projects import project_of, train, valley_line
from tests.sheets.proofs import faults, pages_of, printed
from zuglauf.model.line import Allowance, Stretch
from zuglauf.model.train import Call

BARE = valley_line()
LINE = replace(
    BARE,
    stations=tuple(replace(s, charger_w=1.2e6 if s.id == "e" else None) for s in BARE.stations),
    allowances=(Allowance(4500, 5500, 0.12),),
    electrified=(Stretch(0, 6000),),
    neutral_sections=(Stretch(2000, 2100),),
)
PROJECT = project_of(LINE, train("P 1", ("a", Call("c", allowance_s=90), "e"), 8 * 3600))


def test_the_sheets_of_a_train_mark_its_allowances_and_have_a_key():
    for name in ("working", "driver"):
        (page,) = printed(PROJECT, name)
        assert "[2] (1.5)" in page.text
        assert "minutes allowed to all trains" in page.text


def test_the_section_shows_wires_chargers_and_allowances():
    text = " ".join(page.text for page in printed(PROJECT, "profile"))
    assert all(each in text for each in ("Neutral section", "1200 kW", "+2"))
    assert not [fault for page in pages_of(PROJECT, "profile") for fault in faults(page)]
