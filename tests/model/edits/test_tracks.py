from dataclasses import replace

import pytest

from tests.core.networks import forked, running
from zuglauf.model.edits.tracks import new_names, rebooked_trains, with_limits_kept
from zuglauf.model.station import StationTrack
from zuglauf.model.train import Call


def tracks(text):
    parts = (each.partition(":") for each in text.split())
    return [StationTrack(name, float(length) if length else None) for name, _, length in parts]


@pytest.mark.parametrize(
    ("old", "new", "names"),
    [
        ("1 2", "1 2a", {"2": "2a"}),
        ("1:300 2:500", "2:300 1:500", {"1": "2", "2": "1"}),
        ("1:300 2:500", "2:500 1:300", {}),
        ("1:300 2:500", "1:500 2:300", {}),
        ("1:300 2:500", "b:500 a:300", {"1": "a", "2": "b"}),
        ("1:300 2:500", "1:300 2a:550", {"2": "2a"}),
        ("1 2", "2 1a", {"1": "1a"}),
        ("1 2 3", "1 3", {}),
        ("1 2", "0 1 2", {}),
    ],
)
def test_renamed_tracks_are_told_from_moved_and_removed_ones(old, new, names):
    assert new_names(tracks(old), tracks(new)) == names


@pytest.mark.parametrize(
    ("typed", "bare"),
    [("1 2a", "2a"), ("2 1", "2"), ("0 1 2:400", "2"), ("2", "2"), ("a b", "b"), ("1", None)],
)
def test_a_retyped_track_keeps_its_limits(typed, bare):
    old = [StationTrack("1"), StationTrack("2", platform=False)]
    kept = with_limits_kept(old, tracks(typed))
    assert [(t.name, t.length_m) for t in kept] == [(t.name, t.length_m) for t in tracks(typed)]
    assert [each.name for each in kept if not each.platform] == [bare] * bool(bare)


def test_renaming_at_a_junction_rebooks_every_visit_by_any_line():
    on_2 = Call("M", track="2")
    project = running(forked(), ("1", "8:00", "A", on_2, "Q", on_2, "Z"), ("2", "9:00", "A", on_2))
    branch = project.line("branch")
    renamed = replace(branch.stations[0], tracks=tuple(tracks("1 2a")))
    trains = rebooked_trains(project, replace(branch, stations=(renamed, *branch.stations[1:])))
    assert [call.track for train in trains for call in train.calls if call.track] == ["2a"] * 3
