from dataclasses import replace
from datetime import date, timedelta

import gtfs_guru
import pytest

from tests.exchange.feeds import MONDAY, links_on, numbers_on, opened, packed, tables
from zuglauf.cli.main import main
from zuglauf.common.errors import ZuglaufError
from zuglauf.core.analysis import analyse
from zuglauf.model.edits.project import put_trains
from zuglauf.model.operation.settings import Agency
from zuglauf.model.train import StopKind
from zuglauf.store.shipped import example
from zuglauf.workspace import export_gtfs, open_files


def there_and_back(project, folder):
    notes = export_gtfs(analyse(project), path := folder / "out.zip")
    assert [each.code for each in gtfs_guru.validate(str(path)).errors()] == []
    return open_files([path], []), "\n".join(notes)


def with_coordinates(project):
    def placed(station):
        return replace(station, latitude=50 + station.position_m / 2e5, longitude=10)

    lines = (replace(line, stations=tuple(map(placed, line.stations))) for line in project.lines)
    return replace(project, lines=tuple(lines))


def test_a_network_comes_back_with_its_trains_links_and_connections(tmp_path):
    project, _ = opened(
        tmp_path,
        "1 work b: A 23:00 0, B 23:05 3.5 3 3, C 23:10/23:12 7, D 23:15 10",
        "2 work b: D 23:55 0, A 24:10 10",
        "3 work b: A 24:20 0, C 24:30 7, E 24:35 11",
        "4 all: C 23:14 0, E 23:20 4",
        "5 all: E 5:00 0, C 5:06 4",
        calendar_dates="service_id,date,exception_type\nwork,20270506,2\nwork,20270605,1",
        transfers="from_trip_id,to_trip_id,transfer_type,min_transfer_time\n1,4,2,150\n4,5,5",
    )
    back, notes = there_and_back(project, tmp_path)
    assert not notes
    assert links_on(back, MONDAY) == [("1", "2"), ("2", "3"), ("4", "5")]
    for day in (MONDAY + timedelta(nth) for nth in range(-2, 40)):
        assert numbers_on(back, day) == numbers_on(project, day)
        assert links_on(back, day) == links_on(project, day)
    for old, new in zip(project.trains, back.trains, strict=True):
        assert [(c.pins, c.kind) for c in new.calls] == [(c.pins, c.kind) for c in old.calls]
    assert [each.position_m for each in back.lines[0].stations][:3] == [0, 3500, 7000]
    (change,) = back.trains[0].connections
    assert (back.train(change.train_id).number, change.least_s) == ("4", 150)
    assert back.agency == project.agency


def test_a_train_that_leaves_before_the_midnight_of_its_pin_keeps_its_night(tmp_path):
    project, _ = opened(tmp_path, "1 work: A 0:00, B 0:01, C 0:03, D 0:05")
    (train,), stock = project.trains, example()
    first, second, third, last = train.calls
    calls = replace(first, departure_s=None), replace(second, arrival_s=None, departure_s=60)
    calls += replace(third, kind=StopKind.OPERATING), last
    train = replace(train, calls=calls, locomotive_id=stock.locomotives[0].id)
    project = put_trains(replace(project, locomotives=stock.locomotives), train)
    back, notes = there_and_back(project, tmp_path)
    assert "Operating stops were left out: 1 (C)" in notes
    week = [numbers_on(back, MONDAY + timedelta(nth)) for nth in range(-1, 6)]
    assert week == [["1"]] * 5 + [[]] * 2


def test_the_command_writes_a_feed_but_not_of_one_line(tmp_path, capsys):
    feed = packed(tmp_path, tables("1 work: A 8:00, B 8:05"))
    command = ["export", str(feed), "-o", str(tmp_path / "out.zip")]
    assert main(command) == 0
    assert numbers_on(open_files([tmp_path / "out.zip"], []), MONDAY) == ["1"]
    assert main([*command, "--what", "line"]) == 2
    assert "the whole timetable" in capsys.readouterr().err


def test_the_example_needs_coordinates_and_is_told_what_is_assumed(tmp_path):
    project = example()
    with pytest.raises(ZuglaufError, match=project.lines[0].stations[0].name):
        export_gtfs(analyse(project), tmp_path / "out.zip")
    project = with_coordinates(project)
    back, notes = there_and_back(project, tmp_path)
    assert "no first or last date" in notes
    assert "Replace these" in notes
    public = [train for train in project.trains if not project.category(train.category_id).goods]
    first = date.fromordinal(back.dates_of(back.trains[0]).first)
    for day in (first + timedelta(nth) for nth in range(7, 14)):
        assert numbers_on(back, day) == numbers_on(replace(project, trains=tuple(public)), day)
    with pytest.raises(ZuglaufError, match="is no time zone"):
        there_and_back(replace(project, agency=Agency(timezone="Berlin")), tmp_path)
