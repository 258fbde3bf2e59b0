from dataclasses import replace

import pytest

from tests.core.timetables import level_line, timetable, train
from tests.exchange.merging.test_copied_network import paste
from tests.exchange.operated import calendars_used, operated, operation, places
from tests.exchange.test_writing_networks import as_tables
from zuglauf.core.analysis import analyse
from zuglauf.exchange.merging.copied_trains import copied, read_copied
from zuglauf.workspace import export_network, open_files


@pytest.mark.parametrize(("seed", "as_workbook"), [(0, True), (1, False), (2, False)])
def test_a_service_comes_back(seed, as_workbook, tmp_path):
    project, path = operated(seed), tmp_path / "all.xlsx"
    if as_workbook:
        export_network(analyse(project), path)
    again = open_files([path] if as_workbook else as_tables(project, tmp_path), [], join=True)
    for view in (operation, calendars_used, places):
        assert view(again) == view(project)
    assert {e.name for e in again.calendars} == {e.name for e in project.calendars}
    assert (again.roster, again.agency) == (project.roster, project.agency)
    (service,) = again.services
    assert replace(service, id=project.services[0].id) == project.services[0]
    members = [t.member and replace(t.member, service_id=service.id) for t in project.trains]
    assert [t.member for t in again.trains] == members


def test_plain_tables_have_none_of_these_columns(tmp_path):
    line, trains = as_tables(timetable(level_line(), train("1", "8:00")), tmp_path)
    assert "ground_m,details\n" in line.read_text()
    assert "pinned,brake_percent,details\n" in trains.read_text()


def test_pasted_trains_keep_calendars_and_the_links_among_them():
    source = operated(1)
    project, _ = paste(source, replace(source, trains=(), calendars=()), source.lines[0].id)
    assert (operation(project), calendars_used(project)) == (
        operation(source),
        calendars_used(source),
    )
    assert paste(source, source, source.lines[0].id)[0].calendars == source.calendars
    linked = next(each for each in source.trains if each.forms)
    assert read_copied(copied(source, [linked])).trains[0].forms == ()
