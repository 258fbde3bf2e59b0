import re

import numpy as np
import pytest

from tests.sheets.projects import GOODS, PASSENGER, awkward, valley
from tests.sheets.proofs import analysed, pages_of, printed
from zuglauf.sheets.graph.lines import line_styles

EIGHT = 8 * 3600


def test_a_trains_line_runs_through_its_booked_times_and_stations():
    (page,) = printed(valley(), "graph", train_ids=("P 1",), from_s=EIGHT, until_s=EIGHT + 3600)
    timed_train = analysed(valley()).timed_trains["P 1"]
    events = [
        (time_s, km)
        for index, km in enumerate((0, 4, 6, 9, 12))
        for time_s in (timed_train.arrival_s(index), timed_train.departure_s(index))
        if time_s is not None
    ]
    boxes = (np.array(line) for line in page.lines if len(line) == 5 and line[0] == line[-1])
    box = max(boxes, key=lambda corners: np.ptp(corners, axis=0).prod())
    drawn = np.array(next(line for line in page.lines if len(line) == len(events)))
    read = (drawn - box.min(0)) / np.ptp(box, axis=0) * (3600, 12) + (EIGHT, 0)
    assert read == pytest.approx(np.array(events), abs=0.1)
    assert "All days · 08:00 – 09:00" in page.text
    assert {f"{time_s // 60 % 60:02}" for time_s, _ in events} <= {w.text for w in page.words}


def test_tiles_divide_the_window_and_show_only_their_own_trains():
    pages = printed(valley(), "graph", from_s=0, until_s=24 * 3600, tiles=3)
    windows = [re.search(r"All days · (\S+ – \S+)", page.text)[1] for page in pages]
    assert windows == ["00:00 – 08:00", "08:00 – 16:00", "16:00 – 24:00"]
    assert ["P 2 (Mo–Fr)" in page.text for page in pages] == [False, True, False]


@pytest.mark.parametrize(("day", "shown"), [(0, False), (1, True), (5, True), (6, False)])
def test_after_midnight_a_train_belongs_to_the_next_day(day, shown):
    (page,) = printed(valley(), "graph", from_s=0, until_s=1800, day=day)
    assert ("G 3" in page.text) == shown


def test_a_window_may_span_midnight():
    (page,) = printed(valley(), "graph", from_s=23 * 3600, until_s=3600, paper="A0")
    assert page.word("23:30").x < page.word("00:00").x < page.word("00:30").x
    assert page.text.count("G 3") == 1
    assert (page.width, page.height) == pytest.approx((1189, 841), abs=0.4)


def test_a_long_line_is_divided_at_stations_that_both_pages_show():
    pages = printed(awkward(120, 4), "graph")
    names = [{w.text for w in page.words if re.fullmatch(r"Ort \d+", w.text)} for page in pages]
    assert set.union(*names) >= {f"Ort {number}" for number in range(7, 119)}
    assert len(pages) > 1
    assert len(names[0] & names[1]) == 1


def test_numbers_that_have_no_room_are_counted_on_the_sheet():
    texts = [text.text for text in pages_of(awkward(12, 200), "graph", paper="A5")[0].texts]
    lacking = next(int(text.split(": ")[1]) for text in texts if text.startswith("Numbers left"))
    shown = {text.split(" (")[0] for text in texts if re.fullmatch(r"R \d+( \(.*\))?", text)}
    assert 0 < 196 - len(shown) <= lacking


def test_categories_can_be_told_apart_without_colour():
    styles = line_styles(list(analysed(valley()).timed_trains.values()))
    assert styles[GOODS].dashes_mm
    assert not styles[PASSENGER].dashes_mm
    red, green, blue = bytes.fromhex(styles[GOODS].colour[1:])  # chosen as a bright yellow
    assert 0.3 * red + 0.59 * green + 0.11 * blue < 128
