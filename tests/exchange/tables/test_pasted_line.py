import pytest

from tests.gradient_chart import LAYOUTS, POSTS, STATIONS, as_text, has_the_stations, is_the_chart
from zuglauf.common.errors import ZuglaufError
from zuglauf.exchange.syntax.clipboard import pasted_cells
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.exchange.tables.pasted_line import with_pasted
from zuglauf.model.edits.project import new_line


def paste(rows, line=None, notes=None, *, whole=False):
    cells = pasted_cells(as_text(rows))
    return with_pasted(
        line or new_line("Branch"), cells, [] if notes is None else notes, whole=whole
    )


@pytest.mark.parametrize("headed", [True, False])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_chart_is_read_and_each_guess_is_named(layout, headed):
    (heads, rows), notes = LAYOUTS[layout], []
    line = paste(heads * headed + rows, notes=notes)
    assert is_the_chart(line)
    assert line.imperial
    losses = [note for note in notes if isinstance(note, Loss)]
    assert len(losses) == (not headed and layout != "one column"), losses


def test_the_pages_of_a_chart_join_in_either_order():
    first, second = [*POSTS[:4], (POSTS[4][0], "")], POSTS[4:]
    assert is_the_chart(paste(second, paste(first)))
    assert is_the_chart(paste(first, paste(second)), 100 - 174.6 * 0.3048)


def test_a_datum_lifts_the_whole_chart():
    rows = [(*post, "424.6" * (post[0] == "3m 0ch")) for post in POSTS]
    assert is_the_chart(paste([("Mileage", "Gradient", "Height [ft]"), *rows]), 250 * 0.3048)
    assert is_the_chart(paste(rows), 250 * 0.3048)


def test_stations_without_heads_name_the_ends_and_keep_their_ids():
    before = paste(POSTS)
    line = paste(STATIONS, before)
    assert has_the_stations(line)
    assert [line.stations[i].id for i in (0, -1)] == [s.id for s in before.stations]
    assert line.profile == before.profile


def test_a_bad_cell_is_named_by_its_row_as_pasted():
    with pytest.raises(ZuglaufError, match="row 3, column 2"):
        paste([*POSTS[:2], ("1m 25ch", "1 in 6b R"), *POSTS[3:]])


@pytest.mark.parametrize(
    "rows",
    [
        [],
        [(500, "1:100"), (800, "1:200")],  # places or lengths
        [(0, 10), (1, 20)],
        [("0.000", "km", "Station", 2), ("4.000", "Name", "Halt", "")],
    ],
)
def test_what_is_no_chart_beyond_doubt_is_left_to_the_table(rows):
    assert paste(rows) is None


def test_the_kinds_are_read_as_the_window_shows_them():
    rows = [("km", "Station", "Kind"), (0, "Au", "Station with tracks"), (4, "Zell", "Halt")]
    assert [each.kind for each in paste(rows, whole=True).stations][:2] == ["station", "halt"]
