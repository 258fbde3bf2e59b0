import math
import re

from tests.sheets.projects import awkward, project_of, train, valley, valley_line
from tests.sheets.proofs import analysed, pages_of, printed
from zuglauf.common.notation import format_time


def test_both_directions_with_departures_rounded_down_and_arrivals_up():
    (page,) = printed(valley(), "public")
    outward = analysed(valley()).timed_trains["P 1"]

    def due(index):
        return format_time(60 * math.ceil(outward.arrival_s(index) / 60))

    first = page.rows.index(["0.0", "Aue", "dep", "08:00"])
    assert page.rows[first + 1 : first + 5] == [
        ["4.0", "Berg", "dep", format_time(outward.departure_s(1) // 60 * 60)],
        ["6.0", "Castell", "arr", due(2)],
        ["dep", "08:16"],
        ["12.0", "Eck", "arr", due(4)],
    ]
    assert page.rows.index(["Towards Aue"]) < page.rows.index(["12.0", "Eck", "dep", "08:06"])
    assert "G 3" not in page.text


def test_days_are_footnotes():
    (page,) = printed(valley(), "public")
    assert ["Days", "a"] in page.rows
    assert ["a = Mo–Fr"] in page.rows


def test_a_train_that_begins_on_the_way_stands_where_it_runs():
    trains = (train("Through", "abe", 8 * 3600), train("Short", "ce", 8 * 3600 + 60))
    (page,) = printed(project_of(valley_line(), *trains), "public")
    assert page.row("Through")[-2:] == ["Short", "Through"]
    assert page.row("Castell")[-2:] == ["08:01", "|"]


def test_each_of_200_trains_is_in_one_table_whose_page_explains_its_letter():
    numbers = []
    for page in pages_of(awkward(12, 200), "public"):
        texts = [text.text for text in page.texts]
        numbers += [text for text in texts if re.fullmatch(r"R \d+", text)]
        letters = {text for text in texts if re.fullmatch(r"([a-z])\1*", text)}
        assert letters <= set(re.findall(r"\b([a-z]+) =", " ".join(texts)))
    assert sorted(numbers) == sorted(f"R {number}" for number in range(4, 200))
