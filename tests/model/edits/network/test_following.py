from dataclasses import replace

from tests.core.networks import forked, running
from tests.core.timetables import ENGINE, level_line, station
from zuglauf.core.timetable.aftermath import settle
from zuglauf.core.timetable.retiming import Timer, return_working
from zuglauf.model.edits.alignment import variant_of, with_variant
from zuglauf.model.edits.line import put_station, remove_station
from zuglauf.model.edits.network.corridors import add_corridor, remove_corridor, rename_corridor
from zuglauf.model.edits.network.following import cut_by
from zuglauf.model.edits.network.parting import part
from zuglauf.model.edits.project import put_line, put_trains, remove_line
from zuglauf.model.edits.times import Event
from zuglauf.model.station import StationTrack
from zuglauf.model.train import Assistance, Call, Load, Role


def runs(project):
    return {train.number: " ".join(train.station_ids) for train in project.trains}


def times(project, train):
    return Timer(project).times(train).at


def test_a_parted_train_is_cut_and_its_pieces_keep_its_times_load_and_help():
    project = running(forked(), ("1", "23:55", "A", Call("M", load=Load(20e3)), "P", "Q"))
    helper = Assistance(ENGINE.id, Role.BANKER, "A", "P")
    project = put_trains(project, whole := replace(project.trains[0], assistance=(helper,), days=1))
    after, notes = settle(project, part(project, "branch", "M"))
    first, second = after.trains
    assert runs(after) == {"1": "A M", "1 (2)": "M P Q"}
    assert notes[0] == "Cut where their way is gone: 1 → 1 + 1 (2)."
    next_day = {event: time_s + 86_400 for event, time_s in times(after, second).items()}
    assert times(after, first) | next_day == times(project, whole)
    assert (first.days, second.days, second.load) == (1, 2, Load(20e3))
    assert second.assistance == (replace(helper, from_station_id="M"),)
    assert cut_by(project, after) == [whole]


def test_deleting_a_line_tells_of_the_trains_and_corridors_that_it_cuts():
    project = running(
        forked(), ("1", "8:00", "Q", "M", "A"), ("2", "9:00", "M", "Q"), ("3", "9:00", "A", "Z")
    )
    project, corridor_id = add_corridor(project, project.trains[0].path)
    after, notes = settle(project, remove_line(project, "branch"))
    assert (runs(after), after.junctions) == ({"1": "M A", "3": "A Z"}, ())
    assert after.line(corridor_id).station_ids == ("M", "A")
    assert notes == [
        "Cut where their way is gone: 1.",
        "Deleted, because nothing is left of their way: 2.",
        "Times were pinned so that they stay: 1.",
        "Corridors that were shortened or deleted: Q – A.",
    ]
    leaves = Event("M", arrival=False)
    assert times(after, after.trains[0])[leaves] == times(project, project.trains[0])[leaves]


def test_deleting_a_junction_on_one_line_leaves_it_a_station_of_the_other():
    project = running(forked(), ("1", "8:00", "A", "M", "P", "Q"))
    after = put_line(project, remove_station(project.line("branch"), "M"))
    assert (runs(after), after.junctions) == ({"1": "A M", "1 (2)": "P Q"}, ())


def test_a_train_whose_turning_point_is_deleted_turns_back_before_it():
    project = running(forked(), ("1", "8:00", "A", "P", "Q", "M"))
    after = put_line(project, remove_station(project.line("branch"), "Q"))
    assert [each.id for each in after.stations_of(after.trains[0])] == ["A", "M", "P", "M#2"]


def test_parted_lines_keep_the_tracks_that_they_lead_to():
    main = (project := forked()).line("line")
    tracks = StationTrack("1"), StationTrack("2", line_ids=("branch",))
    project = put_line(project, put_station(main, replace(main.station("M"), tracks=tracks)))
    assert [line.station("M").tracks for line in part(project, "branch", "M").lines] == [
        (StationTrack("1"),),
        (StationTrack("1"), StationTrack("2")),
    ]


def test_a_variant_gets_the_portion_of_a_through_train_at_its_time():
    project = running(forked(), ("1", "8:00", "A", "M", "P", "Q"))
    branch = project.line("branch")
    after, notes = settle(project, with_variant(project, branch, rival := variant_of(branch, "R")))
    whole, portion = after.trains
    assert (whole, notes) == (project.trains[0], [])
    assert (portion.number, portion.station_ids) == ("1", rival.station_ids)
    assert list(times(after, portion).values()) == list(times(project, whole).values())[2:]


def test_a_return_working_has_the_dwells_of_each_visit():
    calls = "A", Call("M", dwell_s=100), "Z", Call("M", dwell_s=900), "Q"
    project = running(forked(), ("1", "8:00", *calls))
    back = return_working(Timer(project), project.trains[0], "2")
    assert back.station_ids == ("Q", "M", "Z", "M#2", "A")
    assert [call.dwell_s for call in back.calls] == [None, 900, None, 100, None]


def test_an_equal_corridor_is_used_again():
    project = running(forked(), ("1", "8:00", "A", "Q"))
    added, corridor_id = add_corridor(project, project.trains[0].path)
    assert add_corridor(added, project.trains[0].path, "Other") == (added, corridor_id)
    assert rename_corridor(added, corridor_id, "Valley").line(corridor_id).name == "Valley"
    assert remove_corridor(added, corridor_id) == project


def test_a_call_at_a_station_that_is_moved_off_the_way_is_told_of():
    main = level_line(station("B", 5, None), station("M", 10, None))
    project = running(forked(main), ("1", "8:00", "A", "B", "Q"))
    moved = put_station(project.line("line"), station("B", 15, None))
    after, notes = settle(project, put_line(project, moved))
    assert runs(after) == {"1": "A Q"}
    assert notes == ["Calls at stations that are no longer on their way were dropped: 1."]
