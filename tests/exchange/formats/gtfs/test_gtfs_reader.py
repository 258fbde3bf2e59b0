from datetime import date, timedelta

import pytest

from tests.exchange.feeds import (
    MONDAY,
    degrees,
    links_on,
    numbers_on,
    opened,
    packed,
    shape,
    tables,
)
from zuglauf.common.errors import ZuglaufError
from zuglauf.core.analysis import analyse
from zuglauf.exchange.formats.gtfs import archive
from zuglauf.model.line import Stretch
from zuglauf.model.train import StopKind
from zuglauf.workspace import open_files

STOPPER = "1 all: A 8:00, B 8:05, C 8:10, D 8:15"


def ways(project):
    return {t.number: "".join(s.name for s in project.stations_of(t)) for t in project.trains}


def places_m(project):
    return [station.position_m for station in project.lines[0].stations]


def test_expresses_run_over_the_stoppers_line_and_through_the_junction(tmp_path):
    project, notes = opened(
        tmp_path, STOPPER, "2 all: D 9:00, A 9:10", "3 all: E 7:00, C 7:05, A 7:12"
    )
    assert ways(project) == {"1": "ABCD", "2": "DCBA", "3": "ECBA"}
    assert (len(project.lines), len(project.junctions)) == (2, 1)
    assert not any(project.way(train).turns for train in project.trains)
    assert "straight lines" in notes
    assert "left out: Bus 9" in notes


def test_trains_that_skip_alternate_stops_share_one_line(tmp_path):
    project, _ = opened(tmp_path, "1 all: A 8:00, B 8:05, D 8:15", "2 all: A 9:00, C 9:08, D 9:15")
    assert set(ways(project).values()) == {"ABCD"}


def test_a_ring_is_run_round(tmp_path):
    project, _ = opened(tmp_path, "1 all: A 8:00, B 8:05, C 8:10, E 8:15, F 8:25, A 8:30")
    assert ways(project) == {"1": "ABCEFA"}
    assert not project.network.exactly(project.trains[0].path).turns


def test_a_train_reverses_where_both_lines_leave_by_one_end(tmp_path):
    project, _ = opened(tmp_path, STOPPER, "2 all: D 9:00, C 9:05/9:10, E 9:15")
    train = project.trains[1]
    assert (project.network.exactly(train.path).turns, train.reversing_s) == ((1,), 300)


@pytest.mark.parametrize("unit_m", [None, 1, 1000, 0.3048, 1609.344, 20])
def test_distances_follow_the_shape_in_any_unit(tmp_path, unit_m):
    start, end = (f" {at_m / unit_m}" if unit_m else "" for at_m in (0, 5000))
    trip = f"1 all: A 8:00{start}, B 8:05{end}"
    project, notes = opened(tmp_path, trip, shapes=shape((0, 0), (1.5, 2), (3, 0)))
    assert places_m(project) == pytest.approx([0, 5000], abs=2)  # twice 3-4-5
    assert "straight" not in notes


def test_track_is_double_only_where_trains_meet_on_one_date(tmp_path):
    project, _ = opened(
        tmp_path,
        "1 work: A 8:00, B 8:05, C 8:10, D 8:15",
        "2 all: D 8:02, C 8:07, B 8:12, A 8:17",
        "4 fair: B 8:01, A 8:06",
        calendar_dates="service_id,date,exception_type\nfair,20270508,1",
    )
    assert project.lines[0].double_track == (Stretch(*places_m(project)[1:3]),)


def test_times_rounded_to_one_minute_are_only_warned_of(tmp_path):
    project, _ = opened(tmp_path, "1 all: A 8:00, B 8:05, C 8:05, D 8:15")
    assert [problem.severity for problem in analyse(project).problems] == ["warning"]
    assert opened(tmp_path, STOPPER)[0].tolerance_s == 0


def test_platforms_are_tracks_of_one_station(tmp_path):
    stops = "stop_id,stop_name,stop_lat,stop_lon,parent_station,platform_code\n" + "\n".join(
        [
            f"P,Town,{degrees(0, 0)}",
            f"A,Town 7,{degrees(0, 0)},P,7",
            f"F,Town 8,{degrees(0.1, 0)},P,8",
            f"B,Mill,{degrees(3, 0)}",
            f"C,Mill,{degrees(3.1, 0)}",
        ]
    )
    project, _ = opened(tmp_path, "1 all: A 8:00, B 8:05", "2 all: C 9:00, F 9:05", stops=stops)
    town, mill = project.lines[0].stations
    assert (town.name, town.latitude, mill.name) == ("Town", 50, "Mill")
    assert [track.name for track in town.tracks] == ["7", "8"]
    assert [call.track for t in project.trains for call in t.calls] == ["7", None, None, "8"]


def test_times_kinds_of_stop_and_frequencies(tmp_path):
    project, _ = opened(
        tmp_path,
        "1 work: A 24:10 0, B - 3 3 3, C 24:20/24:22 6 1 1, D 24:30 9",
        "2 all: A 0:00, B 0:05",
        frequencies="trip_id,start_time,end_time,headway_secs\n2,6:00:00,7:00:00,1800",
    )
    late, *others = project.trains
    assert [call.pins for call in late.calls] == [(600,), (), (1200, 1320), (1800,)]
    assert [call.kind for call in late.calls[1:3]] == [StopKind.REQUEST, StopKind.OPERATING]
    assert [train.anchor_s for train in others] == [21_600, 23_400]
    assert numbers_on(project, MONDAY) == ["2/1", "2/2"]
    assert "1" in numbers_on(project, MONDAY + timedelta(5))


def test_a_block_gives_each_date_its_own_links(tmp_path):
    project, _ = opened(
        tmp_path,
        "1 all b: A 8:00, B 8:05",
        "2 work b: B 8:07, C 8:12, B 8:20",
        "3 all b: B 24:30, A 24:35",
    )
    assert links_on(project, MONDAY) == [("1", "2"), ("2", "3")]
    assert links_on(project, MONDAY + timedelta(5)) == [("1", "3")]
    assert project.trains[0].forms[0].least_s == 120


def test_a_feed_in_a_folder_joins_a_project_that_has_it_already(tmp_path):
    path = packed(tmp_path, tables(STOPPER, "3 all: E 7:00, C 7:05, A 7:12"), "feed/")
    project = open_files([path, path], [], join=True)
    assert (len(project.trains), set(ways(project).values())) == (4, {"ABCD", "ECBA"})


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("stop_times", "8:05:00,B", "8:65:00,B", "stop_times.txt, row 3: departure_time cannot"),
        ("stop_times", ",B,", ",Q,", "stop_times.txt, row 3: stop_id “Q” is not in stops.txt"),
        ("stop_times", "8:10:00", "7:10:00", "stop_times.txt, row 4: This time is earlier"),
        ("stop_times", "stop_sequence", "n", "row 1: These columns are missing: stop_sequence"),
        ("stops", "B,B,50", "B,B,95", "stops.txt, row 3: The latitude"),
        ("stops", "B,B,", 'B,"B,', "stops.txt, row 3: a quotation mark is never closed"),
        ("stops", "B,B,", "B,B,b,", "stops.txt, row 3: It has more values"),
        ("calendar", "20270530", "20270230", "calendar.txt, row 2: end_date cannot be"),
        ("trips", "all", "none", "trips.txt, row 2: service_id “none” is not in"),
        ("routes", "106", "700", "None of its routes is rail"),
        ("trips", "", None, "lacks trips.txt"),
    ],
)
def test_a_fault_is_named_with_its_place(tmp_path, name, old, new, message):
    text = new and tables(STOPPER)[name].replace(old, new)
    with pytest.raises(ZuglaufError, match=message):
        opened(tmp_path, STOPPER, **{name: text})


def test_cut_and_huge_feeds_are_refused(tmp_path, monkeypatch):
    path = packed(tmp_path, tables(STOPPER))
    path.write_bytes(path.read_bytes()[:-40])
    with pytest.raises(ZuglaufError, match="damaged or cut short"):
        open_files([path], [])
    every_second = "trip_id,start_time,end_time,headway_secs\n1,0:00:00,99:00:00,1"
    with pytest.raises(ZuglaufError, match=r"frequencies\.txt, row 2: The trips have more"):
        opened(tmp_path, STOPPER, frequencies=every_second)
    monkeypatch.setattr(archive, "MAX_UNPACKED_BYTES", 2**20)
    with pytest.raises(ZuglaufError, match="Unpacked, the file is larger than 1 MB"):
        opened(tmp_path, STOPPER, shapes=" " * 2**20)


def test_the_wkd_feed_has_its_trains_on_each_kind_of_day(public):
    project = open_files([public / "gtfs" / "wkd.zip"], [])
    days = date(2023, 12, 18), date(2023, 12, 19), date(2023, 12, 25)
    assert [len(numbers_on(project, day)) for day in days] == [170, 170, 114]


def test_the_trimet_feed_has_its_blocks_as_links(public):
    project = open_files([public / "gtfs" / "trimet_2routes.zip"], [])
    assert len(project.trains) == 2341
    assert sum(len(train.forms) for train in project.trains) > 2000
    assert not any(project.network.exactly(train.path).turns for train in project.trains)
