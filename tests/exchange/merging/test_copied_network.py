from dataclasses import replace

import pytest

from tests.core.generated_networks import generated_network
from tests.core.networks import forked, running
from tests.exchange.test_writing_networks import ACROSS
from zuglauf.common.errors import ZuglaufError
from zuglauf.core.analysis import analyse
from zuglauf.core.timetable.aftermath import settle
from zuglauf.exchange.merging.copied_trains import copied, cut_to_fit, pasted, read_copied
from zuglauf.model.edits.project import new_project


def paste(source, target, line_id):
    small, line = read_copied(copied(source, source.trains)), target.line(line_id)
    fitted = cut_to_fit(small, target, line)
    project, notes = pasted(target, line, settle(small, fitted.project).project, small)
    return project, fitted.notes + notes


@pytest.mark.parametrize("seed", range(8))
def test_through_trains_come_back_whole(seed):
    source = generated_network(seed, trains=6)
    project, notes = paste(source, replace(source, trains=()), source.lines[-1].id)
    assert [replace(t, id="") for t in project.trains] == [replace(t, id="") for t in source.trains]
    assert (project.junctions, notes) == (source.junctions, [])


def test_onto_a_corridor():
    source = replace(running(forked(), ("1", "8:00", "Z", "M", "Q")), corridors=(ACROSS,))
    old, new = paste(source, source, ACROSS.id)[0].trains
    assert (new.number, new.path) == ("3", old.path)


def test_on_one_line_a_through_train_is_cut_and_keeps_its_times():
    source = running(forked(), ("1", "8:00", "Q", "M", "A"))
    project, notes = paste(source, new_project("Alone", source.lines[0]), "line")
    (train,) = project.trains
    assert train.station_ids == ("M", "A")
    assert train.anchor_s == analyse(source).timed_trains["1"].departure_s(2)
    assert "left out: Q" in notes[0]


def test_a_train_of_another_branch_is_refused():
    source = running(forked(), ("1", "8:00", "Q", "P"))
    with pytest.raises(ZuglaufError, match="Not pasted"):
        paste(source, new_project("Alone", source.lines[0]), "line")
