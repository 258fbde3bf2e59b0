import re
from dataclasses import replace

from tests.sheets.projects import awkward, project_of, train, valley, valley_line
from tests.sheets.proofs import analysed, faults, pages_of, printed
from zuglauf.common.notation import format_time
from zuglauf.common.units import HOUR
from zuglauf.model.sheet_settings import SheetKind
from zuglauf.model.train import Call


def texts(pages):
    return [text for page in pages for text in page.texts]


def test_each_direction_has_a_table_with_heads_times_and_crossings():
    (page,) = printed(valley(), "columns")
    assert page.word("Towards Eck").y < page.word("Towards Aue").y
    assert page.row("P 1", "G 3") == ["P 1", "G 3"]
    assert page.row("Category") == ["Category", "Passenger", "Goods"]
    assert page.row("Days") == ["Days", "daily", "Mo–Fr"]
    assert page.row("Locomotive")[1:] == ["Prussian P 8"] * 2
    assert page.row("Load") == ["km", "Load", "150 t", "300 t"]
    assert page.row("Aue") == ["0.000", "Aue", "dep", "08:00:00", "23:57:00"]
    assert page.row("Eck")[-1].endswith(" +1")
    assert page.word("Castell").y < page.word("× P 2 (Mo–Fr)").y < page.word("Damm").y
    assert "× crosses" in page.text
    assert "+1 = on the day after" in page.text


def test_every_booked_time_stands_under_its_train_and_passing_ones_are_marked():
    (page,) = pages_of(valley(), "columns", train_ids=("P 1", "G 3"))
    for number in ("P 1", "G 3"):
        timed = analysed(valley()).timed_trains[number]
        head = next(text for text in page.texts if text.text == number)
        below = [text for text in page.texts if abs(text.x - head.x) < 12 and text.y > head.y]
        shown = [(t.text, t.bold) for t in below if re.fullmatch(r"\d\d:\d\d", t.text)]
        booked = [
            (format_time(time_s, seconds=True)[:5], call.stop)
            for index, call in enumerate(timed.schedule.journey.calls)
            for time_s in (timed.arrival_s(index), timed.departure_s(index))
            if time_s is not None
        ]
        assert shown == booked
        assert sum(text.text == "|" for text in below) == sum(not stop for _, stop in booked)


def test_an_arrival_is_given_only_where_it_differs_and_rows_only_where_they_apply():
    calls = ("a", Call("b", arrival_s=9 * HOUR, departure_s=9 * HOUR), Call("c", arrival_s=36_000))
    project = project_of(valley_line(), train("1", calls, 8 * HOUR, locomotive_id=None))
    (page,) = printed(project, "columns")
    assert page.row("Berg") == ["4.000", "Berg", "dep", "09:00"]
    assert page.row("Castell") == ["6.000", "Castell", "arr", "10:00"]
    assert not {"Eck", "Locomotive", "Load"} & {word.text for word in page.words}


def test_many_trains_and_stations_go_on_over_pages_and_none_is_lost():
    project = awkward(120, 60)
    pages = pages_of(project, "columns")
    assert [fault for page in pages for fault in faults(page)] == []
    for page in pages:
        assert {"Train", "Days", "Not fit for use: this timetable has errors"} <= {
            text.text for text in page.texts
        }
    shown = {text.text for text in texts(pages)}
    assert {each.number for each in project.trains[4:]} <= shown
    assert {f"Ort {index}" for index in range(7, 119)} <= shown
    assert any(text.startswith("Night 1 · Banker: Prussian P 8") for text in shown)


def test_it_is_a_chapter_of_the_book_and_follows_the_lines_units():
    project = replace(valley(), lines=(valley_line(imperial=True),))
    _, contents, page = printed(project, "book", chapters=(SheetKind.COLUMNS,))
    assert "Working timetable in columns" in contents.text
    assert page.row("Load")[-2:] == ["148 tons", "295 tons"]  # of 1016 kg
