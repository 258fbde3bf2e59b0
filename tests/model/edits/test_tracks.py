import pytest

from zuglauf.model.edits.tracks import new_names
from zuglauf.model.station import StationTrack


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
