from dataclasses import replace

import pytest

from tests.core.networks import running
from tests.core.timetables import MONDAY, TUESDAY
from tests.core.traffic.stations.test_station_tracks import stand
from tests.core.traffic.test_usable_tracks import BARE, OUT, WAITS, at_m, junction_with
from tests.sheets.proofs import faults, pages_of
from zuglauf.common.units import HOUR
from zuglauf.sheets.job import NothingToPrintError


def texts(page):
    return {text.text: text for text in page.texts}


def track_of(page, label, names):
    return min(names, key=lambda name: abs(texts(page)[name].y - texts(page)[label].y))


def test_a_junction_s_chart_has_the_trains_of_all_its_lines_on_their_tracks():
    trains = ("P1", "8:00", "A", replace(WAITS, track="3"), "Q"), ("P2", "9:00", "Q", "M")
    project = running(junction_with(OUT, {}, {}, BARE), *trains)
    (page,) = pages_of(project, "tracks", station_id="M")
    assert {"A – Q", "from Q", "towards Z only", "no platform"} <= set(texts(page))
    assert [track_of(page, label, "1234") for label in ("P1", "(P2)")] == ["3", "2"]
    assert len(pages_of(project, "tracks")) == 2  # no train comes to Z
    with pytest.raises(NothingToPrintError):
        pages_of(project, "tracks", station_id="Z")


def test_a_conflict_is_marked_on_the_days_that_it_has():
    trains = stand("11", "23:00", "24:30", days=MONDAY), stand("13", "0:10", "0:20", days=0b110)
    project = at_m(({}, BARE), *trains).project
    window = {"station_id": "M", "from_s": 0, "until_s": HOUR}
    tuesday, wednesday = (texts(pages_of(project, "tracks", day=d, **window)[0]) for d in (1, 2))
    assert {"× (13)", "× 11", "No track"} <= set(tuesday)
    assert "(13)" in wednesday
    assert not any(text.strip("×() ") == "11" for text in wednesday)


def test_many_tracks_and_trains_go_on_to_more_pages_and_lose_no_number():
    trains = [stand(f"{100 + n}", f"8:{n:02}", f"9:{n:02}", days=TUESDAY) for n in range(50)]
    project = at_m([OUT] * 10 + [{}] * 10, *trains).project
    pages = pages_of(project, "tracks", station_id="M", paper="A5", day=1, language="de")
    labels = [text.text.strip("×() ") for page in pages for text in page.texts]
    assert all(labels.count(each.number) == 1 for each in trains)
    assert not any(faults(page) for page in pages)
