import pytest

from tests.sheets.projects import awkward, valley
from tests.sheets.proofs import analysed, pages_of, printed
from zuglauf.common.errors import ZuglaufError
from zuglauf.common.notation import format_time


def test_trains_stand_in_order_of_time_with_tracks_crossings_and_the_days_they_are_here():
    (page,) = printed(valley(), "station", station_id="c")
    timed_trains = analysed(valley()).timed_trains

    def times(number):
        both = (timed_trains[number].arrival_s(2), timed_trains[number].departure_s(2))
        return [format_time(each, seconds=True) for each in both if each is not None]

    assert [row for row in page.rows if row[0][:2].isdigit()] == [
        [*times("G 3"), "G 3", "Aue", "Eck", "(1)", "Tu–Sa", "passes"],
        [*times("P 1"), "P 1", "Aue", "Eck", "2", "daily", "crosses P 2 (Mo–Fr)"],
        [*times("P 2"), "P 2", "Eck", "Aue", "(1)", "Mo–Fr", "crosses P 1"],
    ]


def test_every_station_but_the_block_posts_has_a_sheet():
    pages = printed(valley(), "station")
    assert [page.rows[1] for page in pages] == [["Aue"], ["Berg"], ["Castell"], ["Eck"]]
    assert "begins here" in pages[0].row("P 1")
    assert "ends here" in pages[0].row("P 2")


def test_a_station_that_no_chosen_train_reaches_gives_a_message():
    with pytest.raises(ZuglaufError, match="comes to this station"):
        pages_of(awkward(), "station", station_id="0", train_ids=("No engine",))
