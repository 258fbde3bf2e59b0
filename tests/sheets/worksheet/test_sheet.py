import pytest

from tests.sheets.projects import awkward, valley
from tests.sheets.proofs import analysed, pages_of, printed
from zuglauf.common.errors import ZuglaufError
from zuglauf.core.tabular.rows import Variant
from zuglauf.core.tabular.worksheet import Worksheet


@pytest.mark.parametrize(("number", "form"), [("P 1", "Form III"), ("G 3", "Form IV")])
def test_the_sums_are_those_of_the_calculation(number, form):
    pages = printed(valley(), "worksheet", train_ids=(number,))
    blocks = Worksheet(analysed(valley()).timed_trains[number].schedule.journey).blocks
    rows = [row for page in pages for row in page.rows]
    assert [row[2:] for row in rows if row[0] == "Sum"] == [
        [f"{block.total_s(variant) / 60:.2f}" for variant in Variant] for block in blocks
    ]
    assert pages[-1].row("Whole run")[1] == "12.00"
    assert form in pages[0].text
    assert ("brakes" in pages[0].text) == (form == "Form IV")


def test_a_rows_time_is_its_length_times_its_largest_unit_time():
    (page,) = printed(valley(), "worksheet", train_ids=("P 1",))
    _, length, _, *figures = page.row("(–)")
    unit_times = [float(each) for each in figures if len(each.split(".")[1]) == 3]
    assert float(figures[-1]) == pytest.approx(float(length) * max(unit_times), abs=0.01)
    assert max(unit_times) == 60 / 80


def test_it_needs_a_locomotive():
    with pytest.raises(ZuglaufError, match="needs a train with a locomotive"):
        pages_of(awkward(), "worksheet", train_ids=("No engine",))
